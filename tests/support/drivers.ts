// Firefox and WebKit as the system has them. Playwright drives only its own builds of those.

import { spawn } from "node:child_process";
import { createServer } from "node:net";
import puppeteer from "puppeteer-core";

export interface Driver {
  open(url: string): Promise<void>;
  /** Runs an async function in the page, and gives its result. */
  run(action: (argument) => Promise<unknown>, argument?: unknown): Promise<unknown>;
  close(): Promise<void>;
}

export async function firefox(executablePath: string): Promise<Driver> {
  const extraPrefsFirefox = {
    "app.update.enabled": false,
    "toolkit.telemetry.enabled": false,
    "network.captive-portal-service.enabled": false,
    "network.connectivity-service.enabled": false,
  };
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    extraPrefsFirefox,
    defaultViewport: { width: 1366, height: 768 },
  });
  const page = await browser.newPage();
  return {
    open: async (url) => void (await page.goto(url)),
    run: (action, argument) => page.evaluate(action, argument),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer();
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

export async function webkit(driverPath: string): Promise<Driver> {
  const port = await freePort();
  const server = spawn("xvfb-run", ["--auto-servernum", driverPath, "--host=127.0.0.1", `--port=${port}`], {
    detached: true,
    stdio: "ignore",
  });
  const send = async (path: string, body?: object, method = "POST") => {
    const { value } = await (
      await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) })
    ).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  for (let tries = 0; tries < 100 && !(await send("/status", undefined, "GET").catch(() => false)); tries++)
    await new Promise((later) => setTimeout(later, 200));
  const { sessionId } = await send("/session", {
    capabilities: { alwaysMatch: { timeouts: { script: 100_000 } } },
  });
  const session = `/session/${sessionId}`;
  return {
    open: (url) => send(`${session}/url`, { url }),
    run: (action, argument) =>
      send(`${session}/execute/sync`, {
        script: `return (${action})(arguments[0])`,
        args: [argument ?? null],
      }),
    close: async () => {
      await send(session, undefined, "DELETE").catch(() => {});
      process.kill(-server.pid);
    },
  };
}

// A first visit on a slow device, over a poor connection.

import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { serveSite } from "../tests/support/site";
import { against, heading, REPEATS, repeat } from "./report";
import { Session } from "./session";

const BITS_PER_SECOND = 1_600_000;
const ROUND_TRIP_MILLISECONDS = 150;
/** Chromium slows only the page's own thread, and not its workers. */
const TIMES_SLOWER = 4;

async function slowDown(page: Page): Promise<void> {
  const tools = await page.context().newCDPSession(page);
  await tools.send("Network.enable");
  await tools.send("Network.emulateNetworkConditions", {
    offline: false,
    latency: ROUND_TRIP_MILLISECONDS,
    downloadThroughput: BITS_PER_SECOND / 8,
    uploadThroughput: BITS_PER_SECOND / 8,
  });
  await tools.send("Emulation.setCPUThrottlingRate", { rate: TIMES_SLOWER });
}

export async function slowLink(): Promise<void> {
  const site = await serveSite();
  // A host that lets nothing be cached would send the script again for each worker.
  site.headers = { "Content-Encoding": "gzip", "Cache-Control": "max-age=600" };
  for (const file of readdirSync("dist", { recursive: true, withFileTypes: true })) {
    const path = join(file.parentPath, file.name);
    if (file.isFile()) site.files.set(relative("dist", path), gzipSync(readFileSync(path)));
  }
  const visit = (): Promise<{ text: number; chart: number }> =>
    Session.with(site, { prepare: slowDown }, ({ page }) =>
      page.evaluate(async () => ({
        text: performance.getEntriesByName("first-contentful-paint")[0]?.startTime ?? Number.NaN,
        chart: await window.firstChart,
      })),
    );
  const visits = await repeat(REPEATS, visit).finally(site.close);
  heading("On a slow device and link", "Median", "Worst", "Target");
  against(
    "The page says what it does",
    visits.map(({ text }) => text),
    2000,
  );
  against(
    "The first chart",
    visits.map(({ chart }) => chart),
    4000,
  );
}

// Times the page in Chromium, by the clock and the hooks of the page itself.

import { type Browser, chromium, type Page } from "@playwright/test";
import type { Site } from "../tests/support/site";
import { megabytes, type Workload } from "./native";

/** Milliseconds from an action until new replicates are first drawn, and until all are in. */
export interface Response {
  first: number;
  done: number;
}

declare global {
  interface Window {
    /** Resolves once `holds`, with the time at which it first did. */
    until(holds: () => boolean): Promise<number>;
    loaded: Promise<number>;
    longestTask: number;
  }
}

function instrument(): void {
  window.until = (holds) =>
    new Promise((finish) => {
      const check = (): void => {
        if (!holds()) return;
        observer.disconnect();
        // The canvas is drawn later in the same task.
        const channel = new MessageChannel();
        channel.port1.onmessage = () => finish(performance.now());
        channel.port2.postMessage(null);
      };
      const observer = new MutationObserver(check);
      observer.observe(document, { subtree: true, attributes: true, childList: true, characterData: true });
      check();
    });
  window.loaded = window.until(() => /done|error/.test(document.documentElement?.dataset.state ?? ""));
  window.longestTask = 0;
  new PerformanceObserver((tasks) => {
    window.longestTask = Math.max(window.longestTask, ...tasks.getEntries().map((task) => task.duration));
  }).observe({ type: "longtask" });
}

export class Session {
  private constructor(
    private readonly browser: Browser,
    private readonly page: Page,
    /** From the start of navigation until every replicate is drawn. */
    readonly coldStart: number,
  ) {}

  /** Starts a new browser, so that nothing is cached or already compiled. */
  static async with<T>(
    site: Site,
    scenario: Workload | null,
    workers: number | null,
    act: (session: Session) => T | Promise<T>,
  ): Promise<T> {
    const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
    try {
      const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: "en" });
      await page.addInitScript(instrument);
      const query = new URLSearchParams(workers ? { workers: String(workers) } : {});
      if (scenario) {
        site.files.set("workload.json", JSON.stringify(scenario));
        query.set("scenario", "workload.json");
      }
      // Lets the browser finish starting, which is no part of the page's time.
      await page.waitForTimeout(1500);
      await page.goto(`${site.url}?${query}`, { waitUntil: "commit" });
      const coldStart = await page.evaluate(() => window.loaded);
      const drawn = await page.locator("html").getAttribute("data-replicates");
      if (scenario && drawn !== String(scenario.replicates))
        throw new Error(await page.getByRole("alert").innerText());
      return await act(new Session(browser, page, coldStart));
    } finally {
      await browser.close();
    }
  }

  version(): string {
    return this.browser.version();
  }

  /** Moves a slider by so many steps. */
  move(name: string, steps: number): Promise<Response> {
    return this.page.getByRole("slider", { name }).evaluate(async (slider: HTMLInputElement, by) => {
      const hooks = document.documentElement.dataset;
      slider.stepUp(by);
      const started = performance.now();
      slider.dispatchEvent(new Event("input", { bubbles: true }));
      if (hooks.state !== "running") throw new Error(`moving ${slider.ariaLabel} started no work`);
      const first = await window.until(() => hooks.replicates !== "0");
      const done = await window.until(() => hooks.state !== "running");
      return { first: first - started, done: done - started };
    }, steps);
  }

  /** Drags sliders to and fro with the mouse, and returns the longest main-thread task; 0 if none passed 50 ms. */
  async drag(names: string[], seconds: number): Promise<number> {
    await this.page.evaluate(() => {
      window.longestTask = 0;
    });
    const tracks = await Promise.all(
      names.map((name) => this.page.getByRole("slider", { name }).boundingBox()),
    );
    const end = performance.now() + 1000 * seconds;
    for (let turn = 0; performance.now() < end; turn++) {
      const track = tracks[turn % tracks.length];
      if (!track) throw new Error("a slider is missing");
      const at = (step: number): [number, number] => [
        track.x + track.width * (0.35 + 0.12 * Math.sin(step / 9)),
        track.y + track.height / 2,
      ];
      await this.page.mouse.move(...at(0));
      await this.page.mouse.down();
      for (let step = 1; step <= 57; step++) await this.page.mouse.move(...at(step));
      await this.page.mouse.up();
    }
    return this.page.evaluate(() => window.longestTask);
  }

  /** Until every cell has a number, and until the recommended plans are confirmed. */
  heatMap(): Promise<Response> {
    return this.page
      .getByRole("button", { name: "Find the cheapest plan" })
      .evaluate(async (tab: HTMLElement) => {
        const filled = (): number =>
          [...document.querySelectorAll(".heat-map td")].filter((cell) => cell.textContent).length;
        const started = performance.now();
        tab.click();
        const first = await window.until(() => filled() === 100);
        const done = await window.until(
          () => !document.querySelector(".finding")?.textContent?.endsWith("…"),
        );
        return { first: first - started, done: done - started };
      });
  }

  private async untilExhibited(act: () => Promise<unknown>): Promise<number> {
    const started = performance.now();
    await act();
    await this.page.locator(".stage[data-state=done]").waitFor({ timeout: 0 });
    return performance.now() - started;
  }

  /** To all of an example site's surveys. The time includes starting the fit's workers. */
  async fit(site: string, method: "district" | "village"): Promise<number> {
    await this.page.getByRole("button", { name: "District", exact: true }).click();
    await this.page.getByLabel("Fit the records as").selectOption(method);
    return this.untilExhibited(() => this.page.getByLabel("Try an example").selectOption(site));
  }

  /** Takes a finished fit to Compare, and waits for every replicate. */
  compareFitted(): Promise<number> {
    return this.page
      .getByRole("button", { name: "Compare strategies for this district" })
      .evaluate(async (button: HTMLElement) => {
        const hooks = document.documentElement.dataset;
        const started = performance.now();
        button.click();
        await window.until(() => hooks.state === "running");
        return (await window.until(() => hooks.state === "done")) - started;
      });
  }

  /** From choosing a country's files until its work plan is there, until every district has a rank, and until the plans are finished. */
  async country(
    files: string[],
  ): Promise<Response & { workPlan: number; megabytes: number; longestTask: number }> {
    await this.page.getByRole("button", { name: "Country" }).click();
    const input = this.page.locator(".country input[type=file]");
    await input.waitFor({ state: "attached" });
    await this.page.evaluate(() => {
      window.longestTask = 0;
    });
    let peak = 0;
    const watch = setInterval(async () => {
      peak = Math.max(peak, await this.megabytes().catch(() => 0));
    }, 2000);
    const started = performance.now();
    await input.setInputFiles(files);
    await this.page.locator(".country-summary").waitFor({ timeout: 0 });
    const workPlan = performance.now() - started;
    await this.page.getByText("Refining the figures").waitFor({ timeout: 0 });
    const first = performance.now() - started;
    await this.page.locator(".country[data-state=done]").waitFor({ timeout: 0 });

    const done = performance.now() - started;
    clearInterval(watch);
    return {
      workPlan,
      first,
      done,
      megabytes: peak,
      longestTask: await this.page.evaluate(() => window.longestTask),
    };
  }

  async threeModels(): Promise<number> {
    await this.page.getByRole("button", { name: "Learn" }).click();
    return this.untilExhibited(() => this.page.getByRole("button", { name: "Other models" }).click());
  }

  /** The page's process, workers included, with shared libraries divided among their users (PSS). */
  async megabytes(): Promise<number> {
    const { processInfo } = await (await this.browser.newBrowserCDPSession()).send(
      "SystemInfo.getProcessInfo",
    );
    const renderers = processInfo.filter((about) => about.type === "renderer");
    return Math.max(...renderers.map((about) => megabytes(about.id, "smaps_rollup", "Pss")));
  }
}

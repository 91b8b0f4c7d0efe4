// A new Chromium with the page in it, timed by the clock and the hooks of the page itself.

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
    firstChart: Promise<number>;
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
  window.firstChart = window.until(() => Number(document.documentElement?.dataset.replicates) > 0);
  window.loaded = window.until(() => /done|error/.test(document.documentElement?.dataset.state ?? ""));
  window.longestTask = 0;
  new PerformanceObserver((tasks) => {
    window.longestTask = Math.max(window.longestTask, ...tasks.getEntries().map((task) => task.duration));
  }).observe({ type: "longtask" });
}

export interface Visit {
  /** Without one, it is the opening page. */
  scenario?: Workload;
  /** Without a number, the page chooses. */
  workers?: number;
  /** Acts on the tab before the page is opened in it. */
  prepare?: (page: Page) => Promise<void>;
}

export class Session {
  private constructor(
    readonly browser: Browser,
    readonly page: Page,
    /** From the start of navigation until every replicate is drawn. */
    readonly coldStart: number,
  ) {}

  /** Starts a new browser, so that nothing is cached or already compiled. */
  static async with<T>(
    site: Site,
    { scenario, workers, prepare }: Visit,
    act: (session: Session) => T | Promise<T>,
  ): Promise<T> {
    const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
    try {
      const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: "en" });
      await page.addInitScript(instrument);
      await prepare?.(page);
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
      if (drawn === "0" || (scenario && drawn !== String(scenario.replicates)))
        throw new Error(await page.getByRole("alert").innerText());
      return await act(new Session(browser, page, coldStart));
    } finally {
      await browser.close();
    }
  }

  private async processes(): Promise<{ type: string; id: number; cpuTime: number }[]> {
    return (await (await this.browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo")).processInfo;
  }

  /** The page's process, workers included, with shared libraries divided among their users (PSS). */
  async megabytes(): Promise<number> {
    const renderers = (await this.processes()).filter((about) => about.type === "renderer");
    return Math.max(...renderers.map((about) => megabytes(about.id, "smaps_rollup", "Pss")));
  }

  /** The processor time that all of the browser's processes use while the page is left alone for so long. */
  async idleMilliseconds(seconds: number): Promise<number> {
    const used = async (): Promise<number> =>
      (await this.processes()).reduce((sum, about) => sum + 1000 * about.cpuTime, 0);
    const before = await used();
    await this.page.waitForTimeout(1000 * seconds);
    return (await used()) - before;
  }
}

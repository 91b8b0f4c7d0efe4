// What a user does on the page, each timed in milliseconds.

import type { Page } from "@playwright/test";
import type { Response, Session } from "./session";

async function timed(act: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await act();
  return performance.now() - started;
}

function goTo(page: Page, place: string): Promise<void> {
  return page.getByRole("button", { name: place, exact: true }).click();
}

function forgetLongTasks(page: Page): Promise<void> {
  return page.evaluate(() => {
    window.longestTask = 0;
  });
}

/** Moves a slider by so many steps. */
export function move({ page }: Session, name: string, steps: number): Promise<Response> {
  return page.getByRole("slider", { name }).evaluate(async (slider: HTMLInputElement, by) => {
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
export async function drag({ page }: Session, names: string[], seconds: number): Promise<number> {
  await forgetLongTasks(page);
  const tracks = await Promise.all(names.map((name) => page.getByRole("slider", { name }).boundingBox()));
  const end = performance.now() + 1000 * seconds;
  for (let turn = 0; performance.now() < end; turn++) {
    const track = tracks[turn % tracks.length];
    if (!track) throw new Error("a slider is missing");
    const at = (step: number): [number, number] => [
      track.x + track.width * (0.35 + 0.12 * Math.sin(step / 9)),
      track.y + track.height / 2,
    ];
    await page.mouse.move(...at(0));
    await page.mouse.down();
    for (let step = 1; step <= 57; step++) await page.mouse.move(...at(step));
    await page.mouse.up();
  }
  return page.evaluate(() => window.longestTask);
}

/** Until every cell has a number, and until the recommended plans are confirmed. */
export function heatMap({ page }: Session): Promise<Response> {
  return page.getByRole("button", { name: "Find the cheapest plan" }).evaluate(async (tab: HTMLElement) => {
    const filled = (): number =>
      [...document.querySelectorAll(".heat-map td")].filter((cell) => cell.textContent).length;
    const started = performance.now();
    tab.click();
    const first = await window.until(() => filled() === 100);
    const done = await window.until(() => !document.querySelector(".finding")?.textContent?.endsWith("…"));
    return { first: first - started, done: done - started };
  });
}

/** From `act` until the element has been at work and is done again. */
async function untilDone(page: Page, selector: string, act: () => Promise<unknown>): Promise<number> {
  const finished = await page.evaluateHandle((selector) => {
    const isDone = (): boolean => document.querySelector(`${selector}[data-state=done]`) !== null;
    return { done: window.until(() => !isDone()).then(() => window.until(isDone)) };
  }, selector);
  return timed(async () => {
    await act();
    await finished.evaluate(({ done }) => done);
  });
}

/** To all of an example site's surveys, and to the reasons for its failure if it has failed. */
export async function fit({ page }: Session, site: string, method: "district" | "village"): Promise<number> {
  await goTo(page, "District");
  const examples = page.locator("[name=example]");
  await examples.waitFor({ state: "attached" });
  if (method === "village") await page.getByLabel("Fit the records as").selectOption(method, { force: true });
  return untilDone(page, ".stage", () => examples.selectOption(site, { force: true }));
}

/** Takes a finished fit to Compare, and waits for every replicate. */
export function compareFitted({ page }: Session): Promise<number> {
  return page
    .getByRole("button", { name: "Compare strategies for this district" })
    .evaluate(async (button: HTMLElement) => {
      const hooks = document.documentElement.dataset;
      const started = performance.now();
      button.click();
      const isShown = (): boolean => document.querySelector(".decision") !== null;
      return (await window.until(() => isShown() && hooks.state === "done")) - started;
    });
}

export async function checkAgainstOtherModels({ page }: Session): Promise<number> {
  return untilDone(page, ".ranking-check", () => page.locator(".ranking-check summary").click());
}

export interface CountryTimes extends Response {
  workPlan: number;
  megabytes: number;
  longestTask: number;
}

/** From choosing a country's files until its work plan is there, until every district has a rank, and until the plans are finished. */
export async function openCountry(session: Session, files: string[]): Promise<CountryTimes> {
  const { page } = session;
  await goTo(page, "Country");
  const input = page.locator(".country input[type=file]");
  await input.waitFor({ state: "attached" });
  await forgetLongTasks(page);
  let peak = 0;
  const watch = setInterval(async () => {
    peak = Math.max(peak, await session.megabytes().catch(() => 0));
  }, 2000);
  const started = performance.now();
  const shown = async (holds: () => boolean): Promise<number> => {
    await page.waitForFunction(holds, null, { timeout: 0, polling: 50 });
    return performance.now() - started;
  };
  await input.setInputFiles(files);
  const workPlan = await shown(() => document.querySelector(".country-summary") !== null);
  const first = await shown(() => document.body.textContent.includes("Refining the figures"));
  const done = await shown(() => document.querySelector(".country[data-state=done]") !== null);
  clearInterval(watch);
  return {
    workPlan,
    first,
    done,
    megabytes: peak,
    longestTask: await page.evaluate(() => window.longestTask),
  };
}

/** Opens the first district of the work plan. `prepare` gives the last step of a correction, from which the time runs until the country has its plans again. */
async function correctDistrict(page: Page, prepare: () => Promise<() => Promise<unknown>>): Promise<number> {
  await page.locator(".country tbody").getByRole("button").first().click();
  await page.locator(".stage[data-state=done]").waitFor({ timeout: 0 });
  const correct = await prepare();
  return untilDone(page, ".country", async () => {
    await correct();
    await page.getByRole("button", { name: "Back to the country" }).click();
  });
}

export function correctStage({ page }: Session): Promise<number> {
  return correctDistrict(
    page,
    async () => () => page.getByLabel("Correct the stage").selectOption("treating"),
  );
}

/** Its last survey gets one more positive, which also changes what other districts borrow from it. */
export function correctSurvey({ page }: Session): Promise<number> {
  return correctDistrict(page, async () => {
    await page.locator("[name=edit-surveys]").click();
    const dialog = page.getByRole("dialog");
    await dialog.locator("tbody input").first().waitFor();
    const column = await dialog
      .locator("thead select")
      .evaluateAll((lists: HTMLSelectElement[]) => lists.findIndex((list) => list.value === "positive"));
    const cells = dialog.locator(`tbody td:nth-of-type(${column + 1}) input`);
    const last = await cells.evaluateAll((inputs: HTMLInputElement[]) =>
      inputs.findLastIndex((input) => input.value),
    );
    const cell = cells.nth(last);
    await cell.fill(String(Number(await cell.inputValue()) + 1));
    return () => dialog.getByRole("button", { name: "Use this" }).click();
  });
}

export function reloadCountry({ page }: Session): Promise<number> {
  return page
    .reload({ waitUntil: "commit" })
    .then(() =>
      page.evaluate(() => window.until(() => document.querySelector(".country[data-state=done]") !== null)),
    );
}

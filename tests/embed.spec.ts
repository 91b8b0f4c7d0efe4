// The explorer in someone else's page, on another origin.

import type { Page } from "@playwright/test";
import { inventedCountry } from "./support/country";
import { type Explorer, expect, test } from "./support/explorer";
import { file } from "./support/files";
import { storedKeys } from "./support/storage";

// The names that docs/embedding.md promises.
const CONTROLS =
  "vector baseline ratio k strategies editing coverage frequency nets years drug missed stopping goal more".split(
    " ",
  );
const OUTPUTS = ["finding", "chart", "measures", "table", "further"];

/** Opens a page that is served from "localhost", while the explorer is on "127.0.0.1". */
async function openHost({ page, site }: Explorer, body: string) {
  const listen = "window.heard = []; addEventListener('message', (event) => heard.push(event.data))";
  site.files.set(
    "host.html",
    `<!doctype html><meta charset="utf-8"><script>${listen}</script><body style="margin:0">${body}`,
  );
  await page.goto(`${site.url.replace("127.0.0.1", "localhost")}host.html`);
}

function heard(page: Page, type: string) {
  return page.evaluate(
    (wanted) => window.heard.filter((message) => message.type === `lf-explorer:${wanted}`),
    type,
  );
}

test("the dialog's snippet shows, hides and locks as chosen, in two narrow frames at once", async ({
  explorer,
  page,
}) => {
  await explorer.open();
  await explorer.slide("Coverage", 72);
  const table = await explorer.decision();
  await explorer.click("Export");
  await explorer.click("Embed in a web page");
  await page.getByRole("checkbox", { name: "Show: k", exact: true }).check();
  await page.getByRole("checkbox", { name: "Show: Net use" }).uncheck();
  await page.getByRole("checkbox", { name: "Lock: Frequency" }).check();
  await expect(page.frameLocator("dialog iframe").getByRole("slider", { name: "Frequency" })).toBeDisabled();
  const snippet = await page.getByRole("textbox", { name: "Paste this" }).inputValue();

  await openHost(
    explorer,
    `<div style="display:flex;align-items:start"><div style="width:360px">${snippet}</div><div style="width:360px">${snippet}</div></div>`,
  );
  const [first, second] = [0, 1].map((index) => page.locator("iframe").nth(index).contentFrame());
  for (const frame of [first, second]) {
    await expect(frame.locator("html")).toHaveAttribute("data-state", "done");
    await expect(frame.locator("tbody td").first()).toHaveText(table[0][1]);
  }
  await expect(first.getByRole("slider")).toHaveCount(3);
  await expect(first.getByRole("slider", { name: "Frequency" })).toBeDisabled();
  await expect(first.getByRole("button", { name: "Save" })).toHaveCount(0);
  await first.getByRole("slider", { name: "Coverage" }).fill("30");
  await expect(first.locator("tbody td").first()).toHaveText(/^0%/);
  await expect(second.locator("tbody td").first()).toHaveText(table[0][1]);

  await first.getByRole("button", { name: "Explain" }).first().click();
  const overflow = () =>
    first
      .locator("html")
      .evaluate((html) => [
        html.scrollWidth - html.clientWidth,
        Math.abs(document.body.offsetHeight - innerHeight) > 1,
      ]);
  await expect.poll(overflow).toEqual([0, false]);
  const heights = await page
    .locator("iframe")
    .evaluateAll((frames) => frames.map((frame) => frame.clientHeight));
  expect(heights[0]).toBeGreaterThan(heights[1]);
});

test("every part that the dialog offers can be shown alone", async ({ explorer, page }) => {
  for (const part of [...CONTROLS, ...OUTPUTS]) {
    await page.goto(
      `${explorer.site.url}?embed=1&show=${["measures", "goal"].includes(part) ? "chart," : ""}${part}`,
    );
    await expect(page.locator(`[data-part=${part}] > *`).first()).toBeVisible();
    await expect(page.locator(`[data-part]:not([data-part=${part}], [data-part=chart])`)).toHaveCount(0);
  }
  await page.goto(`${explorer.site.url}?embed=1&show=chrat`);
  await expect(page.getByText("“chrat” in the address is not a part")).toBeVisible();
});

test("the host sets a scenario and receives results, and nobody else can", async ({ explorer, page }) => {
  const scenario = {
    version: 1,
    replicates: 20,
    setting: {},
    strategies: [{ name: "From the host", mda: [{ coverage: 0.9 }] }],
  };
  const message = (content: object) => ({
    type: "lf-explorer:set-scenario",
    scenario: { ...scenario, ...content },
  });
  await openHost(
    explorer,
    `<iframe src="${explorer.site.url}?embed=1" width="900" height="900"></iframe><iframe srcdoc="a stranger"></iframe>`,
  );
  const send = (data: object) => page.evaluate((sent) => frames[0].postMessage(sent, "*"), data);
  await expect.poll(() => heard(page, "ready")).toHaveLength(1);

  await send(message({}));
  const latest = async () => (await heard(page, "results")).at(-1);
  await expect.poll(async () => (await latest())?.finding).toContain("From the host");
  expect((await latest()).results.strategies[0].under_after_last_round.estimate).toBeGreaterThan(0.8);
  expect((await latest()).results.trajectories[0].points).toHaveLength(21);

  await page.frames()[2].evaluate((sent) => parent.frames[0].postMessage(sent, "*"), message({ seed: 666 }));
  await page.evaluate(() => window.heard.splice(0));
  await send({ type: "lf-explorer:get-results" });
  await expect.poll(async () => (await latest())?.scenario.seed).toBe(1);

  await send(message({ setting: { k: 99 } }));
  await expect.poll(async () => (await heard(page, "error")).at(-1)?.message).toContain("setting.k");
  await expect(
    page.locator("iframe").first().contentFrame().getByRole("textbox", { name: "Strategy name" }),
  ).toHaveValue("From the host");
});

test("in the dialog, locking a part shows it, and hiding it unlocks it", async ({ explorer, page }) => {
  await explorer.open();
  await explorer.click("Export");
  await explorer.click("Embed in a web page");
  const [show, lock] = ["Show", "Lock"].map((column) =>
    page.getByRole("checkbox", { name: `${column}: Drug` }),
  );
  await lock.check();
  await expect(show).toBeChecked();
  await show.uncheck();
  await expect(lock).not.toBeChecked();
});

test("it runs with all storage blocked", async ({ explorer, page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("blocked", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage", "indexedDB", "caches"])
      Object.defineProperty(window, name, { get });
    Object.defineProperty(navigator, "serviceWorker", { get });
    Object.defineProperty(document, "cookie", { get });
  });
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  await openHost(explorer, `<iframe src="${explorer.site.url}?embed=1" width="900" height="900"></iframe>`);
  await page.frameLocator("iframe").getByRole("slider", { name: "Coverage" }).fill("50");
  await expect
    .poll(async () => (await heard(page, "results")).at(-1)?.scenario.strategies[0].name)
    .toBe("Yearly 50%");
  expect(errors).toEqual([]);
});

test("a scenario from the host takes the place of a lesson, and the goal view sends its own finding", async ({
  explorer,
  page,
}) => {
  const scenario = {
    version: 1,
    replicates: 10,
    setting: {},
    strategies: [{ name: "From the host", mda: [{}] }],
  };
  const frame = page.frameLocator("iframe");
  const send = () =>
    page.evaluate((sent) => frames[0].postMessage(sent, "*"), { type: "lf-explorer:set-scenario", scenario });
  await openHost(
    explorer,
    `<iframe src="${explorer.site.url}?embed=1&lesson=nets" width="900" height="900"></iframe>`,
  );
  await expect(frame.locator(".choice").first()).toBeVisible();
  await send();
  await expect(frame.locator(".finding")).toContainText("From the host");
  await expect(frame.locator(".lesson")).toHaveCount(0);

  await openHost(
    explorer,
    `<iframe src="${explorer.site.url}?embed=1#view=goal" width="900" height="900"></iframe>`,
  );
  await expect.poll(() => heard(page, "ready")).toHaveLength(1);
  await send();
  await expect.poll(async () => (await heard(page, "results")).at(-1)?.scenario.replicates).toBe(10);
  const { finding } = (await heard(page, "results")).at(-1);
  expect(finding).toContain("on this map");
  await expect(frame.locator(".finding")).toHaveText(finding);
});

test("District and Country are embedded with their own records, apart from those of the device", async ({
  explorer,
  page,
}) => {
  test.slow();
  const codeOfView = async () => {
    await explorer.click("Export");
    await explorer.click("Embed in a web page");
    const box = page.getByRole("textbox", { name: "Paste this" });
    await expect(box).toHaveValue(/&amp;d=/);
    const code = await box.inputValue();
    await page.keyboard.press("Escape");
    return code;
  };
  const frame = page.frameLocator("iframe");
  const latestFinding = async () => (await heard(page, "finding")).at(-1)?.finding;
  await explorer.openSmall("#view=country");
  await page
    .locator(".country input[type=file]")
    .setInputFiles(file("history.csv", inventedCountry(4).history));
  await expect(page.locator(".country")).toHaveAttribute("data-state", "done");
  const country = {
    finding: await explorer.finding.innerText(),
    code: await codeOfView(),
    saved: await explorer.saved(),
  };
  await explorer.choose("Examples", "after-last-tas");
  await explorer.exhibited();
  const district = { finding: await explorer.finding.innerText(), code: await codeOfView() };
  const kept = await storedKeys(page);

  for (const { finding, code } of [district, country]) {
    await openHost(explorer, code);
    await expect(frame.locator(".finding")).toHaveText(finding);
    await expect.poll(latestFinding).toBe(finding);
  }
  await openHost(explorer, `<iframe src="${explorer.site.url}?embed=1" width="900" height="900"></iframe>`);
  await expect.poll(() => heard(page, "ready")).toHaveLength(1);
  await page.evaluate(
    (data) => frames[0].postMessage({ type: "lf-explorer:set-data", data }, "*"),
    country.saved,
  );
  await expect.poll(latestFinding).toBe(country.finding);

  // Here the page shares the device's storage, and must leave it as it is.
  explorer.site.files.set("ours.json", JSON.stringify(country.saved));
  await explorer.open("?data=ours.json");
  await explorer.expand("Files and options");
  await explorer.click("Remove history.csv");
  await expect(page.locator(".country-invitation")).toBeVisible();
  expect(await storedKeys(page)).toEqual(kept);
  await page.goto(`${explorer.site.url}?embed=1#view=country&d=cut-short`);
  await expect(explorer.alert).toContainText("damaged or cut short");
});

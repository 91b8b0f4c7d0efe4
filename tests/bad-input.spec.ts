import { readdir } from "node:fs/promises";
import { expect, test } from "./support/explorer";

const release = (await readdir("dist")).find((name) => name.startsWith("app-"));

test("a bad file is refused by name and cause, and the scenario is kept", async ({ explorer }) => {
  await explorer.openSmall();
  await explorer.slide("Coverage", 72);
  const [table, address] = [await explorer.table(), explorer.page.url()];
  const file = (setting: object, more = {}) =>
    JSON.stringify({ version: 1, setting, strategies: [{}], ...more });
  for (const [content, cause] of [
    ["", "empty"],
    ["name,age\nx,3", "line 1"],
    [file({}).slice(0, -4), "cut short"],
    [file({ k: 7 }), "setting.k: Evenness of bites (k) must be a number from 0.01 to 5, not 7"],
    [file({ vectr: "culex" }), 'The nearest is "vector"'],
    [file({}, { version: 2 }), "newer LF Explorer"],
    [file({ population: 250000, vector_host_ratio: 1000 }), "command line"],
    [
      file(
        {},
        {
          replicates: 10000,
          years: 100,
          strategies: Array(8).fill({ mda: [{ rounds: 200, every_months: 5 }] }),
        },
      ),
      "command line",
    ],
  ]) {
    await explorer.openFile(content);
    await expect(explorer.alert).toContainText(cause);
    await expect(explorer.alert).toContainText("mine.json");
    await expect(explorer.html).toHaveAttribute("data-state", "error");
    await explorer.click("Close");
    await explorer.done();
    expect(await explorer.table()).toEqual(table);
    expect(explorer.page.url()).toBe(address);
  }
});

test("a broken link is explained, and the scenario is kept", async ({ explorer, page }) => {
  await explorer.open();
  await explorer.slide("Coverage", 72);
  const whole = page.url();
  await page.goto(whole.slice(0, -20));
  await expect(explorer.alert).toContainText("damaged or cut short");
  await expect(explorer.box("Coverage")).toHaveValue("72");
  await page.reload();
  await expect(explorer.alert).toContainText("damaged or cut short");
  await expect(explorer.html).toHaveAttribute("data-replicates", "200");
});

test("?scenario= names a missing file, and never asks another site", async ({ explorer, page }) => {
  await page.goto(`${explorer.site.url}?scenario=absent.json`);
  await expect(explorer.alert).toContainText(/absent\.json.*404/);
  explorer.site.files.set("other.json", "{}");
  await page.goto(
    `${explorer.site.url}?scenario=${explorer.site.url.replace("127.0.0.1", "localhost")}other.json`,
  );
  await expect(explorer.alert).toContainText("only be loaded from this site");
  expect(explorer.site.served.has("other.json")).toBe(false);
});

test("a typed value out of range is refused and put back", async ({ explorer }) => {
  await explorer.open();
  for (const typed of ["140", "-1", "many", ""]) {
    await explorer.type("Coverage", typed);
    await expect(explorer.alert).toContainText("Coverage must be a number from 0 to 100");
    await expect(explorer.box("Coverage")).toHaveValue("65");
  }
  await explorer.type("Coverage", "72,5");
  await expect(explorer.alert).toHaveCount(0);
  expect((await explorer.saved()).strategies[0].mda[0].coverage).toBe(0.725);
});

test("a setting that cannot run says why, looks stale and offers a way out", async ({ explorer, page }) => {
  await explorer.openScenario({
    model: "epifil",
    setting: { baseline_mf_prevalence: 0.2 },
    strategies: [{ mda: [{}] }],
  });
  const table = await explorer.table();
  await explorer.type("Baseline mf prevalence", 95);
  await expect(explorer.alert).toContainText("EPIFIL");
  await expect(explorer.html).toHaveAttribute("data-state", "error");
  await expect(explorer.html).toHaveAttribute("data-replicates", "0");
  await expect(page.locator(".plot").first()).toHaveCSS("opacity", "0.35");
  await explorer.click("Export");
  await explorer.click("Table as CSV");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("no complete results");
  await page.keyboard.press("Escape");
  await explorer.click("Go back");
  await explorer.done();
  expect(await explorer.table()).toEqual(table);
});

for (const [way, kill, cause] of [
  [
    "with an error",
    () => Object.assign(self, { onmessage: () => new Array(-1) }) && 0,
    "Invalid array length",
  ],
  ["silently", () => void setTimeout(() => self.close()), "stopped answering"],
] as const) {
  test(`a worker that dies ${way} is replaced, and the numbers are unharmed`, async ({ explorer, page }) => {
    await explorer.open("?workers=2");
    await page.workers()[0].evaluate(kill);
    await explorer.slide("Coverage", 79);
    await expect(page.getByRole("status")).toContainText(cause);
    const table = await explorer.table();
    await page.reload();
    await explorer.done();
    expect(table).toEqual(await explorer.table());
  });
}

test("workers that cannot start are reported, and can be tried again", async ({ explorer, page }) => {
  await page.addInitScript(() => {
    window.Worker = class extends Worker {
      constructor(url) {
        super(window.isMended ? url : "absent.js");
      }
    };
  });
  await page.goto(explorer.site.url);
  await expect(explorer.alert).toContainText("its script could not be loaded");
  await expect(explorer.html).toHaveAttribute("data-state", "error");
  await page.evaluate("window.isMended = true");
  await explorer.click("Try again");
  await explorer.done();
});

for (const [what, cause, arrange] of [
  ["no WebAssembly", "no WebAssembly", ({ page }) => page.addInitScript("delete window.WebAssembly")],
  [
    "no SIMD",
    "needs WebAssembly SIMD",
    ({ page }) => page.addInitScript("WebAssembly.validate = () => false"),
  ],
  [
    "a failed download",
    "could not be downloaded",
    ({ site }) => site.files.set(`${release}/explorer.wasm`, null),
  ],
  [
    "a strict host",
    "security policy",
    ({ site }) => Object.assign(site.headers, { "Content-Security-Policy": "script-src 'self'" }),
  ],
] as const) {
  test(`${what} gets a plain message`, async ({ explorer, page }) => {
    await arrange(explorer);
    await page.goto(`${explorer.site.url}#s=kept`);
    await expect(explorer.alert).toContainText(cause);
    await expect(explorer.html).toHaveAttribute("data-state", "error");
    expect(page.url()).toContain("#s=kept");
  });
}

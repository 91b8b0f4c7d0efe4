// The headline, the table under it, and the first screen.

import { readFile } from "node:fs/promises";
import { expectNothingCutOff } from "./support/checks";
import { exported } from "./support/downloads";
import { commandLine, type Explorer, expect, firstNumber, test } from "./support/explorer";
import { compareStory } from "./support/story";

const yearly = (name: string, coverage: number, more = {}) => ({ name, mda: [{ coverage, ...more }] });

async function expectHeadlineInTable(explorer: Explorer) {
  const headline = (await explorer.finding.innerText()).replace(/“.*?”|under 1%/g, "");
  const leading = (await explorer.decision()).flat().map((cell) => cell.split(" ")[0]);
  const figures = headline.match(/[<>]?[\d.]+%/g);
  expect(figures.length).toBeGreaterThan(0);
  expect(leading).toEqual(expect.arrayContaining(figures));
}

test("the table leads with chance, stopping year and cost, each against a chosen strategy", async ({
  explorer,
  page,
}) => {
  await explorer.open();
  await expect(page.locator(".decision thead th")).toHaveText([
    "Strategy",
    "Chance of success",
    "Treatment can stop",
    "Cost",
  ]);
  const { strategies } = commandLine("run", "www/scenarios/field.json");
  const chances = strategies.map(({ success }) => Math.round(100 * success.estimate));
  const table = await explorer.decision();
  expect(table.map((row) => firstNumber(row[1]))).toEqual(chances);
  expect(table.map((row) => row[2])).toEqual(Array(4).fill("2036 as planned"));
  expect(table[1][1]).toContain(`+${chances[1] - chances[0]} points`);

  await explorer.choose("Differences from", "B");
  await expect
    .poll(async () => (await explorer.decision())[0][1])
    .toContain(`−${chances[1] - chances[0]} points`);
  expect((await explorer.decision())[0][3]).toMatch(/−US\$\d/);
  expect(await readFile(await exported(explorer, "Table as CSV"), "utf8")).toContain(
    "Cost, less that of “Yearly 80%”",
  );
  await page.reload();
  await explorer.done();
  await expect(page.getByRole("combobox", { name: "Differences from" })).toHaveValue("B");

  await explorer.openFiveYears();
  await explorer.choose("Differences from", "B");
  await page.getByLabel("Treat until the surveys say stop").check();
  await explorer.done();
  const stopping = commandLine("run", await explorer.save()).strategies.map(
    ({ stopping }) => stopping.median_year,
  );
  expect((await explorer.decision()).map((row) => firstNumber(row[2]))).toEqual(stopping);
  expect((await explorer.decision())[0][2]).toMatch(/\d years after B/);
});

test("the headline's numbers are in the table, and only a real tie is called one", async ({ explorer }) => {
  for (const [scenario, words] of [
    [{ strategies: [yearly("Low", 0.6), yearly("High", 0.9)] }, "“High” does best"],
    [
      { strategies: [yearly("Ten", 0.9, { rounds: 10 }), yearly("Nine", 0.9, { rounds: 9 })] },
      /tie for best.*“Nine” costs least/,
    ],
    [{ replicates: 20, strategies: [yearly("One", 0.75), yearly("Two", 0.76)] }, "not clear which is best"],
    [{ strategies: [yearly("Little", 0.55), { name: "None" }] }, "No strategy is likely"],
    [
      { strategies: [yearly("Drugs", 0.8), { name: "Nets", nets: [{ coverage: 0.9 }] }], years: 40 },
      "“Drugs” does best: its chance of keeping infection under 1% from 2035",
    ],
  ] as const) {
    await explorer.openScenario(scenario);
    await expect(explorer.finding).toContainText(words);
    await expectHeadlineInTable(explorer);
  }
  await explorer.openScenario({ model: "epifil", strategies: [yearly("Low", 0.6), yearly("High", 0.9)] });
  await expect(explorer.finding).toContainText("In EPIFIL, “High” keeps infection under 1% from 2035");
  expect((await explorer.decision()).map((row) => row[1])).toEqual(["No", "Yes"]);
});

test("the first screen says what to try, and has the strategy's sliders first", async ({
  explorer,
  page,
}) => {
  await explorer.open();
  await expect(page.locator(".introduction")).toContainText(
    "lymphatic filariasis. Start from your own situation",
  );
  const top = async (name: string) => (await explorer.slider(name).boundingBox()).y;
  expect(await top("LLIN")).toBeLessThan(Math.min(await top("V:H"), await top("(k)")));
  for (const [width, height] of [
    [390, 844],
    [360, 740],
  ]) {
    await page.setViewportSize({ width, height });
    for (const name of ["Coverage", "Frequency", "LLIN"])
      await expect(explorer.slider(name)).toBeInViewport({ ratio: 1 });
    await expect(explorer.box("Under 1% from")).toBeInViewport({ ratio: 1 });
  }
  await explorer.expandAll();
  expect(await page.locator("body").innerText()).not.toMatch(
    /pin down|fresh|\btoy|deviance|the paper|\blevers?\b/i,
  );
  await explorer.click("Start from your own situation.");
  await expect(page.locator("form")).toBeVisible();
});

for (const language of ["en", "fr"]) {
  test(`in ${language}, nothing is cut off or scrolls sideways at 360, 900 or 1,024 pixels`, async ({
    explorer,
    page,
  }) => {
    test.slow();
    const check = async () => {
      for (const width of [360, 900, 1024]) {
        await page.setViewportSize({ width, height: 768 });
        await expectNothingCutOff(page);
      }
    };
    const show = (view: number) => page.locator("nav button").nth(view).click();
    await explorer.openSmall(`&lang=${language}`);
    await check();
    await page.locator(".to-goal").click();
    await expect(page.locator(".plans li").first()).toBeVisible({ timeout: 90_000 });
    await check();
    await show(3);
    await page.locator(".further button").nth(1).click();
    await explorer.exhibited();
    await check();
    await show(3);
    await expect(page.locator("dt").first()).toBeVisible();
    await check();
    await show(1);
    await compareStory(explorer);
    await page.locator(".choices input").check();
    await explorer.expandAll();
    await check();
    await show(1);
    await explorer.exhibited();
    await explorer.expandAll();
    await check();
  });
}

test("eight long names leave the chart room to be read", async ({ explorer, page }) => {
  const strategies = Array.from({ length: 8 }, (_, place) =>
    yearly(`${place} ${"long name ".repeat(7)}`, 0.5 + place / 20),
  );
  await explorer.openScenario({ replicates: 10, strategies });
  for (const width of [360, 900, 1366]) {
    await page.setViewportSize({ width, height: 768 });
    await expectNothingCutOff(page);
    expect((await page.locator(".chart .plot").boundingBox()).height).toBeGreaterThan(260);
  }
});

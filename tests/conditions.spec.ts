// Conditions belong to the place, and a result depends only on what was set.

import { type Explorer, expect, test } from "./support/explorer";

const SAME_PEOPLE = "The same people are missed each time";
const UNTIL_SURVEYS = "Treat until the surveys say stop";

async function openSetting(explorer: Explorer) {
  await explorer.openSmall();
  await explorer.expand("More about the setting", "Past treatment");
}

test("the opening page misses people, and says so", async ({ explorer, page }) => {
  await explorer.open();
  await expect(page.locator(".caption-text")).toContainText("4% of people here are never treated");
  const [, higherCoverage, twiceYearly] = await explorer.chances();
  expect(twiceYearly).toBeLessThan(higherCoverage);
});

test("one strategy's years leave the others' rows as they were", async ({ explorer }) => {
  await explorer.openSmall();
  await explorer.choose("Differences from", "D");
  const before = await explorer.decision();
  await explorer.slide("Years", 18);
  const after = await explorer.decision();
  expect(after.slice(1)).toEqual(before.slice(1));
  expect(after[0][2]).toMatch(/^2044/);
});

test("missed people, past years and the surveys give one answer in any order", async ({ explorer, page }) => {
  const [miss, past, survey] = [
    () => explorer.slide(SAME_PEOPLE, 0.6),
    () => explorer.type("Years of past treatment", 6),
    () => page.getByLabel(UNTIL_SURVEYS).check(),
  ];
  const answers = [];
  for (const edits of [
    [miss, past, survey],
    [past, miss, survey],
    [survey, past, miss],
  ]) {
    await page.goto("about:blank");
    await openSetting(explorer);
    for (const edit of edits) await edit();
    await explorer.done();
    answers.push({ table: await explorer.decision(), file: await explorer.saved() });
  }
  expect(answers.slice(1)).toEqual([answers[0], answers[0]]);

  await page.getByRole("button", { name: "Strategy B" }).click();
  await explorer.slide("Coverage", 95);
  expect((await explorer.decision())[0]).toEqual(answers[0].table[0]);
  await page.reload();
  await explorer.done();
  expect((await explorer.decision())[0]).toEqual(answers[0].table[0]);
});

test("a new strategy shares who is missed, and stopping by surveys", async ({ explorer, page }) => {
  await openSetting(explorer);
  await explorer.slide(SAME_PEOPLE, 0.6);
  await page.getByLabel(UNTIL_SURVEYS).check();
  await explorer.choose("Add a strategy", "New MDA strategy");
  await explorer.slide("Coverage", 80);
  await expect(page.getByLabel(UNTIL_SURVEYS)).toBeChecked();
  const table = await explorer.decision();
  expect(table[4].slice(1)).toEqual(table[1].slice(1));
});

test("people who were never treated in the past stay so", async ({ explorer, page }) => {
  await openSetting(explorer);
  await explorer.type("Years of past treatment", 6);
  await explorer.slide("Never treated", 15);
  await explorer.slide("Coverage", 100);
  await expect(page.locator(".caption-text")).toContainText("15% of people here are never treated");
  await expect(explorer.cautions).toContainText("too young or never treated for that coverage");
  const { rounds, treatments } = await explorer.row(0);
  expect(treatments).toBeLessThan(0.85 * 250_000 * rounds);
  expect((await explorer.chances())[0]).toBeLessThan(50);
});

test("with onchocerciasis, no view recommends DEC", async ({ explorer, page }) => {
  await explorer.openSmall();
  await explorer.choose("Drug", "IA");
  await explorer.expand("More about the setting");
  await explorer.choose("Other disease here", "onchocerciasis");
  await explorer.done();
  const [safe] = await explorer.names();
  const headline = await explorer.finding.innerText();
  expect(headline).not.toMatch(/Yearly 80%|Twice yearly|nets/);
  expect((await explorer.decision()).map((row) => row[0].includes("unsafe drug"))).toEqual([
    false,
    true,
    true,
    true,
  ]);
  expect(safe).toContain("IA");

  await explorer.openModels();
  await explorer.exhibited();
  await expect(explorer.finding).toContainText(headline);
  await expect(explorer.finding).not.toContainText("different plan");

  await explorer.click("Compare");
  await page.getByRole("button", { name: "Strategy B" }).click();
  await explorer.click("Find the cheapest plan");
  await explorer.done();
  await expect(page.getByText("every plan on the map uses IA")).toBeVisible();
  await page.getByRole("button", { name: /^10 rounds and 80% coverage/ }).click();
  expect((await explorer.saved()).strategies[4].mda[0].drug).toBe("IA");

  await explorer.click("Compare");
  await explorer.click("Use IA instead");
  await explorer.done();
  await expect(page.getByText("unsafe drug")).toHaveCount(0);
});

// Who is missed, history, stopping and cost.

import type { Page } from "@playwright/test";
import { commandLine, expect, firstNumber, scenarioFile, test } from "./support/explorer";

const SAME_PEOPLE = "The same people are missed each time";

/** What a small chart says in words. */
async function chartText(page: Page, name: string | RegExp) {
  return (await page.getByRole("img", { name }).getAttribute("aria-label")) ?? "";
}

test("missing the same people lowers the chance, and shows in rounds attended", async ({
  explorer,
  page,
}) => {
  await explorer.openPublished();
  await explorer.expand("More about the setting", "Who is missed, in detail");
  const before = await explorer.row(1);
  await expect(page.getByText("surveys", { exact: true })).toBeVisible();
  await explorer.slide(SAME_PEOPLE, 0.4);
  expect((await explorer.row(1)).underAfter).toBeLessThan(before.underAfter - 40);
  // At 65%, attendance is Beta(0.975, 0.525), and the product of (0.525 + i) / (1.5 + i) over five rounds is 0.0991.
  await expect(page.getByText("9.9% of those old enough miss all 5 rounds")).toBeVisible();
  const { strategies } = await explorer.saved();
  expect(new Set(strategies.map(({ adherence }) => adherence.correlation))).toEqual(new Set([0.4]));
});

test("every scheme, compliance and both links can be set", async ({ explorer, page }) => {
  await explorer.openPublished();
  await explorer.expand("More about the setting", "Who is missed, in detail");
  for (const [scheme, correlation] of [
    ["systematic", 1],
    ["semi_systematic", 0.259],
    ["probit", 0.26],
    ["beta", 0.26],
  ] as const) {
    await explorer.choose("Attendance", scheme);
    await expect(explorer.box(SAME_PEOPLE)).toHaveValue(String(correlation));
  }
  await explorer.slide("The most bitten", -1);
  const bittenTreated = await explorer.row(0);
  await explorer.slide("The most bitten", 1);
  expect((await explorer.row(0)).underAtEnd).toBeLessThan(bittenTreated.underAtEnd - 50);
  await explorer.slide("Net users", 0.5);
  await explorer.slide("Compliance of adults", 50);
  expect((await explorer.row(0)).treatments).toBeLessThan(0.7 * bittenTreated.treatments);
  await explorer.choose("Attendance", "four_groups");
  await explorer.type("Share who come every other round", 20);
  await expect(page.locator(".refusal")).toHaveCount(0);
  expect((await explorer.saved()).strategies[1].adherence).toEqual({
    scheme: "four_groups",
    alternating_share: 0.2,
    child_compliance: 1,
    adult_compliance: 0.5,
    bite_risk_correlation: 1,
    net_use_correlation: 0.5,
  });
});

test("survey answers give coverage and correlation, which can be applied", async ({ explorer, page }) => {
  await explorer.openFiveYears();
  await explorer.expand("More about the setting", "Estimate this from a survey");
  await explorer.type("Rounds asked about", 2);
  await explorer.type("Took 2 rounds", 50);
  await expect(page.getByText("nothing to estimate")).toBeVisible();
  await explorer.type("Took no round", 30);
  await explorer.type("Took 1 round", 20);
  await expect(page.getByText("a coverage of 60% and a correlation of 0.583")).toBeVisible();
  expect(await chartText(page, "Share giving each answer")).toContain("Fitted (0: 30%; 1: 20%; 2: 50%)");
  await explorer.click("Use these: the coverage in this strategy, and who is missed in all");
  await expect(explorer.box("Coverage")).toHaveValue("60");
  await expect(explorer.box(SAME_PEOPLE)).toHaveValue("0.583");
  expect(commandLine("attendance", await explorer.save()).coverage).toBeCloseTo(0.6);
});

test("the simple examples follow the slider", async ({ explorer, page }) => {
  await explorer.openFiveYears();
  await explorer.expand("More about the setting", "simple examples");
  const lastOf = async (series: string) =>
    Number(
      (await chartText(page, "People infected")).match(new RegExp(`${series} \\([^)]*?([\\d.]+)%\\)`))?.[1],
    );
  for (const toy of ["sis", "helminth"]) {
    await explorer.choose("Infection", toy);
    await explorer.slide(SAME_PEOPLE, 0);
    expect(await lastOf("As set here")).toBe(await lastOf("By pure chance"));
    await explorer.slide(SAME_PEOPLE, 0.4);
    expect(await lastOf("As set here")).toBeGreaterThan(await lastOf("By pure chance"));
    expect(await lastOf("As set here")).toBeLessThan(await lastOf("Always the same"));
  }
});

test("a history is entered by calendar year and shared by every strategy", async ({ explorer }) => {
  await explorer.openPublished();
  const before = await explorer.row(0);
  await explorer.expand("More about the setting", "Past treatment");
  await explorer.type("Years of past treatment", 4);
  await explorer.choose("Rounds in 2025", "none");
  await explorer.choose("Rounds in 2026", "2");
  await explorer.type("Share treated in round 2 of 2026", 80);
  await explorer.choose("Regimen in round 1 of 2023", "IA");
  await explorer.click("Start or end a net campaign");
  await explorer.type("Year of net change 1", 2030);
  await expect(explorer.alert).toContainText("from 2023 to 2026");
  await explorer.type("Year of net change 1", 2024);
  await explorer.done();

  const { start_year, history, strategies } = await explorer.saved();
  const rounds = history.mda.flatMap((mda) =>
    Array.from({ length: mda.rounds }, (_, round) => [
      mda.start_month + round * mda.every_months,
      mda.coverage,
      mda.drug,
    ]),
  );
  expect(rounds).toEqual([
    [0, 0.65, "IA"],
    [12, 0.65, "DA"],
    [36, 0.65, "DA"],
    [42, 0.8, "DA"],
  ]);
  expect([start_year, history.nets, strategies[3].nets[0].start_month]).toEqual([
    2023,
    [{ start_month: 12, coverage: 0.5 }],
    48,
  ]);
  expect(await explorer.row(0)).toMatchObject({ rounds: 5, underAfter: 100 });
  expect(before.underAfter).toBeLessThan(25);
  await expect(explorer.box("Bed net (LLIN) use")).toHaveValue("50");
});

test("a strategy can miss a year, change drug and end its nets", async ({ explorer, page }) => {
  await explorer.openFiveYears();
  await explorer.click("Strategy D: Yearly 65% + nets");
  const before = await explorer.row(3);
  await explorer.expand("More about this strategy", "Round by round");
  await explorer.choose("Rounds in 2029", "none");
  await explorer.click("Start or end a net campaign");
  await explorer.done();
  expect((await explorer.saved()).strategies[3].nets[1]).toEqual({ start_month: 36, coverage: 0 });
  expect((await explorer.row(3)).rounds).toBe(4);
  expect((await explorer.row(3)).underAtEnd).toBeLessThan(before.underAtEnd - 50);
  await explorer.choose("Rounds in 2032", "1");
  await explorer.choose("Regimen in round 1 of 2032", "IDA");
  await expect(page.getByText("The sliders change its last run of rounds")).toBeVisible();
  await expect(page.getByRole("combobox", { name: "Drug", exact: true })).toHaveValue("IDA");
});

test("visitors from an untreated district bring infection back", async ({ explorer }) => {
  await explorer.openFiveYears();
  await explorer.expand("More about the setting", "Visitors from");
  await explorer.slide("Visitors present", 30);
  await explorer.type("An infected visitor's mf", 100);
  await explorer.slide("Neighbour's mf", 40);
  expect((await explorer.row(2)).resurgence).toBeGreaterThan(50);
});

test("a strategy runs until the surveys say stop, under rules that can be changed", async ({
  explorer,
  page,
}) => {
  await explorer.openFiveYears();
  await explorer.expand("More about this strategy", "When to stop");
  await explorer.choose("Stop MDA", "surveys");
  await explorer.done();
  await expect(explorer.slider("Years")).toHaveCount(0);
  await expect(page.getByText("WHO's 2011 rules").first()).toBeVisible();
  const { stopping } = commandLine("run", await explorer.save()).strategies[0];
  const [[, year, stoppedBy, resurged]] = await explorer.table(1);
  expect(firstNumber(year)).toBe(stopping.median_year);
  expect(Math.abs(firstNumber(stoppedBy) - 100 * stopping.stopped_by_year[7].estimate)).toBeLessThanOrEqual(
    0.51,
  );
  expect(Math.abs(firstNumber(resurged) - 100 * stopping.stopped_then_resurged.estimate)).toBeLessThanOrEqual(
    0.51,
  );
  await explorer.type("Chance of stopping by the end of", 2030);
  await expect.poll(async () => (await explorer.table(1))[0][2]).toMatch(/^0%/);

  await explorer.expand("More about the setting", "The survey rules");
  await explorer.type("Rounds before the first survey", 10);
  await explorer.type("Name and date of your rules", "National, 2026");
  await explorer.done();
  expect(firstNumber((await explorer.table(1))[0][1])).toBe(2036);
  await expect(page.getByText("WHO's 2011 rules")).toHaveCount(0);
  await expect(page.getByText("your own rules: National, 2026").first()).toBeVisible();

  await explorer.choose("Drug", "IDA");
  await expect(page.getByText("After IDA, adults are tested for mf").first()).toBeVisible();
  await explorer.slide("Coverage", 50);
  await expect(page.getByText("the surveys never come")).toBeVisible();
});

test("prevalence by age shows an adult reservoir behind a passed TAS", async ({ explorer, page }) => {
  const strategy = { mda: [{ coverage: 0.9 }], adherence: { adult_compliance: 0.4 }, stop_by_surveys: true };
  await explorer.openScenario({
    stopping_rules: { effective_coverage: 0.4, pre_tas_threshold: 0.2 },
    strategies: [strategy],
  });
  await explorer.expand("Prevalence by age");
  const text = await chartText(page, "when it first passes a TAS");
  expect(Number(text.match(/Antigen \(.*?6–7: ([\d.]+)%/)?.[1])).toBeLessThan(2);
  expect(Number(text.match(/mf \(.*?25–39: ([\d.]+)%/)?.[1])).toBeGreaterThan(1);
});

test("costs follow the district and its unit costs, and are plotted against chance", async ({
  explorer,
  page,
}) => {
  await explorer.openFiveYears(200);
  await explorer.expand("More about the setting", "unit costs", "cost against chance");
  await expect(page.getByText("Brady et al. 2017")).toBeVisible();
  await explorer.type("People in the district", "1,000,000");
  await explorer.type("Cost of one treatment", 2);
  await explorer.type("Discount rate", 0);
  await explorer.done();
  expect((await explorer.row(1)).cost).toBeGreaterThan(8_000_000);
  await explorer.type("Cost of the hardest to reach", 1);
  await explorer.done();
  expect(await explorer.row(1)).toMatchObject({ treatments: 4_000_000, cost: 8_000_000 });
  expect(await chartText(page, "Cost in US$")).toMatch(/B \(8,000,000: [\d.]+%\)\. C \(13,000,000: 100%\)/);
});

test("a scenario with rounds before its first month runs as on the command line", async ({ explorer }) => {
  const scenario = { earlier: { years: 2, mda: [{ rounds: 2 }] }, strategies: [{ mda: [{ rounds: 5 }] }] };
  await explorer.openScenario(scenario);
  const [expected] = commandLine("run", await scenarioFile(scenario)).strategies;
  const { underAtEnd, rounds } = await explorer.row(0);
  expect([underAtEnd, rounds]).toEqual([Math.round(100 * expected.under_at_end.estimate), 5]);
});

// The search for the cheapest plan.

import { commandLine, expect, test } from "./support/explorer";

const small = { replicates: 60, strategies: [{ name: "Ours", mda: [{ coverage_of: "total" }] }] };

test("the map, its contour and the cheapest plans match the command line's", async ({ explorer, page }) => {
  await explorer.openScenario(small, "#view=goal");
  const { map, recommended } = commandLine("plan", await explorer.save());
  const shown = (await explorer.table()).reverse().flatMap((row) => row.slice(1));
  expect(shown.map((text) => Number(text.replace("★", "")))).toEqual(
    map.cells.map((cell) => Math.round(100 * cell.trial.chance.estimate)),
  );
  const starred = shown.flatMap((text, cell) => (text.includes("★") ? [cell] : []));
  expect(starred).toEqual(recommended.map((plan) => plan.cell).sort((a, b) => a - b));
  expect(await page.locator(".edge-left").count()).toBeGreaterThan(5);

  const { across, up } = map.cells[recommended[0].cell];
  await expect(explorer.finding).toContainText(
    `the cheapest plan on this map is ${across} rounds and ${Math.round(100 * up)}% coverage`,
  );
  await expect(page.getByText("of 120 new simulations")).toHaveCount(3);

  await page.getByRole("button", { name: "Add to comparison" }).first().click();
  await page.getByRole("button", { name: /^2 rounds and 50% coverage/ }).click();
  await explorer.click("Compare");
  await explorer.done();
  expect((await explorer.row(1)).rounds).toBe(across);
  expect((await explorer.chances())[1]).toBeGreaterThanOrEqual(90);
  expect((await explorer.names())[2]).toBe("Yearly 50% for 2 years");
});

test("any two levers can be mapped, and a goal out of reach is called so", async ({ explorer, page }) => {
  await explorer.openScenario(small);
  await explorer.click("Find the cheapest plan");
  await explorer.choose("Columns", "nets");
  await explorer.choose("Rows", "frequency");
  await explorer.done();
  expect((await explorer.table()).map((row) => [row[0], row.length])).toEqual(
    ["4", "3", "2", "1", "0.5"].map((level) => [level, 11]),
  );
  await explorer.choose("Rows", "nets");
  await expect(page.getByRole("combobox", { name: "Columns" })).toHaveValue("frequency");

  await explorer.type("Under 1% from", 2028);
  await explorer.done();
  await expect(explorer.finding).toContainText(
    "No plan on this map gives a chance of 90% of keeping infection under 1% from 2028",
  );
  await expect(page.getByRole("heading", { name: "The plan that comes nearest" })).toBeVisible();
  await explorer.click("Add to comparison");
  expect((await explorer.saved()).strategies).toHaveLength(2);
  await explorer.type("Under 1% from", 2050);
  await expect(explorer.alert).toContainText("from 2028 to 2047");
  await page.reload();
  await explorer.done();
  await expect(explorer.finding).toContainText("under 1% from 2028");
});

test("a lower wanted chance finds a cheaper plan", async ({ explorer }) => {
  await explorer.openScenario(small, "#view=goal");
  const cost = async () => Number((await explorer.finding.innerText()).split("US$")[1].replace(/\D/g, ""));
  const before = await cost();
  await explorer.slide("Chance of success", 50);
  expect(await cost()).toBeLessThan(before);
});

test("endemic curves are drawn for several k, with the user's setting marked", async ({ explorer, page }) => {
  await explorer.openScenario(small, "#view=goal");
  const chart = await page.getByRole("img", { name: "with no treatment" }).getAttribute("aria-label");
  expect(chart?.match(/k = [\d.]+/g)).toEqual(["k = 0.065", "k = 0.02", "k = 0.15", "k = 0.4"]);
  expect(chart).toMatch(/Your setting \(9: 1[23]\.?\d?%\)/);
});

test("the last people cost more to reach, and the coverage that is achievable can be capped", async ({
  explorer,
  page,
}) => {
  const coverage = async () => {
    await explorer.done();
    return Number((await explorer.finding.innerText()).match(/(\d+)% coverage/)[1]);
  };
  await explorer.openScenario(small, "#view=goal");
  await expect(page.getByText("cost no more to reach than the first")).toBeVisible();
  const atFlatCost = await coverage();
  await explorer.type("Cost of the hardest to reach", 10);
  await expect(page.getByText("We assume that above 65% coverage")).toBeVisible();
  expect(await coverage()).toBeLessThan(atFlatCost);
  await explorer.type("Highest coverage you can reach", 62);
  expect(await coverage()).toBeLessThanOrEqual(62);
  expect((await explorer.table()).map((row) => row[0])).toEqual(["62%", "60%", "55%", "50%"]);
  await page.goto(`${explorer.site.url}#view=goal`);
  await expect(explorer.box("Cost of the hardest to reach")).toHaveValue("5");
});

test("a plan found from the strategy with nets keeps its promise once it is added", async ({
  explorer,
  page,
}) => {
  for (const baseline of [undefined, 10]) {
    await explorer.openSmall();
    if (baseline) await explorer.slide("Baseline", baseline);
    await explorer.click("Strategy D: Yearly 65% + nets");
    await explorer.click("Find the cheapest plan");
    await explorer.type("Under 1% from", 2040);
    await explorer.done();
    const promised = Number(
      (await page.locator(".plans li").first().innerText()).match(/succeeded in >?(\d+)%/)[1],
    );
    await page.getByRole("button", { name: "Add to comparison" }).first().click();
    await explorer.click("Compare");
    const shown = (await explorer.chances())[4];
    await expect(explorer.box("Under 1% from")).toHaveValue("2040");
    // Three standard errors of a difference between 40 and 80 communities, at a chance of 95%.
    expect([shown >= 90, Math.abs(shown - promised) <= 13], `${shown}, promised ${promised}`).toEqual([
      true,
      true,
    ]);
  }
});

test("after one round is edited, the map is of whole plans, with every number of rounds", async ({
  explorer,
  page,
}) => {
  await explorer.openSmall();
  await explorer.expand("More about this strategy", "Round by round");
  await explorer.type("Share treated in round 1 of 2030", 40);
  await explorer.type("Under 1% from", 2039);
  await explorer.click("Find the cheapest plan");
  await explorer.done();
  await page.getByRole("button", { name: /^7 rounds and 80% coverage/ }).click();
  await explorer.click("Compare");
  await explorer.done();
  expect(await explorer.row(4)).toMatchObject({ rounds: 7, treatments: 7 * 200_000 });
});

// The check against other models, which the page makes when it is asked to.

import { readFile } from "node:fs/promises";
import { exported } from "./support/downloads";
import { expect, firstNumber, test } from "./support/explorer";

const yearly = (name: string, coverage: number, more = {}) => ({ name, mda: [{ coverage, ...more }] });

test("once asked, the page says when another model would choose differently", async ({ explorer, page }) => {
  // EPIFIL never ends infection, so it favours lasting nets over a short, strong course of drugs.
  const nets = { ...yearly("Nets", 0.6, { rounds: 2 }), nets: [{ coverage: 0.8 }] };
  await explorer.openScenario({ replicates: 60, strategies: [yearly("Drugs", 0.9), nets] });
  const check = page.locator(".headline .ranking-check");
  await expect(explorer.finding).toContainText("“Drugs” does best");
  await check.locator("summary").click();
  await expect(check).toHaveAttribute("data-state", "done", { timeout: 90_000 });
  await expect(check.locator("summary")).toHaveText(/EPIFIL.* would put a different plan first/);
  await expect(check).toContainText("EPIFIL: It prefers “Nets” to “Drugs”.");
  await expect(check).toContainText("TRANSFIL with its field biology: ");
  expect(await readFile(await exported(explorer, "Chart as SVG"), "utf8")).toContain(
    "a different plan first",
  );

  await explorer.click("Strategy B: Nets");
  await explorer.slider("LLIN").fill("0");
  await expect(check).not.toContainText("different plan");
  await expect(check.locator("summary")).toHaveText("No other model reverses this order.", {
    timeout: 90_000,
  });
});

test("nothing is checked unasked, and a closed line forgets its verdict when the scenario changes", async ({
  explorer,
  page,
}) => {
  await explorer.openScenario({ replicates: 20, strategies: [yearly("Low", 0.5), yearly("High", 0.9)] });
  const [check, workers] = [page.locator(".ranking-check"), page.workers()];
  const expectUnchecked = async () => {
    await page.waitForTimeout(2500);
    await expect(check).toHaveAttribute("data-state", "idle");
    await expect(check.locator("summary")).toHaveText("Check this against other models");
    expect(page.workers()).toEqual(workers);
  };
  await expectUnchecked();
  await check.locator("summary").click();
  await expect(check.locator("summary")).toHaveText(/Checking against other models/);
  await check.locator("summary").click();
  await expect(check).toHaveAttribute("data-state", "done", { timeout: 90_000 });
  await explorer.slide("Coverage", 60);
  await expectUnchecked();
});

test("a check that cannot be downloaded says so, and is no error", async ({ explorer, page }) => {
  await page.route("**/analysis.wasm", (route) => route.abort());
  await explorer.openSmall();
  await page.locator(".ranking-check summary").click();
  await expect(page.locator(".ranking-check")).toContainText("could not be checked");
  await explorer.slide("Coverage", 70);
});

test("Compare and Models give one verdict on the Culex example", async ({ explorer, page }) => {
  test.slow();
  await explorer.open("?scenario=scenarios/culex-10.json");
  const check = page.locator(".ranking-check");
  await check.locator("summary").click();
  await expect(check).toHaveAttribute("data-state", "done", { timeout: 180_000 });
  const [headline, verdict] = [
    await explorer.finding.innerText(),
    await check.locator("summary").innerText(),
  ];
  const chances = await explorer.chances();
  await explorer.openModels();
  await explorer.exhibited();
  await expect(explorer.finding).toHaveText(`${headline} ${verdict}`);
  expect((await explorer.table()).map((row) => firstNumber(row[1]))).toEqual(chances);
});

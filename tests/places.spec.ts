// The four places, the ways between them, and what each opens with.

import { expectNothingCutOff, expectNoViolation } from "./support/checks";
import { expect, test } from "./support/explorer";

test("Back and Forward move between views, and lose no work", async ({ explorer, page }) => {
  const place = page.locator("nav [aria-current]");
  await explorer.openSmall();
  await expect(page.locator("nav button")).toHaveText(["Compare", "District", "Country", "Learn"]);
  await explorer.click("District");
  await explorer.click("Learn");
  await page.getByRole("contentinfo").getByRole("button", { name: "Manual" }).click();
  await explorer.choose("Page of the manual", "country");
  await expect(page.getByRole("heading", { name: "A whole country" })).toBeVisible();
  await explorer.click("Compare");
  await explorer.slide("Coverage", 72);
  await explorer.slide("Coverage", 73);
  for (const heading of [
    "A whole country",
    "Trainer's guide",
    "A course in two half-hour sessions",
    "Or start from a situation",
  ]) {
    await page.goBack();
    await expect(page.getByRole("heading", { name: heading })).toBeVisible();
  }
  await page.goBack();
  await expect(explorer.box("Coverage")).toHaveValue("73");
  await page.reload();
  await expect(explorer.box("Coverage")).toHaveValue("73");
  await page.goForward();
  await expect(place).toHaveText("District");
  await page.goBack();
  await expect(explorer.box("Coverage")).toHaveValue("73");
});

test("release 2's addresses open the same views, under their new places", async ({ explorer, page }) => {
  for (const [view, place, content] of [
    ["goal", "Compare", ".heat-map"],
    ["data", "District", ".short-form"],
    ["country", "Country", ".country-invitation"],
    ["models", "Learn", ".presets"],
    ["lessons", "Learn", ".sessions"],
  ]) {
    await page.goto(`${explorer.site.url}#view=${view}`);
    await expect(page.locator(content)).toBeVisible();
    await expect(page.locator("nav [aria-current]")).toHaveText(place);
  }
});

test("an Undo is offered only where its change can be seen", async ({ explorer, page }) => {
  await explorer.openSmall();
  await explorer.click("Remove");
  await expect(page.locator(".message").getByRole("button", { name: "Undo" })).toBeVisible();
  await explorer.click("District");
  await expect(page.getByRole("button", { name: "Undo" })).toHaveCount(0);
  await explorer.click("Compare");
  await explorer.click("Find the cheapest plan");
  await explorer.type("Chance of success wanted", 60);
  await explorer.click("Back to the comparison");
  await explorer.click("Undo");
  await expect(explorer.box("Chance of success wanted")).toHaveValue("90");
});

test("each situation opens with its answer, and a district is not kept twice", async ({ explorer, page }) => {
  test.slow();
  await explorer.openSmall();
  for (const [situation, answer] of [
    ["switching-to-ida", "with IDA"],
    ["year-missed", "No year missed"],
    ["after-last-tas", "Surveillance comes next"],
    ["pacific-island", "The EMS of"],
    ["after-last-tas", "Surveillance comes next"],
  ]) {
    await explorer.choose("Examples", situation);
    await expect(explorer.finding).toContainText(answer);
    expect(await page.locator(".warning:visible").count()).toBeLessThanOrEqual(2);
  }
  await expect(page.locator("[name=kept] option")).toHaveCount(2);
  await page.setViewportSize({ width: 390, height: 844 });
  await page.evaluate(() => scrollTo(0, 0));
  await expect(explorer.finding).toBeInViewport();
  await expect(page.locator(".short-form")).not.toBeInViewport();
});

test("no place opens blank, and each is accessible and fits a phone", async ({ explorer, page }) => {
  await explorer.openSmall();
  for (const [way, content] of [
    ["District", ".cards li"],
    ["Country", ".country-preview svg"],
    ["Learn", ".lesson-list li"],
    ["Manual", ".manual table"],
  ]) {
    await page.getByRole("button", { name: way, exact: true }).first().click();
    await expect(page.locator(content).first()).toBeVisible();
    for (const width of [390, 1366]) {
      await page.setViewportSize({ width, height: 800 });
      await expectNoViolation(page);
      if (way === "Manual")
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      else await expectNothingCutOff(page);
    }
  }
});

test("no more than two warnings stand by a result, and the others fold away", async ({ explorer, page }) => {
  const warnings = ["bad-fit", "different-places", "drug-unknown", "no-baseline"].map((kind) => ({ kind }));
  await explorer.openScenario({
    replicates: 10,
    co_endemic: "loiasis",
    warnings,
    strategies: [{ mda: [{}] }],
  });
  await expect(page.locator(".warning")).toHaveText([/^Do not use/, /could not follow the surveys/]);
  await explorer.expand("further notes");
  await expect(page.locator(".notes")).toContainText(
    /different districts.*No drug is on record.*before treatment/s,
  );
});

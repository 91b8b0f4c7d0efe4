// A district in a minute.

import { expectNothingCutOff, expectNoViolation } from "./support/checks";
import { expect, firstNumber, test } from "./support/explorer";
import { compareStory, fillForm } from "./support/story";

for (const width of [1366, 390]) {
  test(`one short form ends in a comparison of three plans, ${width} pixels wide`, async ({
    explorer,
    page,
  }) => {
    await page.setViewportSize({ width, height: 844 });
    await explorer.open("#view=data");
    await expect(page.locator("form :is(input, select)")).toHaveCount(14);
    await fillForm(explorer);
    await expect(page.locator("form")).toContainText(
      "23 rounds, from 2002 to 2026, with none in 2011 and 2020",
    );
    await expectNoViolation(page);
    await compareStory(explorer);
    expect(await explorer.names()).toEqual([
      "Yearly 70%",
      "Twice yearly 70%",
      "Yearly 70% + 50% of never-treated",
      "No treatment",
    ]);
    await expect(page.locator(".serious")).toContainText("The latest survey, in 2023, failed");
    await expect(page.locator(".serious")).toBeInViewport();
    await expect(explorer.cautions).toContainText("One survey gives only a prevalence");
    await expectNothingCutOff(page);
    await expectNoViolation(page);

    // After 23 rounds, what is left is in the people whom they missed.
    const [carryOn, twice, reach, stop] = (await explorer.decision()).map((row) => firstNumber(row[1]));
    expect(reach).toBeGreaterThan(Math.max(carryOn, twice));
    expect(stop).toBeLessThanOrEqual(carryOn);
    const { surveys, history, records } = await explorer.saved();
    expect(surveys).toEqual([
      { year: 2000, test: "antigen", prevalence: 0.3 },
      { year: 2023, test: "mf", prevalence: 0.029, examined: 310 },
    ]);
    expect([history.mda.length, records.options.never_treated]).toEqual([23, 1 / 6]);
  });
}

test("an entry that could be misread is refused, with an example, and nothing typed is lost", async ({
  explorer,
  page,
}) => {
  await explorer.open("#view=data");
  await explorer.click("Compare plans");
  await expect(page.locator("form")).toContainText("Give at least one survey");
  await fillForm(explorer, {
    FirstYear: "2000",
    FirstResult: "30",
    TreatedYears: "2002 to 2010 twice",
    Coverage: "0.7",
  });
  await explorer.click("Compare plans");
  await expect(page.locator("form .refusal")).toHaveText([
    /with a % sign/,
    /Write the years like this/,
    /such as 70%/,
  ]);
  await expect(page.locator("[name=FirstResult]")).toBeFocused();
  await expect(page.locator("[name=TreatedYears]")).toHaveValue("2002 to 2010 twice");
  await expectNoViolation(page);
});

// No slider is a dead end, nothing changes in silence, and every step can be undone.

import { expect, test } from "./support/explorer";

for (const name of ["Coverage", "Frequency", "LLIN", "(k)", "V:H", "Baseline"]) {
  test(`eleven even stops along the slider ${name} each give a result`, async ({ explorer }) => {
    test.slow();
    await explorer.openSmall();
    const positions = await explorer.slider(name).evaluate(({ min, max, step }: HTMLInputElement) => {
      const [first, stride] = [Number(min), Number(step || 1)];
      const steps = (Number(max) - first) / stride;
      return Array.from({ length: 11 }, (_, stop) => first + stride * Math.round((steps * stop) / 10));
    });
    for (const position of new Set(positions)) {
      await explorer.slide(name, position);
      await expect(explorer.html).toHaveAttribute("data-replicates", "40");
      await expect(explorer.alert).toHaveCount(0);
      await expect(explorer.finding).toContainText(/under 1% from 2037|dies out/);
    }
  });
}

test("where infection dies out, the headline says so and the slider is marked", async ({
  explorer,
  page,
}) => {
  for (const [box, value, part] of [
    ["Evenness of bites (k)", 0.8, "k"],
    ["Mosquitoes per person (V:H)", 10, "ratio"],
  ] as const) {
    await page.goto("about:blank");
    await explorer.openSmall();
    const isInMark = () =>
      page.locator(`[data-part=${part}]`).evaluate((field) => {
        const slider = field.querySelector<HTMLInputElement>("[type=range]");
        const [track, mark] = [".marked", ".marked span"].map((name) =>
          field.querySelector(name).getBoundingClientRect(),
        );
        const share = (slider.valueAsNumber - Number(slider.min)) / (Number(slider.max) - Number(slider.min));
        return (
          track.left + share * track.width >= mark.left && track.left + share * track.width <= mark.right
        );
      });
    expect(await isInMark()).toBe(false);
    await explorer.type(box, value);
    await expect(explorer.finding).toContainText("Infection dies out by itself here");
    expect([await isInMark(), await explorer.chances()]).toEqual([true, [100, 100, 100, 100]]);
  }
});

test("Undo goes back through every step, and Redo forward again", async ({ explorer, page }) => {
  await explorer.openSmall();
  await explorer.expand("More about the setting", "Past treatment");
  const files = [];
  for (const edit of [
    () => explorer.slide("Coverage", 72),
    () => explorer.type("Years of past treatment", 4),
    () => explorer.type("Share treated in round 1 of 2023", 31),
    () => explorer.type("Years of past treatment", 1),
    () => explorer.type("Years of past treatment", 4),
    () => explorer.type("Under 1% from", 2040),
    () => explorer.openPaperExample("opening"),
  ]) {
    files.push(await explorer.saved());
    await edit();
    await explorer.done();
  }
  const last = await explorer.saved();
  for (const file of files.toReversed()) {
    await explorer.click("Undo");
    expect(await explorer.saved()).toEqual(file);
  }
  await expect(page.getByRole("button", { name: "Undo", exact: true })).toBeDisabled();
  for (const _ of files) await page.keyboard.press("Control+Shift+Z");
  expect(await explorer.saved()).toEqual(last);
});

test("both removals of a double click can be undone", async ({ explorer, page }) => {
  await explorer.openSmall();
  const table = await explorer.decision();
  await page.getByRole("button", { name: "Remove" }).dblclick();
  await expect.poll(() => explorer.names()).toEqual(["Twice yearly 65%", "Yearly 65% + nets"]);
  await explorer.click("Undo");
  await explorer.click("Undo");
  await explorer.done();
  expect(await explorer.decision()).toEqual(table);
});

test("choosing a drug adds no rounds, and a frequency that cannot be kept is refused", async ({
  explorer,
}) => {
  await explorer.openSmall();
  await explorer.type("Frequency", 5);
  await expect(explorer.alert).toContainText("the nearest frequencies are 4 and 6 a year");
  await expect(explorer.box("Frequency")).toHaveValue("1");

  await explorer.choose("Add a strategy", "No treatment");
  await explorer.choose("Drug", "IDA");
  await explorer.done();
  expect([(await explorer.names())[4], (await explorer.row(4)).rounds]).toEqual(["No treatment", 0]);
});

test("automatic names say what differs", async ({ explorer }) => {
  await explorer.openSmall();
  await explorer.click("Copy");
  await explorer.choose("Drug", "IA");
  await explorer.done();
  const names = await explorer.names();
  expect([names[0], names[4]]).toEqual(["Yearly 65% with DA", "Yearly 65% with IA"]);
});

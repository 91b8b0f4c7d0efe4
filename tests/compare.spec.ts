import { commandLine, expect, test } from "./support/explorer";

const SLIDERS = ["Coverage", "Frequency", "LLIN", "(k)", "V:H"];

test("opens comparing four strategies, with every slider on the first screen", async ({ explorer, page }) => {
  await explorer.open();
  await expect(explorer.html).toHaveAttribute("data-replicates", "200");
  expect(await explorer.names()).toEqual([
    "Yearly 65%",
    "Yearly 80%",
    "Twice yearly 65%",
    "Yearly 65% + nets",
  ]);
  await expect(explorer.finding).toContainText("“Yearly 80%” does best");
  const { trajectories } = commandLine("run", "www/scenarios/field.json");
  expect(await explorer.number("Baseline mf prevalence")).toBeCloseTo(
    100 * trajectories[0].points[0].mean,
    1,
  );
  for (const name of [...SLIDERS, "Baseline", "Years"])
    await expect(explorer.slider(name)).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole("slider")).toHaveCount(7);
  await expect(page.getByRole("combobox", { name: "Drug" })).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole("table")).toBeInViewport({ ratio: 1 });
});

test("more coverage raises the chance, and changes only that strategy", async ({ explorer }) => {
  await explorer.openFiveYears();
  const [before, table, picture] = [await explorer.row(0), await explorer.table(), await explorer.picture()];
  await explorer.slide("Coverage", 90);
  expect(before.underAfter).toBeLessThan(25);
  expect((await explorer.row(0)).underAfter).toBeGreaterThan(90);
  expect((await explorer.table()).slice(1)).toEqual(table.slice(1));
  expect((await explorer.names())[0]).toBe("Yearly 90%");
  expect(await explorer.picture()).not.toBe(picture);
  await explorer.slide("Coverage", 100);
  await expect(explorer.finding).toContainText("tie for best");

  await explorer.slide("Coverage", 0);
  expect(await explorer.row(0)).toMatchObject({ underAfter: 0, treatments: 0 });
  expect(await explorer.number("Coverage")).toBe(0);
});

test("a higher frequency doubles the rounds within the same years", async ({ explorer }) => {
  await explorer.openFiveYears();
  await explorer.nudge("Frequency", 1);
  expect(await explorer.row(0)).toEqual(await explorer.row(2));
  expect(await explorer.row(0)).toMatchObject({ rounds: 10, underAfter: 100 });
  expect(await explorer.number("Years of MDA")).toBe(5);
});

test("nets keep infection down after the last round", async ({ explorer }) => {
  await explorer.openFiveYears();
  expect((await explorer.row(0)).underAtEnd).toBeLessThan(60);
  await explorer.slide("LLIN", 65);
  expect((await explorer.row(0)).underAtEnd).toBeGreaterThan(95);
  expect(await explorer.row(0)).toEqual(await explorer.row(3));
});

test("more mosquitoes raise the baseline and lower every chance", async ({ explorer }) => {
  await explorer.openPublished();
  const before = await explorer.row(1);
  await explorer.nudge("V:H", 8);
  expect(await explorer.number("Mosquitoes per person (V:H)")).toBe(16);
  expect(await explorer.number("Baseline mf prevalence")).toBeGreaterThan(16.5);
  expect((await explorer.row(1)).underAfter).toBeLessThan(before.underAfter - 40);
});

test("k keeps whichever of V:H and baseline was set last", async ({ explorer }) => {
  await explorer.openPublished();
  await explorer.nudge("(k)", -5);
  expect(await explorer.number("Evenness of bites (k)")).toBe(0.04);
  expect(await explorer.number("Mosquitoes per person (V:H)")).toBe(9);
  expect(await explorer.number("Baseline mf prevalence")).toBeLessThan(11.5);

  await explorer.slide("Baseline", 15);
  const [ratio, before] = [await explorer.number("Mosquitoes per person (V:H)"), await explorer.row(1)];
  expect(ratio).toBeGreaterThan(20);
  await explorer.nudge("(k)", 11);
  expect(await explorer.number("Baseline mf prevalence")).toBe(15);
  expect(await explorer.number("Mosquitoes per person (V:H)")).toBeLessThan(ratio / 2);
  expect((await explorer.row(1)).underAfter).toBeGreaterThan(before.underAfter + 40);
});

test("years, drug and mosquito each change the answer", async ({ explorer, page }) => {
  await explorer.openPublished();
  const before = await explorer.row(0);
  await explorer.slide("Years", 9);
  expect(await explorer.row(0)).toMatchObject({ rounds: 9, underAfter: 100 });
  await explorer.slide("Years", 5);
  expect(await explorer.row(0)).toEqual(before);
  await explorer.choose("Drug", "IDA");
  await explorer.done();
  expect((await explorer.row(0)).underAfter).toBeGreaterThan(80);
  await page.getByRole("radio", { name: "Culex" }).check();
  await explorer.done();
  expect((await explorer.row(1)).underAfter).toBeLessThan(30);
});

test("strategies are added, copied, renamed and removed", async ({ explorer, page }) => {
  await explorer.openSmall();
  await explorer.choose("Add a strategy", "No treatment");
  await explorer.done();
  expect(await explorer.row(4)).toMatchObject({ underAtEnd: 0, rounds: 0, cost: 0 });

  await explorer.click("Strategy B: Yearly 80%");
  await explorer.click("Copy");
  await explorer.type("Strategy name", "<img src=x onerror=alert(1)>");
  await explorer.done();
  expect((await explorer.names()).slice(4)).toEqual(["No treatment", "<img src=x onerror=alert(1)>"]);
  expect(await explorer.row(5)).toEqual(await explorer.row(1));
  await expect(page.locator("img")).toHaveCount(0);

  await explorer.type("Strategy name", "Yearly 65%");
  await expect(explorer.alert).toContainText("Two strategies are named");

  await explorer.choose("Add a strategy", "New MDA strategy");
  await explorer.click("Copy");
  await explorer.click("Copy");
  await expect(explorer.alert).toContainText("At most 8 strategies");
  for (let left = 8; left > 0; left--) await explorer.click("Remove");
  await expect(explorer.alert).toContainText("At least one strategy");
  expect(await explorer.names()).toEqual(["Yearly 65% for 10 years"]);
});

test("the paper's strategies are compared at its three baselines", async ({ explorer, page }) => {
  await explorer.open();
  // The check table's chances for yearly rounds at 65% and 80%, which allow 12 points.
  for (const [baseline, yearly65, yearly80] of [
    [5, 95, 100],
    [10, 57, 96],
    [15, 3, 28],
  ]) {
    await explorer.openPaperExample(`anopheles-${baseline}`);
    await explorer.done();
    expect(await explorer.number("Baseline mf prevalence")).toBe(baseline);
    expect(Math.abs((await explorer.row(0)).underAfter - yearly65)).toBeLessThanOrEqual(12);
    expect(Math.abs((await explorer.row(1)).underAfter - yearly80)).toBeLessThanOrEqual(12);
    expect((await explorer.row(2)).underAfter).toBeGreaterThan(88);
    await expect(page.getByText("cannot sustain itself")).toHaveCount(baseline === 5 ? 1 : 0);
  }
});

test("curves sharpen as replicates arrive, and long work can be stopped", async ({ explorer, page }) => {
  const scenario = {
    version: 1,
    replicates: 10000,
    setting: { population: 4000 },
    strategies: [{ mda: [{}] }],
  };
  explorer.site.files.set("long.json", JSON.stringify(scenario));
  await page.goto(`${explorer.site.url}?scenario=long.json`);
  const drawn = async () => Number(await explorer.html.getAttribute("data-replicates"));
  await expect.poll(drawn).toBeGreaterThan(0);
  const first = await drawn();
  await expect.poll(drawn).toBeGreaterThan(first);
  await expect(explorer.html).toHaveAttribute("data-state", "running");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await explorer.click("Stop");
  await expect(page.getByText("Stopped early")).toBeVisible();
  const atStop = await drawn();
  expect(atStop).toBeLessThan(10000);
  await explorer.click("Continue");
  await expect.poll(drawn).toBeGreaterThan(atStop * 1.3);
});

test("the chart reads out under the pointer and the keyboard cursor, for each measure", async ({
  explorer,
  page,
}) => {
  await explorer.openPublished();
  const [plot, readout] = [page.locator(".plot").first(), page.locator(".readout")];
  await plot.hover();
  await expect(readout).toContainText(/of 203[89]/);
  await plot.press("Home");
  await expect(readout).toContainText(/Start of 2027A1[23]\.?\d?%/);
  await plot.press("ArrowRight");
  await expect(readout).toContainText("Start of 2028");
  await page.getByRole("radio", { name: "Antigen" }).check();
  await expect(page.getByText("Kenya")).toBeVisible();
  await plot.press("Home");
  await expect(readout).toContainText(/Start of 2027A1[5-8]\.?\d?%/);
});

test("the vertical axis holds still during a drag", async ({ explorer, page }) => {
  await explorer.open("?scenario=scenarios/opening.json");
  const axis = () =>
    page
      .locator("canvas")
      .first()
      .evaluate((canvas: HTMLCanvasElement) =>
        canvas.getContext("2d")?.getImageData(0, 0, 36, 200).data.join(),
      );
  const before = await axis();
  const track = await explorer.slider("V:H").boundingBox();
  if (!track) throw new Error("the slider is not on the page");
  await page.mouse.move(track.x + track.width * 0.33, track.y + track.height / 2);
  await page.mouse.down();
  await page.mouse.move(track.x + track.width * 0.55, track.y + track.height / 2, { steps: 10 });
  await explorer.done();
  expect(await axis()).toBe(before);
  await page.mouse.up();
  await expect.poll(axis).not.toBe(before);
});

test("on a phone the chart stays in view while each slider moves", async ({ explorer, page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await explorer.open();
  for (const name of SLIDERS) {
    await explorer.nudge(name, 1);
    await expect(explorer.slider(name)).toBeInViewport();
    await explorer.slider(name).click({ trial: true });
    await expect(page.locator("canvas").first()).toBeInViewport({ ratio: 1 });
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("a biological rate can be changed, and the results say that it was", async ({ explorer, page }) => {
  await explorer.openPublished();
  const before = await explorer.table();
  await page.getByText("More about the setting").click();
  await page.getByText("Biological rates", { exact: true }).click();
  await explorer.type("Death rate of mf", "0.08");
  await explorer.done();
  await expect(explorer.cautions).toContainText("biological rates have been changed");
  expect(await explorer.table()).not.toEqual(before);
  expect((await explorer.saved()).setting.rates.mf_death_rate).toBe(0.08);
});

test("if the More sections cannot be fetched, the page says so and keeps its results", async ({
  explorer,
  page,
}) => {
  await explorer.open();
  const before = await explorer.decision();
  await page.route("**/details.wasm", (route) => route.abort());
  await page.getByText("More about the setting").click();
  await expect(explorer.alert).toContainText("download");
  await page.unroute("**/details.wasm");
  await page.getByText("More about this strategy").click();
  await expect(page.getByText("Larval control").first()).toBeVisible();
  expect(await explorer.decision()).toEqual(before);
});

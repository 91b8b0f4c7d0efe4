// The main chart, read through the picture that Export makes of it, and the pictures of the other views.

import { readFile } from "node:fs/promises";
import { exported } from "./support/downloads";
import { commandLine, type Explorer, expect, test } from "./support/explorer";

async function picture(explorer: Explorer) {
  const svg = await readFile(await exported(explorer, "Chart as SVG"), "utf8");
  return explorer.page.evaluate((text) => {
    const parsed = new DOMParser().parseFromString(text, "image/svg+xml");
    const labels = [...parsed.querySelectorAll("text")].map((label) => ({
      text: label.textContent,
      x: Number(label.getAttribute("x")) / 8,
      y: Number(label.getAttribute("y")) / 8,
    }));
    const bands = [...parsed.querySelectorAll("polygon")].filter((shape) => shape.points.length > 20);
    return {
      labels,
      words: labels.map(({ text }) => text),
      curves: [...parsed.querySelectorAll("polyline")]
        .map(({ points }) => points.length)
        .filter((n) => n > 2),
      bands: bands.map((band) => band.getAttribute("fill")),
    };
  }, svg);
}

const WITH_PAST = {
  start_year: 2005,
  years: 35,
  replicates: 40,
  setting: { vector_host_ratio: 40, k: 0.2 },
  history: { mda: [{ rounds: 20, coverage: 0.5 }] },
  surveys: [
    { year: 2004, test: "mf", prevalence: 0.42 },
    { year: 2021, test: "mf", prevalence: 0.03, examined: 300 },
  ],
  strategies: [{ name: "Go on", mda: [{ start_month: 240 }] }, { name: "Stop" }],
};

test("the chart shows the baseline and the target, with one band and each line named at its end", async ({
  explorer,
}) => {
  await explorer.open();
  const { labels, words, bands, curves } = await picture(explorer);
  const at = (wanted: string) => labels.find(({ text }) => text === wanted);
  expect(words).toEqual(expect.arrayContaining(["1%", "5%", "10%", "20%", "Goal: 2037"]));
  expect(at("0%").y - at("1%").y).toBeGreaterThan((at("0%").y - at("20%").y) / 5);
  // Each line is whole, with one point a year.
  expect(curves).toEqual([21, 21, 21, 21]);
  for (const name of await explorer.names()) expect(at(name).x).toBeGreaterThan(at("2047").x);
  expect(at("Yearly 65%").y).toBeLessThan(at("Twice yearly 65%").y);
  expect(bands).toEqual(["#0072B2"]);
  await explorer.click("Strategy B: Yearly 80%");
  expect((await picture(explorer)).bands).toEqual(["#C05000"]);
});

test("one tick shows the whole past, with every survey", async ({ explorer, page }) => {
  await explorer.openScenario(WITH_PAST);
  const years = (words: string[]) => words.filter((word) => /^20\d\d$/.test(word));
  const [near, drawn] = [await picture(explorer), await explorer.picture()];
  expect([years(near.words)[0], near.words.join(" ").includes("marks your surveys")]).toEqual(["2020", true]);
  expect(near.words).not.toContain("50%");
  await page.getByLabel("Whole past").check();
  const whole = await picture(explorer);
  expect([years(whole.words)[0], whole.words.includes("50%")]).toEqual(["2003", true]);
  expect(await explorer.picture()).not.toBe(drawn);
  await page.reload();
  await expect(page.getByLabel("Whole past")).toBeChecked();
  await page.getByRole("radio", { name: "Antigen" }).check();
  await expect(page.locator(".chart .legend")).toContainText("of another test");
});

test("a tick shows what happens between rounds", async ({ explorer, page }) => {
  await explorer.openSmall();
  await page.getByLabel("Between rounds").check();
  expect(Math.min(...(await picture(explorer)).curves)).toBeGreaterThan(80);
});

test("the headline, the table, the Chance chart, the brief and the CSV give one figure for the goal's year", async ({
  explorer,
  page,
}) => {
  await explorer.open();
  await page.getByRole("radio", { name: "Chance" }).check();
  const plot = page.locator(".plot").first();
  for (const year of [2037, 2041]) {
    await explorer.type("Under 1% from", year);
    const chances = await explorer.chances();
    const estimates = commandLine("run", await explorer.save()).strategies.map(
      ({ success }) => success.estimate,
    );
    expect(chances).toEqual(estimates.map((estimate) => Math.round(100 * estimate)));
    await expect(explorer.finding).toContainText(`from ${year} is ${Math.max(...chances)}%`);
    await plot.press("Home");
    for (let shown = 2027; shown < year; shown++) await plot.press("ArrowRight");
    await expect(page.locator(".readout b")).toHaveText(chances.map((chance) => `${chance}%`));
    const marked = [`Goal: ${year}`, ...chances.map((chance, place) => `${"ABCD"[place]} ${chance}%`)];
    expect((await picture(explorer)).words).toEqual(expect.arrayContaining(marked));
    const [heads, ...rows] = (await readFile(await exported(explorer, "Table as CSV"), "utf8"))
      .split("\r\n")
      .map((line) => line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/));
    const column = (name: string) => rows.slice(0, 4).map((row) => Number(row[heads.indexOf(`"${name}"`)]));
    expect([column("Chance of success"), column("Goal's year")]).toEqual([estimates, Array(4).fill(year)]);
  }
  const headline = await explorer.finding.innerText();
  await explorer.click("Export");
  await explorer.click("Printable brief");
  await expect(page.locator(".brief-finding").first()).toHaveText(headline);
  await expect(page.locator(".brief svg")).toContainText("Goal: 2041");
});

test("each other view exports its own finding, figures and tables", async ({ explorer, page }) => {
  const expectOwn = async (figure: string, table: string) => {
    const [finding, [[firstCell]]] = [await explorer.finding.first().innerText(), await explorer.table()];
    const { words } = await picture(explorer);
    expect([words.join(" ").includes(finding), words.includes(figure)]).toEqual([true, true]);
    const csv = await readFile(await exported(explorer, "Table as CSV"), "utf8");
    for (const text of [finding, table, firstCell]) expect(csv).toContain(text);
    expect(await readFile(await exported(explorer, "Curves as CSV"), "utf8")).toContain(figure);
    await explorer.click("Export");
    await explorer.click("Printable brief");
    await expect(page.locator(".brief-finding").first()).toHaveText(finding);
    await expect(page.locator(".brief article")).toContainText(figure);
    await page.keyboard.press("Escape");
  };
  await explorer.openScenario({ replicates: 20, strategies: [{ mda: [{}] }, {}] }, "#view=goal");
  await expect(explorer.finding).toContainText("cheapest plan");
  await expectOwn("Chance of meeting the goal", "The cheapest plans");
  const copy = await exported(explorer, "One file, for offline use");

  await explorer.openModels();
  await explorer.exhibited();
  await expectOwn("LYMFASIM", "Chance of being under 1% from 2035 on");

  await explorer.click("District");
  await explorer.click("Export");
  await explorer.click("Chart as PNG");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("nothing to export yet");
  await page.keyboard.press("Escape");
  await explorer.choose("Try published surveys", "kirare");
  await explorer.exhibited();
  await expectOwn("People with antigen, the sign of adult worms", "Will the next survey pass?");

  await page.goto(`file://${copy}`);
  await expect(explorer.finding).toContainText("cheapest plan");
});

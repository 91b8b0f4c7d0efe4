// What is taken to a meeting.

import { readFile } from "node:fs/promises";
import { expectNoViolation, printedPages } from "./support/checks";
import { exported } from "./support/downloads";
import { commandLine, expect, test } from "./support/explorer";

const everyField = JSON.parse(await readFile("crates/core/tests/model/version-1.json", "utf8"));

test("the chart exports as SVG and PNG, with its lines named", async ({ explorer, page }) => {
  await explorer.open("#points=all");
  await explorer.type("Strategy name", "<b>&amp;</b>");
  const [svg, png] = [
    await exported(explorer, "Chart as SVG"),
    await readFile(await exported(explorer, "Chart as PNG")),
  ];
  const drawn = await page.evaluate(
    (text) => {
      const parsed = new DOMParser().parseFromString(text, "image/svg+xml");
      const curves = [...parsed.querySelectorAll("polyline")].filter((line) => line.points.length > 50);
      return {
        words: [...parsed.querySelectorAll("text")].map((label) => label.textContent),
        curves: curves.length,
      };
    },
    await readFile(svg, "utf8"),
  );
  expect(drawn.curves).toBe(4);
  const sentences = drawn.words.join(" ");
  for (const part of [
    await explorer.finding.innerText(),
    "Anopheles mosquitoes",
    "before any treatment",
    "Not checked against other models",
    "Source: LF Explorer",
  ]) {
    expect(sentences).toContain(part);
  }
  expect(drawn.words).toEqual(
    expect.arrayContaining(["<b>&amp;</b>", "Yearly 65% + nets", "1% target", "2047"]),
  );

  // The lines' names are on the right, and hold strategy C's green.
  const legendHasGreen = await page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      return new Uint32Array(
        context.getImageData(image.width - 350, 0, 350, image.height).data.buffer,
      ).includes(0xff5c7f00);
    },
    [...png],
  );
  expect([png.readUInt32BE(16), legendHasGreen]).toEqual([1800, true]);
});

test("a chart from EPIFIL names its model and no band, and Models exports its own charts", async ({
  explorer,
}) => {
  await explorer.openScenario({ model: "epifil", epifil: { monthly_biting_rate: 5760 }, strategies: [{}] });
  const chart = await readFile(await exported(explorer, "Chart as SVG"), "utf8");
  expect([chart.includes("EPIFIL"), chart.includes("Band")]).toEqual([true, false]);
  await explorer.openModels();
  await explorer.click("What malaria nets do for LF");
  await explorer.exhibited();
  expect(await readFile(await exported(explorer, "Chart as SVG"), "utf8")).toMatch(/malaria/i);
});

test("CSV holds the command line's numbers, and keeps a formula as text", async ({ explorer }) => {
  await explorer.openPublished();
  await explorer.type("Strategy name", '=1+1,"x"');
  const native = commandLine("run", await explorer.save());
  const lines = async (item: string) =>
    (await readFile(await exported(explorer, item), "utf8")).trimEnd().split("\r\n");
  const [curves, table] = [await lines("Curves as CSV"), await lines("Table as CSV")];
  expect(curves).toHaveLength(1 + 4 * 6 * 21);
  expect(curves[6].startsWith('"\'=1+1,""x""",2032,')).toBe(true);
  expect(
    Number(
      curves[6]
        .replace(/,"share.*/, "")
        .split(",")
        .at(-4),
    ),
  ).toBeCloseTo(native.trajectories[0].points[5].mean, 6);
  expect(table[2].split(",").slice(0, 2)).toEqual([
    '"Yearly 80%"',
    String(native.strategies[1].under_after_last_round.estimate),
  ]);

  await explorer.choose("Language", "fr");
  const french = await readFile(
    await exported(explorer, "Courbes CSV", { open: "Exporter", close: "Fermer" }),
    "utf8",
  );
  expect(french).toMatch(/^\ufeff"[^"]+";.*\r\n.*;2027;"[^"]+";0,1\d+;/);
});

const eight = {
  ...everyField,
  strategies: Array.from({ length: 8 }, (_, index) => ({
    ...everyField.strategies[index % 2],
    name: `Plan ${index}`,
  })),
};

for (const [name, scenario] of Object.entries({ "every field": everyField, "eight strategies": eight })) {
  test(`the brief for ${name} stands alone, on at most two pages`, async ({ explorer, page }) => {
    await explorer.openScenario(scenario);
    const [finding, table] = [await explorer.finding.innerText(), await explorer.table()];
    await explorer.click("Export");
    await explorer.click("Printable brief");
    const brief = page.locator(".brief article");
    for (const text of [
      finding,
      table[0][6],
      "Mosquito: Culex",
      "Evenness of bites (k): 0.1",
      "Visitors present: 3%",
      "Never treated: 5%",
      "Discount rate: 5%",
      "2 rounds, 12 months apart, from 2019, reaching 60% of everyone",
      "from 2024 until the surveys say stop",
      "From 2027, 0% of people use nets",
      "It kills 90% of mf and 40% of worms",
      "National rules, 2026",
      "TAS cut-off: 18",
      "Each dies independently",
      "Irvine et al. (2015)",
      "seed 9007199254740991",
    ]) {
      await expect(brief).toContainText(text);
    }
    expect((await brief.innerText()).split("#s=")[0]).not.toMatch(/[a-z]_[a-z]/);
    for (const format of ["A4", "Letter"]) {
      expect(await printedPages(page, format)).toBeLessThanOrEqual(2);
    }
    await page.goto((await brief.getByRole("link").getAttribute("href")) ?? "");
    await explorer.done();
    expect(await explorer.table()).toEqual(table);
  });
}

test("a district's brief is one page of under 400 words, from District and from Compare", async ({
  explorer,
  page,
}) => {
  const checkBrief = async (surveys: string) => {
    const finding = await explorer.finding.innerText();
    await explorer.click("Export");
    await explorer.click("Printable brief");
    const front = page.locator(".brief .front");
    for (const part of [
      finding,
      "Why it stands where it does",
      "4.7% of people",
      "What is proposed",
      surveys,
    ]) {
      await expect(front).toContainText(part);
    }
    expect((await front.innerText()).split(/\s+/).length).toBeLessThan(400);
    await expect(page.locator(".brief .overleaf")).toContainText("Sources");
    expect([await printedPages(page), await printedPages(page, "Letter")]).toEqual([2, 2]);
    await expectNoViolation(page);
    await page.keyboard.press("Escape");
    const picture = await readFile(await exported(explorer, "Chart as SVG"), "utf8");
    expect(["Hill district", "12 rounds", "Source: "].filter((part) => !picture.includes(part))).toEqual([]);
  };
  await explorer.openSmall();
  await explorer.choose("Examples", "failed-twice");
  await expect(page.locator(".stage .figures")).toHaveCount(2, { timeout: 180_000 });
  await explorer.exhibited();
  await checkBrief("Surveys that failed");
  await explorer.click("Compare strategies for this district");
  await expect(page.locator(".passing")).toHaveCount(2);
  await explorer.done();
  await expect(page.locator("main .warning:visible")).toHaveCount(2);
  await expect(page.locator(".notes")).toContainText("end too soon");
  expect((await page.locator("main").textContent())?.match(/end too soon/g)).toHaveLength(1);
  await checkBrief("marks surveys of antigen");
});

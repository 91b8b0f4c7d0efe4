// A district of many villages, from its records to a comparison. All places and figures are invented.

import { readFile } from "node:fs/promises";
import {
  commandLine,
  type Explorer,
  expect,
  fileOnDisk,
  firstNumber,
  scenarioFile,
  test,
} from "./support/explorer";

const SURVEYS = `district,site,year,survey,test,age_from,age_to,examined,positive,blood_ul
Tembara,Abala,2004,mapping,antigen,15,,60,33,
Tembara,Bendu,2005,sentinel,mf,5,,500,71,60
Tembara,Bendu,2014,sentinel,mf,5,,420,6,60
Tembara,<b>Dimba</b>,2021,spot-check,antigen,5,,320,21,
Tembara,Lokwe,2021,spot-check,antigen,5,,310,12,
`;
const HISTORY = [
  "year,drug,coverage",
  ...Array.from({ length: 17 }, (_, place) => `${2005 + place},IA,78`),
].join("\n");
const FAILED = "The latest survey, in 2021, failed";
// From July, plans start next year.
const YEAR = new Date().getFullYear() + (new Date().getMonth() >= 6 ? 1 : 0);

async function fit(explorer: Explorer, query = "") {
  const files = [await fileOnDisk("surveys.csv", SURVEYS), await fileOnDisk("history.csv", HISTORY)];
  await explorer.open(`${query}#view=data`);
  await explorer.page.locator(".drop input").setInputFiles(files);
  await explorer.click("Use this");
  await expect(explorer.page.getByRole("dialog")).toContainText("history.csv");
  await explorer.click("Use this");
  await expect(explorer.finding).toContainText("The pre-TAS of 2021 failed, and one more round is owed");
  await explorer.exhibited();
  return [files[0], "--history", files[1], "--vector", "anopheles"];
}

async function compare(explorer: Explorer) {
  await explorer.click("Compare strategies for this district");
  await expect(explorer.page.locator(".passing")).toHaveCount(2);
  await explorer.done();
}

test("the next survey's forecast and the comparison are the command line's", async ({ explorer, page }) => {
  const files = await fit(explorer, "?workers=3");
  await expect(explorer.finding).toContainText(`a pre-TAS for antigen would pass in ${YEAR}`);
  await expect(page.locator(".exhibit figcaption").first()).toHaveText("People with worm larvae (mf)");
  await expect(page.getByText("Where new infections probably come from").first()).toBeVisible();
  const carryingOn = await page.getByText("If the district carries on as now").innerText();
  const shown = await explorer.table();
  expect(shown.map(([where]) => where)).toEqual(["A new site", "A new site", "TAS", "<b>Dimba</b>", "Lokwe"]);
  const planned = [
    "site,survey,year,test,age_from,age_to,examined,blood_ul",
    `,site,${YEAR},mf,6,,300,60`,
    `,site,${YEAR},antigen,6,,300,`,
    `,tas,${YEAR},antigen,6,7,1540,`,
    `<b>Dimba</b>,site,${YEAR},antigen,6,,300,`,
    `Lokwe,site,${YEAR},antigen,6,,300,`,
  ];
  const forecasts = commandLine(
    "forecast",
    ...files,
    "--planned",
    await fileOnDisk("planned.csv", planned.join("\n")),
  );
  expect(shown.map((row) => firstNumber(row[1]))).toEqual(
    forecasts.map(({ chance_of_passing }) => Math.round(100 * chance_of_passing)),
  );

  await compare(explorer);
  const { records, ...scenario } = await explorer.saved();
  expect(records.district.surveys).toHaveLength(5);
  expect(scenario).toEqual(commandLine("fit", ...files, "--plans"));
  expect(await explorer.names()).toEqual([
    "Yearly 78%",
    "Twice yearly 78%",
    "Yearly 78% + 50% of never-treated",
    "No treatment",
  ]);
  const [[, , stop, cost], , , stopping] = await explorer.decision();
  expect(carryingOn).toContain(`around ${firstNumber(stop)}, at a cost of about ${cost}.`);
  expect(stopping[2]).toBe("Not allowed yet");
  const { strategies } = commandLine("run", await scenarioFile(scenario));
  await expect(page.locator(".passing thead th").nth(1)).toHaveText(String(YEAR));
  expect((await explorer.passing()).map((row) => row.slice(1).map(firstNumber))).toEqual(
    strategies.map(({ passing }) => passing.map(({ pre_tas }) => Math.round(100 * pre_tas.mean))),
  );

  // A slider changes the future of one strategy, and nobody's present.
  const before = await explorer.passing();
  await explorer.slide("Coverage", 40);
  const after = await explorer.passing();
  expect([after[0][1], after.slice(1)]).toEqual([before[0][1], before.slice(1)]);
  expect(firstNumber(after[0][6])).toBeLessThan(firstNumber(before[0][6]));
});

test("a fit's warnings reach every view, link, embed and export", async ({ explorer, page }) => {
  await fit(explorer);
  await compare(explorer);
  const serious = page.locator(".headline .serious");
  await expect(serious).toContainText(FAILED);
  await expect(page.locator(".details > .warning").first()).toContainText("nothing from 2022 on");
  await expect(page).toHaveURL(/#s=/);
  const link = new URL(page.url()).hash;

  await explorer.click("Export");
  for (const name of ["Table as CSV", "Curves as CSV", "Chart as SVG"]) {
    const [download] = await Promise.all([page.waitForEvent("download"), explorer.click(name)]);
    // A picture tells of the failure with the district's background.
    const told = name.endsWith("SVG") ? "The pre-TAS of 2021 failed" : FAILED;
    const text = (await readFile(await download.path(), "utf8")).replace(/<\/text><text[^>]*>/g, " ");
    expect(text).toContain(told);
  }
  await explorer.click("Printable brief");
  await expect(page.locator(".brief .front")).toContainText(/The pre-TAS of \d+ failed/);
  await expect(page.locator(".brief .passing")).toHaveCount(2);

  await page.goto("about:blank");
  await explorer.open(`?embed&show=chart&lang=fr${link}`);
  await expect(serious).toContainText("La dernière enquête, en 2021");
  await page.goto(`${explorer.site.url}${link}&view=goal`);
  await expect(serious).toContainText(FAILED);
  await explorer.click("Compare");
  await explorer.nudge("(k)", 1);
  await expect(serious).toContainText(["no longer follow the district's surveys", FAILED]);
});

test("a district that has passed its last TAS is offered no rounds, and no rule that does nothing", async ({
  explorer,
  page,
}) => {
  const passed = `${SURVEYS.split("\n").slice(0, 4).join("\n")}\nTembara,,2025,tas3,antigen,6,7,1600,1,`;
  await explorer.open("#view=data");
  await page
    .locator(".drop input")
    .setInputFiles([await fileOnDisk("surveys.csv", passed), await fileOnDisk("history.csv", HISTORY)]);
  await explorer.click("Use this");
  await expect(page.getByRole("dialog")).toContainText("history.csv");
  await explorer.click("Use this");
  const said = "Tembara: TAS3 passed in 2025, so no more rounds are needed. Surveillance comes next.";
  await expect(explorer.finding).toHaveText(said);
  await compare(explorer);
  await expect(explorer.finding).toHaveText(said);
  expect(await explorer.names()).toEqual(["No treatment"]);
  await explorer.expand("More about the setting", "The survey rules");
  await expect(page.getByLabel("Count every effective round")).toBeVisible();
  await expect(page.getByLabel(/sensitivity|specificity|design effect/i)).toHaveCount(0);
});

test("on a phone, the comparison opens at its warning", async ({ explorer, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await fit(explorer);
  await compare(explorer);
  await expect(page.locator(".headline .serious")).toBeInViewport({ ratio: 1 });
});

test("a reported share never treated, a name and a population reach the plans", async ({
  explorer,
  page,
}) => {
  await fit(explorer);
  for (const [label, text] of Object.entries({
    "Adults never treated": "17",
    Population: "90000",
    "Name of the district": "Haut-Tembara",
  })) {
    await page.getByLabel(label).fill(text);
    await page.getByLabel(label).press("Enter");
    await expect(page.getByRole("progressbar")).toBeAttached();
    await explorer.exhibited();
  }
  await compare(explorer);
  await expect(explorer.finding).toContainText("Haut-Tembara: ");
  await expect(page.locator(".caption-text").first()).toContainText("90,000 people");
  const [carryOn, , outreach] = (await explorer.passing()).map((row) => firstNumber(row[7]));
  expect(outreach).toBeGreaterThan(carryOn);
});

test("a prevalence alone, or no positives, still gets an answer", async ({ explorer, page }) => {
  await explorer.open("#view=data");
  await page
    .locator(".drop input")
    .setInputFiles(await fileOnDisk("a.csv", "year,test,prevalence\n2020,antigen,30%"));
  await explorer.click("Use this");
  await expect(
    page.locator(".exhibit :is(.warning, .note)", { hasText: "only a prevalence" }),
  ).toBeAttached();
  await expect(explorer.finding).toContainText("needs treatment");
  await expect(page.locator(".serious")).toContainText("Is there onchocerciasis or loiasis here?");
  await explorer.choose("Other disease here", "neither");
  await expect(page.locator(".serious")).toHaveCount(0);
  await page
    .locator(".drop input")
    .setInputFiles(await fileOnDisk("b.csv", "year,examined,positive\n2020,300,0"));
  await explorer.click("Replace what I have");
  await expect(page.locator(".exhibit :is(.warning, .note)", { hasText: "only a prevalence" })).toHaveCount(
    0,
  );
  await explorer.exhibited();
  await expect(explorer.finding).toContainText("do not show whether treatment is needed");
});

test("the page opens on the field biology, and a stored scenario keeps the published one and says so", async ({
  explorer,
  page,
}) => {
  const biology = page.getByRole("combobox", { name: "Biology" });
  await explorer.open();
  await expect(biology).toHaveCount(0);
  await explorer.expand("More about the setting", "Model and simulation");
  await expect(biology).toHaveValue("field");
  await explorer.choose("Drug", "IDA");
  await expect(explorer.cautions).toContainText("trials disagree");
  await explorer.choose("Drug", "MoxA");
  await expect(explorer.cautions).toContainText("an assumption");
  await explorer.openPublished();
  await expect(page.locator(".caption-text")).toContainText("published biology");
  expect((await explorer.saved()).setting.biology).toBeUndefined();
});

test("changing who a strategy misses leaves the history as it was", async ({ explorer }) => {
  const later = { mda: [{ start_month: 60 }], adherence: { never_treated: 0.2 } };
  await explorer.openScenario({ replicates: 20, history: { mda: [{}] }, strategies: [later, later] });
  await explorer.expand("More about this strategy", "Reaching the never-treated");
  await explorer.slide("Never-treated people reached", 50);
  await explorer.type("From the year", 2033);
  await explorer.choose("Who it misses", "own");
  await explorer.slide("The same people are missed each time", 0.5);
  const saved = await explorer.saved();
  expect(saved.strategies[0].outreach).toEqual({ start_month: 72, share_reached: 0.5 });
  expect(saved.strategies.map(({ adherence }) => adherence.correlation)).toEqual([0.5, undefined]);
  expect(saved.conditions.adherence).toMatchObject({ scheme: "random", never_treated: 0.2 });
});

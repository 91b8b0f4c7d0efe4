// The view District.

import { readFile } from "node:fs/promises";
import { commandLine, type Explorer, expect, test } from "./support/explorer";
import { file, workbook } from "./support/files";

const SURVEY =
  "year,test,age_from,age_to,examined,positive,blood_ul\n2015,mf,5,14,240,12,60\n2015,mf,15,,310,47,60\n";

async function openData(explorer: Explorer) {
  await explorer.openScenario({ replicates: 10, strategies: [{ name: "Mine" }] }, "#view=data");
  await expect(explorer.finding).toContainText("Where does your district stand");
}

function give({ page }: Explorer, ...files: (string | ReturnType<typeof file>)[]) {
  return page.locator(".drop input").setInputFiles(files as string[]);
}

function holdings({ page }: Explorer) {
  return page.locator(".holdings small");
}

function preview({ page }: Explorer) {
  return page.locator("dialog .exhibit tbody tr");
}

function fitAsOneVillage(explorer: Explorer) {
  return explorer.choose("Fit the records as", "village");
}

test("one village's files are fitted as on the command line, and nothing leaves the machine", async ({
  explorer,
  page,
  context,
}) => {
  const asked: string[] = [];
  context.on("request", (request) =>
    asked.push(`${request.method()} ${request.url().replace(/app-\w+/, "app")}`),
  );
  await openData(explorer);
  await fitAsOneVillage(explorer);
  const [baseline, later, history] = ["baseline", "follow-up", "history"].map(
    (part) => `examples/dokan-tofa-${part}.csv`,
  );
  await give(explorer, baseline, later, history);
  await expect(preview(explorer)).toHaveCount(16);
  await expect(holdings(explorer)).toHaveText(["none yet", "none yet", "none yet"]);
  await explorer.click("Use this");
  await explorer.click("Add to what I have");
  await expect(page.getByRole("dialog")).toContainText("dokan-tofa-history.csv");
  await explorer.click("Use this");
  await expect(holdings(explorer)).toHaveText(["28 rows", "10 rows", "none yet"]);
  await explorer.exhibited();
  await expect(explorer.finding).toContainText("The model can follow these surveys");
  await expect(page.locator("figcaption")).toHaveText([
    "Over time",
    "By age, in 2002",
    "Settings that fit the data",
  ]);
  await expect(page.locator(".exhibit .note", { hasText: "cannot show how evenly" })).toBeAttached();

  await explorer.click("Compare strategies for this district");
  await expect(explorer.cautions).toContainText("50 settings that fit your surveys");
  await explorer.done();
  const { records, ...scenario } = await explorer.saved();
  expect(records.method).toBe("village");
  expect(scenario).toEqual(
    commandLine(
      "fit",
      baseline,
      later,
      "--history",
      history,
      "--vector",
      "anopheles",
      "--plans",
      "--one-village",
    ),
  );
  expect(
    asked.filter(
      (request) => !/^GET .*explorer\/(app\/[\w.-]+|\?scenario=given.json|given.json)$/.test(request),
    ),
  ).toEqual([]);
  expect(asked.join()).not.toContain("workbook");

  // Moving k leaves the fit, says so, and can be undone.
  await explorer.nudge("(k)", -2);
  expect((await explorer.saved()).setting.fitted).toBeUndefined();
  await explorer.click("Undo");
  expect((await explorer.saved()).setting.fitted).toHaveLength(50);
});

test("an example is tested against its later surveys, and a fit can be cancelled", async ({
  explorer,
  page,
}) => {
  await openData(explorer);
  await explorer.choose("Try published surveys", "giza");
  await expect(page.getByRole("progressbar")).toBeAttached();
  await explorer.click("Cancel");
  await expect(page.locator(".stage")).toHaveAttribute("data-state", "cancelled");
  await expect(holdings(explorer).first()).toHaveText("12 rows");
  await explorer.click("Run again");
  await explorer.exhibited();
  await expect(explorer.finding).toContainText("The pre-TAS of year 5 failed");
  await expect(page.locator(".exhibit")).toContainText(/\d+ of 10 fell inside/);
  await fitAsOneVillage(explorer);
  await page.getByLabel("first survey only").check();
  await expect(explorer.finding).toContainText("predicts too much infection");
  await page.getByLabel("first survey only").uncheck();
  await expect(explorer.finding).toContainText("fits these surveys badly", { timeout: 90_000 });
});

test("a French workbook's sheets are read in turn, by a reader fetched only then", async ({
  explorer,
  page,
}) => {
  await openData(explorer);
  const hasReader = () => [...explorer.site.served.keys()].some((name) => name.endsWith("workbook.wasm"));
  expect(hasReader()).toBe(false);
  const surveys = [
    ["Enquête de base"],
    [],
    ["Année", "Tranche d'âge", "Examinés", "Positifs"],
    [2015, "5-9", 200, 4],
    [2015, "60+", 80, 12],
  ];
  await give(
    explorer,
    workbook({
      Notes: [["rien"]],
      Enquêtes: surveys,
      TDM: [
        ["Année", "Médicament", "Couverture"],
        [2016, "ALB+IVM", "69,6 %"],
      ],
    }),
  );
  await expect(preview(explorer)).toHaveText([/2015mf5–920042%/, /2015mf60\+801215%/]);
  expect(hasReader()).toBe(true);
  await explorer.click("Use this");
  await expect(preview(explorer)).toHaveText([/2016IA69.6%/]);
  await explorer.click("Use this");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(holdings(explorer)).toHaveText(["2 rows", "1 row", "none yet"]);
});

test("a wrong cell or column is named and can be corrected, and a failed import changes nothing", async ({
  explorer,
  page,
}) => {
  await openData(explorer);
  await give(explorer, file("a.csv", SURVEY));
  await explorer.click("Use this");
  for (const [content, cause] of [
    ["", "empty"],
    ["PK\u0003\u0004 torn", "damaged"],
    ["\u0000\u0001\u0002\u0003".repeat(9), "not a table"],
  ]) {
    await give(explorer, file("<b>bad</b>.csv", content));
    await expect(page.locator(".notice")).toContainText(
      new RegExp(`<b>bad</b>.csv.*${cause}.*Nothing was changed`),
    );
  }
  await give(
    explorer,
    file("b.csv", Buffer.from("\ufeffyear;seen by us;positive\n2018;300;4OO\n", "utf16le")),
  );
  const dialog = page.getByRole("dialog");
  await expect(dialog.locator(".refusal")).toContainText("No column was found for “Examined”");
  await explorer.choose("Column B holds", "examined");
  await expect(dialog.locator(".refusal")).toContainText("Row 2, column “positive”, has “4OO”");
  await expect(explorer.box("Row 2, column C")).toHaveAttribute("aria-invalid", "true");
  await expect(dialog.getByRole("button", { name: "Use this" })).toBeDisabled();
  await explorer.box("Row 2, column C").fill("4");
  await expect(preview(explorer)).toHaveText([/2018mfAll ages30041.3%/]);
  await dialog.getByRole("button", { name: "Cancel" }).click();
  await expect(holdings(explorer)).toHaveText(["2 rows", "none yet", "none yet"]);
});

test("tables can be dropped, pasted, typed or filled in from a template, saved and undone", async ({
  explorer,
  page,
}) => {
  await openData(explorer);
  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "dropped.csv"));
    document
      .querySelector(".stage")
      ?.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, SURVEY);
  await explorer.click("Use this");

  await explorer.click("Type in: Treatment history");
  for (const [column, text] of Object.entries({ A: "2016", B: "ia", C: "71" }))
    await explorer.box(`Row 2, column ${column}`).fill(text);
  await expect(preview(explorer)).toHaveText([/2016IA71%/]);
  await explorer.click("Use this");

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    explorer.click("Template: Individual mf counts"),
  ]);
  await explorer.expand("Paste or type a table");
  await explorer
    .box("Paste or type a table")
    .fill((await readFile(await download.path(), "utf8")).replaceAll(",", "\t"));
  await explorer.click("Read this table");
  await explorer.click("Use this");
  await expect(holdings(explorer)).toHaveText(["2 rows", "1 row", "3 rows"]);
  await fitAsOneVillage(explorer);
  await explorer.exhibited();
  await explorer.expand("The estimates, and how well they fit");
  await expect(page.locator(".exhibit")).toContainText("Kolmogorov-Smirnov");

  const [saved] = await Promise.all([
    page.waitForEvent("download"),
    explorer.click("Save: Treatment history"),
  ]);
  expect(await readFile(await saved.path(), "utf8")).toBe(
    "year,drug,coverage_percent,net_use_percent\n2016,IA,71,\n",
  );

  await explorer.click("Clear: Surveys");
  await explorer.click("Undo the last change");
  await explorer.click("Compare");
  await explorer.done();
  expect(await explorer.names()).toEqual(["Mine"]);
  await explorer.click("District");
  await expect(holdings(explorer)).toHaveText(["2 rows", "1 row", "3 rows"]);
});

test("an ESPEN file asks for the district and for the rounds before it", async ({ explorer, page }) => {
  const rows = [
    "admin0,admin1,iusName,iuId,year,endemicity,cov,epiCov,cumMda,mdaScheme",
    "Lafia,North,Abala,1,2014,Non-endemic,0,0,0,Not delivered",
    "Lafia,North,Bendu,2,2014,Endemic (under MDA),99,104.5,3,ALB+IVM",
    "Lafia,North,Bendu,2,2015,Not reported,0,0,3,Not delivered",
    "Lafia,North,Bendu,2,2016,Endemic (under MDA),99,70,4,ALB+IVM",
  ];
  await openData(explorer);
  await give(explorer, file("data-LA-LF-iu.csv", rows.join("\n")));
  await explorer.choose("District", "1");
  await expect(page.getByRole("dialog")).toContainText("Abala (North) is listed as non-endemic");
  await explorer.choose("District", "2");
  await page.getByLabel("Their coverage").fill("60");
  await expect(preview(explorer)).toHaveText([
    "2012IA60%",
    "2013IA60%",
    "2014IA104.5%",
    "2015IAUnknown",
    "2016IA70%",
  ]);
  await expect(page.getByRole("dialog")).toContainText("Years with coverage over 100%: 2014");
  await explorer.click("Use this");

  await give(explorer, file("other.csv", "district,year,examined,positive\nAbala,2011,500,60"));
  await explorer.click("Use this");
  await expect(holdings(explorer)).toHaveText(["1 row · Abala", "5 rows · Bendu", "none yet"]);
  await explorer.exhibited();
  await expect(page.locator(".exhibit .warning").first()).toContainText("different places: Abala, Bendu");
});

test("a fit to ESPEN's history says that it assumes bed nets, until a history gives them", async ({
  explorer,
  page,
}) => {
  const warning = page.locator(".exhibit .warning", { hasText: "assumes 50% use from 2013" });
  await openData(explorer);
  await give(
    explorer,
    file("surveys.csv", SURVEY),
    file("iu.csv", "iusName,year,endemicity,epiCov,cumMda,mdaScheme\nBendu,2015,Endemic,70,1,ALB+IVM"),
  );
  await explorer.click("Use this");
  await expect(page.getByRole("dialog")).toContainText("iu.csv");
  await explorer.click("Use this");
  await expect(warning).toBeVisible();
  await give(explorer, file("history.csv", "year,drug,coverage,net_use_percent\n2015,IA,70,20"));
  await explorer.click("Replace what I have");
  await expect(page.getByRole("progressbar")).toBeAttached();
  await explorer.exhibited();
  await expect(warning).toHaveCount(0);
});

test("an ESPEN file with no count of earlier rounds still asks for them", async ({ explorer, page }) => {
  await openData(explorer);
  await give(
    explorer,
    file("iu.csv", "iusName,year,endemicity,epiCov,cumMda,mdaScheme\nBendu,2014,Endemic,70,,ALB+IVM"),
  );
  await page.getByLabel("How many were given").fill("1");
  await expect(preview(explorer)).toHaveText(["2013IAUnknown", "2014IA70%"]);
});

test("faults far down a table come into view one after another", async ({ explorer, page }) => {
  const rows = Array.from(
    { length: 60 },
    (_, row) => `${1960 + row},100,${[40, 50].includes(row) ? "l2" : 12}`,
  );
  await openData(explorer);
  await give(explorer, file("long.csv", ["year,examined,positive", ...rows].join("\n")));
  await explorer.box("Row 42, column C").fill("12");
  await explorer.box("Row 52, column C").fill("12");
  await expect(preview(explorer)).toHaveCount(60);
  await expect(page.getByRole("button", { name: "Use this" })).toBeEnabled();
});

test("a fit to earlier inputs cannot be opened, and a cleared example leaves nothing behind", async ({
  explorer,
  page,
}) => {
  await openData(explorer);
  await explorer.choose("Try published surveys", "giza");
  await explorer.exhibited();
  await page.getByLabel("Fit to the first survey only").check();
  await explorer.click("Cancel");
  await expect(page.locator("[inert] .onward")).toHaveCount(1);
  await explorer.click("Clear: Surveys");
  await expect(holdings(explorer)).toHaveText(["none yet", "none yet", "none yet"]);
  await expect(page.getByLabel("Try published surveys")).toHaveValue("");
});

test("surveys that one village cannot be fitted to, or only by antigen, say so", async ({
  explorer,
  page,
}) => {
  await openData(explorer);
  await fitAsOneVillage(explorer);
  await give(explorer, file("none.csv", "examined,positive\n300,0"));
  await explorer.click("Use this");
  await expect(explorer.alert).toContainText("Nobody was positive");
  await give(explorer, file("antigen.csv", "test,examined,positive\nFTS,300,30"));
  await explorer.click("Replace what I have");
  await explorer.exhibited();
  await expect(page.locator(".exhibit .note", { hasText: "much weaker evidence" })).toBeAttached();
});

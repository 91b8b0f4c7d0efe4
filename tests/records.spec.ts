// Nothing typed is lost. All places and figures are invented.

import { readFile } from "node:fs/promises";
import { expectNoViolation } from "./support/checks";
import { commandLine, Explorer, expect, test } from "./support/explorer";
import { file } from "./support/files";
import { setStorageFull, storedEntries, storedKeys } from "./support/storage";
import { compareStory, fillForm, STORY } from "./support/story";

const SURVEYS =
  "district,year,test,examined,positive\nAbala,2011,mf,500,60\nBendu,2012,mf,400,8\nBendu,2019,mf,300,0";
const HISTORY = "district,year,drug,coverage\nAbala,2012,IA,70\nBendu,2013,IA,80\nBendu,2014,IA,82";

const stored = ({ page }: Explorer) => storedKeys(page);
const holdings = ({ page }: Explorer) => page.locator(".holdings small");

async function name({ page }: Explorer, text: string) {
  await page.getByLabel("Name of the district").fill(text);
  await page.keyboard.press("Enter");
}

test("a form, a pasted table and a half-typed table all survive a crash", async ({
  explorer,
  page,
  context,
}) => {
  await explorer.open("#view=data");
  await fillForm(explorer);
  await explorer.expand("Paste or type a table");
  await page.getByRole("textbox", { name: "Paste or type a table" }).fill("year,examined");
  await page.locator("[name=edit-history]").click();
  await page.getByLabel("Row 2, column A").fill("2015");
  await expect.poll(async () => Object.values(await storedEntries(page)).join()).toContain('"2015"');

  const doomed = await context.newPage();
  await doomed.goto(`${explorer.site.url}#view=data`);
  await expect(doomed.getByLabel("Row 2, column A")).toHaveValue("2015");
  await page.goto("about:blank");
  await doomed.getByLabel("Row 2, column B").fill("IA");
  await expect.poll(async () => Object.values(await storedEntries(doomed)).join()).toContain('1,1,"IA"');
  const crashed = doomed.waitForEvent("crash");
  (await context.newCDPSession(doomed)).send("Page.crash").catch(() => undefined);
  await crashed;

  await explorer.open("#view=data");
  await expect(page.getByLabel("Row 2, column A")).toHaveValue("2015");
  await expect(page.getByLabel("Row 2, column B")).toHaveValue("IA");
  await explorer.click("Use this");
  await expect(holdings(explorer).nth(1)).toHaveText("1 row");
  await expect(page.getByRole("textbox", { name: "Paste or type a table" })).toHaveValue("year,examined");
  await page.reload();
  for (const [entry, text] of Object.entries(STORY))
    await expect(page.locator(`[name=${entry}]`)).toHaveValue(text);
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("records save with their scenario as one file, stay out of links, and can be forgotten", async ({
  explorer,
  page,
  browser,
}) => {
  await explorer.open("#view=data");
  await name(explorer, "Tembara");
  await compareStory(explorer);
  await explorer.slide("Coverage", 60);
  await page.reload();
  await explorer.done();
  const [path, table, link] = [await explorer.save(), await explorer.decision(), page.url()];
  const saved = JSON.parse(await readFile(path, "utf8"));
  expect([saved.version, saved.records.version, saved.strategies[0].name]).toEqual([1, 1, "Yearly 60%"]);
  expect(commandLine("run", path).strategies).toHaveLength(4);

  const other = new Explorer(await browser.newPage(), explorer.site);
  await other.page.goto(link);
  await other.done();
  expect([(await other.saved()).records, await stored(other)]).toEqual([undefined, []]);
  await other.openFile(JSON.stringify({ ...saved, records: { ...saved.records, version: 2 } }));
  await expect(other.alert).toContainText("newer release");
  await other.openFile(await readFile(path));
  await other.done();
  expect(await other.decision()).toEqual(table);
  await other.click("District");
  await expect(holdings(other)).toHaveText(["2 rows", "25 rows", "none yet"]);
  await expect(other.page.locator("[name=LatestResult]")).toHaveValue("9 of 310");
  await other.exhibited();
  await other.click("Compare strategies for this district");
  await expect.poll(async () => (await other.names())[0]).toBe("Yearly 60%");
  await other.page.close();

  await explorer.click("District");
  await explorer.click("Forget…");
  await expectNoViolation(page);
  await explorer.click("Forget everything");
  await expect(holdings(explorer)).toHaveText(["none yet", "none yet", "none yet"]);
  await expect.poll(() => stored(explorer)).toEqual([]);
  await page.reload();
  await explorer.done();
  expect((await explorer.saved()).surveys).toBeUndefined();
});

test("another district comes from the same files, even after a reload, and both are kept", async ({
  explorer,
  page,
}) => {
  const acceptBoth = async () => {
    await explorer.click("Use this");
    await expect(page.getByRole("dialog")).toContainText("history.csv");
    await explorer.click("Use this");
  };
  await explorer.open("#view=data");
  await page
    .locator(".drop input")
    .setInputFiles([file("surveys.csv", SURVEYS), file("history.csv", HISTORY)]);
  await explorer.choose("District", "Abala");
  await acceptBoth();
  const abala = ["1 row · Abala", "1 row · Abala", "none yet"];
  await expect(holdings(explorer)).toHaveText(abala);

  await page.reload();
  await explorer.choose("Another from your files", "Bendu");
  await acceptBoth();
  await expect(holdings(explorer)).toHaveText(["2 rows · Bendu", "2 rows · Bendu", "none yet"]);
  await explorer.choose("Try published surveys", "giza");
  await expect(page.locator("[name=kept] option")).toHaveText(["Abala", "Bendu", "Giza, Egypt"]);
  await explorer.choose("Districts on this device", "Abala");
  await page.reload();
  await expect(holdings(explorer)).toHaveText(abala);
  await explorer.exhibited();
  await expect(explorer.finding.first()).toContainText("Abala");
  await explorer.click("Forget…");
  await explorer.click("Forget this district");
  await expect(page.locator("[name=kept] option")).toHaveText(["Bendu", "Giza, Egypt"]);
});

test("blocked storage is said, and districts can still be switched, compared and saved", async ({
  explorer,
  page,
}) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "indexedDB", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    }),
  );
  await explorer.open("#view=data");
  await expect(page.locator(".kept")).toContainText("does not let the page keep anything");
  await name(explorer, "First");
  await explorer.click("New");
  await compareStory(explorer);
  await expect(page.locator(".message")).toContainText("Use Save");
  expect((await explorer.saved()).records.district.surveys).toHaveLength(2);
  await explorer.click("District");
  await expect(page.locator("[name=kept] option")).toHaveText(["First", "District 2"]);
});

test("full storage is said until there is room, and an unreadable entry is left alone", async ({
  explorer,
  page,
}) => {
  await explorer.open();
  await page.evaluate(() => localStorage.setItem("lf-explorer:district:0", '{"records":{"version":9}}'));
  await setStorageFull(page, true);
  await explorer.click("District");
  await fillForm(explorer);
  await expect(page.locator(".kept .warning")).toHaveText([
    /storage is full/,
    /One district on this device cannot be read/,
  ]);
  await setStorageFull(page, false);
  await name(explorer, "Tembara");
  await expect(page.locator(".kept .warning")).toHaveText([/One district on this device cannot be read/]);
  await page.reload();
  await expect(page.locator("[name=NeverTreated]")).toHaveValue("1 in 6");
  expect(await stored(explorer)).toContain("district:0");
});

async function paste(explorer: Explorer, text: string) {
  await explorer.page.locator(".drop input").setInputFiles(file("table.csv", text));
}

test("an edited district's comparison keeps the user's plans, follows the records and is saved whole", async ({
  explorer,
  page,
}) => {
  await explorer.open("#view=data");
  await compareStory(explorer);
  await explorer.slide("Coverage", 60);
  await explorer.click("District");
  await explorer.exhibited();
  await name(explorer, "Tembara Nord");
  await page.locator("[name=population]").fill("123456");
  await page.keyboard.press("Enter");
  await explorer.click("Compare");
  const [download] = await Promise.all([page.waitForEvent("download"), explorer.click("Save")]);
  const text = await readFile(await download.path(), "utf8");
  const saved = JSON.parse(text);
  expect([download.suggestedFilename(), saved.district_name, saved.costs.district_population]).toEqual([
    "lf-tembara-nord.json",
    "Tembara Nord",
    123456,
  ]);
  expect([saved.records.district.surveys.length, saved.strategies[0].name]).toEqual([2, "Yearly 60%"]);
  await expect(explorer.finding).toContainText("Tembara Nord");

  await explorer.click("District");
  await explorer.click("Forget…");
  await explorer.click("Forget everything");
  await explorer.click("Compare");
  await expect(explorer.finding).not.toContainText("Tembara");
  await explorer.click("District");
  await page.locator(".drop input").setInputFiles(file("lf-tembara-nord.json", text));
  await expect(explorer.finding).toContainText("Tembara Nord");
});

test("repeats are merged, a future survey is refused, and Clear can be undone after a visit elsewhere", async ({
  explorer,
  page,
}) => {
  const surveys = "district,year,test,examined,positive\nAbala,2011,mf,500,60";
  await explorer.open("#view=data");
  await paste(explorer, surveys);
  await explorer.click("Use this");
  await paste(explorer, surveys);
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /^Add to/ })
    .click();
  await expect(holdings(explorer).first()).toHaveText("1 row · Abala");
  await paste(explorer, surveys.replace("2011", "2092"));
  await expect(page.getByRole("dialog")).toContainText("This year is still to come");
  await page.keyboard.press("Escape");

  await name(explorer, "Abala East");
  await page.locator("[name=clear-surveys]").click();
  await name(explorer, "Abala");
  await explorer.click("New");
  await explorer.choose("Districts on this device", "Abala");
  for (let step = 0; step < 2; step++)
    await page.locator(".records").getByRole("button", { name: /^Undo/ }).click();
  await expect(holdings(explorer).first()).toHaveText("1 row · Abala");
});

test("a survey that another tab adds outlasts an edit that was already open", async ({
  explorer,
  page,
  context,
}) => {
  await explorer.open("#view=data");
  await paste(explorer, "year,test,examined,positive\n2011,mf,500,60");
  await explorer.click("Use this");
  const other = new Explorer(await context.newPage(), explorer.site);
  await other.open("#view=data");
  await page.locator("[name=edit-surveys]").click();
  await paste(other, "year,test,examined,positive\n2019,mf,300,2");
  await other.page
    .getByRole("dialog")
    .getByRole("button", { name: /^Add to/ })
    .click();
  await expect(holdings(explorer).first()).toHaveText("2 rows");
  await explorer.click("Use this");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await page.reload();
  await expect(holdings(explorer).first()).toHaveText("2 rows");
});

test("a cell that was corrected for another district is still corrected when that one is taken", async ({
  explorer,
  page,
}) => {
  await explorer.open("#view=data");
  await paste(explorer, SURVEYS);
  await explorer.choose("District", "Abala");
  await page.getByLabel("Row 3, column E").fill("18");
  await explorer.click("Use this");
  await expect.poll(() => stored(explorer)).toContain("file:surveys");
  await page.reload();
  await explorer.choose("Another from your files", "Bendu");
  await expect(page.getByLabel("Row 3, column E")).toHaveValue("18");
});

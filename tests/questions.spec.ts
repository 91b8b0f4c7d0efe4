// A table that cannot be read as it stands opens the matching of its columns, and never ends the import.

import type { Locator } from "@playwright/test";
import { expectNoViolation } from "./support/checks";
import { type Explorer, expect, test } from "./support/explorer";
import { file, workbook } from "./support/files";

const FILES = "crates/cli/tests/programme-files";

async function give(explorer: Explorer, files) {
  await explorer.page.locator(".drop input").setInputFiles(files);
}

async function openData(explorer: Explorer, files) {
  await explorer.openScenario({ replicates: 10, strategies: [{}] }, "#view=data");
  await give(explorer, files);
  const dialog = explorer.page.getByRole("dialog");
  return { dialog, rows: dialog.locator(".exhibit tbody tr") };
}

function jointReportingForm(year: number, treated: number) {
  const sheets = {
    INTRO: [["Year of reporting data", year]],
    COUNTRY_INFO: [
      ["", "", "Population"],
      ["Province", "District", "Total"],
      ["North", "Morabe", 40000],
      ["North", "Tessuk", 61000],
    ],
    MDA1: [
      ["", "", "Population treated"],
      ["Province", "District", "Total"],
      ["North", "Morabe", treated],
    ],
  };
  return { ...workbook(sheets), name: `${year}.xlsx` };
}

test("a doubtful column and hidden rows are each settled with one choice", async ({ explorer, page }) => {
  const { dialog, rows } = await openData(explorer, [
    `${FILES}/count-headed-n-percent.csv`,
    `${FILES}/filtered-rows.xlsx`,
  ]);
  await expect(dialog).toContainText("the number positive or the percentage positive");
  await expectNoViolation(page);
  await explorer.click("Read it as “Positive”");
  await expect(rows.first()).toContainText("2.9%");
  await explorer.click("Cancel");
  await expect(dialog).toContainText("by hand: 3, 5");
  await explorer.choose("Hidden rows", "leave-out");
  await expect(rows).toHaveCount(2);
});

test("an extract opens at its sheet of figures, and asks for the drug", async ({ explorer }) => {
  const { dialog, rows } = await openData(explorer, `${FILES}/espen-extract.xlsx`);
  await expect(dialog).toContainText("say which it was");
  await explorer.choose("Drug, for every row", "IA");
  await expect(rows).toHaveCount(6);
  await expect(dialog).toContainText("Columns that were not used: ISO2Code; Cov.");
});

test("a coverage of the eligible sets the fit's own option", async ({ explorer, page }) => {
  await openData(explorer, `${FILES}/eligible-coverage.csv`);
  await explorer.click("Use this");
  await expect(page.getByRole("combobox", { name: "Coverage is a share of" })).toHaveValue("eligible");
});

test("several years' Joint Reporting Forms are one history, in District and in Country", async ({
  explorer,
  page,
}) => {
  const forms = [jointReportingForm(2016, 24000), jointReportingForm(2017, 28000)];
  const { rows } = await openData(explorer, forms);
  await page
    .getByRole("dialog")
    .getByRole("combobox", { name: "District" })
    .selectOption({ label: "Morabe (North)" });
  await expect(rows).toHaveText([/2016.*IA.*60%/, /2017.*IA.*70%/]);
  await explorer.click("Use this");
  await explorer.click("Country");
  await page.locator(".country input[type=file]").setInputFiles(forms);
  await explorer.click("Districts");
  await expect(page.locator(".country-ranking tbody tr")).toHaveCount(2);
  await explorer.expand("Files and options");
  await expect(page.locator(".country-files li")).toHaveCount(2);
});

test("Country asks for what its file lacks, and keeps the answer", async ({ explorer, page }) => {
  await explorer.open("#view=country");
  await page.locator(".country input[type=file]").setInputFiles(`${FILES}/espen-third-style.csv`);
  await explorer.choose("Drug, for every row", "DA");
  await explorer.click("Use this");
  await explorer.click("Districts");
  const morabe = page.locator(".country-ranking tr", { hasText: "Morabe" });
  await expect(morabe).toContainText("DA");
  await page.reload();
  await explorer.click("Districts");
  await expect(morabe).toContainText("DA");
});

/** Chooses from a list and moves to a box in one step, so that the table's new reading always comes after both. */
async function chooseAndMoveTo(box: Locator, list: string, option: string, typed?: string) {
  await box.evaluate(
    (input: HTMLInputElement, [list, option, typed]) => {
      const select = document.querySelector<HTMLSelectElement>(`dialog select[name=${list}]`);
      select.value = option;
      select.dispatchEvent(new Event("change", { bubbles: true }));
      input.focus();
      input.select();
      if (typed) document.execCommand("insertText", false, typed);
    },
    [list, option, typed],
  );
}

test("reading a table again moves neither the cursor nor the selection in a cell", async ({
  explorer,
  page,
}) => {
  const table = "district,year,test,examined,positive\nAbala,2011,mf,500,60\nBendu,2012,mf,400,8";
  const { rows } = await openData(explorer, file("table.csv", table));
  const positive = page.getByLabel("Row 2, column E");
  await chooseAndMoveTo(positive, "district", "abala//");
  await expect(rows.first()).toContainText("12%");
  await page.keyboard.type("5");
  await expect(rows.first()).toContainText("1%");
  await page.keyboard.press("Home");
  await page.keyboard.type("1");
  await expect(rows.first()).toContainText("3%");
  await page.keyboard.type("2");
  await expect(rows.first()).toContainText("25%");
  await expect(positive).toHaveValue("125");
});

test("reading a table again keeps an answer that is half typed", async ({ explorer, page }) => {
  const { rows } = await openData(explorer, file("table.csv", "examined,positive\n500,60"));
  const year = page.getByLabel("Year, for every row");
  await chooseAndMoveTo(year, "given-test", "antigen", "20");
  await expect(rows.first()).toContainText(/antigen/i);
  await page.keyboard.type("11\n");
  await expect(rows.first()).toContainText("2011");
});

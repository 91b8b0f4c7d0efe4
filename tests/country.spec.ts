import { readFile } from "node:fs/promises";
import { strFromU8, unzipSync } from "fflate";
import { expectNothingCutOff, expectNoViolation } from "./support/checks";
import { inventedCountry } from "./support/country";
import { commandLine, type Explorer, expect, fileOnDisk, test } from "./support/explorer";
import { file } from "./support/files";

const country = inventedCountry(4);
const surveys = file("surveys.csv", country.surveys);
const history = file("history.csv", country.history);
const boundaries = file("districts.geojson", country.boundaries.replace("District 0003", "<b>Elsewhere</b>"));

async function choose(explorer: Explorer, ...files: ReturnType<typeof file>[]) {
  await explorer.page.locator(".country input[type=file]").setInputFiles(files);
}

async function reaches(explorer: Explorer, state: string) {
  await expect(explorer.page.locator(".country")).toHaveAttribute("data-state", state, { timeout: 90_000 });
}

async function download(explorer: Explorer, button: string) {
  const [saved] = await Promise.all([explorer.page.waitForEvent("download"), explorer.click(button)]);
  return readFile(await saved.path());
}

function sheetNumbers(workbook: Buffer, sheet: number) {
  const xml = strFromU8(unzipSync(workbook)[`xl/worksheets/sheet${sheet}.xml`]);
  return [...xml.matchAll(/<c r="\w+" s="\d+"><v>([^<]+)<\/v>/g)].map((match) => Number(match[1]));
}

test("a country goes from its files to a map, an order and a budget, with the command line's numbers", async ({
  explorer,
  page,
}) => {
  await explorer.open("#view=country");
  await choose(explorer, history, surveys);
  await expect(page.getByText("Each dot is a surveyed site")).toBeVisible();
  await reaches(explorer, "done");
  await expect(explorer.finding).toContainText("The risk is highest in District 0001");
  await expect(page.locator(".country-ranking tr", { hasText: "District 0004" })).toContainText("Borrowed");

  await explorer.expand("Files and options");
  await choose(explorer, boundaries);
  await expect(page.getByText("match no district (1): <b>Elsewhere</b>.")).toBeVisible();
  await expect(page.locator(".geography [data-district]")).toHaveCount(3);
  await page.getByLabel("Show", { exact: true }).selectOption("stopped");
  await expect(page.locator(".country-ranking tbody tr")).toHaveCount(2);
  await expectNoViolation(page);

  await explorer.click("Budget");
  await page.getByLabel("Budget for").fill("1,500,000");
  await page.keyboard.press("Enter");
  await expect(explorer.finding).toContainText("With US$1,500,000, the best plan");
  await expect(page.getByRole("table", { name: /Tablets to order.*Best for the budget/ })).toContainText(
    "Total",
  );
  await expectNoViolation(page);

  const files = [
    await fileOnDisk("s.csv", country.surveys),
    "--history",
    await fileOnDisk("h.csv", country.history),
  ];
  const native = commandLine("country", ...files, "--vector", "anopheles", "--budget", "1500000");
  const workbook = await download(explorer, "Excel workbook");
  for (const [sheet, table] of ["districts", "plans", "years", "orders", "budget"].entries()) {
    const numbers = native[table]
      .flatMap(Object.values)
      .filter((value: unknown) => typeof value === "number");
    const sorted = (values: number[]) => values.map((value) => value + 0).sort((a, b) => a - b);
    expect(sorted(sheetNumbers(workbook, sheet + 2))).toEqual(sorted(numbers));
  }
  expect(String(await download(explorer, "CSV"))).toContain("The latest survey, in 2024, failed");

  await explorer.click("Printable brief");
  await expect(page.locator(".brief .geography svg").first()).toBeVisible();
  await expect(page.locator(".brief")).toContainText("Tablets to order");
  await explorer.click("Close");

  await page.setViewportSize({ width: 390, height: 800 });
  for (const tab of ["Budget", "Plans and tablets", "Risk"]) {
    await explorer.click(tab);
    await expectNothingCutOff(page);
  }
});

test("a run can be cancelled and continued, and a district corrected and opened in Compare", async ({
  explorer,
  page,
}) => {
  await explorer.open("#view=country");
  await choose(explorer, surveys, history);
  await explorer.click("Cancel");
  await expect(explorer.alert).toContainText("The ranking is not final");
  await expect(page.getByRole("button", { name: "Excel workbook" })).toBeDisabled();
  await explorer.click("Continue");
  await reaches(explorer, "done");

  await explorer.click("1. District 0001");
  const dialog = page.getByRole("dialog");
  await expect(dialog.locator("tbody tr")).toHaveCount(4);
  await dialog.getByLabel("Other disease here").selectOption("loiasis");
  await dialog.getByLabel("In every plan").selectOption("outreach");
  await expect(dialog.locator("tbody tr").first()).toContainText("ALB");
  await expectNoViolation(page);
  await explorer.click("Close");
  await explorer.click("Plans and tablets");
  const order = page
    .getByRole("table", { name: /Tablets to order/ })
    .locator("tr", { hasText: "District 0001" });
  await expect(order).toContainText(/your exception\s*ALB/);
  await expectNoViolation(page);

  await explorer.click("Risk");
  await explorer.click("1. District 0001");
  await explorer.click("Open in Compare");
  await explorer.done();
  await expect(explorer.finding).toContainText("District 0001");
  await expect(page.locator(".warning.serious").first()).toContainText("The latest survey, in 2024, failed");
  expect((await explorer.saved()).co_endemic).toBe("loiasis");

  await page.reload();
  await explorer.click("Country");
  await page.getByRole("button", { name: "District 0001" }).click();
  await expect(dialog.getByLabel("In every plan")).toHaveValue("outreach");
});

test("a history alone gets an honest account, and a bad file changes nothing", async ({ explorer, page }) => {
  await explorer.open("?lang=fr#view=country");
  await choose(explorer, history);
  await reaches(explorer, "done");
  await expect(explorer.finding).toContainText("on ne peut donc rien dire");
  await explorer.choose("Langue", "en");
  await explorer.expand("Files and options");
  await choose(explorer, file("map.zip", "PK\x03\x04 cut short"));
  await expect(explorer.alert).toContainText(
    "map.zip: This zip file or its shapefile is damaged. Nothing was changed.",
  );
  await expect(page.locator(".country-ranking tbody tr")).toHaveCount(4);
  await explorer.click("Plans and tablets");
  await expect(page.getByRole("table", { name: /Tablets to order/ })).toContainText("Ivermectin tablets");
  await explorer.click("Remove history.csv");
  await reaches(explorer, "idle");
  expect(
    await page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes("choices"))),
  ).toEqual([]);
});

test("Compare warns of an unsafe drug, passes it over, and counts the disease that is averted", async ({
  explorer,
  page,
}) => {
  const rounds = (name: string, drug: string) => ({ name, mda: [{ start_month: 12, rounds: 3, drug }] });
  const scenario = {
    replicates: 40,
    history: { mda: [{ rounds: 1, drug: "IA" }] },
    strategies: [rounds("Triple", "IDA"), rounds("Usual", "IA")],
  };
  await explorer.openScenario(scenario);
  await expect(page.locator(".warning.serious")).toContainText("Do not use “Triple”");
  await expect(explorer.finding).not.toContainText("Triple");

  await explorer.expand("Hydrocele and lymphoedema averted");
  const native = commandLine(
    "disease",
    await fileOnDisk("a.json", JSON.stringify({ version: 1, setting: {}, ...scenario })),
  );
  const averted = Number(Math.round(native[0].cases_averted.mean).toPrecision(3)).toLocaleString("en");
  await expect(page.locator(".disease tbody tr").first().locator("td").nth(2)).toContainText(averted);
  await expect(page.locator(".disease")).toContainText("Global Burden of Disease");

  await explorer.expand("More about the setting");
  await page.getByRole("combobox", { name: "Other disease here" }).selectOption("neither");
  await expect(page.locator(".warning.serious")).toHaveCount(0);
  await expect(explorer.finding).toContainText("Triple");
});

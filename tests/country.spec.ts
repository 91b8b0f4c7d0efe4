import { readFile } from "node:fs/promises";
import { strFromU8, strToU8, unzipSync, zlibSync } from "fflate";
import { expectNothingCutOff, expectNoViolation } from "./support/checks";
import { inventedCountry } from "./support/country";
import { commandLine, Explorer, expect, fileOnDisk, test } from "./support/explorer";
import { file } from "./support/files";
import { setStorageFull, storedKeys } from "./support/storage";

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
  return [...xml.matchAll(/<c r="\w+" s="\d+">(?:<f>[^<]*<\/f>)?<v>([^<]+)<\/v>/g)].map((match) =>
    Number(match[1]),
  );
}

function firmRound({ page }: Explorer, name: string) {
  return page.getByRole("table", { name: /^Firm: treatment/ }).locator("tr", { hasText: name });
}

async function openDistrict({ page }: Explorer, name: string) {
  await page.locator(".country").getByRole("button", { name }).first().click();
  await expect(page.getByLabel("Name of the district")).toHaveValue(name);
}

async function enter({ page }: Explorer, label: string, text: string) {
  await page.getByLabel(label).fill(text);
  await page.keyboard.press("Enter");
}

test("a country goes from its files to a work plan, a map and a budget, with the command line's numbers", async ({
  explorer,
  page,
}) => {
  await explorer.open("#view=country");
  await choose(explorer, history, surveys);
  await expect(firmRound(explorer, "District 0001")).toContainText("IA");
  await expect(page.getByText("Each dot is a surveyed site")).toBeVisible();
  await page.getByLabel("Treatment went on as before").check();
  await reaches(explorer, "done");
  await expect(explorer.finding).toContainText("Validation could come in");
  await choose(explorer, boundaries);
  await expect(page.getByText("One boundary matches no district: <b>Elsewhere</b>.")).toBeVisible();
  await expect(page.locator(".geography [data-district] title").first()).toHaveText(
    "District 0001: Failed its survey",
  );
  await explorer.expand("Stock, growth");
  await enter(explorer, "Buffer on the order", "10");
  await expectNoViolation(page);

  await explorer.click("Districts");
  await expect(page.locator(".country-summary")).toContainText("The latest survey failed in");
  await expect(page.locator(".country-ranking tr", { hasText: "District 0004" })).toContainText("borrowed");
  await page.getByLabel("Show", { exact: true }).selectOption("stopped");
  await expect(page.locator(".country-ranking tbody tr")).toHaveCount(2);
  await expectNoViolation(page);
  expect(String(await download(explorer, "CSV"))).toContain("The latest survey, in 2024, failed");

  await explorer.click("Surveillance");
  await enter(explorer, "Adults to test", "2000");
  await expect(page.locator(".country-summary")).toContainText("Test 2,000 adults in 10 villages");
  await explorer.click("Budget");
  await enter(explorer, "Budget for", "1000");
  await expect(page.locator(".country-summary")).toContainText("short of the firm work alone");
  await enter(explorer, "Budget for", "$900,000");
  await explorer.expand("A budget for fifteen years");
  await page.getByLabel("Budget for").nth(1).fill("1,500,000");
  await page.keyboard.press("Enter");
  await expect(page.locator(".country-budget")).toContainText("With US$1,500,000, the best plan");
  await expectNoViolation(page);

  const native = commandLine(
    "country",
    await fileOnDisk("saved.json", String(await download(explorer, "Save the country"))),
  );
  expect(native.plans.map(({ plan }) => plan)).toEqual(expect.arrayContaining(["budget", "funded"]));
  const workbook = await download(explorer, "Excel workbook");
  const tables =
    "districts plans years orders budget work totals request upgrades surveillance choices".split(" ");
  for (const [sheet, table] of tables.filter((table) => native[table].length).entries()) {
    const numbers = native[table]
      .flatMap(Object.values)
      .filter((value: unknown) => typeof value === "number");
    const sorted = (values: number[]) => values.map((value) => value + 0).sort((a, b) => a - b);
    expect(sorted(sheetNumbers(workbook, sheet + 2)), table).toEqual(sorted(numbers));
  }

  await explorer.click("Printable brief");
  await expect(page.locator(".brief .geography svg").first()).toBeVisible();
  await expect(page.locator(".brief .front")).toContainText(
    /Validation.*Each district’s stage.*What \d+ needs.*Tablets to order/s,
  );
  await explorer.click("Close");

  await page.setViewportSize({ width: 390, height: 800 });
  for (const tab of ["Budget", "Surveillance", "Validation", "Districts", "Work plan"]) {
    await explorer.click(tab);
    await expectNothingCutOff(page);
  }
});

test("a run survives a worker's death, can be cancelled, and is not repeated after a reload", async ({
  explorer,
  page,
}) => {
  await explorer.open("#view=country");
  await choose(explorer, surveys, history);
  await explorer.click("Cancel");
  await expect(explorer.alert).toContainText("The ranking is not final");
  expect(String(await download(explorer, "CSV"))).toContain("District 0001");
  const starting = page.waitForEvent("worker");
  await explorer.click("Continue");
  await (await starting).evaluate(
    () =>
      void setTimeout(() => {
        throw new Error("out of memory");
      }),
  );
  await reaches(explorer, "done");
  await expect(page.locator(".country")).toHaveAttribute("data-ranked", "4");
  await expect(page.locator(".country")).not.toContainText("could not be used");

  await explorer.choose("The work plan follows", "twice-where-high");
  const before = await download(explorer, "CSV");
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
      if (message?.Analysis?.Country?.Assess) document.title = "Assessed again";
      post.call(this, message);
    };
  });
  await page.reload();
  await reaches(explorer, "done");
  expect(await download(explorer, "CSV")).toEqual(before);
  await expect(page).not.toHaveTitle("Assessed again");
  await explorer.expand("Files and options");
  await explorer.choose("Mosquito", "culex");
  await expect(page).toHaveTitle("Assessed again");
});

test("after a correction, a district that borrows is assessed again just when what it borrows has changed", async ({
  explorer,
  page,
}) => {
  test.slow();
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    window.assessed = [];
    Worker.prototype.postMessage = function (message) {
      for (const job of message?.Analysis?.Country?.Assess ?? [])
        if (job.precision === "Full") window.assessed.push(Number(job.district.records.name.slice(-4)));
      post.call(this, message);
    };
  });
  const newlyAssessed = async () => {
    await reaches(explorer, "done");
    return page.evaluate(() => window.assessed.splice(0).sort((one, other) => one - other));
  };
  const correct = async (name: string, stage: string) => {
    await openDistrict(explorer, name);
    await explorer.choose("Correct the stage", stage);
    await explorer.click("Back to the country");
    return newlyAssessed();
  };
  const larger = inventedCountry(12);
  await explorer.open("#view=country");
  await choose(explorer, file("surveys.csv", larger.surveys), file("history.csv", larger.history));
  expect(await newlyAssessed()).toHaveLength(12);
  // Districts 4, 8 and 12 have no survey, and borrow from those that still need treatment.
  expect(await correct("District 0001", "treating")).toEqual([1]);
  expect(await correct("District 0002", "failed")).toEqual([2, 4, 8, 12]);
  const corrected = await download(explorer, "CSV");
  await page.reload();
  expect(await newlyAssessed()).toEqual([]);
  expect(await download(explorer, "CSV")).toEqual(corrected);
});

test("a district is one record in both views, and in two tabs", async ({ explorer, page, context }) => {
  // Both tabs assess the country and fit its districts.
  test.slow();
  await explorer.open("#view=country");
  await choose(explorer, surveys, history);
  await openDistrict(explorer, "District 0001");
  const other = new Explorer(await context.newPage(), explorer.site);
  await other.open("#view=country");
  await explorer.choose("Other disease here", "loiasis");
  await explorer.choose("In every plan, this district gets", "outreach");
  await enter(explorer, "People who require treatment", "20000");
  await expect(firmRound(other, "District 0001")).toContainText(/your exception\s*ALB.*of 20,000/);
  await explorer.exhibited();
  await expectNoViolation(page);

  await openDistrict(other, "District 0001");
  await other.choose("A district of your country", "District 0002");
  await expect(other.page.locator(".country-district ul")).toContainText("TAS2");
  await other.click("Back to the country");
  await openDistrict(other, "District 0004");
  await other.choose("Correct the stage", "passed-tas3");
  await expect(other.page.locator(".country-district")).toContainText("Surveillance");
  await other.page.close();
  await page.reload();
  await explorer.choose("Districts on this device", "District 0001");
  await explorer.exhibited();
  await explorer.click("Compare strategies for this district");
  await explorer.done();
  await expect(page.locator(".warning.serious").first()).toContainText("The latest survey, in 2024, failed");
  const saved = await explorer.saved();
  expect([saved.co_endemic, saved.costs.district_population]).toEqual(["loiasis", 20000]);

  await explorer.click("Country");
  await expect(firmRound(explorer, "District 0001")).toContainText("ALB");
  await expect(firmRound(explorer, "District 0004")).toHaveCount(0);
  await openDistrict(explorer, "District 0001");
  await explorer.click("Go back to what the files say");
  await expect(page.getByRole("combobox", { name: "Other disease here" })).toHaveValue("unsaid");
  await setStorageFull(page, true);
  await explorer.choose("Other disease here", "neither");
  await expect(page.locator(".country-district")).toContainText("storage is full or blocked");
});

test("good files stay when a bad one comes with them, and a removed file can be put back", async ({
  explorer,
  page,
}) => {
  await explorer.open("?lang=fr#view=country");
  await choose(explorer, history, file("map.zip", "PK\x03\x04 cut short"));
  await reaches(explorer, "done");
  await expect(explorer.alert).toContainText("map.zip");
  await expect(explorer.finding).toContainText("au plus tôt");
  await explorer.choose("Langue", "en");
  await expect(explorer.finding).toContainText("The earliest year");
  await choose(explorer, file("large.geojson", country.boundaries + " ".repeat(18e6)));
  await expect
    .poll(async () => (await storedKeys(page)).filter((key) => key.startsWith("country:file")))
    .toHaveLength(2);
  await page.reload();
  await expect(page.locator(".geography [data-district]")).toHaveCount(4);
  await expect(page.getByRole("table", { name: /Tablets to order/ })).toContainText("Ivermectin tablets");
  await explorer.expand("Files and options");
  await explorer.click("Remove history.csv");
  await reaches(explorer, "idle");
  await explorer.click("Put them back");
  await expect(firmRound(explorer, "District 0001")).toBeVisible();
});

test("what release 2 kept opens whole", async ({ explorer, page }) => {
  await explorer.open();
  const content = Buffer.from(zlibSync(strToU8(country.history))).toString("base64");
  const choices = {
    version: 1,
    options: { vector: "culex", coverage_of: "total", seed: 1, present_year: 2025 },
    prices: { per_treatment: 0.35, per_pre_tas: 7000, per_tas: 20000 },
    high_risk: 0.4,
    aim: "dalys",
    budget: 1500000,
    co_endemic: { "district0001//": "loiasis" },
    exceptions: { "district0004//": "twice-yearly" },
  };
  const entries = {
    "country-files": JSON.stringify({ version: 1, files: [{ name: "history.csv", content, layouts: [] }] }),
    "country-choices": JSON.stringify(choices),
    "district:001": await readFile("crates/analysis/tests/records-version-1.json", "utf8"),
  };
  await page.evaluate((entries) => {
    for (const [key, text] of Object.entries(entries)) localStorage.setItem(`lf-explorer:${key}`, text);
  }, entries);
  for (let visit = 0; visit < 2; visit++) {
    await explorer.click("Country");
    await expect(firmRound(explorer, "District 0001")).toContainText("ALB");
    await expect(firmRound(explorer, "District 0004")).toContainText(/your exception.*2 rounds/);
    expect(JSON.parse(String(await download(explorer, "Save the country"))).choices).toMatchObject(choices);
    await explorer.click("District");
    await expect(page.getByLabel("Name of the district")).toHaveValue(
      JSON.parse(entries["district:001"]).records.district.name,
    );
    expect(await page.evaluate(() => localStorage.length)).toBe(0);
    await page.reload();
  }
});

test("the invented country is one click away, opens for a colleague, and plans surveillance", async ({
  explorer,
  page,
  browser,
}) => {
  await explorer.open("#view=country");
  await explorer.click("Try an invented country");
  await expect(page.locator(".geography [data-district]")).toHaveCount(25);
  await expect(page.getByText("Every name and figure here is invented")).toBeVisible();
  await explorer.click("Cancel");
  const other = new Explorer(await browser.newPage(), explorer.site);
  await other.open();
  await other.openFile(await download(explorer, "Save the country"));
  await expect(other.page.locator(".country-summary")).toHaveText(
    await page.locator(".country-summary").innerText(),
  );
  await other.page.close();

  await page.locator("[data-district]", { hasText: "Korumi" }).click();
  await explorer.exhibited();
  await explorer.choose("Villages", "12");
  await expect(page.locator(".surveillance")).toContainText("in each of 12 villages");
  await explorer.choose("Result: villages that raised the alarm", "2");
  await expect(page.locator(".surveillance")).toContainText("If 2 of them raised the alarm");
  await explorer.click("Forget…");
  await explorer.click("Forget everything");
  await explorer.click("Country");
  await reaches(explorer, "idle");
  await expect.poll(() => storedKeys(page)).toEqual([]);
});

test("5,000 districts get a work plan, and more are refused", async ({ explorer, page }) => {
  await explorer.open("#view=country");
  await choose(explorer, file("more.csv", inventedCountry(5001).history));
  await expect(explorer.alert).toContainText("up to 5,000 districts", { timeout: 90_000 });
  await choose(explorer, file("history.csv", inventedCountry(5000).history));
  await reaches(explorer, "done");
  await expect(page.locator(".country-summary")).toContainText("districts treat");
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

test("a doubtful name is asked about, any other is matched by hand, and both answers outlast a reload", async ({
  explorer,
  page,
}) => {
  const years = [2020, 2021, 2022, 2023, 2024];
  const rounds = ["Morabe", "Velor"].flatMap((name) =>
    years.map((year) => `${name},North,${year},IA,75,100000`),
  );
  const areas = inventedCountry(2)
    .boundaries.replace("District 0001", "Morabe")
    .replace("District 0002", "Old Town");
  await explorer.open("#view=country");
  await choose(
    explorer,
    file("history.csv", ["district,region,year,drug,coverage,population", ...rounds].join("\n")),
    file(
      "surveys.csv",
      "district,region,year,survey,test,examined,positive\nMorabe,South,2025,sentinel,mf,300,40",
    ),
    file("areas.geojson", areas),
  );
  const drawn = page.locator(".geography [data-district] title");
  await expect(drawn).toHaveCount(1);
  await expect(drawn).not.toContainText("Failed");
  await explorer.expand("Match names (1 to answer)");
  await expectNoViolation(page);
  await explorer.click("Yes: Morabe (North)");
  await expect(drawn).toHaveText("Morabe: Failed its survey");
  await page.getByLabel("Name in a file").selectOption({ label: "Boundary of Old Town" });
  await page.getByLabel("Belongs to").selectOption({ label: "Velor (North)" });
  await expect(drawn).toHaveText([/Morabe: Failed/, /Velor/]);
  await expect
    .poll(async () => (await storedKeys(page)).filter((key) => key.includes("matches")))
    .toHaveLength(2);

  await page.reload();
  await expect(drawn).toHaveText([/Morabe: Failed/, /Velor/]);
  await explorer.expand("Match names");
  await explorer.click("Undo the match of Surveys of Morabe (South)");
  await expect(page.getByText("Match names (1 to answer)")).toBeVisible();
  await expect(drawn.first()).not.toContainText("Failed");
});

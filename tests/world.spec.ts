// Five districts beyond the model's first home, each from the short form on a phone. All figures are invented.

import { expectNothingCutOff, expectNoViolation } from "./support/checks";
import { type Explorer, expect, firstNumber, test } from "./support/explorer";

test.use({ viewport: { width: 390, height: 844 } });

interface Story {
  entries: Record<string, string>;
  /** The year, the kind and the result of each. */
  surveys: [string, string, string][];
}

async function tell(explorer: Explorer, { entries, surveys }: Story) {
  const { page } = explorer;
  const enter = async (name: string, text: string) => {
    const control = page.locator(`form [name=${name}]`);
    if (await control.evaluate((element) => element.matches("select"))) await control.selectOption(text);
    else await control.fill(text);
  };
  await explorer.open("#view=data");
  for (const [name, text] of Object.entries(entries)) await enter(name, text);
  for (const [number, survey] of surveys.entries()) {
    if (number > 1) await explorer.click("Add a survey");
    const row = ["First", "Latest"][number] ?? `Survey${number}`;
    for (const [place, part] of ["Year", "Test", "Result"].entries()) await enter(row + part, survey[place]);
  }
  await expectNothingCutOff(page);
  await expectNoViolation(page);
  await page.locator("form [type=submit]").click();
  await expect(page.locator(".decision")).toBeVisible({ timeout: 90_000 });
  await expect(page.locator(".passing").first()).toBeVisible({ timeout: 90_000 });
  await explorer.done();
  await expectNothingCutOff(page);
  return { first: page.locator(".serious").first(), titles: page.locator(".passing h2") };
}

test("coastal Kenya, after two rounds of IDA, is judged by surveys of adults", async ({ explorer, page }) => {
  const { first, titles } = await tell(explorer, {
    entries: {
      TreatedYears: "2003 DA, 2005 DA, 2008 DA, 2011 DA, 2016-2023 DA, 2025-2026 IDA",
      Coverage: "80%",
    },
    surveys: [
      ["2002", "mf", "12%"],
      ["2024", "antigen", "13 of 300"],
    ],
  });
  await expect(first).toContainText("no testing on IDA");
  await expect(titles).toHaveText(["Chance of passing the EMS", "Chance of passing the IDA impact survey"]);
  await expect(page.locator(".passing").first()).toContainText("3 villages, 300 adults in each");
  expect((await explorer.names())[0]).toBe("Yearly 80%");
  // Antigen at 4% goes with little mf, and two rounds of IDA have followed, so an impact survey is likely to pass.
  expect(
    firstNumber(await page.locator(".passing").last().locator("tbody td").first().innerText()),
  ).toBeGreaterThan(50);
});

test("an Indian block that passed its impact survey is told to stop, and which survey is next", async ({
  explorer,
  page,
}) => {
  await tell(explorer, {
    entries: {
      Vector: "culex",
      TreatedYears: "2004-2018 DA, 2019-2025 IDA",
      Coverage: "70%",
      Population: "240000",
    },
    surveys: [
      ["2003", "mf", "45 of 500"],
      ["2026", "iis1", "9 of 3150"],
      ["2018", "tas1", "48 of 1600"],
      ["2025", "ems", "1 of 300"],
    ],
  });
  await expect(explorer.finding).toContainText(
    "IIS1 passed in 2026, so no more rounds are needed. IIS2 is due from 2028.",
  );
  expect(await explorer.names()).toEqual(["No treatment"]);
  await expect(page.locator(".passing").last()).toContainText("at most 31 with mf of 3,150 adults");
  await page.goto(`${explorer.site.url}#view=data`);
  await page.reload();
  await expect(page.locator("form [name=Survey3Result]")).toHaveValue("1 of 300");
  await expect(page.locator("form [name=Survey2Test]")).toHaveValue("tas1");
});

test("Samoa, with Aedes and decades of campaigns, is not told that it can stop", async ({
  explorer,
  page,
}) => {
  const { first } = await tell(explorer, {
    entries: {
      Vector: "aedes",
      TreatedYears:
        "1982-1983 DEC, 1993-1995 DEC, 1996-1997 DEC+IVM, 1999-2003 DA, 2008 DA, 2011 DA, 2018 IDA, 2023 IDA",
      Coverage: "80%",
      Population: "200000",
    },
    surveys: [
      ["1979", "pooled-mf", "300 of 8000"],
      ["2025", "pooled-mf", "50 of 2500"],
      ["2017", "tas1", "60 of 3000"],
    ],
  });
  await expect(first).toContainText("no testing on Aedes");
  await expect(page.locator(".serious", { hasText: "The latest survey, in 2025, failed" })).toBeVisible();
  // With 2% mf overall and no round since, the next survey is likely to fail too.
  expect(firstNumber((await explorer.passing())[0][1])).toBeLessThan(50);
  expect((await explorer.decision()).at(-1)?.[2]).toBe("Not allowed yet");
});

test("a Brugia district is called an extrapolation, and is given no chance for its antibody TAS", async ({
  explorer,
  page,
}) => {
  const { first } = await tell(explorer, {
    entries: { Parasite: "brugia", TreatedYears: "2016-2020 DA, 2023-2024 DA", Coverage: "75%" },
    surveys: [
      ["2015", "mf", "40 of 500"],
      ["2022", "antibody-tas1", "41 of 1550"],
      ["2021", "mf", "2 of 300"],
    ],
  });
  await expect(first).toContainText(/Brugia.*extrapolation/);
  await expect(page.locator(".serious", { hasText: "The latest TAS, in 2022, failed" })).toBeVisible();
  await expect(page.getByRole("radio", { name: "Antigen" })).toHaveCount(0);
  expect((await explorer.decision())[0][2]).toMatch(/or later.*when its antibody TAS passes/s);
  await expect(page.locator(".passing").last().locator("tbody bdi")).toHaveText(["Yearly 75% with IDA"]);
});

test("a district with onchocerciasis and loiasis plans with IA, and is told to take precautions", async ({
  explorer,
  page,
}) => {
  const { first, titles } = await tell(explorer, {
    entries: { TreatedYears: "2018-2026", Drug: "IA", Coverage: "70%", CoEndemic: "both" },
    surveys: [
      ["2017", "antigen", "20%"],
      ["2026", "mf", "6 of 300"],
    ],
  });
  await expect(first).toContainText("WHO allows IA only with special precautions");
  await expect(titles).toHaveText(["Chance of passing the pre-TAS", "Chance of passing the TAS"]);
  await expect(page.getByText("Do not use")).toHaveCount(0);
  const { strategies } = await explorer.saved();
  expect(new Set(strategies.flatMap(({ mda }) => (mda ?? []).map(({ drug }) => drug)))).toEqual(
    new Set(["IA"]),
  );
});

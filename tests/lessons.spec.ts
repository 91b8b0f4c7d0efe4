import { expectNothingCutOff, expectNoViolation, printedPages } from "./support/checks";
import { type Explorer, expect, firstNumber, test } from "./support/explorer";
import { lessonInManual, openLessonFile } from "./support/lessons";

async function predict({ page }: Explorer) {
  await page.locator(".choice").first().click();
}

/** The explanation, once it is there for the present inputs. */
async function explanation(explorer: Explorer) {
  await explorer.done();
  return explorer.page.locator(".explanation").innerText();
}

// Each lesson's claims must hold at both ends of the range that it asks for.
const LESSONS = [
  {
    name: "nets",
    slider: "LLIN",
    box: "Bed net (LLIN) use",
    ends: [50, 65],
    quotes: "underAfter",
    claims: (a, b) =>
      a.underAfter > b.underAfter && a.underAtEnd - b.underAtEnd > a.underAfter - b.underAfter,
  },
  {
    name: "uneven-bites",
    slider: "(k)",
    box: "Evenness of bites (k)",
    ends: [0.2, 0.3],
    quotes: "success",
    claims: (a, _, start) => a.success > start + 20,
  },
  {
    name: "always-missed",
    slider: "same people",
    box: "The same people are missed each time",
    ends: [0.28, 0.54],
    quotes: "success",
    claims: (a, b) => a.success < b.success - 8,
  },
  {
    name: "stopping-too-soon",
    slider: "Years",
    box: "Years of MDA",
    ends: [6],
    quotes: "success",
    claims: (a, b) => a.underAfter > 50 && a.resurgence > 5 && a.success < b.success - 20,
  },
];

for (const { name, slider, box, ends, quotes, claims } of LESSONS) {
  test(`the lesson ${name} goes from prediction to an explanation that the run bears out`, async ({
    explorer,
    page,
  }) => {
    await page.goto(`${explorer.site.url}?lesson=${name}`);
    await expect(explorer.slider(slider)).toBeDisabled();
    await expect(page.getByRole("slider")).toHaveCount(1);
    await predict(explorer);
    await expect(explorer.slider(slider)).toBeEnabled();
    await expect(page.locator(".explanation")).toHaveCount(0);
    const [start] = await explorer.chances();
    for (const end of ends) {
      await explorer.type(box, end);
      const text = await explanation(explorer);
      const chances = await explorer.chances();
      const outcomes = async (place: number) => ({ ...(await explorer.row(place)), success: chances[place] });
      const [a, b] = [await outcomes(0), await outcomes(name === "uneven-bites" ? 0 : 1)];
      expect(claims(a, b, start), JSON.stringify([a, b])).toBe(true);
      const quoted = [...text.matchAll(/(\d+)%/g)].map((match) => Number(match[1]));
      expect(quoted).toContain(a[quotes]);
    }
  });
}

test("the lesson on coverage or frequency bears out its three answers", async ({ explorer, page }) => {
  const figures = async () => {
    await explanation(explorer);
    return (await explorer.decision()).map((row) => ({
      success: firstNumber(row[1]),
      cost: firstNumber(row[3]),
    }));
  };
  await explorer.open("?lesson=coverage-or-frequency");
  await predict(explorer);
  await explorer.type("Frequency", 2);
  const [yearly, twice] = await figures();
  expect([
    twice.success > yearly.success + 20,
    twice.success < 90,
    Math.round(twice.cost / yearly.cost),
  ]).toEqual([true, true, 2]);
  await explorer.click("Next step");
  await predict(explorer);
  let higher = yearly;
  for (const coverage of [85, 80]) {
    await explorer.type("Coverage", coverage);
    [higher] = await figures();
    expect([higher.success >= twice.success, higher.cost < twice.cost]).toEqual([true, true]);
  }
  await explorer.click("Next step");
  await predict(explorer);
  await explorer.type("Frequency", 2);
  const [both] = await figures();
  expect(both.success - higher.success).toBeLessThan((twice.success - yearly.success) / 2);
  await explorer.click("Finish the lesson");
  await explorer.click("Next lesson");
  await expect(page.getByRole("heading", { name: "always missed" })).toBeVisible();
});

test("progress outlasts a reload and a change of language, and the user's own scenario comes back", async ({
  explorer,
  page,
}) => {
  await explorer.open();
  await explorer.slide("Coverage", 72);
  await explorer.click("Learn");
  await expect(page.getByRole("img", { name: "life cycle" })).toBeVisible();
  await explorer.click("Stopping too soon");
  await explorer.click("Infection comes back in some");
  await explorer.slide("Years", 6);
  const [short] = await explorer.chances();
  await explorer.click("Next step");
  await predict(explorer);
  await explorer.choose("Stop MDA", "surveys");
  const text = await explanation(explorer);
  const surveyed = await explorer.row(0);
  expect(text).toContain(`get ${surveyed.rounds} rounds on average, against 12`);
  expect(text).toContain(`from ${short}% to`);
  expect([surveyed.rounds > 12, (await explorer.chances())[0] > short + 20]).toEqual([true, true]);

  await page.reload();
  await expect(page.locator(".explanation")).toHaveText(text);
  await explorer.choose("Language", "pt");
  await expect(page.locator(".explanation")).toContainText(`sobe de ${short}% para`);
  await page.locator(".language").selectOption("en");
  await explorer.click("Finish the lesson");
  await expect(page.locator(".verdict")).toHaveText(
    /was not right. The answer is: More than the full course/,
  );
  await expect(page.getByText("Lesson complete")).toContainText("Your score: 1 of 2 right (50%)");
  await explorer.click("All lessons");
  await expect(page.getByRole("listitem").filter({ hasText: "Stopping too soon" })).toContainText("Complete");
  await page.goBack();
  await explorer.click("Start this lesson again");
  await expect(page.getByText("Step 1 of 2")).toBeVisible();
  await expect(explorer.box("Years of MDA")).toHaveValue("12");
  await explorer.click("Compare");
  await expect(explorer.box("Coverage")).toHaveValue("72");
  await expect.poll(() => page.url()).not.toContain("lesson");
});

test("on a phone, a task that is done says so, and its explanation comes into view", async ({
  explorer,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await explorer.open("?lesson=nets");
  await predict(explorer);
  await expect(page.locator(".lesson .done")).toHaveCount(0);
  await explorer.slide("LLIN", 60);
  await expect(page.locator(".lesson .done")).toHaveText("✓ Done");
  await expect(page.locator(".explanation")).toBeInViewport({ ratio: 0.9 });
  await expect(page.getByRole("button", { name: "Finish the lesson" })).toBeInViewport();
});

test("the lessons on the map are finished by choosing districts, and leave the user's country alone", async ({
  explorer,
  page,
}) => {
  test.slow();
  const step = async (choice: string, district: string, said: RegExp) => {
    await explorer.click(choice);
    await explorer.choose("Click a district, or choose it here", "Sabara");
    await expect(page.locator(".lesson-map [role=status]")).toBeAttached();
    await expect(page.locator(".explanation")).toHaveCount(0);
    await page.locator(".lesson-map [data-district]", { hasText: district }).dispatchEvent("click");
    await expect(page.locator(".explanation")).toHaveText(said, { timeout: 180_000 });
    await expect(page.locator(".explanation")).not.toContainText("…");
    await expect(page.locator(".verdict")).toContainText("was right");
    await page.locator(".lesson .primary").click();
  };
  await explorer.open("?lesson=national-map");
  await step("Give two more rounds, and then survey again", "Tamuri", /failed, and one more round is owed/);
  await page.reload();
  await step("Ask the district, and correct the records", "Rusaki", /Has treatment stopped/);
  await step("The one that has not begun to treat", "Belewa", /cannot finish before 20\d\d/);
  await expect(page.locator(".complete")).toContainText("3 of 3");
  for (const width of [390, 1366]) {
    await page.setViewportSize({ width, height: 768 });
    await expectNoViolation(page);
    await expectNothingCutOff(page);
  }
  await explorer.click("All lessons");
  await explorer.click("What a passed TAS does not prove");
  await step("That few young children are infected", "Lusamo", /\d positive of 1,556/);
  await step("Yes, because a TAS averages over many villages", "Gansoro", /puts that chance at \d+%/);
  await step("Keep watch, and care for patients", "Korumi", /Surveillance comes next/);
  await explorer.click("Country");
  await expect(page.locator(".country-invitation")).toBeVisible();
});

test("each session's sheet has a timetable of half an hour and the lessons' answers, on one page", async ({
  explorer,
  page,
}) => {
  await explorer.open("#view=lessons");
  await expect(page.locator(".lesson-list li")).toHaveCount(9);
  for (const [session, answer] of [
    "In the years after the last round",
    "Keep watch, and care for patients",
  ].entries()) {
    await page.getByRole("button", { name: "Facilitator's sheet" }).nth(session).click();
    await expect(page.locator(".facilitator b", { hasText: answer })).toBeVisible();
    await expect(page.locator(".facilitator h4").last()).toHaveText("Minutes 28 to 30: Closing");
    await expectNoViolation(page);
    expect(await printedPages(page)).toBe(1);
    await page.keyboard.press("Escape");
  }
});

test("the lesson on a failed pre-TAS bears out its three answers, and gives a score", async ({
  explorer,
  page,
}) => {
  const step = async (choice: string, box: string, value: number, verdict: string) => {
    await explorer.click(choice);
    await explorer.type(box, value);
    await explanation(explorer);
    await expect(page.locator(".verdict")).toContainText(verdict);
    return (await explorer.chances())[0];
  };
  await page.goto(`${explorer.site.url}?lesson=failed-pre-tas`);
  expect(await step("No, it is very unlikely", "Years of MDA", 4, "was right")).toBeLessThan(5);
  await explorer.click("Next step");
  expect(
    await step("Yes, it doubles the effect", "Frequency", 2, "The answer is: No, it changes little"),
  ).toBeLessThan(10);
  await explorer.click("Next step");
  expect(
    await step("It makes success likely", "Never-treated people reached", 80, "was right"),
  ).toBeGreaterThan(70);
  await explorer.click("Finish the lesson");
  await expect(page.locator(".complete")).toContainText("2 of 3 right (67%)");
});

test("the lesson on antigen shows antigen, and bears out its two answers", async ({ explorer, page }) => {
  const figures = async (choice: string, years: number) => {
    await explorer.click(choice);
    await explorer.type("Years of MDA", years);
    const text = await explanation(explorer);
    await expect(page.locator(".verdict")).toContainText("was right");
    return [...text.matchAll(/([\d.]+)%/g)].map((match) => Number(match[1]));
  };
  await page.goto(`${explorer.site.url}?lesson=antigen-outlasts-mf`);
  await expect(page.getByRole("radio", { name: "Antigen" })).toBeChecked();
  const [mf, antigen] = await figures("More than ten times as many", 5);
  expect([mf < 1, antigen > 10 * mf]).toEqual([true, true]);
  await explorer.click("Next step");
  const [adults, children] = await figures("Adults", 7);
  expect(adults).toBeGreaterThan(5 * children);
});

test("the lesson in the manual opens from a file or an address, and a faulty one names its field", async ({
  explorer,
  page,
}) => {
  const lesson = await lessonInManual();
  const choose = (content: string) => openLessonFile(explorer, content);
  await explorer.open("#view=lessons");
  for (const [from, to, cause] of [
    ["{A.success}", "{A.sucess}", "steps[0].explanation has “A.sucess”"],
    ['"question"', '"questoin"', "steps[0] has “questoin”"],
    ['"coverage": 0.65', '"coverage": 65', "strategies[0].mda[0].coverage"],
    ["{", "", "not a lesson file"],
    ['"control": "years"', '"control": "nets"', "steps[0].until can never be met"],
  ]) {
    await choose(lesson.replace(from, to));
    await expect(explorer.alert).toContainText(cause);
  }
  await choose(`\ufeff${lesson.replace("How long", "<i>How</i> long")}`);
  await expect(page.getByRole("heading", { name: "<i>How</i> long" })).toBeVisible();

  // Its link and its embed hold the lesson itself.
  await page.evaluate("navigator.clipboard.writeText = async (text) => void (window.copied = text)");
  await explorer.click("Share");
  await expect(page.getByText("Link copied")).toBeVisible();
  const link: string = await page.evaluate("window.copied");
  await explorer.click("Export");
  await explorer.click("Embed in a web page");
  await expect(
    page.frameLocator("dialog iframe").getByRole("heading", { name: "<i>How</i> long" }),
  ).toBeVisible();
  await page.goto(link);
  await expect(page.getByRole("heading", { name: "<i>How</i> long" })).toBeVisible();

  explorer.site.files.set("ours/lesson.json", lesson);
  await page.goto(`${explorer.site.url}?embed=1&lesson=ours/lesson.json`);
  await predict(explorer);
  await explorer.slide("Years", 8);
  expect(await explanation(explorer)).toMatch(/from \d+% to (9\d|>99|100)%/);
});

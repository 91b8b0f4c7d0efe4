import { readFile } from "node:fs/promises";
import { type Explorer, expect, test } from "./support/explorer";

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
    name: "coverage-or-frequency",
    slider: "Coverage",
    box: "Coverage",
    ends: [80, 85],
    quotes: "success",
    claims: (a, b) => a.success > 80 && a.treatments < 0.7 * b.treatments && b.success >= a.success,
  },
  {
    name: "nets",
    slider: "LLIN",
    box: "Bed net (LLIN) use",
    ends: [50, 65],
    quotes: "underAfter",
    claims: (a, b) =>
      a.underAfter > b.underAfter && a.success > b.success + 40 && a.underAtEnd > 95 && b.underAtEnd < 70,
  },
  {
    name: "uneven-bites",
    slider: "(k)",
    box: "Evenness of bites (k)",
    ends: [0.1, 0.12],
    quotes: "success",
    claims: (a) => a.success > 60,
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
    ends: [4],
    quotes: "resurgence",
    claims: (a, b) => a.underAfter > 50 && a.resurgence > b.resurgence + 5,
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
    for (const end of ends) {
      await explorer.type(box, end);
      const text = await explanation(explorer);
      const chances = await explorer.chances();
      const outcomes = async (place: number) => ({ ...(await explorer.row(place)), success: chances[place] });
      const [a, b] = [await outcomes(0), await outcomes(name === "uneven-bites" ? 0 : 1)];
      expect(claims(a, b), JSON.stringify([a, b])).toBe(true);
      const quoted = [...text.matchAll(/(\d+)%/g)].map((match) => Number(match[1]));
      expect(quoted).toContain(a[quotes]);
    }
  });
}

test("a lesson of two steps ends, and the user's own scenario comes back", async ({ explorer, page }) => {
  await explorer.open();
  await explorer.slide("Coverage", 72);
  await explorer.click("Lessons");
  await expect(page.getByRole("img", { name: "life cycle" })).toBeVisible();
  await expect(page.locator("dt")).toHaveCount(15);
  await explorer.click("Stopping too soon");
  await predict(explorer);
  await explorer.slide("Years", 4);
  const short = await explorer.row(0);
  await explorer.click("Next step");
  await predict(explorer);
  await explorer.choose("Stop MDA", "surveys");
  const text = await explanation(explorer);
  const surveyed = await explorer.row(0);
  expect(text).toContain(`get ${surveyed.rounds} rounds on average, against 8`);
  expect(surveyed.resurgence).toBeLessThan(short.resurgence - 5);
  await explorer.click("Finish the lesson");
  await expect(page.locator(".verdict")).toHaveText(/was not right. The answer is: Between the two plans/);
  expect(surveyed.rounds).toBeGreaterThan(4);
  expect(surveyed.rounds).toBeLessThan(8);
  await expect(page.getByText("Lesson complete")).toContainText("Your score: 0 of 2 right (0%)");

  await page.reload();
  await expect(page.getByText("Step 1 of 2")).toBeVisible();
  await explorer.click("Compare");
  await expect(explorer.box("Coverage")).toHaveValue("72");
  await expect.poll(() => page.url()).not.toContain("lesson");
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
  const lesson = (await readFile("docs/lessons.md", "utf8")).split("```json")[1].split("```")[0];
  const choose = async (content: string) => {
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      explorer.click("Open a lesson file"),
    ]);
    await chooser.setFiles({ name: "ours.json", mimeType: "application/json", buffer: Buffer.from(content) });
  };
  await explorer.open("#view=lessons");
  for (const [from, to, cause] of [
    ["{A.success}", "{A.sucess}", "steps[0].explanation has “A.sucess”"],
    ['"question"', '"questoin"', "steps[0] has “questoin”"],
    ['"coverage": 0.65', '"coverage": 65', "strategies[0].mda[0].coverage"],
    ["{", "", "not a lesson file"],
  ]) {
    await choose(lesson.replace(from, to));
    await expect(explorer.alert).toContainText(cause);
  }
  await choose(`\ufeff${lesson.replace("How long", "<i>How</i> long")}`);
  await expect(page.getByRole("heading", { name: "<i>How</i> long" })).toBeVisible();

  explorer.site.files.set("ours/lesson.json", lesson);
  await page.goto(`${explorer.site.url}?embed=1&lesson=ours/lesson.json`);
  await predict(explorer);
  await explorer.slide("Years", 8);
  expect(await explanation(explorer)).toMatch(/from \d+% to (9\d|>99|100)%/);
});

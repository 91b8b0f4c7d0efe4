import { expectNoViolation } from "./support/checks";
import { expect, test } from "./support/explorer";

for (const width of [1366, 390]) {
  test(`axe finds no WCAG 2.2 AA violation in any view, ${width} pixels wide`, async ({ explorer, page }) => {
    test.slow();
    await page.setViewportSize({ width, height: 800 });
    await explorer.openSmall();
    await expectNoViolation(page);
    await page.getByRole("radio", { name: "Chance" }).check();
    await page.locator(".ranking-check summary").click();
    await expect(page.locator(".ranking-check")).toHaveAttribute("data-state", "done", { timeout: 90_000 });
    await expectNoViolation(page);

    const strategies = Array.from({ length: 8 }, (_, index) => ({
      mda: [{ start_month: 12, coverage: 0.8 }],
      stop_by_surveys: index === 0,
    }));
    const history = { mda: [{ rounds: 1 }], nets: [{ coverage: 0.1 }] };
    await explorer.openScenario({ replicates: 20, history, strategies, attendance_answers: [3, 2, 5] });
    await explorer.click("Find the cheapest plan");
    await explorer.done();
    await expectNoViolation(page);

    await explorer.click("Compare");
    await explorer.expandAll();
    await explorer.type("Coverage", 140);
    await page.evaluate(() => scrollTo(0, 0));
    await expectNoViolation(page);

    await explorer.openSmall();
    for (const item of ["Printable brief", "Embed in a web page"]) {
      await explorer.click("Export");
      await expect(page.getByRole("dialog")).toBeVisible();
      await expectNoViolation(page);
      await explorer.click(item);
      if (item.startsWith("Embed"))
        await expect(page.frameLocator("iframe").locator("html")).toHaveAttribute("data-state", "done");
      await expectNoViolation(page);
      await page.keyboard.press("Escape");
    }

    await explorer.click("Learn");
    await expect(page.locator("dt").first()).toBeVisible();
    await expectNoViolation(page);
    await explorer.click("What do bed nets add?");
    await page.locator(".choice").first().click();
    await explorer.slide("LLIN", 60);
    await page.evaluate(() => scrollTo(0, 0));
    await expectNoViolation(page);
  });
}

test("a lesson can be taken, and the page used, by keyboard alone", async ({ explorer, page }) => {
  const tabTo = async (name: string) => {
    for (let presses = 0; presses < 80; presses++) {
      await page.keyboard.press("Tab");
      if (
        (await page.evaluate(
          () => document.activeElement?.ariaLabel ?? document.activeElement?.textContent,
        )) === name
      )
        return;
    }
    throw new Error(`Tab never reaches ${name}`);
  };
  const activate = async (name: string) => {
    await expect(page.getByRole("button", { name, exact: true })).toBeEnabled();
    await tabTo(name);
    await page.keyboard.press("Enter");
  };
  await explorer.open();
  await activate("Strategy B: Yearly 80%");
  await tabTo("Coverage");
  await page.keyboard.press("ArrowRight");
  await expect(explorer.box("Strategy name")).toHaveValue("Yearly 81%");
  await activate("Learn");
  await activate("What do bed nets add?");
  await activate("In the first year");
  await tabTo("Bed net (LLIN) use");
  for (let presses = 0; presses < 5; presses++) await page.keyboard.press("PageUp");
  await activate("Finish the lesson");
  await expect(page.getByText("Lesson complete")).toBeFocused();
});

test("a learner who tabs on before a busy page has moved the focus keeps their place", async ({
  explorer,
  page,
}) => {
  await page.clock.install();
  await explorer.open("?lesson=nets");
  await page.getByRole("button", { name: "In the first year" }).focus();
  // A busy browser takes keys before timers. Here the timers wait until they are let go.
  await page.clock.pauseAt(Date.now() + 600_000);
  await page.keyboard.press("Enter");
  await expect(explorer.slider("LLIN")).toBeEnabled();
  await explorer.slider("LLIN").focus();
  await page.clock.runFor(100);
  await expect(explorer.slider("LLIN")).toBeFocused();
});

test("the main chart and the small ones have tables", async ({ explorer, page }) => {
  await explorer.openPublished();
  await explorer.expand("Prevalence by age", "The chart as a table");
  const rows = page.getByRole("group", { name: "The chart as a table" }).getByRole("row");
  await expect(rows).toHaveCount(22);
  await expect(rows.nth(1)).toContainText(/^20271[23]\.?\d?% \d/);
  await page.getByText("These values as a table").first().click();
  await expect(page.getByRole("group", { name: "These values as a table" }).getByRole("row")).toHaveCount(15);
});

test.describe("by touch", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test("a finger drags a slider and reads the chart", async ({ explorer, page, context }) => {
    await explorer.openSmall();
    await page.getByRole("button", { name: "Strategy B" }).tap();
    await explorer.slider("Coverage").scrollIntoViewIfNeeded();
    const { x, y, width, height } = await explorer.slider("Coverage").boundingBox();
    const screen = await context.newCDPSession(page);
    for (const [type, share] of [
      ["touchStart", 0.79],
      ["touchMove", 0.6],
      ["touchMove", 0.3],
      ["touchEnd"],
    ] as const) {
      await screen.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: share ? [{ x: x + share * width, y: y + height / 2 }] : [],
      });
    }
    await expect.poll(() => explorer.number("Coverage")).toBeLessThan(35);
    await explorer.done();
    expect((await explorer.row(1)).underAfter).toBe(0);
    await page.locator(".plot").first().tap();
    await expect(page.locator(".readout")).toBeVisible();
    await page.getByRole("button", { name: "Undo" }).tap();
    await expect(explorer.box("Coverage")).toHaveValue("80");
  });
});

for (const [width, language] of [
  [1366, "en"],
  [360, "fr"],
  [360, "pt"],
] as const) {
  test(`District and Models pass axe and fit ${width} pixels, in ${language}`, async ({ explorer, page }) => {
    test.slow();
    const check = async () => {
      await expectNoViolation(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    };
    await page.setViewportSize({ width, height: 800 });
    await explorer.openScenario(
      { replicates: 20, strategies: [{ mda: [{}] }, {}] },
      `&lang=${language}#view=data`,
    );
    await page.locator("[name=example]").selectOption("kirare");
    await explorer.exhibited();
    await explorer.expandAll();
    await check();
    await page.locator("[name=edit-history]").click();
    await expect(page.locator("dialog .exhibit table")).toBeVisible();
    await check();
    await page.keyboard.press("Escape");
    await page.locator("nav button").last().click();
    await page.locator(".further button").nth(1).click();
    await explorer.exhibited();
    await check();
    await page.locator(".presets > button").last().click();
    await explorer.exhibited();
    await check();
  });
}

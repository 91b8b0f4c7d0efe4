import { readFile } from "node:fs/promises";
import { expect, test } from "./support/explorer";

/** The text of each one-line message, by name. */
async function catalogue(language: string) {
  const files = ["page", "parameters", "programme", "results", "extras"].map((name) =>
    readFile(`www/locales/${language}/${name}.ftl`, "utf8"),
  );
  return Object.fromEntries(
    [...(await Promise.all(files)).join("\n").matchAll(/^([\w-]+) = (.+)$/gm)].map((match) => [
      match[1],
      match[2],
    ]),
  );
}

const english = await catalogue("en");

for (const [language, locale] of [
  ["fr", "fr-SN"],
  ["pt", "pt-MZ"],
]) {
  const words = await catalogue(language);

  test.describe(`in ${locale}`, () => {
    test.use({ locale, viewport: { width: 360, height: 740 } });

    test("every section is translated, and fits a phone", async ({ explorer, page }) => {
      const expectTranslated = async () => {
        const text = await page.locator("body").innerText();
        const left = Object.keys(english).filter(
          (id) => english[id].length > 12 && english[id] !== words[id] && text.includes(english[id]),
        );
        expect(left).toEqual([]);
        expect(text).not.toMatch(/\{[$\w]/);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      };
      await explorer.openScenario({
        replicates: 20,
        strategies: [{ mda: [{ coverage: 0.8 }], stop_by_surveys: true }],
      });
      await expect(explorer.html).toHaveAttribute("lang", language);
      await expect(page.getByText(words["machine-translated"])).toBeVisible();
      await explorer.expandAll();
      await expectTranslated();
      for (const way of [".to-goal", "nav button:last-child"]) {
        await page.locator(way).click();
        await explorer.done();
        await expectTranslated();
      }
      await page.locator(".lesson-list button").first().click();
      await page.locator(".choice").first().click();
      await expectTranslated();
    });

    test("numbers are local, a decimal comma can be typed, and errors are translated", async ({
      explorer,
      page,
    }) => {
      await explorer.open();
      await page.locator("nav button:last-child").click();
      await page.locator("select:has(option[value=opening])").selectOption("opening");
      await explorer.done();
      await expect(explorer.box(words["parameter-k"])).toHaveValue("0,065");
      expect((await explorer.table())[1][5]).toMatch(/^1\s000\s000$/);
      await explorer.type(words["parameter-coverage"], "72,5");
      await expect(explorer.box(words["strategy-name"])).toHaveValue(/72,5/);
      await explorer.type(words["parameter-k"], "9");
      await expect(explorer.alert).toContainText("0,01");
      await expect(explorer.alert).not.toContainText("must be");
    });

    test("a browser without WebAssembly is told so in its own language", async ({ explorer, page }) => {
      await page.addInitScript("delete window.WebAssembly");
      await page.goto(explorer.site.url);
      await expect(explorer.alert).toContainText("WebAssembly");
      await expect(explorer.alert).not.toContainText("browser has");
    });
  });
}

test("changing language keeps the scenario and typed names, and the address remembers it", async ({
  explorer,
  page,
}) => {
  await explorer.open();
  await explorer.type("Strategy name", "Ours");
  await explorer.slide("Coverage", 72);
  const [table, picture] = [await explorer.table(), await explorer.picture()];
  await explorer.choose("Language", "fr");
  await expect(explorer.html).toHaveAttribute("lang", "fr");
  await page.reload();
  await explorer.done();
  expect((await explorer.names())[0]).toBe("Ours");
  expect((await explorer.names())[1]).not.toContain("Yearly");
  expect(await explorer.picture()).not.toBe(picture);
  await page.locator(".language").selectOption("en");
  await expect.poll(() => explorer.table()).toEqual(table);
});

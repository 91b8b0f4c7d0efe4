import { gzipSync } from "node:zlib";
import { expect, test } from "./support/explorer";

const gzipped = (files: Iterable<Buffer>) => [...files].reduce((sum, body) => sum + gzipSync(body).length, 0);

for (const language of ["en", "fr", "pt"]) {
  test(`in ${language}, the first chart needs at most 500 KB gzipped, all from this site`, async ({
    explorer,
    context,
  }) => {
    const asked: string[] = [];
    context.on("request", (request) => asked.push(request.url()));
    await explorer.open(`?lang=${language}`);
    expect(asked.filter((url) => !url.startsWith(explorer.site.url))).toEqual([]);
    expect([...explorer.site.served.keys()].filter((name) => /analysis|workbook/.test(name))).toEqual([]);
    const bytes = gzipped(explorer.site.served.values());
    console.log(`The first chart needs ${Math.round(bytes / 1000)} KB gzipped.`);
    expect(bytes).toBeGreaterThan(100_000);
    expect(bytes).toBeLessThanOrEqual(500_000);
  });
}

test("the rest of the page needs at most 750 KB more, workbooks aside", async ({ explorer, page }) => {
  await explorer.open();
  const first = gzipped(explorer.site.served.values());
  await page.getByText("More about the setting").click();
  await expect(page.getByText("Biological rates")).toBeVisible();
  await explorer.click("Models");
  await explorer.exhibited();
  await explorer.click("Your data");
  await expect(explorer.finding).toContainText("your own surveys");
  await explorer.click("Lessons");
  await page.locator(".lesson-list button").first().click();
  await expect(page.locator(".choice").first()).toBeVisible();
  expect([...explorer.site.served.keys()].filter((name) => name.endsWith("workbook.wasm"))).toEqual([]);
  const rest = gzipped(explorer.site.served.values()) - first;
  console.log(`The rest of the page needs ${Math.round(rest / 1000)} KB gzipped.`);
  expect(rest).toBeLessThanOrEqual(750_000);
});

test("the view Country needs at most 550 KB more than the first chart", async ({ explorer, page }) => {
  await explorer.open();
  const first = gzipped(explorer.site.served.values());
  await explorer.click("Country");
  await expect(page.getByRole("button", { name: "Choose files" })).toBeVisible();
  const more = gzipped(explorer.site.served.values()) - first;
  console.log(`The view Country needs ${Math.round(more / 1000)} KB gzipped.`);
  expect(more).toBeLessThanOrEqual(550_000);
});

test("a lesson's link needs at most 1,030 KB, and none of the analysis", async ({ explorer, page }) => {
  await explorer.open("?lesson=coverage-or-frequency");
  await expect(page.locator(".choice").first()).toBeVisible();
  expect([...explorer.site.served.keys()].filter((name) => /analysis|workbook/.test(name))).toEqual([]);
  const bytes = gzipped(explorer.site.served.values());
  console.log(`A lesson's link needs ${Math.round(bytes / 1000)} KB gzipped.`);
  expect(bytes).toBeLessThanOrEqual(1_030_000);
});

// What the page does to save time, none of which may change a number.

import { type Explorer, expect, test } from "./support/explorer";

async function fitted(explorer: Explorer, site: string) {
  await explorer.choose("Try published surveys", site);
  await expect(explorer.page.locator(".stage")).toHaveAttribute("data-state", "running");
  await explorer.exhibited();
  return explorer.page.locator(".exhibit").innerText();
}

test("a second district uses the first one's workers, and gets what it would have got alone", async ({
  explorer,
  page,
}) => {
  test.slow();
  await explorer.open("?workers=2#view=district");
  const alone = await fitted(explorer, "dokan-tofa");
  let started = 0;
  page.on("worker", () => started++);
  // Giza has another mosquito, and so other villages.
  for (const site of ["giza", "kirare"]) expect(await fitted(explorer, site)).not.toEqual(alone);
  expect(await fitted(explorer, "dokan-tofa")).toEqual(alone);
  expect(started).toBe(0);
});

test("a worker is sent the scenario once, however many jobs it gets", async ({ explorer, page }) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    window.sent = [];
    Worker.prototype.postMessage = function (message) {
      window.sent.push(Object.keys(message)[0]);
      post.call(this, message);
    };
  });
  const count = (kind: string) =>
    page.evaluate((kind) => window.sent.filter((each) => each === kind).length, kind);
  await explorer.open("?workers=1");
  expect(await count("Describe")).toBe(1);
  expect(await count("Simulate")).toBeGreaterThan(4);
  await explorer.slide("Coverage", 71);
  expect(await count("Describe")).toBe(2);
});

test("a page that opens on Country simulates no comparison until one is opened", async ({ explorer }) => {
  await explorer.open("#view=country");
  await expect(explorer.page.locator(".country")).toBeVisible();
  await expect(explorer.html).toHaveAttribute("data-replicates", "0");
  await explorer.click("Compare");
  await expect(explorer.html).toHaveAttribute("data-replicates", "200");
});

for (const [language, words] of [
  ["en", "next year's work plan"],
  ["fr", "plan de travail"],
]) {
  test(`in ${language}, the page says what it does before the model has come`, async ({ explorer, page }) => {
    let arrive = () => {};
    const arrived = new Promise<void>((resolve) => {
      arrive = resolve;
    });
    await page.route("**/explorer.wasm", (route) => arrived.then(() => route.continue()));
    await page.goto(`${explorer.site.url}?lang=${language}`, { waitUntil: "commit" });
    await expect(page.locator("#welcome")).toContainText(words);
    await expect(page.locator("#welcome")).toBeVisible();
    arrive();
    await explorer.done();
    await expect(page.locator("#welcome")).toHaveCount(0);
  });
}

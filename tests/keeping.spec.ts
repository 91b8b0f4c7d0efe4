// Links and files.

import { readFile } from "node:fs/promises";
import { deflateSync } from "node:zlib";
import { Explorer, expect, test } from "./support/explorer";

const EVERY_FIELD = "crates/core/tests/model/version-1.json";
const RELEASE_2 = "crates/cli/tests/release_2";

test("the address reproduces the view", async ({ explorer, page, browser }) => {
  await explorer.openSmall();
  await explorer.click("Strategy C: Twice yearly 65%");
  await explorer.type("Strategy name", "Plan “é” & #1");
  await explorer.slide("Baseline", 26);
  await explorer.slide("Coverage", 45);
  await page.getByRole("radio", { name: "Worms" }).check();
  await explorer.done();

  const other = new Explorer(await browser.newPage({ viewport: page.viewportSize() }), explorer.site);
  await other.page.goto(page.url());
  await other.done();
  expect(await other.table()).toEqual(await explorer.table());
  await expect(other.box("Strategy name")).toHaveValue("Plan “é” & #1");
  await expect(other.page.getByRole("radio", { name: "Worms" })).toBeChecked();
  expect(await other.picture()).toBe(await explorer.picture());
  await other.page.close();
});

test("a link pasted over an open page is followed, and Share copies one", async ({
  explorer,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await explorer.open();
  await explorer.slide("Coverage", 72);
  await explorer.click("Share");
  await expect(page.getByText("Link copied")).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await explorer.slide("Coverage", 30);
  await page.goto(link);
  await expect(explorer.box("Coverage")).toHaveValue("72");
});

test("a version 1 link opens", async ({ explorer }) => {
  await explorer.open(`#s=${(await readFile("tests/support/version-1.link", "utf8")).trim()}&strategy=B`);
  expect(await explorer.saved()).toEqual(JSON.parse(await readFile(EVERY_FIELD, "utf8")));
  await expect(explorer.box("Strategy name")).toHaveValue("=1+1 <b>“no more”</b>");
});

test("a file and a link from release 2 open whole, with the outcomes that they had", async ({
  explorer,
  page,
}) => {
  const file = await readFile(`${RELEASE_2}/scenario.json`);
  const released = JSON.parse(await readFile(`${RELEASE_2}/results.json`, "utf8")).strategies;
  const expectWhole = async () => {
    await expect(explorer.box("Strategy name")).toHaveValue("Own past");
    await explorer.done();
    expect(await explorer.saved()).toMatchObject(JSON.parse(file.toString()));
    for (const [place, { under_at_end }] of released.entries())
      expect((await explorer.row(place)).underAtEnd).toBe(Math.round(100 * under_at_end.estimate));
  };
  await explorer.open(`#s=${deflateSync(file).toString("base64url")}&range=whole`);
  await expectWhole();
  await page.goto("about:blank");
  await explorer.openSmall();
  await explorer.openFile(file);
  await expectWhole();
});

test("a saved file opens as it was", async ({ explorer }) => {
  await explorer.open();
  await explorer.slide("LLIN", 30);
  const [table, path] = [await explorer.table(), await explorer.save()];
  await explorer.open();
  await explorer.openFile(await readFile(path));
  await expect(explorer.box("Bed net (LLIN) use")).toHaveValue("30");
  await explorer.done();
  expect(await explorer.table()).toEqual(table);
});

test("moving a slider loses nothing else from an opened file", async ({ explorer }) => {
  const file = JSON.parse(await readFile(EVERY_FIELD, "utf8"));
  await explorer.openScenario(file);
  await explorer.slide("Coverage", 70);
  file.strategies[0].mda[1].coverage = 0.7;
  expect(await explorer.saved()).toEqual(file);
});

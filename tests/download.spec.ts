import { readdir, readFile } from "node:fs/promises";
import { join, relative } from "node:path";
import { gzipSync } from "node:zlib";
import { type Explorer, expect, test } from "./support/explorer";

const gzipped = (files: Iterable<Buffer>) => [...files].reduce((sum, body) => sum + gzipSync(body).length, 0);

for (const language of ["en", "fr", "pt"]) {
  test(`in ${language}, the first chart needs at most 600 KB gzipped, all from this site`, async ({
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
    expect(bytes).toBeLessThanOrEqual(600_000);
  });
}

/** The gzipped size of the files that the first chart does not need, of those that are wanted. */
async function sizeOfRest(explorer: Explorer, isWanted: (path: string) => boolean) {
  await explorer.open();
  const files = await readdir("dist", { recursive: true, withFileTypes: true });
  const paths = files
    .filter((file) => file.isFile())
    .map((file) => relative("dist", join(file.parentPath, file.name)));
  // The single file is a copy of the whole site, to take away.
  const rest = paths.filter((path) => !explorer.site.served.has(path) && path !== "lf-explorer.html");
  expect(rest.filter((path) => /(analysis|country|workbook)\.wasm$/.test(path))).toHaveLength(3);
  return gzipped(await Promise.all(rest.filter(isWanted).map((path) => readFile(join("dist", path)))));
}

test("everything else together needs at most 2 MB", async ({ explorer }) => {
  const bytes = await sizeOfRest(explorer, () => true);
  console.log(`Everything else needs ${Math.round(bytes / 1000)} KB gzipped.`);
  test.fail(true, "This limit is missed, as docs/performance.md says.");
  expect(bytes).toBeLessThanOrEqual(2_000_000);
});

test("all that a reader of one language can download besides is within 2 MB", async ({ explorer }) => {
  const bytes = await sizeOfRest(explorer, (path) => !/\/(lesson-)?(fr|pt)[-.]/.test(path));
  console.log(`In one language, it needs ${Math.round(bytes / 1000)} KB gzipped.`);
  test.fail(true, "This limit is missed, as docs/performance.md says.");
  expect(bytes).toBeLessThanOrEqual(2_000_000);
});

test("a lesson's link downloads none of the analysis", async ({ explorer, page }) => {
  await explorer.open("?lesson=coverage-or-frequency");
  await expect(page.locator(".choice").first()).toBeVisible();
  expect([...explorer.site.served.keys()].filter((name) => /analysis|workbook/.test(name))).toEqual([]);
});

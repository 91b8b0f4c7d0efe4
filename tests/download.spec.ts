import { gzipSync } from "node:zlib";
import { expect, test } from "./support/explorer";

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
    const bytes = [...explorer.site.served.values()].reduce((sum, body) => sum + gzipSync(body).length, 0);
    console.log(`The first chart needs ${Math.round(bytes / 1000)} KB gzipped.`);
    expect(bytes).toBeGreaterThan(100_000);
    expect(bytes).toBeLessThanOrEqual(500_000);
  });
}

// The browser against the command line.

import { readFile } from "node:fs/promises";
import { exported } from "./support/downloads";
import { commandLine, expect, scenarioFile, test } from "./support/explorer";

const everyField = JSON.parse(await readFile("crates/core/tests/model/version-1.json", "utf8"));
const solved = JSON.parse(await readFile("www/scenarios/anopheles-5.json", "utf8"));
solved.strategies[0].adherence = { scheme: "beta", correlation: 0.4 };

/** A host page hears the results in full, where the table rounds them. */
const LISTENER = `<script>
  window.results = new Promise((heard) => addEventListener("message", ({ data }) => data.results && heard(data.results)));
</script>`;

const generated = (await readFile("tests/support/generated-scenarios.jsonl", "utf8")).trim().split("\n");

for (const scenario of generated.map((line) => JSON.parse(line))) {
  test(`a generated scenario of ${scenario.model} gets a chart, a table, a CSV file and a brief`, async ({
    explorer,
    page,
  }) => {
    await explorer.openScenario(scenario);
    expect(await explorer.decision()).toHaveLength(scenario.strategies.length);
    expect(await readFile(await exported(explorer, "Table as CSV"), "utf8")).not.toContain("NaN");
    await explorer.click("Export");
    await explorer.click("Printable brief");
    await expect(page.locator(".brief svg")).toBeVisible();
  });
}

for (const [name, scenario] of Object.entries({ "every field": everyField, "a solved baseline": solved })) {
  for (const workers of [1, 3]) {
    test(`${name}, on ${workers} workers, equals the command line to the last bit`, async ({
      explorer,
      page,
    }) => {
      const { files, url } = explorer.site;
      files.set("given.json", JSON.stringify(scenario));
      files.set("host.html", `${LISTENER}<iframe src="./?scenario=given.json&workers=${workers}"></iframe>`);
      await page.goto(`${url}host.html`);
      const inBrowser = await page.evaluate(() => window.results);
      expect(page.workers()).toHaveLength(workers);
      expect(inBrowser).toEqual(commandLine("run", await scenarioFile(scenario)));
    });
  }
}

// The view Models, and the other models in the Compare view.

import { exported } from "./support/downloads";
import { commandLine, expect, scenarioFile, test } from "./support/explorer";

const strategies = [
  { name: "<i>Light</i>", mda: [{ rounds: 2, coverage: 0.4 }], adherence: { scheme: "systematic" } },
  { name: "Heavy", mda: [{ rounds: 12, coverage: 0.85 }], nets: [{ coverage: 0.5 }] },
];
const scenario = { replicates: 20, setting: { baseline_mf_prevalence: 0.15 }, strategies };

test("one click runs the scenario through the other models, as the command line does", async ({
  explorer,
  page,
}) => {
  await explorer.openScenario(scenario);
  const headline = await explorer.finding.innerText();
  await explorer.openModels();
  await explorer.exhibited();
  await expect(explorer.finding).toHaveText(`${headline} No other model reverses this order.`);
  await expect(page.locator("figcaption")).toHaveText([/^TRANSFIL/, /field biology/, "EPIFIL", "LYMFASIM"]);
  await expect(page.locator(".exhibit .warning").first()).toContainText(
    "leaves out who is missed in “<i>Light</i>”",
  );

  const blocks = commandLine("models", await scenarioFile(scenario));
  const { rows } = blocks.find((block) => block.kind === "table").content.table;
  expect(await explorer.table()).toEqual(
    rows.map((row) => row.map(({ text, detail }) => `${text} ${detail}`.trim())),
  );
  for (const { content } of blocks.filter((block) => block.kind === "chart"))
    expect(Math.abs(content.series[0].points[0].up - 0.15)).toBeLessThan(0.02);

  await explorer.choose("Language", "fr");
  await expect(explorer.finding).toContainText("Aucun autre modèle", { timeout: 90_000 });
});

test("every experiment is a preset, with the command line's finding", async ({ explorer, page }) => {
  test.slow();
  await explorer.open("#view=models");
  await expect(page.locator(".presets")).toBeVisible();
  await explorer.expand("EPIFIL:", "LYMFASIM:", "Malaria with LF:");
  await expect(page.locator(".presets button")).toHaveCount(16);
  const quick = { "lymfasim-runs": 3, "lymfasim-people": 300, "malaria-draws": 20 };
  const names = {
    epifil: ["control", "age-map", "equilibrium", "pondicherry", "age-fit"],
    lymfasim: ["antigen-gap", "compliance", "migration"],
    malaria: ["nets", "decline", "thresholds", "sensitivity", "removal", "seasons", "uncertainty"],
  };
  for (const name of Object.entries(names).flatMap(([model, each]) => each.map((one) => `${model}-${one}`))) {
    const dials = Object.entries(quick).filter(([dial]) =>
      dial === "malaria-draws" ? name === "malaria-uncertainty" : name.startsWith("lymfasim"),
    );
    const settings = dials.map((dial) => dial.join("="));
    await page.goto(`${explorer.site.url}?${[`experiment=${name}`, ...settings].join("&")}#view=models`);
    await explorer.exhibited();
    const [finding] = commandLine("experiment", name, ...settings.flatMap((setting) => ["--set", setting]));
    await expect(explorer.finding).toHaveText(finding.content);
    expect(await page.locator(".exhibit").innerHTML()).not.toMatch(/NaN|Infinity|undefined|\{\$?[a-z]/);
  }
});

test("a dial changes the answer about nets, and the address keeps it", async ({ explorer, page }) => {
  await explorer.open("?experiment=malaria-nets#view=models");
  await expect(explorer.finding).toContainText("With 80% net use");
  await explorer.slider("Net use").fill("0.5");
  await expect(explorer.finding).toContainText("With 50% net use");
  await page.getByRole("spinbutton", { name: "Net use" }).fill("400");
  await page.keyboard.press("Enter");
  await expect(explorer.finding).toContainText("With 100% net use");
  await page.reload();
  await expect(explorer.finding).toContainText("With 100% net use");
});

for (const model of ["epifil", "lymfasim", "malaria-lf"]) {
  test(`a scenario file for ${model} runs in the workers, with the command line's numbers`, async ({
    explorer,
    page,
  }) => {
    await page.addInitScript(() =>
      addEventListener(
        "message",
        ({ data }) => data.results && Object.assign(window, { results: data.results }),
      ),
    );
    explorer.site.files.set("given.json", JSON.stringify({ version: 1, model, ...scenario }));
    explorer.site.files.set(
      "host.html",
      '<iframe src="./?scenario=given.json" width="1200" height="700"></iframe>',
    );
    await page.goto(`${explorer.site.url}host.html`);
    await page.waitForFunction(() => window.results);
    expect(await page.evaluate(() => window.results)).toEqual(
      commandLine("run", await scenarioFile({ model, ...scenario })),
    );
  });
}

test("Compare follows a change of model, offers only what it has, and says what it leaves out", async ({
  explorer,
  page,
}) => {
  await explorer.openScenario(scenario);
  const inTransfil = await explorer.table();
  await page.getByRole("radio", { name: "Antigen" }).check();
  await explorer.expand("More about the setting", "Model and simulation");
  await explorer.choose("Model", "malaria-lf");
  await expect(explorer.finding).toContainText(/^In Malaria-LF, .*“Heavy”/);
  await expect(explorer.cautions).toContainText("has no drugs, so all rounds are left out of every strategy");
  await expect(page.getByRole("radio", { name: "Antigen" })).toHaveCount(0);
  await expect(explorer.slider("V:H")).toHaveCount(0);
  await page.getByRole("radio", { name: "Malaria" }).check();
  await expect(page.locator(".chart-title")).toHaveText("Malaria-LF: People with malaria");
  await explorer.done();
  expect((await explorer.table())[0].slice(1, 5)).toEqual(["No", "No", "No", "0"]);
  expect(await exported(explorer, "Curves as CSV")).toMatch(/\.csv$/);
  await explorer.choose("Model", "transfil");
  await expect.poll(() => explorer.table()).toEqual(inTransfil);
});

test("if the analysis module cannot be fetched, the page says so and recovers", async ({
  explorer,
  page,
}) => {
  await explorer.open();
  await page.route("**/analysis.wasm", (route) => route.abort());
  await explorer.openModels();
  await expect(explorer.alert).toContainText("download");
  await page.unroute("**/analysis.wasm");
  await explorer.click("District");
  await expect(explorer.finding).toContainText("Where does your district stand");
});

// The page as a user meets it, and the command line beside it.

import { execFileSync } from "node:child_process";
import { readFile, writeFile } from "node:fs/promises";
import { test as base, expect, type Locator, type Page } from "@playwright/test";
import { type Site, serveSite } from "./site";

const OPENING = JSON.parse(await readFile("www/scenarios/field.json", "utf8"));

export class Explorer {
  readonly html: Locator;
  readonly finding: Locator;
  readonly alert: Locator;
  /** All that is under the chart of Compare, with its warnings and its folded notes. */
  readonly cautions: Locator;

  constructor(
    readonly page: Page,
    readonly site: Site,
  ) {
    this.html = page.locator("html");
    this.finding = page.locator(".finding");
    this.alert = page.getByRole("alert");
    this.cautions = page.locator(".details");
  }

  async open(address = "") {
    await this.page.goto(this.site.url + address);
    await this.done();
  }

  /** The four opening strategies, in the paper's setting and with its biology. */
  async openPublished() {
    await this.open("?scenario=scenarios/opening.json");
  }

  /** The opening page, with fewer communities. */
  async openSmall(query = "") {
    await this.openScenario({ ...OPENING, replicates: 40 }, query);
  }

  /** The opening strategies for five years, in a place where chance alone decides who is missed. */
  async openFiveYears(replicates = 100) {
    const strategies = OPENING.strategies.map(({ mda: [mda], ...rest }) => ({
      ...rest,
      mda: [{ ...mda, rounds: 60 / mda.every_months }],
    }));
    await this.openScenario({ ...OPENING, replicates, conditions: {}, strategies });
  }

  async openScenario(scenario: object, query = "") {
    this.site.files.set("given.json", JSON.stringify({ version: 1, setting: {}, ...scenario }));
    await this.open(`?scenario=given.json${query}`);
  }

  async openModels() {
    await this.click("Learn");
    await this.click("Other models");
  }

  async openPaperExample(name: string) {
    await this.click("Learn");
    await this.choose("The papers' examples", name);
  }

  async done() {
    await expect(this.html).toHaveAttribute("data-state", "done");
  }

  /** Waits for the exhibit of the view District or Models. */
  async exhibited() {
    await expect(this.page.locator(".stage")).toHaveAttribute("data-state", "done", { timeout: 90_000 });
  }

  slider(name: string) {
    return this.page.getByRole("slider", { name });
  }

  box(name: string) {
    return this.page.getByRole("textbox", { name, exact: true });
  }

  async slide(name: string, position: number) {
    await this.slider(name).fill(String(position));
    await this.done();
  }

  /** Moves a slider by so many steps, with the arrow keys. */
  async nudge(name: string, steps: number) {
    for (let step = 0; step < Math.abs(steps); step++) {
      await this.slider(name).press(steps > 0 ? "ArrowRight" : "ArrowLeft");
    }
    await this.done();
  }

  async type(name: string, text: string | number) {
    await this.box(name).fill(String(text));
    await this.box(name).press("Enter");
  }

  async number(name: string) {
    return Number(await this.box(name).inputValue());
  }

  /** On a phone, the header's actions must first be shown. */
  private async reveal(control: Locator) {
    const menu = this.page.locator(".menu[aria-expanded=false]");
    if ((await menu.isVisible()) && (await control.and(this.page.locator(".actions *")).count()))
      await menu.click();
  }

  async choose(name: string, option: string) {
    await this.reveal(this.page.getByRole("combobox", { name, exact: true, includeHidden: true }));
    await this.page.getByRole("combobox", { name, exact: true }).selectOption(option);
  }

  async click(name: string) {
    await this.reveal(this.page.getByRole("button", { name, exact: true, includeHidden: true }));
    await this.page.getByRole("button", { name, exact: true }).click();
  }

  async expand(...titles: string[]) {
    for (const title of titles) await this.page.locator("summary", { hasText: title }).click();
  }

  async expandAll() {
    const closed = this.page.locator("details:not([open]) > summary");
    while (await closed.count())
      await closed.first().evaluate(async (summary: HTMLElement) => {
        summary.click();
        await new Promise((built) => setTimeout(built, 50));
      });
    await this.done();
  }

  /** The text of each cell of a table's body. In Compare, the first is that of the outcomes behind the decision. */
  async table(index = 0) {
    const closed = this.page.locator(".details > fieldset > details:not([open]) > summary");
    if ((await this.page.locator(".decision").count()) && !(await this.page.locator(".outcomes").count())) {
      await closed.first().evaluate((summary: HTMLElement) => summary.click());
      await expect(this.page.locator(".outcomes")).toBeVisible();
    }
    return cells(this.page.locator("table:not(.decision *)").nth(index));
  }

  async decision() {
    return cells(this.page.locator(".decision table"));
  }

  /** A district's chances of passing the pre-TAS, by strategy and year. */
  async passing() {
    return cells(this.page.locator(".passing table").first());
  }

  /** Each strategy's chance of success, in points. */
  async chances() {
    await this.done();
    return (await this.decision()).map((row) => firstNumber(row[1]));
  }

  async names() {
    return this.page.locator("table").first().locator("tbody bdi").allTextContents();
  }

  /** A strategy's row of the comparison, as numbers. Chances are in points. */
  async row(index: number) {
    const [underAfter, underAtEnd, resurgence, rounds, treatments, cost] = (await this.table())[index]
      .slice(1)
      .map(firstNumber);
    return { underAfter, underAtEnd, resurgence, rounds, treatments, cost };
  }

  async picture(canvas = this.page.locator("canvas").first()) {
    return canvas.evaluate((drawn: HTMLCanvasElement) => drawn.toDataURL());
  }

  /** Saves the scenario, and returns the file's path. */
  async save() {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.click("Save")]);
    return download.path();
  }

  async saved() {
    return JSON.parse(await readFile(await this.save(), "utf8"));
  }

  async openFile(content: string | Buffer, name = "mine.json") {
    const file = { name, mimeType: "application/json", buffer: Buffer.from(content) };
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.click("Open")]);
    await chooser.setFiles(file);
  }
}

function cells(table: Locator) {
  return table.evaluate((shown: HTMLTableElement) =>
    [...shown.tBodies[0].rows].map((row) => [...row.cells].map((cell) => cell.textContent.trim())),
  );
}

export function firstNumber(text: string) {
  return Number(text.replaceAll(",", "").match(/[\d.]+/)?.[0]);
}

/** Runs the command line, and returns its JSON. */
export function commandLine(...words: string[]) {
  const program = process.env.LF_EXPLORER ?? "target/debug/lf-explorer";
  const format = words[0] === "fit" ? [] : ["--format", "json"];
  return JSON.parse(
    execFileSync(program, [...words, ...format], { encoding: "utf8", maxBuffer: 1e8, stdio: "pipe" }),
  );
}

export async function fileOnDisk(name: string, text: string) {
  const path = test.info().outputPath(name);
  await writeFile(path, text);
  return path;
}

export function scenarioFile(scenario: object) {
  return fileOnDisk("scenario.json", JSON.stringify({ version: 1, setting: {}, ...scenario }));
}

export const test = base.extend<{ explorer: Explorer }>({
  explorer: async ({ page }, use) => {
    const site = await serveSite();
    const crashes: string[] = [];
    page.on("console", (message) => message.text().includes("panicked") && crashes.push(message.text()));
    await use(new Explorer(page, site));
    expect(crashes).toEqual([]);
    // A message or an argument missing from the catalogue shows as its name in braces.
    for (const frame of page.frames()) {
      const html = await frame.evaluate(() => document.body?.innerHTML ?? "").catch(() => "");
      expect(html.replace(/<script.*?<\/script>/gs, "")).not.toMatch(/\{\$?[a-zA-Z][\w.-]*(\(\))?\}/);
    }
    site.close();
  },
});

export { expect };

// The core of the page in Firefox and WebKit, served and from disk.

import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { type Driver, firefox, webkit } from "./support/drivers";
import { commandLine, fileOnDisk, scenarioFile } from "./support/explorer";
import { workbook } from "./support/files";
import { type Site, serveSite } from "./support/site";

const everyField = JSON.parse(await readFile("crates/core/tests/model/version-1.json", "utf8"));

/** Runs in the page, and leaves these helpers there. */
async function addHelpers() {
  window.until = async (find) => {
    for (
      const end = Date.now() + 90_000;
      Date.now() < end;
      await new Promise((later) => setTimeout(later, 50))
    ) {
      const found = find();
      if (found) return found;
    }
    throw new Error(`${find} never held: ${document.body.textContent.slice(0, 400)}`);
  };
  window.click = async (text) =>
    (
      await until(() =>
        [...document.querySelectorAll("button")].find(
          (each) => each.textContent.trim() === text && !each.disabled,
        ),
      )
    ).click();
  await until(() => document.documentElement.dataset.state === "done");
}

for (const [name, path, launch] of [
  ["Firefox", process.env.FIREFOX, firefox],
  ["WebKit", process.env.WEBKIT_DRIVER, webkit],
] as const) {
  test.describe(name, () => {
    test.skip(!path, `${name} is not installed`);
    let driver: Driver;
    let site: Site;
    test.beforeAll(async () => {
      [driver, site] = await Promise.all([launch(path), serveSite()]);
    });
    test.afterAll(async () => {
      site?.close();
      await driver?.close();
    });

    for (const place of ["served", "from disk"]) {
      const home = () =>
        place === "served" ? site.url : pathToFileURL(resolve("dist/lf-explorer.html")).href;

      test(`${place}, it gives the command line's numbers to the last bit`, async () => {
        const host = `<meta charset="utf-8"><iframe src="${home()}" width="900" height="600"></iframe><script>
          window.results = new Promise((heard) => addEventListener("message", ({ data, source }) => {
            if (data.type === "lf-explorer:ready") source.postMessage({ type: "lf-explorer:set-scenario", scenario: ${JSON.stringify(everyField)} }, "*");
            if (data.type === "lf-explorer:error" || data.scenario?.seed === ${everyField.seed}) heard(JSON.stringify(data.results ?? data));
          }));</script>`;
        site.files.set("host.html", host);
        await driver.open(
          place === "served"
            ? `${site.url}host.html`
            : pathToFileURL(await fileOnDisk("host.html", host)).href,
        );
        const inBrowser = JSON.parse(await driver.run(async () => window.results));
        expect(inBrowser).toEqual(commandLine("run", await scenarioFile(everyField)));
      });

      test(`${place}, it draws, follows a slider, makes a brief, opens a lesson and fits a workbook`, async () => {
        await driver.open(home());
        await driver.run(addHelpers);
        const compared = await driver.run(async () => {
          const [canvas, slider] = ["canvas", "[data-part=coverage] [type=range]"].map((part) =>
            document.querySelector(part),
          );
          const before = canvas.toDataURL();
          slider.value = 95;
          for (const type of ["input", "change"]) slider.dispatchEvent(new Event(type, { bubbles: true }));
          await until(
            () => canvas.toDataURL() !== before && document.documentElement.dataset.state === "done",
          );
          const { width, height } = canvas.getBoundingClientRect();
          await click("Export");
          await click("Printable brief");
          const brief = await until(() => document.querySelector(".brief svg")?.closest("article"));
          return {
            isLarge: width > 400 && height > 200,
            isInside: document.documentElement.scrollWidth <= innerWidth,
            brief: brief.textContent,
          };
        });
        expect(compared).toEqual({ isLarge: true, isInside: true, brief: expect.stringContaining("95%") });
        const { buffer } = workbook({
          Surveys: [
            ["year", "examined", "positive"],
            [2024, 500, 40],
          ],
        });
        const fitted = await driver.run(
          async (bytes) => {
            await click("Close");
            await click("Learn");
            await click("What do bed nets add?");
            await until(() => document.querySelector(".choice"));
            await click("District");
            const [input, chosen] = [
              await until(() => document.querySelector(".drop input")),
              new DataTransfer(),
            ];
            chosen.items.add(new File([new Uint8Array(bytes)], "district.xlsx"));
            input.files = chosen.files;
            input.dispatchEvent(new Event("change", { bubbles: true }));
            await click("Use this");
            const finding = await until(() => document.querySelector(".stage[data-state=done] .finding"));
            return finding.closest(".stage").textContent;
          },
          [...buffer],
        );
        expect(fitted).toMatch(/needs treatment.*\d% of people probably have mf/s);
      });
    }
  });
}

// The browser against the command line.

import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { commandLine, expect, scenarioFile, test } from "./support/explorer";

const MEASURES = ["mf_prevalence", "antigen_prevalence", "worm_burden", "infective_larvae"];

/** Keeps every series that a worker sends the page, by V:H, importation and replicate. */
async function overhearWorkers(page: Page) {
  await page.addInitScript(() => {
    const heard = {};
    Object.assign(window, { heard });
    window.Worker = class extends Worker {
      jobs = [];
      constructor(url) {
        super(url);
        this.addEventListener("message", ({ data }) => {
          const { transmission, replicates } = this.jobs.shift();
          data.answer.Ok?.forEach(({ runs }, place) => {
            const key = `${transmission.vector_host_ratio} ${transmission.importation_rate} ${replicates[place]}`;
            if (runs.length) heard[key] = runs.map((run) => [...new Float32Array(run.series.slice().buffer)]);
          });
        });
      }
      postMessage(message) {
        if (message.replicates) this.jobs.push(message);
        super.postMessage(message);
      }
    };
  });
}

const everyField = JSON.parse(await readFile("crates/core/tests/model/version-1.json", "utf8"));
const solved = JSON.parse(await readFile("www/scenarios/anopheles-5.json", "utf8"));
solved.strategies[0].adherence = { scheme: "beta", correlation: 0.4 };

for (const [name, scenario] of Object.entries({ "every field": everyField, "a solved baseline": solved })) {
  for (const workers of [1, 3]) {
    test(`${name}, on ${workers} workers, equals the command line to the last bit`, async ({
      explorer,
      page,
    }) => {
      await overhearWorkers(page);
      await explorer.openScenario(scenario, `&workers=${workers}`);
      expect(page.workers()).toHaveLength(workers);
      const native = commandLine("run", await scenarioFile(scenario), "--every-months", "3");
      const heard = await page.evaluate(() => window.heard);

      const { vector_host_ratio, importation_rate } = native.transmission;
      const replicates = Array.from(
        { length: native.strategies[0].replicates },
        (_, replicate) => heard[`${vector_host_ratio} ${importation_rate} ${replicate}`],
      );
      for (const { strategy, measure, points } of native.trajectories) {
        const index = native.strategies.findIndex((summary) => summary.name === strategy);
        const means = points.map((_, point) => {
          const values = replicates.map(
            (runs) => runs[index][point * MEASURES.length + MEASURES.indexOf(measure)],
          );
          return values.sort((a, b) => a - b).reduce((sum, value) => sum + value) / values.length;
        });
        expect(means).toEqual(points.map((point) => point.mean));
      }
      for (const [index, summary] of native.strategies.entries()) {
        const row = await explorer.row(index);
        expect(Math.abs(row.underAtEnd - 100 * summary.under_at_end.estimate)).toBeLessThanOrEqual(0.51);
        expect(row.treatments).toBe(Number(summary.bill.treatments.toPrecision(3)));
      }
    });
  }
}

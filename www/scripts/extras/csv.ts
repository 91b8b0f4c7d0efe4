// Results as CSV that a spreadsheet opens correctly in the page's language.

import { say, sayNumber } from "../words";
import { type Chance, type Outcome, totalCost } from "./outcome";

type Row = (string | number)[];

/** Any warnings go in a last column, beside the first row of figures. */
function file([headings = [], ...figures]: Row[], warnings: string[]): Blob {
  const rows = warnings.length
    ? [
        [...headings, say("csv-columns.warnings")],
        ...figures.map((row, place) => [...row, place ? "" : warnings.join(" ")]),
      ]
    : [headings, ...figures];
  // Spreadsheets that use a decimal comma expect semicolons between cells.
  const usesComma = sayNumber("exact", 0.5).includes(",");
  const cell = (value: string | number): string => {
    if (typeof value === "number")
      return String(Number(value.toFixed(6))).replace(".", usesComma ? "," : ".");
    // An apostrophe stops a name from being run as a formula.
    return `"${value.replace(/^(?=\s*[=+\-@])/, "'").replaceAll('"', '""')}"`;
  };
  const lines = rows.map((row) => `${row.map(cell).join(usesComma ? ";" : ",")}\r\n`);
  // Excel needs the byte-order mark to read accents.
  return new Blob(["\ufeff", ...lines], { type: "text/csv" });
}

export function tableCsv({ comparison, results, warnings }: Outcome): Blob {
  const withLimits = (column: string): Row => [
    column,
    say("csv-columns.interval-lower", { column }),
    say("csv-columns.interval-upper", { column }),
  ];
  const headings = comparison.headings.flatMap(({ text }, column) =>
    column >= 1 && column <= 3 ? withLimits(text) : [text],
  );
  const limits = (chance: Chance | null): Row =>
    chance ? [chance.estimate, chance.lower, chance.upper] : ["", "", ""];
  const rows = results.strategies.map((summary, row) => [
    summary.name,
    ...limits(summary.under_after_last_round),
    ...limits(summary.under_at_end),
    ...limits(comparison.rows[row]?.[3]?.text === say("too-soon") ? null : summary.resurgence),
    summary.bill.rounds,
    Math.round(summary.bill.treatments),
    Math.round(totalCost(summary)),
  ]);
  return file([headings, ...rows], warnings);
}

export function curvesCsv({ scenario, results, warnings }: Outcome): Blob {
  const headings = ["strategy", "year", "measure", "mean", "median", "lower", "upper"].map((name) =>
    say(`csv-columns.${name}`),
  );
  const rows = results.trajectories.flatMap(({ strategy, measure, points }) =>
    points.map(({ month, mean, median, lower, upper }) => [
      strategy,
      scenario.start_year + month / 12,
      say(`measure-title.${measure}`),
      mean,
      median,
      lower,
      upper,
    ]),
  );
  const chances = results.strategies.flatMap(({ name, passing = [] }) =>
    (["pre_tas", "tas"] as const).flatMap((survey) =>
      passing.map(({ month, [survey]: { mean, median, lower, upper } }) => {
        const measure = say(survey === "tas" ? "passing-tas" : "passing-pre-tas");
        return [name, scenario.start_year + month / 12, measure, mean, median, lower, upper];
      }),
    ),
  );
  return file([headings, ...rows, ...chances], warnings);
}

// A sheet's cells, which can be corrected, under lists that say what each column holds.

import { element, list } from "../../dom";
import { say } from "../../words";
import type { Attempt, Kind, Layout } from "../types";

/** A wider sheet shows only the columns in use, and those that fit besides. */
const MOST_COLUMNS = 64;

export interface GridEvents {
  matched(column: number, name: string | null): void;
  /** `cells` are rows of text, from one cell down and rightwards. `columns` gives the sheet's column for each step right. */
  typed(row: number, columns: (right: number) => number, cells: string[][]): void;
}

function letters(column: number): string {
  return (column >= 26 ? letters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
}

/** `rows` are those shown, each with its index in the sheet. */
export function grid(
  rows: [number, string[]][],
  layout: Layout,
  kind: Kind,
  events: GridEvents,
): HTMLElement {
  const all = [...layout.columns.keys()];
  const used = all.filter((column) => layout.columns[column]);
  // ESPEN's files have some fifty columns, of which the few that matter come first.
  const columns =
    all.length > 12
      ? [...used, ...all.filter((column) => !layout.columns[column])].slice(0, MOST_COLUMNS)
      : all;
  const options = kind.columns.map(({ name, label }): [string, string] => [name, label]);
  const heading = (column: number): HTMLElement => {
    const choice = list([["", say("data-ignore")], ...options], layout.columns[column] ?? "", (name) =>
      events.matched(column, name || null),
    );
    choice.setAttribute("aria-label", say("data-column-holds", { column: letters(column) }));
    choice.name = `column-${column}`;
    return element("th", { scope: "col" }, choice);
  };
  const cell = (row: number, column: number, text: string): HTMLElement => {
    const label = say("data-cell", { row: row + 1, column: letters(column) });
    const box = element("input", {
      type: "text",
      value: text,
      name: `${row}-${column}`,
      "aria-label": label,
      autocomplete: "off",
    });
    const rightwards = (right: number): number => {
      const place = columns.indexOf(column) + right;
      return columns[place] ?? all.length + place - columns.length;
    };
    box.oninput = (): void => events.typed(row, rightwards, [[box.value]]);
    box.onpaste = (event): void => {
      const pasted = event.clipboardData?.getData("text/plain").trimEnd() ?? "";
      if (!/[\t\n]/.test(pasted)) return;
      event.preventDefault();
      events.typed(
        row,
        rightwards,
        pasted.split(/\r?\n/).map((line) => line.split("\t")),
      );
    };
    return element("td", {}, box);
  };
  const line = ([row, cells]: [number, string[]]): HTMLElement =>
    element(
      "tr",
      { class: row <= (layout.heading_row ?? -1) ? "above-figures" : "" },
      element("th", { scope: "row" }, String(row + 1)),
      ...columns.map((column) => cell(row, column, cells[column] ?? "")),
    );
  const head = element("thead", {}, element("tr", {}, element("td"), ...columns.map(heading)));
  return element("table", {}, head, element("tbody", {}, ...rows.map(line)));
}

export function markProblem(place: HTMLElement, problem: Attempt["problem"]): void {
  for (const box of place.querySelectorAll("[aria-invalid]")) box.removeAttribute("aria-invalid");
  if (!problem || problem.row === null) return;
  const selector =
    problem.column === null ? `[name^="${problem.row}-"]` : `[name="${problem.row}-${problem.column}"]`;
  for (const box of place.querySelectorAll(selector)) box.setAttribute("aria-invalid", "true");
}

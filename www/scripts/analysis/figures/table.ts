// A table of results, which scrolls sideways where it must.

import { element } from "../../dom";
import type { Cell, Table } from "../../extras/outcome";

export function plainCell(text: string): Cell {
  return { text, detail: "" };
}

export function tableElement(title: string, { headings, rows }: Table): HTMLElement {
  const cell = ({ text, detail }: Cell, column: number): HTMLElement =>
    element(
      column ? "td" : "th",
      column ? {} : { scope: "row" },
      text,
      ...(detail ? [" ", element("small", {}, detail)] : []),
    );
  const heading = ({ text, detail }: Cell): HTMLElement =>
    element("th", { scope: "col", title: detail }, text);
  const table = element(
    "table",
    {},
    element("caption", {}, title),
    element("thead", {}, element("tr", {}, ...headings.map(heading))),
    element("tbody", {}, ...rows.map((row) => element("tr", {}, ...row.map(cell)))),
  );
  return element("div", { class: "table", tabindex: 0, role: "group", "aria-label": title }, table);
}

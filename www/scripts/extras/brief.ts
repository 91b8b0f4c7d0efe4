// The printable brief: what a meeting needs, with nothing left to the screen.

import { button, element, openDialog } from "../dom";
import type { Shell } from "../shell";
import { say } from "../words";
import { assumptions } from "./assumptions";
import { chartSvg } from "./chart-image";
import { letter, type Outcome, type Table } from "./outcome";

function table({ headings, rows }: Table, names: string[]): HTMLElement[] {
  const row = ([name, ...cells]: Table["rows"][number]): HTMLElement =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, `${letter(names.indexOf(name?.text ?? ""))}: ${name?.text}`),
      ...cells.map(({ text, detail }) => element("td", {}, text, " ", element("small", {}, detail))),
    );
  const head = element(
    "thead",
    {},
    element("tr", {}, ...headings.map(({ text }) => element("th", { scope: "col" }, text))),
  );
  const scroller = { class: "table", tabindex: 0, role: "group", "aria-label": headings[1]?.text ?? "" };
  return rows.length
    ? [element("div", scroller, element("table", {}, head, element("tbody", {}, ...rows.map(row))))]
    : [];
}

export function openBrief(shell: Shell, outcome: Outcome): void {
  const { scenario, comparison, stopping, passing, warnings } = outcome;
  const names = scenario.strategies.map((strategy) => strategy.name);
  const small = (text: string): HTMLElement => element("p", { class: "small-print" }, text);
  const section = (heading: string, ...content: Node[]): HTMLElement =>
    element("section", {}, element("h4", {}, heading), ...content);
  const explained = [comparison, ...(stopping.rows.length ? [stopping] : [])].flatMap(({ headings }) =>
    headings.filter(({ detail }) => detail),
  );
  const link = shell.link();
  // A short brief gives its assumptions a page of their own; a long one must run on to fit two.
  const isLong = comparison.rows.length + stopping.rows.length > 4 || outcome.notes.length > 3;
  const brief = element(
    "article",
    { class: isLong ? "long" : "short" },
    element("h3", {}, say("brief-title")),
    ...warnings.map((text) => element("p", { class: "warning small-print" }, text)),
    element("p", { class: "brief-finding" }, outcome.finding),
    small(say("brief-terms")),
    chartSvg(shell.explorer, { ...outcome, warnings: [] }, isLong ? 280 : 420),
    ...table(comparison, names),
    ...table(stopping, names),
    small(
      [
        outcome.caption,
        ...explained.map(({ text, detail }) => say("brief-value", { label: text, value: detail })),
      ].join(" "),
    ),
    ...passing.flatMap(([chances, caption]) =>
      chances.rows.length
        ? [element("div", { class: "passing" }, small(caption), ...table(chances, names))]
        : [],
    ),
    ...outcome.notes.slice(warnings.length).map(small),
    element(
      "div",
      { class: "assumptions" },
      ...assumptions(shell.explorer, outcome).map(({ heading, lines }) =>
        section(heading, element("ul", {}, ...lines.map((line) => element("li", {}, line)))),
      ),
      section(say("brief-sources"), element("p", {}, say("brief-sources.text"))),
    ),
    section(
      say("brief-link"),
      small(say("brief-link.text", { seed: String(scenario.seed) })),
      element("a", { href: link }, link),
    ),
    small([say("caveat"), ...(shell.language === "en" ? [] : [say("machine-translated")])].join(" ")),
  );
  openDialog(
    "brief",
    say("export-brief"),
    button(say("brief-print"), () => print(), { class: "primary" }),
    brief,
  );
}

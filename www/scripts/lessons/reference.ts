// The picture of the life cycle, and the glossary.

import picture from "../../life-cycle.svg" with { type: "text" };
import { element } from "../dom";
import { say } from "../words";

const STAGES = ["worms", "mf", "uptake", "larvae", "bite"];
const MEASURES = ["drugs", "nets", "larval"];
const TERMS = [
  "antigen",
  "baseline",
  "coverage",
  "drugs",
  "importation",
  "k",
  "lf",
  "llin",
  "mda",
  "mf",
  "prevalence",
  "resurgence",
  "community",
  "tas",
  "ratio",
];

export function lifeCycle(): HTMLElement {
  const drawing = Object.assign(element("div", { role: "img", "aria-label": say("cycle-title") }), {
    innerHTML: picture,
  });
  for (const label of drawing.querySelectorAll<SVGElement>("[data-message]"))
    label.textContent = say(label.dataset.message ?? "");
  const list = (message: string, names: string[], type: string): HTMLElement[] => [
    element("h3", {}, say(message)),
    element(
      "ol",
      { type, class: message },
      ...names.map((name) => element("li", {}, say(`${message}.${name}`))),
    ),
  ];
  const key = element(
    "div",
    {},
    ...list("cycle-stage", STAGES, "1"),
    ...list("cycle-measure", MEASURES, "a"),
  );
  return element(
    "section",
    {},
    element("h2", {}, say("cycle-title")),
    element("div", { class: "cycle" }, drawing, key),
  );
}

export function glossary(language: string): HTMLElement {
  const terms = TERMS.map((name) => [say(`term-${name}`), say(`term-${name}.meaning`)] as const).sort(
    ([first], [second]) => first.localeCompare(second, language),
  );
  const entries = terms.map(([term, meaning]) =>
    element("div", {}, element("dt", {}, term), element("dd", {}, meaning)),
  );
  return element("section", {}, element("h2", {}, say("glossary-title")), element("dl", {}, ...entries));
}

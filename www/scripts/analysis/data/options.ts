// What the user says of a district besides its tables, and how it is to be fitted.

import { element, labelled, list } from "../../dom";
import { say } from "../../words";
import type { District } from "./district";

/** A value out of its range is pointed out by the browser, and changes nothing. */
function box(
  name: string,
  value: unknown,
  attributes: Record<string, string | number>,
  set: (box: HTMLInputElement) => void,
): HTMLElement {
  const made = element("input", { name, value: String(value ?? ""), ...attributes });
  made.onchange = (): void => void (made.reportValidity() && setTimeout(() => set(made)));
  return labelled(say(`district-option.${name}`), made);
}

function typedNumber({ value, valueAsNumber }: HTMLInputElement, divisor = 1): number | undefined {
  return value === "" ? undefined : valueAsNumber / divisor;
}

export function optionControls(district: District, change: (district: District) => void): HTMLElement[] {
  const { options, records } = district;
  const set = (changed: Partial<District["options"]>): void =>
    change({ ...district, options: { ...options, ...changed } });
  const describe = (changed: Partial<District["records"]>): void =>
    change({ ...district, records: { ...records, ...changed } });
  const choice = (
    name: string,
    label: string,
    entries: [string, string][],
    value: string,
    choose: (value: string) => void,
  ): HTMLElement => labelled(label, Object.assign(list(entries, value, choose), { name }));
  const entries = (message: string, names: string[]): [string, string][] =>
    names.map((name) => [name, say(`${message}.${name}`)]);

  const firstOnly = element("input", { type: "checkbox", name: "first-only" });
  firstOnly.checked = options.first_survey_only;
  firstOnly.onchange = (): void => set({ first_survey_only: firstOnly.checked });
  const neverTreated =
    options.never_treated === undefined ? "" : Number((100 * options.never_treated).toFixed(2));
  const ofVillages = [
    box(
      "never_treated",
      neverTreated,
      { type: "number", min: 0, max: 99, step: "any", placeholder: say("import-unknown") },
      (typed) => set({ never_treated: typedNumber(typed, 100) }),
    ),
    box("survey_year", options.survey_year, { type: "number", min: 0, max: 2200 }, (typed) =>
      set({ survey_year: typedNumber(typed) }),
    ),
  ];
  const boxes = [
    box("name", records.name, { type: "text", maxlength: 80 }, ({ value }) =>
      describe({ name: value.trim() || null }),
    ),
    box("population", records.population, { type: "number", min: 100, max: 2e9 }, (typed) =>
      describe({ population: typedNumber(typed) }),
    ),
    ...(district.method === "district" ? ofVillages : []),
  ];
  return [
    choice("vector", say("vector"), entries("vector", ["anopheles", "culex"]), options.vector, (vector) =>
      set({ vector }),
    ),
    choice(
      "coverage_of",
      say("coverage-of"),
      entries("coverage-of", ["total", "eligible"]),
      options.coverage_of,
      (coverage_of) => set({ coverage_of }),
    ),
    ...(records.surveys.length || records.counts.length
      ? [element("div", { class: "district-boxes" }, ...boxes)]
      : []),
    choice(
      "method",
      say("district-option.method"),
      entries("district-option", ["district", "village"]),
      district.method,
      (method) => change({ ...district, method: method === "village" ? "village" : "district" }),
    ),
    element("label", { class: "tick" }, firstOnly, say("data-first-only")),
  ];
}

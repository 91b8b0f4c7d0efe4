// What a file leaves open: which district, and the rounds that came before it.

import { element, labelled, list } from "../../dom";
import { say } from "../../words";
import type { Attempt, Choices } from "../types";

export function districtQuestion(
  districts: Attempt["districts"],
  choices: Choices,
  choose: (key: string | undefined) => void,
): HTMLElement {
  const options = districts.map(({ key, label }): [string, string] => [key, label]);
  const choice = list([["", say("data-choose-district")], ...options], choices.district ?? "", (key) =>
    choose(key || undefined),
  );
  return labelled(say("import-column.District"), choice);
}

/** Each answer is written into `choices`; one left empty is unknown. */
export function earlierQuestions(rounds: number | null, choices: Choices, answered: () => void): HTMLElement {
  const question = (name: "rounds" | "coverage" | "until", placeholder: string): HTMLElement => {
    const box = element("input", {
      type: "number",
      min: 0,
      step: name === "coverage" ? "any" : 1,
      placeholder,
    });
    box.oninput = (): void => {
      const typed = Math.min(Math.abs(box.valueAsNumber), 9999);
      choices[`earlier_${name}`] = Number.isNaN(typed)
        ? undefined
        : name === "coverage"
          ? typed / 100
          : Math.round(typed);
      answered();
    };
    return labelled(say(`data-earlier.${name}`), box);
  };
  const unknown = say("import-unknown");
  const boxes = [
    question("rounds", String(rounds ?? unknown)),
    question("coverage", unknown),
    question("until", unknown),
  ];
  return element(
    "div",
    { class: "warning" },
    element("p", {}, rounds === null ? say("data-earlier-uncounted") : say("data-earlier", { rounds })),
    element("div", { class: "questions" }, ...boxes),
  );
}

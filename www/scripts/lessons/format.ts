// Reads a lesson file, and names the field at fault. docs/lessons.md describes the format.

import { CONTROLS } from "../extras/parts";
import { reason, say } from "../words";
import { PLACEHOLDER, valueNames } from "./values";

export interface Step {
  question: string;
  choices: string[];
  task: string;
  control: string;
  until: { value: string; at_least?: number; at_most?: number };
  explanation: string;
}

export interface Lesson {
  title: string;
  introduction: string;
  /** The page checks this when it opens it. */
  scenario: object;
  steps: Step[];
}

export const MOST_LESSON_BYTES = 1_000_000;

function refuse(field: string, expected: string): never {
  throw new Error(say("lesson-bad-field", { field, expected: say(`lesson-bad-field.${expected}`) }));
}

function oneOf(field: string, name: string, allowed: string[]): string {
  if (!allowed.includes(name))
    throw new Error(say("lesson-bad-name", { field, name: name.slice(0, 40), allowed: allowed.join(", ") }));
  return name;
}

function object(field: string, value: unknown, keys?: string[]): Record<string, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) refuse(field, "object");
  if (keys) for (const key of Object.keys(value)) oneOf(field, key, keys);
  return value as Record<string, unknown>;
}

function list(field: string, value: unknown): unknown[] {
  return Array.isArray(value) && value.length > 0 ? value : refuse(field, "list");
}

function limit(field: string, value: unknown): number | undefined {
  return value === undefined || typeof value === "number" ? value : refuse(field, "number");
}

/** `names` are the values that may stand in braces. */
function text(field: string, value: unknown, names: string[] = []): string {
  if (typeof value !== "string" || !value.trim()) refuse(field, "text");
  for (const [, name = ""] of value.matchAll(PLACEHOLDER)) oneOf(field, name.replace(/^before\./, ""), names);
  return value;
}

function step(field: string, value: unknown, names: string[]): Step {
  const fields = object(field, value, ["question", "choices", "task", "control", "until", "explanation"]);
  const condition = object(`${field}.until`, fields.until, ["value", "at_least", "at_most"]);
  const [at_least, at_most] = ["at_least", "at_most"].map((key) =>
    limit(`${field}.until.${key}`, condition[key]),
  );
  if (at_least === undefined && at_most === undefined) refuse(`${field}.until.at_least`, "number");
  const known = [...names, ...Object.keys(condition).filter((key) => key !== "value")];
  return {
    question: text(`${field}.question`, fields.question, known),
    choices: list(`${field}.choices`, fields.choices).map((choice, place) =>
      text(`${field}.choices[${place}]`, choice, known),
    ),
    task: text(`${field}.task`, fields.task, known),
    control: oneOf(`${field}.control`, text(`${field}.control`, fields.control), CONTROLS),
    until: {
      value: oneOf(`${field}.until.value`, text(`${field}.until.value`, condition.value), names),
      at_least,
      at_most,
    },
    explanation: text(`${field}.explanation`, fields.explanation, known),
  };
}

export function readLesson(json: string): Lesson {
  let parsed: unknown;
  try {
    parsed = JSON.parse(json);
  } catch (error) {
    throw new Error(say("lesson-not-json", { reason: reason(error) }));
  }
  const fields = object(say("source-lesson"), parsed, [
    "version",
    "title",
    "introduction",
    "scenario",
    "steps",
  ]);
  if (fields.version !== 1) refuse("version", "version");
  const scenario = object("scenario", fields.scenario);
  const names = valueNames(Math.min(8, list("scenario.strategies", scenario.strategies).length));
  return {
    title: text("title", fields.title),
    introduction: text("introduction", fields.introduction, names),
    scenario,
    steps: list("steps", fields.steps).map((value, place) => step(`steps[${place}]`, value, names)),
  };
}

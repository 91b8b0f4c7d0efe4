// The live values that a lesson can name, such as {A.coverage} or {before.baseline}.

import { letter, type Outcome, type Strategy, type Summary, totalCost } from "../extras/outcome";
import { say, sayNumber } from "../words";

type Style = Parameters<typeof sayNumber>[0] | "money";
type Measure<From extends unknown[]> = [Style, (...from: From) => number | undefined];

const mainMda = (strategy: Strategy) => strategy.mda?.at(-1) ?? { coverage: 0, rounds: 0, every_months: 12 };

const OF_SETTING: Record<string, Measure<[Outcome]>> = {
  baseline: [
    "percent",
    ({ scenario, results }) => scenario.setting.baseline_mf_prevalence ?? results.baseline_mf_prevalence,
  ],
  ratio: ["figure", ({ results }) => results.transmission.vector_host_ratio],
  k: ["figure", ({ scenario }) => scenario.setting.k],
  culex: ["exact", ({ scenario }) => Number(scenario.setting.vector === "culex")],
};

const OF_STRATEGY: Record<string, Measure<[Strategy, Summary]>> = {
  coverage: ["percent", (strategy) => mainMda(strategy).coverage],
  frequency: ["figure", (strategy) => 12 / mainMda(strategy).every_months],
  years: ["figure", (strategy) => (mainMda(strategy).rounds * mainMda(strategy).every_months) / 12],
  nets: ["percent", (strategy) => strategy.nets?.[0]?.coverage ?? 0],
  correlation: ["figure", (strategy) => strategy.adherence?.correlation ?? 0],
  stops_by_surveys: ["exact", (strategy) => Number(strategy.stop_by_surveys ?? false)],
  eliminated: ["chance", (_, summary) => summary.eliminated.estimate],
  under_after_last_round: ["chance", (_, summary) => summary.under_after_last_round?.estimate],
  under_at_end: ["chance", (_, summary) => summary.under_at_end.estimate],
  resurgence: ["chance", (_, summary) => summary.resurgence.estimate],
  rounds: ["figure", (_, summary) => Math.round(10 * summary.bill.rounds) / 10],
  treatments: ["figure", (_, summary) => summary.bill.treatments],
  cost: ["money", (_, summary) => totalCost(summary)],
};

export const PLACEHOLDER = /\{([^{}]*)\}/g;

export function valueNames(strategies: number): string[] {
  const letters = Array.from({ length: strategies }, (_, index) => letter(index));
  return [
    ...Object.keys(OF_SETTING),
    ...letters.flatMap((name) => Object.keys(OF_STRATEGY).map((value) => `${name}.${value}`)),
  ];
}

/** The place of the strategy that a value belongs to; 0 for the setting's. */
export function strategyOf(name: string): number {
  return name.includes(".") ? name.charCodeAt(0) - 65 : 0;
}

export function liveValue(name: string, outcome: Outcome): number | undefined {
  const [strategy, summary] = [
    outcome.scenario.strategies[strategyOf(name)],
    outcome.results.strategies[strategyOf(name)],
  ];
  return (
    OF_SETTING[name]?.[1](outcome) ??
    (strategy && summary && OF_STRATEGY[name.slice(2)]?.[1](strategy, summary))
  );
}

/** Writes a number in the style of the named value. */
export function inStyleOf(name: string, value: number | undefined): string {
  const [style = "figure"] = OF_SETTING[name] ?? OF_STRATEGY[name.slice(2)] ?? [];
  if (value === undefined) return say("too-soon");
  return style === "money" ? say("money", { amount: value }) : sayNumber(style, value);
}

// The finished results, as `Explorer.outcome` gives them. Only the fields used here are typed.

import type { Explorer } from "bindings/explorer";

export interface Mda {
  start_month: number;
  rounds: number;
  every_months: number;
  coverage: number;
  coverage_of: string;
  min_age?: number;
  drug: string | object;
}

export interface Interventions {
  mda?: Mda[];
  nets?: { start_month: number; coverage: number }[];
  vector_reduction?: { start_month: number; reduction: number }[];
}

export interface Strategy extends Interventions {
  name: string;
  adherence?: { scheme: string; correlation?: number };
  outreach?: { start_month: number; share_reached: number };
  stop_by_surveys?: boolean;
}

export interface Scenario {
  district_name?: string;
  model: string;
  seed: number;
  start_year: number;
  setting: {
    biology?: string;
    typical_villages?: object[];
    vector: string;
    k: number;
    worm_killing: string;
    baseline_mf_prevalence?: number;
    migration?: object;
  };
  earlier?: Interventions & { years: number };
  history?: Interventions;
  history_adherence?: Strategy["adherence"];
  strategies: Strategy[];
  stopping_rules?: { pre_tas_test?: string; tas_design?: string };
  costs?: object;
}

export interface Chance {
  estimate: number;
  lower: number;
  upper: number;
}

type Spread = Record<"mean" | "median" | "lower" | "upper", number>;

export interface Summary {
  name: string;
  under_after_last_round: Chance | null;
  under_at_end: Chance;
  eliminated: Chance;
  resurgence: Chance;
  too_soon_to_tell: Chance;
  passing?: { month: number; pre_tas: Spread; tas: Spread }[];
  bill: Record<
    "rounds" | "treatments" | "treatment_cost" | "survey_cost" | "net_cost" | "larval_control_cost",
    number
  >;
}

export interface Trajectory {
  strategy: string;
  measure: string;
  points: (Spread & { month: number })[];
}

export interface Table {
  headings: Cell[];
  rows: Cell[][];
}

export interface Cell {
  text: string;
  detail: string;
}

export interface DrugUsed {
  drug: Mda["drug"];
  min_age: number;
  effect: Record<"mf_killed" | "worms_killed" | "survivors_sterilised" | "suppression_months", number>;
}

export interface Outcome {
  scenario: Scenario;
  results: {
    transmission: { vector_host_ratio: number; importation_rate: number };
    baseline_mf_prevalence: number;
    strategies: Summary[];
    trajectories: Trajectory[];
  };
  finding: string;
  comparison: Table;
  caption: string;
  stopping: Table;
  /** For the pre-TAS and the TAS: a table, and its caption. */
  passing: [Table, string][];
  /** The notes begin with these. */
  warnings: string[];
  rules: string;
  notes: string[];
  assumptions: string[];
  drugs: DrugUsed[];
}

export function outcome(explorer: Explorer): Outcome | undefined {
  const json = explorer.outcome();
  if (json === undefined) return undefined;
  const { scenario, ...rest } = JSON.parse(json);
  return { ...rest, scenario: JSON.parse(scenario) };
}

export function totalCost({ bill }: Summary): number {
  return bill.treatment_cost + bill.survey_cost + bill.net_cost + bill.larval_control_cost;
}

export function letter(strategy: number): string {
  return String.fromCharCode(65 + strategy);
}

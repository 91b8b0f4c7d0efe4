// What the analysis module takes and gives, as JSON. `crates/exhibits/src/block.rs` explains the blocks.

import type { Table } from "../extras/outcome";

export type Style = "share" | "number" | "calendar_year";

export interface Axis {
  title: string;
  style: Style;
  is_logarithmic: boolean;
  categories: string[];
  reaches: number | null;
}

export interface Point {
  across: number;
  up: number;
  range: [number, number] | null;
}

export interface Series {
  name: string;
  mark: "line" | "area" | "dots";
  look: number;
  points: Point[];
}

export interface Chart {
  title: string;
  across: Axis;
  up: Axis;
  series: Series[];
  threshold: [number, string] | null;
}

export interface ShadedMap {
  title: string;
  across: Axis;
  up: Axis;
  shade: Axis;
  columns: number[];
  rows: number[];
  values: number[][];
}

export type Block =
  | { kind: "finding" | "text" | "warning"; content: string }
  | { kind: "chart"; content: Chart }
  | { kind: "map"; content: ShadedMap }
  | { kind: "table"; content: { title: string; table: Table } }
  | { kind: "more"; content: { title: string; blocks: Block[] } };

export interface Dial {
  name: string;
  style: Style;
  min: number;
  max: number;
  step: number;
  default: number;
  options: string[];
}

export interface Experiment {
  name: string;
  model: string;
  dials: Dial[];
}

export const RECORD_KINDS = ["surveys", "history", "counts"] as const;
export type RecordKind = (typeof RECORD_KINDS)[number];
/** The page only carries records about, and never looks inside one. */
export type Records = Record<RecordKind, unknown[]> & {
  name?: string | null;
  population?: number | null;
  omits_nets?: boolean;
  surveys_left_out?: number;
};

export interface Kind {
  name: string;
  label: string;
  columns: { name: string; label: string }[];
  template: string | null;
}

export interface Contents {
  experiments: Experiment[];
  compared: string[];
  kinds: Kind[];
  sites: { name: string; vector: string; records: Records }[];
}

export interface Layout {
  kind: string;
  heading_row: number | null;
  columns: (string | null)[];
}

export interface SheetSummary {
  name: string;
  is_complete: boolean;
  layout: Layout;
}

export interface Choices {
  district?: string;
  earlier_rounds?: number;
  earlier_coverage?: number;
  earlier_until?: number;
}

/** It has a reading or a problem. */
export interface Attempt {
  rows: number;
  districts: { key: string; name: string; label: string }[];
  reading?: { records: Records; tables: Block[]; remarks: string[]; earlier_rounds: number | null };
  problem?: { text: string; row: number | null; column: number | null; is_unfinished: boolean };
}

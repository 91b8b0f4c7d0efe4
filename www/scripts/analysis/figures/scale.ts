// An axis: where its values lie, which are marked, and how they are written.

import { sayNumber } from "../../words";
import type { Axis } from "../types";

/** A logarithmic axis spans no more than this many powers of ten. */
const MOST_DECADES = 6;

export function written({ style, categories }: Pick<Axis, "style" | "categories">, value: number): string {
  const category = categories[Math.round(value)];
  if (category !== undefined) return category;
  if (style === "calendar_year") return String(Number(value.toFixed(2)));
  if (style === "number") return sayNumber("figure", value);
  const percent = 100 * value;
  const rounded = Number(Math.abs(percent) < 1 ? percent.toPrecision(2) : percent.toFixed(1));
  return sayNumber("percent", 0).replace("0", sayNumber("exact", Math.abs(rounded) < 1e-6 ? 0 : rounded));
}

function roundStep(span: number, most: number, least: number): number {
  const power = 10 ** Math.floor(Math.log10(span / most));
  return Math.max(
    least,
    [1, 2, 5, 10].map((digit) => digit * power).find((step) => span / step <= most) ?? power,
  );
}

function multiples(step: number, low: number, high: number): number[] {
  const first = Math.ceil(low / step - 1e-9);
  return Array.from(
    { length: Math.floor(high / step + 1e-9) - first + 1 },
    (_, place) => (first + place) * step,
  );
}

function mostTicks(from: number, to: number): number {
  return Math.max(2, Math.abs(to - from) / (to < from ? 32 : 50));
}

export class Scale {
  private constructor(
    readonly axis: Axis,
    readonly ticks: number[],
    private readonly low: number,
    private readonly high: number,
    private readonly from: number,
    private readonly to: number,
  ) {}

  /** For a map: from its first level to its last. `from` and `to` are pixels. */
  static through(axis: Axis, levels: number[], from: number, to: number, marksEach: boolean): Scale {
    const [low = 0, high = 1] = [levels[0], levels.at(-1)];
    const ticks = marksEach ? levels : multiples(roundStep(high - low, mostTicks(from, to), 0), low, high);
    return new Scale(axis, ticks, low, high, from, to);
  }

  /** For a chart. An upright axis starts at zero and ends on a tick. */
  static around(axis: Axis, values: number[], from: number, to: number): Scale {
    const [isUpright, most] = [to < from, mostTicks(from, to)];
    let ticks: number[];
    const all = [...values, ...(axis.reaches === null ? [] : [axis.reaches])].filter(
      (value) => !axis.is_logarithmic || value > 0,
    );
    let [low, high] = all.length ? [Math.min(...all), Math.max(...all)] : [1, 1];
    if (axis.categories.length) {
      [low, high] = [-0.5, axis.categories.length - 0.5];
      ticks = multiples(Math.ceil(axis.categories.length / (1.6 * most)), 0, high);
    } else if (axis.is_logarithmic) {
      [low, high] = [Math.max(low, high / 10 ** MOST_DECADES) / 1.15, high * 1.15];
      const decades = multiples(1, Math.floor(Math.log10(low)), Math.log10(high));
      const within = (digits: number[]): number[] =>
        decades
          .flatMap((decade) => digits.map((digit) => digit * 10 ** decade))
          .filter((tick) => tick >= low && tick <= high);
      const choices = [within([1, 1.5, 2, 3, 4, 5, 7]), within([1, 2, 5]), within([1, 3]), within([1])];
      const round =
        choices.find((choice) => choice.length <= most + 1) ??
        within([1]).filter((_, place) => place % 2 === 0);
      ticks = round.length > 1 ? round : multiples(roundStep(high - low, most, 0), low, high);
    } else {
      if (isUpright || (axis.style !== "calendar_year" && low < high / 4)) low = Math.min(low, 0);
      if (isUpright) high = Math.max(high, 0);
      if (high === low) high = low + (axis.style === "share" ? 0.01 : 1);
      const step = roundStep(high - low, most, axis.style === "calendar_year" ? 1 : 0);
      if (isUpright)
        [low, high] = [Math.floor(low / step + 1e-9) * step, Math.ceil(high / step - 1e-9) * step];
      ticks = multiples(step, low, high);
    }
    return new Scale(axis, ticks, low, high, from, to);
  }

  /** A value beyond the axis is held at its end. */
  pixel(value: number): number {
    const place = (each: number): number =>
      this.axis.is_logarithmic ? Math.log(Math.max(each, this.low)) : each;
    const share = (place(value) - place(this.low)) / (place(this.high) - place(this.low));
    return Number((this.from + (this.to - this.from) * Math.min(1, Math.max(0, share))).toFixed(1));
  }
}

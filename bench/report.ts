// Repeats measurements, and prints them as the rows of Markdown tables.

export const REPEATS = 5;

export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

export async function repeat<T>(times: number, measure: (turn: number) => Promise<T>): Promise<T[]> {
  const found: T[] = [];
  for (let turn = 0; turn < times; turn++) found.push(await measure(turn));
  return found;
}

export function duration(milliseconds: number): string {
  return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toPrecision(3)} s`;
}

export function row(...cells: string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

export function heading(...cells: string[]): void {
  console.log();
  row(...cells);
  row(...cells.map(() => "---"));
}

export function verdict(isMet: boolean): string {
  return isMet ? "met" : "**missed**";
}

/** The median, the worst and the target. A limit is unknown, and so not judged, if it depends on a peer that was not run. */
export function against(what: string, milliseconds: number[], limit?: number): void {
  const typical = median(milliseconds);
  const target = limit ? `${duration(limit)}: ${verdict(typical <= limit)}` : "";
  row(what, duration(typical), duration(Math.max(...milliseconds)), target);
}

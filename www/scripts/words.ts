// The translation catalogue, which the WebAssembly side holds.

import type { Explorer } from "bindings/explorer";

let catalogue: Explorer;

export function useWords(explorer: Explorer): void {
  catalogue = explorer;
}

export function say(id: string, values: Record<string, string | number> = {}): string {
  return catalogue.say(id, values);
}

export function sayNumber(style: "percent" | "figure" | "exact" | "chance", value: number): string {
  return say(`as-${style}`, { value });
}

export function reason(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

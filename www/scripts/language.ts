// The choice of language, and the messages that must be readable without WebAssembly.

import { query } from "./query";

export type StartMessage =
  | "page-title"
  | "loading"
  | `welcome-${string}`
  | "no-webassembly"
  | "no-simd"
  | "webassembly-forbidden"
  | "download-failed"
  | "opened-from-disk"
  | "old-browser"
  | "script-missing"
  | "page-crashed"
  | "crash-save"
  | "crash-afresh"
  | "crash-again";

/** The build writes these into the page, by language. */
function startMessages(): Record<string, Record<StartMessage, string>> {
  return JSON.parse(document.getElementById("start-messages")?.textContent ?? "{}");
}

export function startMessage(id: StartMessage): string {
  return startMessages()[document.documentElement.lang]?.[id] ?? id;
}

export function firstLanguage(preset: string | null | undefined): string {
  const known = Object.keys(startMessages());
  const wishes = [query("lang"), preset, ...navigator.languages].map((wish) =>
    wish?.slice(0, 2).toLowerCase(),
  );
  return known.find((code) => code === wishes.find((wish) => wish && known.includes(wish))) ?? "en";
}

export function markLanguage(language: string): void {
  document.documentElement.lang = language;
  document.title = startMessage("page-title");
}

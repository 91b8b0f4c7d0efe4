// A worker with the analysis module. It answers calls, or jobs from the Compare view's pool.

import { Desk, initSync, is_workbook, Reader, Simulator } from "bindings/analysis";
import { initSync as initWorkbook, read_workbook } from "bindings/workbook";
import { jobHandler } from "../worker";

export interface Call {
  target: keyof Targets;
  method: string;
  values: unknown[];
}

export interface Greeting {
  analysis: WebAssembly.Module;
  language: string;
  messages: string;
}

export type Reply = { progress: number } | { answer: unknown } | { refusal: string } | { crash: string };

const files = {
  isWorkbook: (firstBytes: Uint8Array): string => JSON.stringify(is_workbook(firstBytes)),
  /** Gives the sheets, or the name of what is wrong. */
  readWorkbook(module: WebAssembly.Module, bytes: Uint8Array): string {
    initWorkbook({ module });
    try {
      return JSON.stringify({ sheets: JSON.stringify(read_workbook(bytes)) });
    } catch (cause) {
      return JSON.stringify({ cause: typeof cause === "string" ? cause : "workbook-damaged" });
    }
  },
};

export interface Targets {
  desk: Desk;
  reader: Reader;
  files: typeof files;
}

/** Progress is told no more often than this. */
const PROGRESS_MILLISECONDS = 60;

function reply(message: Reply): void {
  self.postMessage(message);
}

function start({ analysis, language, messages }: Greeting): Targets {
  initSync({ module: analysis });
  let toldAt = 0;
  const tell = (progress: number): void => {
    if (performance.now() - toldAt < PROGRESS_MILLISECONDS) return;
    toldAt = performance.now();
    reply({ progress });
  };
  return { desk: new Desk(language, messages, tell), reader: new Reader(language, messages), files };
}

export function startWorker(): void {
  const handleJob = jobHandler({ initSync, Simulator });
  self.onmessage = (first: MessageEvent<Greeting | object>): void => {
    if (!("analysis" in first.data)) {
      handleJob(first);
      return;
    }
    const targets = start(first.data);
    self.onmessage = ({ data: { target, method, values } }: MessageEvent<Call>): void => {
      try {
        reply({ answer: Reflect.apply(Reflect.get(targets[target], method), targets[target], values) });
      } catch (error) {
        reply(typeof error === "string" ? { refusal: error } : { crash: String(error) });
      }
    };
  };
}

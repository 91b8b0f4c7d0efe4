// Starts workers for the pool that the WebAssembly side runs.

import type { Assets } from "./assets";
import { startMessage } from "./language";
import { query } from "./query";
import type { Setup } from "./worker";

const MOST_WORKERS = 32;
const MOST_UNASKED = 8;
/** Several frames may share a page. */
const MOST_WHEN_EMBEDDED = 2;

function askedCount(): number | undefined {
  const asked = query("workers") ?? "";
  return /^\d+$/.test(asked) && Number(asked) >= 1 && Number(asked) <= MOST_WORKERS
    ? Number(asked)
    : undefined;
}

export function workerCount(): number {
  const most = query("embed") === null ? MOST_UNASKED : MOST_WHEN_EMBEDDED;
  return askedCount() ?? Math.min(navigator.hardwareConcurrency || 1, most);
}

export class Workers {
  readonly count: number;
  readonly ignoredCount: boolean;
  /** How many workers are waiting for the analysis module. */
  downloads = 0;
  private readonly waiting: Worker[] = [];

  /** Workers start while the module downloads. One that fails here is tried again, and reported, by the pool. */
  constructor(private readonly assets: Assets) {
    this.count = workerCount();
    this.ignoredCount = query("workers") !== null && askedCount() === undefined;
    try {
      while (this.waiting.length < this.count) {
        const worker = new Worker(assets.workerUrl);
        worker.onerror = (): void => void this.waiting.splice(this.waiting.indexOf(worker), 1);
        this.waiting.push(worker);
      }
    } catch (error) {
      console.error(error);
    }
  }

  spawn(setup: Setup): Worker {
    const worker = this.waiting.pop() ?? new Worker(this.assets.workerUrl);
    worker.postMessage(setup);
    return worker;
  }

  /** It keeps its jobs until its module arrives. */
  spawnForAnyModel(cacheBytes: number): Worker {
    const worker = new Worker(this.assets.analysisWorkerUrl);
    this.downloads++;
    this.assets
      .module("analysis.wasm")
      .then(
        (module) => worker.postMessage({ module, cacheBytes } satisfies Setup),
        () => worker.dispatchEvent(new ErrorEvent("error", { message: startMessage("download-failed") })),
      )
      .finally(() => this.downloads--);
    return worker;
  }
}

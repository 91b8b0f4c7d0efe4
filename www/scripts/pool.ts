// Starts workers for the pool that the WebAssembly side runs.

import type { Assets } from "./assets";
import { query } from "./query";
import { MAIN_MODULE, type ModuleDelivery, type ModuleRequest } from "./worker";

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

function workerCount(): number {
  const most = query("embed") === null ? MOST_UNASKED : MOST_WHEN_EMBEDDED;
  return askedCount() ?? Math.min(navigator.hardwareConcurrency || 1, most);
}

function deliver(worker: Worker, deliveredFile: string, module?: WebAssembly.Module): void {
  worker.postMessage({ deliveredFile, module } satisfies ModuleDelivery);
}

export class Workers {
  readonly count: number;
  readonly ignoredCount: boolean;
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

  /** The workers that are waiting get ready, while the page works out what to ask of them. */
  prepare(mainModule: WebAssembly.Module): void {
    for (const worker of this.waiting) deliver(worker, MAIN_MODULE, mainModule);
  }

  spawn(mainModule: WebAssembly.Module): Worker {
    const prepared = this.waiting.pop();
    const worker = prepared ?? new Worker(this.assets.workerUrl);
    worker.addEventListener("message", (event: MessageEvent<Partial<ModuleRequest>>) => {
      const file = event.data.neededFile;
      if (file === undefined) return;
      // Rust listens for every other message.
      event.stopImmediatePropagation();
      this.assets.module(file).then(
        (module) => deliver(worker, file, module),
        () => deliver(worker, file),
      );
    });
    if (!prepared) deliver(worker, MAIN_MODULE, mainModule);
    return worker;
  }
}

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

  spawn(mainModule: WebAssembly.Module): Worker {
    const worker = this.waiting.pop() ?? new Worker(this.assets.workerUrl);
    const deliver = (deliveredFile: string, module?: WebAssembly.Module): void =>
      worker.postMessage({ deliveredFile, module } satisfies ModuleDelivery);
    worker.addEventListener("message", (event: MessageEvent<Partial<ModuleRequest>>) => {
      const file = event.data.neededFile;
      if (file === undefined) return;
      // Rust listens for every other message.
      event.stopImmediatePropagation();
      this.assets.module(file).then(
        (module) => deliver(file, module),
        () => deliver(file),
      );
    });
    deliver(MAIN_MODULE, mainModule);
    return worker;
  }
}

// What runs in a worker. It gets its compiled modules from the page, and hands every other message to Rust.
// An exception reaches the page as the worker's `error` event.

import { initSync, receive_in_worker, warm_up_worker } from "bindings/explorer";
import { connectParts } from "./parts";

/** From a worker to the page. */
export interface ModuleRequest {
  neededFile: string;
}

/** From the page to a worker. It has no module if the download failed. */
export interface ModuleDelivery {
  deliveredFile: string;
  module?: WebAssembly.Module;
}

export const MAIN_MODULE = "explorer.wasm";

const awaited = new Map<string, (delivery: ModuleDelivery) => void>();

async function askPageFor(file: string): Promise<WebAssembly.Module> {
  const { module } = await new Promise<ModuleDelivery>((deliver) => {
    awaited.set(file, deliver);
    self.postMessage({ neededFile: file } satisfies ModuleRequest);
  });
  if (!module) throw new Error(`${file} could not be downloaded`);
  return module;
}

export function startWorker(): void {
  self.onmessage = ({ data }: MessageEvent<Partial<ModuleDelivery>>): void => {
    const { deliveredFile, module } = data;
    if (deliveredFile === undefined) receive_in_worker(data);
    else if (module && deliveredFile === MAIN_MODULE) {
      connectParts(initSync({ module }), askPageFor);
      warm_up_worker();
    } else awaited.get(deliveredFile)?.({ deliveredFile, module });
  };
  // Rust's futures are polled from promises, whose exceptions the page would not otherwise hear of.
  self.onunhandledrejection = ({ reason }: PromiseRejectionEvent): void => reportError(reason);
}

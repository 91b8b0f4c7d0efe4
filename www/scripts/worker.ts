// One worker of the pool. Its first message sets it up; every later one is a job.
// An exception reaches the page as the worker's `error` event.

import { initSync, Simulator } from "bindings/explorer";

export interface Setup {
  module: WebAssembly.Module;
  cacheBytes: number;
}

export function startWorker(): void {
  self.onmessage = ({ data }: MessageEvent<Setup>): void => {
    // Starting synchronously means that no job can arrive before its handler is set.
    initSync({ module: data.module });
    const simulator = new Simulator(data.cacheBytes);
    self.onmessage = (job: MessageEvent<unknown>): void => {
      const started = performance.now();
      const answer = simulator.answer(job.data);
      self.postMessage({ answer, milliseconds: performance.now() - started }, { transfer: [answer.buffer] });
    };
  };
}

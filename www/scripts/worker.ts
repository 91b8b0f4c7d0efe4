// One worker of the pool. One message sets it up; every other is a job.
// An exception reaches the page as the worker's `error` event.

export interface Setup {
  module: WebAssembly.Module;
  cacheBytes: number;
}

/** The explorer module and the analysis module both have these. */
interface Bindings {
  initSync(source: { module: WebAssembly.Module }): unknown;
  Simulator: new (cacheBytes: number) => { answer(job: unknown): Uint8Array };
}

export function jobHandler({
  initSync,
  Simulator,
}: Bindings): (message: MessageEvent<Setup | object>) => void {
  const jobs: unknown[] = [];
  let simulator: InstanceType<typeof Simulator> | undefined;
  return ({ data }) => {
    if ("module" in data) {
      initSync({ module: data.module });
      simulator = new Simulator(data.cacheBytes);
    } else {
      jobs.push(data);
    }
    while (simulator && jobs.length) {
      const started = performance.now();
      const answer = simulator.answer(jobs.shift());
      self.postMessage({ answer, milliseconds: performance.now() - started }, { transfer: [answer.buffer] });
    }
  };
}

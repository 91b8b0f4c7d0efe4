// The page's end of an analysis worker. Work is cancelled by ending its worker.

import type { Shell } from "../shell";
import { say } from "../words";
import type { Call, Greeting, Reply, Targets } from "./worker";

type Values<Method> = Method extends (...values: infer Given) => unknown ? Given : never;

export class Analyst {
  onProgress: (share: number) => void = () => {};
  private readonly worker: Worker;
  /** The calls not yet answered, in order. */
  private readonly waiting: { resolve(json: unknown): void; reject(error: Error): void }[] = [];
  private failure: Error | undefined;

  constructor(shell: Shell, analysis: WebAssembly.Module) {
    this.worker = new Worker(shell.assets.analysisWorkerUrl);
    this.worker.postMessage({
      analysis,
      language: shell.language,
      messages: shell.messages,
    } satisfies Greeting);
    this.worker.onerror = (event): void => this.fail(event.message || say("worker-not-loaded"));
    this.worker.onmessage = ({ data }: MessageEvent<Reply>): void => {
      if ("progress" in data) this.onProgress(data.progress);
      else if ("answer" in data) this.waiting.shift()?.resolve(data.answer);
      else if ("refusal" in data) this.waiting.shift()?.reject(new Error(data.refusal));
      else this.fail(data.crash);
    };
  }

  private fail(reason: string): void {
    this.failure = new Error(say("models-stopped", { reason }));
    for (const { reject } of this.waiting.splice(0)) reject(this.failure);
    this.worker.terminate();
  }

  /** Gives the answer's JSON, parsed. After `stop`, it never settles. */
  async ask<Target extends keyof Targets, Method extends keyof Targets[Target] & string>(
    target: Target,
    method: Method,
    ...values: Values<Targets[Target][Method]>
  ): Promise<unknown> {
    if (this.failure) throw this.failure;
    const json = await new Promise((resolve, reject) => {
      this.waiting.push({ resolve, reject });
      this.worker.postMessage({ target, method, values } satisfies Call);
    });
    return typeof json === "string" ? JSON.parse(json) : json;
  }

  stop(): void {
    this.worker.terminate();
    this.worker.onmessage = null;
  }
}

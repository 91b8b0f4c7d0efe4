// Checks the browser, downloads the WebAssembly module and starts the page.
// Failures here are told in the words that the build wrote into index.html.

import init, { start } from "bindings/explorer";
import type { Setup } from "./worker";

type Failure =
  | "no-webassembly"
  | "no-simd"
  | "webassembly-forbidden"
  | "download-failed"
  | "opened-from-disk"
  | "page-crashed";

/** A module whose one function returns a SIMD constant. */
const SIMD_PROBE = new Uint8Array([
  ...[0, 97, 115, 109, 1, 0, 0, 0],
  ...[1, 5, 1, 96, 0, 1, 123],
  ...[3, 2, 1, 0],
  ...[10, 22, 1, 20, 0, 253, 12, ...new Array<number>(16).fill(0), 11],
]);

const MOST_WORKERS = 32;
const MOST_WORKERS_UNASKED = 8;

const assets = (document.currentScript as HTMLScriptElement).src;
const workerScript = new URL("worker.js", assets);
const notice = document.getElementById("start") as HTMLElement;

function fail(failure: Failure): void {
  document.documentElement.dataset.state = "error";
  notice.textContent = notice.getAttribute(`data-${failure}`);
  document.body.replaceChildren(notice);
}

function unsupported(): Failure | undefined {
  if (typeof WebAssembly !== "object" || typeof WebAssembly?.validate !== "function") return "no-webassembly";
  if (!WebAssembly.validate(SIMD_PROBE)) return "no-simd";
  if (location.protocol === "file:") return "opened-from-disk";
  return undefined;
}

/** Taking bytes, not a stream, works on hosts that give WebAssembly the wrong MIME type. */
async function download(name: string): Promise<ArrayBuffer> {
  const response = await fetch(new URL(name, assets));
  if (!response.ok) throw new Error(`${name}: ${response.status}`);
  return response.arrayBuffer();
}

/** Workers start while the module downloads. One that fails here is tried again, and reported, by the pool. */
function startEarly(count: number): Worker[] {
  const waiting: Worker[] = [];
  try {
    while (waiting.length < count) {
      const worker = new Worker(workerScript);
      worker.onerror = (): void => void waiting.splice(waiting.indexOf(worker), 1);
      waiting.push(worker);
    }
  } catch (error) {
    console.error(error);
  }
  return waiting;
}

async function main(): Promise<Failure | undefined> {
  let failure = unsupported();
  if (failure) return failure;
  const asked = new URLSearchParams(location.search).get("workers");
  const isAllowed = /^\d+$/.test(asked ?? "") && Number(asked) >= 1 && Number(asked) <= MOST_WORKERS;
  const workers = isAllowed
    ? Number(asked)
    : Math.min(navigator.hardwareConcurrency || 1, MOST_WORKERS_UNASKED);
  const waiting = startEarly(workers);
  try {
    failure = "download-failed";
    const bytes = await download("explorer.wasm");
    failure = "webassembly-forbidden";
    const module = await WebAssembly.compile(bytes);
    await init({ module_or_path: module });
    failure = "page-crashed";
    const spawn = (cacheBytes: number): Worker => {
      const worker = waiting.pop() ?? new Worker(workerScript);
      worker.postMessage({ module, cacheBytes } satisfies Setup);
      return worker;
    };
    await start(spawn, workers, asked !== null && !isAllowed, () => fail("page-crashed"));
    notice.remove();
    return undefined;
  } catch (error) {
    console.error(error);
    return failure;
  }
}

main().then((failure) => failure && fail(failure));

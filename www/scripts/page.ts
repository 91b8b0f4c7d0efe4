// Checks the browser, downloads the WebAssembly module and starts the page.

import init, { start } from "bindings/explorer";
import { Assets } from "./assets";
import { dressAsEmbedded, serveHost } from "./embedded";
import { firstLanguage, markLanguage, type StartMessage, startMessage } from "./language";
import { Workers } from "./pool";
import { query } from "./query";
import { Shell } from "./shell";

/** What the WebAssembly side asks of this one; `crates/web/src/host.rs` is its other half. */
interface Host {
  workers: number;
  ignoredWorkerCount: boolean;
  language: string;
  messages: string;
  opening: string | undefined;
  spawnWorker(cacheBytes: number, forAnyModel: boolean): Worker;
  isDownloading(): boolean;
  crashed(): void;
  changed(): void;
  chooseLanguage(language: string): void;
  openExport(): void;
  fill(slot: HTMLElement): void;
}

/** A module whose one function returns a SIMD constant. */
const SIMD_PROBE = new Uint8Array([
  ...[0, 97, 115, 109, 1, 0, 0, 0],
  ...[1, 5, 1, 96, 0, 1, 123],
  ...[3, 2, 1, 0],
  ...[10, 22, 1, 20, 0, 253, 12, ...new Array<number>(16).fill(0), 11],
]);

export function startPage(): void {
  const assets = new Assets();
  const notice = document.getElementById("start") as HTMLElement;
  markLanguage(firstLanguage(assets.preset.language));
  notice.textContent = startMessage("loading");
  const fail = (failure: StartMessage): void => {
    document.documentElement.dataset.state = "error";
    notice.textContent = startMessage(failure);
    document.body.replaceChildren(notice);
  };
  const unsupported = whyUnsupported(assets);
  if (unsupported) {
    fail(unsupported);
    return;
  }
  const started: Promise<Shell> = new Promise((ready) =>
    load(assets, () => started, fail).then((shell) => shell && ready(shell)),
  );
  serveHost(started);
  started.then((shell) => {
    notice.remove();
    dressAsEmbedded(shell);
    if (query("lesson") || assets.preset.lesson || assets.preset.scorm)
      shell.withExtras((extras) => extras.begin());
    if (!assets.isSingleFile) keepForOffline(shell);
  });
}

function whyUnsupported(assets: Assets): StartMessage | undefined {
  if (typeof WebAssembly !== "object" || typeof WebAssembly?.validate !== "function") return "no-webassembly";
  if (!WebAssembly.validate(SIMD_PROBE)) return "no-simd";
  if (location.protocol === "file:" && !assets.isSingleFile) return "opened-from-disk";
  return undefined;
}

async function load(
  assets: Assets,
  started: () => Promise<Shell>,
  fail: (failure: StartMessage) => void,
): Promise<Shell | undefined> {
  const language = document.documentElement.lang;
  const workers = new Workers(assets);
  const withShell = (use: (shell: Shell) => unknown): void => void started().then(use);
  let failure: StartMessage = "download-failed";
  try {
    const [bytes, messages] = await Promise.all([
      assets.bytes("explorer.wasm"),
      assets.text(`${language}.ftl`),
    ]);
    failure = "webassembly-forbidden";
    const module = await WebAssembly.compile(bytes);
    await init({ module_or_path: module });
    failure = "page-crashed";
    const host: Host = {
      workers: workers.count,
      ignoredWorkerCount: workers.ignoredCount,
      language,
      messages,
      opening: assets.preset.scenario,
      spawnWorker: (cacheBytes, forAnyModel) =>
        forAnyModel ? workers.spawnForAnyModel(cacheBytes) : workers.spawn({ module, cacheBytes }),
      isDownloading: () => workers.downloads > 0,
      crashed: () => fail("page-crashed"),
      changed: () => withShell((shell) => shell.dispatchEvent(new Event("change"))),
      chooseLanguage: (chosen) => withShell((shell) => shell.chooseLanguage(chosen)),
      openExport: () => withShell((shell) => shell.withExtras((extras) => extras.openExport())),
      fill: (slot) => withShell((shell) => shell.fill(slot)),
    };
    return new Shell(await start(host), assets);
  } catch (error) {
    console.error(error);
    fail(failure);
    return undefined;
  }
}

/** Waits for the first results, so that they have the connection to themselves. */
function keepForOffline(shell: Shell): void {
  const register = async (): Promise<void> => {
    if (document.documentElement.dataset.state === "running") return;
    shell.removeEventListener("change", register);
    await new Promise((later) => setTimeout(later, 1000));
    try {
      await navigator.serviceWorker.register("service-worker.js");
    } catch {
      // Plain HTTP, or storage is blocked. The page works without it.
    }
  };
  shell.addEventListener("change", register);
}

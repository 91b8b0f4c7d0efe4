// Checks the browser, downloads the WebAssembly module and starts the page.

import init, { type Page, start_page } from "bindings/explorer";
import { Assets } from "./assets";
import { reportCrash } from "./crash";
import { serveHost } from "./embedded";
import { fail, isTooOld } from "./failure";
import { firstLanguage, markLanguage, type StartMessage, startMessage } from "./language";
import { connectParts } from "./parts";
import { Workers } from "./pool";
import { joinCourse, learnerIn, reportToCourse } from "./scorm";
import { warmUpRendering } from "./warm-up";
import { MAIN_MODULE } from "./worker";

/** What the WebAssembly side asks of this one. `crates/web/src/host.rs` explains each member. */
interface Host {
  workers: number;
  ignoredWorkerCount: boolean;
  language: string;
  messages: string;
  preset: string | undefined;
  home: string;
  release: string;
  bytes(name: string): Promise<Uint8Array>;
  spawnWorker(): Worker;
  isDownloading(): boolean;
  crashed(): void;
  keep(scenario: string): void;
  mayBlockDownloads: boolean;
  learner: string;
  changed(): void;
  lessonCompleted(score: number | undefined): void;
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
  document.getElementById("stalled")?.remove();
  markLanguage(firstLanguage(assets.preset.language));
  notice.textContent = startMessage("loading");
  const welcome = translatedWelcome();
  const unsupported = whyUnsupported(assets);
  if (unsupported) {
    fail(unsupported);
    return;
  }
  // It fires `change` when the scenario, the view or the state of the results does, and
  // `lesson-complete`, whose detail is any score.
  const events = new EventTarget();
  const course = assets.preset.scorm ? joinCourse() : undefined;
  const started = new Promise<Page>((ready) =>
    load(assets, events, learnerIn(course)).then((page) => page && ready(page)),
  );
  serveHost(started, events);
  started.then(() => {
    notice.remove();
    welcome.remove();
    if (course) reportToCourse(course, Boolean(assets.preset.lesson), events);
    if (!assets.isSingleFile) keepForOffline(events);
  });
}

/** It says what the page does, while the rest is downloaded. */
function translatedWelcome(): HTMLElement {
  const welcome = document.getElementById("welcome") as HTMLElement;
  for (const line of welcome.querySelectorAll<HTMLElement>("[data-message]"))
    line.textContent = startMessage(line.dataset.message as StartMessage);
  return welcome;
}

function whyUnsupported(assets: Assets): StartMessage | undefined {
  if (typeof WebAssembly !== "object" || typeof WebAssembly?.validate !== "function") return "no-webassembly";
  if (!WebAssembly.validate(SIMD_PROBE)) return "no-simd";
  if (isTooOld()) return "old-browser";
  if (location.protocol === "file:" && !assets.isSingleFile) return "opened-from-disk";
  if (!getComputedStyle(document.documentElement).getPropertyValue("--accent")) return "script-missing";
  return undefined;
}

/** A frame of another origin cannot see its own permissions. */
function mayBlockDownloads(): boolean {
  const permissions = frameElement?.getAttribute("sandbox");
  return parent !== window && permissions !== null && !permissions?.includes("allow-downloads");
}

async function load(assets: Assets, events: EventTarget, learner: string): Promise<Page | undefined> {
  const language = document.documentElement.lang;
  const workers = new Workers(assets);
  // Listeners call back into Rust, so they wait until its own call has returned.
  const announce = (type: string, detail?: number): void =>
    queueMicrotask(() => events.dispatchEvent(new CustomEvent(type, { detail })));
  let failure: StartMessage = "download-failed";
  let scenario: string | undefined;
  const crashed = (): void => reportCrash(scenario);
  // Running out of memory stops the module without a panic.
  const crashIfStopped = (error: unknown): void =>
    void (error instanceof WebAssembly.RuntimeError && crashed());
  addEventListener("error", ({ error }) => crashIfStopped(error));
  addEventListener("unhandledrejection", ({ reason }) => crashIfStopped(reason));
  try {
    const downloads = Promise.all([assets.bytes(MAIN_MODULE), assets.text(`${language}.ftl`)]);
    warmUpRendering();
    const [bytes, messages] = await downloads;
    failure = "webassembly-forbidden";
    const module = await WebAssembly.compile(bytes);
    workers.prepare(module);
    connectParts(await init({ module_or_path: module }), (file) => assets.module(file));
    failure = "page-crashed";
    const host: Host = {
      workers: workers.count,
      ignoredWorkerCount: workers.ignoredCount,
      language,
      messages,
      preset: assets.presetJson,
      home: assets.home,
      release: assets.release,
      bytes: (name) => assets.bytes(name),
      spawnWorker: () => workers.spawn(module),
      isDownloading: () => assets.downloads > 0,
      crashed,
      keep: (json) => {
        scenario = json;
      },
      mayBlockDownloads: mayBlockDownloads(),
      learner,
      changed: () => announce("change"),
      lessonCompleted: (score) => announce("lesson-complete", score),
    };
    return await start_page(host);
  } catch (error) {
    console.error(error);
    if (failure === "page-crashed") crashed();
    else fail(failure);
    return undefined;
  }
}

/** Waits for the first results, so that they have the connection to themselves. */
function keepForOffline(events: EventTarget): void {
  const register = async (): Promise<void> => {
    if (document.documentElement.dataset.state === "running") return;
    events.removeEventListener("change", register);
    await new Promise((later) => setTimeout(later, 1000));
    try {
      await navigator.serviceWorker.register("service-worker.js");
    } catch {
      // Plain HTTP, or storage is blocked. The page works without it.
    }
  };
  events.addEventListener("change", register);
}

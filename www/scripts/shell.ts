// What surrounds the WebAssembly page: its language, and the scripts that load on demand.

import type { Explorer } from "bindings/explorer";
import type { Assets } from "./assets";
import { markLanguage, startMessage } from "./language";
import { setQuery } from "./query";

export interface Extras {
  openExport(): void;
  /** Fills one of the places that the page leaves for lessons. */
  fill(slot: HTMLElement): void;
  /** Opens any lesson or course package that the address or the file names. */
  begin(): Promise<void>;
}

export interface Analysis {
  /** Fills the place of the view Your data or Models. */
  fill(slot: HTMLElement): void;
}

/** Each is a script, with messages of its own. */
type Bundle = "extras" | "analysis";

declare global {
  interface Window {
    lfExtras(shell: Shell): Extras;
    lfAnalysis(shell: Shell): Promise<Analysis>;
  }
}

/** Fires `change` when the scenario, view or state of the results does, and `language`. */
export class Shell extends EventTarget {
  /** The catalogue, once more than its first part has been loaded. */
  messages = "";
  private readonly bundles = new Map<Bundle, Promise<unknown>>();

  constructor(
    readonly explorer: Explorer,
    readonly assets: Assets,
  ) {
    super();
  }

  get language(): string {
    return document.documentElement.lang;
  }

  /** The page's own address, without anything that says what it shows. */
  get home(): string {
    // A link must not give away a path on the user's disk.
    if (this.assets.isSingleFile) return this.assets.preset.home ?? "lf-explorer.html";
    return location.origin + location.pathname;
  }

  /** A link to the whole page, with the scenario on screen. */
  link(): string {
    return `${this.home}?lang=${this.language}#${this.explorer.fragment()}`;
  }

  private async loadMessages(language: string): Promise<void> {
    const bundles = [...this.bundles.keys()];
    const names = [`${language}.ftl`, ...bundles.map((bundle) => `${language}-${bundle}.ftl`)];
    const texts = await Promise.all(names.map((name) => this.assets.text(name)));
    // Another bundle may have been asked for meanwhile.
    if (this.bundles.size > bundles.length) return this.loadMessages(language);
    this.messages = texts.join("\n");
    this.explorer.set_messages(language, this.messages);
  }

  async chooseLanguage(language: string): Promise<void> {
    try {
      await this.loadMessages(language);
    } catch {
      this.explorer.report(startMessage("download-failed"));
      return;
    }
    markLanguage(language);
    setQuery("lang", language);
    this.dispatchEvent(new Event("language"));
    setTimeout(() => document.querySelector<HTMLElement>(".language")?.focus());
  }

  /** Gives nothing, and tells the user, if it cannot be downloaded. */
  private async load<Started>(
    bundle: Bundle,
    start: () => Started | Promise<Started>,
  ): Promise<Started | undefined> {
    if (!this.bundles.has(bundle)) {
      const messages = Promise.resolve().then(() => this.loadMessages(this.language));
      this.bundles.set(bundle, Promise.all([this.assets.run(`${bundle}.js`), messages]).then(start));
    }
    try {
      return (await this.bundles.get(bundle)) as Started;
    } catch {
      this.bundles.delete(bundle);
      this.explorer.report(startMessage("download-failed"));
      return undefined;
    }
  }

  async withExtras(use: (extras: Extras) => void | Promise<void>): Promise<void> {
    const extras = await this.load("extras", () => window.lfExtras(this));
    if (extras) await use(extras);
  }

  async fill(slot: HTMLElement): Promise<void> {
    if (!slot.classList.contains("analysis")) return this.withExtras((extras) => extras.fill(slot));
    slot.textContent = startMessage("loading");
    const analysis = await this.load("analysis", () => window.lfAnalysis(this));
    if (analysis) analysis.fill(slot);
    else slot.textContent = startMessage("download-failed");
  }
}

// What surrounds the WebAssembly page: its language, and the extras that load on demand.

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

declare global {
  interface Window {
    lfExtras(shell: Shell): Extras;
  }
}

/** Fires `change` when the scenario, view or state of the results does, and `language`. */
export class Shell extends EventTarget {
  private loading: Promise<Extras> | undefined;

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

  private async loadMessages(language: string, withExtras: boolean): Promise<void> {
    const names = [`${language}.ftl`, ...(withExtras ? [`${language}-extras.ftl`] : [])];
    const texts = await Promise.all(names.map((name) => this.assets.text(name)));
    this.explorer.set_messages(language, texts.join("\n"));
  }

  async chooseLanguage(language: string): Promise<void> {
    try {
      await this.loadMessages(language, this.loading !== undefined);
    } catch {
      this.explorer.report(startMessage("download-failed"));
      return;
    }
    markLanguage(language);
    setQuery("lang", language);
    this.dispatchEvent(new Event("language"));
    setTimeout(() => document.querySelector<HTMLElement>(".language")?.focus());
  }

  async withExtras(use: (extras: Extras) => void | Promise<void>): Promise<void> {
    this.loading ??= Promise.all([this.assets.run("extras.js"), this.loadMessages(this.language, true)]).then(
      () => window.lfExtras(this),
    );
    const extras = await this.loading.catch(() => {
      this.loading = undefined;
      this.explorer.report(startMessage("download-failed"));
    });
    if (extras) await use(extras);
  }
}

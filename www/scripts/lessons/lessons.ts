// The Lessons view: the list, and the lesson that is open.

import { button, element } from "../dom";
import { query, setQuery } from "../query";
import type { Shell } from "../shell";
import { reason, say } from "../words";
import { type Lesson, MOST_LESSON_BYTES, readLesson } from "./format";
import { Player } from "./player";
import { glossary, lifeCycle } from "./reference";

const BUILT_IN = ["coverage-or-frequency", "nets", "uneven-bites", "always-missed", "stopping-too-soon"];

export interface OpenLesson {
  lesson: Lesson;
  text: string;
  /** A built-in lesson's name, or a file's place on this site. A file from the user's disk has none. */
  address?: string;
}

async function textOf(file: Blob): Promise<string> {
  if (file.size > MOST_LESSON_BYTES)
    throw new Error(say("problem-too-large", { megabytes: MOST_LESSON_BYTES / 1e6 }));
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = { 255: "utf-16le", 254: "utf-16be" }[bytes[0] ?? 0] ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error(say("problem-not-text"));
  }
}

export class Lessons {
  current: OpenLesson | undefined;
  private player: Player | undefined;

  constructor(private readonly shell: Shell) {
    shell.addEventListener("change", () => {
      if (this.current && !shell.explorer.is_in_lesson()) this.forget();
      this.player?.followResults();
    });
    shell.addEventListener("language", () => this.translate());
  }

  private forget(): void {
    [this.current, this.player] = [undefined, undefined];
    setQuery("lesson", null);
  }

  /** A built-in lesson starts again in the new language, as its strategies have new names. */
  private async translate(): Promise<void> {
    const address = this.current?.address;
    if (address && BUILT_IN.includes(address)) await this.openAt(address);
    else this.player?.draw();
    for (const slot of document.querySelectorAll<HTMLElement>("[data-slot]:not(.analysis)")) this.fill(slot);
  }

  private async fetched(address: string): Promise<string> {
    if (BUILT_IN.includes(address))
      return this.shell.assets.text(`lesson-${this.shell.language}-${address}.json`);
    if (new URL(address, location.href).origin !== location.origin) throw new Error(say("other-site"));
    const response = await fetch(address, { mode: "same-origin" });
    if (!response.ok) throw new Error(say("not-served", { status: response.status }));
    return textOf(await response.blob());
  }

  private openAt(address: string): Promise<void> {
    return this.open(say("quoted", { text: address }), this.fetched(address), address);
  }

  private async open(source: string, arriving: Promise<string>, address?: string): Promise<void> {
    const { explorer } = this.shell;
    try {
      const text = await arriving;
      const lesson = readLesson(text);
      explorer.begin_lesson(JSON.stringify(lesson.scenario));
      this.current = { lesson, text, address };
      this.player = new Player(
        this.shell,
        lesson,
        query("embed") === null ? () => explorer.end_lesson() : undefined,
      );
      setQuery("lesson", address ?? null);
      for (const slot of document.querySelectorAll<HTMLElement>("[data-slot^=lesson-]")) this.fill(slot);
    } catch (error) {
      explorer.report(say("cannot-open", { source, reason: reason(error) }));
    }
  }

  /** Opens any lesson that the address, or a downloaded file, names. */
  async openNamed(): Promise<void> {
    const [address, preset] = [query("lesson"), this.shell.assets.preset.lesson];
    if (address) await this.openAt(address);
    else if (preset) await this.open(say("source-lesson"), Promise.resolve(preset));
  }

  async fill(slot: HTMLElement): Promise<void> {
    if (slot.dataset.slot === "list") {
      slot.replaceChildren(await this.list(), lifeCycle(), glossary(this.shell.language));
    } else if (this.player) {
      slot.replaceChildren(slot.dataset.slot === "lesson-before" ? this.player.before : this.player.after);
    }
  }

  private async list(): Promise<HTMLElement> {
    const entry = async (name: string): Promise<HTMLElement> => {
      const title = await this.fetched(name).then(
        (text) => readLesson(text).title,
        () => name,
      );
      return element(
        "li",
        {},
        button(title, () => this.openAt(name)),
      );
    };
    const picker = element("input", { type: "file", accept: ".json,application/json", hidden: "" });
    picker.onchange = (): void => {
      const file = picker.files?.[0];
      picker.value = "";
      if (file) this.open(say("quoted", { text: file.name }), textOf(file));
    };
    const entries = element("ol", { class: "lesson-list" }, ...(await Promise.all(BUILT_IN.map(entry))));
    return element(
      "section",
      {},
      element("h2", {}, say("lessons-title")),
      element("p", {}, say("lessons-introduction")),
      entries,
      picker,
      button(say("lesson-open"), () => picker.click()),
    );
  }
}

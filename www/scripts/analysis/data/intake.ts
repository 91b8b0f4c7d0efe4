// Takes in files, pasted text and edits, one at a time. Nothing changes until the user has seen what was read.

import { element } from "../../dom";
import { reason, say } from "../../words";
import type { Office } from "../index";
import { checkImport, type Receiver } from "./check-dialog";
import { openSource, type Source } from "./source";

export class Intake {
  /** Says what is being read, and why something could not be. */
  readonly notice = element("div", { class: "notice" });
  readonly pasted = element("textarea", { rows: 5, wrap: "off", spellcheck: "false" });
  private queue = Promise.resolve();

  constructor(
    private readonly office: Office,
    private readonly receiver: (isEdit: boolean) => Receiver,
  ) {
    const isListening = (): boolean => this.notice.isConnected && !document.querySelector("dialog");
    // A file dropped beside the mark would otherwise replace the page.
    addEventListener("dragover", (event) => this.notice.isConnected && event.preventDefault());
    addEventListener("drop", (event) => {
      if (!this.notice.isConnected || !event.dataTransfer?.files.length) return;
      event.preventDefault();
      if (isListening()) this.take([...event.dataTransfer.files]);
    });
    addEventListener("paste", ({ target, clipboardData }) => {
      if (!isListening() || target === this.pasted || !clipboardData) return;
      const text = clipboardData.getData("text/plain");
      this.take(text ? [text] : [...clipboardData.files]);
    });
  }

  take(sources: Source[]): void {
    for (const refusal of this.notice.querySelectorAll(".refusal")) refusal.remove();
    for (const source of sources) this.queue = this.queue.then(() => this.check(source));
  }

  private async check(source: Source): Promise<void> {
    const analyst = this.office.hire();
    const isEdit = typeof source === "object" && "kind" in source;
    const name =
      source instanceof File
        ? say("quoted", { text: source.name })
        : say(isEdit ? "data-records" : "data-pasted");
    const waiting = this.notice.appendChild(
      element("p", { class: "help", role: "status" }, say("data-reading")),
    );
    try {
      const sheets = await openSource(this.office, analyst, source).finally(() => waiting.remove());
      const isUsed = await checkImport({
        office: this.office,
        analyst,
        name,
        sheets,
        isEdit,
        receiver: this.receiver(isEdit),
      });
      if (isUsed && source === this.pasted.value) this.pasted.value = "";
    } catch (error) {
      const text = say("data-unchanged", { source: name, reason: reason(error) });
      this.notice.append(element("p", { class: "refusal", role: "alert" }, text));
    }
    analyst.stop();
  }
}

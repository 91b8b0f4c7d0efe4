// Where a view's results go: an exhibit, with progress and a way to cancel while the next is worked out.

import { button, element } from "../dom";
import { reason, say } from "../words";
import type { Analyst } from "./analyst";
import { drawBlocks } from "./blocks";
import type { Office } from "./index";
import type { Block } from "./types";

/** Its root's `data-state` is `idle`, `running`, `done`, `cancelled` or `error`. */
export class Stage {
  private readonly exhibit = element("div", { class: "exhibit result" });
  private readonly status = element("div", { class: "status", "aria-live": "polite" });
  readonly root = element("section", { class: "stage", "data-state": "idle" }, this.status, this.exhibit);
  private busy: Analyst[] = [];
  /** One that has finished is kept, so that a dial gets a quick answer. */
  private spare: { analyst: Analyst; language: string } | undefined;

  constructor(private readonly office: Office) {}

  get isFinished(): boolean {
    return this.root.dataset.state === "done";
  }

  private mark(state: string, ...status: Node[]): void {
    this.root.dataset.state = state;
    this.markStale(!["idle", "done"].includes(state));
    this.status.replaceChildren(...status);
  }

  /** Results for earlier inputs are dimmed, and cannot be acted on. */
  private markStale(isStale: boolean): void {
    this.root.classList.toggle("stale", isStale);
    this.exhibit.inert = isStale;
  }

  show(blocks: Block[], ...afterFinding: Node[]): void {
    const opened = [...this.exhibit.querySelectorAll("details[open] > summary")].map(
      (summary) => summary.textContent,
    );
    this.exhibit.replaceChildren(...drawBlocks(blocks));
    const finding = this.exhibit.querySelector(".finding");
    finding?.after(...afterFinding);
    for (let above = finding?.previousElementSibling; above; above = above.previousElementSibling)
      above.classList.add("serious");
    this.markStale(false);
    for (const section of this.exhibit.querySelectorAll<HTMLDetailsElement>(":scope > details"))
      section.open = opened.includes(section.firstChild?.textContent ?? "");
  }

  /** Drops any work, and shows something that needs none. */
  rest(...content: Node[]): void {
    this.stop();
    this.exhibit.replaceChildren(...content);
    this.mark("idle");
  }

  stop(): void {
    for (const analyst of this.busy.splice(0)) analyst.stop();
  }

  private hire(): Analyst {
    const spare = this.spare;
    this.spare = undefined;
    if (spare?.language === this.office.shell.language) return spare.analyst;
    spare?.analyst.stop();
    return this.office.hire();
  }

  /** `work` hires as many analysts as it needs, and shows what they find. */
  async run(title: string, work: (hire: () => Analyst) => Promise<void>): Promise<void> {
    this.stop();
    const bar = element("progress", { "aria-label": title, value: 0 });
    const again = button(say("models-run-again"), () => this.run(title, work), { class: "primary" });
    const cancel = button(say("data-cancel"), () => {
      this.stop();
      this.mark("cancelled", element("p", {}, say("models-cancelled")), again);
      again.focus();
    });
    this.mark("running", element("p", {}, title), bar, cancel);
    const shares: number[] = [];
    try {
      await work(() => {
        const [analyst, place] = [this.hire(), shares.push(0) - 1];
        analyst.onProgress = (share): void => {
          shares[place] = share;
          bar.value = shares.reduce((sum, each) => sum + each) / shares.length;
        };
        this.busy.push(analyst);
        return analyst;
      });
      const analyst = this.busy.pop();
      this.spare = analyst && { analyst, language: this.office.shell.language };
      this.mark("done");
    } catch (error) {
      this.exhibit.replaceChildren();
      this.mark("error", element("p", { class: "refusal", role: "alert" }, reason(error)), again);
    }
    this.stop();
  }
}

// Takes a learner through one lesson: predict, move a control, read why.

import { button, element } from "../dom";
import { type Outcome, outcome } from "../extras/outcome";
import type { Shell } from "../shell";
import { say } from "../words";
import type { Lesson, Step } from "./format";
import { inStyleOf, liveValue, PLACEHOLDER, strategyOf } from "./values";

/** Absorbs rounding in a slider's value. */
const SLACK = 1e-9;

export class Player {
  /** Above the control, and below it. */
  readonly before = element("div");
  readonly after = element("div", { "aria-live": "polite" });
  private stepsDone = 0;
  private prediction: number | undefined;
  private isComplete = false;
  /** The results when the lesson began, when this step began, and now. */
  private atStart: Outcome | undefined;
  private atStep: Outcome | undefined;
  private latest: Outcome | undefined;

  constructor(
    private readonly shell: Shell,
    public lesson: Lesson,
    private readonly leave: (() => void) | undefined,
  ) {
    this.beginStep();
  }

  private get step(): Step {
    return this.lesson.steps[this.stepsDone] as Step;
  }

  private beginStep(): void {
    [this.prediction, this.atStep] = [undefined, undefined];
    this.shell.explorer.select(strategyOf(this.step.until.value));
    this.followResults();
    this.draw();
  }

  followResults(): void {
    this.latest = outcome(this.shell.explorer);
    this.atStart ??= this.latest;
    if (!this.atStep && this.latest) {
      this.atStep = this.latest;
      this.draw();
    }
    this.drawExplanation();
  }

  /** An ellipsis stands for a value until the run has given it. */
  private filled(text: string, now: Outcome | undefined): string {
    const { until } = this.step;
    return text.replace(PLACEHOLDER, (_, name: string) => {
      if (name === "at_least" || name === "at_most") return inStyleOf(until.value, until[name]);
      const [bare, from] = name.startsWith("before.")
        ? [name.slice("before.".length), this.atStep]
        : [name, now];
      return from ? inStyleOf(bare, liveValue(bare, from)) : "…";
    });
  }

  private act(change: () => void): () => void {
    return () => {
      change();
      this.draw();
      (this.isComplete ? this.after : this.before).querySelector<HTMLElement>("[tabindex]")?.focus();
    };
  }

  draw(): void {
    const { lesson, step, prediction } = this;
    const paragraph = (text: string): HTMLElement => element("p", {}, this.filled(text, this.atStep));
    const heading = (id: string): HTMLElement => element("h3", { tabindex: -1 }, say(id));
    const choose = (choice: string, place: number): HTMLElement => {
      const predict = this.act(() => {
        this.prediction = place;
      });
      return Object.assign(button(this.filled(choice, this.atStep), predict, { class: "choice" }), {
        disabled: !this.atStep,
      });
    };
    const stage =
      prediction === undefined
        ? [heading("lesson-predict"), paragraph(step.question), ...step.choices.map(choose)]
        : [heading("lesson-try"), paragraph(step.task)];
    const counter =
      lesson.steps.length > 1
        ? [element("small", {}, say("lesson-step", { step: this.stepsDone + 1, steps: lesson.steps.length }))]
        : [];
    const head = element(
      "div",
      { class: "panel-head" },
      element("h2", {}, lesson.title),
      ...(this.leave ? [button(say("lesson-back"), this.leave)] : []),
    );
    this.before.replaceChildren(
      head,
      element("p", {}, this.filled(lesson.introduction, this.atStart)),
      ...counter,
      ...stage,
    );
    // The control is locked until the learner has made a prediction.
    this.shell.explorer.restrict(`${step.control},chart,table`, prediction === undefined ? step.control : "");
    this.drawExplanation();
  }

  private drawExplanation(): void {
    const { step, prediction, latest } = this;
    const value = latest && liveValue(step.until.value, latest);
    const { at_least = -Infinity, at_most = Infinity } = step.until;
    if (
      prediction === undefined ||
      value === undefined ||
      value < at_least - SLACK ||
      value > at_most + SLACK
    ) {
      this.after.replaceChildren();
      return;
    }
    const isLast = this.stepsDone + 1 === this.lesson.steps.length;
    const moveOn = this.act(() => {
      if (isLast) {
        this.isComplete = true;
        this.shell.dispatchEvent(new Event("lesson-complete"));
      } else {
        this.stepsDone += 1;
        this.beginStep();
      }
    });
    this.after.replaceChildren(
      element("h3", {}, say("lesson-explain")),
      element(
        "p",
        { class: "help" },
        this.filled(step.question, this.atStep),
        " ",
        say("lesson-predicted", { choice: this.filled(step.choices[prediction] ?? "", this.atStep) }),
      ),
      element("p", { class: "explanation" }, this.filled(step.explanation, latest)),
      this.isComplete
        ? element("p", { class: "complete", tabindex: -1 }, say("lesson-finished"))
        : button(say(isLast ? "lesson-finish" : "lesson-next"), moveOn, { class: "primary" }),
    );
  }
}

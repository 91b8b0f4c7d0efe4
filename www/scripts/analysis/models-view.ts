// The view Models: the user's scenario in three models, or one of the papers' experiments.

import { button, disclosure, element, labelled, list } from "../dom";
import { query, setQuery } from "../query";
import { say } from "../words";
import { written } from "./figures/scale";
import type { Office } from "./index";
import { Stage } from "./stage";
import type { Block, Dial, Experiment } from "./types";

/** A manager's own question, which is offered beside the comparison of models. */
const FEATURED = "malaria-nets";
const SETTLING_MILLISECONDS = 40;

export class ModelsView {
  private readonly stage: Stage;
  private readonly controls = element("div", { class: "controls" });
  /** Without one, the user's own scenario is run. */
  private experiment: Experiment | undefined;
  private settings = new Map<string, number>();
  /** What the stage shows, or is working on. */
  private asked = "";
  private settling = 0;

  constructor(private readonly office: Office) {
    this.stage = new Stage(office);
    this.experiment = office.contents.experiments.find(({ name }) => name === query("experiment"));
    for (const dial of this.experiment?.dials ?? []) {
      const value = Number(query(dial.name) ?? Number.NaN);
      const onStep = dial.min + Math.round((value - dial.min) / dial.step) * dial.step;
      if (value >= dial.min && value <= dial.max)
        this.settings.set(dial.name, Number(onStep.toPrecision(10)));
    }
    office.shell.addEventListener("change", () => {
      if (this.stage.root.isConnected) this.run();
      else if (!this.stage.isFinished) this.abandon();
    });
  }

  fill(slot: HTMLElement): void {
    slot.replaceChildren(this.controls, this.stage.root);
    this.drawControls();
    this.run();
  }

  private abandon(): void {
    this.stage.stop();
    this.asked = "";
  }

  private choose(experiment: Experiment | undefined): void {
    for (const name of this.settings.keys()) setQuery(name, null);
    setQuery("experiment", experiment?.name ?? null);
    [this.experiment, this.settings, this.asked] = [experiment, new Map(), ""];
    this.stage.rest();
    this.drawControls();
    this.controls.querySelector<HTMLElement>("[aria-pressed=true]")?.focus();
    this.run();
  }

  private drawControls(): void {
    const { experiments } = this.office.contents;
    const entry = (experiment: Experiment | undefined): HTMLElement =>
      button(
        say(experiment ? `experiment-${experiment.name}` : "models-own"),
        () => this.choose(experiment),
        {
          "aria-pressed": String(experiment?.name === this.experiment?.name),
        },
      );
    const others = experiments.filter(({ name }) => name !== FEATURED);
    const group = (model: string): HTMLElement => {
      const entries = others.filter((experiment) => experiment.model === model);
      const section = disclosure(say("models-experiments", { model: say(`models-name.${model}`) }), () =>
        entries.map(entry),
      );
      // On a phone an open list would push the results out of sight.
      const hasRoom = matchMedia("(width >= 860px)").matches;
      if (hasRoom && entries.some(({ name }) => name === this.experiment?.name)) section.reveal();
      return section;
    };
    const choices = element(
      "section",
      { class: "panel presets" },
      element("h2", {}, say("models-choose")),
      entry(undefined),
      entry(experiments.find(({ name }) => name === FEATURED)),
      ...[...new Set(others.map(({ model }) => model))].map(group),
    );
    const about = this.experiment ? `experiment-${this.experiment.name}` : "models-own";
    const dials = this.experiment?.dials ?? [];
    const details = element(
      "section",
      { class: "panel" },
      element("h2", {}, say(about)),
      element("p", { class: "help" }, say(`${about}.help`)),
      ...dials.map((dial) => this.dial(dial)),
    );
    this.controls.replaceChildren(choices, details);
  }

  private dial(dial: Dial): HTMLElement {
    const [id, value] = [`dial-${dial.name}`, this.settings.get(dial.name) ?? dial.default];
    const set = (chosen: number): void => {
      this.settings.set(dial.name, chosen);
      clearTimeout(this.settling);
      this.settling = window.setTimeout(() => this.run(), SETTLING_MILLISECONDS);
    };
    const keepInAddress = (): void => setQuery(dial.name, String(this.settings.get(dial.name)));
    const help = element("p", { class: "help" }, say(`${id}.help`));
    if (dial.options.length) {
      const options = dial.options.map((option, place): [string, string] => [
        String(place),
        say(`${id}.${option}`),
      ]);
      const choice = list(options, String(value), (chosen) => {
        set(Number(chosen));
        keepInAddress();
      });
      return element("div", { class: "dial" }, labelled(say(id), choice), help);
    }
    const scale = dial.style === "share" ? 100 : 1;
    const range = { min: dial.min, max: dial.max, step: dial.step, value };
    const slider = element("input", { type: "range", ...range, "aria-label": say(id) });
    const box = element("input", { type: "number", step: "any", "aria-label": say(id) });
    const showValue = (): void => {
      box.value = String(Number((scale * slider.valueAsNumber).toPrecision(10)));
      slider.setAttribute(
        "aria-valuetext",
        written({ style: dial.style, categories: [] }, slider.valueAsNumber),
      );
    };
    slider.oninput = (): void => {
      showValue();
      set(slider.valueAsNumber);
    };
    slider.onchange = keepInAddress;
    // The slider holds a typed value to its range and steps, and the box then shows what is used.
    box.onchange = (): void => {
      if (box.value) slider.valueAsNumber = box.valueAsNumber / scale;
      showValue();
      set(slider.valueAsNumber);
      keepInAddress();
    };
    showValue();
    const typed = element("span", {}, box, scale > 1 ? ` ${say("unit-percent")}` : "");
    return element("div", { class: "dial" }, element("p", {}, say(id), typed), slider, help);
  }

  private run(): void {
    const { shell, contents } = this.office;
    const [experiment, scenario, settings] = [
      this.experiment,
      shell.explorer.scenario(),
      JSON.stringify([...this.settings]),
    ];
    const seed: number = JSON.parse(scenario).seed;
    const asked = JSON.stringify([
      shell.language,
      ...(experiment ? [experiment.name, settings, seed] : [scenario]),
    ]);
    if (asked === this.asked) return;
    this.asked = asked;
    this.stage.run(say("models-running"), async (hire) => {
      if (experiment)
        return this.stage.show(
          (await hire().ask("desk", "experiment", experiment.name, settings, seed)) as Block[],
        );
      const opinions: unknown[] = [];
      let shownCount = 0;
      const consult = async (model: string, place: number): Promise<void> => {
        const analyst = hire();
        opinions[place] = await analyst.ask("desk", "opinion", scenario, model);
        const arrived = opinions.filter(Boolean);
        const blocks = (await analyst.ask(
          "desk",
          "side_by_side",
          scenario,
          JSON.stringify(arrived),
        )) as Block[];
        if (arrived.length > shownCount) this.stage.show(blocks);
        shownCount = Math.max(shownCount, arrived.length);
      };
      await Promise.all(contents.compared.map(consult));
    });
  }
}

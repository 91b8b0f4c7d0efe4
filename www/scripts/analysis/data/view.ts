// The view Your data: a district's records, and the model fitted to them. Nothing here leaves the device.

import { button, disclosure, download, element, labelled, list } from "../../dom";
import { say } from "../../words";
import type { Office } from "../index";
import { Stage } from "../stage";
import { RECORD_KINDS, type RecordKind } from "../types";
import { cleared, type District, delivered, distinct, NO_DISTRICT } from "./district";
import { fitted, placesNamed } from "./fitting";
import { Intake } from "./intake";
import { optionControls } from "./options";

function downloadTable(kind: RecordKind, csv: string): void {
  download(`lf-${kind}.csv`, new Blob([csv], { type: "text/csv" }));
}

export class YourDataView {
  private readonly stage: Stage;
  private readonly controls = element("div", { class: "controls" });
  private readonly intake: Intake;
  private district = NO_DISTRICT;
  private readonly earlier: District[] = [];
  private fittedIn = "";

  constructor(private readonly office: Office) {
    this.stage = new Stage(office);
    this.intake = new Intake(office, (isEdit) => {
      // An example is never mixed with a user's own file.
      const kept = (): District => (this.district.example && !isEdit ? NO_DISTRICT : this.district);
      return {
        holds: (kind) => kept().records[kind].length > 0,
        accept: (delivery) => this.change(delivered(kept(), delivery)),
      };
    });
  }

  fill(slot: HTMLElement): void {
    slot.replaceChildren(this.controls, this.stage.root);
    this.drawControls();
    if (this.fittedIn !== this.office.shell.language) this.fit();
  }

  private change(district: District, isUndoing = false): void {
    const isNews = district.records.surveys.length > 0 && district.places !== this.district.places;
    if (!isUndoing) this.earlier.push(this.district);
    this.district = district;
    const focused = document.activeElement?.getAttribute("name");
    this.drawControls();
    this.controls.querySelector<HTMLElement>(`[name="${focused}"]`)?.focus();
    this.fit();
    // On a phone the results are below the records.
    if (isNews && this.stage.root.offsetTop > this.controls.offsetTop + 100)
      scrollTo(0, this.stage.root.offsetTop - 8);
  }

  private sources(): HTMLElement[] {
    const { notice, pasted } = this.intake;
    const picker = element("input", {
      type: "file",
      multiple: "",
      hidden: "",
      accept: ".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods",
    });
    picker.onchange = (): void => {
      const files = [...(picker.files ?? [])];
      picker.value = "";
      this.intake.take(files);
    };
    const choose = button(say("data-choose"), () => picker.click(), { class: "primary", name: "choose" });
    pasted.setAttribute("aria-label", say("data-paste"));
    pasted.placeholder = say("data-paste.help");
    const { sites } = this.office.contents;
    const examples = sites.map(({ name }): [string, string] => [name, say(`data-example.${name}`)]);
    const example = list(
      [["", say("data-choose-district")], ...examples],
      this.district.example ?? "",
      (name) => {
        const site = sites.find((each) => each.name === name);
        if (site)
          this.change({
            ...NO_DISTRICT,
            records: site.records,
            places: { ...NO_DISTRICT.places },
            options: { ...NO_DISTRICT.options, vector: site.vector },
            example: name,
          });
      },
    );
    example.name = "example";
    return [
      element(
        "div",
        { class: "drop" },
        element("p", {}, say("data-drop"), " ", choose),
        element("small", {}, say("data-espen")),
        picker,
      ),
      notice,
      disclosure(say("data-paste"), () => [
        pasted,
        button(say("data-paste.read"), () => this.intake.take([pasted.value])),
      ]),
      labelled(say("data-example"), example),
    ];
  }

  private holding(kind: RecordKind): HTMLElement {
    const { records, places } = this.district;
    const { label = "", template } = this.office.contents.kinds.find(({ name }) => name === kind) ?? {};
    const action = (id: string, name: string, act: () => unknown): HTMLElement =>
      button(say(id), act, {
        name: `${name}-${kind}`,
        "aria-label": say("data-action", { action: say(id), table: label }),
      });
    const rows = records[kind].length;
    const summary = [say("data-rows", { rows }), ...distinct(places[kind])].join(" · ");
    return element(
      "li",
      {},
      element("p", { class: "holding-name" }, label, " ", element("small", {}, summary)),
      action(rows ? "data-edit" : "data-type", "edit", () => this.intake.take([{ kind, records }])),
      ...(rows
        ? [
            action("save", "save", () => this.save(kind)),
            action("data-clear", "other", () => this.change(cleared(this.district, kind))),
          ]
        : [action("data-template", "other", () => downloadTable(kind, template ?? ""))]),
    );
  }

  private async save(kind: RecordKind): Promise<void> {
    const analyst = this.office.hire();
    const csv = await analyst.ask("desk", "csv", JSON.stringify(kind), JSON.stringify(this.district.records));
    analyst.stop();
    downloadTable(kind, csv as string);
  }

  private drawControls(): void {
    const undo = button(say("data-undo"), () => this.change(this.earlier.pop() ?? NO_DISTRICT, true), {
      name: "undo",
    });
    const panel = element(
      "section",
      { class: "panel records" },
      element("h2", {}, say("data-records")),
      ...this.sources(),
      element("ul", { class: "holdings" }, ...RECORD_KINDS.map((kind) => this.holding(kind))),
      ...optionControls(this.district, (district) => this.change(district)),
      ...(this.earlier.length ? [undo] : []),
      element("p", { class: "help" }, say(this.district.example ? "data-credit" : "data-privacy")),
    );
    this.controls.replaceChildren(panel);
  }

  private fit(): void {
    const { shell } = this.office;
    const { district } = this;
    const { records } = district;
    this.fittedIn = shell.language;
    if (!records.surveys.length && !records.counts.length) {
      const steps = ["surveys", "history", "compare"].map((step) =>
        element("li", {}, say(`data-steps.${step}`)),
      );
      this.stage.rest(
        element("p", { class: "finding" }, say("data-invitation")),
        element("ol", { class: "steps" }, ...steps),
      );
      return;
    }
    this.stage.run(say("data-fitting"), async (hire) => {
      const { blocks, scenario, tables } = await fitted(district, hire);
      const compare = button(
        say("data-compare"),
        () => {
          shell.explorer.compare(say("data-source"), scenario);
          // On a phone the button is far down, and the comparison's warnings are at the top.
          scrollTo(0, 0);
        },
        { class: "primary onward" },
      );
      const named = placesNamed(district);
      if (named.length > 1)
        blocks.unshift({
          kind: "warning",
          content: say("data-different-places", { places: named.join(", ") }),
        });
      this.stage.show(
        [...blocks, { kind: "more", content: { title: say("data-in-use"), blocks: tables } }],
        compare,
      );
    });
  }
}

// The view Your data: a district's records, and the model fitted to them. Nothing here leaves the device.

import { button, disclosure, download, element, labelled, list } from "../../dom";
import { reason, say } from "../../words";
import type { Office } from "../index";
import { Stage } from "../stage";
import { type Block, RECORD_KINDS, type RecordKind, type Records } from "../types";
import { checkImport } from "./check-dialog";
import { openSource, type Source } from "./source";

interface District {
  records: Records;
  /** As the fit takes them. */
  options: { vector: string; coverage_of: string; first_survey_only: boolean };
  /** The name of the example site, if these are its records. */
  example?: string;
}

const NOTHING: District = {
  records: { surveys: [], history: [], counts: [] },
  options: { vector: "anopheles", coverage_of: "total", first_survey_only: false },
};

export class YourDataView {
  private readonly stage: Stage;
  private readonly controls = element("div", { class: "controls" });
  private readonly notice = element("div", { class: "notice" });
  private readonly pasted = element("textarea", { rows: 5, wrap: "off", spellcheck: "false" });
  private district = NOTHING;
  private readonly earlier: District[] = [];
  private fittedIn = "";

  constructor(private readonly office: Office) {
    this.stage = new Stage(office);
    const isListening = (): boolean => this.controls.isConnected && !document.querySelector("dialog");
    // A file dropped beside the mark would otherwise replace the page.
    addEventListener("dragover", (event) => this.controls.isConnected && event.preventDefault());
    addEventListener("drop", (event) => {
      if (!this.controls.isConnected || !event.dataTransfer?.files.length) return;
      event.preventDefault();
      if (isListening()) this.take([...event.dataTransfer.files]);
    });
    addEventListener("paste", ({ target, clipboardData }) => {
      if (!isListening() || target === this.pasted || !clipboardData) return;
      const text = clipboardData.getData("text/plain");
      this.take(text ? [text] : [...clipboardData.files]);
    });
  }

  fill(slot: HTMLElement): void {
    slot.replaceChildren(this.controls, this.stage.root);
    this.drawControls();
    if (this.fittedIn !== this.office.shell.language) this.fit();
  }

  private change(district: District, isUndoing = false): void {
    const isNews = district.records.surveys.length > 0 && district.records !== this.district.records;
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

  /** Nothing changes until the user has seen what was read, and accepted it. */
  private async take(sources: Source[]): Promise<void> {
    this.notice.replaceChildren();
    for (const source of sources) {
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
        // An example is never mixed with a user's own file.
        const kept = (): District => (this.district.example && !isEdit ? NOTHING : this.district);
        const accept = (records: Records): void => {
          if (source === this.pasted.value) this.pasted.value = "";
          this.change({ ...kept(), records });
        };
        await checkImport({
          office: this.office,
          analyst,
          name,
          sheets,
          isEdit,
          kept: () => kept().records,
          accept,
        });
      } catch (error) {
        this.notice.append(
          element(
            "p",
            { class: "refusal", role: "alert" },
            say("data-unchanged", { source: name, reason: reason(error) }),
          ),
        );
      }
      analyst.stop();
    }
  }

  private sources(): HTMLElement[] {
    const picker = element("input", {
      type: "file",
      multiple: "",
      hidden: "",
      accept: ".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods",
    });
    picker.onchange = (): void => {
      const files = [...(picker.files ?? [])];
      picker.value = "";
      this.take(files);
    };
    const choose = button(say("data-choose"), () => picker.click(), { class: "primary", name: "choose" });
    this.pasted.setAttribute("aria-label", say("data-paste"));
    this.pasted.placeholder = say("data-paste.help");
    const { sites } = this.office.contents;
    const examples = sites.map(({ name }): [string, string] => [name, say(`data-example.${name}`)]);
    const example = list(
      [["", say("data-choose-district")], ...examples],
      this.district.example ?? "",
      (name) => {
        const site = sites.find((each) => each.name === name);
        if (site)
          this.change({
            records: site.records,
            options: { ...NOTHING.options, vector: site.vector, first_survey_only: true },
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
      this.notice,
      disclosure(say("data-paste"), () => [
        this.pasted,
        button(say("data-paste.read"), () => this.take([this.pasted.value])),
      ]),
      labelled(say("data-example"), example),
    ];
  }

  private holding(kind: RecordKind): HTMLElement {
    const { records } = this.district;
    const { label = "", template } = this.office.contents.kinds.find(({ name }) => name === kind) ?? {};
    const action = (id: string, name: string, act: () => unknown): HTMLElement =>
      button(say(id), act, {
        name: `${name}-${kind}`,
        "aria-label": say("data-action", { action: say(id), table: label }),
      });
    const rows = records[kind].length;
    return element(
      "li",
      {},
      element("p", { class: "holding-name" }, label, " ", element("small", {}, say("data-rows", { rows }))),
      action(rows ? "data-edit" : "data-type", "edit", () => this.take([{ kind, records }])),
      rows
        ? action("data-clear", "other", () =>
            this.change({ ...this.district, records: { ...records, [kind]: [] } }),
          )
        : action("data-template", "other", () =>
            download(`lf-${kind}.csv`, new Blob([template ?? ""], { type: "text/csv" })),
          ),
    );
  }

  private options(): HTMLElement[] {
    const { options } = this.district;
    const set = (changed: Partial<District["options"]>): void =>
      this.change({ ...this.district, options: { ...options, ...changed } });
    const choice = (message: string, key: "vector" | "coverage_of", names: string[]): HTMLElement => {
      const entries = names.map((name): [string, string] => [name, say(`${message}.${name}`)]);
      return labelled(
        say(message),
        Object.assign(
          list(entries, options[key], (name) => set({ [key]: name })),
          { name: key },
        ),
      );
    };
    const firstOnly = element("input", { type: "checkbox", name: "first-only" });
    firstOnly.checked = options.first_survey_only;
    firstOnly.onchange = (): void => set({ first_survey_only: firstOnly.checked });
    return [
      choice("vector", "vector", ["anopheles", "culex"]),
      choice("coverage-of", "coverage_of", ["total", "eligible"]),
      element("label", { class: "tick" }, firstOnly, say("data-first-only")),
    ];
  }

  private drawControls(): void {
    const undo = button(say("data-undo"), () => this.change(this.earlier.pop() ?? NOTHING, true), {
      name: "undo",
    });
    const panel = element(
      "section",
      { class: "panel records" },
      element("h2", {}, say("data-records")),
      ...this.sources(),
      element("ul", { class: "holdings" }, ...RECORD_KINDS.map((kind) => this.holding(kind))),
      ...this.options(),
      ...(this.earlier.length ? [undo] : []),
      element("p", { class: "help" }, say(this.district.example ? "data-credit" : "data-privacy")),
    );
    this.controls.replaceChildren(panel);
  }

  private fit(): void {
    const { shell } = this.office;
    const { records, options } = this.district;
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
      const [analyst, json] = [hire(), JSON.stringify(records)];
      const tables = (await analyst.ask("desk", "tables", json)) as Block[];
      const { blocks, scenario } = (await analyst.ask("desk", "fit", json, JSON.stringify(options))) as {
        blocks: Block[];
        scenario: string;
      };
      const compare = button(
        say("data-compare"),
        () => shell.explorer.compare(say("data-source"), scenario),
        { class: "primary onward" },
      );
      this.stage.show(
        [...blocks, { kind: "more", content: { title: say("data-in-use"), blocks: tables } }],
        compare,
      );
    });
  }
}

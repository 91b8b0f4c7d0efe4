// Shows what was read from a table, and lets the user correct it, before any of it is used.

import { button, element, labelled, list, openDialog } from "../../dom";
import { reason, say } from "../../words";
import type { Analyst } from "../analyst";
import { drawBlocks } from "../blocks";
import type { Office } from "../index";
import {
  type Attempt,
  type Choices,
  type Layout,
  RECORD_KINDS,
  type RecordKind,
  type SheetSummary,
} from "../types";
import type { Delivery } from "./district";
import { grid, markProblem } from "./grid";
import { districtQuestion, earlierQuestions } from "./questions";

export interface Receiver {
  holds(kind: RecordKind): boolean;
  accept(delivery: Delivery): void;
}

interface Import {
  office: Office;
  /** It holds the sheets. */
  analyst: Analyst;
  name: string;
  sheets: SheetSummary[];
  /** The sheet is the records themselves, so it replaces them. */
  isEdit: boolean;
  receiver: Receiver;
}

const ROWS_AT_FIRST = 30;
const BLANK_ROWS = 4;

/** A district's surveys and its history come in separate files. */
let lastDistrict: string | undefined;

class Check {
  private readonly pickers = element("div", { class: "questions" });
  private readonly district = element("div", { class: "questions" });
  private readonly earlier = element("div");
  private readonly cells = element("div", { class: "grid" });
  private readonly table = element("details");
  private readonly problem = element("div", { "aria-live": "polite" });
  private readonly preview = element("div", { class: "exhibit" });
  private readonly actions = element("div", { class: "dialog-actions" });
  readonly dialog: HTMLDialogElement;
  readonly used = new Set<number>();
  /** Rows further down, shown because they were at fault. */
  private readonly faultyRows = new Set<number>();
  private sheet = 0;
  private layout: Layout = { kind: "", heading_row: null, columns: [] };
  private choices: Choices = {};
  private shownRows = 0;
  private sheetRows = 0;
  /** Counts readings, so that only the latest is shown. */
  private turn = 0;

  constructor(private readonly given: Import) {
    const more = button(say("data-more-rows"), () =>
      this.update(
        () => (this.shownRows += Math.max(BLANK_ROWS, Math.min(100, this.sheetRows - this.shownRows))),
      ),
    );
    this.table.append(element("summary", {}, say("data-grid")), this.cells, more);
    const title = given.isEdit ? given.name : say("data-check", { source: given.name });
    this.dialog = openDialog(
      "check",
      title,
      this.pickers,
      this.district,
      this.earlier,
      this.problem,
      this.table,
      this.preview,
      this.actions,
    );
    this.open(Math.max(0, this.nextSheet()));
  }

  private nextSheet(): number {
    return this.given.sheets.findIndex((sheet, place) => sheet.is_complete && !this.used.has(place));
  }

  private open(sheet: number): void {
    this.update(() => {
      [this.sheet, this.layout] = [sheet, this.given.sheets[sheet]?.layout ?? this.layout];
      [this.choices, this.shownRows] = [{}, 0];
      this.faultyRows.clear();
      // ESPEN's own columns seldom need a look.
      this.table.open = !this.layout.kind.startsWith("espen");
      this.earlier.replaceChildren();
    });
  }

  /** Makes a change, and reads the sheet again. Typing leaves the cells as they are, unless the next fault is out of sight. */
  private async update(change: () => unknown, redraws = true): Promise<void> {
    const turn = ++this.turn;
    for (const action of this.actions.querySelectorAll<HTMLButtonElement>(".accept")) action.disabled = true;
    try {
      await change();
      let attempt = await this.read();
      if (
        redraws &&
        !("district" in this.choices) &&
        attempt.districts.some(({ key }) => key === lastDistrict)
      ) {
        this.choices.district = lastDistrict;
        attempt = await this.read();
      }
      const faulty = attempt.problem?.row ?? 0;
      if (redraws || (faulty && !this.cells.querySelector(`[name^="${faulty}-"]`)))
        await this.drawControls(attempt);
      else this.drawDistricts(attempt);
      if (turn === this.turn) this.drawReading(attempt);
    } catch (error) {
      this.problem.replaceChildren(element("p", { class: "refusal" }, reason(error)));
    }
  }

  private async read(): Promise<Attempt> {
    return (await this.given.analyst.ask(
      "reader",
      "read",
      this.sheet,
      JSON.stringify(this.layout),
      JSON.stringify(this.choices),
    )) as Attempt;
  }

  private async rows(first: number, count: number): Promise<[number, string[]][]> {
    const rows = (await this.given.analyst.ask("reader", "rows", this.sheet, first, count)) as string[][];
    return Array.from({ length: count }, (_, place) => [first + place, rows[place] ?? []]);
  }

  private async drawControls(attempt: Attempt): Promise<void> {
    const { rows: count, problem } = attempt;
    const { analyst, office, isEdit } = this.given;
    this.sheetRows = count;
    this.shownRows ||= Math.min(
      count + (isEdit ? BLANK_ROWS : 0),
      (this.layout.heading_row ?? 0) + ROWS_AT_FIRST,
    );
    const rows = await this.rows(0, this.shownRows);
    if (problem?.row && problem.row >= this.shownRows) this.faultyRows.add(problem.row);
    for (const row of [...this.faultyRows].sort((first, second) => first - second))
      if (row >= this.shownRows) rows.push(...(await this.rows(row, 1)));
    const kind = office.contents.kinds.find(({ name }) => name === this.layout.kind);
    if (!kind) return;
    const focused = this.dialog.querySelector(":focus");
    const drawn = grid(rows, this.layout, kind, {
      matched: (column, name) =>
        this.update(() => {
          // A column holds one thing, and a thing is in one column.
          this.layout.columns = this.layout.columns.map((held, place) =>
            place === column ? name : held === name ? null : held,
          );
        }),
      typed: (row, columns, cells) => {
        const isBlock = cells.flat().length > 1;
        if (isBlock)
          this.shownRows = Math.max(this.shownRows, Math.min(row + cells.length, row + ROWS_AT_FIRST));
        const setRow = (texts: string[], down: number): Promise<unknown>[] =>
          texts.map((text, right) =>
            analyst.ask("reader", "set_cell", this.sheet, row + down, columns(right), text),
          );
        this.update(() => Promise.all(cells.flatMap(setRow)), isBlock);
      },
    });
    this.cells.replaceChildren(drawn);
    this.pickers.replaceChildren(...(isEdit ? [] : this.layoutPickers(Math.min(count, rows.length))));
    this.drawDistricts(attempt);
    const again = this.dialog.querySelector<HTMLElement>(`[name="${focused?.getAttribute("name")}"]`);
    again?.focus();
    if (again instanceof HTMLInputElement && focused instanceof HTMLInputElement && again.type === "text") {
      again.selectionStart = focused.selectionStart;
    }
  }

  private drawDistricts({ districts }: Attempt): void {
    const choose = (district: string | undefined): void =>
      void this.update(() => {
        [this.choices, lastDistrict] = [{ district }, district];
        this.earlier.replaceChildren();
      });
    this.district.replaceChildren(
      ...(districts.length > 1 ? [districtQuestion(districts, this.choices, choose)] : []),
    );
    this.district.querySelector("select")?.setAttribute("name", "district");
  }

  private layoutPickers(rows: number): HTMLElement[] {
    const { analyst, office, sheets } = this.given;
    const picker = (
      message: string,
      options: [string, string][],
      value: string,
      choose: (chosen: string) => void,
    ): HTMLElement => labelled(say(message), Object.assign(list(options, value, choose), { name: message }));
    const sheet = picker(
      "data-sheet",
      sheets.map(({ name }, place) => [String(place), name]),
      String(this.sheet),
      (place) => this.open(Number(place)),
    );
    const kind = picker(
      "import-kind",
      office.contents.kinds.map(({ name, label }) => [name, label]),
      this.layout.kind,
      (name) =>
        this.update(async () => {
          this.layout = (await analyst.ask("reader", "guess_as", this.sheet, JSON.stringify(name))) as Layout;
        }),
    );
    const numbers = Array.from({ length: rows }, (_, row): [string, string] => [
      String(row),
      String(row + 1),
    ]);
    const headings = picker(
      "data-heading-row",
      [["", say("data-no-heading-row")], ...numbers],
      String(this.layout.heading_row ?? ""),
      (row) => this.update(() => (this.layout.heading_row = row ? Number(row) : null)),
    );
    return [...(sheets.length > 1 ? [sheet] : []), kind, headings];
  }

  private drawReading({ reading, problem, districts }: Attempt): void {
    markProblem(this.cells, problem);
    this.table.open ||= problem?.is_unfinished === false;
    this.problem.replaceChildren(
      ...(problem
        ? [element("p", { class: problem.is_unfinished ? "warning" : "refusal" }, problem.text)]
        : []),
    );
    if (
      reading &&
      this.layout.kind === "espen_units" &&
      reading.earlier_rounds !== 0 &&
      !this.earlier.hasChildNodes()
    )
      this.earlier.append(
        earlierQuestions(reading.earlier_rounds, this.choices, () => this.update(() => {}, false)),
      );
    const unread = this.given.sheets
      .filter((sheet, place) => !sheet.is_complete && place !== this.sheet && !this.used.has(place))
      .map(({ name }) => say("import-sheet-not-read", { sheet: name }));
    const remarks = [...(reading?.remarks ?? []), ...unread].map((text) =>
      element("p", { class: "warning" }, text),
    );
    this.preview.replaceChildren(
      ...(reading ? [element("h3", {}, say("data-read-as")), ...remarks, ...drawBlocks(reading.tables)] : []),
    );

    const { receiver, isEdit } = this.given;
    const kind = RECORD_KINDS.find((name) => reading?.records[name].length);
    const place = districts.find(({ key }) => districts.length === 1 || key === this.choices.district)?.name;
    const accept = (id: string, how: Delivery["how"], style = ""): HTMLElement => {
      const made = button(
        say(id),
        () => kind && reading && this.accept({ kind, records: reading.records, place, how }),
        { class: `accept ${style}` },
      );
      made.disabled = !reading;
      return made;
    };
    const ways =
      kind && !isEdit && receiver.holds(kind)
        ? [accept("data-replace", "replace"), accept("data-add", "add")]
        : [accept("data-use", isEdit ? "edit" : "replace", "primary")];
    this.actions.replaceChildren(
      button(say("data-cancel"), () => this.dialog.close()),
      ...ways,
    );
  }

  /** A workbook's other tables follow in turn. */
  private accept(delivery: Delivery): void {
    this.given.receiver.accept(delivery);
    this.used.add(this.sheet);
    if (this.nextSheet() < 0) this.dialog.close();
    else this.open(this.nextSheet());
  }
}

/** Settles when the dialog closes, with whether anything was accepted. */
export function checkImport(given: Import): Promise<boolean> {
  const { dialog, used } = new Check(given);
  return new Promise((closed) => dialog.addEventListener("close", () => closed(used.size > 0)));
}

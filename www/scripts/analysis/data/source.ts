// From a file, pasted text or the records themselves to sheets that a worker holds.

import { startMessage } from "../../language";
import { say } from "../../words";
import type { Analyst } from "../analyst";
import type { Office } from "../index";
import type { RecordKind, Records, SheetSummary } from "../types";

export type Source = File | string | { kind: RecordKind; records: Records };

/** The core's limit, checked here so that a huge file is never read. */
const MOST_MEGABYTES = 50;

export async function openSource(
  { shell }: Office,
  analyst: Analyst,
  source: Source,
): Promise<SheetSummary[]> {
  if (typeof source === "object" && "kind" in source)
    return (await analyst.ask(
      "reader",
      "open_records",
      JSON.stringify(source.kind),
      JSON.stringify(source.records),
    )) as SheetSummary[];
  const file = new Blob([source]);
  if (file.size > MOST_MEGABYTES * 1e6)
    throw new Error(say("problem-too-large", { megabytes: MOST_MEGABYTES }));
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (!(await analyst.ask("files", "isWorkbook", bytes.slice(0, 8))))
    return (await analyst.ask("reader", "open_text", bytes)) as SheetSummary[];

  const module = await shell.assets
    .module("workbook.wasm")
    .catch(() => Promise.reject(new Error(startMessage("download-failed"))));
  const { sheets, cause } = (await analyst.ask("files", "readWorkbook", module, bytes)) as {
    sheets?: string;
    cause?: string;
  };
  if (sheets === undefined) throw new Error(say(`import-problem-${cause}`));
  return (await analyst.ask("reader", "open_workbook", sheets)) as SheetSummary[];
}

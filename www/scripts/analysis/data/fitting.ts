// Has a district fitted: as many villages, on all workers, or as one village.

import { workerCount } from "../../pool";
import type { Analyst } from "../analyst";
import type { Block } from "../types";
import { type District, distinct } from "./district";

export interface Fitted {
  blocks: Block[];
  /** For the Compare view. */
  scenario: string;
  /** The records in use. */
  tables: Block[];
}

export function placesNamed({ places }: District): string[] {
  return distinct(Object.values(places).flat());
}

export async function fitted(district: District, hire: () => Analyst): Promise<Fitted> {
  const records = JSON.stringify({
    ...district.records,
    names_several_places: placesNamed(district).length > 1,
  });
  // An example's records ended long ago, so its present is their end.
  const present_year = district.example ? undefined : new Date().getFullYear();
  const options = JSON.stringify({ ...district.options, present_year });
  const first = hire();
  const tables = (await first.ask("desk", "tables", records)) as Block[];
  if (district.method === "village")
    return { ...((await first.ask("desk", "fit", records, options)) as Fitted), tables };

  const analysts = [first, ...Array.from({ length: workerCount() - 1 }, hire)];
  const simulate = (analyst: Analyst, part: number): Promise<unknown> =>
    analyst.ask("desk", "simulate_bank", records, options, part, analysts.length);
  const parts = (await Promise.all(analysts.map(simulate))) as Float32Array[];
  const answers = new Float32Array(parts.reduce((length, part) => length + part.length, 0));
  let filled = 0;
  for (const part of parts) {
    answers.set(part, filled);
    filled += part.length;
  }
  return { ...((await first.ask("desk", "fit_district", records, options, answers)) as Fitted), tables };
}

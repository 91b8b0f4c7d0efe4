// A district as the view holds it: its records, where they are from, and how they are to be fitted.

import type { RecordKind, Records } from "../types";

export interface District {
  records: Records;
  /** The districts that the files of each table named. */
  places: Record<RecordKind, string[]>;
  /** As the fit takes them. */
  options: { vector: string; coverage_of: string; first_survey_only: boolean };
  /** The name of the example site, if these are its surveys. */
  example?: string;
}

/** Rows that the user has checked and accepted. */
export interface Delivery {
  kind: RecordKind;
  rows: unknown[];
  place: string | undefined;
  how: "add" | "replace" | "edit";
}

export const NO_DISTRICT: District = {
  records: { surveys: [], history: [], counts: [] },
  places: { surveys: [], history: [], counts: [] },
  options: { vector: "anopheles", coverage_of: "total", first_survey_only: false },
};

export function delivered(district: District, { kind, rows, place, how }: Delivery): District {
  const { records, places } = district;
  return {
    ...district,
    records: { ...records, [kind]: how === "add" ? records[kind].concat(rows) : rows },
    places: { ...places, [kind]: (how === "replace" ? [] : places[kind]).concat(place ?? []) },
  };
}

/** Without its surveys an example is one no longer, and its history goes with them. */
export function cleared(district: District, kind: RecordKind): District {
  return district.example && kind === "surveys"
    ? NO_DISTRICT
    : delivered(district, { kind, rows: [], place: undefined, how: "replace" });
}

/** Each once, whatever its case and accents. */
export function distinct(places: string[]): string[] {
  const { compare } = new Intl.Collator("en", { sensitivity: "base", ignorePunctuation: true });
  return places.filter((place, at) => places.findIndex((other) => !compare(place, other)) === at);
}

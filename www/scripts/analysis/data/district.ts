// A district as the view holds it: its records, where they are from, and how they are to be fitted.

import type { RecordKind, Records } from "../types";

export interface District {
  records: Records;
  /** The districts that the files of each table named. */
  places: Record<RecordKind, string[]>;
  /** As the fit takes them. */
  options: {
    vector: string;
    coverage_of: string;
    first_survey_only: boolean;
    never_treated?: number;
    survey_year?: number;
  };
  method: "district" | "village";
  /** The name of the example site, if these are its surveys. */
  example?: string;
}

/** Rows that the user has checked and accepted. */
export interface Delivery {
  kind: RecordKind;
  /** Only those of its kind are taken. */
  records: Records;
  place: string | undefined;
  how: "add" | "replace" | "edit";
}

export const NO_DISTRICT: District = {
  records: { surveys: [], history: [], counts: [] },
  places: { surveys: [], history: [], counts: [] },
  options: { vector: "anopheles", coverage_of: "total", first_survey_only: false },
  method: "district",
};

export function delivered(district: District, { kind, records: read, place, how }: Delivery): District {
  const records = {
    ...district.records,
    [kind]: (how === "add" ? district.records[kind] : []).concat(read[kind]),
  };
  const places = {
    ...district.places,
    [kind]: (how === "replace" ? [] : district.places[kind]).concat(place ?? []),
  };
  // An edit keeps what the file said of the district, and a file that replaces it does not.
  const wasNamed = how === "replace" && district.places[kind].length > 0;
  if (place || wasNamed) records.name = Object.values(places).flat()[0];
  if (kind === "history") records.omits_nets = read.omits_nets || (how !== "replace" && records.omits_nets);
  if (read.population || (wasNamed && kind === "history")) records.population = read.population;
  if (kind === "surveys")
    records.surveys_left_out =
      (how === "replace" ? 0 : (records.surveys_left_out ?? 0)) + (read.surveys_left_out ?? 0);
  return { ...district, records, places };
}

/** Without its surveys an example is one no longer, and its history goes with them. */
export function cleared(district: District, kind: RecordKind): District {
  return district.example && kind === "surveys"
    ? NO_DISTRICT
    : delivered(district, { kind, records: NO_DISTRICT.records, place: undefined, how: "replace" });
}

/** Each once, whatever its case and accents. */
export function distinct(places: string[]): string[] {
  const { compare } = new Intl.Collator("en", { sensitivity: "base", ignorePunctuation: true });
  return places.filter((place, at) => places.findIndex((other) => !compare(place, other)) === at);
}

// An invented country of any size, in the plain layouts.

export interface CountryFiles {
  surveys: string;
  history: string;
  boundaries: string;
}

const LAST_YEAR = 2024;

export function districtName(index: number): string {
  return `District ${String(index + 1).padStart(4, "0")}`;
}

/** Of every four districts, one has failed its last survey, two have stopped, and one has no survey. */
export function inventedCountry(districts: number): CountryFiles {
  const surveys = ["district,site,year,survey,test,examined,positive,blood_ul,longitude,latitude"];
  const history = ["district,year,drug,coverage_percent,population"];
  const features: object[] = [];
  const side = Math.ceil(Math.sqrt(districts));
  for (let index = 0; index < districts; index++) {
    const [name, kind] = [districtName(index), index % 4];
    const [west, south] = [20 + (index % side) / 10, 5 + Math.floor(index / side) / 10];
    const hasStopped = kind === 1 || kind === 2;
    const [first, last] = [2012 + (index % 5), hasStopped ? LAST_YEAR - 2 : LAST_YEAR];
    for (let year = first; year <= LAST_YEAR; year++) {
      const round = year <= last ? `${kind === 2 ? "DA" : "IA"},${66 + ((7 * index + year) % 17)}` : "none,0";
      history.push(`${name},${year},${round},${80_000 + 1000 * ((37 * index) % 300)}`);
    }
    const place = `${(west + 0.05).toFixed(2)},${(south + 0.05).toFixed(2)}`;
    const baseline = (kind === 0 ? 90 : 15) + (index % 23);
    if (kind !== 3) surveys.push(`${name},Riverside,${first},sentinel,mf,500,${baseline},60,${place}`);
    if (kind === 0)
      surveys.push(`${name},Riverside,${LAST_YEAR},sentinel,mf,400,${12 + (index % 7)},60,${place}`);
    if (hasStopped) surveys.push(`${name},,${last + 1},TAS1,antigen,1600,${index % 3},,,`);
    const corners = [0, 1, 3, 2, 0].map((corner) => [west + (corner % 2) / 10, south + (corner >> 1) / 10]);
    features.push({
      type: "Feature",
      properties: { name },
      geometry: { type: "Polygon", coordinates: [corners] },
    });
  }
  return {
    surveys: surveys.join("\n"),
    history: history.join("\n"),
    boundaries: JSON.stringify({ type: "FeatureCollection", features }),
  };
}

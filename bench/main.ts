// `cargo xtask bench`: prints the tables of docs/performance.md.

import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { serveSite } from "../tests/support/site";
import { type Response, Session } from "./browser";
import { ourCountry, ourFit, ours, peer, type Use, type Workload, workload } from "./native";

const REPEATS = 5;
const EXAMPLE_VECTORS = { kirare: "anopheles", "dokan-tofa": "anopheles", giza: "culex" };

const { values: options } = parseArgs({
  options: {
    peer: { type: "string" },
    only: { type: "string", multiple: true },
    country: { type: "string", multiple: true },
    districts: { type: "string", multiple: true, default: ["25", "100"] },
  },
});
const site = await serveSite();
const standard = workload("standard");
/** The peer's time for `standard`, once it is known. */
let peerStandard: number | undefined;

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

async function repeat<T>(times: number, measure: (turn: number) => Promise<T>): Promise<T[]> {
  const found: T[] = [];
  for (let turn = 0; turn < times; turn++) found.push(await measure(turn));
  return found;
}

function duration(milliseconds: number): string {
  return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toPrecision(3)} s`;
}

function row(...cells: string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

function heading(...cells: string[]): void {
  console.log();
  row(...cells);
  row(...cells.map(() => "---"));
}

function against(what: string, milliseconds: number[], limit: number | undefined): void {
  const typical = median(milliseconds);
  const target = limit === undefined ? "" : `${duration(limit)}: ${typical <= limit ? "met" : "**missed**"}`;
  row(what, duration(typical), duration(Math.max(...milliseconds)), target);
}

function coldStart(scenario: Workload, workers: number | null, times: number): Promise<number> {
  return repeat(times, () => Session.with(site, scenario, workers, (session) => session.coldStart)).then(
    median,
  );
}

async function workloads(): Promise<void> {
  heading("Workload", "Program", "Time", "Times the peer", "Times the plain stepper");
  for (const name of ["standard", "intense"] as const) {
    const [scenario, times] = [workload(name), name === "standard" ? REPEATS : 3];
    const theirs = options.peer ? (await peer(options.peer, scenario)).milliseconds : undefined;
    peerStandard ??= theirs;
    const plain = (await ours(scenario, "plain")).milliseconds;
    const report = (program: string, time: number): void =>
      row(name, program, duration(time), theirs ? (theirs / time).toFixed(1) : "", (plain / time).toFixed(1));
    if (theirs) report("the peer, native", theirs);
    report("plain stepper, native", plain);
    report(
      "fast kernel, native",
      median(await repeat(times, async () => (await ours(scenario, "fast")).milliseconds)),
    );
    const one = await coldStart(scenario, 1, times);
    report("**Chromium, one worker**", one);
    const two = await coldStart(scenario, 2, times);
    report(`Chromium, two workers (${(one / two).toFixed(2)} times one)`, two);
  }
}

/** To and fro, never to a value that another strategy of `standard` has. */
function moves(session: Session, slider: string, steps: number): Promise<Response[]> {
  return repeat(REPEATS + 1, (turn) => session.move(slider, turn % 2 ? -steps : steps));
}

async function sliders(): Promise<void> {
  heading("On `standard`", "Median", "Worst", "Target");
  const allIn = await Session.with(site, standard, 1, async (session) => {
    const responses = [...(await moves(session, "Coverage", 7)), ...(await moves(session, "LLIN", 30))];
    against(
      "A strategy's slider: first curve",
      responses.map((response) => response.first),
      50,
    );
    against(
      "A strategy's slider: all 200 replicates",
      responses.map((response) => response.done),
      peerStandard && peerStandard / 300,
    );
    const allIn: number[] = [];
    for (const slider of ["V:H", "(k)", "Baseline"]) {
      const responses = await moves(session, slider, 2);
      against(
        `${slider.replace(/[()]/g, "")}: first curve`,
        responses.map((response) => response.first),
        200,
      );
      against(
        `${slider.replace(/[()]/g, "")}: all 200 replicates`,
        responses.map((response) => response.done),
        undefined,
      );
      allIn.push(median(responses.map((response) => response.done)));
    }
    return allIn[0] ?? Number.NaN;
  });
  const onTwo = await Session.with(site, standard, 2, (session) => moves(session, "V:H", 2));
  const done = onTwo.map((response) => response.done);
  against(`V:H: all 200 on two workers (${(allIn / median(done)).toFixed(2)} times one)`, done, allIn / 1.6);
}

async function heatMap(): Promise<void> {
  heading("A 10 by 10 heat map on `standard`", "Median", "Worst", "Target");
  const responses = await repeat(3, () => Session.with(site, standard, 1, (session) => session.heatMap()));
  against(
    "A number in every cell",
    responses.map((response) => response.first),
    1000,
  );
  against(
    "Finished, with its plans confirmed",
    responses.map((response) => response.done),
    peerStandard && peerStandard / 5,
  );
}

async function scaling(): Promise<void> {
  const people = (population: number): Workload["setting"] => ({ ...standard.setting, population });
  const tenYears = { ...standard, years: 10 };
  const cases: [string, Workload][] = [
    ["`standard`, for 10 years", tenYears],
    ["10 times the people", { ...tenYears, setting: people(10_000) }],
    ["10 times the replicates", { ...tenYears, replicates: 2000 }],
    ["10 times the years", { ...tenYears, years: 100 }],
    ["One replicate of 200,000 people", { ...standard, replicates: 1, setting: people(200_000) }],
  ];
  heading("Scaling", "Native time", "Native memory", "Chromium time", "Chromium memory");
  const cells = (use: Use): string[] => [duration(use.milliseconds), `${Math.round(use.megabytes)} MB`];
  for (const [name, scenario] of cases) {
    const inBrowser = await Session.with(site, scenario, 1, async (session) => ({
      milliseconds: session.coldStart,
      megabytes: await session.megabytes(),
    }));
    row(name, ...cells(await ours(scenario, "fast")), ...cells(inBrowser));
  }
}

async function analysis(): Promise<void> {
  const native = (measure: () => Promise<Use>): Promise<number> =>
    repeat(3, async () => (await measure()).milliseconds).then(median);
  const inPage = (measure: (session: Session) => Promise<number>): Promise<number> =>
    repeat(3, () => Session.with(site, standard, 1, measure)).then(median);
  const units = [await native(() => ours(standard, "fast")), await coldStart(standard, 1, REPEATS)];
  const report = (what: string, times: number[], most?: number): void => {
    const multiples = times.map((time, place) => time / (units[place] ?? 1));
    const cells = times.map((time, place) => `${duration(time)} (${multiples[place]?.toFixed(1)})`);
    row(what, ...cells, most ? `${most}: ${Math.max(...multiples) <= most ? "met" : "**missed**"}` : "");
  };
  heading("On one core (and times `standard`)", "Native", "Chromium", "Target");
  report("`standard`", units);
  for (const [name, vector] of Object.entries(EXAMPLE_VECTORS))
    report(
      `One-village fit: ${name}`,
      [await native(() => ourFit(name, vector)), await inPage((session) => session.fit(name, "village"))],
      10,
    );
  const lymfasim = {
    ...standard,
    model: "lymfasim",
    replicates: 100,
    setting: { ...standard.setting, k: 0.26 },
    lymfasim: { monthly_biting_rate: 550 },
  };
  report(
    "LYMFASIM, 100 replicates of 1,000",
    [await native(() => ours(lymfasim, "fast")), await coldStart(lymfasim, 1, 3)],
    5,
  );
  const large = { ...lymfasim, replicates: 1, setting: { ...lymfasim.setting, population: 200_000 } };
  report("LYMFASIM, one of 200,000", [await native(() => ours(large, "fast")), await coldStart(large, 1, 1)]);
  row(
    "The Models view, on a worker for each model",
    "",
    duration(await inPage((session) => session.threeModels())),
    "",
  );
}

async function district(): Promise<void> {
  const unit = await coldStart(standard, null, REPEATS);
  heading("On all workers", "Median", "Worst", "Target");
  row("`standard`", duration(unit), "", "");
  for (const name of Object.keys(EXAMPLE_VECTORS)) {
    const times = await repeat(3, () =>
      Session.with(site, standard, null, (session) => session.fit(name, "district")),
    );
    against(`District fit: ${name} (${(median(times) / unit).toFixed(1)} times)`, times, 5 * unit);
  }
  const coverageMoves = async (session: Session, of: string): Promise<void> => {
    const responses = await moves(session, "Coverage", 7);
    const times = (until: keyof Response): number[] => responses.map((response) => response[until]);
    against(`Coverage, ${of}: first curve`, times("first"), 50);
    against(`Coverage, ${of}: all replicates`, times("done"), undefined);
  };
  await Session.with(site, standard, null, (session) => coverageMoves(session, "`standard`"));
  await Session.with(site, null, null, (session) => coverageMoves(session, "the opening page"));
  await Session.with(site, standard, null, async (session) => {
    await session.fit("kirare", "district");
    row("From Kirare's fit to a finished comparison", duration(await session.compareFitted()), "", "");
    await coverageMoves(session, "Kirare");
  });
}

/** `--country` names each of a real country's files, which are not in this repository. */
async function country(): Promise<void> {
  if (!options.country) return;
  const files = options.country;
  const found = await repeat(2, () => Session.with(site, null, 2, (session) => session.country(files)));
  heading("A country, on two workers", "Median", "Worst", "Target");
  against(
    "The work plan",
    found.map((run) => run.workPlan),
    2000,
  );
  against(
    "A first ranking",
    found.map((run) => run.first),
    peerStandard && peerStandard / 3,
  );
  against(
    "The plans",
    found.map((run) => run.done),
    peerStandard && 1.5 * peerStandard,
  );
  against(
    "Longest main-thread task",
    found.map((run) => run.longestTask),
    undefined,
  );
  const memory = Math.max(...found.map((run) => run.megabytes));
  row("Memory at its peak", "", `${Math.round(memory)} MB`, `600 MB: ${memory < 600 ? "met" : "**missed**"}`);
}

async function inventedCountries(): Promise<void> {
  heading("Invented districts, on the command line", "Time", "For each district", "Memory");
  for (const districts of options.districts.map(Number)) {
    const { milliseconds, megabytes } = await ourCountry(districts);
    row(
      String(districts),
      duration(milliseconds),
      duration(milliseconds / districts),
      `${Math.round(megabytes)} MB`,
    );
  }
}

async function dragging(): Promise<void> {
  heading("The default page, dragged for five minutes", "Found", "Target");
  await Session.with(site, null, null, async (session) => {
    const longest = await session.drag(["Coverage", "V:H", "LLIN", "(k)", "Frequency", "Baseline"], 300);
    const memory = await session.megabytes();
    row(
      "Longest main-thread task",
      longest ? duration(longest) : "under 50 ms",
      `50 ms: ${longest ? "**missed**" : "met"}`,
    );
    row("Memory at the end", `${Math.round(memory)} MB`, `200 MB: ${memory < 200 ? "met" : "**missed**"}`);
  });
}

try {
  const browser = await Session.with(site, null, 1, (session) => session.version());
  console.log(`${cpus().length} cores of ${cpus()[0]?.model.trim()}; Chromium ${browser}, headless.`);
  for (const [name, section] of Object.entries({
    workloads,
    sliders,
    "heat-map": heatMap,
    scaling,
    analysis,
    district,
    country,
    "invented-countries": inventedCountries,
    dragging,
  })) {
    if (options.only?.includes(name) ?? true) await section();
  }
} finally {
  site.close();
}

// `cargo xtask bench`: prints the tables of docs/performance.md.

import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { serveSite } from "../tests/support/site";
import * as actions from "./actions";
import { ourCountry, ourFit, ours, peer, type Use, type Workload, workload } from "./native";
import { against, duration, heading, median, REPEATS, repeat, row, verdict } from "./report";
import { type Response, Session } from "./session";
import { slowLink } from "./slow-link";

const DRAGGING_SECONDS = 120;
const IDLE_SECONDS = 10;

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
const peerTimes = new Map<string, number>();

/** Each workload is run once, when it is first needed. It is 0 without a peer. */
async function peerTime(name: "standard" | "intense" = "standard"): Promise<number> {
  if (options.peer && !peerTimes.has(name))
    peerTimes.set(name, (await peer(options.peer, workload(name))).milliseconds);
  return peerTimes.get(name) ?? 0;
}

function coldStarts(scenario: Workload | undefined, workers: number, times: number): Promise<number[]> {
  return repeat(times, () => Session.with(site, { scenario, workers }, (session) => session.coldStart));
}

function nativeTime(times: number, measure: () => Promise<Use>): Promise<number> {
  return repeat(times, async () => (await measure()).milliseconds).then(median);
}

/** The peer has no field biology, so the opening page is set against its `standard`. */
async function workloads(): Promise<void> {
  const opening: Workload = JSON.parse(readFileSync("www/scenarios/field.json", "utf8"));
  heading("Workload", "Program", "Time", "Times the peer", "Target");
  for (const [name, target] of [
    ["standard", 100],
    ["opening", 70],
    ["intense", 40],
  ] as const) {
    const scenario = name === "opening" ? undefined : workload(name);
    const theirs = await peerTime(name === "opening" ? "standard" : name);
    const report = (program: string, time: number, least?: number): void => {
      const judged = theirs && least ? `${least} times: ${verdict(theirs / time >= least)}` : "";
      row(name, program, duration(time), theirs ? (theirs / time).toFixed(1) : "", judged);
    };
    if (theirs && scenario) report("the peer, native", theirs);
    report("plain kernel, native", await nativeTime(1, () => ours(scenario ?? opening, "plain")));
    report("fast kernel, native", await nativeTime(3, () => ours(scenario ?? opening, "fast")));
    report("Chromium, one worker", median(await coldStarts(scenario, 1, REPEATS)), target);
    report("Chromium, two workers", median(await coldStarts(scenario, 2, 3)));
  }
}

/** To and fro, never to a value that another strategy has. */
async function reportMoves(
  session: Session,
  of: string,
  slider: string,
  steps: number,
  limit?: number,
): Promise<void> {
  const moves = await repeat(REPEATS + 1, (turn) => actions.move(session, slider, turn % 2 ? -steps : steps));
  const times = (until: keyof Response): number[] => moves.map((response) => response[until]);
  against(`${slider} on ${of}: first curve`, times("first"));
  against(`${slider} on ${of}: all replicates`, times("done"), limit);
}

async function sliders(): Promise<void> {
  const limit = (await peerTime()) / 150;
  heading("Moving a slider, with two workers", "Median", "Worst", "Target");
  for (const [name, scenario] of [
    ["`standard`", standard],
    ["the opening page", undefined],
  ] as const) {
    await Session.with(site, { scenario, workers: 2 }, async (session) => {
      await reportMoves(session, name, "Coverage", 7);
      for (const slider of ["V:H", "(k)", "Baseline"]) await reportMoves(session, name, slider, 2, limit);
    });
  }
}

async function district(): Promise<void> {
  const limit = (await peerTime()) / 40;
  const visits = await repeat(REPEATS, () =>
    Session.with(site, { workers: 2 }, async (session) => {
      const times = async (name: string): Promise<[number, number]> => [
        await actions.fit(session, name, "district"),
        await actions.compareFitted(session),
      ];
      return { first: await times("kirare"), second: await times("dokan-tofa") };
    }),
  );
  heading("A district, with two workers", "Median", "Worst", "Target");
  for (const [turn, name] of [
    ["first", "Kirare"],
    ["second", "Dokan Tofa"],
  ] as const) {
    const times = visits.map((visit) => visit[turn]);
    against(
      `The ${turn} district, ${name}: its fit`,
      times.map(([fit]) => fit),
    );
    against(
      `The ${turn} district: its fit and its plans`,
      times.map(([fit, plans]) => fit + plans),
      turn === "second" ? limit : 0,
    );
  }
  await Session.with(site, { workers: 2 }, async (session) => {
    await actions.fit(session, "kirare", "district");
    await actions.compareFitted(session);
    await reportMoves(session, "Kirare", "Coverage", 7);
  });
}

/** `--country` names each of a real country's files, which are not in this repository. */
async function country(): Promise<void> {
  const files = options.country;
  if (!files) return;
  const peerStandard = await peerTime();
  const found = await repeat(3, () =>
    Session.with(site, { workers: 2 }, async (session) => ({
      ...(await actions.openCountry(session, files)),
      withSurvey: await actions.correctSurvey(session),
      withStage: await actions.correctStage(session),
      reloaded: await actions.reloadCountry(session),
    })),
  );
  const all = (name: keyof (typeof found)[number]): number[] => found.map((run) => run[name]);
  heading("A country, with two workers", "Median", "Worst", "Target");
  against("The work plan", all("workPlan"), 2000);
  against("A first ranking", all("first"));
  against("Every forecast and plan", all("done"), peerStandard / 3);
  against("The same, after one district's stage is corrected", all("withStage"), peerStandard / 30);
  against("The same, after one of its surveys is corrected", all("withSurvey"), peerStandard / 30);
  against("The same, after a reload", all("reloaded"), peerStandard / 30);
  against("Longest main-thread task", all("longestTask"));
  const [usual, most] = [median(all("megabytes")), Math.max(...all("megabytes"))].map(Math.round);
  row("Memory at its peak", `${usual} MB`, `${most} MB`, `500 MB: ${verdict(Number(most) < 500)}`);
}

async function idle(): Promise<void> {
  const visits = await repeat(3, () =>
    Session.with(site, {}, async (session) => {
      const first = await session.idleMilliseconds(IDLE_SECONDS);
      await session.page.reload();
      await session.page.evaluate(() => window.loaded);
      return { first, later: await session.idleMilliseconds(IDLE_SECONDS) };
    }),
  );
  heading(
    `Processor time of the opening page, left alone for ${IDLE_SECONDS} s`,
    "Median",
    "Worst",
    "Target",
  );
  against(
    "At the first visit, which stores the page for use offline",
    visits.map(({ first }) => first),
    1000,
  );
  against(
    "At a later visit",
    visits.map(({ later }) => later),
    1000,
  );
}

async function heatMap(): Promise<void> {
  const limit = (await peerTime()) / 5;
  heading("A 10 by 10 heat map on `standard`", "Median", "Worst", "Target");
  const responses = await repeat(3, () =>
    Session.with(site, { scenario: standard, workers: 1 }, actions.heatMap),
  );
  against(
    "A number in every cell",
    responses.map(({ first }) => first),
    1000,
  );
  against(
    "Finished, with its plans confirmed",
    responses.map(({ done }) => done),
    limit,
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
    const inBrowser = await Session.with(site, { scenario, workers: 1 }, async (session) => ({
      milliseconds: session.coldStart,
      megabytes: await session.megabytes(),
    }));
    row(name, ...cells(await ours(scenario, "fast")), ...cells(inBrowser));
  }
}

async function analysis(): Promise<void> {
  const inPage = (measure: (session: Session) => Promise<number>): Promise<string> =>
    Session.with(site, { workers: 1 }, measure).then(duration);
  const native = (measure: () => Promise<Use>): Promise<string> => nativeTime(1, measure).then(duration);
  heading("On one core", "Native", "Chromium");
  row(
    "Kirare, fitted as one village",
    await native(() => ourFit("kirare", "anopheles")),
    await inPage((session) => actions.fit(session, "kirare", "village")),
  );
  const lymfasim = (replicates: number, population: number): Workload => ({
    ...standard,
    model: "lymfasim",
    replicates,
    setting: { ...standard.setting, k: 0.26, population },
    lymfasim: { monthly_biting_rate: 550 },
  });
  for (const [name, scenario] of [
    ["100 replicates of 1,000", lymfasim(100, 1000)],
    ["one of 200,000", lymfasim(1, 200_000)],
  ] as const)
    row(
      `LYMFASIM, ${name}`,
      await native(() => ours(scenario, "fast")),
      duration(median(await coldStarts(scenario, 1, 1))),
    );
  row(
    "The check against other models, on the opening page",
    "",
    await inPage(actions.checkAgainstOtherModels),
  );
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
  heading(`The opening page, dragged for ${DRAGGING_SECONDS} seconds`, "Found", "Target");
  await Session.with(site, {}, async (session) => {
    const sliders = ["Coverage", "V:H", "LLIN", "(k)", "Frequency", "Baseline"];
    const longest = await actions.drag(session, sliders, DRAGGING_SECONDS);
    const memory = await session.megabytes();
    row(
      "Longest main-thread task",
      longest ? duration(longest) : "under 50 ms",
      `50 ms: ${verdict(!longest)}`,
    );
    row("Memory at the end", `${Math.round(memory)} MB`, `200 MB: ${verdict(memory < 200)}`);
  });
}

try {
  const version = await Session.with(site, { workers: 1 }, ({ browser }) => browser.version());
  console.log(`${cpus().length} cores of ${cpus()[0]?.model.trim()}; Chromium ${version}, headless.`);
  for (const [name, section] of Object.entries({
    workloads,
    sliders,
    district,
    country,
    "slow-link": slowLink,
    idle,
    "heat-map": heatMap,
    scaling,
    analysis,
    "invented-countries": inventedCountries,
    dragging,
  })) {
    if (options.only?.includes(name) ?? true) await section();
  }
} finally {
  site.close();
}

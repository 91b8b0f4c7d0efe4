// Times programs outside the browser: our command line, and the NTD Modelling Consortium's.

import { spawn } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { inventedCountry } from "../tests/support/country";

const OURS = process.env.LF_EXPLORER ?? "target/release/lf-explorer";

export interface Workload {
  model?: string;
  lymfasim?: { monthly_biting_rate: number };
  replicates: number;
  years: number;
  setting: { population: number; k: number; vector_host_ratio: number };
  strategies: unknown[];
}

export interface Use {
  milliseconds: number;
  megabytes: number;
}

export function workload(name: "standard" | "intense"): Workload {
  return JSON.parse(readFileSync(`bench/workloads/${name}.json`, "utf8"));
}

/** A line of a process's memory accounts, which only Linux keeps here; otherwise 0. */
export function megabytes(processId: number, file: "status" | "smaps_rollup", line: string): number {
  try {
    const accounts = readFileSync(`/proc/${processId}/${file}`, "utf8");
    return (Number(accounts.match(new RegExp(`^${line}:\\s*(\\d+)`, "m"))?.[1] ?? 0) * 1024) / 1e6;
  } catch {
    return 0;
  }
}

function time(program: string, words: string[], folder: string): Promise<Use> {
  return new Promise((finish, fail) => {
    const started = performance.now();
    const child = spawn(resolve(program), words, { cwd: folder, stdio: "ignore" });
    let peak = 0;
    const watch = setInterval(() => {
      peak = Math.max(peak, megabytes(child.pid ?? 0, "status", "VmHWM"));
    }, 20);
    child.on("error", fail).on("close", (code) => {
      clearInterval(watch);
      if (code === 0) finish({ milliseconds: performance.now() - started, megabytes: peak });
      else fail(new Error(`${program} exited with ${code}`));
    });
  });
}

async function inScratchFolder<T>(act: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "lf-bench-"));
  try {
    return await act(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function ours(scenario: Workload, kernel: "fast" | "plain"): Promise<Use> {
  return inScratchFolder((folder) => {
    writeFileSync(join(folder, "scenario.json"), JSON.stringify(scenario));
    const words = ["run", "scenario.json", "--threads", "1", "--kernel", kernel];
    return time(OURS, words, folder);
  });
}

/** To all of a site's surveys, as one village. */
export function ourFit(site: string, vector: string): Promise<Use> {
  const files = [`${site}-baseline.csv`, `${site}-follow-up.csv`, "--history", `${site}-history.csv`];
  return time(OURS, ["fit", ...files, "--one-village", "--vector", vector, "--threads", "1"], "examples");
}

/** On all cores. */
export function ourCountry(districts: number): Promise<Use> {
  return inScratchFolder((folder) => {
    const { surveys, history } = inventedCountry(districts);
    writeFileSync(join(folder, "surveys.csv"), surveys);
    writeFileSync(join(folder, "history.csv"), history);
    const files = ["surveys.csv", "--history", "history.csv"];
    return time(OURS, ["country", ...files, "--vector", "anopheles", "--format", "csv"], folder);
  });
}

/** The peer takes the strategies from its own file, and the setting from one line for each replicate. */
export function peer(program: string, { replicates, setting }: Workload): Promise<Use> {
  return inScratchFolder(async (folder) => {
    writeFileSync(
      join(folder, "settings.txt"),
      `${setting.vector_host_ratio} ${setting.k} 0 -1\n`.repeat(replicates),
    );
    const inputs = [
      "-s",
      resolve("bench/workloads/peer-scenario.xml"),
      "-n",
      resolve("bench/workloads/peer-population.csv"),
    ];
    const words = [
      ...inputs,
      "-p",
      "settings.txt",
      "-r",
      String(replicates),
      "-t",
      "1",
      "-e",
      "0",
      "-m",
      "0",
      "-o",
      folder,
    ];
    const use = await time(program, words, folder);
    if (readdirSync(folder).length < 2) throw new Error(`${program} wrote no results`);
    return use;
  });
}

// Everything that a scenario assumes, in words.

import type { Explorer } from "bindings/explorer";
import { say } from "../words";
import { type DrugUsed, type Interventions, letter, type Mda, type Outcome, type Strategy } from "./outcome";

export interface Section {
  heading: string;
  lines: string[];
}

/** As `Explorer.parameters` gives them. */
interface Parameter {
  id: string;
  path: string;
  default: number;
}

/** The results' notes say what another model has in their place. */
const TRANSFIL_ONLY = ["k", "vector-host-ratio", "importation-rate", "mf-per-female-worm"];
const SET_BY_POPULATION = ["tas-children", "tas-cut-off", "tas-design-effect"];

class Describer {
  private readonly parameters: Parameter[];

  constructor(
    private readonly explorer: Explorer,
    private readonly outcome: Outcome,
  ) {
    this.parameters = JSON.parse(explorer.parameters());
  }

  /** A line for each parameter directly under `prefix`, with its value in `values` or its default. */
  private numbers(
    prefix: string,
    values: object | undefined,
    keep: (id: string, isDefault: boolean) => boolean = () => true,
  ): string[] {
    return this.parameters.flatMap(({ id, path, default: fallback }) => {
      const key = path.slice(prefix.length);
      const value = (values as Record<string, number> | undefined)?.[key] ?? fallback;
      if (!path.startsWith(prefix) || key.includes(".") || !keep(id, value === fallback)) return [];
      return [
        say("brief-value", { label: say(`parameter-${id}`), value: this.explorer.quantity(id, value) ?? "" }),
      ];
    });
  }

  private choice(message: string, option: string): string {
    return say("brief-value", { label: say(message), value: say(`${message}.${option}`) });
  }

  private when(month: number): string {
    return say("brief-when", {
      month: month - 12 * Math.floor(month / 12) + 1,
      year: String(this.outcome.scenario.start_year + Math.floor(month / 12)),
    });
  }

  private drugName({ drug }: Pick<Mda, "drug">): string {
    return say(`drug.${typeof drug === "string" ? drug : "custom"}`);
  }

  private interventions(
    { mda = [], nets = [], vector_reduction = [] }: Interventions,
    isOpenEnded = false,
    start = 0,
  ): string[] {
    const rounds = mda.map((entry, place) => {
      const timing = {
        rounds: entry.rounds,
        months: entry.every_months,
        when: this.when(start + entry.start_month),
      };
      const schedule = say(
        isOpenEnded && place === mda.length - 1 ? "brief-rounds-open" : "brief-rounds",
        timing,
      );
      return say("brief-mda", {
        rounds: schedule,
        coverage: entry.coverage,
        base: say(`brief-mda.${entry.coverage_of}`),
        drug: this.drugName(entry),
      });
    });
    return [
      ...(rounds.length ? rounds : [say("brief-no-mda")]),
      ...nets.map((change) =>
        say("brief-nets", { when: this.when(start + change.start_month), level: change.coverage }),
      ),
      ...vector_reduction.map((change) =>
        say("brief-larval", { when: this.when(start + change.start_month), level: change.reduction }),
      ),
    ];
  }

  private outreach({ outreach }: Strategy): string[] {
    return outreach
      ? [say("brief-outreach", { when: this.when(outreach.start_month), share: outreach.share_reached })]
      : [];
  }

  private attendance(adherence: Strategy["adherence"]): string[] {
    // In a fitted district, the fit says who is never treated.
    if (!adherence) return this.outcome.scenario.setting.typical_villages ? [] : [say("brief-random")];
    const lines = this.numbers(
      "adherence.",
      adherence,
      (id, isDefault) => !isDefault && !(id === "correlation" && adherence.scheme === "probit"),
    );
    const hidden = say("brief-value", {
      label: say("hidden-correlation"),
      value: this.explorer.quantity("correlation", adherence.correlation ?? 0) ?? "",
    });
    return [
      this.choice("scheme", adherence.scheme),
      ...(adherence.scheme === "probit" ? [hidden] : []),
      ...lines,
    ];
  }

  private drugs(): string[] {
    const describe = (used: DrugUsed): string =>
      say("brief-drug", {
        drug: say("quoted", { text: this.drugName(used) }),
        age: used.min_age,
        mf: used.effect.mf_killed,
        worms: used.effect.worms_killed,
        sterilised: used.effect.survivors_sterilised,
        months: used.effect.suppression_months,
      });
    return [...new Set(this.outcome.drugs.map(describe))];
  }

  sections(): Section[] {
    const { scenario, results } = this.outcome;
    const { setting, history, strategies, stopping_rules: rules } = scenario;
    const isTransfil = scenario.model === "transfil";
    const { earlier } = scenario;
    const baseline_mf_prevalence =
      setting.baseline_mf_prevalence ?? Number(results.baseline_mf_prevalence.toFixed(3));
    const isPublished = isTransfil && !setting.biology;
    const isByAntigen = rules?.pre_tas_test === "antigen";
    const unusedRules = [
      isByAntigen ? "pre-tas-threshold" : "pre-tas-antigen-threshold",
      ...(rules?.tas_design ? SET_BY_POPULATION : []),
    ];
    const sections: (Section | undefined | false)[] = [
      {
        heading: say("brief-setting"),
        lines: [
          this.choice("vector", setting.vector),
          ...this.numbers(
            "setting.",
            { ...setting, ...results.transmission, baseline_mf_prevalence },
            (id) => isTransfil || !TRANSFIL_ONLY.includes(id),
          ),
          ...(setting.migration ? this.numbers("setting.migration.", setting.migration) : []),
          ...this.numbers(
            "",
            scenario,
            (id, isDefault) =>
              id !== "answers" && !(["history-years", "rounds-owed"].includes(id) && isDefault),
          ),
        ],
      },
      earlier && {
        heading: say("parameter-earlier-years"),
        lines: this.interventions(earlier, false, -12 * earlier.years),
      },
      history && {
        heading: say("brief-history"),
        lines: [
          ...this.interventions(history),
          ...(scenario.history_adherence ? this.attendance(scenario.history_adherence) : []),
        ],
      },
      ...strategies.map((strategy, index) => ({
        heading: `${letter(index)}: ${strategy.name}`,
        lines: [
          ...this.interventions(strategy, strategy.stop_by_surveys),
          ...this.attendance(strategy.adherence),
          ...this.outreach(strategy),
        ],
      })),
      strategies.some((strategy) => strategy.stop_by_surveys) && {
        heading: say("brief-rules"),
        lines: [
          this.outcome.rules,
          ...this.numbers(
            "stopping_rules.",
            rules,
            (id, isDefault) => !unusedRules.includes(id) && !(id === "rounds-before-tas" && isDefault),
          ),
        ],
      },
      { heading: say("brief-costs"), lines: this.numbers("costs.", scenario.costs) },
      {
        heading: say("brief-model"),
        lines: [
          ...this.outcome.assumptions.filter((text) => text !== say("assumptions.drugs")),
          ...this.drugs(),
          ...(isPublished
            ? [this.choice("worm-killing", setting.worm_killing), say("worm-killing.help")]
            : []),
        ],
      },
    ];
    return sections.filter((section) => !!section);
  }
}

export function assumptions(explorer: Explorer, outcome: Outcome): Section[] {
  return new Describer(explorer, outcome).sections();
}

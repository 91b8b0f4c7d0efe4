// Everything that a scenario assumes, in words.

import type { Explorer } from "bindings/explorer";
import { type Interventions, letter, type Mda, type Outcome, type Strategy } from "./outcome";
import { say } from "./words";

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

const MODEL_NOTES = ["model", "community", "bites", "nets", "uncertainty"];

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
      month: (month % 12) + 1,
      year: String(this.outcome.scenario.start_year + Math.floor(month / 12)),
    });
  }

  private drugName({ drug }: Mda): string {
    return say(`drug.${typeof drug === "string" ? drug : "custom"}`);
  }

  private interventions(
    { mda = [], nets = [], vector_reduction = [] }: Interventions,
    isOpenEnded = false,
  ): string[] {
    const rounds = mda.map((entry, place) => {
      const timing = { rounds: entry.rounds, months: entry.every_months, when: this.when(entry.start_month) };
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
        say("brief-nets", { when: this.when(change.start_month), level: change.coverage }),
      ),
      ...vector_reduction.map((change) =>
        say("brief-larval", { when: this.when(change.start_month), level: change.reduction }),
      ),
    ];
  }

  private attendance({ adherence }: Strategy): string[] {
    if (!adherence) return [say("brief-random")];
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
    const { history, strategies } = this.outcome.scenario;
    const entries = [history, ...strategies].flatMap((part) => part?.mda ?? []);
    const describe = (entry: Mda): string => {
      const [age = 0, mf = 0, worms = 0, sterilised = 0, months = 0] =
        this.explorer.drug(JSON.stringify(entry)) ?? [];
      return say("brief-drug", {
        drug: say("quoted", { text: this.drugName(entry) }),
        age,
        mf,
        worms,
        sterilised,
        months,
      });
    };
    return [...new Set(entries.map(describe))];
  }

  sections(): Section[] {
    const { scenario, results } = this.outcome;
    const { setting, history, strategies, stopping_rules: rules } = scenario;
    const baseline_mf_prevalence =
      setting.baseline_mf_prevalence ?? Number(results.baseline_mf_prevalence.toFixed(3));
    const rulesName = rules
      ? say(rules.edition ? "rules-named" : "rules-own", { edition: rules.edition ?? "" })
      : say("rules-who");
    const sections: (Section | undefined | false)[] = [
      {
        heading: say("brief-setting"),
        lines: [
          this.choice("vector", setting.vector),
          ...this.numbers("setting.", { ...setting, ...results.transmission, baseline_mf_prevalence }),
          ...(setting.migration ? this.numbers("setting.migration.", setting.migration) : []),
          ...this.numbers(
            "",
            scenario,
            (id, isDefault) => id !== "answers" && !(id === "history-years" && isDefault),
          ),
        ],
      },
      history && { heading: say("brief-history"), lines: this.interventions(history) },
      ...strategies.map((strategy, index) => ({
        heading: `${letter(index)}: ${strategy.name}`,
        lines: [...this.interventions(strategy, strategy.stop_by_surveys), ...this.attendance(strategy)],
      })),
      strategies.some((strategy) => strategy.stop_by_surveys) && {
        heading: say("brief-rules"),
        lines: [rulesName, ...this.numbers("stopping_rules.", rules)],
      },
      { heading: say("brief-costs"), lines: this.numbers("costs.", scenario.costs) },
      {
        heading: say("brief-model"),
        lines: [
          ...MODEL_NOTES.map((note) => say(`assumptions.${note}`)),
          ...this.drugs(),
          this.choice("worm-killing", setting.worm_killing),
          say("worm-killing.help"),
        ],
      },
    ];
    return sections.filter((section) => !!section);
  }
}

export function assumptions(explorer: Explorer, outcome: Outcome): Section[] {
  return new Describer(explorer, outcome).sections();
}

//! The finding and the comparison table, in words.

use lf_core::Scenario;
use lf_core::attendance::Estimate;
use lf_core::district::VILLAGES_PER_DISTRICT;
use lf_core::programme::Measure;
use lf_core::results::{Finding, Ranking, RankingCriterion, Stopping, Summary};
use lf_core::scenario::{Model, Named};
use lf_core::statistics::Chance;

use crate::{Argument, Catalogue, Cell, Table, say};

impl Catalogue {
    pub fn money(&self, dollars: f64) -> String {
        self.format("money", &[("amount", dollars.into())])
    }

    pub fn chance_cell(&self, chance: Chance) -> Cell {
        // Only a deterministic model leaves no interval.
        if chance.lower == chance.upper {
            return self.text(if chance.estimate > 0.0 { "certainly" } else { "certainly-not" }).into();
        }
        let points = |bound: f64| self.numbers.plain((100.0 * bound).round()).into();
        let detail =
            self.format("interval", &[("lower", points(chance.lower)), ("upper", points(chance.upper))]);
        Cell { text: self.numbers.chance(chance.estimate), detail }
    }

    fn quoted(&self, summary: &Summary) -> String {
        self.format("quoted", &[("text", summary.name.as_str().into())])
    }

    /// What counts as success, to follow "communities".
    pub fn aim(&self, scenario: &Scenario, criterion: RankingCriterion) -> String {
        let id =
            if criterion == RankingCriterion::Eliminated { "aim-eliminated" } else { "aim-under-at-end" };
        self.format(id, &[("year", scenario.year_of(scenario.end_month()).to_string().into())])
    }

    pub(crate) fn simulated_places(&self, scenario: &Scenario) -> String {
        self.text(if scenario.simulates_villages() { "simulated.districts" } else { "simulated.communities" })
    }

    pub fn assumptions(&self, model: Model) -> Vec<String> {
        let names = model.description().assumptions;
        names.iter().map(|name| self.text(&format!("assumptions.{name}"))).collect()
    }

    /// As [`Self::assumptions`], but for the scenario's biology and villages too.
    pub fn assumptions_of(&self, scenario: &Scenario) -> Vec<String> {
        let names = match scenario.uses_field_biology() {
            false => return self.assumptions(scenario.model),
            true if scenario.simulates_villages() => {
                ["model", "field", "villages", "field-drugs", "field-nets", "fitted"]
            }
            true => ["model", "field", "community", "field-drugs", "field-nets", "uncertainty"],
        };
        names.iter().map(|name| self.text(&format!("assumptions.{name}"))).collect()
    }

    /// What the main chart's lines and bands mean.
    pub fn chart_key(&self, scenario: &Scenario, measure: Measure) -> String {
        self.text(match scenario.model {
            _ if scenario.simulates_villages() => "chart-key-district",
            Model::Transfil if measure == Measure::AntigenPrevalence && !scenario.uses_field_biology() => {
                "chart-key-antigen"
            }
            model if model.is_deterministic() => "chart-key-certain",
            _ => "chart-key",
        })
    }

    pub fn estimate(&self, estimate: &Estimate) -> String {
        let id = if estimate.correlation < 0.0 { "estimate-negative" } else { "estimate" };
        self.format(
            id,
            &[
                ("coverage", estimate.coverage.into()),
                ("correlation", ((estimate.correlation * 1000.0).round() / 1000.0).into()),
            ],
        )
    }

    /// What each strategy uses, with the cost of each part beside it.
    pub fn bills(&self, summaries: &[Summary]) -> Table {
        let part =
            |amount: f64, cost: f64| Cell { text: self.numbers.figure(amount), detail: self.money(cost) };
        let row = |Summary { name, bill, .. }: &Summary| {
            vec![
                name.clone().into(),
                part(bill.treatments, bill.treatment_cost),
                part(bill.surveys, bill.survey_cost),
                part(bill.nets, bill.net_cost),
                self.money(bill.larval_control_cost).into(),
                self.money(bill.total_cost()).into(),
            ]
        };
        let columns = ["strategy", "treatments", "surveys", "nets", "larval-control", "cost"];
        Table { headings: self.headings(&columns, &[]), rows: summaries.iter().map(row).collect() }
    }

    /// It begins with the district's name, if the scenario has one.
    pub fn finding(&self, scenario: &Scenario, summaries: &[Summary]) -> String {
        let safe = Summary::safe_ones(scenario, summaries);
        let sentence = match self.unnamed_finding(scenario, &safe) {
            _ if !safe.is_empty()
                && !scenario.strategies.iter().any(|strategy| scenario.is_safe(strategy)) =>
            {
                self.text("finding-none-safe")
            }
            sentence if safe.len() < summaries.len() => say!(self, "finding-among-safe", finding = sentence),
            sentence => sentence,
        };
        match scenario.district_name.as_deref().filter(|_| !sentence.is_empty()) {
            Some(name) => self.format("in-place", &[("place", name.into()), ("message", sentence.into())]),
            None => sentence,
        }
    }

    fn unnamed_finding(&self, scenario: &Scenario, summaries: &[Summary]) -> String {
        let year = || ("year", scenario.year_of(scenario.end_month()).to_string().into());
        let about = |criterion: RankingCriterion, index: usize| -> Vec<Argument> {
            vec![
                ("name", self.quoted(&summaries[index]).into()),
                ("chance", self.numbers.chance(criterion.chance(&summaries[index]).estimate).into()),
                ("aim", self.aim(scenario, criterion).into()),
                ("places", self.simulated_places(scenario).into()),
            ]
        };
        if scenario.model.is_deterministic() {
            let left = |summary: &&Summary| summary.mf_prevalence_at_end;
            let Some(best) = summaries.iter().min_by(|a, b| left(a).total_cmp(&left(b))) else {
                return String::new();
            };
            let is_tie = summaries.len() > 1 && summaries.iter().all(|summary| left(&summary) == left(&best));
            let arguments = [
                year(),
                ("model", scenario.model.title().into()),
                ("name", self.quoted(best).into()),
                ("prevalence", self.numbers.small_percent(left(&best)).into()),
            ];
            return self.format(if is_tie { "finding-all-alike" } else { "finding-least" }, &arguments);
        }
        match Finding::of(summaries) {
            _ if summaries.is_empty() => String::new(),
            Finding::Alone { yardstick } => self.format("finding-alone", &about(yardstick, 0)),
            Finding::Best { yardstick, best, next } => {
                let mut arguments = about(yardstick, best);
                arguments.push(("next", self.quoted(&summaries[next]).into()));
                arguments.push((
                    "next-chance",
                    self.numbers.chance(yardstick.chance(&summaries[next]).estimate).into(),
                ));
                self.format("finding-best", &arguments)
            }
            Finding::Tie { yardstick, leaders } => {
                let mut arguments = about(yardstick, leaders[0]);
                arguments.push((
                    "names",
                    self.list(leaders.iter().map(|&index| self.quoted(&summaries[index])).collect()).into(),
                ));
                let ranking = Ranking::of(summaries);
                if !leaders[1..].iter().all(|&other| ranking.is_true_tie(leaders[0], other)) {
                    let [highest, lowest] = [0, leaders.len() - 1]
                        .map(|place| self.numbers.chance(ranking.chance(leaders[place]).estimate));
                    let range = if lowest == highest {
                        lowest
                    } else {
                        say!(self, "year-range", lower = lowest, upper = highest)
                    };
                    arguments.push(("range", range.into()));
                    return self.format("finding-close", &arguments);
                }
                arguments.push((
                    "about",
                    self.about(self.numbers.chance(ranking.chance(leaders[0]).estimate)).into(),
                ));
                self.format("finding-tie", &arguments) + &self.cheapest_of(summaries, &leaders)
            }
            Finding::NoneSucceeds { lowest } => {
                let summary = &summaries[lowest];
                self.format(
                    "finding-none",
                    &[
                        year(),
                        ("name", self.quoted(summary).into()),
                        ("prevalence", self.numbers.small_percent(summary.mf_prevalence_at_end).into()),
                    ],
                )
            }
        }
    }

    /// A sentence to follow a tie. It is empty unless one of the leaders is plainly the cheapest.
    fn cheapest_of(&self, summaries: &[Summary], leaders: &[usize]) -> String {
        let cost = |index: usize| summaries[index].bill.total_cost();
        let is_cheapest = |&&index: &&usize| {
            leaders.iter().all(|&other| other == index || cost(other) > 1.02 * cost(index))
        };
        let sentence = |&index: &usize| {
            " ".to_owned()
                + &self.format("finding-cheapest", &[("name", self.quoted(&summaries[index]).into())])
        };
        leaders.iter().find(is_cheapest).map(sentence).unwrap_or_default()
    }

    pub fn headings(&self, ids: &[&str], arguments: &[Argument]) -> Vec<Cell> {
        let heading = |id: &&str| Cell {
            text: self.format(&format!("column-{id}"), arguments),
            detail: self.find(&format!("column-{id}.help"), arguments).unwrap_or_default(),
        };
        ids.iter().map(heading).collect()
    }

    pub fn comparison_caption(&self, scenario: &Scenario, replicates: usize) -> String {
        let arguments = [
            ("replicates", self.numbers.grouped(replicates as f64).into()),
            ("population", self.numbers.grouped(scenario.setting.population.into()).into()),
            ("villages", VILLAGES_PER_DISTRICT.into()),
            ("district", self.numbers.grouped(scenario.costs.district_population.into()).into()),
        ];
        let id = if scenario.model.is_deterministic() {
            "comparison-caption-certain"
        } else if scenario.simulates_villages() {
            "comparison-caption-district"
        } else {
            "comparison-caption"
        };
        self.format(id, &arguments) + " " + &self.cost_assumption(scenario) + &self.biology_in_use(scenario)
    }

    /// A sentence to follow a caption. It is empty unless the model is TRANSFIL.
    pub(crate) fn biology_in_use(&self, scenario: &Scenario) -> String {
        let sentence =
            || format!(" {}", self.text(&format!("biology-in-use.{}", scenario.setting.biology.name())));
        (scenario.model == Model::Transfil).then(sentence).unwrap_or_default()
    }

    /// A sentence that says how the unit cost is assumed to rise with coverage.
    pub fn cost_assumption(&self, scenario: &Scenario) -> String {
        let times = scenario.costs.hardest_to_reach;
        self.format(
            if times > 1.0 { "cost-assumption.rising" } else { "cost-assumption.flat" },
            &[("times", times.into())],
        )
    }

    pub(crate) fn stop_year_cell(&self, scenario: &Scenario, stopping: &Stopping) -> Cell {
        let detail = match (stopping.earliest_year, stopping.latest_year) {
            (Some(lower), Some(upper)) => {
                say!(self, "year-range", lower = lower.to_string(), upper = upper.to_string())
            }
            (Some(lower), None) => say!(self, "year-or-later", year = lower.to_string()),
            (None, _) => String::new(),
        };
        let after_run =
            || say!(self, "not-within-run", year = (scenario.year_of(scenario.end_month()) - 1).to_string());
        Cell { text: stopping.median_year.map_or_else(after_run, |year| year.to_string()), detail }
    }

    /// For the strategies that stop by surveys.
    pub fn stopping_table(&self, scenario: &Scenario, summaries: &[Summary]) -> Table {
        let years_in = scenario.goal.stop_within_years.min(scenario.years) - 1;
        let row = |(summary, stopping): (&Summary, &Stopping)| {
            vec![
                summary.name.clone().into(),
                self.stop_year_cell(scenario, stopping),
                stopping
                    .stopped_by_year
                    .get(years_in as usize)
                    .map(|&chance| self.chance_cell(chance))
                    .unwrap_or_default(),
                self.chance_cell(stopping.stopped_then_resurged),
                self.chance_cell(stopping.restarted),
            ]
        };
        let columns = ["strategy", "stop-year", "stopped-by", "rebound", "restarted"];
        Table {
            headings: self
                .headings(&columns, &[("year", (scenario.start_year + years_in).to_string().into())]),
            rows: summaries
                .iter()
                .filter_map(|summary| Some((summary, summary.stopping.as_ref()?)))
                .map(row)
                .collect(),
        }
    }
}

//! Chances, costs, captions and the further tables of results, in words.

use lf_core::Scenario;
use lf_core::attendance::Estimate;
use lf_core::district::VILLAGES_PER_DISTRICT;
use lf_core::programme::Measure;
use lf_core::results::{Stopping, Summary};
use lf_core::scenario::{Model, Named};
use lf_core::statistics::Chance;

use crate::{Argument, Catalogue, Cell, SimulatedPlace, Table, say};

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

    pub(crate) fn simulated_places(&self, scenario: &Scenario) -> String {
        self.text(SimulatedPlace::of(scenario).plural)
    }

    pub fn assumptions(&self, model: Model) -> Vec<String> {
        let names = model.description().assumptions;
        names.iter().map(|name| self.text(&format!("assumptions.{name}"))).collect()
    }

    /// As [`Self::assumptions`], but for the scenario's biology and villages too.
    pub fn assumptions_of(&self, scenario: &Scenario) -> Vec<String> {
        let names = match scenario.uses_field_biology() {
            false => return self.assumptions(scenario.model),
            true => SimulatedPlace::of(scenario).assumptions,
        };
        names.iter().map(|name| self.text(&format!("assumptions.{name}"))).collect()
    }

    /// What the main chart's lines and bands mean.
    pub fn chart_key(&self, scenario: &Scenario, measure: Measure) -> String {
        self.text(match scenario.model {
            Model::Transfil if measure == Measure::AntigenPrevalence && !scenario.uses_field_biology() => {
                "chart-key-antigen"
            }
            model if model.is_deterministic() => "chart-key-certain",
            _ if measure == Measure::MfPrevalence => SimulatedPlace::of(scenario).mf_chart_key,
            _ => SimulatedPlace::of(scenario).chart_key,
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
        } else {
            SimulatedPlace::of(scenario).comparison_caption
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

    /// A year that leaves out an antibody TAS is only the soonest that there could be.
    pub fn antibody_stop_cell(&self, year: i32) -> Cell {
        Cell {
            text: say!(self, "year-or-later", year = year.to_string()),
            detail: self.text("can-stop.antibody"),
        }
    }

    pub(crate) fn stop_year_cell(&self, scenario: &Scenario, summary: &Summary, stopping: &Stopping) -> Cell {
        if let Some(year) = stopping.median_year.filter(|_| summary.surveys.needs_antibodies()) {
            return self.antibody_stop_cell(year as i32);
        }
        let [earliest, latest] =
            [stopping.earliest_year, stopping.latest_year].map(|year| year.map(|year| year.to_string()));
        let detail = match (earliest, latest) {
            (Some(lower), Some(upper)) if lower != upper => {
                say!(self, "can-stop.range", lower = lower, upper = upper)
            }
            (Some(lower), None) => say!(self, "can-stop.at-best", year = lower),
            _ => String::new(),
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
                self.stop_year_cell(scenario, summary, stopping),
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

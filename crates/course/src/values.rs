//! The live values that a lesson can name, such as `{A.coverage}` or `{before.baseline}`.

use std::collections::BTreeMap;

use lf_core::Scenario;
use lf_core::parameter::{EVERY_MONTHS, K, VECTOR_HOST_RATIO, YEARS};
use lf_core::programme::Moment;
use lf_core::results::{AgePrevalence, Summary};
use lf_core::scenario::{Intensity, Lever, Strategy, Vector};
use lf_wording::{Catalogue, strategy_letter};

/// A scenario with its finished results.
#[derive(Clone, PartialEq)]
pub struct Snapshot {
    pub scenario: Scenario,
    pub summaries: Vec<Summary>,
    pub baseline_mf_prevalence: f64,
    pub vector_host_ratio: f64,
}

/// The live values of one run, by name. Those that it is too short to tell are left out.
pub type Values = BTreeMap<String, f64>;

impl Snapshot {
    pub fn values(&self) -> Values {
        let all = LiveValue::all(self.scenario.strategies.len()).into_iter();
        all.filter_map(|(name, value)| Some((name, value.of(self)?))).collect()
    }
}

#[derive(Clone, Copy)]
enum Style {
    Percent,
    Chance,
    Figure,
    Money,
    Year,
}

#[derive(Clone, Copy)]
enum Source {
    Setting(fn(&Snapshot) -> f64),
    Plan(fn(&Strategy) -> f64),
    /// What its slider shows, which may depend on the history.
    Slider(Lever),
    /// `None` when the run is too short to tell.
    Results(fn(&Summary) -> Option<f64>),
}

use Source::*;

const VALUES: [(&str, Style, Source); 23] = [
    ("baseline", Style::Percent, Setting(baseline)),
    ("ratio", Style::Figure, Setting(|run| run.vector_host_ratio)),
    ("k", Style::Figure, Setting(|run| run.scenario.setting.k)),
    ("culex", Style::Figure, Setting(|run| f64::from(run.scenario.setting.vector == Vector::Culex))),
    ("goal_year", Style::Year, Setting(|run| run.scenario.goal_year().into())),
    ("coverage", Style::Percent, Plan(|plan| plan.main_mda().map_or(0.0, |mda| mda.coverage))),
    (
        "frequency",
        Style::Figure,
        Plan(|plan| plan.main_mda().map_or(1.0, |mda| 12.0 / f64::from(mda.every_months))),
    ),
    ("years", Style::Figure, Plan(|plan| plan.main_mda().map_or(0.0, |mda| mda.years()))),
    ("nets", Style::Percent, Slider(Lever::Nets)),
    (
        "correlation",
        Style::Figure,
        Plan(|plan| plan.adherence.attendance_correlation(plan.coverage_of_eligible())),
    ),
    ("stops_by_surveys", Style::Figure, Plan(|plan| plan.stop_by_surveys.into())),
    ("reached", Style::Percent, Plan(|plan| plan.outreach.map_or(0.0, |outreach| outreach.share_reached))),
    ("adult_mf", Style::Percent, Results(|found| Some(when_stopped(found, ADULT_AGE)?.mf_prevalence))),
    (
        "adult_antigen",
        Style::Percent,
        Results(|found| Some(when_stopped(found, ADULT_AGE)?.antigen_prevalence)),
    ),
    (
        "child_antigen",
        Style::Percent,
        Results(|found| Some(when_stopped(found, CHILD_AGE)?.antigen_prevalence)),
    ),
    ("success", Style::Chance, Results(|found| Some(found.success.estimate))),
    ("eliminated", Style::Chance, Results(|found| Some(found.eliminated.estimate))),
    ("under_after_last_round", Style::Chance, Results(|found| Some(found.under_after_last_round?.estimate))),
    ("under_at_end", Style::Chance, Results(|found| Some(found.under_at_end.estimate))),
    ("resurgence", Style::Chance, Results(|found| Some(found.resurgence.estimate))),
    ("rounds", Style::Figure, Results(|found| Some((10.0 * found.bill.rounds).round() / 10.0))),
    ("treatments", Style::Figure, Results(|found| Some(found.bill.treatments))),
    ("cost", Style::Money, Results(|found| Some(found.bill.total_cost()))),
];

/// These pick the bands of 25 to 39 years and of 6 to 7.
const ADULT_AGE: u32 = 25;
const CHILD_AGE: u32 = 6;

fn when_stopped(found: &Summary, youngest: u32) -> Option<&AgePrevalence> {
    found.by_age.iter().find(|band| (band.moment, band.youngest) == (Moment::Stop, youngest))
}

fn baseline(run: &Snapshot) -> f64 {
    match run.scenario.setting.intensity {
        Intensity::BaselineMfPrevalence(given) => given,
        Intensity::VectorHostRatio(_) => run.baseline_mf_prevalence,
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LiveValue {
    /// The place of the strategy that it belongs to. It is 0 for a value of the setting.
    pub strategy: usize,
    entry: usize,
}

impl LiveValue {
    /// Every value of a scenario with so many strategies, with its name.
    pub(crate) fn all(strategies: usize) -> Vec<(String, Self)> {
        let mut all = Vec::new();
        for strategy in 0..strategies {
            for (entry, &(name, _, source)) in VALUES.iter().enumerate() {
                let name = match source {
                    Setting(_) if strategy > 0 => continue,
                    Setting(_) => name.into(),
                    Plan(_) | Slider(_) | Results(_) => format!("{}.{name}", strategy_letter(strategy)),
                };
                all.push((name, Self { strategy, entry }));
            }
        }
        all
    }

    pub fn of(self, run: &Snapshot) -> Option<f64> {
        match VALUES[self.entry].2 {
            Setting(value) => Some(value(run)),
            Plan(value) => run.scenario.strategies.get(self.strategy).map(value),
            Slider(lever) => Some(
                run.scenario.strategies.get(self.strategy)?.lever(lever, run.scenario.state_after_history()),
            ),
            Results(value) => run.summaries.get(self.strategy).and_then(value),
        }
    }

    /// Only a run can tell whether a condition on it can be met.
    pub fn is_result(self) -> bool {
        matches!(VALUES[self.entry].2, Results(_))
    }

    /// `None` if it takes a run to find.
    pub(crate) fn before_run(self, scenario: &Scenario) -> Option<f64> {
        let unknown = f64::NAN;
        let run = Snapshot {
            scenario: scenario.clone(),
            summaries: Vec::new(),
            baseline_mf_prevalence: unknown,
            vector_host_ratio: unknown,
        };
        self.of(&run).filter(|value| !value.is_nan())
    }

    /// The lowest and the highest that it can be.
    pub(crate) fn limits(self) -> (f64, f64) {
        match VALUES[self.entry] {
            ("k", ..) => (K.min, K.max),
            ("ratio", ..) => (0.0, VECTOR_HOST_RATIO.max),
            ("frequency", ..) => (12.0 / EVERY_MONTHS.max, 12.0 / EVERY_MONTHS.min),
            ("years", ..) => (0.0, YEARS.max),
            ("culex" | "correlation" | "stops_by_surveys", ..) | (_, Style::Percent | Style::Chance, _) => {
                (0.0, 1.0)
            }
            _ => (0.0, f64::INFINITY),
        }
    }

    /// Whether this control can change it.
    pub(crate) fn follows(self, control: &str) -> bool {
        let own: &[&str] = match VALUES[self.entry].0 {
            _ if self.is_result() => return control != "strategies",
            "baseline" | "ratio" => &["baseline", "ratio", "k", "vector"],
            "k" => &["k"],
            "culex" => &["vector"],
            "goal_year" => &["goal"],
            // A strategy with no rounds gains some when its coverage or its years are set.
            "coverage" => &["coverage", "years", "frequency", "drug"],
            "frequency" => &["frequency"],
            "years" => &["years", "frequency", "coverage", "stopping"],
            "nets" => &["nets"],
            "correlation" => &["missed", "coverage", "drug"],
            "stops_by_surveys" => &["stopping"],
            _ => &["outreach"],
        };
        own.contains(&control) || ["more", "editing"].contains(&control)
    }

    /// Writes a number in this value's style.
    pub(crate) fn format(self, number: Option<f64>, words: &Catalogue) -> String {
        let Some(number) = number else { return words.text("too-soon") };
        match VALUES[self.entry].1 {
            Style::Percent => words.numbers.percent(number),
            Style::Chance => words.numbers.chance(number),
            Style::Figure => words.numbers.figure(number),
            Style::Money => words.money(number),
            Style::Year => words.numbers.plain(number),
        }
    }
}

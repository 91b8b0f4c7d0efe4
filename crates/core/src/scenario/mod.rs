//! What a user asks for: the one description behind the page, a link, a file
//! and the command line. Shares are fractions; times are months from the baseline.

mod adherence;
mod adult_surveys;
mod calendar;
mod check;
mod conditions;
mod costs;
mod coverage;
mod diagnostic_test;
mod drawn_villages;
mod drug;
mod extrapolation;
mod fields;
mod goal;
mod interventions;
mod levers;
mod measure;
mod models;
mod omissions;
mod parasite;
mod rates;
mod safety;
mod setting;
mod standing;
mod stopping_rules;
mod surveys;
mod text;
mod vector;
mod warnings;

use serde::Serialize;
use serde_json::Value;

pub use adherence::{Adherence, Outreach, Scheme};
pub use adult_surveys::{AdultSurveys, SurveySet};
pub use calendar::StateAfterHistory;

pub use conditions::Conditions;
pub use costs::Costs;
pub(crate) use coverage::ADULT_FROM_YEARS;
pub use coverage::PlannedCoverage;
pub use diagnostic_test::{Test, TestDescription};
pub use drawn_villages::DrawnVillages;
pub use drug::{Drug, DrugEffect, IVERMECTIN_FROM_YEARS, Regimen};
pub use goal::Goal;
pub use interventions::{CoverageOf, Earlier, Interventions, Mda, Nets, VectorReduction};
pub use levers::Lever;
pub use measure::{MEASURES_PER_MODEL, Measure};
pub use models::{Description, EpifilInputs, LymfasimInputs, MalariaInputs, Model};
pub(crate) use omissions::omissions;
pub use parasite::Parasite;
pub use rates::Rates;
pub(crate) use rates::feeding_despite_published_nets;
pub use safety::CoEndemic;
pub use setting::{
    Biology, FittedPair, Intensity, Migration, Setting, Transmission, TypicalVillage, VILLAGES_PER_DISTRICT,
    WormKilling,
};
pub use standing::{Basis, DistrictStage, Sampled, Standing};
pub use stopping_rules::{StoppingRules, SurveysInForce, TasDesign};
pub use surveys::{MOST_OBSERVED_SURVEYS, ObservedSurvey};
pub use text::{MAX_FILE_BYTES, decode_text, parse_json, refuse_oversize};
pub use vector::{Vector, VectorDescription};
pub use warnings::Warning;

#[doc(hidden)]
pub use crate::deprecated::scenario::*;
pub use crate::named::Named;
pub use crate::warning::{Extrapolation, WarningKind};

use crate::field::CALIBRATED;
use crate::parameter::{ANSWERS, HISTORY_YEARS, REPLICATES, ROUNDS, ROUNDS_OWED, SEED, START_YEAR, YEARS};
use crate::{Cause, Month, Problem};
use conditions::Departures;
use fields::{Fields, FromFields, is_default};
pub(crate) use models::{LYMFASIM_BLOOD_VOLUME, LYMFASIM_K, OwnBiting};

pub const VERSION: u32 = 1;
/// Under this key a file may hold its district's records. They are no part of the scenario, so no link carries them.
pub const RECORDS_KEY: &str = "records";
/// The first key of a file that holds a whole country.
pub const COUNTRY_KEY: &str = "lf_country";

/// Only the start of the file is looked at.
pub fn is_saved_country(bytes: &[u8]) -> bool {
    let start: Vec<u8> = bytes.iter().take(200).copied().filter(u8::is_ascii_graphic).collect();
    start.starts_with(format!("{{\"{COUNTRY_KEY}\"").as_bytes())
}
pub const MAX_STRATEGIES: usize = 8;
pub const MAX_NAME_LENGTH: usize = 80;
/// In a survey of how many rounds people took.
pub const MOST_ROUNDS_ASKED: usize = 20;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(remote = "Self")]
#[non_exhaustive]
pub struct Scenario {
    pub version: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub district_name: Option<String>,
    /// Where its programme stands, by the records that were fitted.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub standing: Option<Standing>,
    /// From the fit that made the scenario.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub warnings: Vec<Warning>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub surveys: Vec<ObservedSurvey>,
    /// Without it, the history's latest drug says which drugs are safe.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub co_endemic: Option<CoEndemic>,
    #[serde(skip_serializing_if = "is_default")]
    pub conditions: Conditions,
    pub model: Model,
    pub seed: u64,
    pub replicates: u32,
    pub years: u32,
    /// The calendar year that begins at month 0.
    pub start_year: u32,
    pub setting: Setting,
    #[serde(skip_serializing_if = "is_default")]
    pub epifil: EpifilInputs,
    #[serde(skip_serializing_if = "is_default")]
    pub lymfasim: LymfasimInputs,
    #[serde(skip_serializing_if = "is_default")]
    pub malaria: MalariaInputs,
    /// What was done before month 0, which is then no longer the baseline.
    #[serde(skip_serializing_if = "is_default")]
    pub earlier: Earlier,
    /// What has been done already, before every strategy.
    #[serde(skip_serializing_if = "is_default")]
    pub history: Interventions,
    /// Lets the history end with years in which nothing was done.
    #[serde(skip_serializing_if = "is_default")]
    pub history_years: u32,
    /// Who was missed in the earlier years and the history. Without it or that of the
    /// `conditions`, each strategy's own adherence holds for those too, unless the setting is a district.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub history_adherence: Option<Adherence>,
    /// Rounds that a failed survey still calls for, before the next survey.
    #[serde(skip_serializing_if = "is_default")]
    pub rounds_owed: u32,
    pub strategies: Vec<Strategy>,
    #[serde(skip_serializing_if = "is_default")]
    pub stopping_rules: StoppingRules,
    #[serde(skip_serializing_if = "is_default")]
    pub costs: Costs,
    #[serde(skip_serializing_if = "is_default")]
    pub goal: Goal,
    /// From a survey: how many people took no round, one round, two and so on.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub attendance_answers: Vec<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Strategy {
    pub name: String,
    #[serde(flatten)]
    pub interventions: Interventions,
    #[serde(skip_serializing_if = "is_default")]
    pub adherence: Adherence,
    /// It keeps its `adherence` when that of the place changes.
    #[serde(skip_serializing_if = "is_default")]
    pub own_adherence: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub outreach: Option<Outreach>,
    /// Repeat the last `mda` entry until the surveys say stop, whatever its `rounds`.
    #[serde(skip_serializing_if = "is_default")]
    pub stop_by_surveys: bool,
    #[serde(flatten)]
    pub(crate) departures: Departures,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ModelInputs(Model, EpifilInputs, LymfasimInputs, MalariaInputs);

impl Scenario {
    /// Reads and checks a scenario file, in UTF-8 or UTF-16.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Problem> {
        Self::from_value(&parse_json(bytes)?)
    }

    pub fn from_value(value: &Value) -> Result<Self, Problem> {
        let scenario: Self = Fields::read_root(value)?;
        check::combinations(&scenario)?;
        Ok(scenario)
    }

    /// Every default, and one strategy that does nothing.
    pub fn doing_nothing() -> Self {
        Self { strategies: vec![Strategy::named("A")], ..Fields::defaults() }
    }

    /// Checks a scenario that was built or changed in code, exactly as if it were a file.
    pub fn validate(&self) -> Result<(), Problem> {
        Self::from_bytes(self.to_compact_json().as_bytes()).map(drop)
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).unwrap_or_default()
    }

    pub fn to_compact_json(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    /// When the community leaves its baseline: month 0, or before it if there are earlier years.
    pub fn first_month(&self) -> Month {
        -12 * self.earlier.years as Month
    }

    /// The setting's migration, with its start counted from [`Self::first_month`].
    pub(crate) fn migration_since_baseline(&self) -> Option<Migration> {
        let shifted = |migration: Migration| Migration {
            start_month: migration.start_month - self.first_month(),
            ..migration
        };
        self.setting.migration.map(shifted)
    }

    pub fn end_month(&self) -> Month {
        12 * self.years as Month
    }

    pub fn year_of(&self, month: Month) -> u32 {
        self.start_year + month as u32 / 12
    }

    /// Whether each replicate is a district of several villages.
    pub fn simulates_villages(&self) -> bool {
        self.model == Model::Transfil && self.setting.is_district()
    }

    /// How many communities of the setting's population make up one replicate.
    pub fn villages_per_replicate(&self) -> u32 {
        if self.simulates_villages() { VILLAGES_PER_DISTRICT } else { 1 }
    }

    /// If the past is simulated once for all strategies, as a district's is: the first month after it.
    pub fn end_of_shared_past(&self) -> Option<Month> {
        self.simulates_villages().then(|| self.first_free_month())
    }

    /// Those of the model that the parasite has.
    pub fn measures(&self) -> Vec<Measure> {
        let exists = |&measure: &Measure| {
            measure != Measure::AntigenPrevalence || self.setting.parasite.has_bancrofti()
        };
        self.model.measures().iter().copied().filter(exists).collect()
    }

    /// Whether TRANSFIL runs with its field biology.
    pub fn uses_field_biology(&self) -> bool {
        self.model == Model::Transfil && self.setting.biology == Biology::Field
    }

    /// What a drug does in this scenario. In the field biology, IDA's is the middle of its range.
    pub fn effect_of(&self, drug: Drug) -> DrugEffect {
        if !self.uses_field_biology() {
            return drug.effect();
        }
        let effect = CALIBRATED.biology.effect(drug, 0.5);
        let [mf_killed, worms_killed, survivors_sterilised] =
            [effect.mf_killed, effect.worms_killed, effect.survivors_sterilised]
                .map(|share| (1e4 * share).round() / 1e4);
        DrugEffect { mf_killed, worms_killed, survivors_sterilised, ..effect }
    }

    /// Whether this scenario could hold `strategy`, whatever its name, and its rounds could reach all whom they plan to.
    pub fn allows(&self, strategy: &Strategy) -> bool {
        let rounds_are_in_range =
            strategy.interventions.mda.iter().all(|mda| ROUNDS.allows(mda.rounds.into()));
        let is_reachable = |&mda: &Mda| PlannedCoverage::is_reachable(mda, &strategy.adherence, self.model);
        rounds_are_in_range
            && strategy.interventions.mda.iter().all(is_reachable)
            && check::combinations(&self.with_strategies(vec![strategy.clone()])).is_ok()
    }

    /// The choice of model, with every model's own section.
    pub fn model_inputs(&self) -> ModelInputs {
        ModelInputs(self.model, self.epifil, self.lymfasim, self.malaria)
    }

    /// Whether the two would run any one strategy alike, given the same communities at the baseline.
    pub fn has_same_background(&self, other: &Self) -> bool {
        // Every field is named, so that the compiler asks about each new one.
        let Self {
            replicates,
            years,
            earlier,
            history,
            history_years,
            rounds_owed,
            standing,
            // These two act through who was missed in the past.
            history_adherence: _,
            conditions: _,
            // These two act through the rules in force.
            stopping_rules: _,
            costs: _,
            // These decide the communities.
            model: _,
            seed: _,
            setting: _,
            epifil: _,
            lymfasim: _,
            malaria: _,
            // These do not change a run.
            version: _,
            district_name: _,
            warnings: _,
            surveys: _,
            co_endemic: _,
            start_year: _,
            strategies: _,
            goal: _,
            attendance_answers: _,
        } = other;
        let in_past = |scenario: &Self| scenario.shared_adherence().filter(|_| scenario.has_past());
        (self.replicates, self.years, self.history_years) == (*replicates, *years, *history_years)
            && (&self.earlier, &self.history) == (earlier, history)
            && (in_past(self), self.rounds_owed, self.standing) == (in_past(other), *rounds_owed, *standing)
            && self.rules_in_force() == other.rules_in_force()
    }

    /// For a scenario that a fit has just made: counts the goal's years from the present, lets unit costs rise with
    /// coverage, and counts costs as a budget does.
    pub fn prepare_for_comparison(&mut self) {
        self.costs.in_cash = true;
        self.costs.hardest_to_reach = Costs::USUAL_HARDEST_TO_REACH;
        self.goal.within_years += self.history_years;
        self.goal.stop_within_years += self.history_years;
    }

    /// Another fit of the same records, with the plans, prices, rules and goal that the user gave this one.
    /// `None` if they do not suit it.
    pub fn with_fit_of(&self, fitted: &Self) -> Option<Self> {
        let (mut own, shift) = (self.clone(), fitted.present_month() - self.present_month());
        for strategy in &mut own.strategies {
            strategy.interventions.shift(shift);
            strategy.outreach.iter_mut().for_each(|outreach| outreach.start_month += shift);
        }
        let Self { strategies, conditions, stopping_rules, costs, goal, replicates, years, .. } = own;

        let (co_endemic, years) =
            (own.co_endemic.or(fitted.co_endemic), years.saturating_add_signed(shift / 12));
        let setting = Setting { migration: own.setting.migration, ..fitted.setting.clone() };
        let scenario = Self {
            setting,
            strategies,
            conditions,
            stopping_rules,
            costs,
            goal,
            replicates,
            years,
            co_endemic,
            ..fitted.clone()
        };
        scenario.validate().ok().map(|()| scenario)
    }

    /// The same scenario with other strategies.
    pub fn with_strategies(&self, strategies: Vec<Strategy>) -> Self {
        Self { strategies, ..self.clone() }
    }
}

impl FromFields for Scenario {
    fn from_fields(fields: &mut Fields) -> Self {
        let version = fields.version();
        let mut scenario = Self {
            version,
            district_name: fields.label("district_name"),
            standing: fields.optional_object("standing"),
            warnings: fields.list("warnings", 2 * WarningKind::ALL.len()),
            surveys: fields.list("surveys", MOST_OBSERVED_SURVEYS),
            co_endemic: fields.get("co_endemic").is_some().then(|| fields.name("co_endemic")),
            conditions: fields.object("conditions"),
            model: fields.name("model"),
            seed: fields.number(&SEED) as u64,
            replicates: fields.whole(&REPLICATES),
            years: fields.whole(&YEARS),
            start_year: fields.whole(&START_YEAR),
            setting: fields.require("setting").object("setting"),
            epifil: fields.object("epifil"),
            lymfasim: fields.object("lymfasim"),
            malaria: fields.object("malaria"),
            earlier: fields.object("earlier"),
            history: fields.object("history"),
            history_years: fields.whole(&HISTORY_YEARS),
            history_adherence: fields.optional_object("history_adherence"),
            rounds_owed: fields.whole(&ROUNDS_OWED),
            strategies: fields.require("strategies").list("strategies", MAX_STRATEGIES),
            stopping_rules: fields.object("stopping_rules"),
            costs: fields.object("costs"),
            goal: fields.object("goal"),
            attendance_answers: fields.numbers(&ANSWERS, MOST_ROUNDS_ASKED + 1),
        };
        fields.get(RECORDS_KEY);
        let setting = fields.get("setting");
        scenario.take_papers_defaults(&|key| setting.is_some_and(|setting| setting.get(key).is_some()));
        let strategies = fields.get("strategies");
        scenario
            .inherit_conditions(&|index, key| strategies.is_some_and(|list| list[index].get(key).is_some()));
        for (strategy, letter) in scenario.strategies.iter_mut().zip('A'..) {
            if strategy.name.is_empty() {
                strategy.name = letter.into();
            }
        }
        if scenario.strategies.is_empty() {
            fields.refuse("strategies", Cause::NoStrategies);
        }
        scenario
    }
}

impl Strategy {
    /// A strategy that does nothing.
    pub fn named(name: impl Into<String>) -> Self {
        Self { name: name.into(), ..Fields::defaults() }
    }

    /// Whether the two would be simulated alike.
    pub fn has_same_plan(&self, other: &Self) -> bool {
        *self == Self { name: self.name.clone(), own_adherence: self.own_adherence, ..other.clone() }
    }
}

impl FromFields for Strategy {
    fn from_fields(fields: &mut Fields) -> Self {
        Self {
            name: fields.label("name").unwrap_or_default(),
            interventions: Interventions::from_fields(fields),
            adherence: fields.object("adherence"),
            own_adherence: fields.flag("own_adherence"),
            outreach: fields.optional_object("outreach"),
            stop_by_surveys: fields.flag("stop_by_surveys"),
            departures: Departures::default(),
        }
    }
}

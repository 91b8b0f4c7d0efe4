//! A country, what the user has chosen, and the assessments so far.

use std::collections::BTreeMap;
use std::sync::Arc;

use lf_core::country::{
    Aim, Assessment, Assessor, District, DistrictStrategy, Precision, Prices, Status, borrow, donors,
};
use lf_core::district::Borrowed;
use lf_core::records::FIRST_CALENDAR_YEAR;
use lf_core::records::Options;
use lf_core::scenario::{CoEndemic, DistrictStage};
use lf_core::{Problem, Scenario};
use lf_exhibits::name_plans;
use lf_wording::{Catalogue, say};
use serde::{Deserialize, Serialize};

use crate::{Country, DistrictEntry};

/// Districts are named by their keys.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Choices {
    /// Its `present_year` is the first year of the plans, unless the records reach further.
    pub options: Options,
    /// Records of later years than this are mistakes.
    pub this_year: i32,
    pub prices: Prices,
    /// The risk from which a district's counts as high.
    pub high_risk: f64,
    pub aim: Aim,
    /// In US dollars, for all years together.
    pub budget: Option<f64>,
    /// In place of what the districts' regimens imply.
    pub co_endemic: BTreeMap<String, CoEndemic>,
    /// These hold in every plan.
    pub exceptions: BTreeMap<String, DistrictStrategy>,
}

impl Choices {
    pub const USUAL_HIGH_RISK: f64 = 0.5;

    pub fn new(this_year: i32) -> Self {
        Self {
            options: Options::default(),
            this_year,
            prices: Prices::default(),
            high_risk: Self::USUAL_HIGH_RISK,
            aim: Aim::default(),
            budget: None,
            co_endemic: BTreeMap::new(),
            exceptions: BTreeMap::new(),
        }
    }
}

/// All that one district's assessment depends on.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Job {
    pub options: Options,
    district: District,
    borrowed: Option<Borrowed>,
    pub precision: Precision,
}

impl Job {
    /// The assessor must have the job's options.
    pub fn run(&self, assessor: &Assessor) -> Result<Assessment, Problem> {
        assessor.assess(&self.district, self.borrowed.clone(), self.precision)
    }
}

/// An error is a sentence.
pub type Outcome = Result<Arc<Assessment>, String>;

#[derive(Clone)]
pub struct National {
    pub country: Arc<Country>,
    pub choices: Choices,
    /// With the user's corrections.
    districts: Vec<District>,
    /// The first year of the plans.
    year: i32,
    /// For each district, whether it is one that can be assessed.
    is_wanted: Vec<bool>,
    donors: Vec<usize>,
    outcomes: Vec<Option<Outcome>>,
}

/// All that is known of one district.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Row<'a> {
    /// Its place in the country.
    pub index: usize,
    pub entry: &'a DistrictEntry,
    pub district: &'a District,
    pub assessment: Option<&'a Assessment>,
    /// From 1, for the highest risk.
    pub rank: Option<usize>,
}

/// The first year in which its records leave room for a round.
fn first_free_year(district: &District) -> Option<i32> {
    let surveys = district.records.surveys.iter().map(|survey| survey.result.year);
    surveys.chain(district.records.history.iter().map(|past| past.year + 1)).max()
}

/// A year that cannot be set against the others' calendar.
fn impossible_year(district: &District, this_year: i32) -> Option<i32> {
    let surveys = district.records.surveys.iter().map(|survey| survey.result.year);
    surveys
        .chain(district.records.history.iter().map(|past| past.year))
        .find(|year| !(FIRST_CALENDAR_YEAR..=this_year).contains(year))
}

impl National {
    pub fn new(country: Arc<Country>, choices: Choices) -> Self {
        let corrected = |entry: &DistrictEntry| {
            let mut district = match entry.problem {
                Some(_) => entry.district.clone(),
                None => District::of(entry.district.records.clone(), choices.options),
            };
            if let Some(&chosen) = choices.co_endemic.get(&entry.place.key) {
                (district.co_endemic, district.is_co_endemic_known) = (chosen, true);
            }
            let exception = choices.exceptions.get(&entry.place.key);
            district.has_unusual_plan =
                exception.is_some_and(|chosen| !district.usual_strategies().contains(chosen));
            district
        };
        let districts: Vec<District> = country.districts.iter().map(corrected).collect();
        let is_usable = |(entry, district): (&DistrictEntry, &District)| {
            entry.problem.is_none()
                && !matches!(district.status, Status::NotEndemic | Status::Unknown)
                && impossible_year(district, choices.this_year).is_none()
        };
        let mut is_wanted: Vec<bool> = country.districts.iter().zip(&districts).map(is_usable).collect();
        let usable = || districts.iter().enumerate().filter(|&(index, _)| is_wanted[index]);
        let chosen_year = choices.options.present_year.unwrap_or(choices.this_year);
        let year = usable().filter_map(|(_, district)| first_free_year(district)).fold(chosen_year, i32::max);
        let (mut donors, has_borrowers) =
            (donors(usable()), usable().any(|(_, district)| !district.has_surveys()));
        // With no survey in the whole country, any figure would be the model's prior and nothing more.
        if donors.is_empty() {
            is_wanted.fill(false);
        }
        donors.retain(|_| has_borrowers);
        Self { outcomes: vec![None; districts.len()], country, choices, districts, year, is_wanted, donors }
    }

    /// The first year of the plans, at whose start the estimates hold.
    pub fn year(&self) -> i32 {
        self.year
    }

    pub fn options(&self) -> Options {
        let mut options = self.choices.options;
        options.present_year = Some(self.year);
        options
    }

    /// The districts to assess, in two stages. Those of the second may borrow from those of the first.
    pub fn stages(&self) -> [Vec<usize>; 2] {
        let others =
            (0..self.districts.len()).filter(|index| self.is_wanted[*index] && !self.donors.contains(index));
        [self.donors.clone(), others.collect()]
    }

    /// For a district of the second stage, all of the first must have their outcomes.
    pub fn job(&self, index: usize, precision: Precision) -> Job {
        let lent = |&donor: &usize| Some((&self.districts[donor], self.assessment(donor)?));
        let district = self.districts[index].clone();
        let borrowed = borrow(&district, &self.donors.iter().filter_map(lent).collect::<Vec<_>>());
        Job { options: self.options(), district, borrowed, precision }
    }

    pub fn set_outcome(&mut self, index: usize, outcome: Outcome) {
        self.outcomes[index] = Some(outcome);
    }

    /// Keeps those of the earlier assessments that still hold.
    pub fn carry_over(&mut self, earlier: &Self) {
        let has_same_records = |(own, other): (&District, &District)| {
            (&own.records, own.status) == (&other.records, other.status)
        };
        if (self.options(), &self.is_wanted) != (earlier.options(), &earlier.is_wanted)
            || !self.districts.iter().zip(&earlier.districts).all(has_same_records)
        {
            return;
        }
        for (index, outcome) in earlier.outcomes.iter().enumerate() {
            let Some(Ok(found)) = outcome else { continue };
            let is_unchanged = self.districts[index] == earlier.districts[index];
            self.set_outcome(
                index,
                Ok(if is_unchanged { found.clone() } else { found.without_projections().into() }),
            );
        }
    }

    /// Whether a district has yet to be assessed so precisely.
    pub fn awaits(&self, index: usize, precision: Precision) -> bool {
        self.outcomes[index]
            .as_ref()
            .is_none_or(|outcome| outcome.as_ref().is_ok_and(|found| found.precision < precision))
    }

    fn assessment(&self, index: usize) -> Option<&Assessment> {
        self.outcomes[index].as_ref()?.as_deref().ok()
    }

    /// How many districts are to be assessed, how many have any outcome, and how many have their last.
    pub fn progress(&self) -> [usize; 3] {
        let is_final =
            |outcome: &&Outcome| !outcome.as_ref().is_ok_and(|found| found.precision == Precision::FirstLook);
        let outcomes = || self.outcomes.iter().flatten();
        [
            self.is_wanted.iter().filter(|&&is_wanted| is_wanted).count(),
            outcomes().count(),
            outcomes().filter(is_final).count(),
        ]
    }

    pub fn is_complete(&self) -> bool {
        let [wanted, _, finished] = self.progress();
        finished == wanted
    }

    /// Whether any district has a survey that can be used.
    pub fn has_surveys(&self) -> bool {
        self.is_wanted.contains(&true)
    }

    /// In the country's own order.
    pub fn rows(&self) -> Vec<Row<'_>> {
        let row = |(index, (entry, district))| Row {
            index,
            entry,
            district,
            assessment: self.assessment(index),
            rank: None,
        };
        let mut rows: Vec<Row> =
            self.country.districts.iter().zip(&self.districts).enumerate().map(row).collect();
        let mut ranked: Vec<(usize, f64)> =
            rows.iter().filter_map(|row| Some((row.index, row.assessment?.risk))).collect();
        ranked.sort_by(|first, second| second.1.total_cmp(&first.1));
        ranked.iter().zip(1..).for_each(|(&(index, _), rank)| rows[index].rank = Some(rank));
        rows
    }

    /// From the highest risk. Those without a rank come last, with any that need treatment first among them.
    pub fn ranked_rows(&self) -> Vec<Row<'_>> {
        let mut rows = self.rows();
        rows.sort_by_key(|row| (row.rank.unwrap_or(usize::MAX), row.district.status as u8));
        rows
    }

    /// Why a district's records give no result, if they are at fault.
    pub fn problem(&self, row: Row, words: &Catalogue) -> Option<String> {
        let dated = || {
            impossible_year(row.district, self.choices.this_year)
                .map(|year| say!(words, "country-bad-year", year = year.to_string()))
        };
        row.entry.problem.clone().or_else(dated).or_else(|| self.outcomes[row.index].clone()?.err())
    }

    /// The user's own choice for a district, if it is safe there.
    pub fn exception(&self, row: Row) -> Option<DistrictStrategy> {
        self.choices
            .exceptions
            .get(&row.entry.place.key)
            .copied()
            .filter(|&chosen| row.district.strategies().any(|safe| safe == chosen))
    }

    /// A district's strategies, for Compare. `None` until it has been assessed in full.
    pub fn scenario(&self, row: Row, words: &Catalogue) -> Option<Scenario> {
        let assessment = row.assessment.filter(|found| found.precision == Precision::Full)?;
        let mut scenario = Scenario::from_bytes(assessment.scenario.as_bytes()).ok()?;
        name_plans(&mut scenario, words);
        let (costs, prices) = (&mut scenario.costs, self.choices.prices);
        (costs.per_treatment, costs.per_pre_tas, costs.per_tas) =
            (prices.per_treatment, prices.per_pre_tas, prices.per_tas);
        Some(scenario)
    }
}

impl Row<'_> {
    pub fn name(self) -> String {
        self.entry.place.name.clone()
    }

    pub fn is_borrowed(self) -> bool {
        self.assessment.is_some() && !self.district.has_surveys()
    }

    /// That of passing its next survey. There is none after TAS3.
    pub fn chance_of_passing(self) -> Option<f64> {
        let assessment = self.assessment.filter(|_| self.district.stage() != DistrictStage::PassedTas3)?;
        Some(if self.district.progress.standing.is_tas_next() {
            assessment.chance_of_passing_tas
        } else {
            assessment.pre_tas.chance_of_passing
        })
    }

    /// If it still needs treatment and carries on: the 5th, 50th and 95th percentiles of the year in which it can stop.
    pub fn stop_years(self) -> Option<[Option<i32>; 3]> {
        let projection = self.assessment?.projection(self.district.carrying_on())?;
        self.district.status.needs_treatment().then_some(projection.stop_years)
    }

    /// If it has stopped and stays so: the chance that a village is at or over the threshold at the end of the plans.
    pub fn resurgence(self) -> Option<f64> {
        let end = self.assessment?.projection(DistrictStrategy::NoRounds)?.years.last()?;
        (self.district.status == Status::Stopped).then_some(1.0 - end.under_threshold)
    }
}

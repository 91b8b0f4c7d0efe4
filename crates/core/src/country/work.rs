//! The work plan: each step of each district's schedule, with its people, tablets, tests and cost.

use std::collections::BTreeMap;

use super::{DistrictStrategy, PlannedDistrict, Prices, SurveySample, SurveyTest, Tablets, WorkOptions};
use crate::district::{CALIBRATED, Condition, Step, WorkAction, YEAR_TO_PREPARE};
use crate::programme::Stage;
use crate::records::FIRST_CALENDAR_YEAR;
use crate::scenario::{Costs, Drug, Outreach, Regimen};

pub const WORK_YEARS: u32 = 3;
/// Our allowance for tests that are spoilt or must be repeated, as a percentage.
pub const SPARE_TESTS: u32 = 10;

/// One year's treatment in one district.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Round {
    pub regimen: Regimen,
    pub rounds: u32,
    /// In the population on record.
    pub requiring: f64,
    /// The factor by which that population has grown since.
    pub growth: f64,
    pub share_old_enough: f64,
    /// It is the smaller share under IDA, where small children take DA.
    pub share_for_ivermectin: f64,
    /// In US dollars, for each person targeted in each round.
    pub price: f64,
}

/// In US dollars.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct WorkCost {
    pub treatment: f64,
    /// Without their tests.
    pub surveys: f64,
    pub tests: f64,
}

impl WorkCost {
    pub fn total(self) -> f64 {
        self.treatment + self.surveys + self.tests
    }
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct WorkRow {
    /// Their places in the country. Only a TAS can be of several.
    pub districts: Vec<usize>,
    pub step: Step,
    pub round: Option<Round>,
    pub sample: Option<SurveySample>,
    /// Targeted in each round, or tested.
    pub people: f64,
    pub tablets: Tablets,
    pub tests: f64,
    pub cost: WorkCost,
    /// For a step that is contingent on a survey, once the model has given one.
    pub chance_needed: Option<f64>,
    /// For a survey, likewise.
    pub chance_of_passing: Option<f64>,
}

impl WorkRow {
    /// A contingent step whose chance is not known counts in full.
    pub fn expected_cost(&self) -> f64 {
        self.cost.total() * self.chance_needed.unwrap_or(1.0)
    }
}

/// Firm and contingent rows are never summed together.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct WorkTotals {
    pub districts_treated: usize,
    pub people_targeted: f64,
    pub tablets: Tablets,
    pub surveys: usize,
    pub tests: f64,
    pub cost: WorkCost,
}

impl WorkTotals {
    pub fn of(rows: &[WorkRow], year: i32, is_firm: bool) -> Self {
        let mut totals = Self::default();
        for row in rows.iter().filter(|row| row.step.belongs_to(year, is_firm)) {
            totals.districts_treated += usize::from(row.round.is_some());
            totals.people_targeted += row.round.map_or(0.0, |_| row.people);
            totals.tablets.add(row.tablets, 1.0);
            totals.surveys += usize::from(row.sample.is_some());
            totals.tests += row.tests;
            totals.cost.treatment += row.cost.treatment;
            totals.cost.surveys += row.cost.surveys;
            totals.cost.tests += row.cost.tests;
        }
        totals
    }
}

/// All that a work plan depends on, besides its districts.
#[derive(Clone, Copy)]
pub struct Work<'a> {
    pub first_year: i32,
    pub years: u32,
    pub prices: Prices,
    pub options: &'a WorkOptions,
}

/// A unit can do no better than its worst district.
fn lesser(first: Option<f64>, second: Option<f64>) -> Option<f64> {
    Some(first?.min(second?))
}

impl Work<'_> {
    /// In order of year. Each year's firm rows come first.
    pub fn rows(self, districts: &[PlannedDistrict]) -> Vec<WorkRow> {
        let (mut rows, mut shared) = (Vec::<WorkRow>::new(), BTreeMap::new());
        for (index, &planned) in districts.iter().enumerate() {
            for row in self.unsized_rows(index, planned) {
                let Step { year, action, .. } = row.step;
                let is_tas = action.stage().is_some_and(|stage| stage != Stage::PreTas);
                let key = planned
                    .evaluation_unit
                    .filter(|_| is_tas)
                    .map(|unit| (unit, year, action as u8, row.step.is_firm()));
                let place = key.map_or(rows.len(), |key| *shared.entry(key).or_insert(rows.len()));
                let Some(unit) = rows.get_mut(place) else {
                    rows.push(row);
                    continue;
                };
                unit.districts.push(index);
                unit.chance_needed = lesser(unit.chance_needed, row.chance_needed);
                unit.chance_of_passing = lesser(unit.chance_of_passing, row.chance_of_passing);
            }
        }
        for row in &mut rows {
            let first = districts[row.districts[0]];
            match row.step.action {
                WorkAction::Treat => self.size_round(row, first),
                _ => self.size_survey(row, districts),
            }
        }
        rows.sort_by_key(|row| {
            (
                row.step.year,
                !row.step.is_firm(),
                row.round.is_none(),
                row.step.action.stage().map_or(u8::MAX, |stage| stage as u8),
            )
        });
        rows
    }

    fn unsized_rows(self, index: usize, planned: PlannedDistrict) -> Vec<WorkRow> {
        let PlannedDistrict { district, strategy, .. } = planned;
        let mut steps = district.schedule(strategy, self.first_year, self.years, self.options.gaps);
        if planned.surveillance_villages > 0
            && steps.iter().all(|step| step.action != WorkAction::Surveillance)
        {
            steps.push(Step { year: self.first_year, action: WorkAction::Surveillance, condition: None });
        }
        let surveys = district.surveys_to_come(strategy, self.first_year, self.options.gaps);
        let is_due = strategy == DistrictStrategy::NoRounds
            || surveys.first().is_some_and(|next| next.year == self.first_year);
        let needs_antibodies = district.rules_under(strategy).surveys.needs_antibodies();
        let is_forecast = |step: &Step| !needs_antibodies || step.action.stage() == Some(Stage::PreTas);
        let all_pass = |count: usize| {
            planned.chance_of_passing(count, is_due).filter(|_| surveys.iter().take(count).all(is_forecast))
        };
        let passes = |step: Step| {
            let before = surveys.iter().position(|survey| *survey == step)?;
            Some(all_pass(before + 1)? / all_pass(before).filter(|&chance| chance > 0.0)?)
        };
        let row = |step: Step| WorkRow {
            districts: vec![index],
            step,
            round: None,
            sample: None,
            people: 0.0,
            tablets: Tablets::default(),
            tests: 0.0,
            cost: WorkCost::default(),
            chance_needed: step.condition.and_then(|condition| match condition {
                Condition::AllPass { surveys } => all_pass(surveys),
                Condition::AnyFails { surveys } => Some(1.0 - all_pass(surveys)?),
                Condition::Doubt(_) => None,
            }),
            chance_of_passing: passes(step),
        };
        steps.into_iter().map(row).collect()
    }

    fn growth(self, planned: PlannedDistrict, year: i32) -> f64 {
        let counted = planned.district.population_year.filter(|&counted| counted >= FIRST_CALENDAR_YEAR);
        libm::pow(1.0 + self.options.growth, counted.map_or(0, |counted| (year - counted).max(0)).into())
    }

    /// The never-treated whom outreach finds come on top of the usual people, and are the dearest to reach.
    fn price(self, strategy: DistrictStrategy, year: i32) -> f64 {
        let has_outreach =
            strategy == DistrictStrategy::Outreach && 12 * (year - self.first_year) >= YEAR_TO_PREPARE;
        let never_treated = CALIBRATED.villages.never_treated.median;
        let reached = Outreach::default().share_reached * never_treated / (1.0 - never_treated);
        self.prices.per_treatment
            * if has_outreach { 1.0 + Costs::USUAL_HARDEST_TO_REACH * reached } else { 1.0 }
    }

    fn size_round(self, row: &mut WorkRow, planned: PlannedDistrict) {
        let PlannedDistrict { district, strategy, .. } = planned;
        let Some(regimen) = district.regimen(strategy) else { return };
        let round = Round {
            regimen,
            rounds: district.rounds_per_year(strategy),
            requiring: district.population(),
            growth: self.growth(planned, row.step.year),
            share_old_enough: district.records.population_details.share_old_enough(Drug::Named(regimen)),
            share_for_ivermectin: district.share_for_ivermectin(),
            price: self.price(strategy, row.step.year),
        };
        row.people = (round.requiring * round.growth * round.share_old_enough).round();
        let older = (round.requiring * round.growth * round.share_for_ivermectin).round();
        row.tablets.add(Tablets::for_people(regimen, row.people, older), round.rounds.into());
        row.cost.treatment = row.people * f64::from(round.rounds) * round.price;
        row.round = Some(round);
    }

    fn size_survey(self, row: &mut WorkRow, districts: &[PlannedDistrict]) {
        let members = row.districts.iter().map(|&index| districts[index]);
        let people: f64 =
            members.map(|own| own.district.population() * self.growth(own, row.step.year)).sum();
        let PlannedDistrict { district, strategy, surveillance_villages, .. } = districts[row.districts[0]];
        let (sample, price) = match row.step.action.stage() {
            Some(stage) => {
                SurveySample::of(stage, &district.rules_for(people as u32, strategy), people, self.prices)
            }
            None if surveillance_villages == 0 => return,
            None => {
                let design = self
                    .options
                    .surveillance
                    .with_antigen_if(!district.parasite.has_brugia())
                    .in_villages(surveillance_villages);
                (SurveySample::of_surveillance(design), design.cost(self.prices.per_pre_tas))
            }
        };
        row.people = f64::from(sample.samples) * f64::from(sample.people_in_each);
        row.tests = (row.people * f64::from(100 + SPARE_TESTS) / 100.0).ceil()
            * f64::from(sample.test.for_each_person());
        let tests =
            if sample.test == SurveyTest::Mf { 0.0 } else { (row.tests * self.options.per_test).min(price) };
        (row.cost.surveys, row.cost.tests, row.sample) = (price - tests, tests, Some(sample));
    }
}

//! A country, what the user has chosen, and the assessments so far.

use std::collections::BTreeMap;
use std::sync::Arc;

use lf_core::country::{
    Assessment, Assessor, Case, District, DistrictStrategy, Precision, Status, borrow, donors, lends_to,
};
use lf_core::district::Borrowed;
use lf_core::records::Options;
use lf_core::scenario::Basis;
use lf_core::{Problem, Scenario};
use lf_exhibits::name_plans;
use lf_wording::{Catalogue, say, survey_in_force};
use serde::{Deserialize, Serialize};

use crate::corrections::{corrected_districts, has_onchocerciasis, impossible_year};
use crate::{Choices, Country, DistrictEntry};

/// All that one district's assessment depends on.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Job {
    pub options: Options,
    district: District,
    borrowed: Option<Borrowed>,
    pub precision: Precision,
    /// It saves time, and changes no result.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    first_look: Option<Assessment>,
}

impl Job {
    /// If the assessor has other options than the job's, the villages are burnt in afresh, which is slower.
    pub fn run(&self, assessor: &Assessor) -> Result<Assessment, Problem> {
        Self::run_all(core::slice::from_ref(self), assessor).remove(0)
    }

    /// The same for each job, which is quicker for one of [`National::batches`].
    pub fn run_all(jobs: &[Self], assessor: &Assessor) -> Vec<Result<Assessment, Problem>> {
        let together = |alike: &[Self]| {
            let own = (!assessor.serves(alike[0].options)).then(|| Assessor::new(alike[0].options));
            let cases: Vec<Case> = (alike.iter())
                .map(|job| Case::new(&job.district, job.borrowed.as_ref(), job.first_look.as_ref()))
                .collect();
            own.as_ref().unwrap_or(assessor).assess_together(&cases, alike[0].precision)
        };
        jobs.chunk_by(|one, other| (one.options, one.precision) == (other.options, other.precision))
            .flat_map(together)
            .collect()
    }
}

/// An error is a sentence.
pub type Outcome = Result<Arc<Assessment>, String>;

#[derive(Clone)]
pub struct National {
    pub country: Arc<Country>,
    pub choices: Choices,
    /// With the user's corrections.
    districts: Arc<[District]>,
    /// The first year of the plans.
    year: i32,
    /// For each district, whether it is one that can be assessed.
    is_wanted: Vec<bool>,
    /// The user asked for no simulation.
    pub(crate) is_rules_only: bool,
    /// In any district.
    pub(crate) has_onchocerciasis: bool,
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
    /// From 1: the districts that failed, then the others that need treatment, and then those that have stopped, each
    /// from the highest risk. A borrowed figure has no rank.
    pub rank: Option<usize>,
    /// The same, but it starts again with those that have stopped.
    pub rank_in_group: Option<usize>,
}

/// The first year in which its records leave room for a round.
fn first_free_year(district: &District) -> Option<i32> {
    let surveys = district.records.surveys.iter().map(|survey| survey.result.year);
    surveys.chain(district.records.history.iter().map(|past| past.year + 1)).max()
}

impl National {
    pub fn new(country: Arc<Country>, choices: Choices) -> Self {
        let districts: Arc<[District]> = corrected_districts(&country, &choices).into();
        let is_usable = |district: &District| {
            district.progress.standing.basis != Basis::Unreadable
                && !matches!(district.status, Status::NotEndemic | Status::Unknown)
        };
        let mut is_wanted: Vec<bool> = districts.iter().map(is_usable).collect();
        let usable = || districts.iter().enumerate().filter(|&(index, _)| is_wanted[index]);
        let chosen_year = choices.options.present_year.unwrap_or(choices.planning_year);
        let year = usable().filter_map(|(_, district)| first_free_year(district)).fold(chosen_year, i32::max);
        let (mut donors, has_borrowers) =
            (donors(usable()), usable().any(|(_, district)| !district.has_surveys()));
        // With no survey in the whole country, any figure would be the model's prior and nothing more.
        if donors.is_empty() {
            is_wanted.fill(false);
        }
        donors.retain(|_| has_borrowers);
        Self {
            outcomes: vec![None; districts.len()],
            has_onchocerciasis: has_onchocerciasis(&districts),
            country,
            choices,
            districts,
            year,
            is_wanted,
            is_rules_only: false,
            donors,
        }
    }

    /// With no district to assess, so that everything follows from the records and the rules.
    pub fn without_model(mut self) -> Self {
        self.is_wanted.fill(false);
        self.donors.clear();
        self.is_rules_only = true;
        self
    }

    /// The first year of the plans, at whose start the estimates hold.
    pub fn year(&self) -> i32 {
        self.year
    }

    /// For assessing the districts, whose records already have any rounds that the user said were given.
    pub fn options(&self) -> Options {
        let mut options = self.choices.options;
        (options.present_year, options.treated_until) = (Some(self.year), None);
        options
    }

    pub(crate) fn options_of(&self, index: usize) -> Options {
        self.choices.own_options(&self.country.districts[index].place.key, self.options())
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
        Job { options: self.options_of(index), district, borrowed, precision, first_look: None }
    }

    /// Whether a district's job could still change, because one that it borrows from has yet to be assessed in full.
    pub fn awaits_donors(&self, index: usize) -> bool {
        let usable = || self.donors.iter().filter(|&&donor| !matches!(self.outcomes[donor], Some(Err(_))));
        let district = &self.districts[index];
        let lends = lends_to(district, usable().map(|&donor| &self.districts[donor]));
        !district.has_surveys()
            && usable().any(|&donor| lends(&self.districts[donor]) && self.awaits(donor, Precision::Full))
    }

    /// The same job, with any first look at its district, whose villages need not then be simulated again.
    pub fn with_first_look(&self, index: usize, job: Job) -> Job {
        let first_look = self.assessment(index).filter(|found| found.precision == Precision::FirstLook);
        Job { first_look: first_look.cloned(), ..job }
    }

    pub fn set_outcome(&mut self, index: usize, outcome: Outcome) {
        self.outcomes[index] = Some(outcome);
    }

    /// Keeps those of the earlier assessments that still hold.
    pub fn carry_over(&mut self, earlier: &Self) {
        let by_key: BTreeMap<&str, usize> = earlier
            .country
            .districts
            .iter()
            .enumerate()
            .map(|(index, entry)| (&*entry.place.key, index))
            .collect();
        let before = |index: usize| {
            let before = *by_key.get(&*self.country.districts[index].place.key)?;
            let [own, other] = [&self.districts[index], &earlier.districts[before]].map(|district| {
                (
                    &district.records.surveys,
                    &district.records.counts,
                    &district.records.history,
                    district.progress,
                )
            });
            (self.is_wanted[index] && own == other && self.options_of(index) == earlier.options_of(before))
                .then_some(before)
        };
        let has_same_donors =
            self.donors.iter().map(|&donor| before(donor)).eq(earlier.donors.iter().copied().map(Some));
        let carried = |index: usize| {
            let before = before(index).filter(|_| has_same_donors || self.districts[index].has_surveys())?;
            let found = earlier.outcomes[before].as_ref()?.as_ref().ok()?;
            let is_unchanged = self.districts[index] == earlier.districts[before];
            Some(Ok(if is_unchanged { found.clone() } else { found.without_projections().into() }))
        };
        self.outcomes = (0..self.districts.len()).map(carried).collect();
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

    /// Without its rank, which takes all the others to find.
    pub fn row(&self, index: usize) -> Row<'_> {
        let (entry, district) = (&self.country.districts[index], &self.districts[index]);
        Row { index, entry, district, assessment: self.assessment(index), rank: None, rank_in_group: None }
    }

    /// In the country's own order.
    pub fn rows(&self) -> Vec<Row<'_>> {
        let mut rows: Vec<Row> = (0..self.districts.len()).map(|index| self.row(index)).collect();
        let standing = |row: &Row| {
            let risk = row.assessment.filter(|_| !row.is_borrowed())?.risk;
            Some((row.index, (!row.district.stage().needs_treatment(), !row.district.has_failed()), risk))
        };
        let mut ranked: Vec<_> = rows.iter().filter_map(standing).collect();
        ranked.sort_by(|first, second| first.1.cmp(&second.1).then(second.2.total_cmp(&first.2)));
        let treating = ranked.partition_point(|(_, (has_stopped, _), _)| !has_stopped);
        for (&(index, ..), rank) in ranked.iter().zip(1..) {
            (rows[index].rank, rows[index].rank_in_group) =
                (Some(rank), Some(if rank > treating { rank - treating } else { rank }));
        }
        rows
    }

    /// In order of rank. Those without one follow the others of their kind.
    pub fn ranked_rows(&self) -> Vec<Row<'_>> {
        let mut rows = self.rows();
        rows.sort_by_key(|row| {
            (row.group() as u8, row.rank.unwrap_or(usize::MAX), row.district.status as u8)
        });
        rows
    }

    /// Why a district's records give no result, if they are at fault.
    pub fn problem(&self, row: Row, words: &Catalogue) -> Option<String> {
        if row.district.progress.standing.basis != Basis::Unreadable {
            return self.outcomes[row.index].clone()?.err();
        }
        let dated = impossible_year(&row.district.records, self.choices.this_year);
        dated
            .map(|year| say!(words, "country-bad-year", year = year.to_string()))
            .or_else(|| row.entry.problem.clone())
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

/// Districts are ranked only within these.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Group {
    InNeed,
    Stopped,
    NotEndemic,
}

impl Row<'_> {
    /// With its region, if another district has the same name.
    pub fn name(self) -> String {
        let (name, entry) = (self.own_name(), self.entry);
        let is_shared = entry.has_namesake && name == entry.place.name && !entry.region.is_empty();
        if is_shared { format!("{name} ({})", entry.region) } else { name }
    }

    pub(crate) fn own_name(self) -> String {
        self.district.records.name.clone().unwrap_or_else(|| self.entry.place.name.clone())
    }

    pub fn group(self) -> Group {
        match self.district.stage() {
            stage if stage.needs_treatment() => Group::InNeed,
            stage if stage.has_stopped() => Group::Stopped,
            _ => Group::NotEndemic,
        }
    }

    pub fn is_borrowed(self) -> bool {
        self.assessment.is_some() && !self.district.has_surveys()
    }

    /// That of passing its next survey, if it were held now. There is none after TAS3.
    pub fn chance_of_passing(self) -> Option<f64> {
        self.assessment?.chance_of_passing(self.district)
    }

    /// The survey that [`Self::chance_of_passing`] is of, as [`survey_in_force`] names it.
    pub fn next_survey(self) -> &'static str {
        survey_in_force(
            self.district.rules_in_force().surveys,
            !self.district.progress.standing.is_tas_next(),
        )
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

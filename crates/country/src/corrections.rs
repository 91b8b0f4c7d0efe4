//! A district as its files give it, and as the user has corrected it.

use std::collections::{BTreeMap, BTreeSet};

use lf_core::country::{District, DistrictStrategy};
use lf_core::records::{Correction, DistrictRecords, FIRST_CALENDAR_YEAR, Options};
use lf_core::scenario::CoEndemic;

use crate::{Choices, Country, DistrictEntry, National, Row};

/// A year that cannot be set against the other districts' calendar.
pub(crate) fn impossible_year(records: &DistrictRecords, this_year: i32) -> Option<i32> {
    let surveys = records.surveys.iter().map(|survey| survey.result.year);
    surveys
        .chain(records.history.iter().map(|past| past.year))
        .find(|year| !(FIRST_CALENDAR_YEAR..=this_year).contains(year))
}

/// With the surveys of any evaluation unit that the user has put it in.
fn given_records(country: &Country, entry: &DistrictEntry, choices: &Choices) -> DistrictRecords {
    let mut records = entry.district.records.clone();
    let assigned = choices
        .evaluation_units
        .get(&entry.place.key)
        .filter(|&unit| entry.evaluation_unit.as_ref() != Some(unit));
    if let Some(unit) = assigned {
        let mut of_unit = DistrictRecords::default();
        of_unit.surveys = country.surveys_of_unit(unit);
        records.add(of_unit);
    }
    records
}

fn corrected_records(country: &Country, entry: &DistrictEntry, choices: &Choices) -> DistrictRecords {
    let (key, given) = (&entry.place.key, given_records(country, entry, choices));
    let mut records = match choices.corrections.get(key) {
        Some(correction) => correction.apply(&given),
        None => given,
    };
    records.co_endemic = choices.co_endemic.get(key).copied().or(choices.co_endemic_everywhere);
    records
}

fn corrected_district(country: &Country, entry: &DistrictEntry, choices: &Choices) -> District {
    let (key, records) = (&entry.place.key, corrected_records(country, entry, choices));
    // The user answers a row that could not be read by mending that table, or by giving the stage.
    let is_answered = choices.corrections.get(key).is_some_and(|correction| {
        correction.stage.is_some()
            || if entry.is_history_unreadable {
                !correction.years.is_empty()
            } else {
                correction.changes_surveys()
            }
    });
    let is_unreadable =
        (entry.problem.is_some() && !is_answered) || impossible_year(&records, choices.this_year).is_some();
    let mut district = District::of(records, choices.own_options(key, choices.options));
    if is_unreadable {
        district = district.with_unreadable_records();
    }
    let exception = choices.exceptions.get(key);
    district.has_unusual_plan = exception.is_some_and(|chosen| !district.usual_strategies().contains(chosen));
    district
}

/// WHO supplies DEC, and so IDA, to no part of a country in which any district has onchocerciasis. The user's own
/// exception still stands, with a question.
pub(crate) fn corrected_districts(country: &Country, choices: &Choices) -> Vec<District> {
    let mut districts: Vec<District> =
        country.districts.iter().map(|entry| corrected_district(country, entry, choices)).collect();
    if has_onchocerciasis(&districts) {
        for (district, entry) in districts.iter_mut().zip(&country.districts) {
            let exception = choices.exceptions.get(&entry.place.key);
            if district.co_endemic == CoEndemic::Neither && exception != Some(&DistrictStrategy::Ida) {
                district.co_endemic = CoEndemic::OnchocerciasisElsewhere;
                district.records.co_endemic = Some(district.co_endemic);
            }
        }
    }
    districts
}

pub(crate) fn has_onchocerciasis(districts: &[District]) -> bool {
    districts.iter().any(|district| district.co_endemic.has_onchocerciasis())
}

fn set<T>(chosen: &mut BTreeMap<String, T>, key: &str, choice: Option<T>) {
    chosen.remove(key);
    chosen.extend(choice.map(|choice| (key.to_owned(), choice)));
}

impl Choices {
    /// `options`, with whatever one district has of its own.
    pub(crate) fn own_options(&self, key: &str, mut options: Options) -> Options {
        options.vector = self.vectors.get(key).copied().unwrap_or(options.vector);
        options.parasite = self.parasites.get(key).copied().unwrap_or(options.parasite);
        options.never_treated = self.never_treated.get(key).copied().or(options.never_treated);
        options
    }
}

impl National {
    /// A district's records and options, as its editor shows them.
    pub fn inputs(&self, index: usize) -> (DistrictRecords, Options) {
        let mut options = self.options_of(index);
        options.treated_until = self.choices.options.treated_until;
        let mut records = corrected_records(&self.country, &self.country.districts[index], &self.choices);
        records.co_endemic = self.row(index).district.records.co_endemic;
        (records, options)
    }

    /// The choices under which [`Self::inputs`] gives these. The survey rules, and that treatment went on, are said for the whole country.
    pub fn choices_after_edit(&self, index: usize, records: &DistrictRecords, options: Options) -> Choices {
        let (entry, mut choices) = (&self.country.districts[index], self.choices.clone());
        let (key, given) = (&entry.place.key, given_records(&self.country, entry, &choices));
        let mut edited = records.clone();
        let coverage_of = options.for_records(records).coverage_of;
        let is_as_given = coverage_of == choices.options.for_records(&given).coverage_of;
        edited.coverage_of = if is_as_given { given.coverage_of } else { Some(coverage_of) };
        let correction = Correction::between(&given, &edited);
        set(&mut choices.corrections, key, (!correction.is_empty()).then_some(correction));
        // A disease that was chosen for the district stays its own, even while the country's is the same.
        if records.co_endemic != self.row(index).district.records.co_endemic {
            set(&mut choices.co_endemic, key, records.co_endemic);
        }
        set(&mut choices.vectors, key, Some(options.vector).filter(|&own| own != choices.options.vector));
        set(
            &mut choices.parasites,
            key,
            Some(options.parasite).filter(|&own| own != choices.options.parasite),
        );
        set(
            &mut choices.never_treated,
            key,
            options.never_treated.filter(|_| options.never_treated != choices.options.never_treated),
        );
        (choices.options.treated_until, choices.options.survey_set) =
            (options.treated_until, options.survey_set);
        choices
    }

    /// The unit that shares the district's next TAS.
    pub fn evaluation_unit<'a>(&'a self, row: Row<'a>) -> Option<&'a str> {
        let chosen = self.choices.evaluation_units.get(&row.entry.place.key);
        // The unit of a TAS from before it last failed may well be drawn again.
        let on_record = row.entry.evaluation_unit.as_ref().filter(|_| row.district.stage().has_stopped());
        chosen.or(on_record).map(String::as_str).filter(|unit| !unit.is_empty())
    }

    /// Every unit that a district could be put in. Those that have no district yet come first.
    pub fn evaluation_units(&self) -> Vec<&str> {
        let on_record = self.country.districts.iter().filter_map(|entry| entry.evaluation_unit.as_deref());
        let mut known: BTreeSet<&str> =
            on_record.chain(self.choices.evaluation_units.values().map(String::as_str)).collect();
        known.remove("");
        self.unassigned_units().into_iter().chain(known).collect()
    }

    pub fn unassigned_units(&self) -> Vec<&str> {
        let assigned: BTreeSet<&String> = self.choices.evaluation_units.values().collect();
        self.country
            .unassigned
            .iter()
            .map(|unit| &unit.name)
            .filter(|name| !assigned.contains(name))
            .map(String::as_str)
            .collect()
    }

    /// The first year before the plans that the history lacks, in any district that was in the middle of its treatment.
    pub fn first_unrecorded_year(&self) -> Option<i32> {
        let years = (0..self.country.districts.len())
            .filter_map(|index| self.row(index).district.first_unrecorded_year());
        years.min().filter(|&year| year < self.year())
    }
}

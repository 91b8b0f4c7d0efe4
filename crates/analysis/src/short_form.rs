//! A district described in twelve entries: two surveys, the years of treatment, and a little more.

use std::collections::{BTreeMap, BTreeSet};

use lf_core::district::USUAL_BLOOD_VOLUME;
use lf_core::parameter::{DISTRICT_POPULATION, NEVER_TREATED, PRE_TAS_MIN_AGE};
use lf_core::records::{OLDEST_AGE, PastYear, SiteSurvey, SurveyKind, SurveyResult, Test};
use lf_core::scenario::{Named, Regimen};
use lf_import::tally_for_prevalence;
use lf_wording::{Catalogue, say};
use serde::{Deserialize, Serialize};

use crate::DistrictInputs;
use crate::entries::{self, EARLIEST_YEAR, Share};

/// A smaller bare number could be a fraction.
const LEAST_BARE_PERCENTAGE: f64 = 0.0101;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Entry {
    FirstYear,
    FirstTest,
    FirstResult,
    TreatedYears,
    Drug,
    Coverage,
    LatestYear,
    LatestTest,
    LatestResult,
    NeverTreated,
    Population,
    Vector,
}

impl Entry {
    /// If it is a choice: the message that labels its options, and their names. The first is the default.
    pub fn options(self) -> Option<(&'static str, &'static [&'static str])> {
        match self {
            Self::FirstTest => Some(("pre-tas-test", &["antigen", "mf"])),
            Self::LatestTest => Some(("pre-tas-test", &["mf", "antigen"])),
            Self::Drug => Some(("form-drug", &["IA", "DA", "IDA", "ALB"])),
            Self::Vector => Some(("vector", &["anopheles", "culex"])),
            _ => None,
        }
    }

    /// The attribute of the form's messages that is about it.
    pub fn name(self) -> String {
        format!("{self:?}")
    }
}

pub use lf_core::records::Today;

/// The entries as they were typed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ShortForm(BTreeMap<Entry, String>);

#[derive(Clone, Debug, Default, PartialEq)]
pub struct FormReading {
    /// `None` if there are problems.
    pub inputs: Option<DistrictInputs>,
    /// Each is a sentence about an entry.
    pub problems: BTreeMap<Entry, String>,
    /// How an entry was understood, where there could be any doubt.
    pub remarks: BTreeMap<Entry, String>,
}

impl ShortForm {
    pub fn get(&self, entry: Entry) -> &str {
        let default = entry.options().map_or("", |(_, names)| names[0]);
        self.0.get(&entry).map_or(default, String::as_str)
    }

    pub fn set(&mut self, entry: Entry, text: String) {
        self.0.insert(entry, text);
        self.0.retain(|_, text| !text.is_empty());
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn read(&self, today: Today, words: &Catalogue) -> FormReading {
        use Entry::*;
        let mut reader = Reader { form: self, today, words, reading: FormReading::default() };
        let mut inputs = DistrictInputs::default();
        let (first, latest) = (
            reader.survey([FirstYear, FirstTest, FirstResult]),
            reader.survey([LatestYear, LatestTest, LatestResult]),
        );
        if [FirstYear, FirstResult, LatestYear, LatestResult].into_iter().all(|entry| reader.is_blank(entry))
        {
            reader.refuse(FirstResult, "no-survey");
        }
        if first
            .as_ref()
            .zip(latest.as_ref())
            .is_some_and(|(first, latest)| latest.result.year < first.result.year)
        {
            reader.refuse(LatestYear, "out-of-order");
        }
        inputs.records.history = reader.history();
        // A first survey from before treatment is no test that the district could have failed.
        let first_round = inputs.records.history.first().map_or(i32::MAX, |past| past.year);
        let first = first.map(|mut survey| {
            survey.kind = if survey.result.year <= first_round { SurveyKind::Mapping } else { survey.kind };
            survey
        });
        inputs.records.surveys = first.into_iter().chain(latest).collect();
        inputs.options.never_treated = reader.share(NeverTreated, NEVER_TREATED.max, "never-treated");
        inputs.records.population = reader.population();
        inputs.options.vector = lf_core::scenario::Vector::with_name(self.get(Vector)).unwrap_or_default();
        // These two regimens are for Africa, where most districts have had bed nets.
        let is_african =
            matches!(Regimen::with_name(self.get(Drug)), Some(Regimen::Ia | Regimen::Albendazole));
        inputs.records.omits_nets = is_african && !inputs.records.history.is_empty();
        FormReading { inputs: reader.reading.problems.is_empty().then_some(inputs), ..reader.reading }
    }
}

struct Reader<'a> {
    form: &'a ShortForm,
    today: Today,
    words: &'a Catalogue,
    reading: FormReading,
}

impl Reader<'_> {
    fn is_blank(&self, entry: Entry) -> bool {
        self.form.get(entry).trim().is_empty()
    }

    fn refuse(&mut self, entry: Entry, problem: &str) {
        let (first, last) = (EARLIEST_YEAR.to_string(), self.today.year.to_string());
        self.reading
            .problems
            .insert(entry, say!(self.words, format!("form-problem.{problem}"), first = first, last = last));
    }

    fn required<T>(&mut self, entry: Entry, value: Option<T>, problem: &str) -> Option<T> {
        if value.is_none() {
            self.refuse(entry, problem);
        }
        value
    }

    fn share(&mut self, entry: Entry, most: f64, problem: &str) -> Option<f64> {
        if self.is_blank(entry) {
            return None;
        }
        let is_clear = |share: &Share| !matches!(*share, Share::Bare(fraction) if fraction > 0.0 && fraction < LEAST_BARE_PERCENTAGE);
        let share =
            Share::read(self.form.get(entry), self.words.numbers).filter(is_clear).map(Share::fraction);
        self.required(entry, share.filter(|&share| share <= most), problem)
    }

    fn population(&mut self) -> Option<u32> {
        if self.is_blank(Entry::Population) {
            return None;
        }
        let people = self.words.numbers.read(self.form.get(Entry::Population), true);
        self.required(
            Entry::Population,
            people.filter(|&people| DISTRICT_POPULATION.allows(people)),
            "population",
        )
        .map(|people| people as u32)
    }

    /// It is taken for one site, surveyed as a pre-TAS is.
    fn survey(&mut self, [year, test, result]: [Entry; 3]) -> Option<SiteSurvey> {
        if self.is_blank(year) && self.is_blank(result) {
            return None;
        }
        let year = self.required(year, entries::year(self.form.get(year), self.today.year), "year");
        let share = Share::read(self.form.get(result), self.words.numbers);
        let tally = match share {
            Some(Share::Count { positive, examined }) => Some((examined, positive)),
            Some(Share::Percentage(share, Some(examined))) => {
                Some((examined, (share * f64::from(examined)).round() as u32))
            }
            Some(Share::Percentage(share, None)) => Some(tally_for_prevalence(share, SurveyKind::Site)),
            // A bare number could be a count of people.
            Some(Share::Bare(_)) | None => None,
        };
        let ((examined, positive), year) = self.required(result, tally, "result").zip(year)?;
        let test = Test::with_name(self.form.get(test)).unwrap_or(Test::Antigen);
        let age_from = PRE_TAS_MIN_AGE.default as u32;
        let mut survey = SiteSurvey::from(SurveyResult {
            year,
            test,
            age_from,
            age_to: OLDEST_AGE,
            examined,
            positive,
            blood_volume: test.finds_mf().then_some(USUAL_BLOOD_VOLUME),
        });
        (survey.kind, survey.is_size_assumed) =
            (SurveyKind::Site, matches!(share, Some(Share::Percentage(_, None))));
        Some(survey)
    }

    /// The years between rounds are recorded as years with none.
    fn history(&mut self) -> Vec<PastYear> {
        let coverage = self.share(Entry::Coverage, 1.0, "coverage");
        if self.is_blank(Entry::TreatedYears) && self.is_blank(Entry::Coverage) {
            return Vec::new();
        }
        // In the first half of a year, its round is more likely still to come.
        let open_end = self.today.year - i32::from(self.today.month <= 6);
        let years = entries::years(self.form.get(Entry::TreatedYears), open_end, self.today.year);
        let years = self.required(Entry::TreatedYears, years, "years").unwrap_or_default();
        let Some((&first, &last)) = years.first().zip(years.last()) else { return Vec::new() };
        self.reading.remarks.insert(Entry::TreatedYears, self.years_in_words(&years, first, last));
        let drug = Regimen::with_name(self.form.get(Entry::Drug));
        let past = |year: i32| {
            let is_treated = years.contains(&year);
            PastYear {
                year,
                drug: drug.filter(|_| is_treated),
                coverage: coverage.filter(|_| is_treated),
                net_use: None,
            }
        };
        (first..=last).map(past).collect()
    }

    fn years_in_words(&self, years: &BTreeSet<i32>, first: i32, last: i32) -> String {
        let gaps: Vec<String> =
            (first..last).filter(|year| !years.contains(year)).map(|year| year.to_string()).collect();
        let id = if gaps.is_empty() { "form-rounds" } else { "form-rounds.with-gaps" };
        say!(
            self.words,
            id,
            rounds = years.len(),
            first = first.to_string(),
            last = last.to_string(),
            gaps = self.words.list(gaps)
        )
    }
}

//! A district described in a few entries: where it is, its surveys and its years of treatment.

use std::collections::BTreeMap;

use lf_core::district::USUAL_BLOOD_VOLUME;
use lf_core::parameter::{
    ADULT_MIN_AGE, DISTRICT_POPULATION, NEVER_TREATED, PRE_TAS_MIN_AGE, TAS_MAX_AGE, TAS_MIN_AGE,
};
pub use lf_core::records::Today;
use lf_core::records::{OLDEST_AGE, PastYear, SiteSurvey, SurveyKind, SurveyResult};
use lf_core::scenario::{CoEndemic, Named, Parasite, Regimen, Vector};
use lf_import::tally_for_prevalence;
use lf_wording::{Catalogue, say};
use serde::{Deserialize, Serialize};

use crate::entries::{self, EARLIEST_YEAR, Share};
use crate::form_fields::SURVEY_CHOICES;
use crate::periods::{self, Given};
use crate::{DistrictInputs, Entry, FormField};

/// A smaller bare number could be a fraction.
const LEAST_BARE_PERCENTAGE: f64 = 0.0101;

/// The entries as they were typed, each under its field's key.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ShortForm(BTreeMap<String, String>);

#[derive(Clone, Debug, PartialEq)]
pub struct FormReading<Key = Entry> {
    /// `None` if there are problems.
    pub inputs: Option<DistrictInputs>,
    /// Each is a sentence about an entry.
    pub problems: BTreeMap<Key, String>,
    /// How an entry was understood, where there could be any doubt.
    pub remarks: BTreeMap<Key, String>,
}

impl<Key> Default for FormReading<Key> {
    fn default() -> Self {
        Self { inputs: None, problems: BTreeMap::new(), remarks: BTreeMap::new() }
    }
}

impl ShortForm {
    /// A longer record is better given as a table.
    pub const MOST_SURVEYS: usize = 200;

    pub fn get(&self, field: impl Into<FormField>) -> &str {
        let field = field.into();
        let default = || match field {
            FormField::Parasite => Parasite::default().name(),
            FormField::Entry(Entry::FirstTest) if self.parasite().has_bancrofti() => "antigen",
            _ => field.options(self.parasite()).map_or("", |(_, names)| names[0]),
        };
        self.0.get(&field.key()).map_or_else(|| default(), String::as_str)
    }

    pub fn set(&mut self, field: impl Into<FormField>, text: String) {
        self.0.insert(field.into().key(), text);
        self.0.retain(|_, text| !text.is_empty());
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn parasite(&self) -> Parasite {
        self.0.get(&FormField::Parasite.key()).and_then(|name| Parasite::with_name(name)).unwrap_or_default()
    }

    /// How many rows of surveys it takes to show all that has been typed.
    pub fn survey_rows(&self) -> usize {
        let number = |key: &String| key.strip_prefix("survey")?.split_once('_')?.0.parse::<usize>().ok();
        self.0.keys().filter_map(number).filter(|&number| number < Self::MOST_SURVEYS).fold(1, usize::max) + 1
    }

    /// The list of drugs then has no part to play.
    pub fn has_drugs_among_years(&self) -> bool {
        periods::names_drugs(self.get(Entry::TreatedYears))
    }

    /// As [`Self::read_fields`], with what is said of the fields that are an [`Entry`].
    pub fn read(&self, today: Today, words: &Catalogue) -> FormReading {
        let FormReading { inputs, problems, remarks } = self.read_fields(today, words);
        let of_entries = |said: BTreeMap<FormField, String>| {
            let of_entry =
                |(field, text)| if let FormField::Entry(entry) = field { Some((entry, text)) } else { None };
            said.into_iter().filter_map(of_entry).collect()
        };
        FormReading { inputs, problems: of_entries(problems), remarks: of_entries(remarks) }
    }

    pub fn read_fields(&self, today: Today, words: &Catalogue) -> FormReading<FormField> {
        let mut reader = Reader { form: self, today, words, reading: FormReading::default() };
        let mut inputs = DistrictInputs::default();
        let records = &mut inputs.records;
        records.history = reader.history();
        records.surveys = reader.surveys(records.history.first().map_or(i32::MAX, |past| past.year));
        records.population = reader.population();
        records.co_endemic = CoEndemic::with_name(self.get(FormField::CoEndemic));
        // These two regimens are for Africa, where most districts have had bed nets.
        records.omits_nets = matches!(
            records.history.last().and_then(|past| past.drug),
            Some(Regimen::Ia | Regimen::Albendazole)
        );
        inputs.options.never_treated = reader.share(Entry::NeverTreated, NEVER_TREATED.max, "never-treated");
        inputs.options.vector = Vector::with_name(self.get(Entry::Vector)).unwrap_or_default();
        inputs.options.parasite = self.parasite();
        FormReading { inputs: reader.reading.problems.is_empty().then_some(inputs), ..reader.reading }
    }
}

struct Reader<'a> {
    form: &'a ShortForm,
    today: Today,
    words: &'a Catalogue,
    reading: FormReading<FormField>,
}

impl Reader<'_> {
    fn is_blank(&self, entry: impl Into<FormField>) -> bool {
        self.form.get(entry).trim().is_empty()
    }

    fn refuse(&mut self, entry: impl Into<FormField>, problem: &str) {
        let (first, last) = (EARLIEST_YEAR.to_string(), self.today.year.to_string());
        self.reading.problems.insert(
            entry.into(),
            say!(self.words, format!("form-problem.{problem}"), first = first, last = last),
        );
    }

    fn required<T>(&mut self, entry: impl Into<FormField>, value: Option<T>, problem: &str) -> Option<T> {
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

    fn surveys(&mut self, first_round: i32) -> Vec<SiteSurvey> {
        let rows = || (0..self.form.survey_rows()).map(FormField::of_survey);
        let filled: Vec<_> =
            rows().filter(|&[year, _, result]| !(self.is_blank(year) && self.is_blank(result))).collect();
        if filled.is_empty() {
            self.refuse(Entry::FirstResult, "no-survey");
        }
        let year = |entry: Entry| entries::year(self.form.get(entry), self.today.year);
        if year(Entry::FirstYear).zip(year(Entry::LatestYear)).is_some_and(|(first, latest)| latest < first) {
            self.refuse(Entry::LatestYear, "out-of-order");
        }
        let mut surveys: Vec<SiteSurvey> =
            filled.into_iter().filter_map(|fields| self.survey(fields)).collect();
        surveys.sort_by_key(|survey| survey.result.year);
        self.name_sites(&mut surveys);
        // A site from before treatment is no test that the district could have failed.
        let is_mapping =
            |survey: &&mut SiteSurvey| survey.kind == SurveyKind::Site && survey.result.year <= first_round;
        surveys.iter_mut().filter(is_mapping).for_each(|survey| survey.kind = SurveyKind::Mapping);
        surveys
    }

    /// Rows of one year and test are different sites, which must each pass, and so cannot be left to be pooled.
    fn name_sites(&self, surveys: &mut [SiteSurvey]) {
        let is_site = |survey: &&mut SiteSurvey| matches!(survey.kind, SurveyKind::Site | SurveyKind::Ems);
        let mut sites: Vec<&mut SiteSurvey> = surveys.iter_mut().filter(is_site).collect();
        if sites.windows(2).all(|pair| pair[0].result.year != pair[1].result.year) {
            return;
        }
        let mut counts = BTreeMap::new();
        for site in &mut sites {
            let count = counts.entry((site.result.year, site.result.test.finds_mf())).or_insert(0);
            *count += 1;
            site.site = Some(say!(self.words, "form-site", number = *count));
        }
    }

    fn survey(&mut self, [year, test, result]: [FormField; 3]) -> Option<SiteSurvey> {
        let year = self.required(year, entries::year(self.form.get(year), self.today.year), "year");
        let choice = SURVEY_CHOICES.iter().find(|choice| choice.name == self.form.get(test));
        let choice =
            self.required(test, choice.filter(|choice| choice.can_find(self.form.parasite())), "test")?;
        let share = Share::read(self.form.get(result), self.words.numbers);
        let tally = match share {
            Some(Share::Count { positive, examined }) => Some((examined, positive)),
            Some(Share::Percentage(share, Some(examined))) => {
                Some((examined, (share * f64::from(examined)).round() as u32))
            }
            Some(Share::Percentage(share, None)) => Some(tally_for_prevalence(share, choice.kind)),
            // A bare number could be a count of people.
            Some(Share::Bare(_)) | None => None,
        };
        let ((examined, positive), year) = self.required(result, tally, "result").zip(year)?;
        let (age_from, age_to) = match choice.kind {
            kind if kind.is_tas() => (TAS_MIN_AGE.default as u32, TAS_MAX_AGE.default as u32),
            kind if kind.is_impact_survey() || kind == SurveyKind::Ems => {
                (ADULT_MIN_AGE.default as u32, OLDEST_AGE)
            }
            _ => (PRE_TAS_MIN_AGE.default as u32, OLDEST_AGE),
        };
        let (test, blood_volume) = (choice.test, choice.test.finds_mf().then_some(USUAL_BLOOD_VOLUME));
        let mut survey =
            SiteSurvey::from(SurveyResult { year, test, age_from, age_to, examined, positive, blood_volume });
        (survey.kind, survey.is_antibody) = (choice.kind, choice.is_antibody);
        survey.is_size_assumed = matches!(share, Some(Share::Percentage(_, None)));
        Some(survey)
    }

    /// The years between rounds are recorded as years with none.
    fn history(&mut self) -> Vec<PastYear> {
        let coverage = self.share(Entry::Coverage, 1.0, "coverage");
        if self.is_blank(Entry::TreatedYears) && self.is_blank(Entry::Coverage) {
            return Vec::new();
        }
        // In the first half of a year, its round is more likely still to come.
        let (text, open_end) =
            (self.form.get(Entry::TreatedYears), self.today.year - i32::from(self.today.month <= 6));
        let has_drugs = self.form.has_drugs_among_years();
        let (given, problem) = if has_drugs {
            (periods::read(text, open_end, self.today.year), "periods")
        } else {
            let drug = Regimen::with_name(self.form.get(Entry::Drug)).unwrap_or_default();
            let given = |year: i32| (year, Given { drug, rounds: 1, coverage: None });
            (
                entries::years(text, open_end, self.today.year)
                    .map(|years| years.into_iter().map(given).collect()),
                "years",
            )
        };
        let given: BTreeMap<i32, Given> =
            self.required(Entry::TreatedYears, given, problem).unwrap_or_default();
        let Some((&first, &last)) = given.keys().next().zip(given.keys().next_back()) else {
            return Vec::new();
        };
        self.reading
            .remarks
            .insert(Entry::TreatedYears.into(), self.history_in_words(&given, (first, last), has_drugs));
        let rows = |year: i32| match given.get(&year) {
            Some(own) => vec![
                PastYear {
                    year,
                    drug: Some(own.drug),
                    coverage: own.coverage.or(coverage),
                    net_use: None
                };
                own.rounds
            ],
            None => vec![PastYear { year, drug: None, coverage: None, net_use: None }],
        };
        (first..=last).flat_map(rows).collect()
    }

    fn history_in_words(
        &self,
        given: &BTreeMap<i32, Given>,
        (first, last): (i32, i32),
        has_drugs: bool,
    ) -> String {
        let words = self.words;
        let span = |first: i32, last: i32| match first == last {
            true => first.to_string(),
            false => say!(words, "interval", lower = first.to_string(), upper = last.to_string()),
        };
        let missed: Vec<i32> = (first..last).filter(|year| !given.contains_key(year)).collect();
        let rounds = |years: &[(&i32, &Given)]| years.iter().map(|(_, own)| own.rounds).sum::<usize>();
        let years = Vec::from_iter(given);
        let sentence = say!(
            words,
            if missed.is_empty() { "form-rounds" } else { "form-rounds.with-gaps" },
            rounds = rounds(&years),
            first = first.to_string(),
            last = last.to_string(),
            gaps = words.years(&missed)
        );
        let period = |years: &[(&i32, &Given)]| {
            say!(
                words,
                "form-rounds.period",
                rounds = rounds(years),
                drug = years[0].1.drug.name(),
                years = span(*years[0].0, *years[years.len() - 1].0)
            )
        };
        let periods = years.chunk_by(|first, second| first.1.drug == second.1.drug).map(period).collect();
        if has_drugs {
            sentence + " " + &say!(words, "form-rounds.drugs", periods = words.list(periods))
        } else {
            sentence
        }
    }
}

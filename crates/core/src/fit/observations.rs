//! A district's records as binomial observations.

use std::collections::BTreeMap;

use super::summary_statistic::{Sample, Share, SummaryStatistic, share_reaching};
use super::{Assumption, District, Options};
use crate::parameter::BLOOD_VOLUME;
use crate::records::{FIRST_CALENDAR_YEAR, MfCount, OLDEST_AGE, Records, SurveyResult, Test};
use crate::transfil::STANDARD_BLOOD_VOLUME;
use crate::{Ages, Cause, Problem};

/// Children carry fewer mf, so their counts are compared with children's.
const AGE_CLASSES: [Ages; 2] = [Ages::between(0, 14), Ages::at_least(15)];
/// The edges between classes of mf count, per 20 µl. One female worm keeps up about 10.
const COUNT_EDGES: [f64; 8] = [6.0, 16.0, 35.0, 80.0, 180.0, 400.0, 1000.0, 3000.0];
const MOST_STATISTICS: usize = 2000;

pub struct Observations {
    pub test: Test,
    /// Surveys after this year are left out.
    pub last_year: i32,
    pub statistics: Vec<SummaryStatistic>,
    /// Each with the number of its statistic. Sites surveyed alike share one.
    pub observations: Vec<(usize, Share)>,
    /// The counts above zero. Zeros would repeat what the surveys say.
    pub count_groups: Vec<(Sample, Vec<u32>)>,
}

/// The records, checked, with every date and blood volume filled in.
pub fn completed(records: &Records, assumptions: &mut Vec<Assumption>) -> Result<Records, Problem> {
    let mut records = records.clone();
    records.surveys.retain(|survey| survey.examined > 0 || survey.positive > 0);
    let first_mf = records.first_mf_survey().first().copied();
    let first_year = first_mf.or(records.surveys.first().copied()).map_or(0, |survey| survey.year);
    fill_blood_volumes(&mut records, first_year, assumptions);
    for count in &mut records.counts {
        count.year.get_or_insert(first_year);
    }
    if first_mf.is_none() && records.counts.iter().any(|count| count.count == 0) {
        assumptions.push(Assumption::PrevalenceFromCounts);
        records.surveys.extend(surveys_of(&records.counts));
    }
    for survey in &mut records.surveys {
        survey.blood_volume = survey.blood_volume.filter(|_| survey.test == Test::Mf);
        survey.age_to = survey.age_to.min(OLDEST_AGE);
        let has_bad_volume = survey.blood_volume.is_some_and(|volume| !BLOOD_VOLUME.allows(volume));
        if survey.positive > survey.examined || survey.age_from > survey.age_to || has_bad_volume {
            return Err(Cause::ImpossibleSurvey { year: survey.year }.into());
        }
    }

    let history_start = records.history.iter().map(|past| past.year).min();
    if let Some(year) = history_start.filter(|&year| year >= FIRST_CALENDAR_YEAR)
        && records.surveys.iter().all(|survey| survey.year == 0)
    {
        assumptions.push(Assumption::UndatedSurveys { year });
        records.surveys.iter_mut().for_each(|survey| survey.year = year);
        records
            .counts
            .iter_mut()
            .filter(|count| count.year == Some(0))
            .for_each(|count| count.year = Some(year));
    }
    Ok(records)
}

/// A missing volume is the first given for its year, or else the first given at all.
fn fill_blood_volumes(records: &mut Records, first_year: i32, assumptions: &mut Vec<Assumption>) {
    let surveys = records.surveys.iter_mut().filter(|survey| survey.test == Test::Mf);
    let counts =
        records.counts.iter_mut().map(|count| (count.year.unwrap_or(first_year), &mut count.blood_volume));
    let volumes: Vec<_> =
        surveys.map(|survey| (survey.year, &mut survey.blood_volume)).chain(counts).collect();
    let given = || volumes.iter().filter_map(|(year, volume)| Some((*year, (**volume)?)));
    let usual = given().next().map_or(BLOOD_VOLUME.default, |(_, volume)| volume);
    let by_year: BTreeMap<i32, f64> = given().rev().collect();
    let is_assumed = volumes.iter().any(|(year, _)| !by_year.contains_key(year));
    assumptions.extend(is_assumed.then_some(Assumption::BloodVolume { volume: usual }));
    for (year, volume) in volumes {
        volume.get_or_insert(by_year.get(&year).copied().unwrap_or(usual));
    }
}

fn age_class(count: &MfCount) -> Ages {
    count.age.map_or(Ages::ALL, |age| AGE_CLASSES[usize::from(age > AGE_CLASSES[0].oldest)])
}

/// In ten-year age bands, where there are ages.
fn surveys_of(counts: &[MfCount]) -> Vec<SurveyResult> {
    let mut surveys: Vec<SurveyResult> = Vec::new();
    for count in counts {
        let (age_from, age_to) = match count.age.map(|age| age / 10 * 10) {
            None => (0, OLDEST_AGE),
            Some(60..) => (60, OLDEST_AGE),
            Some(decade) => (decade, decade + 9),
        };
        let (year, blood_volume) = (count.year.unwrap_or(0), count.blood_volume);
        let empty =
            SurveyResult { year, test: Test::Mf, age_from, age_to, examined: 0, positive: 0, blood_volume };
        let is_alike = |survey: &SurveyResult| SurveyResult { examined: 0, positive: 0, ..*survey } == empty;
        let Some(survey) = entry(&mut surveys, is_alike, empty) else { break };
        survey.examined += 1;
        survey.positive += u32::from(count.count > 0);
    }
    surveys
}

/// The first item that `is_it`, which is `new` if there was none. `None` once the list is too long.
fn entry<T>(items: &mut Vec<T>, is_it: impl Fn(&T) -> bool, new: T) -> Option<&mut T> {
    let place = items.iter().position(is_it).unwrap_or(items.len());
    if place == items.len() && place <= MOST_STATISTICS {
        items.push(new);
    }
    items.get_mut(place)
}

pub fn sample_of(survey: &SurveyResult, district: &District) -> Sample {
    Sample {
        month: district.month_of(survey.year),
        ages: Ages::between(survey.age_from, survey.age_to),
        blood_volume: survey.blood_volume,
    }
}

impl Observations {
    /// `records` have been [`completed`].
    pub fn new(records: &Records, district: &District, options: Options) -> Result<Self, Problem> {
        let test = if records.surveys.iter().any(|survey| survey.test == Test::Mf) {
            Test::Mf
        } else {
            Test::Antigen
        };
        let surveys = || records.surveys.iter().filter(|survey| survey.test == test);
        let first_year = surveys().map(|survey| survey.year).min().unwrap_or(0);
        let last_year = if options.first_survey_only { first_year } else { district.present_year };
        let mut data = Self {
            test,
            last_year,
            statistics: Vec::new(),
            observations: Vec::new(),
            count_groups: Vec::new(),
        };

        for survey in surveys().filter(|survey| survey.year <= last_year) {
            let share = Share { successes: survey.positive.into(), trials: survey.examined.into() };
            data.observe(SummaryStatistic::Positive(sample_of(survey, district)), share)?;
        }
        if data.observations.iter().all(|(_, share)| share.successes == 0.0) {
            return Err(Cause::NoPositives.into());
        }

        let mut groups = Vec::new();
        for count in records.counts.iter().filter(|count| count.count > 0) {
            let year = count.year.unwrap_or(first_year);
            if year > district.present_year
                || count.blood_volume.is_none_or(|volume| !BLOOD_VOLUME.allows(volume))
            {
                return Err(Cause::ImpossibleCount { year }.into());
            }
            if year <= last_year {
                let sample = Sample {
                    month: district.month_of(year),
                    ages: age_class(count),
                    blood_volume: count.blood_volume,
                };
                let group = entry(&mut groups, |(other, _)| *other == sample, (sample, Vec::new()));
                group.ok_or(Cause::TooManyEntries { most: MOST_STATISTICS })?.1.push(count.count);
            }
        }
        for (sample, counts) in &groups {
            data.observe_counts(*sample, counts)?;
        }
        Ok(Self { count_groups: groups, ..data })
    }

    /// A multinomial over classes of count is a chain of binomials: of those who reach a class, how many pass it.
    fn observe_counts(&mut self, sample: Sample, counts: &[u32]) -> Result<(), Problem> {
        let scale = sample.blood_volume.unwrap_or(STANDARD_BLOOD_VOLUME) / STANDARD_BLOOD_VOLUME;
        let mut from = 1;
        for to in COUNT_EDGES.map(|edge| (edge * scale).ceil() as u32) {
            let share = share_reaching(counts, from, to);
            if to > from && share.trials > 0.0 {
                self.observe(SummaryStatistic::CountReaches(sample, from, to), share)?;
                from = to;
            }
        }
        Ok(())
    }

    fn observe(&mut self, statistic: SummaryStatistic, share: Share) -> Result<(), Problem> {
        let number =
            self.statistics.iter().position(|&asked| asked == statistic).unwrap_or(self.statistics.len());
        if number == MOST_STATISTICS {
            return Err(Cause::TooManyEntries { most: MOST_STATISTICS }.into());
        }
        if number == self.statistics.len() {
            self.statistics.push(statistic);
        }
        self.observations.push((number, share));
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_missing_blood_volume_is_first_sought_in_its_own_year() {
        let survey = |(year, blood_volume)| SurveyResult {
            year,
            test: Test::Mf,
            age_from: 0,
            age_to: OLDEST_AGE,
            examined: 100,
            positive: 5,
            blood_volume,
        };
        let given = [(2005, Some(20.0)), (2015, Some(60.0)), (2015, None), (2018, None)];
        let (records, mut assumptions) =
            (Records { surveys: given.map(survey).into(), ..Records::default() }, Vec::new());
        let surveys = completed(&records, &mut assumptions).unwrap().surveys;
        let volumes: Vec<_> = surveys.iter().filter_map(|survey| survey.blood_volume).collect();
        assert_eq!(volumes, [20.0, 60.0, 60.0, 20.0]);
        assert!(matches!(assumptions[..], [Assumption::BloodVolume { volume: 20.0 }]));
    }
}

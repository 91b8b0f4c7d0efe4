//! Fills in what records leave unsaid, and lists what was assumed.

use std::collections::BTreeMap;

use serde::Serialize;

use super::{FIRST_CALENDAR_YEAR, MfCount, OLDEST_AGE, Records, SurveyResult, Test};
use crate::parameter::BLOOD_VOLUME;
use crate::{Cause, Problem};

/// No fit takes more.
pub(crate) const MOST_SURVEYS: usize = 2000;

/// What the fit had to take for granted. Each has a message `assumed-{kind}` in the catalogue.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Assumption {
    BloodVolume { volume: f64 },
    NoHistory,
    UndatedSurveys { year: i32 },
    UnknownCoverage { rounds: usize, coverage: f64 },
    CoverageCapped { rounds: usize },
    MissingYears { years: usize },
    CoverageOfTotal,
    CoverageOfEligible,
    EarlierRounds { rounds: usize },
    PrevalenceFromCounts,
    RoundsMoved { rounds: usize, year: i32 },
    SameSite { first: String, second: String },
    NoNets,
    TooFewCounts { carriers: usize, fewest: usize },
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
        survey.blood_volume = survey.blood_volume.filter(|_| survey.test.finds_mf());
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
    let surveys = records.surveys.iter_mut().filter(|survey| survey.test.finds_mf());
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
        let index = surveys.iter().position(is_alike).unwrap_or(surveys.len());
        if index > MOST_SURVEYS {
            break;
        }
        surveys.extend((index == surveys.len()).then_some(empty));
        let survey = &mut surveys[index];
        survey.examined += 1;
        survey.positive += u32::from(count.count > 0);
    }
    surveys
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

//! Tells which rows of a table are the age bands of one survey.

use super::{SiteSurvey, SurveyResult};

fn overlaps(first: &SurveyResult, second: &SurveyResult) -> bool {
    // Bands such as 0-10 and 10-20 are meant to adjoin.
    first.age_from.max(second.age_from) < first.age_to.min(second.age_to)
        || (first.age_from, first.age_to) == (second.age_from, second.age_to)
}

pub fn is_same_round(first: &SiteSurvey, second: &SiteSurvey) -> bool {
    let key =
        |SiteSurvey { result, kind, .. }: &SiteSurvey| (result.year, result.test, result.blood_volume, *kind);
    key(first) == key(second) && (&first.site, first.test_name()) == (&second.site, second.test_name())
}

/// Gathers the age bands of each survey. Rows whose ages overlap are different samples.
pub fn bands_by_survey(rows: &[SiteSurvey]) -> Vec<Vec<&SiteSurvey>> {
    let mut surveys: Vec<Vec<&SiteSurvey>> = Vec::new();
    for row in rows {
        let takes = |bands: &&mut Vec<&SiteSurvey>| {
            is_same_round(bands[0], row) && !bands.iter().any(|band| overlaps(&band.result, &row.result))
        };
        match surveys.iter_mut().rfind(takes) {
            Some(bands) => bands.push(row),
            None => surveys.push(vec![row]),
        }
    }
    surveys
}

pub fn pooled(bands: &[&SiteSurvey]) -> SiteSurvey {
    let mut survey = bands[0].clone();
    for SiteSurvey { result, is_size_assumed, .. } in &bands[1..] {
        let pooled = &mut survey.result;
        (pooled.age_from, pooled.age_to) =
            (pooled.age_from.min(result.age_from), pooled.age_to.max(result.age_to));
        (pooled.examined, pooled.positive) =
            (pooled.examined + result.examined, pooled.positive + result.positive);
        survey.is_size_assumed |= is_size_assumed;
    }
    survey
}

//! Programmes often look for mf only in those who are positive for antigen. The share of them with mf is not the prevalence.

use lf_core::records::{SiteSurvey, SurveyKind};

use crate::Remark;

/// Fewer could equal the number examined for mf by chance.
const LEAST_POSITIVE: u32 = 5;

/// Counts those who were negative for antigen as negative for mf, in proportion to how many of the others were followed up.
/// `shares_people` says whether two of the surveys are known to be of the same people.
pub fn widen(surveys: &mut [SiteSurvey], shares_people: impl Fn(usize, usize) -> bool) -> Option<Remark> {
    let mut years = Vec::new();
    for place in 0..surveys.len() {
        let mf = &surveys[place];
        let is_of_adults = mf.kind == SurveyKind::Ems || mf.kind.decides_stopping();
        let is_screening = |&(other, antigen): &(usize, &SiteSurvey)| {
            let (followed, screened) = (mf.result, antigen.result);
            followed.test.finds_mf()
                && !(screened.test.finds_mf() || antigen.is_antibody)
                && (followed.year, &mf.site) == (screened.year, &antigen.site)
                && !(mf.is_size_assumed || antigen.is_size_assumed)
                && (screened.positive > 0 && 2 * followed.examined <= screened.examined)
                && match shares_people(place, other) {
                    true => followed.examined <= screened.positive + screened.positive / 10 + 1,
                    // These surveys are made so.
                    false if is_of_adults && mf.kind == antigen.kind => {
                        followed.examined <= 3 * screened.positive + 2
                    }
                    // At a named site, a few more may be bled than were positive: the doubtful, or those from an earlier survey.
                    false if mf.site.is_some() && 10 * followed.examined <= screened.examined => {
                        followed.examined <= 3 * screened.positive + 2
                    }
                    false => followed.examined == screened.positive && screened.positive >= LEAST_POSITIVE,
                }
        };
        let Some(screened) = surveys.iter().enumerate().find(is_screening).map(|(_, antigen)| antigen.result)
        else {
            continue;
        };
        let result = &mut surveys[place].result;
        let followed = (f64::from(result.examined) / f64::from(screened.positive)).min(1.0);
        result.examined = (followed * f64::from(screened.examined)).round() as u32;
        (result.age_from, result.age_to) = (screened.age_from, screened.age_to);
        years.push(result.year);
    }
    Remark::in_years(years, |years| Remark::MfAfterAntigen { years })
}

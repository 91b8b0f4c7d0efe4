//! Where a survey was made, for what purpose, and how large it is taken to be when only its prevalence is known.

use lf_core::parameter::{TAS_MAX_AGE, TAS_MIN_AGE};
use lf_core::records::{SiteSurvey, SurveyKind, SurveyResult};

use crate::Column;
use crate::columns::vocabulary::{self, is_missing};
use crate::reading::ages;
use crate::reading::rows::{Row, excerpt};

/// The sizes assumed for a prevalence alone are small, so that it counts for less than a real sample would.
const ASSUMED_AT_SITE: u32 = 100;
const ASSUMED_IN_TAS: u32 = 300;
const LARGEST_ASSUMED: u32 = 1000;

pub fn kind(row: Row) -> SurveyKind {
    vocabulary::survey_kind(row.text(Column::SurveyKind)).unwrap_or_default()
}

pub fn has_unknown_kind(row: Row) -> bool {
    !is_missing(row.text(Column::SurveyKind)) && kind(row) == SurveyKind::Unspecified
}

/// A TAS by a rapid test that gives no ages is of the usual children.
pub fn placed(row: Row, result: SurveyResult) -> SiteSurvey {
    let mut survey = SiteSurvey::from(result);
    // An apostrophe may have been put before a name, so that a spreadsheet keeps it as text.
    let name = row.text(Column::Site);
    let name = name.strip_prefix('\'').filter(|rest| rest.starts_with(['=', '+', '-', '@'])).unwrap_or(name);
    survey.site = (!is_missing(name) && !row.says_total(Column::Site)).then(|| excerpt(name));
    survey.kind = kind(row);
    survey.is_size_assumed = is_missing(row.text(Column::Examined));
    survey.is_antibody = vocabulary::is_brugia_test(row.text(Column::Test));
    survey.is_by_day = result.test.finds_mf()
        && [Column::Test, Column::SamplingTime]
            .into_iter()
            .any(|column| vocabulary::is_by_day(row.text(column)));
    if survey.kind.is_tas() && !result.test.finds_mf() && (result.age_from, result.age_to) == ages::EVERYONE {
        (survey.result.age_from, survey.result.age_to) =
            (TAS_MIN_AGE.default as u32, TAS_MAX_AGE.default as u32);
    }
    if survey.kind.decides_stopping() {
        survey.decision = vocabulary::decision(row.text(Column::Decision));
        survey.target_sample =
            row.count(Column::TargetSample).ok().flatten().filter(|&children| children > 0);
    }
    survey
}

pub fn assumed_tally(row: Row, prevalence: f64) -> (u32, u32) {
    tally_for_prevalence(prevalence, kind(row))
}

/// The numbers examined and positive in the smallest sample that shows this prevalence to two decimals of a percent.
pub fn tally_for_prevalence(prevalence: f64, kind: SurveyKind) -> (u32, u32) {
    let positive = |examined: u32| (prevalence * f64::from(examined)).round();
    let is_faithful =
        |&examined: &u32| (positive(examined) / f64::from(examined) - prevalence).abs() <= 0.00005;
    let least = if kind.decides_stopping() { ASSUMED_IN_TAS } else { ASSUMED_AT_SITE };
    let examined = (least..LARGEST_ASSUMED).find(is_faithful).unwrap_or(LARGEST_ASSUMED);
    (examined, positive(examined) as u32)
}

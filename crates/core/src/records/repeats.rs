//! Tells the surveys that a file repeats from those that are new.

use super::{SiteSurvey, SurveyResult};

/// A prevalence with no counts is written to two decimals of a percent.
const SAME_SHARE: f64 = 1e-4;

impl SiteSurvey {
    /// Whether the two are of the same people on the same occasion, whatever they found.
    pub(super) fn is_same_sample(&self, other: &Self) -> bool {
        let about = |survey: &Self| {
            let SurveyResult { year, test, age_from, age_to, .. } = survey.result;
            (year, test, age_from, age_to, survey.kind, survey.test_name())
        };
        about(self) == about(other) && self.site == other.site
    }

    pub(super) fn is_repeat_of(&self, other: &Self) -> bool {
        let found = |survey: &Self| (survey.result.examined, survey.result.positive);
        let has_same_result = match self.is_size_assumed && other.is_size_assumed {
            true => (self.share_positive() - other.share_positive()).abs() <= SAME_SHARE,
            false => found(self) == found(other),
        };
        self.is_same_sample(other) && has_same_result
    }
}

/// A new result replaces an old one of the same sample. Sites with no names may be different places, so theirs are
/// replaced only by a later edition of the same file, which repeats most of the rows of its years.
pub(super) fn merge_surveys(own: &mut Vec<SiteSurvey>, more: Vec<SiteSurvey>) {
    let of_same_years = || own.iter().filter(|old| more.iter().any(|new| new.result.year == old.result.year));
    let repeated = of_same_years().filter(|old| more.iter().any(|new| new.is_repeat_of(old))).count();
    let is_later_edition = repeated > 0 && 2 * repeated >= of_same_years().count();
    own.retain(|old| {
        !((is_later_edition || old.site.is_some()) && more.iter().any(|new| new.is_same_sample(old)))
    });
    own.extend(more);
}

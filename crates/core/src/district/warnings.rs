//! What a reader must know before relying on a district's results.

use super::nets::{USUAL_NET_USE, USUAL_NETS_FROM};
use super::{DistrictModel, SurveyCheck};
use crate::scenario::{Warning, WarningKind};

impl DistrictModel {
    /// The most serious come first.
    pub(super) fn warnings(&self, checks: &[SurveyCheck], until: i32) -> Vec<Warning> {
        use WarningKind::*;
        let about = |kind: WarningKind, is_meant: fn(&SurveyCheck) -> bool| {
            let years =
                || checks.iter().filter(|check| is_meant(check)).map(|check| check.survey.result.year);
            years().max().map(|year| kind.about(year, years().count()))
        };
        let mut warnings = self.records.warnings(self.district.progress, &self.district.rules(), until);
        warnings.extend(self.borrowed.as_ref().map(|borrowed| Borrowed.about(0, borrowed.districts)));
        warnings.extend(about(HigherThanModel, |check| check.is_too_high));
        warnings.extend(about(LowerThanModel, |check| check.is_too_low));
        warnings.extend(about(SurveysHeldBack, |check| !check.was_fitted));
        let percent = (100.0 * USUAL_NET_USE) as usize;
        warnings.extend(self.records.omits_nets.then(|| NetsAssumed.about(USUAL_NETS_FROM, percent)));
        warnings
            .extend((!self.options.vector.description().is_calibrated).then(|| FewCulexRecords.warning()));
        warnings.sort_by_key(|warning| warning.kind as u8);
        warnings
    }
}

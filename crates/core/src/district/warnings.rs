//! What a reader must know before relying on a district's results.

use super::nets::{USUAL_NET_USE, USUAL_NETS_FROM};
use super::{DistrictModel, SurveyCheck};
use crate::records::DistrictRecords;
use crate::scenario::{Vector, Warning, WarningKind};

impl DistrictModel {
    /// Those that were fitted, and the surveys that the model cannot follow.
    fn records_with_every_test(&self) -> DistrictRecords {
        let mut records = self.records.clone();
        records
            .surveys
            .extend(self.district.records.surveys.iter().filter(|survey| !survey.can_be_modelled()).cloned());
        records
    }

    /// The most serious come first.
    pub(super) fn warnings(&self, checks: &[SurveyCheck], until: i32) -> Vec<Warning> {
        use WarningKind::*;
        let about = |kind: WarningKind, is_meant: fn(&SurveyCheck) -> bool| {
            let years =
                || checks.iter().filter(|check| is_meant(check)).map(|check| check.survey.result.year);
            years().max().map(|year| kind.about(year, years().count()))
        };
        let mut warnings = self.records_with_every_test().warnings(
            self.district.progress,
            &self.district.rules_in_force(),
            until,
        );
        warnings.extend(self.borrowed.as_ref().map(|borrowed| Borrowed.about(0, borrowed.districts)));
        warnings.extend(about(HigherThanModel, |check| check.is_too_high));
        warnings.extend(about(LowerThanModel, |check| check.is_too_low));
        warnings.extend(about(SurveysHeldBack, |check| !check.was_fitted));
        let percent = (100.0 * USUAL_NET_USE) as usize;
        warnings.extend(self.records.omits_nets.then(|| NetsAssumed.about(USUAL_NETS_FROM, percent)));
        warnings.extend((self.options.vector == Vector::Culex).then(|| FewCulexRecords.warning()));
        warnings.sort_by_key(|warning| warning.kind as u8);
        warnings
    }
}

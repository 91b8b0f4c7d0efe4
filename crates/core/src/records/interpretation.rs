//! What a survey means depends on where it was made, and programmes do not always file it under its own name.

use super::{DistrictRecords, OLDEST_AGE, Options, SiteSurvey, SurveyKind, SurveyResult};
use crate::parameter::{ADULT_MIN_AGE, TAS_MAX_AGE};
use crate::programme::TasTable;
use crate::scenario::Drug;

/// No site has so many adults, and it is half of what an impact survey tests.
const LEAST_IN_IMPACT_SURVEY: u32 = 1500;

impl SiteSurvey {
    pub(crate) fn interpret(&mut self, options: Options, first_ida_year: Option<i32>) {
        let SurveyResult { year, test, age_from, age_to, examined, .. } = self.result;
        self.is_unsuited = match self.is_antibody {
            true => !options.parasite.has_brugia(),
            false if self.is_by_day => options.vector.description().bites_at_night,
            false => !test.finds_mf() && !options.parasite.has_bancrofti(),
        };
        // India files its impact surveys as "TAS-1".
        let (is_of_adults, has_no_ages) =
            (f64::from(age_from) > TAS_MAX_AGE.max, (age_from, age_to) == (0, OLDEST_AGE));
        let is_misnamed = is_of_adults || (test.finds_mf() && has_no_ages);
        let is_unnamed = self.site.is_none()
            && is_of_adults
            && examined >= LEAST_IN_IMPACT_SURVEY
            && first_ida_year.is_some_and(|first| first < year);
        self.kind = match self.kind {
            SurveyKind::Tas if is_misnamed => SurveyKind::Iis,
            SurveyKind::Tas1 if is_misnamed => SurveyKind::Iis1,
            SurveyKind::Tas2 if is_misnamed => SurveyKind::Iis2,
            SurveyKind::Tas3 if is_misnamed => SurveyKind::Iis3,
            SurveyKind::Unspecified | SurveyKind::Site if is_unnamed => SurveyKind::Iis,
            kind => kind,
        };
        if has_no_ages && (self.kind.is_impact_survey() || self.kind == SurveyKind::Ems) {
            self.result.age_from = ADULT_MIN_AGE.default as u32;
        }
        let is_antigen_tas = self.kind.is_tas() && !self.is_antibody;
        self.tas_table =
            if is_antigen_tas { TasTable::of(options.vector, options.parasite) } else { TasTable::Usual };
    }
}

impl DistrictRecords {
    pub(crate) fn first_ida_year(&self) -> Option<i32> {
        let rounds = self.history.iter().filter(|past| past.is_round());
        rounds
            .filter(|round| round.drug.map(Drug::Named).is_some_and(Drug::is_ida))
            .map(|round| round.year)
            .min()
    }

    /// It can be done again, for another mosquito or parasite.
    pub(crate) fn interpret(&mut self, options: Options) {
        let first_ida_year = self.first_ida_year();
        self.surveys.iter_mut().for_each(|survey| survey.interpret(options, first_ida_year));
    }
}

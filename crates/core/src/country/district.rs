//! One district of a country, and what could be done there.

use serde::{Deserialize, Serialize};

use crate::Problem;
use crate::district::DistrictModel;
use crate::named::{by_name, named};
use crate::parameter::{DISTRICT_POPULATION, EFFECTIVE_COVERAGE};
use crate::records::{Assumption, Options};
use crate::records::{DistrictRecords, PastYear, SiteSurvey, bands_by_survey, pooled};
use crate::scenario::{CoEndemic, Drug, Named, Regimen, WarningKind};

named! {
    /// Where a district's programme stands at the end of its records.
    pub enum Status {
        Treating = "treating",
        /// It needs treatment, and has had none.
        NotStarted = "not-started",
        Stopped = "stopped",
        NotEndemic = "not-endemic",
        Unknown = "unknown",
    }
}

impl Status {
    pub fn needs_treatment(self) -> bool {
        matches!(self, Self::Treating | Self::NotStarted)
    }

    /// From records that do not state it. Only a passed TAS counts as stopping, as a gap in the rounds may have any cause.
    pub fn of(records: &DistrictRecords) -> Self {
        let Some(last_round) = records.round_years().max() else {
            return if records.surveys.iter().any(|survey| survey.result.positive > 0) {
                Self::NotStarted
            } else {
                Self::Unknown
            };
        };
        let mut since: Vec<SiteSurvey> =
            bands_by_survey(&records.surveys).iter().map(|bands| pooled(bands)).collect();
        since.retain(|survey| survey.kind.is_tas() && survey.result.year >= last_round);
        // A large district has several TAS at once, and all must pass.
        let has_passed_in =
            |year: i32| since.iter().all(|survey| survey.result.year != year || survey.passed());
        if since.iter().any(|survey| has_passed_in(survey.result.year)) {
            Self::Stopped
        } else {
            Self::Treating
        }
    }
}

named! {
    /// All but the first go on until the surveys say stop.
    pub enum DistrictStrategy {
        NoRounds = "no-rounds",
        Yearly = "yearly",
        TwiceYearly = "twice-yearly",
        /// Yearly, and reaching half of the never-treated from the second year.
        Outreach = "outreach",
        /// Yearly, with the three drugs.
        Ida = "ida",
    }
}

impl DistrictStrategy {
    pub fn rounds_per_year(self) -> u32 {
        match self {
            Self::NoRounds => 0,
            Self::Yearly | Self::Outreach | Self::Ida => 1,
            Self::TwiceYearly => 2,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct District {
    pub records: DistrictRecords,
    #[serde(deserialize_with = "by_name")]
    pub status: Status,
    #[serde(deserialize_with = "by_name")]
    pub co_endemic: CoEndemic,
}

impl District {
    /// Its other diseases are inferred from its latest drug. With no drug on record, only albendazole is known to be safe.
    pub fn new(records: DistrictRecords, status: Status) -> Self {
        let mut district = Self { records, status, co_endemic: CoEndemic::Loiasis };
        district.co_endemic = district.present_regimen().map_or(CoEndemic::Loiasis, CoEndemic::implied_by);
        district
    }

    pub fn rounds(&self) -> impl Iterator<Item = &PastYear> {
        self.records.history.iter().filter(|past| past.is_round())
    }

    /// The rounds that are known to have reached WHO's effective coverage.
    pub fn effective_rounds(&self) -> usize {
        self.rounds().filter(|round| round.coverage >= Some(EFFECTIVE_COVERAGE.default)).count()
    }

    pub fn last_round(&self) -> Option<&PastYear> {
        self.rounds().max_by_key(|round| round.year)
    }

    pub fn present_regimen(&self) -> Option<Regimen> {
        self.last_round()?.drug
    }

    /// `None` if the records give none that a scenario could hold.
    pub fn known_population(&self) -> Option<u32> {
        self.records.population.filter(|&people| DISTRICT_POPULATION.allows(people.into()))
    }

    pub fn population(&self) -> f64 {
        self.known_population().map_or(DISTRICT_POPULATION.default, f64::from)
    }

    pub fn has_surveys(&self) -> bool {
        self.records.surveys.iter().any(|survey| survey.result.examined > 0)
    }

    /// Of the latest year's surveys, the one that did worst.
    pub fn latest_survey(&self) -> Option<SiteSurvey> {
        let surveys = bands_by_survey(&self.records.surveys).into_iter().map(|bands| pooled(&bands));
        let order =
            |survey: &SiteSurvey| (survey.result.year, !survey.passed(), survey.share_positive().to_bits());
        surveys.filter(|survey| survey.result.examined > 0).max_by_key(order)
    }

    /// Whether its latest survey was an assessment of treatment, and failed.
    pub fn has_failed(&self) -> bool {
        use WarningKind::*;
        self.records
            .warnings(0)
            .iter()
            .any(|warning| matches!(warning.kind, SiteFailed | FirstTasFailed | LaterTasFailed))
    }

    /// What an assessment will take for granted, or why there can be none.
    pub fn assumptions(&self, options: Options) -> Result<Vec<Assumption>, Problem> {
        Ok(DistrictModel::for_outlook(&self.records, options, None)?.assumptions().into())
    }

    /// What it is doing now. Albendazole alone is given twice a year.
    pub fn carrying_on(&self) -> DistrictStrategy {
        let last_year = self.last_round().map(|round| round.year);
        let is_twice = self.rounds().filter(|round| Some(round.year) == last_year).count() > 1
            || self.regimen(DistrictStrategy::Yearly) == Some(Regimen::Albendazole);
        match self.status.needs_treatment() {
            true if is_twice => DistrictStrategy::TwiceYearly,
            true => DistrictStrategy::Yearly,
            false => DistrictStrategy::NoRounds,
        }
    }

    /// Those that are safe here.
    pub fn strategies(&self) -> impl Iterator<Item = DistrictStrategy> {
        let is_offered = |strategy: &DistrictStrategy| {
            *strategy != DistrictStrategy::Ida || self.co_endemic.allows(Drug::Named(Regimen::Ida))
        };
        DistrictStrategy::ALL.iter().copied().filter(is_offered)
    }

    /// It is never unsafe. The present regimen is kept for as long as it suits the district's other diseases.
    pub fn regimen(&self, strategy: DistrictStrategy) -> Option<Regimen> {
        let wanted = match strategy {
            DistrictStrategy::NoRounds => return None,
            DistrictStrategy::Ida => Some(Regimen::Ida),
            _ => self.present_regimen().filter(|&regimen| regimen != Regimen::Albendazole),
        };
        Some(
            wanted
                .filter(|&regimen| self.co_endemic.allows(Drug::Named(regimen)))
                .unwrap_or(self.co_endemic.usual_regimen()),
        )
    }
}

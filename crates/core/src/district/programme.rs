//! A district's programme: what it has done, where that leaves it, and which drugs are safe there.

use serde::{Deserialize, Serialize};

use super::{DistrictModel, DistrictStrategy};
use crate::Problem;
use crate::named::{by_name, named};
use crate::parameter::{DISTRICT_POPULATION, EFFECTIVE_COVERAGE};
use crate::records::{
    Assumption, DistrictRecords, Options, PastYear, Progress, Report, ReportedStatus, SiteSurvey, SurveyKind,
    completed, deciding_sites, deciding_units,
};
use crate::scenario::{
    Basis, CoEndemic, DistrictStage, Drug, Extrapolation, Parasite, Regimen, Standing, StoppingRules,
    SurveySet, TasDesign, Test, Vector, Warning,
};

named! {
    /// A district's stage, in the fewest groups that an order of tablets needs.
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

    pub fn of(records: &DistrictRecords) -> Self {
        records.progress(&StoppingRules::default()).standing.into()
    }
}

impl From<Standing> for Status {
    fn from(Standing { stage, basis, .. }: Standing) -> Self {
        match stage {
            DistrictStage::NotEndemic => Self::NotEndemic,
            DistrictStage::NotStarted => Self::NotStarted,
            _ if stage.has_stopped() => Self::Stopped,
            _ if matches!(basis, Basis::TooFewRecords | Basis::Unreadable) => Self::Unknown,
            _ => Self::Treating,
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
    /// Otherwise no drug is on record and the user has not said, and only albendazole is known to be safe.
    pub is_co_endemic_known: bool,
    pub progress: Progress,
    /// The user has chosen a plan that its stage does not call for.
    pub has_unusual_plan: bool,
    /// The year that its population is of, if the records are dated.
    pub population_year: Option<i32>,
    #[serde(deserialize_with = "by_name")]
    pub vector: Vector,
    #[serde(deserialize_with = "by_name")]
    pub parasite: Parasite,
    #[serde(deserialize_with = "by_name")]
    pub survey_set: SurveySet,
}

impl District {
    /// Unless the records state its other diseases, they are inferred from its latest drug.
    pub fn of(records: DistrictRecords, options: Options) -> Self {
        let district = Self::as_recorded(records, options);
        match options.treated_until.and_then(|year| district.records_treated_until(year)) {
            Some(records) => {
                Self { population_year: district.population_year, ..Self::as_recorded(records, options) }
            }
            None => district,
        }
    }

    fn as_recorded(mut records: DistrictRecords, options: Options) -> Self {
        records.interpret(options);
        let first_ida_year = records.first_ida_year();
        let is_ems_after_two_drugs = |survey: &SiteSurvey| {
            survey.kind == SurveyKind::Ems && first_ida_year.is_none_or(|first| survey.result.year <= first)
        };
        let usual_set = if records.surveys.iter().any(is_ems_after_two_drugs) {
            SurveySet::Adults
        } else {
            SurveySet::AdultsAfterIda
        };
        let mut reviewed = records.clone();
        reviewed.coverage_of = Some(options.for_records(&records).coverage_of);
        // Individual counts can stand in for a survey.
        let filled =
            completed(&records.without_sites(), &mut Vec::new()).ok().filter(|_| records.surveys.is_empty());
        reviewed.surveys.extend(filled.into_iter().flat_map(|filled| filled.surveys).map(SiteSurvey::from));
        let progress = reviewed.progress(&StoppingRules::default());
        let latest = records.history.iter().filter(|past| past.is_round()).max_by_key(|round| round.year);
        let co_endemic =
            records.co_endemic.or(latest.and_then(|round| round.drug).map(CoEndemic::implied_by));
        Self {
            status: progress.standing.into(),
            co_endemic: co_endemic.unwrap_or(CoEndemic::Loiasis),
            is_co_endemic_known: co_endemic.is_some(),
            has_unusual_plan: false,
            vector: options.vector,
            parasite: options.parasite,
            survey_set: options.survey_set.unwrap_or(usual_set),
            population_year: records.population_details.year.or(records.last_history_year()),
            progress,
            records,
        }
    }

    /// `status` is taken for what the programme has reported, unless the records hold a report.
    pub fn new(mut records: DistrictRecords, status: Status) -> Self {
        if records.report.is_none() && Status::of(&records) != status {
            let years = records.history.iter().map(|past| past.year);
            let year =
                years.chain(records.surveys.iter().map(|survey| survey.result.year)).max().unwrap_or(0);
            let status = match status {
                Status::Treating | Status::NotStarted => ReportedStatus::Endemic,
                Status::Stopped => ReportedStatus::Stopped,
                Status::NotEndemic => ReportedStatus::NotEndemic,
                Status::Unknown => ReportedStatus::Unknown,
            };
            records.report = Some(Report { status, year });
        }
        Self::of(records, Options::default())
    }

    /// For a district some of whose records could not be read.
    pub fn with_unreadable_records(mut self) -> Self {
        self.progress = Progress {
            standing: Standing::new(DistrictStage::Unclear, Basis::Unreadable, 0),
            rounds_owed: 0,
            ..self.progress
        };
        self.status = if self.status == Status::NotStarted { Status::Treating } else { self.status };
        self
    }

    pub fn stage(&self) -> DistrictStage {
        self.progress.standing.stage
    }

    /// WHO's, with the choices that they leave open. A pre-TAS keeps to the test that decided its latest sites.
    pub fn rules(&self) -> StoppingRules {
        let (mut sites, first_round) =
            (self.records.pooled_surveys(), self.rounds().map(|round| round.year).min());
        sites.retain(|survey| {
            !survey.kind.decides_stopping()
                && survey.kind != SurveyKind::Mapping
                && first_round.is_some_and(|year| survey.result.year > year)
        });
        let latest = sites.chunk_by(|first, second| first.result.year == second.result.year).next_back();
        let mut tests = deciding_sites(latest.unwrap_or_default()).into_iter().map(|site| site.result.test);
        StoppingRules {
            pre_tas_test: tests.find(|test| !test.finds_mf()).unwrap_or(Test::Mf),
            tas_design: TasDesign::ByPopulation,
            rounds_before_tas: 1,
            survey_set: self.survey_set,
            ..StoppingRules::default()
        }
    }

    /// Its rules as they apply after a plan's rounds or, if the plan has none, after those on record.
    pub fn rules_under(&self, strategy: DistrictStrategy) -> StoppingRules {
        self.rules_for(self.population() as u32, strategy)
    }

    pub(crate) fn rules_for(&self, people: u32, strategy: DistrictStrategy) -> StoppingRules {
        let drug = self.regimen(strategy).or(self.present_regimen()).map(Drug::Named);
        self.rules().in_force((self.vector, self.parasite), people, drug)
    }

    /// The same, if it carries on.
    pub fn rules_in_force(&self) -> StoppingRules {
        self.rules_under(self.carrying_on())
    }

    /// For its records, and for carrying on.
    pub fn extrapolations(&self) -> Vec<Extrapolation> {
        let drugs: Vec<Drug> = self.rounds().filter_map(|round| round.drug).map(Drug::Named).collect();
        Extrapolation::all_for(self.vector, self.parasite, &drugs)
    }

    /// What the records call for, whatever is fitted to them. The results speak of the years before `until` as past.
    pub(crate) fn warnings(&self, until: i32) -> Vec<Warning> {
        self.records.warnings(self.progress, &self.rules_in_force(), until)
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

    /// The people who require treatment, or the usual number if the records give none.
    pub fn population(&self) -> f64 {
        self.records.people_requiring_treatment().map_or(DISTRICT_POPULATION.default, f64::from)
    }

    /// Whether it has any that can be fitted.
    pub fn has_surveys(&self) -> bool {
        self.records.surveys.iter().any(|survey| survey.result.examined > 0 && survey.can_be_modelled())
    }

    /// Of the latest year's surveys, the one that decided most: a TAS before a site, and then the one that did worst.
    pub fn latest_survey(&self) -> Option<SiteSurvey> {
        let surveys = self.records.pooled_surveys();
        let latest = surveys.chunk_by(|first, second| first.result.year == second.result.year).next_back()?;
        let deciding = deciding_sites(latest).into_iter().chain(deciding_units(latest));
        deciding
            .max_by_key(|survey| {
                (survey.kind.decides_stopping(), !survey.passed(), survey.share_positive().to_bits())
            })
            .cloned()
    }

    pub fn has_failed(&self) -> bool {
        self.stage() == DistrictStage::Failed
    }

    /// What an assessment will take for granted, or why there can be none.
    pub fn assumptions(&self, options: Options) -> Result<Vec<Assumption>, Problem> {
        Ok(DistrictModel::for_outlook(self, options, None)?.assumptions().into())
    }
}

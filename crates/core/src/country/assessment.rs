//! Fits one district after another against the same burnt-in villages.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use serde::{Deserialize, Serialize};

use super::projection::project;
use super::{District, DistrictStrategy, Projection, REPLICATES};
use crate::disease::{Estimate, Risks};
use crate::district::{
    BANK_SIZE, Bank, Borrowed, CALIBRATED, DistrictModel, Grid, Prevalences, Surveillance, SurveyEffect,
    VillageCache,
};
use crate::executor::Serial;
use crate::parameter::DISCOUNT_RATE;
use crate::records::Options;
use crate::scenario::{DistrictStage, Parasite, Warning};
use crate::{Cause, Problem};

const FIRST_LOOK_VILLAGES: usize = BANK_SIZE / 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Serialize, Deserialize)]
pub enum Precision {
    /// From a fifth of the bank, and with nothing projected. It is for showing while the rest is worked out.
    FirstLook,
    Full,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Assessment {
    pub precision: Precision,
    /// The present, at whose start the estimates hold and the plans begin.
    pub year: i32,
    /// The chance that mf prevalence is at or over the threshold in any of the four villages that stand for the district.
    pub risk: f64,
    /// The mean over the district's villages, with the 5th and 95th percentiles of what the records leave possible.
    pub mf_prevalence: Estimate,
    pub pre_tas: SurveyEffect,
    pub chance_of_passing_tas: f64,
    pub warnings: Vec<Warning>,
    /// One for each of [`District::offered_strategies`].
    pub projections: Vec<Projection>,
    /// The text of a scenario file that compares those strategies, each under its fixed name.
    pub scenario: String,
    /// For a district that has stopped, once it has been assessed in full.
    pub surveillance: Option<Surveillance>,
    /// The chance of each kind of district, for others to borrow.
    pub(super) weights: Vec<f64>,
    /// In a first look: what its villages answered, which the full assessment need not ask them again.
    #[serde(default, with = "crate::packed", skip_serializing_if = "Vec::is_empty")]
    answers: Vec<f32>,
}

impl Assessment {
    /// What still holds once the district's safe drugs have been corrected, until it has been assessed again.
    pub fn without_projections(&self) -> Self {
        Self { precision: Precision::FirstLook, projections: Vec::new(), answers: Vec::new(), ..self.clone() }
    }

    /// That of passing the district's next survey, if it were held now. There is none after TAS3, or for a TAS of antibodies.
    pub fn chance_of_passing(&self, district: &District) -> Option<f64> {
        let is_tas_next = district.progress.standing.is_tas_next();
        let needs_antibodies = is_tas_next && district.rules_in_force().surveys.needs_antibodies();
        (district.stage() != DistrictStage::PassedTas3 && !needs_antibodies).then_some(if is_tas_next {
            self.chance_of_passing_tas
        } else {
            self.pre_tas.chance_of_passing
        })
    }

    pub fn projection(&self, strategy: DistrictStrategy) -> Option<&Projection> {
        self.projections.iter().find(|projection| projection.strategy == strategy)
    }
}

/// One district to assess.
#[derive(Clone, Copy)]
pub struct Case<'a> {
    district: &'a District,
    borrowed: Option<&'a Borrowed>,
    first_look: Option<&'a Assessment>,
}

impl<'a> Case<'a> {
    /// A `first_look` saves time. It must be of this very district, with the assessor's options.
    pub fn new(
        district: &'a District,
        borrowed: Option<&'a Borrowed>,
        first_look: Option<&'a Assessment>,
    ) -> Self {
        Self { district, borrowed, first_look }
    }
}

/// Threads may share one.
pub struct Assessor {
    options: Options,
    cache: Arc<VillageCache>,
    /// By [`Precision`].
    grids: [Grid; 2],
    /// With Wuchereria bancrofti, and with Brugia alone.
    risks: [OnceLock<Risks>; 2],
}

impl Assessor {
    pub fn new(options: Options) -> Self {
        Self::with_cache(options, Arc::default())
    }

    /// It shares its burnt-in villages with whatever else uses `cache`.
    pub fn with_cache(options: Options, cache: Arc<VillageCache>) -> Self {
        let grids = [FIRST_LOOK_VILLAGES, BANK_SIZE].map(|size| Bank::new(&CALIBRATED, options, size).grid());
        Self { options, cache, grids, risks: Default::default() }
    }

    pub fn options(&self) -> Options {
        self.options
    }

    /// Whether it has the villages that these options call for. A district brings its own parasite and survey rules.
    pub fn serves(&self, options: Options) -> bool {
        Options { parasite: self.options.parasite, survey_set: self.options.survey_set, ..options }
            == self.options
    }

    fn risks(&self, parasite: Parasite) -> &Risks {
        let new = || Risks::new(CALIBRATED.worms_for_disease, DISCOUNT_RATE.default).of_parasite(parasite);
        self.risks[usize::from(!parasite.has_bancrofti())].get_or_init(new)
    }

    /// A district with no survey must be given what [`super::borrow`] finds for it.
    pub fn assess(
        &self,
        district: &District,
        borrowed: Option<Borrowed>,
        precision: Precision,
    ) -> Result<Assessment, Problem> {
        self.assess_together(&[Case::new(district, borrowed.as_ref(), None)], precision).remove(0)
    }

    /// The same for each of several districts. It is quicker if their histories begin alike.
    pub fn assess_together(&self, cases: &[Case], precision: Precision) -> Vec<Result<Assessment, Problem>> {
        let prepare = |case: &Case| {
            if case.borrowed.is_none() && !case.district.has_surveys() {
                return Err(Cause::NoSurveys.into());
            }
            let answers = case.first_look.map(|first_look| first_look.answers.clone()).unwrap_or_default();
            Ok((DistrictModel::for_outlook(case.district, self.options, case.borrowed.cloned())?, answers))
        };
        let mut prepared: Vec<Result<(DistrictModel, Vec<f32>), Problem>> =
            cases.iter().map(prepare).collect();
        let bank = Bank::cached(&self.cache, self.options, BANK_SIZE);
        let mut ask = |villages: Range<usize>, is_asked: fn(&[f32]) -> bool| {
            let asked = prepared.iter_mut().flatten().filter(|(_, answers)| is_asked(answers));
            let (models, so_far): (Vec<_>, Vec<_>) = asked.map(|(model, answers)| (&*model, answers)).unzip();
            let found = bank.answers_in(villages, &models, &Serial);
            so_far.into_iter().zip(found).for_each(|(so_far, more)| so_far.extend(more));
        };
        ask(0..FIRST_LOOK_VILLAGES, <[f32]>::is_empty);
        if precision == Precision::Full {
            ask(FIRST_LOOK_VILLAGES..BANK_SIZE, |_| true);
        }
        let conclude = |(case, prepared): (&Case, Result<(DistrictModel, Vec<f32>), Problem>)| {
            prepared.and_then(|(model, answers)| self.conclude(case.district, &model, answers, precision))
        };
        cases.iter().zip(prepared).map(conclude).collect()
    }

    fn conclude(
        &self,
        district: &District,
        model: &DistrictModel,
        answers: Vec<f32>,
        precision: Precision,
    ) -> Result<Assessment, Problem> {
        let (size, replicates) =
            if precision == Precision::Full { (BANK_SIZE, REPLICATES) } else { (FIRST_LOOK_VILLAGES, 0) };
        let outlook = model.outlook(
            &self.grids[precision as usize],
            &Prevalences::from_answers(&answers, size),
            replicates,
        );
        let scenario = outlook.fit.plans();
        scenario.validate()?;
        let projections = match precision {
            Precision::FirstLook => Vec::new(),
            Precision::Full => project(
                district,
                (&scenario, &outlook.fit.timeline),
                &self.cache,
                self.risks(district.parasite),
            ),
        };
        let now = outlook.fit.years[0].district[0];
        Ok(Assessment {
            precision,
            year: outlook.fit.timeline.present_year,
            risk: outlook.risk,
            mf_prevalence: Estimate { mean: now.mean, lower: now.lower, upper: now.upper },
            pre_tas: outlook.survey,
            chance_of_passing_tas: outlook.fit.chance_of_passing_tas(),
            projections,
            scenario: scenario.to_compact_json(),
            warnings: outlook.fit.warnings,
            surveillance: outlook.fit.surveillance,
            weights: outlook.weights,
            answers: if precision == Precision::FirstLook { answers } else { Vec::new() },
        })
    }
}

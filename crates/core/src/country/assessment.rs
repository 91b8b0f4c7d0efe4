//! Fits one district after another against the same burnt-in villages.

use std::sync::OnceLock;

use serde::{Deserialize, Serialize};

use super::projection::project;
use super::{District, DistrictStrategy, Projection, REPLICATES};
use crate::disease::{Estimate, Risks};
use crate::district::{
    BANK_SIZE, Bank, Borrowed, CALIBRATED, DistrictModel, Grid, Prevalences, Surveillance, SurveyEffect,
};
use crate::parameter::DISCOUNT_RATE;
use crate::records::Options;
use crate::scenario::{DistrictStage, Parasite, Warning};
use crate::transfil::{FastKernel, Transfil};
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
}

impl Assessment {
    /// What still holds once the district's safe drugs have been corrected, until it has been assessed again.
    pub fn without_projections(&self) -> Self {
        Self { precision: Precision::FirstLook, projections: Vec::new(), ..self.clone() }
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

/// Threads may share one.
pub struct Assessor {
    options: Options,
    bank: Bank,
    /// Each is burnt in when it is first needed.
    villages: Vec<OnceLock<Transfil<FastKernel>>>,
    /// By [`Precision`].
    grids: [Grid; 2],
    /// With Wuchereria bancrofti, and with Brugia alone.
    risks: [OnceLock<Risks>; 2],
}

impl Assessor {
    pub fn new(options: Options) -> Self {
        let bank = Bank::new(&CALIBRATED, options, BANK_SIZE);
        Self {
            options,
            villages: (0..bank.size()).map(|_| OnceLock::new()).collect(),
            grids: [Bank::new(&CALIBRATED, options, FIRST_LOOK_VILLAGES).grid(), bank.grid()],
            bank,
            risks: Default::default(),
        }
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

    fn village(&self, index: usize) -> &Transfil<FastKernel> {
        // A copy has no spare capacity.
        self.villages[index].get_or_init(|| self.bank.endemic_village(index).clone())
    }

    /// A district with no survey must be given what [`super::borrow`] finds for it.
    pub fn assess(
        &self,
        district: &District,
        borrowed: Option<Borrowed>,
        precision: Precision,
    ) -> Result<Assessment, Problem> {
        if borrowed.is_none() && !district.has_surveys() {
            return Err(Cause::NoSurveys.into());
        }
        let model = DistrictModel::for_outlook(district, self.options, borrowed)?;
        let (size, replicates) = if precision == Precision::Full {
            (self.bank.size(), REPLICATES)
        } else {
            (FIRST_LOOK_VILLAGES, 0)
        };
        let answers: Vec<f32> = (0..size).flat_map(|index| model.answers_of(self.village(index))).collect();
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
                &|number| self.village(number).clone(),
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
        })
    }
}

//! Drug trials, and what the model says that they would have found.
//!
//! The figures are from the papers' abstracts, except for Weil 2008. Most abstracts do not give the
//! blood volume or who was enrolled, so those are our own best reading.

use std::sync::Arc;

use super::{FastKernel, FieldBiology, OutsideTransmission, Parameters, Transfil, Transmission, village};
use crate::programme::{LocalAttendance, Treatment};
use crate::random::Origin;
use crate::scenario::{Adherence, Drug, Mda, Regimen, Setting};
use crate::{Community, Month};

/// The carriers come from one community of moderate endemicity, the same for every trial.
const COMMUNITY: (u32, f64, f64) = (20_000, 0.3, 18.0);
/// Trials that chose heavy infections took people with more than this many mf in a millilitre.
const HEAVY_PER_MILLILITRE: f64 = 50.0;

#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Trial {
    pub study: &'static str,
    pub regimen: Regimen,
    /// How many, and the months between them.
    pub doses: (Month, Month),
    /// Microlitres.
    pub blood_volume: f64,
    pub is_heavy: bool,
    /// Since the first dose.
    pub months: Month,
    /// The share of carriers who then had no mf.
    pub cleared: f64,
    /// 100 where the abstract gives only a percentage.
    pub carriers: u32,
}

const fn trial(
    study: &'static str,
    regimen: Regimen,
    blood_volume: f64,
    months: Month,
    cleared: u32,
    carriers: u32,
) -> Trial {
    let cleared = cleared as f64 / carriers as f64;
    Trial { study, regimen, doses: (1, 12), blood_volume, is_heavy: false, months, cleared, carriers }
}

const fn heavy(study: &'static str, regimen: Regimen, months: Month, cleared: u32, carriers: u32) -> Trial {
    Trial { is_heavy: true, ..trial(study, regimen, 1000.0, months, cleared, carriers) }
}

const KING: &str = "King 2018, Papua New Guinea";
const TAVUL: &str = "Tavul 2022, Papua New Guinea";
const JAMBULINGAM: &str = "Jambulingam 2021, India";
const HARDY: &str = "Hardy 2021, Fiji";
const BJERUM: &str = "Bjerum 2020, Côte d'Ivoire";

pub const TRIALS: [Trial; 17] = [
    heavy(KING, Regimen::Da, 12, 18, 56),
    heavy(KING, Regimen::Da, 24, 31, 55),
    heavy(KING, Regimen::Da, 36, 43, 52),
    trial("Weil 2008, Papua New Guinea", Regimen::Da, 1000.0, 12, 79, 107),
    trial(TAVUL, Regimen::Da, 60.0, 12, 56, 67),
    trial(JAMBULINGAM, Regimen::Da, 60.0, 12, 62, 100),
    trial(HARDY, Regimen::Da, 60.0, 12, 69, 100),
    Trial { doses: (3, 12), ..heavy(BJERUM, Regimen::Ia, 36, 33, 42) },
    Trial { doses: (6, 6), ..heavy("Ouattara 2022, Côte d'Ivoire", Regimen::Albendazole, 36, 22, 45) },
    heavy(KING, Regimen::Ida, 12, 55, 57),
    heavy(KING, Regimen::Ida, 24, 52, 54),
    heavy(KING, Regimen::Ida, 36, 55, 57),
    trial(TAVUL, Regimen::Ida, 60.0, 12, 52, 54),
    trial(JAMBULINGAM, Regimen::Ida, 60.0, 12, 84, 100),
    trial(HARDY, Regimen::Ida, 60.0, 12, 62, 100),
    heavy("Edi 2019, Côte d'Ivoire", Regimen::Ida, 12, 27, 31),
    heavy(BJERUM, Regimen::Ida, 36, 18, 33),
];

/// The people from whom every simulated trial takes its carriers.
pub struct Volunteers(Transfil<FastKernel>);

impl Volunteers {
    /// Without a field biology, they have the published one.
    pub fn new(field: Option<FieldBiology>) -> Self {
        let (population, k, vector_host_ratio) = COMMUNITY;
        let setting = Setting { population, k, ..Setting::default() };
        Self(village(
            &setting,
            Parameters::new(&setting, field),
            Transmission { vector_host_ratio, importation_rate: 0.0 },
            (OutsideTransmission::default(), LocalAttendance { never_treated: 0.0, attending: 1.0 }),
            Origin { seed: 1, replicate: 0, attempt: 0 },
        ))
    }

    /// The share of carriers with no mf at the trial's end, when nobody is infected again.
    /// `ida_rank` is as for [`FieldBiology::effect`].
    pub fn cleared(&self, trial: &Trial, ida_rank: f64) -> f64 {
        let mut community = self.0.clone();
        let mda = Mda { coverage: 1.0, drug: Drug::Named(trial.regimen), ..Mda::default() };
        let treatment = Arc::new(Treatment::new(mda, &Adherence::default()));
        let before = community.residents();
        community.ida_rank = ida_rank;
        community.set_vector_reduction(1.0);
        let (doses, apart) = trial.doses;
        for month in 0..trial.months {
            if month % apart == 0 && month / apart < doses {
                community.give_round(&treatment);
            }
            community.advance_month();
        }
        let count =
            |density: f32, volume: f64| f64::from(density) * community.parameters.standard_volumes(volume);
        let (mut carriers, mut cleared) = (0.0, 0.0);
        for (before, after) in before.iter().zip(community.residents()) {
            let is_followed = before.age >= 12 * 5 && after.age == before.age + trial.months;
            if is_followed && (!trial.is_heavy || count(before.mf_density, 1000.0) > HEAVY_PER_MILLILITRE) {
                let enrolled = -libm::expm1(-count(before.mf_density, trial.blood_volume));
                carriers += enrolled;
                cleared += enrolled * libm::exp(-count(after.mf_density, trial.blood_volume));
            }
        }
        cleared / carriers
    }
}

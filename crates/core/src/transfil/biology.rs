//! TRANSFIL's parameters, and the formulas that both kernels share. Rates are per month.

use rand::RngExt;
use serde::{Deserialize, Serialize};

use super::FieldBiology;
use crate::Month;
use crate::district::CALIBRATED;
use crate::random::{Stream, binomial};
use crate::scenario::{Biology, Drug, DrugEffect, Setting, Vector, WormKilling};

/// λ
pub(crate) const BITES_PER_MOSQUITO: f64 = 10.0;
/// ψ1
const LARVAE_LEAVING_PER_BITE: f64 = 0.414;
/// ψ2
const LARVAE_ENTERING_HOST: f64 = 0.32;
/// s2
const LARVAE_MATURING: f64 = 0.00275;
/// g
const BITES_INFECTING_MOSQUITO: f64 = 0.37;
/// σ
const MOSQUITO_DEATH_RATE: f64 = 5.0;
/// μ
pub const WORM_DEATH_RATE: f64 = 0.0104;
/// γ
pub const MF_DEATH_RATE: f64 = 0.1;
/// κ
pub const UPTAKE_CEILING: f64 = 4.395;
/// r
pub const UPTAKE_SLOPE: f64 = 0.055;
/// sN
pub const FEEDS_DESPITE_NET: f64 = 0.03;
/// dN
const DIES_AT_NET: f64 = 0.41;
const FULL_EXPOSURE_AGE: Month = 108;
/// The volume, in µl, to which mf densities refer.
pub const STANDARD_BLOOD_VOLUME: f64 = 20.0;
/// The steady density that one female keeps up when α is 1.
const PUBLISHED_MF_PER_FEMALE_PER_ML: f64 = 1000.0 / STANDARD_BLOOD_VOLUME / MF_DEATH_RATE;
/// The larvae per mosquito to which an imported infection was exposed.
const LARVAE_ELSEWHERE: f64 = 10.0;
/// A visitor's bite risk (Rajaonarifara et al. 2024).
pub const VISITOR_BITE_RISK: f64 = 0.7;

/// The two strengths of transmission that may be solved from a baseline prevalence.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Transmission {
    pub vector_host_ratio: f64,
    pub importation_rate: f64,
}

/// New worms of one sex in a month, for an adult of average bite risk without a net.
pub fn force_of_infection(vector_host_ratio: f64, larvae: f64) -> f64 {
    0.5 * BITES_PER_MOSQUITO
        * vector_host_ratio
        * LARVAE_LEAVING_PER_BITE
        * LARVAE_ENTERING_HOST
        * LARVAE_MATURING
        * larvae
}

/// Larvae that develop in a mosquito that fed on this mf density.
pub fn uptake(vector: Vector, mf: f64) -> f64 {
    let saturation = -libm::expm1(-UPTAKE_SLOPE * mf / UPTAKE_CEILING);
    match vector {
        Vector::Anopheles => UPTAKE_CEILING * saturation * saturation,
        Vector::Culex => UPTAKE_CEILING * saturation,
    }
}

/// The share of bites that still happen when this share of people use nets.
pub fn feeding_despite_nets(net_use: f64) -> f64 {
    1.0 - net_use * (1.0 - FEEDS_DESPITE_NET)
}

/// L: infective larvae per mosquito.
pub fn larvae(mean_uptake: f64, net_use: f64) -> f64 {
    let feeding = feeding_despite_nets(net_use);
    let loss = MOSQUITO_DEATH_RATE + BITES_PER_MOSQUITO * (DIES_AT_NET * net_use + LARVAE_LEAVING_PER_BITE);
    mean_uptake * BITES_PER_MOSQUITO * BITES_INFECTING_MOSQUITO * feeding / loss
}

/// The parts of a setting and of its biology that act inside a person.
#[derive(Clone, Copy)]
pub struct Host {
    pub vector: Vector,
    /// α
    pub mf_per_female_worm: f64,
    /// The blood examined, in standard volumes. The field biology scales it to its own mf densities.
    pub sample_size: f64,
    pub worm_killing: WormKilling,
    pub worm_death_rate: f64,
    pub full_exposure_age: Month,
    /// The share of people whose breeding worms put mf in their blood.
    pub microfilaraemic: f64,
    /// `None` in the published biology.
    pub field: Option<FieldBiology>,
}

impl Host {
    pub fn of(setting: &Setting) -> Self {
        Self::new(setting, (setting.biology == Biology::Field).then_some(CALIBRATED.biology))
    }

    pub fn new(setting: &Setting, field: Option<FieldBiology>) -> Self {
        let host = Self {
            vector: setting.vector,
            mf_per_female_worm: setting.mf_per_female_worm,
            sample_size: 0.0,
            worm_killing: setting.worm_killing,
            worm_death_rate: field.map_or(WORM_DEATH_RATE, |field| 1.0 / (12.0 * field.worm_lifespan_years)),
            full_exposure_age: field
                .map_or(FULL_EXPOSURE_AGE, |field| (12.0 * field.full_exposure_years) as Month),
            microfilaraemic: field.map_or(1.0, |field| 1.0 - field.amicrofilaraemic),
            field,
        };
        Self { sample_size: host.sample_size_of(setting.blood_volume), ..host }
    }

    pub fn sample_size_of(&self, microlitres: f64) -> f64 {
        microlitres / STANDARD_BLOOD_VOLUME
            * self.field.map_or(1.0, |field| field.mf_per_female_per_ml / PUBLISHED_MF_PER_FEMALE_PER_ML)
    }

    /// h: children are bitten less.
    pub fn exposure_at_age(&self, age: Month) -> f64 {
        f64::from(age.min(self.full_exposure_age)) / f64::from(self.full_exposure_age)
    }

    /// Worms of each sex in an imported infection.
    pub fn imported_worms(&self, vector_host_ratio: f64, age: Month) -> u32 {
        let force = force_of_infection(vector_host_ratio, LARVAE_ELSEWHERE);
        (force * self.exposure_at_age(age) / self.worm_death_rate) as u32
    }

    /// See [`FieldBiology::effect`].
    pub fn effect(&self, drug: Drug, ida_rank: f64) -> DrugEffect {
        self.field.map_or_else(|| drug.effect(), |field| field.effect(drug, ida_rank))
    }

    /// One person's males and females after a dose.
    pub fn after_dose(&self, worms: [Worms; 2], effect: &DrugEffect, stream: &mut Stream) -> [Worms; 2] {
        match &self.field {
            _ if worms == [Worms::default(); 2] => worms,
            Some(field) => field.after_dose(worms, effect, stream),
            None => worms.map(|worms| worms.after_dose(effect, self.worm_killing, stream)),
        }
    }
}

/// One person's worms of one sex.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Worms {
    pub fertile: u32,
    pub sterile: u32,
}

impl Worms {
    pub fn total(self) -> u32 {
        self.fertile + self.sterile
    }

    pub fn after_dose(self, effect: &DrugEffect, killing: WormKilling, stream: &mut Stream) -> Self {
        let survival = 1.0 - effect.worms_killed;
        let survivors = match killing {
            // The nudge keeps 45% of 20 at 9, although 1 - 0.55 is stored as a little under 0.45.
            WormKilling::RoundDown => (survival * f64::from(self.total()) + 1e-9) as u32,
            WormKilling::Independent => binomial(self.total(), survival, stream),
        };
        let mut left = self;
        left.kill(self.total() - survivors, stream);
        let sterilised = match effect.survivors_sterilised {
            0.0 => 0,
            1.0 => left.fertile,
            share => binomial(left.fertile, share, stream),
        };
        Self { fertile: left.fertile - sterilised, sterile: left.sterile + sterilised }
    }

    /// Kills worms chosen at random.
    fn kill(&mut self, mut deaths: u32, stream: &mut Stream) {
        while deaths > 0 && self.fertile > 0 && self.sterile > 0 {
            let is_fertile = stream.random_range(0..self.total()) < self.fertile;
            *(if is_fertile { &mut self.fertile } else { &mut self.sterile }) -= 1;
            deaths -= 1;
        }
        *(if self.sterile == 0 { &mut self.fertile } else { &mut self.sterile }) -= deaths;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::{Origin, Process};
    use crate::scenario::Regimen;

    fn dose(worms: Worms, regimen: Regimen, killing: WormKilling, replicate: u32) -> Worms {
        let mut stream = Origin { seed: 1, replicate, attempt: 0 }.stream(Process::Drug);
        worms.after_dose(&Drug::Named(regimen).effect(), killing, &mut stream)
    }

    #[test]
    fn rounding_down_always_kills_a_lone_worm() {
        for (before, after) in [(1, 0), (2, 0), (3, 1), (20, 9)] {
            let worms = Worms { fertile: before, sterile: 0 };
            assert_eq!(
                dose(worms, Regimen::Da, WormKilling::RoundDown, 0),
                Worms { fertile: after, sterile: 0 }
            );
        }
    }

    #[test]
    fn independent_killing_spares_lone_worms_at_the_stated_rate() {
        const DOSES: u32 = 10_000;
        let lone = Worms { fertile: 1, sterile: 0 };
        let spared: u32 =
            (0..DOSES).map(|n| dose(lone, Regimen::Da, WormKilling::Independent, n).fertile).sum();
        let standard_error = (0.45 * 0.55 / f64::from(DOSES)).sqrt();
        assert!((f64::from(spared) / f64::from(DOSES) - 0.45).abs() < 4.0 * standard_error);
    }

    #[test]
    fn ida_sterilises_every_survivor() {
        let worms = Worms { fertile: 12, sterile: 8 };
        assert_eq!(dose(worms, Regimen::Ida, WormKilling::RoundDown, 0), Worms { fertile: 0, sterile: 9 });
    }
}

//! TRANSFIL's parameters, and the formulas that both kernels share. Rates are per month.

use rand::RngExt;

use crate::Month;
use crate::field::FieldBiology;
use crate::parameter::MF_DEATH_RATE;
use crate::programme::Treatment;
use crate::random::{Stream, binomial};
use crate::scenario::{Drug, DrugEffect, IVERMECTIN_FROM_YEARS, Rates, Setting, Vector, WormKilling};

/// The volume, in µl, to which mf densities refer.
pub const STANDARD_BLOOD_VOLUME: f64 = 20.0;
/// The steady density that one female keeps up when α is 1.
static PUBLISHED_MF_PER_FEMALE_PER_ML: f64 = 1000.0 / STANDARD_BLOOD_VOLUME / MF_DEATH_RATE.default;
/// The larvae per mosquito to which an imported infection was exposed.
const LARVAE_ELSEWHERE: f64 = 10.0;
/// A visitor's bite risk (Rajaonarifara et al. 2024).
pub const VISITOR_BITE_RISK: f64 = 0.7;

/// A setting's biology, with every choice settled.
#[derive(Clone, Copy)]
pub struct Parameters {
    pub rates: Rates,
    pub vector: Vector,
    /// α
    pub mf_per_female_worm: f64,
    /// The blood examined, in standard volumes. The field biology scales it to its own mf densities.
    pub sampled_volumes: f64,
    pub worm_killing: WormKilling,
    pub worm_death_rate: f64,
    pub full_exposure_age: Month,
    /// The share of people whose breeding worms put mf in their blood.
    pub microfilaraemic: f64,
    /// `None` in the published biology.
    pub field: Option<FieldBiology>,
}

impl Parameters {
    pub fn of(setting: &Setting) -> Self {
        Self::new(setting, setting.field_biology())
    }

    pub fn new(setting: &Setting, field: Option<FieldBiology>) -> Self {
        let parameters = Self {
            vector: setting.vector,
            mf_per_female_worm: setting.mf_per_female_worm,
            sampled_volumes: 0.0,
            worm_killing: setting.worm_killing,
            rates: setting.rates.with_vector(setting.vector),
            worm_death_rate: setting.rates.worm_death_rate_in(field),
            full_exposure_age: (12.0 * setting.rates.full_exposure_years_in(field)) as Month,
            microfilaraemic: field.map_or(1.0, |field| 1.0 - field.amicrofilaraemic),
            field,
        };
        Self { sampled_volumes: parameters.standard_volumes(setting.blood_volume), ..parameters }
    }

    pub fn standard_volumes(&self, microlitres: f64) -> f64 {
        microlitres / STANDARD_BLOOD_VOLUME
            * self.field.map_or(1.0, |field| field.mf_per_female_per_ml / PUBLISHED_MF_PER_FEMALE_PER_ML)
    }

    /// Larvae that develop in a mosquito that fed on this mf density.
    pub fn uptake(&self, mf: f64) -> f64 {
        let Rates { uptake_ceiling, uptake_slope, .. } = self.rates;
        let saturation = -libm::expm1(-uptake_slope * mf / uptake_ceiling);
        if self.vector.description().has_facilitation {
            uptake_ceiling * saturation * saturation
        } else {
            uptake_ceiling * saturation
        }
    }

    /// h: children are bitten less.
    pub fn exposure_at_age(&self, age: Month) -> f64 {
        f64::from(age.min(self.full_exposure_age)) / f64::from(self.full_exposure_age)
    }

    /// Worms of each sex in an imported infection.
    pub fn imported_worms(&self, vector_host_ratio: f64, age: Month) -> u32 {
        let force = self.rates.force_of_infection(vector_host_ratio, LARVAE_ELSEWHERE);
        (force * self.exposure_at_age(age) / self.worm_death_rate) as u32
    }

    /// See [`FieldBiology::effect`].
    pub fn effect(&self, drug: Drug, ida_rank: f64) -> DrugEffect {
        self.field.map_or_else(|| drug.effect(), |field| field.effect(drug, ida_rank))
    }

    pub fn doses(&self, treatment: &Treatment, ida_rank: f64) -> Doses {
        let for_small_children = treatment.drug_of_small_children.map(|drug| self.effect(drug, ida_rank));
        Doses { usual: self.effect(treatment.drug, ida_rank), for_small_children }
    }

    /// One person's males and females after a dose.
    pub fn after_dose(&self, worms: [Worms; 2], effect: &DrugEffect, stream: &mut Stream) -> [Worms; 2] {
        match &self.field {
            _ if worms[0].total() + worms[1].total() == 0 => worms,
            Some(field) => field.after_dose(worms, effect, stream),
            None => worms.map(|worms| worms.after_dose(effect, self.worm_killing, stream)),
        }
    }
}

/// What one round does to those who take it.
#[derive(Clone, Copy)]
pub struct Doses {
    pub usual: DrugEffect,
    /// Where those who are too young for ivermectin take another drug.
    pub for_small_children: Option<DrugEffect>,
}

impl Doses {
    pub fn is_small_child(age: Month) -> bool {
        age < 12 * IVERMECTIN_FROM_YEARS as Month
    }

    pub fn at_age(&self, age: Month) -> &DrugEffect {
        self.for_small_children.as_ref().filter(|_| Self::is_small_child(age)).unwrap_or(&self.usual)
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

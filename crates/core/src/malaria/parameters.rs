//! The paper's parameters, and the ranges of its uncertainty analysis. Rates are per day.

use super::Seasons;
use crate::parameter::MOSQUITO_DENSITY;

/// The people there would be without deaths from malaria.
pub const POPULATION: f64 = 1000.0;
/// μh
pub(super) const HUMAN_DEATH_RATE: f64 = 4.21e-5;
pub(super) const BIRTHS: f64 = POPULATION * HUMAN_DEATH_RATE;
/// μm
pub(super) const MOSQUITO_DEATH_RATE: f64 = 0.1;

/// One of the numbers in [`Parameters`].
#[non_exhaustive]
pub struct Input {
    /// The name of its field.
    pub name: &'static str,
    /// `None` if the uncertainty analysis holds it fixed.
    pub range: Option<(f64, f64)>,
    pub field: fn(&mut Parameters) -> &mut f64,
}

macro_rules! inputs {
    ($($(#[$symbol:meta])* $name:ident = $value:expr, $range:expr;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        #[non_exhaustive]
        pub struct Parameters {
            $($(#[$symbol])* pub $name: f64,)*
            /// In a simulation these take the place of `emergence`. Equilibria and R0 ignore them.
            pub seasons: Option<Seasons>,
        }

        impl Default for Parameters {
            fn default() -> Self {
                Self { $($name: $value,)* seasons: None }
            }
        }

        pub static INPUTS: &[Input] =
            &[$(Input { name: stringify!($name), range: $range, field: |parameters| &mut parameters.$name }),*];
    };
}

inputs! {
    /// a
    biting_rate = 0.33, Some((0.2, 0.5));
    /// μm
    mosquito_death_rate = MOSQUITO_DEATH_RATE, Some((0.05, 0.15));
    /// Λ: new adult mosquitoes a day.
    emergence = MOSQUITO_DENSITY.default * POPULATION * MOSQUITO_DEATH_RATE, None;

    /// δh. The paper prints 9e-5, outside its own range.
    malaria_death_rate = 9e-6, Some((0.0, 1.8e-5));
    /// νh
    incubation_rate = 0.1, Some((0.067, 0.2));
    /// γ
    recovery_rate = 0.0035, Some((0.0017, 0.007));
    /// ω
    immunity_loss_rate = 5.5e-4, Some((5.5e-4, 2.7e-3));
    /// c: the chance that an infectious bite gives malaria.
    mosquito_to_human = 0.022, Some((0.011, 0.033));
    /// b
    infectious_to_mosquito = 0.097, Some((0.08, 0.114));
    /// bR
    recovered_to_mosquito = 0.0097, Some((0.008, 0.0114));
    /// νe
    sporozoite_maturation_rate = 0.0909, Some((0.0714, 0.1));
    /// μi: the extra death rate of a mosquito with sporozoites.
    sporozoite_harm = 0.03, Some((0.0, 0.06));

    /// ψ
    worms_per_larva = 3.6e-5, Some((3.6e-5, 8.8e-5));
    /// L3
    larvae_per_infectious_mosquito = 1.48, Some((1.0, 1.98));
    /// μw
    worm_death_rate = 3.4e-4, Some((2.74e-4, 5.48e-4));
    /// α
    mf_per_worm = 0.0667, Some((0.00667, 0.0667));
    /// μf
    mf_death_rate = 0.0033, Some((0.002, 0.004));
    /// kr
    mf_at_half_prevalence = 8.9, None;
    /// ky
    mf_uptake = 0.06539, Some((0.0554, 0.0772));
    /// m: the chance that mf cross the mosquito's gut.
    gut_crossing = 0.636, Some((0.4, 0.87));
    /// ι
    larval_clearance_rate = 0.37, Some((0.13, 0.61));
    /// ρ
    larval_maturation_rate = 0.083, Some((0.0714, 0.1));
    /// μe: the extra death rate of a mosquito with growing larvae.
    larval_harm = 0.059, Some((0.009, 0.109));
}

impl Parameters {
    /// D: mosquitoes per person.
    pub fn density(&self) -> f64 {
        self.emergence / self.mosquito_death_rate / POPULATION
    }

    /// With the constant emergence that gives so many mosquitoes per person.
    pub fn with_density(self, density: f64) -> Self {
        Self { emergence: density * POPULATION * self.mosquito_death_rate, seasons: None, ..self }
    }

    pub fn with_seasons(self, seasons: Seasons) -> Self {
        Self { seasons: Some(seasons), ..self }
    }
}

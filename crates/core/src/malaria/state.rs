//! Who and what is infected at one moment.

use super::Parameters;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Disease {
    Malaria,
    Lf,
}

impl Disease {
    pub const BOTH: [Self; 2] = [Self::Malaria, Self::Lf];
}

pub(super) const SUSCEPTIBLE: usize = 0;
pub(super) const EXPOSED: usize = 1;
pub(super) const INFECTIOUS: usize = 2;
pub(super) const RECOVERED: usize = 3;

pub(super) const VARIABLES: usize = 15;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct State {
    /// Susceptible to malaria, exposed, infectious and recovered.
    pub humans: [f64; 4],
    /// W, per person.
    pub worms: f64,
    /// F, per person.
    pub mf: f64,
    /// By malaria state and then by LF state, each susceptible, exposed or infectious.
    pub mosquitoes: [[f64; 3]; 3],
}

impl State {
    pub fn people(&self) -> f64 {
        self.humans.iter().sum()
    }

    pub fn mosquito_count(&self) -> f64 {
        self.mosquitoes.as_flattened().iter().sum()
    }

    pub fn prevalence(&self, disease: Disease, parameters: &Parameters) -> f64 {
        match disease {
            Disease::Malaria => self.humans[INFECTIOUS] / self.people(),
            Disease::Lf => parameters.mf_prevalence(self.mf),
        }
    }

    pub(super) fn infectious_mosquitoes(&self, disease: Disease) -> f64 {
        match disease {
            Disease::Malaria => self.mosquitoes[INFECTIOUS].iter().sum(),
            Disease::Lf => self.mosquitoes.iter().map(|row| row[INFECTIOUS]).sum(),
        }
    }

    /// The share of mosquitoes that can pass the disease on.
    pub fn infectious_share(&self, disease: Disease) -> f64 {
        let infectious = self.infectious_mosquitoes(disease);
        if infectious == 0.0 { 0.0 } else { infectious / self.mosquito_count() }
    }

    /// With every person and mosquito cured of one disease at once.
    pub fn without(self, disease: Disease) -> Self {
        match disease {
            Disease::Malaria => {
                let cured = core::array::from_fn(|lf| self.mosquitoes.iter().map(|row| row[lf]).sum());
                Self {
                    humans: [self.people(), 0.0, 0.0, 0.0],
                    mosquitoes: [cured, [0.0; 3], [0.0; 3]],
                    ..self
                }
            }
            Disease::Lf => {
                let mosquitoes = self.mosquitoes.map(|row| [row.iter().sum(), 0.0, 0.0]);
                Self { worms: 0.0, mf: 0.0, mosquitoes, ..self }
            }
        }
    }

    pub(super) fn to_array(self) -> [f64; VARIABLES] {
        let mut values = [0.0; VARIABLES];
        values[..4].copy_from_slice(&self.humans);
        (values[4], values[5]) = (self.worms, self.mf);
        values[6..].copy_from_slice(self.mosquitoes.as_flattened());
        values
    }

    pub(super) fn from_array(values: [f64; VARIABLES]) -> Self {
        let mut state = Self { worms: values[4], mf: values[5], ..Self::default() };
        state.humans.copy_from_slice(&values[..4]);
        state.mosquitoes.as_flattened_mut().copy_from_slice(&values[6..]);
        state
    }
}

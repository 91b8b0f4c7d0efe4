//! The differential equations.

use super::parameters::{BIRTHS, HUMAN_DEATH_RATE};
use super::state::{EXPOSED, INFECTIOUS, RECOVERED, SUSCEPTIBLE};
use super::{Disease, Parameters, State};

/// How a state is changing.
pub(super) struct Change {
    pub per_day: State,
    /// No class is turning over at a higher rate than this.
    pub fastest_rate: f64,
}

impl Parameters {
    /// P
    pub(super) fn mf_prevalence(&self, mf: f64) -> f64 {
        mf / (self.mf_at_half_prevalence + mf)
    }

    /// λh
    pub(super) fn malaria_force_on_humans(&self, state: &State) -> f64 {
        self.infectious_bites(Disease::Malaria, state) * self.mosquito_to_human
    }

    /// λm
    pub(super) fn malaria_force_on_mosquitoes(&self, humans: &[f64; 4]) -> f64 {
        let sources =
            self.infectious_to_mosquito * humans[INFECTIOUS] + self.recovered_to_mosquito * humans[RECOVERED];
        self.biting_rate * sources / humans.iter().sum::<f64>()
    }

    /// λf
    pub(super) fn lf_force_on_mosquitoes(&self, mf: f64) -> f64 {
        self.biting_rate * self.mf_prevalence(mf) * self.chance_carrier_infects(mf)
    }

    pub(super) fn chance_carrier_infects(&self, mf: f64) -> f64 {
        self.gut_crossing * (1.0 - libm::exp(-self.mf_uptake * (self.mf_at_half_prevalence + mf)))
    }

    pub(super) fn new_worms(&self, state: &State) -> f64 {
        self.infectious_bites(Disease::Lf, state) * self.worms_per_larva * self.larvae_per_infectious_mosquito
    }

    fn infectious_bites(&self, disease: Disease, state: &State) -> f64 {
        self.biting_rate * state.infectious_mosquitoes(disease) / state.people()
    }

    /// The rate at which people stop being infectious with malaria, death included.
    pub(super) fn illness_ending_rate(&self) -> f64 {
        self.recovery_rate + HUMAN_DEATH_RATE + self.malaria_death_rate
    }

    /// The rate at which a mosquito stops carrying growing larvae, besides other causes of death.
    pub(super) fn larval_ending_rate(&self) -> f64 {
        self.larval_clearance_rate + self.larval_maturation_rate + self.larval_harm
    }

    pub(super) fn change(&self, state: &State, day: f64) -> Change {
        let on_humans = self.malaria_force_on_humans(state);
        let [susceptible, exposed, infectious, recovered] = state.humans;
        let humans = [
            BIRTHS + self.immunity_loss_rate * recovered - (on_humans + HUMAN_DEATH_RATE) * susceptible,
            on_humans * susceptible - (self.incubation_rate + HUMAN_DEATH_RATE) * exposed,
            self.incubation_rate * exposed - self.illness_ending_rate() * infectious,
            self.recovery_rate * infectious - (self.immunity_loss_rate + HUMAN_DEATH_RATE) * recovered,
        ];

        let malaria = self.malaria_force_on_mosquitoes(&state.humans);
        let lf = self.lf_force_on_mosquitoes(state.mf);
        let mut mosquitoes = state.mosquitoes.map(|[free, growing, mature]| {
            [
                self.larval_clearance_rate * growing - (lf + self.mosquito_death_rate) * free,
                lf * free - (self.larval_ending_rate() + self.mosquito_death_rate) * growing,
                self.larval_maturation_rate * growing - self.mosquito_death_rate * mature,
            ]
        });
        for column in 0..3 {
            let [free, growing, mature] = state.mosquitoes.map(|row| row[column]);
            let (infected, maturing) = (malaria * free, self.sporozoite_maturation_rate * growing);
            mosquitoes[SUSCEPTIBLE][column] -= infected;
            mosquitoes[EXPOSED][column] += infected - maturing;
            mosquitoes[INFECTIOUS][column] += maturing - self.sporozoite_harm * mature;
        }
        let (emergence, breeding_rate) = match &self.seasons {
            Some(seasons) => seasons.emergence_and_rate(state.mosquito_count(), day),
            None => (self.emergence, 0.0),
        };
        mosquitoes[SUSCEPTIBLE][SUSCEPTIBLE] += emergence;

        let in_mosquitoes = self.mosquito_death_rate
            + self.larval_ending_rate()
            + lf
            + malaria.max(self.sporozoite_maturation_rate).max(self.sporozoite_harm);
        Change {
            per_day: State {
                humans,
                worms: self.new_worms(state) - self.worm_death_rate * state.worms,
                mf: self.mf_per_worm * state.worms - self.mf_death_rate * state.mf,
                mosquitoes,
            },
            fastest_rate: in_mosquitoes.max(breeding_rate).max(on_humans).max(self.incubation_rate),
        }
    }
}

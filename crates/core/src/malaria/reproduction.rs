//! Basic reproduction numbers over the whole cycle, from person to mosquito to person.

use super::control::coverage_for;
use super::parameters::HUMAN_DEATH_RATE;
use super::state::SUSCEPTIBLE;
use super::{Disease, Method, Parameters, State};

impl Parameters {
    /// Where the other disease is absent.
    pub fn r0_alone(&self, disease: Disease) -> f64 {
        let death = self.mosquito_death_rate;
        let infectious_days = match disease {
            Disease::Malaria => {
                let maturation = self.sporozoite_maturation_rate;
                maturation / ((maturation + death) * (death + self.sporozoite_harm))
            }
            Disease::Lf => self.larval_maturation_rate / ((self.larval_ending_rate() + death) * death),
        };
        self.through_humans(disease) * self.density() * infectious_days
    }

    /// Where the other disease has settled.
    pub fn r0_beside_other(&self, disease: Disease) -> f64 {
        self.r0_invading(disease, &self.equilibrium_without(disease))
    }

    /// The coverage that brings [`Self::r0_alone`] down to 1, if any does.
    pub fn elimination_threshold(&self, disease: Disease, method: Method) -> Option<f64> {
        coverage_for(1.0, |coverage| self.under(method.at(coverage)).r0_alone(disease))
    }

    /// The mosquitoes per person under which the disease, alone, dies out.
    pub fn critical_density(&self, disease: Disease) -> f64 {
        1.0 / self.with_density(1.0).r0_alone(disease)
    }

    /// `resident` is free of the disease.
    pub(super) fn r0_invading(&self, disease: Disease, resident: &State) -> f64 {
        let infectious_days = match disease {
            Disease::Malaria => {
                let lf_force = self.lf_force_on_mosquitoes(resident.mf);
                self.carrying_malaria(resident.mosquitoes[SUSCEPTIBLE], lf_force)[1]
            }
            Disease::Lf => {
                let malaria_force = self.malaria_force_on_mosquitoes(&resident.humans);
                let free = resident.mosquitoes.map(|row| row[SUSCEPTIBLE]);
                let growing = self.by_malaria_state(free, self.larval_ending_rate(), malaria_force);
                let maturing = growing.map(|count| self.larval_maturation_rate * count);
                self.by_malaria_state(maturing, 0.0, malaria_force)
            }
        };
        self.through_humans(disease) * infectious_days.iter().sum::<f64>() / resident.people()
    }

    /// The mosquitoes in one LF state, which they enter as `arrivals` and leave at `leaving_rate`.
    fn by_malaria_state(&self, arrivals: [f64; 3], leaving_rate: f64, malaria_force: f64) -> [f64; 3] {
        let (loss, maturation) = (self.mosquito_death_rate + leaving_rate, self.sporozoite_maturation_rate);
        let free = arrivals[0] / (loss + malaria_force);
        let growing = (arrivals[1] + malaria_force * free) / (loss + maturation);
        [free, growing, (arrivals[2] + maturation * growing) / (loss + self.sporozoite_harm)]
    }

    /// The part of R0 that both bites and the time in people account for.
    fn through_humans(&self, disease: Disease) -> f64 {
        let per_bite = match disease {
            Disease::Malaria => {
                let falls_ill = self.incubation_rate / (self.incubation_rate + HUMAN_DEATH_RATE);
                let once_recovered = self.recovered_to_mosquito * self.recovery_rate
                    / (self.immunity_loss_rate + HUMAN_DEATH_RATE);
                self.mosquito_to_human * falls_ill * (self.infectious_to_mosquito + once_recovered)
                    / self.illness_ending_rate()
            }
            Disease::Lf => {
                let worms = self.worms_per_larva * self.larvae_per_infectious_mosquito;
                let mf_days = self.mf_per_worm / (self.mf_death_rate * self.worm_death_rate);
                worms * mf_days * self.chance_carrier_infects(0.0) / self.mf_at_half_prevalence
            }
        };
        self.biting_rate * self.biting_rate * per_bite
    }
}

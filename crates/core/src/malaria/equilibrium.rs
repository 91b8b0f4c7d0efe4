//! Steady states under constant emergence. They are solved for, as LF can take centuries to settle.

use super::control::coverage_for;
use super::parameters::{BIRTHS, HUMAN_DEATH_RATE};
use super::{Control, Disease, Parameters, State};
use crate::parameter::MOSQUITO_DENSITY;
use crate::statistics::bisect;

const HALVINGS: u32 = 48;
/// A level of infection too low to change anything, at which to ask whether it would grow.
const TRACE: f64 = 1e-12;

impl Parameters {
    /// Where both diseases settle. One that cannot persist is absent.
    pub fn equilibrium(&self) -> State {
        self.settle_lf(|mf| self.settle_malaria(mf))
    }

    pub fn equilibrium_without(&self, disease: Disease) -> State {
        match disease {
            Disease::Malaria => self.settle_lf(|mf| self.steady_state(0.0, mf)),
            Disease::Lf => self.settle_malaria(0.0),
        }
    }

    pub fn settled_prevalence(&self, disease: Disease) -> f64 {
        self.equilibrium().prevalence(disease, self)
    }

    /// With the mosquito density at which LF settles at this prevalence.
    pub fn with_lf_prevalence(self, prevalence: f64) -> Self {
        let excess = |density| self.with_density(density).settled_prevalence(Disease::Lf) - prevalence;
        self.with_density(bisect(MOSQUITO_DENSITY.min, MOSQUITO_DENSITY.max, HALVINGS, excess))
    }

    /// The least net use that, beside this larval control, brings LF down to `prevalence` in the end.
    pub fn net_use_for(&self, prevalence: f64, larval_control: f64) -> Option<f64> {
        coverage_for(prevalence, |net_use| {
            self.under(Control::new(net_use, larval_control)).settled_prevalence(Disease::Lf)
        })
    }

    fn settle_lf(&self, state_with: impl Fn(f64) -> State) -> State {
        let mf_at = |prevalence: f64| self.mf_at_half_prevalence * prevalence / (1.0 - prevalence);
        state_with(mf_at(endemic_level(1.0, |prevalence| {
            let state = state_with(mf_at(prevalence));
            self.new_worms(&state) / (self.worm_death_rate * state.worms)
        })))
    }

    fn settle_malaria(&self, mf: f64) -> State {
        let fewest_people = BIRTHS / (HUMAN_DEATH_RATE + self.malaria_death_rate);
        let most_bites = self.biting_rate * self.emergence / self.mosquito_death_rate / fewest_people;
        let force = endemic_level(most_bites * self.mosquito_to_human, |force| {
            self.malaria_force_on_humans(&self.steady_state(force, mf)) / force
        });
        self.steady_state(force, mf)
    }

    /// Where everything else settles if the force of malaria on people and their mf are held fixed.
    fn steady_state(&self, force: f64, mf: f64) -> State {
        let exposed = force / (self.incubation_rate + HUMAN_DEATH_RATE);
        let infectious = exposed * self.incubation_rate / self.illness_ending_rate();
        let recovered = infectious * self.recovery_rate / (self.immunity_loss_rate + HUMAN_DEATH_RATE);
        let deaths = HUMAN_DEATH_RATE * (1.0 + exposed + infectious + recovered)
            + self.malaria_death_rate * infectious;
        let humans =
            [1.0, exposed, infectious, recovered].map(|per_susceptible| per_susceptible * BIRTHS / deaths);

        let (malaria, lf) = (self.malaria_force_on_mosquitoes(&humans), self.lf_force_on_mosquitoes(mf));
        let free = self.by_lf_state([self.emergence, 0.0, 0.0], malaria, lf);
        let [growing, mature] = self.carrying_malaria(free.map(|count| malaria * count), lf);
        let worms = mf * self.mf_death_rate / self.mf_per_worm;
        State { humans, worms, mf, mosquitoes: [free, growing, mature] }
    }

    /// The mosquitoes exposed to malaria and infectious with it, when `infected` catch it each day.
    pub(super) fn carrying_malaria(&self, infected: [f64; 3], lf_force: f64) -> [[f64; 3]; 2] {
        let growing = self.by_lf_state(infected, self.sporozoite_maturation_rate, lf_force);
        let maturing = growing.map(|count| self.sporozoite_maturation_rate * count);
        [growing, self.by_lf_state(maturing, self.sporozoite_harm, lf_force)]
    }

    /// The mosquitoes in one malaria state, which they enter as `arrivals` and leave at `leaving_rate`.
    fn by_lf_state(&self, arrivals: [f64; 3], leaving_rate: f64, lf_force: f64) -> [f64; 3] {
        let loss = self.mosquito_death_rate + leaving_rate;
        let infected = lf_force / (loss + lf_force);
        let growing = (arrivals[1] + infected * arrivals[0])
            / (loss + self.larval_ending_rate() - infected * self.larval_clearance_rate);
        [
            (arrivals[0] + self.larval_clearance_rate * growing) / (loss + lf_force),
            growing,
            (arrivals[2] + self.larval_maturation_rate * growing) / loss,
        ]
    }
}

/// The level at which an infection just replaces itself, or 0 if even a trace does not.
fn endemic_level(highest: f64, replacement: impl Fn(f64) -> f64) -> f64 {
    if replacement(TRACE) <= 1.0 {
        return 0.0;
    }
    bisect(0.0, highest, HALVINGS, |level| 1.0 - replacement(level))
}

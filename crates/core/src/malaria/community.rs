//! The model as a community that a programme can act on.

use std::sync::Arc;

use super::{Control, DAYS_PER_MONTH, Disease, Parameters, Seasons, Simulation};
use crate::parameter::{BLOOD_VOLUME, MOSQUITO_DENSITY};
use crate::programme::{EndemicCommunity, Treatment};
use crate::random::{Origin, Stream};
use crate::scenario::{Adherence, Transmission};
use crate::{Ages, Community, Scenario, Tally};

#[derive(Clone)]
pub struct MalariaLf {
    simulation: Simulation,
    /// The blood examined, as a multiple of the volume to which we take the paper's mf to refer.
    sampled_volumes: f64,
}

impl EndemicCommunity for MalariaLf {
    fn at_baseline(scenario: &Scenario, _: Transmission, replicate: u32) -> Option<(Self, Origin)> {
        let density = scenario.malaria.mosquitoes_per_person.unwrap_or(MOSQUITO_DENSITY.default);
        let mut parameters = Parameters::default().with_density(density);
        if scenario.malaria.seasonality > 0.0 && density > 0.0 {
            parameters = parameters.with_seasons(Seasons::new(scenario.malaria.seasonality, density));
        }
        let community = Self {
            simulation: Simulation::endemic(parameters)?,
            sampled_volumes: scenario.setting.blood_volume / BLOOD_VOLUME.default,
        };
        Some((community, Origin { seed: scenario.seed, replicate, attempt: 0 }))
    }

    fn bytes(&self) -> usize {
        size_of::<Self>()
    }
}

/// The model has no drugs, antigen or ages, and everyone in it is alike.
impl Community for MalariaLf {
    fn begin_programme(&mut self, _: &Adherence) {}

    fn advance_month(&mut self) {
        self.simulation.advance(DAYS_PER_MONTH);
    }

    fn give_round(&mut self, _: &Arc<Treatment>) -> f64 {
        0.0
    }

    fn set_net_use(&mut self, net_use: f64) {
        self.simulation.set_control(Control { net_use, ..self.simulation.control() });
    }

    fn set_vector_reduction(&mut self, larval_control: f64) {
        self.simulation.set_control(Control { larval_control, ..self.simulation.control() });
    }

    fn tally(&self, _: Ages) -> Tally {
        let state = &self.simulation.state;
        let mf_positive = self.simulation.parameters().mf_prevalence(self.sampled_volumes * state.mf);
        Tally { people: 1.0, mf_positive, antigen_positive: 0.0, worms: state.worms }
    }

    fn larvae(&self) -> f64 {
        self.simulation.parameters().larvae_per_infectious_mosquito
            * self.simulation.state.infectious_share(Disease::Lf)
    }

    fn in_place_of_antigen(&self) -> Option<f64> {
        Some(self.simulation.prevalence(Disease::Malaria))
    }

    fn children_with_antigen(&self, _: Ages, _: u32, _: &mut Stream) -> u32 {
        0
    }

    /// With no breakpoint, any trace of LF can grow again.
    fn is_clear_for_good(&self) -> bool {
        self.simulation.state == self.simulation.state.without(Disease::Lf)
    }
}

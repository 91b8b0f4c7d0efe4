//! Sets the field biology's threshold for disease, from communities in which both mf and disease were surveyed.

use super::course::prevalence_among;
use super::{CONDITIONS, Hosts, Risks};
use crate::executor::{Executor, parallel_map};
use crate::field::Constants;
use crate::scenario::{Setting, Vector};
use crate::statistics::bisect;
use crate::transfil::FastKernel;
use crate::villages::numbered::NumberedVillages;
use crate::{Ages, Community, Month};

/// Mf prevalence, and that of the two conditions together, read from the trend through 76 communities
/// in figure 1 of Michael et al. (2008, doi:10.1371/journal.pone.0002936).
pub const SURVEYED_DISEASE: [(f64, f64); 3] = [(0.035, 0.01), (0.2, 0.07), (0.3, 0.11)];
/// Cases of lymphoedema for each carrier of Brugia (Ramaiah and Ottesen 2014, doi:10.1371/journal.pntd.0003319).
pub const BRUGIA_CASES_PER_CARRIER: f64 = 0.26;

const VILLAGES: usize = 600;
/// A village stands for a prevalence if it is within this factor of it.
const NEAR: f64 = 1.2;

/// Villages of the field biology at their baselines, each with its mf prevalence and its people.
pub struct UntreatedVillages(Vec<(f64, Vec<(Month, u32)>)>);

impl UntreatedVillages {
    pub fn new(constants: &Constants, executor: &dyn Executor) -> Self {
        let (all, setting) = (
            NumberedVillages::new(constants, Vector::Anopheles, None, 1),
            Setting::of_village(Vector::Anopheles),
        );
        Self(parallel_map(executor, VILLAGES, |number| {
            let village = all.endemic::<FastKernel>(number, &setting);
            (village.tally(Ages::ALL).mf_prevalence(), village.hosts())
        }))
    }

    /// In the villages near this mf prevalence: the share of males with hydrocele, and of everyone with lymphoedema.
    pub fn disease_at(&self, mf_prevalence: f64, threshold: f64) -> [f64; 2] {
        let near = self.0.iter().filter(|(mf, _)| (mf_prevalence / NEAR..mf_prevalence * NEAR).contains(mf));
        let hosts: Vec<(Month, u32)> = near.flat_map(|(_, hosts)| hosts).copied().collect();
        prevalence_among(&hosts, &Risks::new(threshold, 0.0))
    }

    /// The same, as cases of either condition for each person.
    pub fn cases_at(&self, mf_prevalence: f64, threshold: f64) -> f64 {
        let shares = CONDITIONS.iter().zip(self.disease_at(mf_prevalence, threshold));
        shares.map(|(condition, share)| condition.share_at_risk * share).sum()
    }

    /// The multiple of lymphoedema that gives [`BRUGIA_CASES_PER_CARRIER`] on average, in logarithms, at the same prevalences.
    pub fn fitted_brugia_multiple(&self, threshold: f64) -> f64 {
        let shortfall = |(mf, _): (f64, f64)| {
            libm::log(BRUGIA_CASES_PER_CARRIER * mf / self.disease_at(mf, threshold)[1])
        };
        libm::exp(SURVEYED_DISEASE.map(shortfall).iter().sum::<f64>() / SURVEYED_DISEASE.len() as f64)
    }

    /// The threshold at which the model is right on average, in logarithms, about [`SURVEYED_DISEASE`].
    pub fn fitted_threshold(&self) -> f64 {
        let shortfall = |log_threshold: f64| {
            let ratio =
                |(mf, disease): (f64, f64)| libm::log(disease / self.cases_at(mf, libm::exp(log_threshold)));
            SURVEYED_DISEASE.map(ratio).iter().sum()
        };
        libm::exp(bisect(0.0, 10.0, 20, shortfall))
    }
}

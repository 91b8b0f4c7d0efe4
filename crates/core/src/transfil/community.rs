//! A TRANSFIL community: a kernel's people, joined by mosquitoes.

use std::sync::Arc;

use rand::RngExt;
use rand_distr::{Distribution, Gamma};

use super::biology::{Doses, Parameters, VISITOR_BITE_RISK};
use super::cohort::ExposureHistory;
use super::importation::{Importation, OutsideTransmission};
use super::kernel::{Exposure, Kernel};
use super::{Resident, Sources};
use crate::attendance::Copula;
use crate::programme::{LocalAttendance, Participation, Treatment};
use crate::random::{Origin, Process, Stream};
use crate::scenario::{Adherence, Migration, Setting, Transmission};
use crate::statistics::sort_non_negative;
use crate::{Ages, Community, Month, Tally};

#[derive(Clone)]
pub struct Transfil<K> {
    pub origin: Origin,
    people: K,
    pub parameters: Parameters,
    k: f64,
    bite_risks: Arc<[f32]>,
    total_bite_risk: f64,
    now: Month,
    larvae: f64,
    vector_host_ratio: f64,
    vector_reduction: f64,
    net_use: f64,
    importation: Importation,
    migration: Option<Migration>,
    outside: OutsideTransmission,
    /// Where in the range of its trials IDA acts here, from 0 to 1.
    pub ida_rank: f64,
    surveyed_ages: Ages,
    participation: Participation,
    past: ExposureHistory,
}

impl<K: Kernel> Transfil<K> {
    /// An uninfected community at month `now`.
    pub(super) fn new(
        setting: &Setting,
        parameters: Parameters,
        transmission: Transmission,
        now: Month,
        origin: Origin,
    ) -> Self {
        let bite_risks = falling_bite_risks(setting, origin);
        // In the field biology, most years pass with light burdens, and drawing the heavily bitten apart costs more than it saves.
        let usual_ratio = if parameters.field.is_some() { 0.0 } else { transmission.vector_host_ratio };
        let force_per_larva = parameters.rates.force_of_infection(usual_ratio, 1.0);
        Self {
            origin,
            people: K::new(parameters, &bite_risks, force_per_larva, now, origin),
            parameters,
            k: setting.k,
            total_bite_risk: bite_risks.iter().map(|&risk| f64::from(risk)).sum(),
            bite_risks: bite_risks.into(),
            now,
            larvae: 0.0,
            vector_host_ratio: transmission.vector_host_ratio,
            vector_reduction: 0.0,
            net_use: 0.0,
            importation: Importation::new(transmission.importation_rate),
            migration: setting.migration,
            outside: OutsideTransmission::default(),
            ida_rank: origin.stream(Process::DrugStrength).random(),
            surveyed_ages: Ages::at_least(setting.survey_min_age),
            participation: Participation::new(origin),
            past: ExposureHistory::default(),
        }
    }

    /// Makes it one village of a district.
    pub(super) fn set_surroundings(&mut self, outside: OutsideTransmission, attendance: LocalAttendance) {
        (self.outside, self.participation.local) = (outside, Some(attendance));
    }

    pub fn tally_in_volume(&self, ages: Ages, microlitres: f64) -> Tally {
        self.tally_in_sample(ages, self.parameters.standard_volumes(microlitres))
    }

    fn tally_in_sample(&self, ages: Ages, sampled_volumes: f64) -> Tally {
        let tally = self.people.tally(ages, self.now, sampled_volumes);
        Tally { mf_positive: tally.mf_positive * self.parameters.microfilaraemic, ..tally }
    }

    /// Among all children who have lived through this community's past, and not only its own few.
    pub fn expected_antigen_in_children(&self, ages: Ages) -> f64 {
        let attending = self.participation.local.map_or(1.0, LocalAttendance::share_of_reported);
        self.past.expected_antigen(ages, self.now, &self.parameters, self.k, attending)
    }

    pub(super) fn hold_larvae_at_least(&mut self, larvae: f64) {
        self.larvae = self.larvae.max(larvae);
    }

    pub fn mf_prevalence(&self) -> f64 {
        self.tally(self.surveyed_ages).mf_prevalence()
    }

    pub fn residents(&self) -> Vec<Resident> {
        (0..self.bite_risks.len()).map(|person| self.people.resident(person, self.now)).collect()
    }

    /// The worms of each person of these ages.
    #[inline(never)]
    pub fn worm_burdens(&self, ages: Ages) -> Vec<u32> {
        let (mut burdens, months, mut kept) = (self.people.worm_burdens(), ages.months(), 0);
        // Whose age is right cannot be predicted, so there is no branch on it.
        for (person, born) in self.people.birth_months().iter().enumerate() {
            burdens[kept] = burdens[person];
            kept += usize::from((months.start <= self.now - born) & (self.now - born < months.end));
        }
        burdens.truncate(kept);
        burdens
    }

    /// In proportion to the infective bites that each person gets now.
    pub fn sources(&self) -> Sources {
        let (mut never_treated, mut everyone) = (0.0, f64::MIN_POSITIVE);
        for (person, (resident, &risk)) in
            self.residents().into_iter().zip(self.bite_risks.iter()).enumerate()
        {
            let uptake = f64::from(risk) * self.parameters.uptake(resident.mf_density.into());
            everyone += uptake;
            never_treated += if self.participation.is_never_treated(person) { uptake } else { 0.0 };
        }
        let (own, share) = (self.vector_host_ratio * self.larvae, never_treated / everyone);
        Sources {
            never_treated: own * share,
            others: own * (1.0 - share),
            outside: self.vector_host_ratio * self.outside.larvae,
        }
    }

    /// Adds each person's age in months, and the worms that they have ever acquired.
    #[inline(never)]
    pub fn list_lifetime_infections(&self, list: &mut Vec<(Month, u32)>) {
        let (births, before) = (self.people.birth_months(), list.len());
        list.resize(before + births.len(), (0, 0));
        for (person, (entry, born)) in list[before..].iter_mut().zip(births).enumerate() {
            *entry = (self.now - born, self.people.worms_acquired(person));
        }
    }

    pub fn people_bytes(&self) -> usize {
        self.people.bytes() + size_of_val(&*self.bite_risks)
    }

    /// Whether infection is gone, and only visitors could bring it back.
    pub(super) fn has_died_out(&self) -> bool {
        self.larvae + self.outside.larvae == 0.0 && self.importation.rate == 0.0 && self.people.is_barren()
    }

    /// What visitors add to the sums of bite risk times uptake, and of bite risk.
    fn visitors(&self) -> (f64, f64) {
        let Some(migration) = self.migration.filter(|migration| self.now > migration.start_month) else {
            return (0.0, 0.0);
        };
        let bites = migration.visitors * self.bite_risks.len() as f64 * VISITOR_BITE_RISK;
        (bites * migration.mf_prevalence * self.parameters.uptake(migration.mf_density), bites)
    }
}

fn share_of(people: &[bool]) -> f64 {
    let (eights, rest) = bytemuck::cast_slice::<bool, u8>(people).as_chunks();
    let ones = eights.iter().map(|&eight| u64::from_ne_bytes(eight).count_ones()).sum::<u32>();
    f64::from(ones + rest.iter().map(|&one| u32::from(one)).sum::<u32>()) / people.len() as f64
}

fn falling_bite_risks(setting: &Setting, origin: Origin) -> Vec<f32> {
    let gamma = Gamma::new(setting.k, 1.0 / setting.k).expect("a valid scenario's k is positive");
    let draws = gamma.sample_iter(origin.stream(Process::BiteRisk)).take(setting.population as usize);
    // The floor keeps arithmetic clear of denormal numbers, which are slow.
    let mut risks: Vec<f32> = draws.map(|risk| (risk as f32).max(1e-12)).collect();
    sort_non_negative(&mut risks);
    risks.reverse();
    risks
}

impl<K: Kernel> Community for Transfil<K> {
    fn begin_programme(&mut self, adherence: &Adherence) {
        self.participation.copula = Copula::new(adherence);
    }

    fn advance_month(&mut self) {
        self.now += 1;
        let vector_host_ratio = self.vector_host_ratio * (1.0 - self.vector_reduction);
        let exposure = Exposure {
            force: self
                .parameters
                .rates
                .force_of_infection(vector_host_ratio, self.larvae + self.outside.larvae),
            importation_rate: self.importation.rate,
            vector_host_ratio,
        };
        self.outside.advance_month();
        self.past.record_month(self.now, exposure);
        let weighted_uptake = self.people.step(self.now, exposure) * self.parameters.microfilaraemic;
        let (visitors_uptake, visitors_bites) = self.visitors();
        let mean_uptake = (weighted_uptake + visitors_uptake) / (self.total_bite_risk + visitors_bites);
        self.larvae = self.parameters.rates.larvae(mean_uptake, self.net_use);
        self.importation.adjust(self.now, || {
            self.people.tally(self.surveyed_ages, self.now, self.parameters.sampled_volumes).mf_prevalence()
        });
    }

    fn give_round(&mut self, treatment: &Arc<Treatment>) -> f64 {
        self.importation.before_round(self.now, || {
            self.people.tally(self.surveyed_ages, self.now, self.parameters.sampled_volumes).mf_prevalence()
        });
        let attendees = self.participation.attendees(treatment, self.people.birth_months(), self.now);
        let doses = self.parameters.doses(treatment, self.ida_rank);
        if let Some(for_small_children) = &doses.for_small_children {
            for (is_small, effect) in [(false, &doses.usual), (true, for_small_children)] {
                let takes = |(&attends, born): (&bool, &Month)| {
                    attends && Doses::is_small_child(self.now - born) == is_small
                };
                let takers: Vec<bool> = attendees.iter().zip(self.people.birth_months()).map(takes).collect();
                self.people.treat(&takers, effect, self.now);
            }
        } else {
            self.people.treat(&attendees, &doses.usual, self.now);
        }
        self.past.record_round(self.now, treatment, doses);
        self.outside.begin_to_fall();
        share_of(&attendees)
    }

    fn set_net_use(&mut self, coverage: f64) {
        let coverage = coverage * self.parameters.field.map_or(1.0, |field| field.effective_net_use);
        let users = self.participation.net_users(self.bite_risks.len(), coverage);
        self.net_use = share_of(&users);
        self.people.set_net_users(&users);
        self.past.record_net_use(self.now, coverage);
    }

    fn set_vector_reduction(&mut self, reduction: f64) {
        self.vector_reduction = reduction;
    }

    fn tally(&self, ages: Ages) -> Tally {
        self.tally_in_sample(ages, self.parameters.sampled_volumes)
    }

    fn larvae(&self) -> f64 {
        self.larvae
    }

    fn children_with_antigen(&self, ages: Ages, sample: u32, stream: &mut Stream) -> u32 {
        let cohort =
            self.past.cohort(ages, self.now, &self.bite_risks, self.participation.copula, &self.parameters);
        cohort.with_antigen(sample, stream)
    }

    fn is_clear_for_good(&self) -> bool {
        self.migration.is_none() && self.has_died_out()
    }
}

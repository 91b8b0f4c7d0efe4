//! Everyone in a community, looked at in chosen months: what a simulated survey samples from.

use rand::RngExt;

use super::burn_in::{BURN_IN_MONTHS, burn_in, endemic_community};
use super::{FastKernel, STANDARD_BLOOD_VOLUME, Transmission};
use crate::Month;
use crate::programme::{Plan, ProgrammeRun};
use crate::random::{Origin, Process, poisson};
use crate::records::MfCount;
use crate::scenario::Setting;

/// Far above the threshold, worm burdens settle within a few of the worms' eight-year lives.
const SHORT_BURN_IN_MONTHS: Month = 600;

#[derive(Clone, Copy)]
pub(crate) struct Resident {
    pub age: Month,
    /// Per 20 µl of blood.
    pub mf_density: f32,
    pub worms: u32,
}

impl Resident {
    /// Of mf in this many microlitres of blood.
    pub fn expected_count(&self, blood_volume: f64) -> f64 {
        f64::from(self.mf_density) * blood_volume / STANDARD_BLOOD_VOLUME
    }
}

/// The residents in each of `months`, which rise, before any round then due.
/// `None` if the community of this origin is not endemic.
pub(crate) fn censuses(
    setting: &Setting,
    transmission: Transmission,
    settles_quickly: bool,
    origin: Origin,
    plan: &Plan,
    months: &[Month],
) -> Option<Vec<Vec<Resident>>> {
    let burn_in_months = if settles_quickly { SHORT_BURN_IN_MONTHS } else { BURN_IN_MONTHS };
    let mut programme_run = ProgrammeRun::new(
        burn_in::<FastKernel>(setting, transmission, origin, burn_in_months)?,
        plan,
        origin,
    );
    let census = |&month: &Month| {
        programme_run.advance_to(month);
        programme_run.community.residents()
    };
    Some(months.iter().map(census).collect())
}

/// Everyone's mf count in one replicate at its baseline, in the setting's blood volume.
/// `None` if infection does not persist.
pub fn baseline_counts(
    setting: &Setting,
    transmission: Transmission,
    seed: u64,
    replicate: u32,
) -> Option<Vec<MfCount>> {
    let community = endemic_community::<FastKernel>(setting, transmission, seed, replicate)?;
    let mut stream = community.origin.stream(Process::Surveys);
    let parameters = community.parameters;
    let mut shows_mf = community.origin.stream(Process::Amicrofilaraemia);
    let mut expected = move |resident: Resident| match parameters.field {
        None => resident.expected_count(setting.blood_volume),
        Some(_) if shows_mf.random::<f64>() >= parameters.microfilaraemic => 0.0,
        Some(_) => f64::from(resident.mf_density) * parameters.sampled_volumes,
    };
    let count = |resident: Resident| MfCount {
        year: None,
        age: Some(resident.age as u32 / 12),
        count: poisson(expected(resident), &mut stream),
        blood_volume: Some(setting.blood_volume),
    };
    Some(community.residents().into_iter().map(count).collect())
}

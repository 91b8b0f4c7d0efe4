//! Brings a community to its endemic baseline.

use super::biology::Parameters;
use super::importation::OutsideTransmission;
use super::{Kernel, Transfil, Transmission};
use crate::programme::{EndemicCommunity, LocalAttendance, THRESHOLD};
use crate::random::Origin;
use crate::scenario::Setting;
use crate::{Community, Month, Scenario};

pub const BURN_IN_MONTHS: Month = 1200;
/// Infection is established by holding the larvae per mosquito at 1 or more for ten years.
const SEEDING_MONTHS: Month = 120;
const SEEDING_LARVAE: f64 = 1.0;
/// A village is never discarded, so it needs only the time for worm burdens to settle.
const VILLAGE_BURN_IN_MONTHS: Month = 480;

impl<K: Kernel> EndemicCommunity for Transfil<K> {
    fn at_baseline(
        scenario: &Scenario,
        mut transmission: Transmission,
        replicate: u32,
    ) -> Option<(Self, Origin)> {
        let mut setting =
            Setting { migration: scenario.migration_since_baseline(), ..scenario.setting.clone() };
        if let Some(pair) = setting.fitted.get(replicate as usize % setting.fitted.len().max(1)) {
            (setting.k, transmission.vector_host_ratio) = (pair.k, pair.vector_host_ratio);
        }
        let community = endemic_community(&setting, transmission, scenario.seed, replicate)?;
        let origin = community.origin;
        Some((community, origin))
    }

    fn bytes(&self) -> usize {
        self.people_bytes()
    }
}

/// The replicate's first community that is endemic at the baseline, or `None`
/// if so many in a row are not that infection cannot be said to persist.
pub fn endemic_community<K: Kernel>(
    setting: &Setting,
    transmission: Transmission,
    seed: u64,
    replicate: u32,
) -> Option<Transfil<K>> {
    if setting.keep_died_out {
        return burn_in(setting, transmission, Origin { seed, replicate, attempt: 0 }, BURN_IN_MONTHS);
    }
    // Large communities are slow to try, and differ little from one another.
    let attempts = (1_000_000 / setting.population).clamp(10, 100);
    (0..attempts).find_map(|attempt| {
        burn_in(setting, transmission, Origin { seed, replicate, attempt }, BURN_IN_MONTHS)
    })
}

pub fn burn_in<K: Kernel>(
    setting: &Setting,
    transmission: Transmission,
    origin: Origin,
    months: Month,
) -> Option<Transfil<K>> {
    let mut community = Transfil::new(setting, Parameters::of(setting), transmission, -months, origin);
    for month in 0..months {
        if month < SEEDING_MONTHS {
            community.hold_larvae_at_least(SEEDING_LARVAE);
        } else if community.has_died_out() && !setting.keep_died_out {
            return None;
        }
        community.advance_month();
    }
    (setting.keep_died_out || community.mf_prevalence() >= THRESHOLD).then_some(community)
}

/// One village of a district at its baseline, however little infection it has.
pub(crate) fn village<K: Kernel>(
    setting: &Setting,
    parameters: Parameters,
    transmission: Transmission,
    (outside, attendance): (OutsideTransmission, LocalAttendance),
    origin: Origin,
) -> Transfil<K> {
    let mut village = Transfil::new(setting, parameters, transmission, -VILLAGE_BURN_IN_MONTHS, origin);
    village.set_surroundings(outside, attendance);
    for month in 0..VILLAGE_BURN_IN_MONTHS {
        if month < SEEDING_MONTHS {
            village.hold_larvae_at_least(SEEDING_LARVAE);
        }
        village.advance_month();
    }
    village
}

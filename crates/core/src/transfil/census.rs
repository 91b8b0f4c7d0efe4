//! Everyone in a community, looked at in chosen months: what a simulated survey samples from.

use super::burn_in::{BURN_IN_MONTHS, burn_in};
use super::{FastKernel, Transmission};
use crate::Month;
use crate::programme::{Course, Plan};
use crate::random::Origin;
use crate::scenario::Setting;

/// Far above the threshold, worm burdens settle within a few of the worms' eight-year lives.
const SHORT_BURN_IN_MONTHS: Month = 600;

#[derive(Clone, Copy)]
pub(crate) struct Resident {
    pub age: Month,
    /// Per 20 µl of blood.
    pub mf_density: f32,
    pub has_worms: bool,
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
    let mut course =
        Course::new(burn_in::<FastKernel>(setting, transmission, origin, burn_in_months)?, plan, origin);
    let census = |&month: &Month| {
        while course.month < month {
            course.advance();
        }
        course.community.residents()
    };
    Some(months.iter().map(census).collect())
}

//! What a district with no survey takes from the rest of its country.

use super::{Assessment, District};
use crate::district::Borrowed;

/// More would change little, and every part of a run that is split must assess them all.
const MOST_DONORS: usize = 48;
/// With fewer districts of its own status than this, a district borrows from those of any.
const FEWEST_ALIKE: usize = 3;

/// The places of the surveyed districts from which the others borrow. Districts that still need treatment and districts
/// that do not are sampled apart, and evenly through the list.
pub fn donors<'a>(districts: impl Iterator<Item = (usize, &'a District)>) -> Vec<usize> {
    let (treating, others): (Vec<_>, Vec<_>) = districts
        .filter(|(_, district)| district.has_surveys())
        .partition(|(_, district)| district.status.needs_treatment());
    let sample = |group: Vec<(usize, &District)>| {
        let count = group.len().min(MOST_DONORS);
        (0..count).map(|place| group[place * group.len() / count].0).collect::<Vec<_>>()
    };
    [sample(treating), sample(others)].concat()
}

/// Says which of these donors a district with no survey borrows from. A district that is still treating has usually
/// failed a survey, and one that has stopped has passed, so each borrows from its own kind.
pub fn lends_to<'a>(
    district: &District,
    donors: impl Iterator<Item = &'a District>,
) -> impl Fn(&District) -> bool {
    let needs_treatment = district.status.needs_treatment();
    let is_alike = move |donor: &District| donor.status.needs_treatment() == needs_treatment;
    let has_enough = donors.filter(|donor| is_alike(donor)).count() >= FEWEST_ALIKE;
    move |donor| !has_enough || is_alike(donor)
}

/// `None` if the district has surveys of its own, or if there is nobody to borrow from.
pub fn borrow(district: &District, donors: &[(&District, &Assessment)]) -> Option<Borrowed> {
    if district.has_surveys() || donors.is_empty() {
        return None;
    }
    let lends = lends_to(district, donors.iter().map(|&(donor, _)| donor));
    let chosen = donors.iter().filter(|(donor, _)| lends(donor));
    Some(Borrowed::from_fits(&chosen.map(|(_, assessment)| &assessment.weights[..]).collect::<Vec<_>>()))
}

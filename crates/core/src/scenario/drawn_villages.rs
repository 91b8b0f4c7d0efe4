//! The villages that a district's fit has drawn. Every view simulates these very villages, and so gives one answer.

use serde::Serialize;

use super::fields::{Fields, FromFields, is_default};
use super::{Scenario, VILLAGES_PER_DISTRICT};
use crate::Month;
use crate::field::CALIBRATION;
use crate::parameter::{DISTRICT_MF, DISTRICT_MF_MONTH, NEVER_TREATED, SEED, VILLAGE_NUMBER};

const VILLAGES: usize = VILLAGES_PER_DISTRICT as usize;
const MOST_NUMBERS: usize = 1000 * VILLAGES;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct DrawnVillages {
    /// The numbers stand for other villages in any other calibration.
    pub calibration: String,
    /// These two are the fit's options, on which the numbered villages depend.
    pub seed: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub never_treated: Option<f64>,
    /// The first village of each replicate is the worst of the sites that were surveyed last.
    #[serde(skip_serializing_if = "is_default")]
    pub has_known_site: bool,
    /// The villages of the first replicate, then those of the second, and so on.
    pub numbers: Vec<u32>,
    /// For each typical village, the mf prevalence over all the villages of its district, at `month` after the baseline.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub district_mf: Vec<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub month: Month,
}

impl DrawnVillages {
    /// Further replicates, and those of another seed, keep only the known site. Their other villages are new.
    pub(crate) fn of_replicate(&self, replicate: u32, seed: u64) -> &[u32] {
        let all = self.numbers.as_chunks::<VILLAGES>().0;
        match all.get(replicate as usize % all.len().max(1)) {
            Some(numbers) if seed == self.seed && (replicate as usize) < all.len() => numbers,
            Some(numbers) if self.has_known_site => &numbers[..1],
            _ => &[],
        }
    }
}

impl Scenario {
    /// `None` unless the fit was made with the present calibration.
    pub fn drawn_villages(&self) -> Option<&DrawnVillages> {
        self.setting.drawn_villages.as_ref().filter(|drawn| drawn.calibration == CALIBRATION)
    }
}

impl FromFields for DrawnVillages {
    fn from_fields(fields: &mut Fields) -> Self {
        Self {
            calibration: fields.require("calibration").label("calibration").unwrap_or_default(),
            seed: fields.number(&SEED) as u64,
            never_treated: fields.optional_number(&NEVER_TREATED),
            has_known_site: fields.flag("has_known_site"),
            district_mf: fields.numbers(&DISTRICT_MF, MOST_NUMBERS),
            month: fields.months(&DISTRICT_MF_MONTH),
            numbers: fields
                .numbers(&VILLAGE_NUMBER, MOST_NUMBERS)
                .into_iter()
                .map(|number| number as u32)
                .collect(),
        }
    }
}

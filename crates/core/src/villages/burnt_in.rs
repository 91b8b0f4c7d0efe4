//! Keeps numbered villages once they are burnt in, which takes longer than any district's history does.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use super::numbered::{BANK_SIZE, NumberedVillages};
use super::village::VILLAGE_POPULATION;
use crate::field::CALIBRATED;
use crate::scenario::Setting;
use crate::transfil::{FastKernel, Kernel, Transfil};

/// The numbered villages of one setting.
pub(crate) struct BurntInVillages<K = FastKernel> {
    pub numbered: NumberedVillages,
    setting: Setting,
    kept: Vec<OnceLock<Transfil<K>>>,
}

impl<K: Kernel> BurntInVillages<K> {
    /// It keeps those whose numbers are under `most_kept`.
    pub fn new(numbered: NumberedVillages, setting: Setting, most_kept: usize) -> Self {
        Self { numbered, setting, kept: (0..most_kept).map(|_| OnceLock::new()).collect() }
    }

    /// A copy of one village at its baseline.
    pub fn get(&self, number: usize) -> Transfil<K> {
        let burn_in = || self.numbered.endemic(number, &self.setting);
        // A copy has no spare capacity.
        self.kept.get(number).map_or_else(burn_in, |kept| kept.get_or_init(|| burn_in().clone()).clone())
    }
}

/// The setting, the share reported as never treated, and the seed.
type Inputs = (Setting, Option<f64>, u64);
type Latest<K> = Option<(Inputs, Arc<BurntInVillages<K>>)>;

/// Lets one district after another use the same villages, which take up to 100 MB. It changes no result.
pub struct VillageCache(pub(crate) LatestVillages<FastKernel>);

impl Default for VillageCache {
    fn default() -> Self {
        Self(LatestVillages::keeping(BANK_SIZE))
    }
}

/// Villages of other inputs take the place of those that it has.
pub(crate) struct LatestVillages<K> {
    most_kept: usize,
    latest: Mutex<Latest<K>>,
}

impl<K: Kernel> LatestVillages<K> {
    pub(crate) fn keeping(most_kept: usize) -> Self {
        Self { most_kept, latest: Mutex::new(None) }
    }

    pub(crate) fn villages(
        &self,
        setting: Setting,
        never_treated: Option<f64>,
        seed: u64,
    ) -> Arc<BurntInVillages<K>> {
        // Each village has its own k and V:H, and is the same with any parasite.
        let Setting { k, intensity, parasite, .. } = Setting::default();
        let inputs = (Setting { k, intensity, parasite, ..setting }, never_treated, seed);
        let mut latest = self.latest.lock().unwrap_or_else(PoisonError::into_inner);
        latest.take_if(|(kept_for, _)| *kept_for != inputs);
        let (_, villages) = latest.get_or_insert_with(|| {
            let numbered = NumberedVillages::new(&CALIBRATED, inputs.0.vector, never_treated, seed);
            // Larger villages would take too much memory.
            let most_kept = if inputs.0.population <= VILLAGE_POPULATION { self.most_kept } else { 0 };
            let villages = BurntInVillages::new(numbered, inputs.0.clone(), most_kept);
            (inputs, Arc::new(villages))
        });
        villages.clone()
    }
}

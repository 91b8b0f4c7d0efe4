//! Keeps numbered villages once they are burnt in, which takes longer than any district's history does.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use super::numbered::{BANK_SIZE, NumberedVillages};
use super::village::VILLAGE_POPULATION;
use crate::field::CALIBRATED;
use crate::scenario::Setting;
use crate::transfil::{FastKernel, Kernel, Transfil};

/// On average, when it is burnt in.
pub(crate) const BYTES_PER_VILLAGE: usize = 50_000;

/// The numbered villages of one setting.
pub(crate) struct BurntInVillages<K = FastKernel> {
    pub numbered: NumberedVillages,
    setting: Setting,
    kept: Vec<OnceLock<Transfil<K>>>,
    /// For so many more.
    room: AtomicUsize,
}

impl<K: Kernel> BurntInVillages<K> {
    /// It keeps the first `most_kept` that it is asked for.
    pub fn new(numbered: NumberedVillages, setting: Setting, most_kept: usize) -> Self {
        let places = if most_kept > 0 { BANK_SIZE } else { 0 };
        Self {
            numbered,
            setting,
            kept: (0..places).map(|_| OnceLock::new()).collect(),
            room: most_kept.into(),
        }
    }

    /// A copy of one village at its baseline.
    pub fn get(&self, number: usize) -> Transfil<K> {
        let burn_in = || self.numbered.endemic(number, &self.setting);
        let takes_room = || {
            self.room.fetch_update(Ordering::Relaxed, Ordering::Relaxed, |room| room.checked_sub(1)).is_ok()
        };
        match self.kept.get(number).filter(|place| place.get().is_some() || takes_room()) {
            // A copy has no spare capacity.
            Some(place) => place.get_or_init(|| burn_in().clone()).clone(),
            None => burn_in(),
        }
    }
}

/// The setting, the share reported as never treated, and the seed.
type Inputs = (Setting, Option<f64>, u64);
type Latest<K> = Option<(Inputs, Arc<BurntInVillages<K>>)>;

/// Lets one district after another use the same villages, which take up to 100 MB. It changes no result.
pub struct VillageCache(pub(crate) LatestVillages<FastKernel>);

impl VillageCache {
    /// For work that will not ask for the same villages again.
    pub fn keeping_none() -> Self {
        Self(LatestVillages::keeping(0))
    }
}

impl Default for VillageCache {
    fn default() -> Self {
        Self(LatestVillages::keeping(usize::MAX))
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

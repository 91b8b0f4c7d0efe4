//! Where the infection that is passed on in a community comes from.

use serde::{Deserialize, Serialize};

/// Infective bites, or shares of them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Sources {
    /// From mosquitoes that fed on people who take no round.
    pub never_treated: f64,
    /// From those that fed on anyone else: people who miss some rounds, or whose worms outlast the drug.
    pub others: f64,
    pub outside: f64,
}

impl Sources {
    pub(crate) fn sum(all: impl Iterator<Item = Self>) -> Self {
        all.fold(Self::default(), |sum, more| Self {
            never_treated: sum.never_treated + more.never_treated,
            others: sum.others + more.others,
            outside: sum.outside + more.outside,
        })
    }

    pub(crate) fn shares(self) -> Self {
        let total = (self.never_treated + self.others + self.outside).max(f64::MIN_POSITIVE);
        Self {
            never_treated: self.never_treated / total,
            others: self.others / total,
            outside: self.outside / total,
        }
    }
}

//! Age bands, and how many people each model has at each age.

pub mod epifil;
pub mod lymfasim;
pub mod transfil;

use std::fmt;

use self::transfil::{age_at_rank, share_aged_at_least};
use crate::Month;

/// Ages in whole years, both ends included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ages {
    pub youngest: u32,
    pub oldest: u32,
}

impl fmt::Display for Ages {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self { youngest, oldest } if oldest >= Self::ALL.oldest => write!(out, "{youngest}+"),
            Self { youngest, oldest } if youngest == oldest => write!(out, "{youngest}"),
            Self { youngest, oldest } => write!(out, "{youngest}–{oldest}"),
        }
    }
}

impl Ages {
    pub const ALL: Self = Self::at_least(0);

    pub const fn at_least(youngest: u32) -> Self {
        Self { youngest, oldest: 100 }
    }

    pub const fn between(youngest: u32, oldest: u32) -> Self {
        Self { youngest, oldest }
    }

    /// The age that half of the people in the band are under.
    pub fn middle(self) -> f64 {
        let older = (share_aged_at_least(self.youngest) + share_aged_at_least(self.oldest + 1)) / 2.0;
        age_at_rank(1.0 - older) / 12.0
    }

    pub fn months(self) -> core::ops::Range<Month> {
        12 * self.youngest as Month..12 * (self.oldest as Month + 1)
    }
}

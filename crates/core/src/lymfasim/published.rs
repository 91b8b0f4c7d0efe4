//! What Rajaonarifara et al. (2024) report, from 100 runs of up to 200,000 people.
//! Figures are percentages, as printed, and a compliance is that of adults and then of children.

use core::ops::RangeInclusive;

use super::{Campaign, Outcomes};

pub const POPULATION: u32 = 200_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Compliance(pub u8, pub u8);

impl Compliance {
    pub fn campaign(self) -> Campaign {
        Campaign::with_compliance(f64::from(self.0) / 100.0, f64::from(self.1) / 100.0)
    }
}

/// Antigen prevalence in adults less that in children, in 2016.
#[non_exhaustive]
pub struct AntigenGap {
    pub compliance: Compliance,
    pub mean: f64,
    /// At 95%.
    pub interval: RangeInclusive<f64>,
    /// The districts that the paper matches to it, with their observed gaps.
    pub districts: &'static [(&'static str, f64)],
}

/// Table 2.
#[rustfmt::skip]
pub const ANTIGEN_GAPS: [AntigenGap; 5] = [
    AntigenGap { compliance: Compliance(80, 80), mean: 0.54, interval: -1.22..=2.3, districts: &[("Manakara Atsimo", 0.0)] },
    AntigenGap { compliance: Compliance(75, 85), mean: 1.09, interval: -0.47..=2.65, districts: &[] },
    AntigenGap { compliance: Compliance(70, 90), mean: 2.9, interval: 1.13..=4.66, districts: &[("Mananjary", 3.4)] },
    AntigenGap { compliance: Compliance(65, 95), mean: 3.9, interval: 1.9..=5.87, districts: &[("Mananjary", 3.4)] },
    AntigenGap { compliance: Compliance(60, 100), mean: 9.27, interval: 6.99..=11.55, districts: &[("Vohipeno", 10.05), ("Ifanadiana", 11.3)] },
];

/// Appendix B: elimination, non-elimination and resurgence, wherever resurgence was over 10%.
pub const OUTCOMES: [(Compliance, [u8; 3]); 14] = [
    (Compliance(40, 100), [19, 69, 12]),
    (Compliance(50, 100), [49, 37, 14]),
    (Compliance(60, 100), [66, 17, 17]),
    (Compliance(70, 100), [74, 14, 12]),
    (Compliance(80, 100), [78, 10, 12]),
    (Compliance(50, 90), [31, 50, 19]),
    (Compliance(60, 90), [71, 18, 11]),
    (Compliance(70, 90), [82, 3, 15]),
    (Compliance(60, 80), [42, 44, 14]),
    (Compliance(70, 70), [54, 34, 12]),
    (Compliance(80, 70), [72, 14, 14]),
    (Compliance(100, 60), [81, 8, 11]),
    (Compliance(90, 50), [30, 54, 16]),
    (Compliance(100, 50), [44, 39, 17]),
];

/// Table 3: runs that stop, that leave a reservoir, and that resurge from one.
pub const RESERVOIRS: [(Compliance, [u8; 3]); 4] = [
    (Compliance(40, 100), [31, 7, 4]),
    (Compliance(50, 100), [63, 4, 3]),
    (Compliance(60, 100), [83, 8, 5]),
    (Compliance(50, 90), [50, 4, 2]),
];

/// The paper's three statements about migration: each is an outcome that dominates a part of its map.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MigrationClaim {
    Elimination,
    Resurgence,
    NonElimination,
}

impl MigrationClaim {
    pub const ALL: [Self; 3] = [Self::Elimination, Self::Resurgence, Self::NonElimination];

    /// Whether it speaks of this percentage of visitors, with this percentage infected.
    pub fn covers(self, visitors: f64, mf_prevalence: f64) -> bool {
        match self {
            Self::Elimination => mf_prevalence < 7.0,
            Self::Resurgence => (9.0..=20.0).contains(&mf_prevalence),
            Self::NonElimination => mf_prevalence > 20.0 && visitors > 2.5,
        }
    }

    pub fn holds_for(self, outcomes: &Outcomes) -> bool {
        match self {
            Self::Elimination => outcomes.elimination.estimate > 0.78,
            Self::Resurgence => outcomes.resurgence.estimate > 0.6,
            Self::NonElimination => outcomes.non_elimination.estimate > 0.6,
        }
    }
}

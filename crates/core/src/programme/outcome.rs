//! How a replicate ended.

use serde::{Deserialize, Serialize};

/// The mf prevalence that a programme aims to get under.
pub const THRESHOLD: f64 = 0.01;
/// This many yearly checks at or above the threshold make a resurgence.
const CHECKS_FOR_RESURGENCE: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Outcome {
    Eliminated,
    Resurgence,
    LateDecline,
    NotReached,
    /// The run ends before the first check, or too soon after it for a resurgence to show.
    TooSoonToTell,
}

impl Outcome {
    /// `checks` are the mf prevalences 12 months after the last round and yearly from then.
    pub(super) fn after_rounds(checks: &[f64], at_end: f64) -> Self {
        match checks.split_first() {
            None => Self::TooSoonToTell,
            Some((&first, _)) if first >= THRESHOLD && at_end < THRESHOLD => Self::LateDecline,
            Some((&first, _)) if first >= THRESHOLD => Self::NotReached,
            Some((_, later)) if later.len() < CHECKS_FOR_RESURGENCE => Self::TooSoonToTell,
            Some((_, later))
                if later.iter().filter(|&&check| check >= THRESHOLD).count() >= CHECKS_FOR_RESURGENCE =>
            {
                Self::Resurgence
            }
            Some(_) => Self::Eliminated,
        }
    }

    pub(super) fn without_rounds(at_end: f64) -> Self {
        if at_end < THRESHOLD { Self::Eliminated } else { Self::NotReached }
    }
}

/// Watches for infection climbing back after the surveys have stopped MDA.
#[derive(Default)]
pub(super) struct Rebound {
    /// The mf prevalence when MDA last stopped.
    at_stop: f64,
    high_checks: usize,
    pub seen: bool,
}

impl Rebound {
    pub fn stop(&mut self, mf_prevalence: f64) {
        (self.at_stop, self.high_checks) = (mf_prevalence, 0);
    }

    /// A restart of MDA would hide later checks, so one high check is then enough.
    pub fn check(&mut self, mf_prevalence: f64, mda_restarts: bool) {
        if mf_prevalence >= THRESHOLD && mf_prevalence > self.at_stop {
            self.high_checks += 1;
            self.seen |= mda_restarts || self.high_checks >= CHECKS_FOR_RESURGENCE;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn outcomes_follow_the_checks() {
        let (low, high) = (0.009, THRESHOLD);
        let cases: [(&[f64], f64, Outcome); 7] = [
            (&[low, low, low, low], low, Outcome::Eliminated),
            (&[low, high, low, high], high, Outcome::Eliminated),
            (&[low, high, high, low, high, low], low, Outcome::Resurgence),
            (&[high, high, low], low, Outcome::LateDecline),
            (&[high, low, high], high, Outcome::NotReached),
            (&[low, low, low], low, Outcome::TooSoonToTell),
            (&[], low, Outcome::TooSoonToTell),
        ];
        for (checks, at_end, expected) in cases {
            assert_eq!(Outcome::after_rounds(checks, at_end), expected, "{checks:?}");
        }
    }

    #[test]
    fn a_slow_decline_from_above_the_threshold_is_no_rebound() {
        let mut rebound = Rebound::default();
        rebound.stop(0.015);
        [0.014, 0.013, 0.012, 0.016, 0.017].into_iter().for_each(|check| rebound.check(check, false));
        assert!(!rebound.seen);
        rebound.check(0.018, false);
        assert!(rebound.seen);
    }
}

//! Whether models rank strategies alike.
//!
//! A deterministic model has no chances, so all are judged by mean mf prevalence at the end.

use lf_core::results::is_clearly_less_infection;
use lf_core::statistics::Moments;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct End {
    pub mean: f64,
    standard_error: f64,
}

impl End {
    pub fn of(prevalences: &[f64]) -> Self {
        let Moments { mean, standard_deviation } = Moments::of(prevalences.iter().copied());
        Self { mean, standard_error: standard_deviation / (prevalences.len() as f64).sqrt() }
    }

    fn clearly_beats(self, other: Self) -> bool {
        let noise =
            (self.standard_error * self.standard_error + other.standard_error * other.standard_error).sqrt();
        other.mean - self.mean > 1.96 * noise && is_clearly_less_infection(self.mean, other.mean)
    }
}

/// Two models that order two strategies in opposite ways.
#[derive(Debug, PartialEq)]
pub struct Dispute {
    pub models: [usize; 2],
    pub favourites: [usize; 2],
}

#[derive(Debug, PartialEq)]
pub enum Agreement {
    /// No model clearly reverses another. No model clearly beats the `best` strategies.
    Alike {
        best: Vec<usize>,
    },
    OnBest {
        best: Vec<usize>,
        dispute: Dispute,
    },
    /// One for each model.
    Not {
        favourites: Vec<usize>,
    },
}

impl Agreement {
    /// `ends` are by model, then by strategy.
    pub fn of(ends: &[Vec<End>]) -> Self {
        let strategies = || 0..ends[0].len();
        let preferring = |first: usize, second: usize| {
            ends.iter().position(|model| model[first].clearly_beats(model[second]))
        };
        let best: Vec<usize> =
            strategies().filter(|&one| strategies().all(|other| preferring(other, one).is_none())).collect();
        let mut pairs = strategies().flat_map(|first| strategies().map(move |second| [first, second]));
        let dispute = pairs.find_map(|favourites @ [first, second]| {
            Some(Dispute { models: [preferring(first, second)?, preferring(second, first)?], favourites })
        });
        match dispute {
            _ if best.is_empty() => {
                let lowest =
                    |model: &Vec<End>| strategies().min_by(|&a, &b| model[a].mean.total_cmp(&model[b].mean));
                Self::Not { favourites: ends.iter().filter_map(lowest).collect() }
            }
            Some(dispute) => Self::OnBest { best, dispute },
            None => Self::Alike { best },
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn agreement(models: &[&[f64]], standard_error: f64) -> Agreement {
        let ends = |means: &&[f64]| means.iter().map(|&mean| End { mean, standard_error }).collect();
        Agreement::of(&models.iter().map(ends).collect::<Vec<_>>())
    }

    #[test]
    fn levels_may_differ_while_the_order_holds() {
        assert_eq!(
            agreement(&[&[0.02, 0.0, 0.0], &[0.09, 0.05, 0.01]], 0.0),
            Agreement::Alike { best: vec![2] }
        );
    }

    #[test]
    fn a_reversal_counts_only_beyond_noise() {
        let models: [&[f64]; 2] = [&[0.0, 0.04, 0.05], &[0.0, 0.05, 0.04]];
        assert_eq!(agreement(&models, 0.005), Agreement::Alike { best: vec![0] });
        let dispute = Dispute { models: [0, 1], favourites: [1, 2] };
        assert_eq!(agreement(&models, 0.001), Agreement::OnBest { best: vec![0], dispute });
    }

    #[test]
    fn models_can_favour_different_strategies() {
        assert_eq!(
            agreement(&[&[0.01, 0.03], &[0.03, 0.01]], 0.0),
            Agreement::Not { favourites: vec![0, 1] }
        );
    }
}

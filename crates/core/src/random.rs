//! Random streams that are the same on every platform, and the draws made from them.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rand_distr::{Binomial, Distribution, Exp1, Poisson};

pub type Stream = Xoshiro256PlusPlus;

/// Each process has its own stream, so that treating people does not change
/// who is born or dies. The numbers are part of every stored result.
#[derive(Clone, Copy)]
pub enum Process {
    BiteRisk = 0,
    Demography = 1,
    Transmission = 2,
    NetUse = 3,
    Willingness = 4,
    Attendance = 5,
    Drug = 6,
    Surveys = 7,
    DrugStrength = 8,
    Amicrofilaraemia = 9,
    Villages = 10,
}

/// Everything that one community's random numbers depend on.
#[derive(Clone, Copy, Debug)]
pub struct Origin {
    pub seed: u64,
    pub replicate: u32,
    /// How many earlier communities for this replicate were not endemic.
    pub attempt: u32,
}

impl Origin {
    /// ChaCha turns the origin into an unrelated state for the quicker Xoshiro.
    pub fn stream(self, process: Process) -> Stream {
        let mut key = [0; 32];
        key[..8].copy_from_slice(&self.seed.to_le_bytes());
        key[8..12].copy_from_slice(&self.replicate.to_le_bytes());
        key[12..16].copy_from_slice(&self.attempt.to_le_bytes());
        key[16] = process as u8;
        Stream::from_rng(&mut ChaCha8Rng::from_seed(key))
    }
}

pub fn poisson(mean: f64, stream: &mut Stream) -> u32 {
    if mean >= 12.0 {
        return Poisson::new(mean).map_or(0, |poisson| poisson.sample(stream) as u32);
    }
    // Inversion. Most small means give zero, which exp(-mean) >= 1 - mean settles without an exp.
    let mut rest: f64 = stream.random();
    if rest < 1.0 - mean {
        return 0;
    }
    let (mut count, mut mass) = (0, libm::exp(-mean));
    while rest >= mass && mass > 0.0 {
        rest -= mass;
        count += 1;
        mass *= mean / f64::from(count);
    }
    count
}

pub fn binomial(trials: u32, chance: f64, stream: &mut Stream) -> u32 {
    if trials == 0 {
        return 0;
    }
    Binomial::new(trials.into(), chance.clamp(0.0, 1.0)).map_or(0, |law| law.sample(stream) as u32)
}

/// The failures before the first success, when each trial succeeds with chance `1 - exp(-hazard)`.
pub fn failures_before_event(hazard: f64, stream: &mut Stream) -> u32 {
    let wait: f64 = Exp1.sample(stream);
    (wait / hazard) as u32
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn poisson_draws_have_the_right_mean_and_share_of_zeros() {
        const DRAWS: u32 = 200_000;
        let mut stream = Origin { seed: 1, replicate: 0, attempt: 0 }.stream(Process::Transmission);
        for mean in [0.0, 0.01, 0.7, 3.0, 11.9, 12.0, 400.0] {
            let draws: Vec<u32> = (0..DRAWS).map(|_| poisson(mean, &mut stream)).collect();
            let n = f64::from(DRAWS);
            let observed = draws.iter().map(|&draw| f64::from(draw)).sum::<f64>() / n;
            assert!((observed - mean).abs() <= 4.0 * (mean / n).sqrt(), "mean {mean}: {observed}");
            let zeros = draws.iter().filter(|&&draw| draw == 0).count() as f64 / n;
            let expected = (-mean).exp();
            assert!((zeros - expected).abs() <= 4.0 * (expected / n).sqrt(), "mean {mean}: {zeros}");
        }
    }
}

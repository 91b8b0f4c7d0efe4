//! The toy infections with which Dyson et al. (2017) show why it matters who is missed.
//!
//! They are not fitted to any disease. Each is solved for an endless population,
//! split into classes by chance of attending. Rates are per year.

use std::collections::BTreeMap;

use super::Turnout;

const STEPS_PER_YEAR: u32 = 12;
const BURN_IN_YEARS: u32 = 200;
/// Chances of attending are pooled into this many classes.
const CLASSES: f32 = 40.0;

const SIS_RECOVERY: f64 = 0.15;
const WORM_DEATH: f64 = 0.1;
const HOST_DEATH: f64 = 0.1;
/// The burden at which new worms establish half as well.
const CROWDING: f64 = 50.0;
const WORMS_KILLED: f64 = 0.7;
const MOST_WORMS: usize = 80;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Toy {
    /// People are susceptible or infected, and treatment cures.
    Sis { transmission: f64 },
    /// People carry worms, of which treatment kills 70%.
    Helminth {
        transmission: f64,
        /// Before burn-in. It matters only when the infection cannot grow.
        starting_burden: f64,
        /// Whether survivors are rounded down, in place of each worm dying independently.
        rounds_down: bool,
    },
}

/// For each class, the shares of it with 0, 1, 2 … worms; for SIS, susceptible and infected.
type State = Vec<Vec<f64>>;

struct Class {
    share: f64,
    /// In even and in odd rounds.
    chances: [f64; 2],
}

impl Toy {
    /// (Years, prevalence) under yearly rounds from year 0, with a point just
    /// before and just after each round.
    pub fn prevalence(self, turnout: &Turnout, years: u32) -> Vec<(f64, f64)> {
        let classes = classes(turnout);
        let shares: Vec<f64> = classes.iter().map(|class| class.share).collect();
        let mut state = vec![self.endemic(); classes.len()];
        let infected = |state: &State| {
            state
                .iter()
                .zip(&shares)
                .map(|(burdens, share)| share * burdens[1..].iter().sum::<f64>())
                .sum::<f64>()
        };
        let mut points = vec![(0.0, infected(&state))];
        for year in 0..years {
            for (burdens, class) in state.iter_mut().zip(&classes) {
                self.treat(burdens, class.chances[year as usize % 2]);
            }
            points.push((year.into(), infected(&state)));
            for step in 1..=STEPS_PER_YEAR {
                state = self.step(&state, &shares);
                points
                    .push((f64::from(year) + f64::from(step) / f64::from(STEPS_PER_YEAR), infected(&state)));
            }
        }
        points
    }

    fn endemic(self) -> Vec<f64> {
        match self {
            Self::Sis { transmission } => {
                vec![SIS_RECOVERY / transmission, 1.0 - SIS_RECOVERY / transmission]
            }
            Self::Helminth { starting_burden, .. } => {
                let mut poisson = vec![libm::exp(-starting_burden); MOST_WORMS + 1];
                for worms in 1..=MOST_WORMS {
                    poisson[worms] = poisson[worms - 1] * starting_burden / worms as f64;
                }
                (0..BURN_IN_YEARS * STEPS_PER_YEAR)
                    .fold(vec![poisson], |state, _| self.step(&state, &[1.0]))
                    .remove(0)
            }
        }
    }

    /// One step of the classical Runge-Kutta method.
    fn step(self, state: &State, shares: &[f64]) -> State {
        let length = 1.0 / f64::from(STEPS_PER_YEAR);
        let moved = |from: &State, slope: &State, part: f64| -> State {
            let class = |(from, slope): (&Vec<f64>, &Vec<f64>)| {
                from.iter().zip(slope).map(|(share, slope)| share + slope * part * length).collect()
            };
            from.iter().zip(slope).map(class).collect()
        };
        let mut slope = self.slope(state, shares);
        let mut next = moved(state, &slope, 1.0 / 6.0);
        for (reach, weight) in [(0.5, 1.0 / 3.0), (0.5, 1.0 / 3.0), (1.0, 1.0 / 6.0)] {
            slope = self.slope(&moved(state, &slope, reach), shares);
            next = moved(&next, &slope, weight);
        }
        next
    }

    fn slope(self, state: &State, shares: &[f64]) -> State {
        let burden = |burdens: &Vec<f64>| {
            burdens.iter().enumerate().map(|(worms, share)| worms as f64 * share).sum::<f64>()
        };
        let mean: f64 = state.iter().zip(shares).map(|(burdens, share)| share * burden(burdens)).sum();
        let (transmission, loss, replacement) = match self {
            Self::Sis { transmission } => (transmission, SIS_RECOVERY, 0.0),
            Self::Helminth { transmission, .. } => (transmission, WORM_DEATH, HOST_DEATH),
        };
        let class = |burdens: &Vec<f64>| {
            let mut slope = vec![0.0; burdens.len()];
            for worms in 1..burdens.len() {
                let gaining =
                    transmission * mean * CROWDING / (CROWDING + (worms - 1) as f64) * burdens[worms - 1];
                let (upward, replaced) =
                    (gaining - loss * worms as f64 * burdens[worms], replacement * burdens[worms]);
                slope[worms] += upward - replaced;
                slope[worms - 1] -= upward;
                slope[0] += replaced;
            }
            slope
        };
        state.iter().map(class).collect()
    }

    fn treat(self, burdens: &mut [f64], chance: f64) {
        for worms in 1..burdens.len() {
            let treated = chance * burdens[worms];
            burdens[worms] -= treated;
            match self {
                Self::Sis { .. } => burdens[0] += treated,
                Self::Helminth { rounds_down: true, .. } => {
                    burdens[((1.0 - WORMS_KILLED) * worms as f64 + 1e-9) as usize] += treated
                }
                Self::Helminth { .. } => {
                    let mut binomial = libm::pow(WORMS_KILLED, worms as f64);
                    for (left, share) in burdens[..=worms].iter_mut().enumerate() {
                        *share += treated * binomial;
                        binomial *=
                            (worms - left) as f64 / (left + 1) as f64 * (1.0 - WORMS_KILLED) / WORMS_KILLED;
                    }
                }
            }
        }
    }
}

fn classes(turnout: &Turnout) -> Vec<Class> {
    let mut pooled = BTreeMap::new();
    for (willingness, share) in turnout.people() {
        let chances = [0, 1].map(|round| turnout.chance(willingness, round));
        let class = pooled
            .entry(chances.map(|chance| (chance * CLASSES).ceil() as u8))
            .or_insert(Class { share: 0.0, chances: [0.0; 2] });
        class.share += share;
        for (mean, chance) in class.chances.iter_mut().zip(chances) {
            *mean += (f64::from(chance) - *mean) * share / class.share;
        }
    }
    pooled.into_values().collect()
}

/// The paper's equation 2: the chance of being infected after `years`, for
/// someone infected at first who is reinfected and treated at steady rates.
pub fn infected_after(years: f64, infection_rate: f64, treatment_rate: f64) -> f64 {
    let turnover = infection_rate + treatment_rate;
    (infection_rate + treatment_rate * libm::exp(-turnover * years)) / turnover
}

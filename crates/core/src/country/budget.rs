//! The most that each sum of money can buy, when every district takes one of its offers.
//!
//! This is the multiple-choice knapsack problem. The districts are added one at a time, and only the combinations
//! that no cheaper one equals are kept (Nemhauser and Ullmann 1969). That is exact. When there are too many, those on
//! the convex hull are kept with an even spread of the others, so the result is within one district's gain of the best.

const MOST_COMBINATIONS: usize = 2000;
/// Equal sums can differ by this much when they are added in another order, and that is worth no money.
const NEGLIGIBLE_BENEFIT: f64 = 1e-9;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Offer {
    pub cost: f64,
    pub benefit: f64,
}

/// How a combination was reached: its place among those of the districts before, and this district's offer.
type Step = (u32, u8);

#[derive(Clone, Debug, PartialEq)]
pub struct Frontier {
    /// In rising order of both cost and benefit.
    combinations: Vec<Offer>,
    /// For each district.
    steps: Vec<Vec<Step>>,
}

impl Default for Frontier {
    /// Of no districts.
    fn default() -> Self {
        Self { combinations: vec![Offer { cost: 0.0, benefit: 0.0 }], steps: Vec::new() }
    }
}

impl Frontier {
    /// Adds a district, which must have at least one offer.
    pub fn add(&mut self, offers: &[Offer]) {
        let mut found = Vec::with_capacity(offers.len() * self.combinations.len());
        for (offer, choice) in offers.iter().zip(0..) {
            let extended = |(before, place): (&Offer, u32)| {
                (
                    Offer { cost: before.cost + offer.cost, benefit: before.benefit + offer.benefit },
                    (place, choice),
                )
            };
            found.extend(self.combinations.iter().zip(0..).map(extended));
        }
        found.sort_by(|(first, _), (second, _)| {
            first.cost.total_cmp(&second.cost).then(second.benefit.total_cmp(&first.benefit))
        });
        let mut best = f64::NEG_INFINITY;
        found.retain(|(offer, _)| {
            let is_better = offer.benefit > best + NEGLIGIBLE_BENEFIT;
            best = best.max(offer.benefit);
            is_better
        });
        if found.len() > MOST_COMBINATIONS {
            thin(&mut found);
        }
        self.combinations = found.iter().map(|&(offer, _)| offer).collect();
        self.steps.push(found.iter().map(|&(_, step)| step).collect());
    }

    /// From the cheapest to the one that does most.
    pub fn combinations(&self) -> &[Offer] {
        &self.combinations
    }

    /// The place of each district's offer in the combination that does most for this much, if any is so cheap.
    pub fn best_within(&self, budget: f64) -> Option<Vec<usize>> {
        let mut place = self.combinations.partition_point(|offer| offer.cost <= budget).checked_sub(1)?;
        let mut choices = vec![0; self.steps.len()];
        for (choice, steps) in choices.iter_mut().zip(&self.steps).rev() {
            (place, *choice) = (steps[place].0 as usize, steps[place].1.into());
        }
        Some(choices)
    }
}

fn thin(found: &mut Vec<(Offer, Step)>) {
    let offer = |place: usize| found[place].0;
    let mut hull: Vec<usize> = Vec::new();
    for next in 0..found.len() {
        while let [.., first, middle] = hull[..]
            && (offer(middle).benefit - offer(first).benefit) * (offer(next).cost - offer(first).cost)
                < (offer(next).benefit - offer(first).benefit)
                    * (offer(middle).cost - offer(first).cost)
                    * (1.0 - 1e-12)
        {
            hull.pop();
        }
        hull.push(next);
    }
    let (every, mut hull, mut places) =
        (found.len().div_ceil(MOST_COMBINATIONS), hull.into_iter().peekable(), 0..);
    found.retain(|_| {
        places.next().is_some_and(|place| hull.next_if_eq(&place).is_some() || place % every == 0)
    });
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use super::*;
    use crate::random::{Origin, Process, Stream};

    fn invented(districts: usize, stream: &mut Stream) -> Vec<Vec<Offer>> {
        // Whole numbers make ties common, and sums exact.
        let offer = |stream: &mut Stream| Offer {
            cost: stream.random_range(0..40).into(),
            benefit: stream.random_range(-3..30).into(),
        };
        (0..districts).map(|_| (0..stream.random_range(1..=5)).map(|_| offer(stream)).collect()).collect()
    }

    fn frontier_of(districts: &[Vec<Offer>]) -> Frontier {
        let mut frontier = Frontier::default();
        districts.iter().for_each(|offers| frontier.add(offers));
        frontier
    }

    fn total(districts: &[Vec<Offer>], choices: &[usize]) -> Offer {
        let chosen = || districts.iter().zip(choices).map(|(offers, &choice)| offers[choice]);
        Offer {
            cost: chosen().map(|offer| offer.cost).sum(),
            benefit: chosen().map(|offer| offer.benefit).sum(),
        }
    }

    fn brute_force(districts: &[Vec<Offer>], budget: f64) -> Option<f64> {
        let Some((offers, rest)) = districts.split_first() else { return (budget >= 0.0).then_some(0.0) };
        offers
            .iter()
            .filter_map(|offer| Some(offer.benefit + brute_force(rest, budget - offer.cost)?))
            .reduce(f64::max)
    }

    #[test]
    fn small_cases_match_brute_force() {
        let mut stream = Origin { seed: 1, replicate: 0, attempt: 0 }.stream(Process::Villages);
        for case in 0..300 {
            let districts = invented(case % 8, &mut stream);
            let frontier = frontier_of(&districts);
            for budget in (0..260).step_by(13).map(f64::from) {
                let found = frontier.best_within(budget).map(|choices| total(&districts, &choices));
                assert_eq!(
                    found.map(|offer| offer.benefit),
                    brute_force(&districts, budget),
                    "case {case}, budget {budget}"
                );
                assert!(found.is_none_or(|offer| offer.cost <= budget));
            }
        }
    }

    #[test]
    fn a_large_case_is_within_one_districts_gain_of_the_best() {
        let districts =
            invented(1500, &mut Origin { seed: 1, replicate: 0, attempt: 0 }.stream(Process::Villages));
        // With whole costs, a table over every budget gives the exact answer.
        let mut exact = vec![0.0; 30_001];
        for offers in &districts {
            let best = |budget: usize| {
                let within = offers.iter().filter_map(|offer| {
                    Some(exact[budget.checked_sub(offer.cost as usize)?] + offer.benefit)
                });
                within.fold(f64::NEG_INFINITY, f64::max)
            };
            exact = (0..exact.len()).map(best).collect();
        }
        let frontier = frontier_of(&districts);
        for budget in (20_000..=30_000).step_by(500) {
            let found = total(&districts, &frontier.best_within(budget as f64).unwrap());
            assert!(
                found.cost <= budget as f64 && (0.0..33.0).contains(&(exact[budget] - found.benefit)),
                "{found:?} at {budget}"
            );
        }
    }
}

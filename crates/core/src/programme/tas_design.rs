//! The size and the cut-off of a transmission assessment survey, for Anopheles and Culex areas.
//! The figures are from Annex 5 of WHO's 2011 manual, Monitoring and epidemiological assessment of mass drug administration.

use crate::Scenario;
use crate::demography::transfil::share_aged_at_least;
use crate::scenario::{StoppingRules, TasDesign};

/// The most people that WHO's 2011 rules allow in one evaluation unit.
pub(crate) const PEOPLE_PER_EVALUATION_UNIT: u32 = 2_000_000;

/// From this many children aged 6 and 7 in the unit: how many to test, and the most positives that pass.
/// Units of under 1,000 children take a systematic sample, and the others a cluster sample.
#[rustfmt::skip]
const DESIGNS: [(u16, u16, u8); 23] = [
    (400, 284, 3), (600, 365, 4), (800, 438, 5), (1000, 759, 9), (1200, 780, 9), (1400, 795, 9),
    (1600, 891, 11), (2000, 909, 11), (2400, 1228, 14), (2800, 1356, 16), (3200, 1368, 16), (3600, 1376, 16),
    (4000, 1380, 16), (5000, 1392, 16), (6000, 1524, 18), (8000, 1532, 18), (10000, 1540, 18), (14000, 1548, 18),
    (18000, 1552, 18), (24000, 1556, 18), (30000, 1556, 18), (40000, 1684, 20), (50000, 1692, 20),
];
/// Twice the smallest sample of a large unit. No single unit tests so many.
const LEAST_POOLED: u32 = 2 * 1228;
/// The smallest systematic samples that have each of the other cut-offs.
const SYSTEMATIC: [(u16, u8); 4] = [(506, 6), (594, 7), (678, 8), (842, 10)];

#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct TasSample {
    pub children: u32,
    pub cut_off: u32,
    pub design_effect: f64,
}

/// When every child is tested, fewer than 2% may be positive.
fn census_cut_off(children: u32) -> u32 {
    children.saturating_sub(1) / 50
}

fn children_in_each_unit(people: u32) -> u32 {
    let in_unit = people / people.div_ceil(PEOPLE_PER_EVALUATION_UNIT).max(1);
    (f64::from(in_unit) * (share_aged_at_least(6) - share_aged_at_least(8))) as u32
}

impl TasSample {
    /// For a unit with this many children aged 6 and 7.
    pub fn for_children(in_unit: u32) -> Self {
        let design_effect = match in_unit {
            ..1000 => 1.0,
            1000..2400 => 1.5,
            _ => 2.0,
        };
        match DESIGNS.iter().rfind(|(from, ..)| u32::from(*from) <= in_unit) {
            Some(&(_, children, cut_off)) => {
                Self { children: children.into(), cut_off: cut_off.into(), design_effect }
            }
            None => Self { children: in_unit.max(1), cut_off: census_cut_off(in_unit), design_effect },
        }
    }

    /// For one evaluation unit of a district, with the model's ages.
    pub fn for_population(people: u32) -> Self {
        Self::for_children(children_in_each_unit(people))
    }

    /// Whether so few people have too few children for any of WHO's samples.
    pub fn tests_every_child(people: u32) -> bool {
        children_in_each_unit(people) < DESIGNS[0].0.into()
    }

    /// The cut-off of the largest design that a sample of this size fulfils. A sample that is far larger
    /// than any design is taken for several units together.
    pub fn cut_off_for(examined: u32) -> u32 {
        let designs = DESIGNS.iter().map(|&(_, children, cut_off)| (children, cut_off)).chain(SYSTEMATIC);
        let fulfilled = designs.filter(|&(children, _)| u32::from(children) <= examined);
        let units = |children: u16| if examined < LEAST_POOLED { 1 } else { examined / u32::from(children) };
        fulfilled
            .map(|(children, cut_off)| u32::from(cut_off) * units(children))
            .max()
            .unwrap_or(census_cut_off(examined))
    }
}

impl Scenario {
    /// The stopping rules, with the size of a TAS filled in if it follows the population.
    pub fn rules_in_force(&self) -> StoppingRules {
        let mut rules = self.stopping_rules.clone();
        if rules.tas_design == TasDesign::ByPopulation {
            let TasSample { children, cut_off, design_effect } =
                TasSample::for_population(self.costs.district_population);
            (rules.tas_children, rules.tas_cut_off, rules.tas_design_effect) =
                (children, cut_off, design_effect);
        }
        rules
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_unit_between_two_rows_takes_the_lower_and_a_small_one_tests_everyone() {
        let design = |in_unit| {
            let TasSample { children, cut_off, design_effect } = TasSample::for_children(in_unit);
            (children, cut_off, design_effect)
        };
        assert_eq!(design(300), (300, 5, 1.0));
        assert_eq!(design(399), (399, 7, 1.0));
        assert_eq!(design(999), (438, 5, 1.0));
        assert_eq!(design(2399), (909, 11, 1.5));
        assert_eq!(design(2400), (1228, 14, 2.0));
        assert_eq!(design(900_000), (1692, 20, 2.0));
    }

    #[test]
    fn a_sample_has_the_cut_off_of_its_own_design() {
        for (_, children, cut_off) in DESIGNS {
            assert_eq!(TasSample::cut_off_for(children.into()), u32::from(cut_off));
        }
        assert_eq!([100, 101, 530, 846, 1862, 3400].map(TasSample::cut_off_for), [1, 2, 6, 10, 20, 40]);
    }

    #[test]
    fn two_large_units_that_pass_do_not_fail_when_pooled() {
        for (_, children, cut_off) in DESIGNS.into_iter().filter(|&(in_unit, ..)| in_unit >= 2400) {
            assert!(TasSample::cut_off_for(2 * u32::from(children)) >= 2 * u32::from(cut_off), "{children}");
        }
    }
}

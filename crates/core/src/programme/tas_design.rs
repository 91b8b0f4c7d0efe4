//! The size and the cut-off of a transmission assessment survey.
//! The figures are from Annex 5 of WHO's 2011 manual, Monitoring and epidemiological assessment of mass drug administration.

use serde::{Deserialize, Serialize};

use crate::demography::transfil::share_aged_at_least;
use crate::scenario::{Parasite, Vector};

/// The most people that WHO's 2011 rules allow in one evaluation unit.
pub(crate) const PEOPLE_PER_EVALUATION_UNIT: u32 = 2_000_000;

/// WHO has two tables of samples.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum TasTable {
    /// With a threshold of 2%.
    #[default]
    Usual,
    /// With a threshold of 1%, where Aedes carries Wuchereria bancrofti.
    Aedes,
}

struct Designs {
    /// From this many children aged 6 and 7 in the unit: how many to test, and the most positives that pass.
    by_children: &'static [(u16, u16, u8)],
    /// Smaller units take a systematic sample, and those from each of these two sizes a cluster sample with a
    /// design effect of 1.5 and of 2.
    clusters_from: [u32; 2],
    /// The smallest systematic samples that have each of the other cut-offs.
    systematic: &'static [(u16, u8)],
    /// When every child is tested, fewer than one in so many may be positive.
    one_in: u32,
    /// Twice the smallest sample of a large unit. No single unit tests so many.
    least_pooled: u32,
}

#[rustfmt::skip]
static USUAL: Designs = Designs {
    by_children: &[
        (400, 284, 3), (600, 365, 4), (800, 438, 5), (1000, 759, 9), (1200, 780, 9), (1400, 795, 9), (1600, 891, 11),
        (2000, 909, 11), (2400, 1228, 14), (2800, 1356, 16), (3200, 1368, 16), (3600, 1376, 16), (4000, 1380, 16),
        (5000, 1392, 16), (6000, 1524, 18), (8000, 1532, 18), (10000, 1540, 18), (14000, 1548, 18), (18000, 1552, 18),
        (24000, 1556, 18), (30000, 1556, 18), (40000, 1684, 20), (50000, 1692, 20),
    ],
    clusters_from: [1000, 2400],
    systematic: &[(506, 6), (594, 7), (678, 8), (842, 10)],
    one_in: 50,
    least_pooled: 2 * 1228,
};

#[rustfmt::skip]
static AEDES: Designs = Designs {
    by_children: &[
        (1000, 704, 4), (1200, 730, 4), (1400, 854, 5), (1600, 876, 5), (1800, 1344, 8), (2000, 1521, 9), (2400, 1563, 9),
        (2800, 1758, 11), (3200, 1782, 11), (4000, 1821, 11), (5000, 2700, 16), (6000, 2728, 16), (7000, 2752, 16),
        (8000, 2768, 16), (9000, 3020, 18), (10000, 3032, 18), (12000, 3048, 18), (14000, 3060, 18), (16000, 3072, 18),
        (18000, 3080, 18),
    ],
    clusters_from: [1800, 5000],
    systematic: &[(1014, 6), (1172, 7), (1510, 9)],
    one_in: 100,
    least_pooled: 2 * 2700,
};

#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct TasSample {
    pub children: u32,
    pub cut_off: u32,
    pub design_effect: f64,
}

fn children_in_each_unit(people: u32) -> u32 {
    let in_unit = people / people.div_ceil(PEOPLE_PER_EVALUATION_UNIT).max(1);
    (f64::from(in_unit) * (share_aged_at_least(6) - share_aged_at_least(8))) as u32
}

impl TasTable {
    pub fn of(vector: Vector, parasite: Parasite) -> Self {
        if vector == Vector::Aedes && parasite.has_bancrofti() { Self::Aedes } else { Self::Usual }
    }

    fn designs(self) -> &'static Designs {
        match self {
            Self::Usual => &USUAL,
            Self::Aedes => &AEDES,
        }
    }

    fn census_cut_off(self, children: u32) -> u32 {
        children.saturating_sub(1) / self.designs().one_in
    }

    /// For a unit with this many children aged 6 and 7.
    pub fn for_children(self, in_unit: u32) -> TasSample {
        let Designs { by_children, clusters_from, .. } = self.designs();
        let design_effect = [1.0, 1.5, 2.0][clusters_from.partition_point(|&from| from <= in_unit)];
        match by_children.iter().rfind(|(from, ..)| u32::from(*from) <= in_unit) {
            Some(&(_, children, cut_off)) => {
                TasSample { children: children.into(), cut_off: cut_off.into(), design_effect }
            }
            None => {
                TasSample { children: in_unit.max(1), cut_off: self.census_cut_off(in_unit), design_effect }
            }
        }
    }

    /// For one evaluation unit of a district, with the model's ages.
    pub fn for_population(self, people: u32) -> TasSample {
        self.for_children(children_in_each_unit(people))
    }

    /// Whether so few people have too few children for any of WHO's samples.
    pub fn tests_every_child(self, people: u32) -> bool {
        children_in_each_unit(people) < self.designs().by_children[0].0.into()
    }

    /// The cut-off of the largest design that a sample of this size fulfils. A sample that is far larger
    /// than any design is taken for several units together.
    pub fn cut_off_for(self, examined: u32) -> u32 {
        let Designs { by_children, systematic, least_pooled, .. } = *self.designs();
        let designs = by_children
            .iter()
            .map(|&(_, children, cut_off)| (children, cut_off))
            .chain(systematic.iter().copied());
        let fulfilled = designs.filter(|&(children, _)| u32::from(children) <= examined);
        let units = |children: u16| if examined < least_pooled { 1 } else { examined / u32::from(children) };
        fulfilled
            .map(|(children, cut_off)| u32::from(cut_off) * units(children))
            .max()
            .unwrap_or(self.census_cut_off(examined))
    }
}

/// These are of [`TasTable::Usual`].
impl TasSample {
    pub fn for_children(in_unit: u32) -> Self {
        TasTable::Usual.for_children(in_unit)
    }

    pub fn for_population(people: u32) -> Self {
        TasTable::Usual.for_population(people)
    }

    pub fn cut_off_for(examined: u32) -> u32 {
        TasTable::Usual.cut_off_for(examined)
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
        for table in [TasTable::Usual, TasTable::Aedes] {
            for &(_, children, cut_off) in table.designs().by_children {
                assert_eq!(table.cut_off_for(children.into()), u32::from(cut_off));
            }
        }
        assert_eq!([100, 101, 530, 846, 1862, 3400].map(TasSample::cut_off_for), [1, 2, 6, 10, 20, 40]);
    }

    #[test]
    fn two_large_units_that_pass_do_not_fail_when_pooled() {
        for (_, children, cut_off) in
            USUAL.by_children.iter().copied().filter(|&(in_unit, ..)| in_unit >= 2400)
        {
            assert!(TasSample::cut_off_for(2 * u32::from(children)) >= 2 * u32::from(cut_off), "{children}");
        }
    }
}

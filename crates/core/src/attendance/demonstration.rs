//! The toy infections, set up as a demonstration beside a user's own adherence.

use serde::Serialize;

use super::{Toy, Turnout, infected_after};
use crate::named::named;
use crate::scenario::{Adherence, Scheme};

const YEARS: u32 = 10;

named! {
    /// The transmission rates are the paper's.
    pub enum Demonstration {
        Sis = "sis",
        WeakSis = "weak-sis",
        Helminth = "helminth",
        HelminthRoundedDown = "helminth-rounded-down",
        /// Two equal groups, one infected three times as fast, and one treated three times as often.
        LinkedToRisk = "linked-to-risk",
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Series {
    /// Also its name in the translation catalogue.
    pub name: &'static str,
    /// Years and prevalence.
    pub points: Vec<(f64, f64)>,
}

impl Demonstration {
    pub fn run(self, adherence: &Adherence, coverage: f64) -> Vec<Series> {
        let helminth = |rounds_down| Toy::Helminth { transmission: 0.25, starting_burden: 1.0, rounds_down };
        let toy = match self {
            Self::Sis => Toy::Sis { transmission: 0.8 },
            Self::WeakSis => Toy::Sis { transmission: 0.2 },
            Self::Helminth => helminth(false),
            Self::HelminthRoundedDown => helminth(true),
            Self::LinkedToRisk => {
                return vec![
                    two_groups("most-exposed-treated", 0.3, 0.9),
                    two_groups("most-exposed-missed", 0.9, 0.3),
                ];
            }
        };
        let with_scheme = |scheme| Adherence { scheme, ..Adherence::default() };
        [
            ("random", with_scheme(Scheme::Random)),
            ("systematic", with_scheme(Scheme::Systematic)),
            ("strategy", *adherence),
        ]
        .map(|(name, adherence)| Series {
            name,
            points: toy.prevalence(&Turnout::new(&adherence, coverage), YEARS),
        })
        .into()
    }
}

fn two_groups(name: &'static str, low_risk_treatment: f64, high_risk_treatment: f64) -> Series {
    let at = |years| {
        (
            years,
            (infected_after(years, 0.1, low_risk_treatment)
                + infected_after(years, 0.3, high_risk_treatment))
                / 2.0,
        )
    };
    Series { name, points: (0..=12 * YEARS).map(|month| at(f64::from(month) / 12.0)).collect() }
}

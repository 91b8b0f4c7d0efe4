//! The paper's four ways of controlling infection.

use super::Population;
use crate::Month;
use crate::named::named;
use crate::scenario::DrugEffect;

named! {
    pub enum Simulation {
        VectorControl = "vector-control",
        Dec = "dec",
        Ivermectin = "ivermectin",
        BothDrugs = "both-drugs",
    }
}

impl Simulation {
    pub const MONTHS: Month = 120;
    /// Yearly rounds, or the strictest vector control, last this long.
    pub const CAMPAIGN_MONTHS: Month = 60;
    /// The paper's.
    pub const COVERAGE: f64 = 0.8;

    pub fn drug(self) -> Option<DrugEffect> {
        let (worms_killed, mf_killed, suppression_months) = match self {
            Self::VectorControl => return None,
            Self::Dec => (0.4, 0.95, 6),
            Self::Ivermectin => (0.1, 0.99, 3),
            Self::BothDrugs => (0.5, 0.99, 6),
        };
        Some(DrugEffect { mf_killed, worms_killed, survivors_sterilised: 0.0, suppression_months })
    }

    /// As a share of the biting rate before control.
    fn biting(self, month: Month) -> f64 {
        match self {
            Self::VectorControl if month < Self::CAMPAIGN_MONTHS => 0.06,
            Self::VectorControl => 0.3,
            _ => 1.0,
        }
    }

    /// The population at every month from 0 to [`Self::MONTHS`], before any round that is due.
    pub fn run(self, baseline: &Population, coverage: f64) -> Vec<Population> {
        let mut population = baseline.clone();
        let mut months = vec![baseline.clone()];
        for month in 0..Self::MONTHS {
            if let Some(drug) = self.drug().filter(|_| month < Self::CAMPAIGN_MONTHS && month % 12 == 0) {
                population.treat(&drug, coverage);
            }
            population.advance_month(self.biting(month));
            months.push(population.clone());
        }
        months
    }
}

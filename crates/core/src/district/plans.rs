//! A district's usual plans. Every view and command offers these.

use super::{District, Status};
use crate::named::named;
use crate::records::Timeline;
use crate::scenario::{CoEndemic, Drug, Mda, Named, Outreach, Regimen, Strategy, Warning, WarningKind};
use crate::{Month, Scenario};

/// Outreach begins this many months after the other plans.
pub(crate) const YEAR_TO_PREPARE: Month = 12;

named! {
    /// All but the first go on until the surveys say stop.
    pub enum DistrictStrategy {
        NoRounds = "no-rounds",
        Yearly = "yearly",
        TwiceYearly = "twice-yearly",
        /// As often as now, and reaching half of the never-treated from the second year.
        Outreach = "outreach",
        /// Yearly, with the three drugs.
        Ida = "ida",
    }
}

impl DistrictStrategy {
    /// In a district that treats once a year. See [`District::rounds_per_year`].
    pub fn rounds_per_year(self) -> u32 {
        match self {
            Self::NoRounds => 0,
            Self::Yearly | Self::Outreach | Self::Ida => 1,
            Self::TwiceYearly => 2,
        }
    }
}

impl District {
    /// Whether its latest year had several rounds, or its drug must be given twice.
    fn treats_twice_a_year(&self) -> bool {
        let last_year = self.last_round().map(|round| round.year);
        self.rounds().filter(|round| Some(round.year) == last_year).count() > 1
            || self
                .regimen(DistrictStrategy::Yearly)
                .is_some_and(|drug| Drug::Named(drug).least_rounds_a_year() > 1)
    }

    pub fn rounds_per_year(&self, strategy: DistrictStrategy) -> u32 {
        if strategy == DistrictStrategy::Outreach && self.treats_twice_a_year() {
            2
        } else {
            strategy.rounds_per_year()
        }
    }

    /// What it is doing now. A district whose records cannot all be read goes by those that can.
    pub fn carrying_on(&self) -> DistrictStrategy {
        match self.stage().needs_treatment() && !matches!(self.status, Status::Stopped | Status::NotEndemic) {
            true => self.carrying_on_treating(),
            false => DistrictStrategy::NoRounds,
        }
    }

    pub(crate) fn carrying_on_treating(&self) -> DistrictStrategy {
        if self.treats_twice_a_year() { DistrictStrategy::TwiceYearly } else { DistrictStrategy::Yearly }
    }

    /// The plans that its stage calls for. Carrying on comes first.
    pub fn usual_strategies(&self) -> Vec<DistrictStrategy> {
        use DistrictStrategy::*;
        if !self.stage().needs_treatment() {
            return vec![NoRounds];
        }
        let is_new = |strategy: &DistrictStrategy| match strategy {
            TwiceYearly => !self.treats_twice_a_year(),
            Ida => self.strategies().any(|safe| safe == Ida) && self.regimen(Yearly) != self.regimen(Ida),
            _ => true,
        };
        let others = [TwiceYearly, Outreach, Ida, NoRounds].into_iter().filter(is_new);
        [self.carrying_on_treating()].into_iter().chain(others).collect()
    }

    /// The usual plans and then, if the user has asked for more, every other that is safe.
    pub fn offered_strategies(&self) -> Vec<DistrictStrategy> {
        let usual = self.usual_strategies();
        let others = self.strategies().filter(|strategy| self.has_unusual_plan && !usual.contains(strategy));
        usual.iter().copied().chain(others).collect()
    }

    /// Those whose drugs are safe here, and are supplied to its country.
    pub fn strategies(&self) -> impl Iterator<Item = DistrictStrategy> {
        let has_ida = self.co_endemic == CoEndemic::Neither;
        let is_offered = move |strategy: &DistrictStrategy| *strategy != DistrictStrategy::Ida || has_ida;
        DistrictStrategy::ALL.iter().copied().filter(is_offered)
    }

    /// It is never unsafe. The present regimen is kept for as long as it suits the district's other diseases.
    pub fn regimen(&self, strategy: DistrictStrategy) -> Option<Regimen> {
        let wanted = match strategy {
            DistrictStrategy::NoRounds => return None,
            DistrictStrategy::Ida => Some(Regimen::Ida),
            // DEC alone and with ivermectin were given before the programmes took up albendazole.
            _ => self.present_regimen().filter(|regimen| {
                !matches!(regimen, Regimen::Albendazole | Regimen::Dec | Regimen::DecIvermectin)
            }),
        };
        Some(
            wanted
                .filter(|&regimen| self.co_endemic.allows(Drug::Named(regimen)))
                .unwrap_or(self.co_endemic.usual_regimen()),
        )
    }

    /// One plan under its fixed name, from the month `present`.
    pub(crate) fn strategy(&self, choice: DistrictStrategy, present: Month, timeline: &Timeline) -> Strategy {
        let mut strategy = Strategy::named(choice.name());
        if let Some(drug) = self.regimen(choice).map(Drug::Named) {
            let mut mda = Mda { drug, coverage: timeline.coverage_ahead(drug), ..Mda::usual(present) };
            mda.set_frequency(self.rounds_per_year(choice).into());
            (strategy.interventions.mda, strategy.stop_by_surveys) = (vec![mda], true);
        }
        strategy.outreach = (choice == DistrictStrategy::Outreach)
            .then(|| Outreach { start_month: present + YEAR_TO_PREPARE, ..Outreach::default() });
        strategy
    }

    /// Gives a fit's scenario the plans on offer.
    pub(crate) fn with_usual_plans(&self, mut scenario: Scenario, timeline: &Timeline) -> Scenario {
        let present = scenario.present_month();
        let strategy = |choice: DistrictStrategy| self.strategy(choice, present, timeline);
        scenario.strategies = self.offered_strategies().into_iter().map(strategy).collect();
        (scenario.co_endemic, scenario.conditions.stop_by_surveys) = (Some(self.co_endemic), Some(true));
        scenario.warnings.extend(self.question_about_drugs());
        scenario.warnings.sort_by_key(|warning| warning.kind as u8);
        scenario.prepare_for_comparison();
        scenario
    }

    /// What must be said of the drug with which it would carry on.
    pub fn caution_about_drugs(&self) -> Option<Warning> {
        let drug = Drug::Named(self.regimen(self.carrying_on())?);
        self.co_endemic.caution(drug).map(WarningKind::warning)
    }

    /// It must go with any plan that has had to guess which drugs are safe.
    pub fn question_about_drugs(&self) -> Option<Warning> {
        (!self.is_co_endemic_known && self.stage().needs_treatment())
            .then(|| WarningKind::DrugUnknown.warning())
    }
}

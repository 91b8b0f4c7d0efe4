//! National plans, each with its work plan and its year of validation.

use lf_core::country::{
    DistrictStrategy, Finish, PlannedDistrict, Rule, Tablets, Totals, Validation, WORK_YEARS, Work, WorkRow,
    WorkTotals,
};
use lf_core::scenario::Named;

use crate::{Budgeting, National, Row};

#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum PlanKind {
    Rule(Rule),
    /// The best for the budget of fifteen years.
    Budget,
    /// What the rules require, and whatever else the budget of the next few years pays for.
    Funded,
}

impl PlanKind {
    pub fn all() -> impl Iterator<Item = Self> {
        Rule::ALL.iter().copied().map(Self::Rule).chain([Self::Budget, Self::Funded])
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Rule(rule) => rule.name(),
            Self::Budget => "budget",
            Self::Funded => "funded",
        }
    }

    pub fn with_name(name: &str) -> Option<Self> {
        Self::all().find(|kind| kind.name() == name)
    }
}

/// Its lists of districts are in the country's own order.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Plan {
    pub kind: PlanKind,
    pub strategies: Vec<DistrictStrategy>,
    /// `None` for a district that was not assessed.
    pub by_district: Vec<Option<Totals>>,
    pub totals: Totals,
    /// The firm rows of the first year. It needs no model, so it includes the districts that were not assessed.
    pub order: Tablets,
    pub work: Vec<WorkRow>,
    /// It has no chances until every district has been assessed.
    pub validation: Validation,
}

impl National {
    pub(crate) fn totals(&self, row: Row, strategy: DistrictStrategy) -> Option<Totals> {
        Totals::of(row.district, row.assessment?, strategy, self.choices.prices)
    }

    pub(crate) fn work(&self, years: u32) -> Work<'_> {
        Work { first_year: self.year(), years, prices: self.choices.prices, options: &self.choices.work }
    }

    pub(crate) fn planned_districts(&self, strategies: &[DistrictStrategy]) -> Vec<PlannedDistrict<'_>> {
        let villages = self.surveillance_villages(self.choices.surveillance_tests.unwrap_or(0));
        let planned = |((index, &strategy), surveillance_villages)| {
            let row = self.row(index);
            let Row { district, assessment, .. } = row;
            PlannedDistrict {
                district,
                strategy,
                assessment,
                evaluation_unit: self.evaluation_unit(row),
                surveillance_villages,
            }
        };
        strategies.iter().enumerate().zip(villages).map(planned).collect()
    }

    fn plan(&self, kind: PlanKind, strategies: Vec<DistrictStrategy>) -> Plan {
        let (districts, is_complete) = (self.planned_districts(&strategies), self.is_complete());
        let finish = |&planned: &PlannedDistrict| {
            let assessment = planned.assessment.filter(|_| is_complete);
            Finish::of(PlannedDistrict { assessment, ..planned }, self.year(), self.choices.work.gaps)
        };
        let by_district: Vec<_> = strategies
            .iter()
            .enumerate()
            .map(|(index, &strategy)| self.totals(self.row(index), strategy))
            .collect();
        let (mut totals, work) = (Totals::default(), self.work(WORK_YEARS).rows(&districts));
        by_district.iter().flatten().for_each(|own| totals.add(own));
        Plan {
            kind,
            validation: Validation::of(districts.iter().map(finish).collect(), self.year()),
            order: WorkTotals::of(&work, self.year(), true).tablets,
            strategies,
            by_district,
            totals,
            work,
        }
    }

    fn by_rule(&self, rule: Rule) -> Vec<DistrictStrategy> {
        let strategy = |row: Row| {
            let is_high = row.assessment.is_some_and(|assessment| assessment.risk >= self.choices.high_risk);
            self.exception(row).unwrap_or_else(|| rule.strategy(row.district, is_high))
        };
        (0..self.country.districts.len()).map(|index| strategy(self.row(index))).collect()
    }

    pub fn carrying_on(&self) -> Plan {
        self.plan(PlanKind::Rule(Rule::CarryOn), self.by_rule(Rule::CarryOn))
    }

    /// Carrying on comes first, and is the only plan until every district has been assessed, or if none can be.
    /// IDA is left out where it would change nothing.
    pub fn plans(&self, budgeting: Option<&Budgeting>) -> Vec<Plan> {
        let mut plans = vec![self.carrying_on()];
        if !(self.has_surveys() && self.is_complete()) {
            return plans;
        }
        for &rule in &Rule::ALL[1..] {
            let strategies = self.by_rule(rule);
            if rule != Rule::IdaWhereSafe || strategies != plans[0].strategies {
                plans.push(self.plan(PlanKind::Rule(rule), strategies));
            }
        }
        let best =
            budgeting.zip(self.choices.budget).and_then(|(budgeting, budget)| budgeting.best_within(budget));
        plans.extend(best.map(|strategies| self.plan(PlanKind::Budget, strategies)));
        if self.choices.short_budget.is_some() {
            let mut strategies = plans[0].strategies.clone();
            self.short_budget(&plans[0])
                .bought()
                .iter()
                .for_each(|upgrade| strategies[upgrade.district] = upgrade.strategy);
            plans.push(self.plan(PlanKind::Funded, strategies));
        }
        plans
    }

    /// The place of the plan that the work plan follows: the user's choice, or else what their budget pays for.
    pub fn chosen_plan(&self, plans: &[Plan]) -> usize {
        let wanted = self.choices.plan.unwrap_or(PlanKind::Funded);
        plans.iter().position(|plan| plan.kind == wanted).unwrap_or(0)
    }
}

//! What more money would bring validation forward, once the rules have been paid for.

use super::{DistrictStrategy, Finish, PlannedDistrict, Validation, Work, WorkRow};

/// One district's change to a stronger strategy.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Upgrade {
    pub district: usize,
    pub strategy: DistrictStrategy,
    /// In US dollars, on top of the district's own plan, over the years of the budget.
    pub cost: f64,
    /// With this change and all those before it.
    pub country: Finish,
}

/// From the change that gains most for its cost. Each district that `may_change` is offered its best, if that
/// clearly finishes sooner than its own plan.
pub fn upgrades(
    districts: &[PlannedDistrict],
    may_change: &dyn Fn(usize) -> bool,
    validation: &Validation,
    work: Work,
) -> Vec<Upgrade> {
    let cost =
        |planned: PlannedDistrict| work.rows(&[planned]).iter().map(WorkRow::expected_cost).sum::<f64>();
    let best_offer = |(index, &planned): (usize, &PlannedDistrict)| {
        let offer = |strategy: DistrictStrategy| {
            let changed = PlannedDistrict { strategy, ..planned };
            let finish = Finish::of(changed, work.first_year, work.options.gaps);
            (finish.by_year.is_some() && finish.is_clearly_sooner_than(&validation.districts[index])).then(
                || {
                    let extra = (cost(changed) - cost(planned)).max(0.0);
                    let gain = validation.country_with(index, &finish).years_gained_on(&validation.country);
                    (gain / extra.max(1.0), index, strategy, extra, finish)
                },
            )
        };
        let offers = planned.district.usual_strategies().into_iter().filter_map(offer);
        offers.filter(|offer| offer.0 > 0.0).max_by(|first, second| first.0.total_cmp(&second.0))
    };
    let mut offers: Vec<_> =
        districts.iter().enumerate().filter(|&(index, _)| may_change(index)).filter_map(best_offer).collect();
    offers.sort_by(|first, second| second.0.total_cmp(&first.0));
    let mut so_far = validation.clone();
    let upgrade = |(_, district, strategy, cost, finish)| {
        so_far.replace(district, finish);
        Upgrade { district, strategy, cost, country: so_far.country.clone() }
    };
    offers.into_iter().map(upgrade).collect()
}

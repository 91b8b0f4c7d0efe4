use lf_core::country::{Finish, SHARED_ERROR, Validation};

use lf_country::PlanKind;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

use crate::support::*;

#[test]
fn the_earliest_year_is_that_of_the_last_tas3_if_every_survey_passes() {
    let national = example();
    let validation = national.carrying_on().validation;
    // Belewa has five rounds to give, and then its pre-TAS and TAS1, and two more TAS two years apart.
    assert_eq!(
        (validation.country.earliest, validation.deciding()),
        (Some(YEAR + 5 + 4), vec![place(&national, "Belewa")])
    );
    let slower = with_choices(&national, |choices| choices.work.gaps.before_tas3 = 3);
    assert_eq!(slower.carrying_on().validation.country.earliest, Some(YEAR + 10));
}

#[test]
fn the_country_is_never_sooner_than_a_district_or_than_the_rules_allow() {
    for plan in assessed().plans(None) {
        let Validation { country, districts, .. } = &plan.validation;
        for year in 2022..=country.last_year() {
            let chances = || districts.iter().map(|finish| finish.chance_by(year));
            // The common part is averaged over a few dozen values, which is good to half a point.
            let (least, most) = (chances().product::<f64>() - 0.005, chances().fold(1.0, f64::min) + 0.005);
            assert!(
                (least..=most).contains(&country.chance_by(year))
                    && country.chance_by(year) >= country.chance_by(year - 1)
            );
            assert!(Some(year) >= country.earliest || country.chance_by(year) == 0.0);
        }
    }
}

#[test]
fn the_national_chance_matches_a_simulation_of_districts_that_err_together() {
    const NORMAL_80TH_PERCENTILE: f64 = 0.841_621_234;
    const DRAWS: usize = 40_000;
    let mut finish: Finish = assessed().carrying_on().validation.country;
    finish.earliest = Some(2022);
    finish.by_year.as_mut().unwrap().fill(0.8);
    let exact = Validation::of(vec![finish; 8], 2022).country.chance_by(2030);
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    let mut normal = || {
        (-2.0 * random.random_range(1e-12..1.0_f64).ln()).sqrt()
            * random.random_range(0.0..std::f64::consts::TAU).cos()
    };
    let mut all_finish = || {
        let common = SHARED_ERROR.sqrt() * normal();
        (0..8).all(|_| common + (1.0 - SHARED_ERROR).sqrt() * normal() < NORMAL_80TH_PERCENTILE)
    };
    let simulated = (0..DRAWS).filter(|_| all_finish()).count() as f64 / DRAWS as f64;
    assert!(
        (exact - simulated).abs() < 4.0 * (exact * (1.0 - exact) / DRAWS as f64).sqrt(),
        "{exact} {simulated}"
    );
    assert!(exact > 0.8_f64.powi(8) + 0.05);
}

#[test]
fn a_short_budget_pays_for_the_rules_first_and_more_never_does_harm() {
    let mut national = assessed();
    let (carrying_on, mut gained) = (national.carrying_on(), 0.0);
    let required = national.short_budget(&carrying_on).required();
    for multiple in [0.0, 0.99, 1.2, 1.5, 2.0, 5.0] {
        national.choices.short_budget = Some(multiple * required);
        let plans = national.plans(None);
        let (plan, budget) = (&plans[national.chosen_plan(&plans)], national.short_budget(&carrying_on));
        assert!(plan.kind == PlanKind::Funded && (multiple > 1.0 || plan.work == carrying_on.work));
        let spent: f64 = plan.work.iter().map(|row| row.expected_cost()).sum();
        assert!(spent <= multiple.max(1.0) * required + 1e-6, "{spent} of {budget:?}");
        let gain = plan.validation.country.years_gained_on(&carrying_on.validation.country);
        assert!(gain >= gained - 1e-9);
        gained = gain;
    }
    assert!(gained > 0.0);
}

#[test]
fn surveillance_goes_to_stopped_districts_and_a_worse_result_never_reassures() {
    let mut national = assessed();
    national.choices.surveillance_tests = Some(2100);
    let allocations = national.surveillance();
    let [own] = allocations[..] else { panic!() };
    assert_eq!((own.row.name(), own.design.people()), ("LOKWE".into(), 2000));
    assert!(steps(&national, "LOKWE").starts_with("22 surveillance"));
    let (outlook, design) = (own.outlook, own.design);
    let finding =
        Vec::from_iter((1..=30).map(|villages| outlook.chance_of_finding(design.in_villages(villages))));
    assert!(
        finding.is_sorted() && (finding[0] - outlook.share_over() * outlook.sensitivity(design)).abs() < 1e-9
    );
    let believed = Vec::from_iter((0..=design.villages).map(|over| outlook.after(design, over).share_over));
    assert!(
        believed.is_sorted() && believed[0] < outlook.share_over() && outlook.share_over() < believed[10],
        "{believed:?}"
    );
}

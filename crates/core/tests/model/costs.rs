//! Bills, against sums worked by hand.

use lf_core::programme::CostBreakdown;
use serde_json::{Value, json};

use crate::support::results;

fn cost_breakdown(mut scenario: Value) -> CostBreakdown {
    scenario["replicates"] = json!(2);
    results(scenario).strategies[0].bill
}

#[track_caller]
fn assert_close(found: f64, expected: f64) {
    assert!((found / expected - 1.0).abs() < 1e-9, "{found}, expected {expected}");
}

fn everyone(start_month: u32, rounds: u32) -> Value {
    json!([{ "start_month": start_month, "rounds": rounds, "coverage": 1, "min_age": 0 }])
}

#[test]
fn future_treatments_are_discounted_from_the_present_and_past_ones_are_free() {
    let bill = cost_breakdown(
        json!({ "history": { "mda": everyone(0, 2) }, "strategies": [{ "mda": everyone(24, 3) }] }),
    );
    assert_eq!((bill.rounds, bill.treatments), (3.0, 750_000.0));
    assert_close(bill.total_cost(), 125_000.0 * (1.0 + 1.0 / 1.03 + 1.0 / 1.03 / 1.03));
}

#[test]
fn nets_are_bought_every_three_years_until_they_end() {
    let nets = json!([{ "start_month": 12, "coverage": 0.72 }, { "start_month": 96, "coverage": 0 }]);
    let bill = cost_breakdown(json!({ "costs": { "discount_rate": 0 }, "strategies": [{ "nets": nets }] }));
    assert_close(bill.nets, 3.0 * 250_000.0 * 0.72 / 1.8);
    assert_close(bill.total_cost(), bill.nets * 4.02);
}

#[test]
fn a_fitted_district_pays_only_for_nets_beyond_those_it_has() {
    let villages = json!([{ "k": 0.3, "vector_host_ratio": 40, "never_treated": 0.05 }]);
    let with = |nets: Value| {
        cost_breakdown(json!({
            "years": 4,
            "setting": { "biology": "field", "typical_villages": villages },
            "history": { "mda": everyone(0, 1), "nets": [{ "coverage": 0.5 }] },
            "strategies": [{ "nets": nets }],
        }))
    };
    assert_eq!(with(json!([])).nets, 0.0);
    assert_close(with(json!([{ "start_month": 12, "coverage": 0.8 }])).nets, 250_000.0 * 0.3 / 1.8);
}

#[test]
fn surveys_are_paid_for_each_evaluation_unit() {
    let bill = cost_breakdown(json!({
        "costs": { "discount_rate": 0, "district_population": 2_500_000 },
        "stopping_rules": { "tas_cut_off": 500 },
        "strategies": [{ "mda": everyone(0, 1), "stop_by_surveys": true }],
    }));
    assert_eq!((bill.surveys, bill.survey_cost), (8.0, 2.0 * (7500.0 + 3.0 * 21_170.0)));
}

#[test]
fn larval_control_is_paid_for_while_it_lasts() {
    let larval = json!([{ "reduction": 0.5 }, { "start_month": 30, "reduction": 0 }]);
    let bill = cost_breakdown(
        json!({ "costs": { "discount_rate": 0, "larval_control_per_person_year": 0.2 }, "strategies": [{ "vector_reduction": larval }] }),
    );
    assert_close(bill.total_cost(), 250_000.0 * 0.2 * 2.5);
}

#[test]
fn the_last_people_cost_more_and_so_do_the_never_treated() {
    let per_treatment = |strategy: Value| {
        let costs = json!({ "discount_rate": 0, "hardest_to_reach": 5 });
        let bill = cost_breakdown(json!({ "costs": costs, "strategies": [strategy] }));
        bill.treatment_cost / bill.treatments
    };
    let usual = json!([{ "coverage": 0.6, "min_age": 0 }]);
    assert_close(per_treatment(json!({ "mda": usual })), 0.5);
    // The last 35% cost from one to five times as much, which is three times on average.
    assert_close(per_treatment(json!({ "mda": everyone(0, 2) })), 0.5 * (0.65 + 0.35 * 3.0));
    // For every eight people treated as usual, outreach adds one.
    let outreach =
        json!({ "mda": usual, "adherence": { "never_treated": 0.2 }, "outreach": { "share_reached": 0.5 } });
    assert_close(per_treatment(outreach), 0.5 * (8.0 + 5.0) / 9.0);
}

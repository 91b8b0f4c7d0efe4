use lf_core::country::{Aim, DistrictStrategy, Medicine, Precision, Rule, Totals};
use lf_core::scenario::{CoEndemic, Named};
use lf_country::data_tables::{self, DataTable, Value};
use lf_country::{
    Map, National, PlanKind, plan_report, risk_report, validation_report, work_tables, workbook,
};
use lf_wording::Catalogue;

use crate::support::*;

fn with_budget(dollars: f64) -> National {
    let mut national = assessed();
    national.choices.budget = Some(dollars);
    national
}

fn tables(national: &National, words: &Catalogue) -> [DataTable; 5] {
    let budgeting = national.budgeting();
    data_tables::all(national, &national.plans(budgeting.as_ref()), budgeting.as_ref(), words)
}

#[test]
fn rules_and_exceptions_give_each_district_its_strategy() {
    let mut national = assessed();
    let given = |national: &National, rule: Rule| {
        let plan = national.plans(None).into_iter().find(|plan| plan.kind == PlanKind::Rule(rule)).unwrap();
        plan.strategies.iter().map(|strategy| strategy.name()).collect::<Vec<_>>()
    };
    // Dimba, Lokwe, Oreka, Savu and Wendu.
    assert_eq!(given(&national, Rule::CarryOn), ["yearly", "no-rounds", "twice-yearly", "yearly", "yearly"]);
    assert_eq!(
        given(&national, Rule::OutreachWhereFailed),
        ["outreach", "no-rounds", "twice-yearly", "yearly", "yearly"]
    );
    assert!(
        national.plans(None).iter().all(|plan| plan.kind != PlanKind::Rule(Rule::IdaWhereSafe)),
        "some have onchocerciasis"
    );
    assert_eq!(given(&national, Rule::TwiceWhereHigh)[..2], ["twice-yearly", "no-rounds"]);
    let exceptions = [("LOKWE", DistrictStrategy::Yearly), ("Dimba", DistrictStrategy::Ida)];
    national.choices.exceptions = exceptions.map(|(name, strategy)| (key(&national, name), strategy)).into();
    assert_eq!(
        given(&national, Rule::TwiceWhereHigh)[..2],
        ["twice-yearly", "yearly"],
        "the unsafe exception is ignored"
    );
}

#[test]
fn totals_are_the_sums_of_their_districts_and_of_their_years() {
    let [_, plans, years, orders, _] = tables(&with_budget(2e6), &Catalogue::english());
    let sum = |table: &DataTable, plan: &Value, column: &str| {
        let place = table.columns.iter().position(|name| *name == column).unwrap();
        table.rows.iter().filter(|row| row[0] == *plan).filter_map(|row| row[place].number()).sum::<f64>()
    };
    assert_eq!(plans.rows.len(), 4);
    for plan in plans.rows.iter().map(|row| &row[0]) {
        let by_year = ["cost", "cases_averted", "dalys_averted"];
        let by_district = [
            "districts_under_threshold",
            "discounted_cost",
            "order_albendazole",
            "order_ivermectin",
            "order_dec",
        ];
        let parts = by_year
            .map(|column| (&years, column))
            .into_iter()
            .chain(by_year.into_iter().chain(by_district).map(|column| (&orders, column)));
        for (table, column) in parts {
            let total = sum(&plans, plan, column);
            assert!(
                total > 0.0 && (sum(table, plan, column) / total - 1.0).abs() < 1e-12,
                "{column} of {plan:?} in {}",
                table.name
            );
        }
    }
    let plan = &assessed().plans(None)[0];
    for (place, year) in plan.totals.years.iter().enumerate() {
        let own = || plan.by_district.iter().flatten().map(|totals| totals.years[place]);
        assert_eq!(year.people_in_need, own().map(|year| year.people_in_need).sum::<f64>());
        assert_eq!(year.districts_stopped, own().map(|year| year.districts_stopped).sum::<f64>());
        assert_eq!(
            year.tablets.of(Medicine::Dec),
            own().map(|year| year.tablets.of(Medicine::Dec)).sum::<f64>()
        );
    }
}

#[test]
fn the_budgets_plan_is_the_best_of_every_assignment() {
    for &aim in Aim::ALL {
        let mut national = assessed();
        national.choices.aim = aim;
        // The cost and the benefit of every assignment, and whether it leaves a district in need.
        let mut assignments = vec![(0.0, 0.0, false)];
        for row in national.rows().into_iter().filter(|row| row.assessment.is_some()) {
            let extended = |strategy| {
                let totals =
                    Totals::of(row.district, row.assessment.unwrap(), strategy, national.choices.prices)
                        .unwrap();
                let (treats, needs) =
                    (strategy != DistrictStrategy::NoRounds, row.district.status.needs_treatment());
                assignments.iter().map(move |&(cost, benefit, leaves)| {
                    (cost + totals.cost().mean, benefit + aim.of(&totals), leaves || (needs && !treats))
                })
            };
            assignments = row.district.usual_strategies().into_iter().flat_map(extended).collect();
        }
        // The district that has stopped is offered no rounds.
        assert_eq!(assignments.len(), 3 * 4 * 4);
        let budgeting = national.budgeting();
        for budget in (0..40).map(|step| 100_000.0 * f64::from(step)) {
            let best = |treats_all: bool| {
                let within = assignments
                    .iter()
                    .filter(|&&(cost, _, leaves)| cost <= budget && !(treats_all && leaves));
                within.map(|&(_, benefit, ..)| benefit).reduce(f64::max)
            };
            national.choices.budget = Some(budget);
            let plans = national.plans(budgeting.as_ref());
            let plan = plans.last().unwrap();
            assert!(plan.kind == PlanKind::Budget && plan.totals.cost().mean <= budget + 1e-6);
            assert!(
                (aim.of(&plan.totals) - best(true).or(best(false)).unwrap()).abs() < 1e-6,
                "{aim:?} with {budget}"
            );
            let notes = plan_report::notes(&national, &plans, &Catalogue::english()).join(" ");
            assert_eq!(notes.contains("which WHO's rules do not allow"), best(true).is_none());
        }
    }
}

#[test]
fn a_correction_keeps_the_other_districts_results() {
    let earlier = assessed();
    let mut choices = earlier.choices.clone();
    choices.co_endemic.insert(key(&earlier, "Dimba"), CoEndemic::Loiasis);
    let mut corrected = National::new(earlier.country.clone(), choices.clone());
    corrected.carry_over(&earlier);
    assert_eq!(
        (0..4).map(|index| corrected.awaits(index, Precision::Full)).collect::<Vec<_>>(),
        [true, false, false, false]
    );
    choices.options.present_year = Some(2025);
    let mut later = National::new(earlier.country.clone(), choices);
    later.carry_over(&earlier);
    assert_eq!(later.progress(), [4, 0, 0]);
}

#[test]
fn the_workbook_opens_at_its_warnings_and_holds_the_same_numbers() {
    let (national, words) = (with_budget(2e6), Catalogue::english());
    let (tables, notes) =
        (tables(&national, &words), plan_report::notes(&national, &national.plans(None), &words));
    let sheets = lf_workbook::read(&workbook(&notes, &tables, &words).unwrap()).unwrap();
    assert!(sheets.len() == 6 && sheets[0].1[0][0].contains("Wendu"));
    let (districts, cost) = (&sheets[1].1, tables[1].rows[0][2].number().unwrap());
    assert!(districts.iter().any(|row| row[0] == "=Savu <b>"));
    assert!((sheets[2].1[1][2].parse::<f64>().unwrap() / cost - 1.0).abs() < 1e-9);
    let csv = tables[0].csv(&words);
    assert!(csv.contains("\"'=Savu <b>\"") && csv.contains("no survey of its own"));
}

#[test]
fn every_report_is_in_words_in_every_language() {
    for words in every_language() {
        let mut funded = assessed();
        (funded.choices.short_budget, funded.choices.surveillance_tests) = (Some(5e6), Some(2000));
        for national in [with_budget(2e6), with_budget(1e5), funded, national(&[&history()]), example()] {
            let (budgeting, map) = (national.budgeting(), Map::of(&national.country, None, &words));
            let plans = national.plans(budgeting.as_ref());
            let mut blocks = plan_report::brief(
                &national,
                map.as_ref(),
                &plans,
                plans.len() - 1,
                budgeting.as_ref(),
                &words,
            );
            blocks.extend(plan_report::comparison(&national, &plans, &words));
            blocks.extend(plan_report::next_years(&national, &plans, 0, true, &words));
            blocks.extend(validation_report::care(&national, &words));
            blocks.extend(
                national
                    .rows()
                    .into_iter()
                    .filter_map(|row| plan_report::strategies_of(&national, row, &words)),
            );
            let tables = work_tables::all(&national, &plans, budgeting.as_ref(), &words);
            let text = serde_json::to_string(&blocks).unwrap().replace("{\"", "")
                + &tables.iter().map(|table| table.csv(&words)).collect::<String>();
            let stray = text.find('{').or(text.find("NaN"));
            assert_eq!(stray.map(|place| text[place..].chars().take(60).collect::<String>()), None);
            assert!(workbook(&risk_report::warnings(&national, &words), &tables, &words).is_ok());
        }
    }
}

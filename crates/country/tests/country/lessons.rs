use lf_country::{Choices, National, lesson_facts};
use lf_course::{AnyLesson, CountryLesson};
use lf_wording::Catalogue;

use crate::support::*;

fn facts_of_each_district(national: &National) -> Vec<lf_course::Facts> {
    let (plan, words) = (national.carrying_on(), Catalogue::english());
    national.rows().iter().map(|row| lesson_facts(national, &plan, Some(row.index), &words)).collect()
}

#[test]
fn in_any_year_some_district_meets_each_condition_that_the_rules_settle() {
    for year in [YEAR, YEAR + 7] {
        let [history, surveys] = example_files(year);
        let facts = facts_of_each_district(&National::new(
            read(&[&history, &surveys]).unwrap().into(),
            Choices::new(year),
        ));
        for (fact, value) in CountryLesson::conditions().filter(|(fact, _)| *fact != "risk_known") {
            assert!(
                facts.iter().any(|facts| facts.get(fact).is_some_and(|found| found == value)),
                "{fact} {value}"
            );
        }
    }
}

#[test]
fn the_lesson_on_the_map_has_every_fact_that_it_quotes_and_its_last_answer_is_true() {
    let text = include_str!("../../../../www/lessons/en/national-map.json");
    let Ok(AnyLesson::Country(lesson)) = AnyLesson::read(text, &Catalogue::english()) else { panic!() };
    let all = facts_of_each_district(&example());
    for step in &lesson.steps {
        for facts in all.iter().filter(|facts| step.is_met(facts)) {
            assert!(!CountryLesson::fill(&step.prompt.explanation, facts).contains('…'), "{facts:?}");
        }
    }
    let last: Vec<&str> =
        all.iter().filter(|facts| lesson.steps[2].is_met(facts)).map(|facts| &*facts["stage"]).collect();
    assert_eq!(last, ["not-started"]);
}

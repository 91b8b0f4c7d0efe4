//! The short form, and a district as a file and the browser's storage hold it.

use lf_analysis::{Entry, SavedDistrict, ShortForm, Today};
use lf_core::Scenario;
use lf_core::records::{SurveyKind, Test};
use lf_wording::Catalogue;
use serde_json::Value;

/// It uses every field of the records' first version.
const VERSION_1: &str = include_str!("records-version-1.json");
const DECEMBER: Today = Today { year: 2026, month: 12 };

fn story() -> ShortForm {
    let mut form = ShortForm::default();
    for (entry, text) in [
        (Entry::FirstYear, "2000"),
        (Entry::FirstResult, "30%"),
        (Entry::TreatedYears, "since 2002, except in 2011 and 2020"),
        (Entry::Coverage, "about 70%"),
        (Entry::LatestYear, "2023"),
        (Entry::LatestResult, "9 of 310"),
        (Entry::NeverTreated, "1 in 6"),
    ] {
        form.set(entry, text.into());
    }
    form
}

#[test]
fn the_form_gives_the_records_of_its_story() {
    let inputs = story().read(DECEMBER, &Catalogue::english()).inputs.unwrap();
    let surveys = inputs.records.surveys.iter().map(|survey| {
        (
            survey.result.year,
            survey.result.test,
            survey.result.positive,
            survey.result.examined,
            survey.is_size_assumed,
        )
    });
    assert_eq!(
        Vec::from_iter(surveys),
        [(2000, Test::Antigen, 30, 100, true), (2023, Test::Mf, 9, 310, false)]
    );
    assert_eq!(
        Vec::from_iter(inputs.records.surveys.iter().map(|survey| survey.kind)),
        [SurveyKind::Mapping, SurveyKind::Site]
    );
    let (rounds, gaps): (Vec<_>, Vec<_>) =
        inputs.records.history.into_iter().partition(|past| past.is_round());
    assert!(rounds.len() == 23 && rounds.iter().all(|round| round.coverage == Some(0.7)));
    assert_eq!(Vec::from_iter(gaps.iter().map(|past| past.year)), [2011, 2020]);
    assert_eq!(inputs.options.never_treated, Some(1.0 / 6.0));
}

#[test]
fn an_open_range_leaves_out_a_year_that_has_only_begun() {
    let inputs = story().read(Today { year: 2026, month: 2 }, &Catalogue::english()).inputs.unwrap();
    assert_eq!(inputs.records.history.last().unwrap().year, 2025);
}

#[test]
fn a_doubtful_entry_is_named_and_gives_no_records() {
    for (entry, text) in [
        (Entry::FirstYear, ""),
        (Entry::FirstResult, "30"),
        (Entry::LatestYear, "1999"),
        (Entry::LatestYear, "2027"),
        (Entry::LatestResult, "310 of 9"),
        (Entry::TreatedYears, ""),
        (Entry::Coverage, "0.7"),
        (Entry::Coverage, "170"),
        (Entry::NeverTreated, "100%"),
        (Entry::Population, "12"),
    ] {
        let mut form = story();
        form.set(entry, text.into());
        let reading = form.read(DECEMBER, &Catalogue::english());
        assert_eq!(
            (reading.inputs, Vec::from_iter(reading.problems.into_keys())),
            (None, vec![entry]),
            "{text}"
        );
    }
}

#[test]
fn a_version_1_file_opens_whole_and_is_also_a_scenario() {
    let words = Catalogue::english();
    let saved = SavedDistrict::from_file(VERSION_1.as_bytes(), &words).unwrap();
    let records = |json: &str| serde_json::from_str::<Value>(json).unwrap()["records"].take();
    assert_eq!(records(&saved.to_json()), records(VERSION_1));
    assert_eq!(saved.scenario, Scenario::from_bytes(VERSION_1.as_bytes()).ok());
    assert_eq!(saved.scenario.as_ref().unwrap().surveys.len(), 1);
    for saved in [SavedDistrict { scenario: None, ..saved.clone() }, saved] {
        assert_eq!(SavedDistrict::from_storage(&saved.to_json(), &words), Ok(saved));
    }
}

#[test]
fn damaged_or_newer_records_are_refused_with_their_cause() {
    for (right, wrong, cause) in [
        (
            r#""records": {
    "version": 1"#,
            r#""records": { "version": 2"#,
            "newer release",
        ),
        (r#""pasted""#, r#""pasetd""#, "pasetd"),
        (r#""positive": 9"#, r#""positive": -9"#, "damaged"),
        (r#""hardest_to_reach": 5"#, r#""hardest_to_reach": 0"#, "costs.hardest_to_reach"),
    ] {
        let file = VERSION_1.replace('\r', "").replacen(right, wrong, 1);
        let error = SavedDistrict::from_file(file.as_bytes(), &Catalogue::english()).unwrap_err();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn a_new_fit_of_a_saved_district_keeps_the_users_plans_and_prices() {
    let district = |more: &str| {
        let setting = r#""setting": { "biology": "field", "typical_villages": [{ "k": 0.2, "vector_host_ratio": 15, "never_treated": 0.04 }] }"#;
        Scenario::from_bytes(format!(r#"{{ "version": 1, {setting}, {more} }}"#).as_bytes()).unwrap()
    };
    let own = district(
        r#""history_years": 3, "costs": { "per_treatment": 2 }, "strategies": [{ "name": "Ours", "mda": [{ "start_month": 36 }] }]"#,
    );
    let mut saved = SavedDistrict { scenario: Some(own), ..SavedDistrict::default() };
    saved.take_fit(district(r#""history_years": 4, "standing": { "stage": "failed" }, "strategies": [{}]"#));
    let scenario = saved.scenario.unwrap();
    let plan = &scenario.strategies[0];
    assert_eq!(
        (plan.name.as_str(), plan.interventions.mda[0].start_month, scenario.costs.per_treatment),
        ("Ours", 48, 2.0)
    );
    assert!(scenario.standing.is_some() && scenario.history_years == 4);
}

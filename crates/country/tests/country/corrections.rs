use lf_core::records::DistrictRecords;
use lf_core::scenario::DistrictStage;
use lf_country::{Choices, National, SavedCountry, invented_country, risk_report};
use lf_wording::Catalogue;

use crate::support::*;

fn edited(national: &National, name: &str, change: impl FnOnce(&mut DistrictRecords)) -> National {
    let (mut records, options) = national.inputs(place(national, name));
    change(&mut records);
    National::new(
        national.country.clone(),
        national.choices_after_edit(place(national, name), &records, options),
    )
}

fn corrected() -> National {
    let national =
        edited(&example(), "Hambela", |records| records.state_stage(DistrictStage::PassedTas2, 2026));
    let national = edited(&national, "Ikoro", |records| {
        records.population_details.requiring = Some(50_000);
        records.history.last_mut().unwrap().coverage = Some(0.3);
    });
    edited(&national, "Zembula", |records| {
        records
            .surveys
            .iter_mut()
            .filter(|survey| survey.result.year == 2025)
            .for_each(|survey| survey.result.positive = 0)
    })
}

#[test]
fn opening_a_district_without_changing_it_corrects_nothing() {
    let national = example();
    for row in national.rows() {
        assert_eq!(edited(&national, &row.name(), |_| {}).choices, national.choices, "{}", row.name());
    }
}

#[test]
fn a_stage_a_population_a_round_and_a_survey_can_each_be_corrected() {
    let national = corrected();
    assert_eq!(steps(&national, "Hambela"), "28 tas3");
    assert_eq!(steps(&national, "Ikoro"), "27 treat, 28 treat, 29 treat");
    assert_eq!(national.row(place(&national, "Ikoro")).district.population(), 50_000.0);
    assert!(!national.row(place(&national, "Zembula")).district.has_failed());
}

#[test]
fn next_years_download_merges_in_and_keeps_the_corrections() {
    let [history, surveys] = example_files(YEAR);
    let later = history
        .lines()
        .filter(|line| line.contains(",2026,"))
        .map(|line| line.replace(",2026,", ",2027,") + "\n");
    let next_history = history.clone() + &later.collect::<String>();
    let next_surveys = surveys.clone()
        + "Exampleland (invented),Uplands,Efala,90007,,2027,TAS3,Serological,FTS (Ag),6,7,1556,1\n";
    let mut choices = corrected().choices;
    (choices.this_year, choices.planning_year) = (2028, 2028);
    let merged = National::new(
        read(&[&history, &surveys, &next_history, &next_surveys]).unwrap().into(),
        choices.clone(),
    );
    let afresh = National::new(read(&[&next_history, &next_surveys]).unwrap().into(), choices);
    assert_eq!(merged.carrying_on().work, afresh.carrying_on().work);
    for (own, other) in merged.rows().into_iter().zip(afresh.rows()) {
        let counts = |records: &DistrictRecords| (records.surveys.len(), records.history.len());
        assert_eq!(counts(&own.district.records), counts(&other.district.records), "{}", own.name());
    }
    assert_eq!([steps(&merged, "Efala"), steps(&merged, "Hambela")], ["28 surveillance", "28 tas3"]);
    assert_eq!(merged.row(place(&merged, "Ikoro")).district.population(), 50_000.0);
}

#[test]
fn saying_once_that_treatment_went_on_adds_rounds_only_where_it_was_under_way() {
    let ([history, surveys], words) = (example_files(YEAR), Catalogue::english());
    let late = in_year(&[&history, &surveys], YEAR + 2);
    let went_on = with_choices(&late, |choices| choices.options.treated_until = Some(YEAR + 1));
    assert!(
        risk_report::gap_warning(&late, &words).is_some()
            && risk_report::gap_warning(&went_on, &words).is_none()
    );
    let added = |name: &str| {
        [&late, &went_on].map(|national| national.row(place(national, name)).district.rounds().count())
    };
    assert_eq!([added("Ikoro"), added("Lusamo"), added("Belewa")], [[3, 5], [7, 7], [0, 0]]);
    assert!(steps(&went_on, "Ikoro").starts_with("29 treat, 29 pre-tas"));
}

#[test]
fn a_whole_country_comes_back_from_its_file_and_from_its_entries() {
    let (files, mut choices, words) = (invented_country(YEAR), corrected().choices, Catalogue::english());
    (choices.short_budget, choices.work.buffer) = (Some(2e6), 0.1);
    choices.evaluation_units.insert("north/one".into(), "A".into());
    let json = SavedCountry::to_json(&Vec::from_iter(&files), &choices);
    let saved = SavedCountry::from_file(json.as_bytes(), YEAR, &words).unwrap();
    assert_eq!((saved.files, &saved.choices), (files, &choices));
    let refusal = |text: &str| SavedCountry::from_file(text.as_bytes(), YEAR, &words).err().unwrap();
    assert!(
        refusal(&json[..json.len() / 2]).contains("damaged")
            && refusal(&json.replace("2000000.0", "-1")).contains("damaged")
    );
    assert!(refusal(&json.replacen(":1,", ":2,", 1)).contains("newer"));

    let mut entries = Vec::from_iter(choices.to_entries());
    entries.push(("exceptions/1".into(), "\"no such strategy\"".into()));
    assert_eq!(Choices::from_entries(&entries, YEAR), (choices, 1));
}

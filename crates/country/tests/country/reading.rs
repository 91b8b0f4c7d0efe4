use lf_core::country::{Medicine, Status};
use lf_core::scenario::{CoEndemic, Named};
use lf_country::selection::{FILTERS, ORDERS, Selection};
use lf_country::{National, risk_report};
use lf_wording::Catalogue;

use crate::support::*;

#[test]
fn espens_two_files_join_by_id_in_either_order() {
    let country = read(&[ESPEN_UNITS, ESPEN_SITES]).unwrap();
    assert_eq!(country.districts, read(&[ESPEN_SITES, ESPEN_UNITS]).unwrap().districts);
    let found: Vec<_> = country
        .districts
        .iter()
        .map(|entry| (&*entry.place.key, entry.district.status.name(), entry.problem.is_some()))
        .collect();
    let expected = [
        ("905", "not-started", false),
        ("902", "stopped", false),
        ("903", "stopped", false),
        ("906", "unknown", true),
        ("904", "not-endemic", false),
        ("901", "treating", false),
    ];
    assert_eq!((&*country.name, found), ("Examplia", expected.into()));
    assert!(country.districts[5].district.has_surveys() && country.unassigned[0].name.contains("Wendu"));
}

#[test]
fn plain_files_join_by_name_with_their_populations_and_drugs() {
    let country = read(&[SURVEYS, &history()]).unwrap();
    let found = |name: &str| {
        let district = &country.districts.iter().find(|entry| entry.place.name == name).unwrap().district;
        (district.status, district.co_endemic, district.known_population(), district.has_failed())
    };
    assert_eq!(country.districts.len(), 5);
    assert_eq!(found("Dimba"), (Status::Treating, CoEndemic::Onchocerciasis, Some(300_000), true));
    assert_eq!(found("LOKWE"), (Status::Stopped, CoEndemic::Onchocerciasis, Some(150_000), false));
    assert_eq!(found("=Savu <b>"), (Status::Treating, CoEndemic::Neither, Some(90_000), false));
    assert_eq!(found("Oreka"), (Status::Treating, CoEndemic::Loiasis, Some(60_000), false));
}

#[test]
fn a_file_that_is_given_twice_is_counted_once() {
    let country = read(&[SURVEYS, &history(), SURVEYS, &history()]).unwrap();
    assert_eq!(country.districts, read(&[SURVEYS, &history()]).unwrap().districts);
    assert!(read(&[SURVEYS]).unwrap().districts.is_empty());
}

#[test]
fn a_file_that_cannot_serve_is_named_with_its_fault() {
    assert!(
        read(&[SURVEYS, "year,drug,coverage\n2020,IA,70"])
            .unwrap_err()
            .starts_with("2.csv: This table names no districts")
    );
    assert!(read(&["district,year,drug\nDimba,2020,IA"]).unwrap_err().to_lowercase().contains("coverage"));
}

#[test]
fn a_bad_district_stops_no_other_and_is_not_passed_off_as_unsurveyed() {
    let (national, words) = (assessed(), Catalogue::english());
    let rows = national.ranked_rows();
    assert_eq!(rows.iter().map(|row| row.rank).collect::<Vec<_>>(), [Some(1), Some(2), None, None, Some(3)]);
    assert!(rows[3].name() == "Wendu" && national.problem(rows[3], &words).unwrap().contains("Row 8"));
    assert!(risk_report::warnings(&national, &words)[0].contains("Wendu"));
    assert_eq!(
        rows.iter().filter(|row| row.is_borrowed()).map(|row| row.name()).collect::<Vec<_>>(),
        ["Oreka"]
    );
}

#[test]
fn a_mistyped_year_does_not_move_the_whole_countrys_present() {
    let national = national(&[SURVEYS, &(history() + "Dimba,2102,IA,70,\n")]);
    assert_eq!(national.year(), 2022);
    assert!(national.problem(national.rows()[0], &Catalogue::english()).unwrap().contains("2102"));
}

#[test]
fn a_country_without_surveys_gets_its_history_an_order_and_no_estimate() {
    let (national, words) = (national(&[&history()]), Catalogue::english());
    assert!(
        national.is_complete() && national.stages().concat().is_empty() && national.budgeting().is_none()
    );
    assert!(risk_report::finding(&national, &words).contains("nothing can be said"));
    // Albendazole alone does not count once a year.
    assert!(risk_report::explanation(&national, &words).contains("4 have had the 5 effective rounds"));
    let plans = national.plans(None);
    assert!(plans.len() == 1 && plans[0].order.of(Medicine::Ivermectin) > 1e6);
}

#[test]
fn a_missing_population_is_warned_of_before_any_order() {
    let national = national(&["district,year,drug,coverage\nDimba,2021,IA,70"]);
    assert!(risk_report::warnings(&national, &Catalogue::english())[0].contains("do not order tablets"));
}

#[test]
fn the_ranking_can_be_filtered_and_sorted() {
    let names = |national: &National, text: &str, filter: &str, order: &str| {
        let filter = FILTERS.iter().position(|(name, _)| *name == filter).unwrap();
        let order = ORDERS.iter().position(|(name, _)| *name == order).unwrap();
        Selection { text: text.into(), filter, order }
            .rows(national)
            .iter()
            .map(|row| row.name())
            .collect::<Vec<_>>()
    };
    let national = assessed();
    assert_eq!(names(&national, "", "in-need", "population"), ["Dimba", "=Savu <b>", "Wendu", "Oreka"]);
    assert_eq!(names(&national, "kwé", "all", "risk"), ["LOKWE"]);
    assert_eq!(names(&national, "", "failed", "name"), ["Dimba"]);
}

#[test]
fn one_districts_later_rows_do_not_hide_that_the_others_histories_end_early() {
    let national = national(&[SURVEYS, &(history() + "Dimba,2022,IA,70,\n")]);
    assert!(
        risk_report::warnings(&national, &Catalogue::english())[0].starts_with("The history ends in 2021")
    );
}

#[test]
fn failed_districts_lead_and_neither_stopped_nor_borrowed_ones_are_in_the_headline() {
    let (national, words) = (assessed(), Catalogue::english());
    let finding = risk_report::finding(&national, &words);
    assert!(
        finding.contains("Dimba") && !finding.contains("LOKWE") && !finding.contains("Oreka"),
        "{finding}"
    );
    let tables = risk_report::rankings(&national, &national.ranked_rows(), &words);
    let names =
        |place: usize| tables[place].table.rows.iter().map(|row| row[0].text.as_str()).collect::<Vec<_>>();
    assert_eq!((names(0), names(1)), (vec!["1. Dimba", "2. =Savu <b>", "Oreka", "Wendu"], vec!["1. LOKWE"]));
}

#[test]
fn a_population_is_read_however_its_thousands_are_parted() {
    for people in ["80000", "80.000", "80 000", "80\u{a0}000", "80,000"] {
        let national =
            national(&[&format!("district;year;drug;coverage;population\nDimba;2021;IA;70;{people}")]);
        assert_eq!(national.country.districts[0].district.records.population, Some(80_000), "{people}");
    }
}

#[test]
fn a_unit_whose_rows_end_early_is_left_out_but_not_in_silence() {
    let [history, _] = example_files(YEAR);
    let is_kept = |line: &&str| !(line.contains("Ikoro") && line.contains(",2026,"));
    let national = in_year(&[&history.lines().filter(is_kept).collect::<Vec<_>>().join("\n")], YEAR);
    assert_eq!(national.rows().len(), 24);
    assert!(
        lf_country::questions::of_country(&national, &Catalogue::english())[0]
            .ends_with("Ikoro (until 2025).")
    );
}

#[test]
fn a_plain_history_shows_a_split_or_a_merger_by_its_people_and_anything_less_is_asked_about() {
    let country = |old: &[(&str, u32)], new: &[(&str, u32)]| {
        let rows = |units: &[(&str, u32)], year: i32| {
            units.iter().map(|(name, people)| format!("{name},{year},IA,70,{people}\n")).collect::<String>()
        };
        read(&[&format!("district,year,drug,coverage,population\n{}{}", rows(old, 2020), rows(new, 2021))])
            .unwrap()
    };
    let names = |country: &lf_country::Country| {
        country.districts.iter().map(|entry| entry.place.name.clone()).collect::<Vec<_>>()
    };
    let (whole, halves) = ([("Morabe", 200_000)], [("Dunyo", 100_000), ("Kessa", 105_000)]);
    assert_eq!(names(&country(&whole, &halves)), ["Dunyo", "Kessa"]);
    assert_eq!(names(&country(&halves, &whole)), ["Morabe"]);
    let renamed = country(&whole, &[("Velor", 205_000)]);
    assert_eq!(names(&renamed), ["Morabe", "Velor"]);
    let question = renamed.open_names[0].question(&renamed, &lf_wording::Catalogue::english()).unwrap();
    assert!(question.starts_with("Morabe") && question.ends_with("Velor?"), "{question}");
}

#[test]
fn a_unit_that_also_names_an_unknown_district_is_not_made_a_district() {
    let surveys = "district,year,survey,test,examined,positive\nMorabe/Elsewhere,2024,tas1,antigen,1600,2";
    let country = read(&[surveys, "district,year,drug,coverage\nMorabe,2023,IA,70"]).unwrap();
    assert_eq!((country.districts.len(), country.districts[0].district.records.surveys.len()), (1, 1));
}

use lf_import::{Kind, Layout, Remark, Sheet, districts};
use lf_wording::Catalogue;

use crate::support::*;

fn why_not(text: &str, district: &str) -> String {
    try_text(text, &in_district(district)).unwrap_err().in_words(&Catalogue::english())
}

#[test]
fn a_history_uses_epicov_and_leaves_unreported_years_unknown() {
    let read = try_text(UNITS, &in_district("tembara")).unwrap();
    assert_eq!(rows(&read), "2012,IA,, 2013,IA,, 2014,IA,81.62, 2015,IA,, 2016,IA,104.2, 2017,,0, 2018,,,");
    assert_eq!(read.earlier_rounds, Some(2));
    let expected = [
        Remark::EspenCoverage,
        Remark::EarlierRounds { rounds: 2, first: 2012, last: 2013, drug: "IA".into() },
        Remark::EarlierCoverageUnknown,
        Remark::UnreportedWithRound { years: "2015".into() },
        Remark::UnreportedWithoutRound { years: "2018".into() },
        Remark::OverFullCoverage { years: "2016".into() },
    ];
    assert_eq!(read.remarks, expected);
}

#[test]
fn a_rise_in_the_running_count_shows_an_unreported_round() {
    let read = try_text(UNITS, &in_district("903")).unwrap();
    assert_eq!(rows(&read), "2013,ALB,70, 2013,ALB,70, 2014,IDA,, 2015,IDA,, 2016,,0,");
}

#[test]
fn earlier_rounds_follow_the_users_answers() {
    let mut choices = in_district("Lokwe (North)");
    (choices.earlier_rounds, choices.earlier_coverage, choices.earlier_until) =
        (Some(2), Some(0.7), Some(2009));
    let read = try_text(UNITS, &choices).unwrap();
    assert_eq!(
        (rows(&read).as_str(), read.earlier_rounds),
        ("2008,IA,70, 2009,IA,70, 2013,,, 2014,,0,", Some(3))
    );
    choices.earlier_coverage = Some(70.0);
    assert_eq!(try_text(UNITS, &choices).unwrap_err().cause, lf_import::Cause::EarlierCoverage);
}

#[test]
fn the_newer_headings_give_the_same() {
    let newer = [
        ("IUs_NAME", "iusName"),
        ("IU_ID", "iuId"),
        ("EpiCov", "epiCov"),
        ("Cum_MDA", "cumMda"),
        ("MDA_scheme", "mdaScheme"),
    ]
    .into_iter()
    .fold(UNITS.to_string(), |text, (old, new)| text.replace(old, new))
    .replace("null", "")
    .replace('"', "");
    assert_eq!(try_text(newer, &in_district("901")).unwrap(), try_text(UNITS, &in_district("901")).unwrap());
}

#[test]
fn districts_are_told_apart_and_have_one_key_in_both_files() {
    let listed = |text: &str, kind| {
        let sheet = Sheet::from_text(text.as_bytes()).unwrap();
        let layout = Layout::guess(&sheet);
        assert_eq!(layout.kind, kind);
        let found = districts(&sheet, &layout).unwrap();
        found.iter().map(|district| format!("{} {}", district.key, district.label)).collect::<Vec<_>>()
    };
    assert_eq!(
        listed(UNITS, Kind::EspenUnits)[..3],
        ["905 DIMBA (SOUTH)", "902 LOKWE (NORTH)", "903 LOKWE (SOUTH)"]
    );
    assert_eq!(
        listed(SITES, Kind::EspenSites),
        ["902 Lokwe (North)", "901 Tembara (North)", "907 Wendu (North)"]
    );
}

#[test]
fn a_district_that_gives_nothing_says_why() {
    for (text, district, expected) in [
        (UNITS, "Savu", "non-endemic"),
        (UNITS, "Dimba", "No round is on record"),
        (UNITS, "Oreka", "not reported"),
        (UNITS, "Lokwe", "LOKWE (NORTH); LOKWE (SOUTH)"),
        (UNITS, "Tambera", "The nearest: TÉMBARA (NORTH)"),
        (UNITS, "", "6 districts"),
        (SITES, "Wendu", "hydrocele: 1"),
    ] {
        assert!(why_not(text, district).contains(expected), "{}", why_not(text, district));
    }
    assert!(why_not(&UNITS.replace("\"EpiCov\"", "x"), "901").contains("“EpiCov”"));
}

#[test]
fn site_rows_are_sorted_by_test_and_each_survey_is_used_once() {
    let read = try_text(SITES, &in_district("Témbara")).unwrap();
    let shared = "2018,antigen,6,7,1500,6, 2020,antigen,6,7,1600,0,";
    assert_eq!(rows(&read), format!("2001,antigen,15,99,50,16, 2003,mf,5,100,405,20,60 {shared}"));
    let expected = [
        Remark::Morbidity { rows: "5".into() },
        Remark::Incomplete { rows: "7".into() },
        Remark::Impossible { rows: "8".into() },
        Remark::Repeated { rows: "3".into() },
        Remark::SharedSurvey { rows: "9, 12".into() },
        Remark::FromPrevalence { rows: "4".into() },
    ];
    assert_eq!(read.district.surveys.iter().filter(|survey| survey.is_antibody).count(), 1);
    assert_eq!(read.remarks, expected);
    assert_eq!(rows(&try_text(SITES, &in_district("Lokwe")).unwrap()), shared);
}

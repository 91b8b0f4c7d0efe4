//! Each survey's site and kind, prevalences without counts, and planned surveys.

use lf_core::records::SurveyKind;
use lf_import::{Choices, Layout, Remark, Sheet, read_each, read_planned, site_surveys_csv};

use crate::support::{SITES, in_district, reading, refusal, try_text};

fn places(text: &str) -> Vec<(String, SurveyKind)> {
    reading(text)
        .district
        .surveys
        .into_iter()
        .map(|survey| (survey.site.unwrap_or_default(), survey.kind))
        .collect()
}

#[test]
fn sites_and_kinds_are_kept_in_any_language_and_read_back() {
    let text = "Année;Village;Type d'enquête;Test;Examinés;Positifs
2004;Abala;Cartographie;ICT;100;20
2010;Soma;Site sentinelle;mf;300;4
2010;\"=Bendu, le \"\"Nord\"\"\";Spot check;mf;300;0
2012;;Repeated TAS1;FTS;1600;3
";
    use SurveyKind::*;
    let expected = [("Abala", Mapping), ("Soma", Sentinel), ("=Bendu, le \"Nord\"", SpotCheck), ("", Tas1)];
    assert_eq!(places(text), expected.map(|(site, kind)| (site.to_owned(), kind)));
    let surveys = reading(text).district.surveys;
    assert_eq!((surveys[3].result.age_from, surveys[3].result.age_to), (6, 7));
    let csv = site_surveys_csv(&surveys);
    assert!(csv.contains("\"'=Bendu"));
    assert_eq!(site_surveys_csv(&reading(&csv).district.surveys), csv);
}

#[test]
fn one_village_is_never_taken_for_the_total_of_others() {
    let text = "year,site,examined,positive\n2010,A,100,2\n2010,B,100,3\n2010,C,200,5\n2010,Total,400,10\n";
    assert_eq!(places(text).len(), 3);
    assert!(!reading(text).remarks.iter().any(|remark| matches!(remark, Remark::Overlapping { .. })));
}

#[test]
fn a_site_named_once_holds_for_its_age_bands_but_not_for_other_samples() {
    let text = "year,site,ages,examined,positive\n2010,A,5-14,90,1\n2010,,15+,200,9\n2010,,5+,310,4\n";
    assert_eq!(places(text).into_iter().map(|(site, _)| site).collect::<Vec<_>>(), ["A", "A", ""]);
}

#[test]
fn an_unknown_kind_is_remarked_on() {
    let found = reading("year,survey,examined,positive\n2010,baseline,100,2\n");
    assert!(found.remarks.contains(&Remark::UnknownSurveyKind { rows: "2".into() }));
}

#[test]
fn a_prevalence_alone_is_a_small_sample_and_stays_on_its_side_of_the_threshold() {
    let found =
        reading("year,test,prevalence\n2000,antigen,30%\n2020,antigen,1.6%\n2021,mf,1.2%\n2022,mf,0%\n");
    assert!(found.remarks.contains(&Remark::SizeAssumed { rows: "2–5".into() }));
    let surveys = &found.district.surveys;
    assert!(
        surveys.iter().all(|survey| survey.is_size_assumed && (100..250).contains(&survey.result.examined))
    );
    assert_eq!(surveys.iter().map(|survey| survey.passed()).collect::<Vec<_>>(), [false, true, false, true]);
    assert_eq!(&reading(site_surveys_csv(surveys)).district.surveys, surveys);
    assert!(refusal("year,positive,prevalence\n2000,30,30%\n").contains("Examined"));
}

#[test]
fn espen_gives_a_name_a_population_and_the_number_of_surveys_left_out() {
    let units = "iusName,year,popTot,endemicity,epiCov,mdaScheme
Bendu,2014,81000,Endemic,70,ALB+IVM
Bendu,2015,83500.0,Endemic,70,ALB+IVM
Bendu,2016,null,Endemic,70,ALB+IVM";
    let history = reading(units).district;
    assert_eq!((history.name.as_deref(), history.population), (Some("Bendu"), Some(83_500)));
    assert!(history.omits_nets);
    let sheet = Sheet::from_text(SITES.as_bytes()).unwrap();
    let each = read_each(&sheet, &Layout::guess(&sheet), &Choices::default()).unwrap();
    for (district, reading) in &each {
        assert_eq!(*reading, try_text(SITES, &in_district(&district.key)));
    }
    let read = || each.iter().filter_map(|(_, reading)| reading.as_ref().ok());
    assert!(read().any(|reading| reading.district.surveys_left_out > 0));
}

#[test]
fn planned_rows_keep_their_order_and_their_cells() {
    let planned = |text: &str| read_planned(&Sheet::from_text(text.as_bytes()).unwrap());
    let found = planned(
        "district,year,test,examined,team\nLokwe,2027,mf,300,7\nDimba,2028,FTS,310\nLokwe,2029,mf,320,9\n",
    )
    .unwrap();
    let rows: Vec<_> = found
        .rows
        .iter()
        .map(|row| (found.districts[row.district].name.as_str(), row.cells.join("/")))
        .collect();
    assert_eq!(
        rows,
        [
            ("Lokwe", "Lokwe/2027/mf/300/7".into()),
            ("Dimba", "Dimba/2028/FTS/310/".into()),
            ("Lokwe", "Lokwe/2029/mf/320/9".into())
        ]
    );
    assert!(planned("year,test\n2027,mf\n").is_err() && planned("year,examined\n2027,0\n").is_err());
}

#[test]
fn a_tas_under_two_joined_names_is_found_by_either() {
    let joined =
        SITES.replace("\"901.0\"", "null").replace("Tembara", "Lokwe-Soma").replace("TEMBARA", "Lokwe-Soma");
    let [whole, part] = ["Lokwe-Soma", "soma"].map(|name| try_text(&joined, &in_district(name)).unwrap());
    assert_eq!(whole, part);
    assert!(try_text(&joined, &in_district("Som")).is_err());
}

#[test]
fn espens_sites_and_kinds_are_kept() {
    let text = "IU_NAME,IU_ID,LocationName,SurveyYear,Method_0,Method_1,Method_2,Examined,Positive
Bendu,2,Ando,2003,Mapping survey,Serological,ICT (Ag),50,20
Bendu,2,Soma,2010,Sentinel site,Parasitological,Blood smear,300,4
Bendu,2,Belu,2014,Spot check,Parasitological,Blood smear,300,0
Bendu,2,null,2016,Repeated TAS1,Serological,FTS (Ag),1500,2";
    let expected = [
        ("Ando", SurveyKind::Mapping),
        ("Soma", SurveyKind::Sentinel),
        ("Belu", SurveyKind::SpotCheck),
        ("", SurveyKind::Tas1),
    ];
    assert_eq!(places(text), expected.map(|(site, kind)| (site.to_owned(), kind)));
}

#[test]
fn surveys_of_adults_and_of_antibodies_are_read_and_written_back() {
    let text = "year,site,survey,test,examined,positive
2023,Abala,EMS,mf,300,1
2024,,IDA impact survey,mf,3150,6
2026,,IIS-2,mf,3150,2
2019,,TAS1,Brugia Rapid,1550,3
2010,,pooled,mf,4000,80
";
    let surveys = reading(text).district.surveys;
    let found: Vec<_> = surveys.iter().map(|survey| (survey.kind, survey.test_name())).collect();
    use SurveyKind::*;
    assert_eq!(found, [(Ems, "mf"), (Iis, "mf"), (Iis2, "mf"), (Tas1, "antibody"), (Pooled, "mf")]);
    assert_eq!(reading(site_surveys_csv(&surveys)).district.surveys, surveys);
}

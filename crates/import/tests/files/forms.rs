//! WHO's forms, laid out as the blank ones are.

use lf_import::{Sheet, Table, read};

use crate::support::*;

/// As a program that cannot calculate leaves it: each name and total on a treatment sheet is a formula without a result.
fn joint_reporting_form(year: u32, region: &str, treated: [u32; 2]) -> Vec<Sheet> {
    const X: &str = lf_workbook::UNCALCULATED;
    let introduction =
        format!(";PC Joint Reporting Form v.3\n;COUNTRY;;;Veloria\n;Year of reporting data;;;{year}");
    let information = format!(
        "COUNTRY INFORMATION\n\n\nTOTAL;;;{X}\n\nCountry administrative structure;;;Population;;;;Endemicity;;Population requiring PC
        Country;Province/State;District;Total;PreSAC;SAC;Adults;LF;Oncho;LF;Oncho\n
        {X};{region};Morabe;40000;{X};{X};{X};1;1;{X};{X}\n{X};{region};Tessuk;61000;{X};{X};{X};99;0;{X};{X}\n{X};;;;{X};{X};{X}"
    );
    let treatment = |title: &str, [children, adults]: [u32; 2]| {
        format!(
            "{title}\n\n\nTOTAL\n\n;;;PC implemented;Date;Population targeted;;;Population treated;;;Programme coverage (%)
            Country;Province/State;District;PC implemented;Date;SAC;Adults;Total;SAC;Adults;Total;Total\n
            {X};{X};{X};{X};;9000;25000;{X};{children};{adults};{X};{X}\n{X};{X};{X};{X};;;;{X};;;{X};{X}\n{X};{X};{X};{X};;;;{X};;;{X};{X}"
        )
    };
    workbook(&[
        ("INTRO", &introduction),
        ("COUNTRY_INFO", &information),
        ("MDA1", &treatment("MDA 1 - Ivermectin (IVM) and Albendazole (ALB)", treated)),
        ("MDA2", &treatment("MDA 2 - Diethylcarbamazine citrate (DEC) + Albendazole (ALB)", [0, 0])),
        ("MDA3", &treatment("MDA 3 - Ivermectin (IVM)", [5000, 9000])),
    ])
}

#[test]
fn a_joint_reporting_form_gives_the_treated_out_of_everyone() {
    let found = outcome(joint_reporting_form(2017, "North", [8000, 20000]), "Morabe");
    assert!(found.starts_with("2017,IA,70, |") && found.contains("not used: MDA3"), "{found}");
    assert!(
        outcome(joint_reporting_form(2017, "North", [8000, 20000]), "Tessuk")
            .starts_with("No round is on record")
    );
}

#[test]
fn several_years_forms_are_one_history_though_a_region_is_renamed() {
    let table = |year, region, adults| {
        Table::all_in(joint_reporting_form(year, region, [8000, adults])).unwrap().pop().unwrap()
    };
    let mut joined = table(2019, "Savanna", 22000);
    for other in [table(2016, "North", 1), table(2017, "North", 20000), table(2016, "North", 16000)] {
        assert!(joined.join(&other));
    }
    let reading = read(&joined.sheet, &joined.layout, &in_district("Morabe")).unwrap();
    assert_eq!(rows(&reading), "2016,IA,60, 2017,IA,70, 2018,IA,, 2019,IA,75,");
    assert_eq!(reading.district.population, Some(40_000));
}

const EPIDEMIOLOGICAL: &str = "Lymphatic filariasis\n\nMORBIDITY;Total number of IUs (national)\nAssessment surveys
    Type of survey;If TAS, name of evaluation unit;Name of administrative (implementation) unit;If mapping, name of survey site;\
    Date of survey (month);Date of survey (year);Date of the first PC round (year);Diagnostic test;Age group surveyed (Min - Max);\
    Survey site;Survey type;Target sample size;Number of people examined;Number of people positive;% positive;Decision\n\n";

#[test]
fn the_epidemiological_form_gives_its_lf_surveys_alone() {
    let surveys = EPIDEMIOLOGICAL.to_owned()
        + "Sentinel site;;Morabe;Dalu;May;2017;2004;Blood film/counting chamber (mf);5 - 85;Community;Convenience;300;310;4;1.29;Continue PC
        TAS1;EU 1;Morabe, Tessuk;;June;2019;2004;FTS (Ag);6-7;School;Cluster;1692;1700;;0.47;Stop PC
        TAS1;EU 2;Morabe;;June;2019;2004;Brugia Rapid (Ab);6-7;School;Cluster;1692;1650;30;;
        Clinical case estimation;;Morabe;;;2019";
    let other = "Onchocerciasis\nYear;Examined;Positive\n2017;200;80";
    let found = outcome(workbook(&[("ONCHO", other), ("LF", &surveys)]), "Morabe");
    assert!(found.starts_with("2017,mf,5,85,310,4, 2019,antigen,6,7,1700,8, |"), "{found}");
    assert!(["not used: ONCHO", "Survey site"].iter().all(|part| found.contains(part)), "{found}");
    let table = Table::all_in(workbook(&[("LF", &surveys)])).unwrap();
    let table = table.iter().find(|table| table.sheet.form.is_some()).unwrap();
    let tas = &read(&table.sheet, &table.layout, &in_district("Tessuk")).unwrap().district.surveys[0];
    let morabe = read(&table.sheet, &table.layout, &in_district("Morabe")).unwrap().district.surveys;
    assert!(morabe.iter().any(|survey| survey.is_antibody && survey.result.positive == 30));
    assert_eq!((tas.decision, tas.target_sample), (Some(lf_core::records::Decision::Passed), Some(1692)));
    assert!(
        outcome(workbook(&[("LF", EPIDEMIOLOGICAL), ("ONCHO", other)]), "")
            .contains("nothing is filled in for LF")
    );
}

#[test]
fn a_request_for_medicines_is_called_one() {
    for sheet in [
        "Joint request for selected PC medicines v.3",
        "District;Target population;Tablets to be procured\nMorabe;100;280",
    ] {
        assert!(outcome(workbook(&[("INTRO", sheet)]), "").contains("a request for medicines"));
    }
}

#[test]
fn an_impact_survey_in_whos_form_or_espens_file_is_of_its_whole_unit() {
    let form = EPIDEMIOLOGICAL.to_owned()
        + "IIS;EU 1;Morabe, Tessuk;;June;2024;2018;Blood film/counting chamber (mf);20 - 85;Community;Cluster;3150;3100;4;;";
    let espen = "IU_NAME;EU_NAME;SurveyYear;Method_0;Method_1;Method_2;Examined;Positive
        Morabe;Morabe-Tessuk;2024;IIS;Parasitological;Blood smear;3100;4
        Tessuk;;2018;Mapping survey;Parasitological;Blood smear;300;9";
    for text in [&form, espen] {
        let tables = Table::all_in(workbook(&[("LF", text)])).unwrap();
        let table = tables.iter().find(|table| !table.layout.is_replaced).unwrap();
        let surveys = read(&table.sheet, &table.layout, &in_district("Tessuk")).unwrap().district.surveys;
        let survey = surveys.iter().find(|survey| survey.result.year == 2024).unwrap();
        assert_eq!((survey.kind, survey.result.examined), (lf_core::records::SurveyKind::Iis, 3100));
    }
}

//! The exports that programmes collect with, and the headings of India's tables. All places and figures are invented.

use lf_import::Sheet;

use crate::support::*;

/// Each table's rows are parted by slashes.
fn assert_outcomes(cases: &[(&str, &str, &str)]) {
    let wrong: Vec<String> = cases
        .iter()
        .filter_map(|(table, rows, remark)| {
            let found = outcome(vec![Sheet::from_text(table.replace(" / ", "\n").as_bytes()).unwrap()], "");
            let (read, said) = found.split_once(" | ").unwrap_or(("", &found));
            (read != *rows || !said.contains(remark)).then(|| format!("{table}\n  {found}"))
        })
        .collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn surveys_may_have_their_years_across_the_top() {
    let rows = "2018,mf,,,300,12, 2021,mf,,,310,4,";
    assert_outcomes(&[
        (
            "Test,2018 examined,2018 positive,2021 examined,2021 positive / mf,300,12,310,4",
            rows,
            "rearranged",
        ),
        ("Site,Test,2018,,2021, / ,,Examined,Positive,Examined,Positive / Kessa,mf,300,12,310,4", rows, ""),
        ("Indicator,2018,2021 / Mf examined,300,310 / Mf positive,12,4", rows, ""),
        (
            "Mf prevalence (%) / Site,2018,2021 / Kessa,12,4",
            "2018,mf,,,100,12, 2021,mf,,,100,4,",
            "small sample",
        ),
    ]);
}

#[test]
fn ages_are_read_from_months_and_from_the_names_of_groups() {
    assert_outcomes(&[
        (
            "Année;Test;Âge min (mois);Âge max (mois);Examinés;Positifs / 2019;antigène;72;95;1500;3",
            "2019,antigen,6,7,1500,3,",
            "months",
        ),
        (
            "Year,Test,Age group,Examined,Positive / 2019,antigen,SAC,300,1 / 2019,antigen,Adults,300,9",
            "2019,antigen,5,14,300,1, 2019,antigen,15,100,300,9,",
            "",
        ),
        (
            "Year,Test,Target population,Examined,Positive / 2019,antigen,SAC,300,1",
            "2019,antigen,5,14,300,1,",
            "",
        ),
    ]);
}

#[test]
fn blood_that_was_taken_by_day_is_told_from_night_blood() {
    let by_day =
        |text: &str| reading(text).district.surveys.iter().map(|survey| survey.is_by_day).collect::<Vec<_>>();
    let own = "Year,Test,Time of collection,Examined,Positive\n2019,mf,Day,300,1\n2021,mf,Night,300,9\n2022,antigen,Day,300,9";
    assert_eq!(by_day(own), [true, false, false]);
    let timed = |time: &str| {
        by_day(&format!("Year,Test,Time of collection,Examined,Positive\n2019,mf,{time},300,1"))[0]
    };
    assert_eq!(
        ["14:30", "10h30", "10 am", "22:00", "10:30 pm", "10:30"].map(timed),
        [true, true, true, false, false, false]
    );
    let espen = "IU_NAME,LocationName,SurveyYear,Method_0,Method_1,Method_2,Timing,Examined,Positive
Morabe,Kessa,2019,Sentinel site,Parasitological,Blood smear,Day,300,1
Morabe,Kessa,2021,Sentinel site,Parasitological,Blood smear,Night,300,9";
    assert_eq!(by_day(espen), [true, false]);
}

#[test]
fn indias_headings_are_known() {
    assert_outcomes(&[
        (
            "S.No.,District,Year,No. of B/S examined,No. found positive for Mf,Mf rate (%),Disease rate (%) / 1,Sadar,2019,4000,49,1.2,0.4",
            "2019,mf,,,4000,49,",
            "",
        ),
        (
            "Name of District,Year,Blood slides collected,Blood slides examined,Mf positive,Mf rate / Sadar,2019,4100,4000,48,1.2",
            "2019,mf,,,4000,48,",
            "",
        ),
        (
            "Year,Total population,Eligible population,Population covered,Coverage (%),Drug / 2019,100000,88000,81000,92,DEC+Alb",
            "2019,DA,81,",
            "out of “Total population”",
        ),
    ]);
}

#[test]
fn a_campaign_that_dhis2_reports_over_several_months_is_one_round() {
    let table = |rows: &str| {
        format!("periodname,organisationunitname,Drug,LF - People treated,Total population / {rows}")
    };
    assert_outcomes(&[
        (
            &table(
                "July 2022,Velor,IA,10000,50000 / June 2022,Velor,IA,30000,50000 / May 2022,Velor,IA,0,50000",
            ),
            "2022,IA,80,",
            "added up",
        ),
        (
            &table(
                "202203,Velor,ALB,30000,50000 / 202204,Velor,ALB,5000,50000 / 202210,Velor,ALB,40000,50000",
            ),
            "2022,ALB,70, 2022,ALB,80,",
            "added up",
        ),
        (
            &table("2022Q2,Velor,IA,30000,50000 / 2022Q3,Velor,IA,5000,50000 / 2023Q2,Velor,IA,40000,50000"),
            "2022,IA,70, 2023,IA,80,",
            "added up",
        ),
        (
            &table("April - June 2022,Velor,IA,30000,50000 / July - September 2022,Velor,IA,5000,50000"),
            "2022,IA,70,",
            "added up",
        ),
    ]);
}

#[test]
fn a_persons_results_are_read_in_a_forms_own_words() {
    assert_outcomes(&[
        (
            "Ano,Local,Microfilária / 2024,Kessa,Presente / 2024,Kessa,Ausente / 2024,Kessa,Ausente",
            "2024,mf,,,3,1,",
            "",
        ),
        (
            "Year,Site,Mf / 2024,Kessa,Detected / 2024,Kessa,Not detected / 2024,Kessa,Not done",
            "2024,mf,,,2,1,",
            "",
        ),
        (
            "id,year,age,ict_result,wb123pos / 1,2016,6,0,1 / 2,2016,7,0,1 / 3,2016,7,1,1",
            "2016,antigen,6,7,3,1,",
            "wb123pos",
        ),
        ("id,year,age,bm14_pos / 1,2016,6,1 / 2,2016,7,0", "", "antibodies"),
        (
            "age,fts_result,PARENT_KEY,KEY / 30,Positive,uuid:1,uuid:1/p[1] / 31,Negative,uuid:2,uuid:2/p[1]",
            "",
            "repeat group",
        ),
    ]);
}

#[test]
fn dhis2_may_give_each_indicator_a_row() {
    let table = "Data,Period,Organisation unit,Value / LF - People treated,2022,Velor,40000 / Total population,2022,VELOR,50000 / Drug,2022,Velor,IA";
    assert_outcomes(&[(table, "2022,IA,80,", "rearranged")]);
}

#[test]
fn a_total_does_not_part_a_district_that_changed_region() {
    let table =
        "region,district,year,drug,coverage / North,Velor,2022,IA,70 / East,Velor,2023,IA,72 / Total,,,,142";
    assert_outcomes(&[(table, "2022,IA,70, 2023,IA,72,", "changed region")]);
}

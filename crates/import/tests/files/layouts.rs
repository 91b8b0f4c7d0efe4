//! Whatever a table says of itself changes how it is read, or raises a question.

use lf_import::{Cause, Column, Layout, Sheet, Table};

use crate::support::*;

/// Each case is a sheet's name, its cells, the start of the outcome, and something that the rest of it says.
#[track_caller]
fn assert_outcomes(cases: &[(&str, &str, &str, &str)]) {
    let failure = |&(name, text, start, said): &(&str, &str, &str, &str)| {
        let found = outcome(workbook(&[(name, text)]), "");
        // The same cells, saved as text with other separators, spaces and line ends, must give the same.
        let saved = format!("\u{feff}{}\r\n", text.replace(';', " \t").replace('\n', "\r\n"));
        let mut sheet = Sheet::from_text(saved.as_bytes()).unwrap();
        sheet.name = name.into();
        let again = outcome(vec![sheet], "");
        (!found.starts_with(start) || !found.contains(said) || again != found)
            .then(|| format!("{text}\n=> {found}\n=> {again}\n"))
    };
    let failures: Vec<String> = cases.iter().filter_map(failure).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn another_disease_is_named_wherever_the_table_says_so() {
    const REFUSED: &str = "This table cannot be used";
    assert_outcomes(&[
        ("", "Year;Diagnostic tool;Examined;Positive\n2015;Skin snip;200;40", REFUSED, "onchocerciasis"),
        ("", "Year;Disease;Test;Examined;Positive\n2015;Loiasis;Blood smear;200;40", REFUSED, "loiasis"),
        ("", "Year;Test;Examined;Positive\n2015;Urine filtration;200;40", REFUSED, "schistosomiasis"),
        (
            "",
            "Year;Procedure;Examined;Positive\n2015;Kato-Katz;200;40\n2016;Kato-Katz;100;4",
            REFUSED,
            "intestinal",
        ),
        ("", "Enquête onchocercose\nAnnée;Examinés;Positifs\n2015;200;40", REFUSED, "onchocerciasis"),
        ("Oncho", "Year;Test;Examined;Positive\n2015;mf;200;40", REFUSED, "onchocerciasis"),
        ("", "Year;Examined;Ov16 positive\n2015;200;40", REFUSED, "onchocerciasis"),
        ("", "LF xenomonitoring\nYear;Examined;Positive\n2015;200;4", REFUSED, "mosquitoes"),
        ("", "Year;Drug;Coverage\n2015;PZQ+ALB;80", REFUSED, "schistosomiasis"),
        (
            "",
            "Year;Disease;Examined;Positive\n2015;Oncho;200;40\n2015;LF;300;9",
            "2015,mf,,,300,9, |",
            "“Oncho” shows: 2",
        ),
        (
            "",
            "Year;Test;Examined;Positive\n2015;Skin snip;200;40\n2016;;100;9\n2017;FTS;300;9",
            "2017,antigen,,,300,9, |",
            "2–3",
        ),
        ("", "Oncho and LF\nYear;Test;Examined;Positive\n2015;mf;200;40", "2015,mf,,,200,40, |", ""),
        (
            "",
            "Year;Drug;LF coverage;Oncho coverage\n2015;IVM+ALB+PZQ;70;81",
            "2015,IA,70, |",
            "not used: Oncho coverage",
        ),
    ]);
}

#[test]
fn a_heading_gives_the_unit_and_the_denominator() {
    assert_outcomes(&[
        (
            "",
            "Année;Médicament;Couverture géographique;Couverture thérapeutique\n2015;IA;100;71",
            "2015,IA,71, |",
            "",
        ),
        (
            "",
            "Year;Drug;Geographical coverage (%)\n2015;IA;100",
            "The column “Geographical",
            "share of places",
        ),
        ("", ";;Coverage;\nYear;Drug;Geographic;Epidemiological\n2015;IA;100;71", "2015,IA,71, |", ""),
        (
            "",
            "Year;Drug;Coverage among eligible population\n2015;IA;88",
            "2015,IA,88, |",
            "share of the eligible",
        ),
        ("", "Year;No. examined;No. +ve;% +ve\n2015;310;38;12.3", "2015,mf,,,310,38, |", ""),
        ("", "Year;Examined;Antigenaemia (%)\n2015;1000;2.4", "2015,antigen,,,1000,24, |", ""),
        ("", "Year;Drug;Programme coverage\n2015;IA;88", "2015,IA,88, |", "share of the eligible"),
        (
            "",
            "Year;Drug;Target;Treated;Coverage\n2015;IA;8000;7040;88",
            "2015,IA,88, |",
            "share of the eligible",
        ),
        (
            "",
            "Year;Drug;Total population;Eligible;Treated;Coverage\n2015;IA;10000;8000;7040;88",
            "2015,IA,70.4, |",
            "worked out",
        ),
        (
            "",
            "Year;Drug;Population (thousands);People treated\n2015;IA;40;28000",
            "2015,IA,70, |",
            "multiplied by 1,000",
        ),
        ("", "Year;Drug;Coverage (SAC)\n2015;IA;88", "The column “Coverage (SAC)”", "doubt"),
        ("", "Year;Drug;Coverage;Bed net coverage\n2015;IA;70;40", "2015,IA,70,40 |", ""),
        ("", "Year;Test;Examined;Prevalence (‰)\n2015;mf;1000;24", "2015,mf,,,1000,24, |", ""),
        ("", "Year;Test;Examined;Prevalence per 10,000\n2015;mf;1000;240", "2015,mf,,,1000,24, |", ""),
        ("", "Year;Test;Examined;Prevalence (proportion)\n2015;mf;1000;0.024", "2015,mf,,,1000,24, |", ""),
        ("", "Year;Test;Examined;Prevalence\n;;;(per 1000)\n2015;mf;1000;24", "2015,mf,,,1000,24, |", ""),
        ("", "Year;Test;Examined;Prevalence (%)\n2015;mf;400;0.5", "2015,mf,,,400,2, |", ""),
        (
            "",
            "Year;Age (mois);;Examined;Positive\n;From;To;;\n2015;72;95;300;3",
            "2015,mf,6,7,300,3, |",
            "in months",
        ),
        ("", "Year;Age;Examined;Positive\n2015;6-11 months;300;3", "2015,mf,0,0,300,3, |", ""),
        ("", "Year;Examined;Mf positive (60 µl)\n2015;300;3", "2015,mf,,,300,3,60 |", ""),
        (
            "",
            "Year;Examined (households);Positive\n2015;300;3",
            "The column “Examined (households)”",
            "doubt",
        ),
        ("", "Year (Ethiopian calendar);Examined;Positive\n2008;300;3", "The column “Year (Eth", "doubt"),
        ("", "Year;Examined;Positive (females)\n2015;300;3", "The column “Positive (females)”", "doubt"),
        (
            "",
            "Year;Examined;Positive;Prevalence\n2015;300;30;1.0%",
            "2015,mf,,,300,30, |",
            "is not their number positive",
        ),
        ("", "Year;Examined;Positive;\n;;n;%\n2015;300;30;10", "2015,mf,,,300,30, |", ""),
    ]);
}

#[test]
fn a_title_or_the_name_of_the_sheet_stands_in_for_a_column() {
    assert_outcomes(&[
        ("Antigen", "Year;Examined;Positive\n2015;300;90", "2015,antigen,,,300,90, |", "from “Antigen”"),
        (
            "",
            "Results of ICT cards, 2015\n\nExamined;Positive\n300;90",
            "2015,antigen,,,300,90, |",
            "2015 in every row",
        ),
        ("TAS1 2019", "Examined;Positive\n1600;3", "2019,antigen,6,7,1600,3, |", "taken to be for antigen"),
        (
            "",
            "Mf and antigen surveys\nYear;Examined;Positive\n2015;300;90",
            "No column was found for “Test”",
            "mf or for antigen",
        ),
        ("", "Ivermectin + albendazole\nYear;Coverage\n2015;70\n2016;0", "2015,IA,70, 2016,,0, |", ""),
        ("", "Year;Kit;Examined;Positive\n2015;FTS;300;90", "2015,antigen,,,300,90, |", ""),
    ]);
}

#[test]
fn cells_may_hold_two_figures_or_a_short_date() {
    assert_outcomes(&[
        ("", "Year;Positive\n2019;9/310", "2019,mf,,,310,9, |", ""),
        ("", "Year;n/N\n2019;9/310 (2.9%)", "2019,mf,,,310,9, |", ""),
        (
            "",
            "Year;Examined;No. positive (%)\n2019;310;9 (2.9)\n2020;300;0",
            "2019,mf,,,310,9, 2020,mf,,,300,0, |",
            "",
        ),
        ("", "Year;Examined;Prevalence\n2019;310;2.9% (9)", "2019,mf,,,310,9, |", ""),
        ("", "Year;Examined;Prevalence (95% CI)\n2019;310;2.9 (1.5-5.4)", "2019,mf,,,310,9, |", ""),
        ("", "Year;Examined;Positive\n2019;310;9 (40)", "Row 2", "does not agree"),
        (
            "",
            "Date;Examined;Positive\n15/03/19;310;9\n2020/21;300;1\n44650;200;0",
            "2019,mf,,,310,9, 2020,mf,,,300,1, 2022,",
            "2–4",
        ),
        ("", "Year;Drug;Coverage\n2015-2018;IA;70", "Row 2", "one year"),
    ]);
}

#[test]
fn rounds_are_told_from_places() {
    assert_outcomes(&[
        ("", "Year;Drug;Frequency;Coverage\n2015;ALB;Biannual;70", "2015,ALB,70, 2015,ALB,70, |", ""),
        (
            "",
            "Year;Drug;Rounds;Coverage\n2015;IA;3;70\n2016;IA;4;71",
            "2013,IA,, 2014,IA,, 2015,IA,70, 2016,IA,71, |",
            "running count",
        ),
        ("", "Year;Round;Drug;Coverage\n2015;1;IA;70\n2015;2;IA;60", "2015,IA,70, 2015,IA,60, |", ""),
        ("", "LGA;Year;Drug;Coverage\nMorabe;2015;IA;70\nTessuk;2015;IA;60", "The file has 2 districts", ""),
        (
            "",
            "Province;Year;Drug;Coverage\nNorth;2015;IA;70\nSouth;2016;IA;60",
            "The file has 2 districts",
            "",
        ),
        (
            "",
            "Kebele;Year;Drug;Coverage\nMorabe;2015;IA;70\nTessuk;2015;IA;60",
            "The rows for 2015 differ",
            "Kebele",
        ),
        ("", "Year;Drug;Coverage\n2015;IVM+ALB, DEC+ALB;70", "Row 2", "must be IA"),
    ]);
}

#[test]
fn what_runs_across_is_given_rows() {
    assert_outcomes(&[
        (
            "",
            "MDA coverage (%)\nDistrict;Drug;2015;2016\nMorabe;IA;71;68",
            "2015,IA,71, 2016,IA,68, |",
            "rearranged",
        ),
        (
            "IA",
            "Coverage by year\n;2014/15;2015/16;2016/17\nMorabe;71;68;",
            "2014,IA,71, 2015,IA,68, |",
            "read as 2014",
        ),
        ("", "District;Drug;Cov_2015;Cov_2016\nMorabe;IA;71;68", "2015,IA,71, 2016,IA,68, |", ""),
        ("", ";;Coverage (%);\nDistrict;Drug;2015;2016\nMorabe;IA;71;68", "2015,IA,71, 2016,IA,68, |", ""),
        ("", "District;Drug;2015;2016\nMorabe;IA;71;68", "No column was found for “Coverage", "Value"),
        (
            "IVM+ALB",
            "District;Indicator;2015;2016\nMorabe;Population;1000;1000\n;Treated;710;680",
            "2015,IA,71, 2016,IA,68, |",
            "",
        ),
        (
            "",
            ";2015;;2019;\nSite;Examined;Positive;Examined;Positive\nDalu;310;38;300;9",
            "2015,mf,,,310,38, 2019,mf,,,300,9, |",
            "",
        ),
        (
            "",
            ";Mf;;Antigen;\nYear;Examined;Positive;Examined;Positive\n2015;310;38;300;90",
            "2015,mf,,,310,38, 2015,antigen,,,300,90, |",
            "",
        ),
        (
            "",
            "Year;Drug;Round 1 coverage;Round 2 coverage\n2015;ALB;70;60",
            "2015,ALB,70, 2015,ALB,60, |",
            "",
        ),
        (
            "",
            "Year;Examined;;;Positive;;\n;Male;Female;Total;Male;Female;Total\n2015;100;200;300;4;5;9",
            "2015,mf,,,300,9, |",
            "",
        ),
        (
            "",
            "Year;ICT tested;ICT positive;Mf examined;Mf pos\n2012;400;80;80;12",
            "2012,antigen,,,400,80, 2012,mf,,,400,12, |",
            "only in people",
        ),
        ("", "Year;2015;2016\nDrug;IA;IA\nCoverage;71;many", "Row 2, column “Coverage”, has “many”", ""),
    ]);
}

#[test]
fn rows_of_people_are_added_up() {
    assert_outcomes(&[
        (
            "",
            "today;p_village;p_age_yrs;d_fts_result\n2019-03-01;Dalu;31;Positive\n2019-03-01;Dalu;8;Negative\n2019-03-02;Orro;12;Negative\n2019-03-02;Orro;9;Invalid",
            "2019,antigen,8,31,2,1, 2019,antigen,12,12,1,0, |",
            "invalid or missing: 5",
        ),
        (
            "TAS2",
            "Year;School;Age;Result\n2019;A;6;neg\n2019;B;7;pos\n2019;B;7;neg",
            "2019,antigen,6,7,3,1, |",
            "",
        ),
        ("", "Year;Age;Result\n2019;6;neg\n2019;7;pos", "No column was found for “Test”", ""),
        ("", "Year;Test;Result\n2019;FTS;1\n2019;FTS;2", "Row 3", "codes"),
        (
            "",
            "Year;FTS;Mf count\n2019;pos;12\n2019;pos;0\n2019;neg;\n2019;neg;\n2019;neg;",
            "2019,antigen,,,5,2, 2019,mf,,,5,1, |",
            "only in people",
        ),
    ]);
}

#[test]
fn a_refusal_names_all_that_is_missing_and_all_that_was_not_understood() {
    let said = refusal("Jahr,Mittel,Coverage\n5,x,70");
    assert!(said.contains("“Year” and “Drug”") && said.contains("Jahr; Mittel"), "{said}");
}

#[test]
fn sheets_that_are_named_for_places_are_not_pooled() {
    let districts = |names: [&str; 2]| {
        let tables =
            Table::all_in(workbook(&names.map(|name| (name, "Year;Examined;Positive\n2015;300;9")))).unwrap();
        tables
            .iter()
            .filter_map(|table| Some(table.layout.given_for(Column::District)?.text.clone()))
            .collect::<Vec<_>>()
    };
    assert_eq!(districts(["Morabe mf", "Upper Tessuk 2019"]), ["Morabe", "Upper Tessuk"]);
    for names in [["Baseline", "Follow-up"], ["Sheet1", "Sheet2"], ["Morabe 2015", "Morabe 2019"]] {
        assert!(districts(names).is_empty(), "{names:?}");
    }
}

#[test]
fn the_users_answers_settle_each_question() {
    let sheet = Sheet::from_text(b"Coverage (SAC),Year\n88,2015").unwrap();
    let mut layout = Layout::guess(&sheet);
    let read = |layout: &Layout| lf_import::read(&sheet, layout, &Default::default());
    assert_eq!(read(&layout).unwrap_err().cause.missing_columns(), [Column::Drug]);
    layout.give(Column::Drug, "DA");
    assert!(matches!(read(&layout).unwrap_err().cause, Cause::DoubtfulColumn { .. }));
    layout.assign(0, Some(Column::Coverage));
    assert_eq!(rows(&read(&layout).unwrap()), "2015,DA,88,");
}

#[test]
fn a_file_that_is_no_table_is_called_what_it_is() {
    for (start, name) in
        [("%PDF-1.7", "PDF"), ("<?xml version='1.0'?><Workbook>", "XML"), ("{ \"version\": 1 }", "JSON")]
    {
        assert!(refusal(start).contains(name));
    }
}

#[test]
fn a_table_that_is_too_large_once_rearranged_is_refused_for_its_size() {
    let years: String = (1975..2025).map(|year| format!(";{year}")).collect();
    let notes = ";Note".repeat(200);
    let rows = format!("\nMorabe;IA{}", ";70".repeat(50)).repeat(500);
    let text = format!("MDA coverage (%)\nDistrict;Drug{years}{notes}{rows}");
    let refusal = outcome(workbook(&[("", &text)]), "Morabe");
    assert!(refusal.contains("more than 5,000,000 cells"), "{refusal}");
}

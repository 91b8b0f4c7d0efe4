use lf_import::{Choices, Column, Kind, Layout, Remark, Sheet, read, surveys_csv};

use crate::support::*;

#[test]
fn a_clean_file_is_written_back_as_it_was() {
    let clean = reading(SURVEYS);
    assert_eq!((surveys_csv(&clean.records.surveys), clean.remarks), (SURVEYS.into(), vec![]));
}

#[test]
fn every_encoding_and_separator_gives_the_same() {
    let french = "Enquête de référence\n\nANNÉE;Test;Tranche d'âge;Nombre d'examinés;Positifs;Sang (µl)\n\
        2004;Goutte épaisse;5 à 9 ans;1 281;23;60\n\n;;60 ans et plus;206;58;60 µl\n2004;Antigène;Tous âges;90;48;\n";
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    let marked = format!("\u{feff}{french}");
    let forms = [
        french.into(),
        french.chars().map(|letter| letter as u8).collect(),
        utf16(french, u16::to_le_bytes),
        utf16(french, u16::to_be_bytes),
        utf16(&marked.replace(';', "\t"), u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        marked.replace('\n', "\r\n").into(),
        french.replace('\n', "\r").replace(';', "|").replace('é', "e\u{301}").into(),
        format!("sep=;\n{french}").into(),
        SURVEYS.replace("1281", "\"1,281\"").replace(',', ", ").replace("1, 281", "1,281").into(),
        "ano;teste;faixa etária;n.º de examinados;positivos;sangue (ml)\n2004;mf;5-9;1.281;23;0,06\n\
         2004;MF;60+;206;58;0,06\n2004;FTS;;90;48;0,075"
            .into(),
        "Year,Test,Age,,Examined,Positive,Blood\n,,From,To,,,\n2004,mf,5,9,1281.0,23,60\n2004,mf,60,,206,58,60\n2004,Ag,,,90,48,".into(),
    ];
    for form in forms {
        assert_eq!(reading(&form).records, reading(SURVEYS).records, "{}", String::from_utf8_lossy(&form));
    }
}

#[test]
fn age_bands_are_read_as_typed() {
    for (typed, ages) in [
        ("5 – 9", "5,9"),
        ("de 5 a 9 anos", "5,9"),
        ("5 to 9 years", "5,9"),
        ("<5", "0,4"),
        ("moins de 5 ans", "0,4"),
        ("≤5", "0,5"),
        ("≥ 60", "60,100"),
        (">60", "61,100"),
        ("60 ou mais", "60,100"),
        ("7", "7,7"),
    ] {
        assert_eq!(
            rows(&reading(format!("age,examined,positive\n{typed},10,1"))),
            format!("0,mf,{ages},10,1,")
        );
    }
}

#[test]
fn missing_columns_are_assumed_aloud() {
    let bare = reading("N,% positive\n200,12.5\n400,0.5");
    assert_eq!(rows(&bare), "0,mf,,,200,25, 0,mf,,,400,2,");
    assert_eq!(
        bare.remarks[..3],
        [Remark::NoYearColumn, Remark::NoTestColumn, Remark::FromPrevalence { rows: "2–3".into() }]
    );
    assert_eq!(rows(&reading("Tested,ICT positive\n50,4")), "0,antigen,,,50,4,");
}

#[test]
fn totals_are_not_counted_twice() {
    let bands = "year,test,age,examined,positive\n2004,mf,0-9,10,1\n2004,mf,10+,30,6\n";
    for total in [
        "Total,,,40,7",
        "2004,mf,TOTAL,41,7",
        "2004,mf,All ages,41,7",
        "2004,mf,,40,7",
        ",,,40,7",
        "4008,Total,,40,7",
    ] {
        let with_total = reading(format!("{bands}{total}"));
        assert_eq!(with_total.records, reading(bands).records, "{total}");
        assert_eq!(with_total.remarks, [Remark::Totals { rows: "4".into() }]);
    }
    assert!(rows(&reading(format!("{bands}2005,mf,Total,50,2"))).ends_with("2005,mf,,,50,2,"));
    assert_eq!(reading(format!("{bands}2004,mf,,50,2")).remarks, [Remark::Overlapping { rows: "4".into() }]);
}

#[test]
fn what_is_ambiguous_or_wrong_is_named_with_its_row() {
    for (row, expected) in [
        ("2004;mf;09-May;10;1", "Row 4, column “Age”, has “09-May”. The spreadsheet seems to have turned"),
        ("2004;mf;45421;10;1", "into a date"),
        ("2004;mf;6 months-5 years;10;1", "whole years"),
        ("2004;mf;9-5;10;1", "younger age"),
        ("2004;mf;;12.000;1", "thousands or decimals"),
        ("2004;mf;;10,5;1", "whole number"),
        ("2004;mf;;10;11", "more than the number examined, which is 10"),
        ("2004;mf;;10;", "Row 4, column “Positive”, is empty."),
        ("2004;mf;;10;#REF!", "formula"),
        ("2004;Wb123;;10;1", "Antibody"),
        ("2004/2009;mf;;10;1", "one year"),
        ("2004;mf;;10;1\n3;mf;;10;1", "Row 5, column “Year”, has “3”. Some rows have calendar years"),
        ("2004;mf;;10;1;\"note\n2005;mf;;10;1", "Row 4: A quotation mark"),
    ] {
        let message =
            refusal(&format!("\"A title\non two lines\"\n\nYear;Test;Age;Examined;Positive\n{row}\n"));
        assert!(message.contains(expected), "{row}: {message}");
    }
    assert!(refusal("examined,prevalence\n200,0.25").contains("25% or 0.25%"));
    assert!(refusal("examined,positive\n1,200,25").contains("split it in two"));
    assert!(
        refusal("examined,mf positive,Ag positive\n200,25,40").contains("“mf positive” and “Ag positive”")
    );
}

#[test]
fn the_user_can_match_columns_that_were_not_recognised() {
    let sheet = Sheet::from_text(b"7\t120\n9\t80").unwrap();
    let mut layout = Layout::guess(&sheet);
    assert_eq!((layout.kind, layout.heading_row, layout.is_complete()), (Kind::Surveys, None, false));
    layout.columns = vec![Some(Column::Positive), Some(Column::Examined)];
    assert_eq!(rows(&read(&sheet, &layout, &Choices::default()).unwrap()), "0,mf,,,120,7, 0,mf,,,80,9,");
    layout.columns.reverse();
    let problem = read(&sheet, &layout, &Choices::default()).unwrap_err();
    assert_eq!((problem.row(), problem.column()), (Some(0), Some(1)));
}

#[test]
fn individual_counts_need_only_one_column() {
    let people = |text: &str| {
        reading(text).records.counts.iter().map(|person| (person.age, person.count)).collect::<Vec<_>>()
    };
    assert_eq!(people(COUNTS), [(Some(31), 0), (Some(8), 1200), (None, 3)]);
    assert_eq!(people("Microfilaires\n0\n1,250\n\n3"), [(None, 0), (None, 1250), (None, 3)]);
    assert_eq!(people("id,mf count\n1,4\nTotal,4"), [(None, 4)]);
}

#[test]
fn a_table_past_its_limit_is_refused() {
    let message = refusal(&format!("examined,positive\n{}", "10,1\n".repeat(2001)));
    assert!(message.starts_with("Row 2002") && message.contains("2,000"), "{message}");
}

#[test]
fn columns_of_different_tests_are_never_combined() {
    let both = "Year,Examined,Mf positive,Antigen prevalence (%)\n2011,400,9,30.1\n";
    assert_eq!(rows(&reading(both)), "2011,mf,,,400,9,");
    assert!(refusal(&format!("{both}2012,400,,25.3")).starts_with("Row 3, column “Antigen prevalence (%)”"));
    let side_by_side = refusal("Year,ICT tested,ICT positive,Mf examined,Mf pos\n2012,400,80,80,12");
    assert!(
        side_by_side.contains("“Mf examined”") && side_by_side.contains("another test"),
        "{side_by_side}"
    );
}

#[test]
fn a_test_on_a_row_of_its_own_heads_the_rows_under_it() {
    for text in [
        "year,test,examined,positive\n,mf,,\n2004,,100,9\n,Antigen,,\n2004,,90,30",
        "year,examined,positive\nMf\n2004,100,9\n\nICT\nyear,examined,positive\n2004,90,30",
    ] {
        assert_eq!(rows(&reading(text)), "2004,mf,,,100,9, 2004,antigen,,,90,30,");
    }
    let note = "year,examined,positive\n2004,100,9\nNo antigen tests were done\n";
    assert_eq!(rows(&reading(note)), "2004,mf,,,100,9,");
    assert!(refusal(&format!("{note}2005,90,3")).starts_with("Row 3: This row names a test"));
}

#[test]
fn a_district_may_head_its_rows_and_be_named_like_a_total() {
    let texts = [
        "district,year,examined,positive\nBendu\n,2004,100,9\nSoma\n,2004,90,30\n,2005,80,10",
        "district,year,examined,positive\nBendu,2004,100,9\nSoma,2004,90,30\n,2005,80,10",
    ];
    for text in texts {
        let rows_of = |name| rows(&try_text(text, &in_district(name)).unwrap());
        assert_eq!(rows_of("Bendu"), "2004,mf,,,100,9,");
        assert_eq!(rows_of("Soma"), "2004,mf,,,90,30, 2005,mf,,,80,10,");
    }
    let counts = reading("village,mf_count\nSoma,4\nSoma,0\nBendu,8\nMean,4").records.counts;
    assert_eq!(counts.iter().map(|person| person.count).collect::<Vec<_>>(), [4, 0, 8]);
}

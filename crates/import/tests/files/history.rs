use lf_import::{Choices, Remark, Sheet, history_csv};
use rust_xlsxwriter::{Format, Workbook};

use crate::support::*;

#[test]
fn a_clean_file_is_written_back_as_it_was() {
    assert_eq!(history_csv(&reading(HISTORY).records.history), HISTORY);
    let tiny = HISTORY.replace("69.6", "0.5%");
    assert_eq!(history_csv(&reading(&tiny).records.history), tiny);
}

#[test]
fn other_ways_of_writing_it_give_the_same() {
    for form in [
        "Année;Médicaments;Couverture (%);MILDA\n2004;Ivermectine + albendazole;69,6 %;25\n2005;Aucun;0;25%\n2006;DEC et ALB;80;",
        "Ano\tFármaco\tCobertura\tUso de redes\n2006\tdec/albendazol\t0,8\t\n2004\tALB+IVM\t0,696\t0,25\n2005\t-\t0\t0,25",
        "Year,Drug,Programme coverage,Epidemiological coverage,Net use\n,,%,%,%\n2004-06-01,ia.,99,6.96E+01,25\n\
         2005,none,0,0,25\n2006,DA,99,80,n/a\nAverage,,66,49.9,25\nSource: annual reports 2004 to 2006",
    ] {
        assert_eq!(reading(form).records, reading(HISTORY).records, "{form}");
    }
}

#[test]
fn a_workbook_with_cells_shown_as_percentages_gives_the_same() {
    let mut workbook = Workbook::new();
    let (sheet, percent) = (workbook.add_worksheet(), Format::new().set_num_format("0.0%"));
    sheet.write_row(2, 1, ["Year", "Drug", "Coverage (%)", "Net use (%)"]).unwrap();
    sheet.write_column(3, 1, [2004, 2005, 2006]).unwrap().write_column(3, 2, ["IA", "", "DA"]).unwrap();
    sheet
        .write_column_with_format(3, 3, [0.696, 0.0, 0.8], &percent)
        .unwrap()
        .write_column(3, 4, [25, 25])
        .unwrap();
    let bytes = workbook.save_to_buffer().unwrap();
    assert!(lf_import::is_workbook(&bytes) && !lf_import::is_workbook(HISTORY.as_bytes()));
    let (name, rows) = lf_workbook::read(&bytes).unwrap().remove(0);
    assert_eq!(try_sheet(&Sheet::new(name, rows), &Choices::default()), Ok(reading(HISTORY)));
}

#[test]
fn unusual_years_are_kept_and_flagged() {
    let read = reading("year,drug,coverage\n2010,ALBx2,70\n2011,IA,\n2012,IA,104\n2012,IDA,60");
    assert_eq!(rows(&read), "2010,ALB,70, 2010,ALB,70, 2011,IA,, 2012,IA,104, 2012,IDA,60,");
    let expected = [
        Remark::SeveralRounds { years: "2010, 2012".into() },
        Remark::UnknownCoverage { years: "2011".into() },
        Remark::OverFullCoverage { years: "2012".into() },
    ];
    assert_eq!(read.remarks, expected);
}

#[test]
fn what_is_ambiguous_or_wrong_is_named_with_its_row() {
    for (rows, expected) in [
        ("2004,IA,70,\n2005,IA,0.65,", "Row 3, column “coverage”, has “0.65”. This could mean 65% or 0.65%."),
        ("2004,IA,1,", "100% or 1%"),
        ("2004,IA,70,0.4", "40% or 0.4%"),
        ("2004,IA,70,140", "from 0 to 100"),
        ("2004,IA,about 70,", "must be a number"),
        ("2004,IA,69,6,25", "split it in two"),
        ("2004,,70,", "needs a drug"),
        ("2004,IVM,70,", "must be IA"),
        (",IA,70,", "one year"),
        ("", "no figures"),
    ] {
        let message = refusal(&format!("year,drug,coverage,nets\n{rows}"));
        assert!(message.contains(expected), "{rows}: {message}");
    }
}

#[test]
fn districts_in_one_file_are_not_mixed() {
    let text = "district,year,drug,coverage\nSavu,2004,IA,70\n,2005,IA,71\nDimba,2004,IA,50";
    assert!(refusal(text).contains("2 districts"));
    assert_eq!(rows(&try_text(text, &in_district("savu")).unwrap()), "2004,IA,70, 2005,IA,71,");
}

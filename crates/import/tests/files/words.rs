use lf_import::{Choices, Kind, Layout, Problem, Sheet, tables};
use lf_wording::Catalogue;
use serde_json::json;

use crate::support::*;

fn catalogues() -> [Catalogue; 3] {
    [
        ("en", include_str!("../../../../www/locales/en/import.ftl")),
        ("fr", include_str!("../../../../www/locales/fr/import.ftl")),
        ("pt", include_str!("../../../../www/locales/pt/import.ftl")),
    ]
    .map(|(language, messages)| Catalogue::new(language, messages.into()))
}

#[test]
fn each_template_reads_back_alike_in_every_language() {
    for &kind in Kind::ALL {
        let english = kind.template(&Catalogue::english());
        assert_eq!(english.is_none(), kind.is_espen());
        for template in catalogues().iter().filter_map(|words| kind.template(words)) {
            let layout = Layout::guess(&Sheet::from_text(template.as_bytes()).unwrap());
            assert!(layout.kind == kind && layout.columns.iter().all(Option::is_some), "{template}");
            assert_eq!(reading(&template), reading(english.as_ref().unwrap()));
            assert_eq!(reading(&template).remarks, []);
        }
    }
}

#[test]
fn every_column_has_a_label_and_in_plain_files_it_is_a_known_heading() {
    for words in catalogues() {
        for (kind, column) in
            Kind::ALL.iter().flat_map(|kind| kind.columns().iter().map(|&column| (*kind, column)))
        {
            let label = column.label(&words);
            assert!(!label.contains('{') && !kind.label(&words).contains('{'), "{label}");
            let layout = Layout::guess_as(&Sheet::new(String::new(), vec![vec![label.clone()]]), kind);
            assert!(kind.is_espen() || layout.columns == [Some(column)], "{label}");
        }
    }
}

#[test]
fn the_preview_shows_each_sort_of_record() {
    let first_row = |text: &str| {
        let (title, table) = tables(&reading(text).records, &Catalogue::english()).remove(0);
        table.rows[0].iter().fold(title, |line, cell| line + "|" + &cell.text)
    };
    assert_eq!(first_row(SURVEYS), "Surveys|2004|mf|5–9|1,281|23|1.8%|60");
    assert_eq!(first_row(HISTORY), "Treatment history|2004|IA|69.6%|25%");
    assert_eq!(first_row(COUNTS), "Individual mf counts|2004|3|2|401|1,200");
}

#[test]
fn the_page_can_pass_everything_as_json() {
    let sheet: Sheet =
        serde_json::from_value(json!({ "rows": [["n", "positive", "x"], ["9", "1"]] })).unwrap();
    let layout = json!({ "kind": "surveys", "heading_row": 0, "columns": ["examined", "positive", null] });
    assert_eq!(json!(Layout::guess(&sheet)), layout);
    assert_eq!(serde_json::from_str::<Choices>("{}").unwrap(), Choices::default());
    let read = try_text(UNITS, &in_district("901")).unwrap();
    assert_eq!(serde_json::from_str::<lf_import::Reading>(&json!(read).to_string()).unwrap(), read);

    use lf_workbook::Error::*;
    for error in [Damaged, Protected, TooLarge] {
        let problem: Problem = serde_json::from_value(json!({ "cause": { "kind": error.name() } })).unwrap();
        assert!(problem.in_words(&Catalogue::english()).starts_with("The workbook"));
    }
}

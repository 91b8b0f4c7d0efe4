//! A user's files, from their bytes to a district's records, as the view Your data takes them.

use lf_analysis::calls::{Call, Open};
use lf_analysis::{Change, Delivery, DistrictInputs, Merge, Service, SheetCheck, column_letters};
use lf_core::executor::{Serial, finish_now};
use lf_core::records::Site;
use lf_import::Kind;
use lf_wording::Catalogue;

const HISTORY: &str = "year,drug,coverage\n2015,IA,70\n2016,IA,72";

fn ask<Asked: Call>(service: &Service, call: Asked) -> Asked::Answer {
    let no_workbooks = async |_: &[u8]| Err("not a workbook".into());
    Asked::answer_in(
        finish_now(service.answer(call.into(), &Serial, no_workbooks, &Catalogue::english())).unwrap(),
    )
}

fn read(service: &Service, check: &mut SheetCheck) {
    while !{
        let reading = ask(service, check.request());
        check.receive(reading)
    } {}
}

fn open(text: &str) -> (Service, SheetCheck) {
    let service = Service::default();
    let mut check = SheetCheck::new(ask(&service, Open::File(text.into())), false, None);
    read(&service, &mut check);
    (service, check)
}

fn delivery(text: &str, merge: Merge) -> Delivery {
    open(text).1.accept(merge).unwrap()
}

#[test]
fn a_fault_far_down_is_shown_and_can_be_mended_in_place() {
    let rows: String = (1980..2020).map(|year| format!("{year},IA,70\n")).collect();
    let (service, mut check) = open(&format!("year,drug,coverage\n{rows}2020,aspirin,70"));
    assert_eq!(check.fault().map(|fault| (fault.row, fault.column)), Some((Some(41), Some(1))));
    assert!(check.accept(Merge::Add).is_none());
    check.change(Change::Cell { row: 41, column: 1, text: "IA\t55".into() });
    read(&service, &mut check);
    assert_eq!(check.reading.as_ref().unwrap().rows.last().unwrap().1, ["2020", "IA", "55"]);
    assert_eq!(check.accept(Merge::Add).unwrap().records.history.len(), 41);
}

#[test]
fn rows_are_added_or_replaced_as_the_user_chose() {
    let inputs = DistrictInputs::default().with(delivery(HISTORY, Merge::Add));
    assert!(inputs.holds(Kind::History) && !inputs.has_results());
    let rows_after =
        |merge| inputs.with(delivery("year,drug,coverage\n2017,IA,70", merge)).records.history.len();
    assert_eq!([Merge::Add, Merge::Replace].map(rows_after), [3, 1]);
    assert_eq!(inputs.without(Kind::History), DistrictInputs::default());
}

#[test]
fn an_example_is_never_mixed_with_a_users_file() {
    let example = DistrictInputs::of_example(Site::Kirare);
    let own = example.with(delivery(HISTORY, Merge::Add));
    assert!(own.example.is_none() && !own.has_results() && own.records.history.len() == 2);
    assert_eq!(example.with(delivery(HISTORY, Merge::Edit)).records.surveys, example.records.surveys);
}

#[test]
fn columns_are_named_as_in_a_spreadsheet() {
    assert_eq!([0, 25, 26, 27, 701, 702].map(column_letters), ["A", "Z", "AA", "AB", "ZZ", "AAA"]);
}

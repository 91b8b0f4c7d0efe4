//! Scenario files: what opens, and what is said about the rest.

use lf_core::scenario::MAX_FILE_BYTES;
use lf_core::{Cause, Problem, Scenario};
use serde_json::{Value, json};

use crate::support::{document, scenario};

fn refusal(value: Value) -> Problem {
    Scenario::from_value(&document(value)).unwrap_err()
}

fn cause(bytes: &[u8]) -> Cause {
    Scenario::from_bytes(bytes).unwrap_err().cause
}

#[test]
fn a_version_1_file_with_every_field_opens_whole() {
    let stored = include_str!("version-1.json");
    let reread: Value =
        serde_json::from_str(&Scenario::from_bytes(stored.as_bytes()).unwrap().to_json()).unwrap();
    assert_eq!(reread, serde_json::from_str::<Value>(stored).unwrap());
}

fn assert_keeps(reread: &Value, stored: &Value) {
    match stored {
        Value::Object(fields) => fields.iter().for_each(|(key, value)| assert_keeps(&reread[key], value)),
        Value::Array(entries) => {
            entries.iter().enumerate().for_each(|(index, entry)| assert_keeps(&reread[index], entry))
        }
        Value::Number(number) => assert_eq!(reread.as_f64(), number.as_f64()),
        _ => assert_eq!(reread, stored),
    }
}

/// These hold the fields that cannot stand in one file with those of `version-1.json`.
#[test]
fn version_1_files_of_a_fit_and_of_other_models_open_whole() {
    for stored in [include_str!("version-1-fitted.json"), include_str!("version-1-other-models.json")] {
        let reread = serde_json::to_value(Scenario::from_bytes(stored.as_bytes()).unwrap()).unwrap();
        assert_keeps(&reread, &serde_json::from_str(stored).unwrap());
    }
}

#[test]
fn files_open_as_windows_editors_save_them() {
    let expected = scenario(json!({ "strategies": [{ "name": "Années" }] }));
    let text = format!("\u{feff}{}", expected.to_json().replace('\n', "\r\n"));
    let utf16 = |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    for bytes in [text.clone().into_bytes(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
        assert_eq!(Scenario::from_bytes(&bytes).unwrap(), expected);
    }
}

#[test]
fn an_unknown_key_suggests_the_nearest() {
    let problem = refusal(json!({ "strategies": [{ "mda": [{}, { "start_month": 99, "covrage": 0.5 }] }] }));
    assert_eq!(problem, Cause::UnknownKey { nearest: "coverage".into() }.at("strategies[0].mda[1].covrage"));
    assert_eq!(
        cause(br#"{"version": 1, "settings": {}, "strategies": [{}]}"#),
        Cause::UnknownKey { nearest: "setting".into() }
    );
}

#[test]
fn a_bad_value_names_its_field() {
    for (value, field) in [
        (json!({ "setting": { "k": 0 } }), "setting.k"),
        (json!({ "setting": { "k": "0.1" } }), "setting.k"),
        (json!({ "setting": { "k": null } }), "setting.k"),
        (json!({ "setting": { "population": 1000.5 } }), "setting.population"),
        (json!({ "setting": { "vector": "mansonia" } }), "setting.vector"),
        (
            json!({ "setting": { "vector_host_ratio": 9, "baseline_mf_prevalence": 0.1 } }),
            "setting.baseline_mf_prevalence",
        ),
        (json!({ "setting": [] }), "setting"),
        (json!({ "replicates": 10_001 }), "replicates"),
        (json!({ "model": "other" }), "model"),
        (json!({ "version": 0 }), "version"),
        (json!({ "strategies": [] }), "strategies"),
        (json!({ "strategies": vec![json!({}); 9] }), "strategies"),
        (json!({ "strategies": [{ "name": "a" }, { "name": "a" }] }), "strategies[1].name"),
        (json!({ "strategies": [{ "name": "a\nb" }] }), "strategies[0].name"),
        (json!({ "strategies": [{ "mda": [{ "coverage": 65 }] }] }), "strategies[0].mda[0].coverage"),
        (json!({ "strategies": [{ "mda": [{ "drug": "aspirin" }] }] }), "strategies[0].mda[0].drug"),
        (json!({ "strategies": [{ "mda": [{}, { "start_month": 24 }] }] }), "strategies[0].mda"),
        (json!({ "strategies": [{ "nets": [{}, {}] }] }), "strategies[0].nets"),
        (
            json!({ "strategies": [{ "adherence": { "correlation": 0.4 } }] }),
            "strategies[0].adherence.correlation",
        ),
    ] {
        assert_eq!(refusal(value).field, field);
    }
}

#[test]
fn a_broken_file_names_its_cause() {
    assert_eq!(cause(b" \n"), Cause::Empty);
    assert_eq!(cause(b"\x89PNG\r\n"), Cause::NotText);
    assert_eq!(cause(b"{\"version\": 1,\n  oops}"), Cause::NotJson { line: 2, column: 3 });
    assert_eq!(cause(b"{\"version\": 1, \"sett"), Cause::CutShort);
    assert_eq!(cause(b"{\"years\": 1,\n\"years\": 2}"), Cause::RepeatedKey { key: "years".into(), line: 2 });
    assert_eq!(cause(br#"{"version": 2, "new_field": 1}"#), Cause::NewerVersion { found: 2.0 });
    assert_eq!(cause(br#"{"version": 1, "setting": {}}"#), Cause::Missing);
    assert_eq!(cause(&vec![b' '; MAX_FILE_BYTES + 1]), Cause::TooLarge { megabytes: 50 });
    assert!(matches!(cause(&b"[".repeat(100_000)), Cause::TooDeep { .. }));
    assert!(matches!(cause(format!("[{}0]", "0,".repeat(200_000)).as_bytes()), Cause::TooManyEntries { .. }));
}

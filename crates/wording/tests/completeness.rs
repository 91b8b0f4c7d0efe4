//! Everything that the core can report has words, and the reference table is current.

use std::path::Path;

use lf_core::parameter::{self, Unit};
use lf_core::scenario::{Model, Named};
use lf_wording::Catalogue;

/// The variants of an enum in `problem.rs`, each with its fields.
fn variants(name: &str) -> Vec<(String, Vec<&'static str>)> {
    let source = include_str!("../../core/src/problem.rs");
    let body = source.split(&format!("pub enum {name} {{\n")).nth(1).unwrap().split("\n}").next().unwrap();
    let variant = |line: &'static str| {
        let (name, fields) = line.trim().split_once([' ', ',']).unwrap();
        let id: String = name
            .chars()
            .flat_map(|letter| letter.is_uppercase().then_some('-').into_iter().chain(letter.to_lowercase()))
            .collect();
        (id, fields.split_whitespace().filter_map(|word| word.strip_suffix(':')).collect())
    };
    body.lines().map(variant).collect()
}

#[test]
fn every_cause_and_note_has_a_message_that_uses_only_its_fields() {
    let words = Catalogue::english();
    for (name, prefix) in [("Cause", "problem"), ("Note", "note")] {
        assert!(variants(name).len() > 5);
        for (id, mut fields) in variants(name) {
            if id == "-out-of-range" {
                fields.extend(["label", "allowed"]);
            }
            let arguments: Vec<_> = fields.into_iter().map(|field| (field, 1.into())).collect();
            let message = words.format(&format!("{prefix}{id}"), &arguments);
            assert!(!message.contains('{'), "{message}");
        }
    }
}

#[test]
fn the_parameter_reference_is_current() {
    let words = Catalogue::english();
    let mut page = String::from(
        "# Parameters\n\nEvery number in a [scenario file](scenario-format.md). Fields under `mda`, `nets`, `vector_reduction`, \
         `adherence` and `outreach` belong to a strategy.\nSources are listed on [each model's page](models.md) and under [programmes](programmes.md#sources).\n\
         A test generates this page from `crates/core/src/parameter.rs`.\n\n\
         | Field | Meaning | Allowed | Default | Source of the default |\n|---|---|---|---|---|\n",
    );
    for parameter in parameter::ALL {
        assert!(parameter.allows(parameter.default), "{}", parameter.id);
        let unit = match parameter.unit {
            Unit::Months => " (months)",
            Unit::Years => " (years)",
            Unit::PerMonth => " (per month)",
            Unit::Microlitres => " (µl)",
            Unit::Dollars => " (US$)",
            _ => "",
        };
        let is_optional = [
            &parameter::BASELINE,
            &parameter::MIN_AGE,
            &parameter::ANSWERS,
            &parameter::FITTED_K,
            &parameter::FITTED_RATIO,
            &parameter::SURVEY_YEAR,
            &parameter::SURVEY_PREVALENCE,
        ]
        .contains(parameter);
        let is_solved_for = Model::ALL[1..].iter().any(|model| model.biting() == *parameter);
        let default = match words.numbers.plain(parameter.default) {
            _ if is_optional => "none".into(),
            papers if is_solved_for => format!("{papers}, or [solved for](models.md#one-baseline-for-all)"),
            papers if **parameter == parameter::LARVAE_PER_VISITOR => {
                format!("from their mf density; {papers} in the paper")
            }
            default => default,
        };
        let (label, allowed) = (words.label(parameter), words.allowed(parameter));
        assert!(!label.contains('{') && !words.help(parameter).contains('{'), "{} lacks words", parameter.id);
        page += &format!(
            "| `{}` | {label}{unit} | {allowed} | {default} | {} |\n",
            parameter.path,
            words.source(parameter).unwrap_or_default()
        );
    }
    assert!(!page.contains("{source"));
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/parameters.md");
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(&path, &page).unwrap();
    }
    assert_eq!(std::fs::read_to_string(path).unwrap(), page, "run cargo xtask validate");
}

#[test]
fn a_bound_is_not_called_approximate_and_a_bare_number_has_its_languages_mark() {
    assert_eq!(
        [">99%", "40%"].map(|figure| Catalogue::english().about(figure.into())),
        [">99%", "about 40%"]
    );
    let french = Catalogue::new("fr", "widened = { $factor } fois en { $year }".into());
    assert_eq!(lf_wording::say!(french, "widened", factor = 1.4, year = 2019), "1,4 fois en 2019");
}

#[test]
fn an_arabic_name_does_not_turn_round_the_figure_beside_it() {
    let words = Catalogue::english();
    let named = |name: &str| lf_wording::say!(words, "country-finding.district", name = name, risk = "95%");
    assert_eq!([named("أمدرمان"), named("Gaoua")], ["أمدرمان\u{200e} (95%)", "Gaoua (95%)"]);
}

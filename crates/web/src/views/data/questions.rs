//! Asks for what a table leaves open: the value of a column that it lacks, and what to do with doubtful columns and hidden rows.

use leptos::prelude::*;
use lf_analysis::{Change, SheetCheck};
use lf_core::records::SurveyKind;
use lf_core::scenario::{CoverageOf, Named};
use lf_import::{Column, DRUG_NAMES, Layout};
use lf_ui::{Select, button, labelled, say, show_text, words};
use web_sys::Element;

/// Each value as a cell would have it, with its label. A column with none takes any text.
fn options(column: Column) -> Vec<(String, String)> {
    let as_written = |names: &[&str]| names.iter().map(|&name| (name.into(), name.into())).collect();
    match column {
        Column::Drug => as_written(&DRUG_NAMES),
        Column::Test => {
            ["mf", "antigen", "antibody"].map(|test| (test.into(), say!(format!("import-{test}")))).into()
        }
        Column::CoverageOf => CoverageOf::ALL
            .iter()
            .map(|base| (base.name().into(), say!(format!("coverage-of.{}", base.name()))))
            .collect(),
        Column::SurveyKind => SurveyKind::ALL[1..]
            .iter()
            .map(|kind| (kind.name().into(), say!(format!("survey-kind.{kind:?}"))))
            .collect(),
        _ => Vec::new(),
    }
}

/// An answer is taken only when it is complete. A reading that repeats the old answer must not wipe a half-typed one.
fn show_answer(input: Element, given: String) {
    let has_focus = document().active_element().as_ref() == Some(&input);
    if !has_focus || input.get_attribute("value").as_ref() != Some(&given) {
        _ = input.set_attribute("value", &given);
        show_text(input, given);
    }
}

fn question(column: Column, layout: &Layout, change: Callback<Change>) -> AnyView {
    let given = layout.given_for(column).map(|given| given.text.clone()).unwrap_or_default();
    let (layout, label) = (layout.clone(), say!("data-every-row", column = column.label(words())));
    let is_of_other_disease = layout.other_subject().is_some();
    let give = move |text: &str| {
        let mut layout = layout.clone();
        layout.give(column, text);
        change.run(Change::Layout(layout));
    };
    let mut options = options(column);
    if column == Column::Disease {
        return is_of_other_disease.then(|| button(say!("data-is-lf"), "", move || give("LF"))).into_any();
    } else if options.is_empty() {
        let typed = move |event| give(&event_target_value(&event));
        return labelled(label, |id| {
            view! { <input type="text" id=id use:show_answer=given on:change=typed /> }.into_any()
        });
    }
    options.insert(0, (String::new(), say!("data-not-given")));
    Select::new(&format!("given-{}", column.name()), options.clone(), &given, move |place| {
        give(&options[place].0)
    })
    .with_label(label)
}

pub fn questions(check: &SheetCheck, change: Callback<Change>) -> AnyView {
    let layout = check.layout.clone();
    let hidden_rows = layout.uses_hidden_rows.map(|is_used| {
        let options =
            ["use", "leave-out"].map(|name| (name.into(), say!(format!("data-hidden-rows.{name}"))));
        let choose = move |place: usize| {
            let mut layout = layout.clone();
            layout.uses_hidden_rows = Some(place == 0);
            change.run(Change::Layout(layout));
        };
        Select::new("hidden-rows", options.into(), if is_used { "use" } else { "leave-out" }, choose)
            .with_label(say!("data-hidden-rows"))
    });
    let asked = check.questions().into_iter().map(|column| question(column, &check.layout, change));
    asked.chain(hidden_rows).collect_view().into_any()
}

/// Buttons that say what the column at fault holds, if it is one that was only guessed at.
pub fn confirmations(check: &SheetCheck, change: Callback<Change>) -> Option<AnyView> {
    let place = check
        .fault()
        .filter(|fault| fault.row.is_none())?
        .column
        .filter(|place| check.layout.doubtful.contains(place))?;
    let guessed = check.layout.columns[place]?;
    let offered = [Some(guessed)]
        .into_iter()
        .chain((guessed == Column::Positive).then_some(Some(Column::Prevalence)))
        .chain([None]);
    let offer = |column: Option<Column>| {
        let label = column.map_or_else(
            || say!("data-leave-column-out"),
            |column| say!("data-read-column-as", column = column.label(words())),
        );
        button(label, "", move || change.run(Change::Column(place, column)))
    };
    Some(offered.map(offer).collect_view().into_any())
}

//! The warnings of a fit, and of unsafe drugs. An embed cannot hide them.

use leptos::prelude::*;
use lf_core::scenario::Named;
use lf_core::{Note, Scenario};
use lf_ui::{button, each, paragraph, say, when, words};

use crate::state::App;

/// The serious warnings go above the finding, and the others under the results.
pub fn warnings(app: App, is_serious: bool) -> AnyView {
    let texts = move || {
        let is_wanted =
            |note: &Note| note.is_serious() == is_serious && !matches!(note, Note::UnsafeDrug { .. });
        let notes = app.read(Scenario::warning_notes).into_iter().filter(is_wanted);
        notes.map(|note| words().note(&note)).collect::<Vec<_>>()
    };
    let class = if is_serious { "warning serious" } else { "warning" };
    vec![
        when(move || is_serious && !unsafe_strategies(app).is_empty(), move || unsafe_drugs(app)),
        each(
            move || texts().len(),
            move |place| paragraph(class, move || texts().get(place).cloned().unwrap_or_default()),
        ),
    ]
    .into_any()
}

fn unsafe_strategies(app: App) -> Vec<String> {
    app.read(|scenario| {
        let strategies = scenario.strategies.iter().filter(|strategy| !scenario.is_safe(strategy));
        strategies.map(|strategy| say!("quoted", text = &strategy.name)).collect()
    })
}

/// One warning for all of them, with the remedy.
fn unsafe_drugs(app: App) -> AnyView {
    let disease = move || app.read(Scenario::co_endemic_in_force);
    let text = move || {
        let names = unsafe_strategies(app);
        let is_all = names.len() > 1 && names.len() == app.read(|scenario| scenario.strategies.len());
        let id = if is_all { "unsafe-drugs.all" } else { "unsafe-drugs" };
        say!(id, strategies = words().list(names), disease = disease().name())
    };
    let use_safe_drug = move || {
        app.report_refusal(app.edit(|scenario| {
            scenario.strategies =
                scenario.strategies.iter().map(|strategy| scenario.with_safe_drugs(strategy)).collect()
        }));
    };
    let remedy = move || {
        let may_change = app.parts.read().shows("drug") && !app.parts.read().locks("drug");
        may_change.then(|| {
            button(say!("use-safe-drug", drug = disease().usual_regimen().name()), "link", use_safe_drug)
        })
    };
    view! { <p class="warning serious">{text} " " {remedy}</p> }.into_any()
}

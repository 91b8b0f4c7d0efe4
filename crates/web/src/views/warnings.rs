//! The warnings and notes of a comparison. An embed cannot hide them, and at most two are shown unfolded.

use leptos::prelude::*;
use lf_core::scenario::Named;
use lf_core::{Note, Scenario};
use lf_exhibits::{Importance, MOST_WARNINGS_SHOWN, cautions_in_order};
use lf_ui::{button, each, folded_notes, paragraph, say, when, words};

use crate::state::App;

#[derive(Clone, Copy)]
pub struct Warnings {
    app: App,
    /// Those that go above the finding, those that go under the results, and the rest.
    sentences: Memo<[Vec<String>; 3]>,
}

impl Warnings {
    /// `notes` are those of the results.
    pub fn new(app: App, notes: Memo<Vec<Note>>) -> Self {
        let sentences = Memo::new(move |_| {
            let mut all = app.read(|scenario| cautions_in_order(scenario, &notes.read()));
            all.retain(|(_, note)| !matches!(note, Note::UnsafeDrug { .. }));
            let room = MOST_WARNINGS_SHOWN - usize::from(!unsafe_strategies(app).is_empty());
            let mut groups = [const { Vec::new() }; 3];
            for (place, (importance, note)) in all.iter().enumerate() {
                let group = match importance {
                    Importance::Serious if place < room => 0,
                    Importance::Caution if place < room => 1,
                    _ => 2,
                };
                groups[group].push(note);
            }
            groups.map(|notes| words().notes(notes))
        });
        Self { app, sentences }
    }

    fn group(self, group: usize, class: &'static str) -> AnyView {
        each(
            move || self.sentences.read()[group].len(),
            move |place| {
                paragraph(class, move || self.sentences.read()[group].get(place).cloned().unwrap_or_default())
            },
        )
    }

    pub fn serious_text(self) -> String {
        self.sentences.read()[0].join(" ")
    }

    pub fn above(self) -> AnyView {
        let app = self.app;
        vec![
            when(move || !unsafe_strategies(app).is_empty(), move || unsafe_drugs(app)),
            self.group(0, "warning serious"),
        ]
        .into_any()
    }

    pub fn below(self) -> AnyView {
        vec![self.group(1, "warning"), folded_notes(Signal::derive(move || self.sentences.read()[2].clone()))]
            .into_any()
    }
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

//! The view Your data: a district's records, and the model fitted to them. Nothing here leaves the device.

pub mod check_dialog;
mod district;
mod district_list;
mod form;
mod grid;
mod intake;
mod kept;
mod options;
mod questions;
mod records;

use std::cell::OnceCell;

use leptos::prelude::*;
use lf_analysis::SavedDistrict;
use lf_ui::{button, lasting, say, words};

use self::district::District;
use self::intake::Intake;
use crate::state::{App, View};

thread_local! {
    /// The records last while other views are open.
    static STATE: OnceCell<(District, Intake)> = const { OnceCell::new() };
}

fn state(app: App) -> (District, Intake) {
    let create = || {
        let district = District::new(app);
        // Another tab has changed what is kept.
        window_event_listener_untyped("storage", move |_| {
            district.kept.reread();
            district.reload();
        });
        (district, Intake::new(district))
    };
    STATE.with(|cell| *cell.get_or_init(|| lasting(create)))
}

pub fn your_data(app: App) -> AnyView {
    let (district, intake) = state(app);
    district.keep_scenario();
    district.fit();
    intake.listen_for_drops_and_pastes();
    intake.resume_draft();
    let panels = vec![
        district_list::panel(app, district, intake),
        form::short_form(district),
        records::panel(app, district, intake),
    ];
    view! {
        <div class="analysis" role="main">
            <div class="controls">{panels}</div>
            {district.panel.view(app, invitation, move || button(say!("data-compare"), "primary onward", move || district.compare()))}
        </div>
        {intake.dialog()}
    }
    .into_any()
}

/// Opens a file that holds a district's records. They are kept beside any others.
pub fn open_file(app: App, source: &str, bytes: &[u8]) {
    let saved = match SavedDistrict::from_file(bytes, words()) {
        Ok(saved) => saved,
        Err(reason) => return app.report(say!("cannot-open", source = source, reason = reason)),
    };
    let (district, _) = state(app);
    district.keep_scenario();
    app.go_to(if saved.scenario.is_some() { View::Compare } else { View::Data });
    if let Some(scenario) = saved.scenario.clone() {
        app.replace(source, Ok(scenario));
    }
    district.add(saved);
}

/// An error is a sentence.
pub fn file_to_save(app: App) -> Result<Option<String>, String> {
    let (district, _) = state(app);
    let saved = match app.view.get_untracked() {
        View::Data => Some(district.with_scenario()).filter(|saved| !saved.is_empty()),
        _ => district.keep_scenario().filter(|_| !untrack(|| app.is_in_lesson())),
    };
    // A file that would be refused for its size must not pass for a copy of the records.
    let checked = |json: String| {
        SavedDistrict::from_file(json.as_bytes(), words()).map(|_| json).map_err(|_| say!("records-too-many"))
    };
    saved.map(|saved| checked(saved.to_json())).transpose()
}

fn invitation() -> AnyView {
    let step = |name: &str| view! { <li>{say!(format!("data-steps.{name}"))}</li> };
    view! {
        <p class="finding">{say!("data-invitation")}</p>
        <ol class="steps">{["surveys", "history", "compare"].map(step)}</ol>
    }
    .into_any()
}

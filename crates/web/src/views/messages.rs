//! Messages and progress. They float over the page, so that no slider moves under a finger.

use leptos::prelude::*;
use lf_core::{Cause, Scenario};
use lf_ui::{button, say, words};

use crate::state::{App, Failure, Message, Status};
use crate::work;

pub fn messages(app: App) -> AnyView {
    let status = Memo::new(move |_| app.results.read().status.clone());
    let is_slow = Memo::new(move |_| {
        app.results.with(|view_state| view_state.is_slow && view_state.is_working()) && !app.is_dragging.get()
    });
    let about_work = move || match status.get() {
        Status::Failed(failure) => Some(failed(app, &failure)),
        Status::Stopped => {
            Some(card(false, say!("stopped"), vec![button(say!("continue"), "", work::resume)]))
        }
        status => is_slow.get().then(|| progress(app, status == Status::Calibrating)),
    };
    view! {
        <div class="messages" aria-live="polite">
            {move || app.message.get().map(|message| told(app, message))}
            {about_work}
        </div>
    }
    .into_any()
}

fn card(is_error: bool, text: String, buttons: Vec<AnyView>) -> AnyView {
    let (class, role) = if is_error { ("message error", "alert") } else { ("message", "status") };
    view! { <div class=class role=role><p>{text}</p> {buttons}</div> }.into_any()
}

fn restore(app: App, label: String, scenario: Scenario) -> AnyView {
    button(label, "", move || app.report_refusal(app.edit(|current| *current = scenario.clone())))
}

fn told(app: App, message: Message) -> AnyView {
    let undo = message.undo.map(|scenario| restore(app, say!("undo"), *scenario));
    card(
        message.is_error,
        message.text,
        undo.into_iter().chain([button(say!("dismiss"), "", move || app.show(None))]).collect(),
    )
}

fn failed(app: App, failure: &Failure) -> AnyView {
    let mut buttons = Vec::new();
    if let Failure::Scenario(Cause::AboveCeiling { k, .. }) = *failure {
        let label = say!("raise-k", k = words().numbers.plain(k));
        buttons.push(button(label, "primary", move || {
            app.report_refusal(app.edit(|scenario| scenario.setting.k = k))
        }));
    }
    if matches!(failure, Failure::Workers(_)) {
        buttons.push(button(say!("try-again"), "primary", work::resume));
    } else if let Some(working) = app.results.read_untracked().last_working.clone() {
        buttons.push(restore(app, say!("go-back"), (*working).clone()));
    }
    card(true, failure.in_words(), buttons)
}

fn progress(app: App, is_calibrating: bool) -> AnyView {
    let text = say!(if is_calibrating { "progress-calibrating" } else { "progress-simulating" });
    let bar = view! { <progress aria-label=text.clone() value=move || app.results.read().progress.to_string()></progress> };
    card(false, text, vec![bar.into_any(), button(say!("stop"), "", work::stop)])
}

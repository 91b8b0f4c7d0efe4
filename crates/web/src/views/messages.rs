//! Messages and progress. They float over the page, so that no slider moves under a finger.

use leptos::prelude::*;
use lf_ui::{button, say};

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

fn told(app: App, message: Message) -> AnyView {
    let undo = (message.offers_undo && app.can_undo()).then(|| button(say!("undo"), "", move || app.undo()));
    card(
        message.is_error,
        message.text,
        undo.into_iter().chain([button(say!("dismiss"), "", move || app.show(None))]).collect(),
    )
}

fn failed(app: App, failure: &Failure) -> AnyView {
    let mut buttons = Vec::new();
    if matches!(failure, Failure::Workers(_)) {
        buttons.push(button(say!("try-again"), "primary", work::resume));
    } else if let Some(working) = app.results.read_untracked().last_working.clone() {
        let go_back = move || app.report_refusal(app.edit(|scenario| *scenario = (*working).clone()));
        buttons.push(button(say!("go-back"), "", go_back));
    }
    card(true, failure.in_words(), buttons)
}

fn progress(app: App, is_calibrating: bool) -> AnyView {
    let text = say!(if is_calibrating { "progress-calibrating" } else { "progress-simulating" });
    let bar = view! { <progress aria-label=text.clone() value=move || app.results.read().progress.to_string()></progress> };
    card(false, text, vec![bar.into_any(), button(say!("stop"), "", work::stop)])
}

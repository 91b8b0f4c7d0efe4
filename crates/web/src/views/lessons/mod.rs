//! The view Learn: the course, the lesson that is open, and what there is to look up.

mod course;
mod facilitator;
mod player;
mod reference;
mod session;

use leptos::prelude::*;
use lf_course::AnyLesson;
use lf_ui::{rebuilt, say};

pub use self::player::{explanation, task};
pub use self::session::Session;
use super::on_demand::{self, MapTask};
use crate::state::App;

/// From now on, whichever lesson is asked for is opened.
pub fn follow(app: App) {
    Session::of(app);
}

/// A lesson about a comparison is shown in Compare instead.
pub fn learn(app: App) -> AnyView {
    let session = Session::of(app);
    let shown = Memo::new(move |_| {
        let of_map = session.open.read().as_ref().and_then(|open| match &open.lesson {
            AnyLesson::Country(lesson) => Some((open.key.clone(), lesson.needs_model())),
            _ => None,
        });
        (app.lesson.read().is_some(), of_map)
    });
    let content = move || match shown.get() {
        (false, _) => {
            view! { <div class="lessons" role="main">{course::course(app)} {reference::reference(app)}</div> }
                .into_any()
        }
        (true, Some((_, needs_model))) => lesson_with_map(app, needs_model),
        (true, None) => view! { <div class="lessons" role="main">{say!("loading")}</div> }.into_any(),
    };
    rebuilt(move || shown.with(|_| ()), content)
}

fn lesson_with_map(app: App, needs_model: bool) -> AnyView {
    let session = Session::of(app);
    provide_context(MapTask {
        layer: Signal::derive(move || session.country_step().map_or("stage", |step| step.layer)),
        needs_model,
        is_locked: Signal::derive(move || session.progress.read().prediction().is_none()),
        district: Signal::derive(move || session.progress.read().work.clone()),
        choose: Callback::new(move |name| session.choose_district(name)),
        facts: session.facts,
    });
    view! { <div class="map-lesson" role="main">{task(app)} {on_demand::lesson_map(app)} {explanation(app)}</div> }.into_any()
}

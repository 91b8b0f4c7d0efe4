//! Lessons: their list, and the lesson that is open in the Compare view.

mod player;
mod reference;
mod session;

use leptos::prelude::*;
use leptos::task::spawn_local;
use lf_course::{BUILT_IN_LESSONS, Lesson};
use lf_ui::{FilePicker, say, words};
use web_sys::File;

pub use self::player::{explanation, task};
pub use self::session::Session;
use crate::browser::query;
use crate::state::App;
use crate::{files, host};

/// Opens the lesson that the address names or, failing that, the one in a downloaded copy of the page.
pub fn open_named(app: App) {
    match (query("lesson").filter(|address| !address.is_empty()), host::preset().lesson) {
        (Some(address), _) => Session::of(app).open_at(address),
        (None, Some(text)) => Session::of(app).open(&say!("source-lesson"), Ok(text.into_bytes()), None),
        (None, None) => {}
    }
}

pub fn list(app: App) -> AnyView {
    let session = Session::of(app);
    let titles = RwSignal::new(Vec::new());
    spawn_local(async move {
        let mut found = Vec::new();
        for (name, text) in BUILT_IN_LESSONS.map(|name| (name, host::text_asset(&session.file_of(name)))) {
            let lesson = text.await.ok().and_then(|text| Lesson::read(&text, words()).ok());
            found.push((name, lesson.map_or(name.into(), |lesson| lesson.title)));
        }
        titles.try_set(found);
    });
    let entry = move |(name, title): (&'static str, String)| {
        view! { <li><button type="button" on:click=move |_| session.open_at(name.into())>{title}</button></li> }
    };
    let open_file = move |file: File| {
        spawn_local(async move {
            session.open(&say!("quoted", text = file.name()), files::bytes_of(&file).await, None)
        });
    };
    view! {
        <div class="lessons" role="main">
            <section>
                <h2>{say!("lessons-title")}</h2>
                <p>{say!("lessons-introduction")}</p>
                <ol class="lesson-list">{move || titles.get().into_iter().map(entry).collect_view()}</ol>
                {FilePicker::of_one_json_file(say!("lesson-open"), open_file).view()}
            </section>
            {reference::life_cycle()}
            {reference::glossary(&app.language.get())}
        </div>
    }
    .into_any()
}

//! The two sessions with their lessons, and a trainer's own lessons.

use std::collections::BTreeMap;

use leptos::prelude::*;
use leptos::task::spawn_local;
use lf_course::{AnyLesson, CourseSession, SESSIONS, link};
use lf_ui::{FilePicker, button, say, when, words};
use web_sys::File;

use super::{Session, facilitator};
use crate::state::{App, LessonLink};
use crate::{address, files, host};

/// The built-in lessons by name, once they have come.
pub type Lessons = RwSignal<BTreeMap<&'static str, AnyLesson>>;

fn session_card(app: App, number: usize, course: &'static CourseSession, lessons: Lessons) -> AnyView {
    let (session, shows_sheet) = (Session::of(app), RwSignal::new(false));
    let entry = move |&(name, minutes): &(&'static str, u32)| {
        let title = move || lessons.read().get(name).map_or(name.into(), |lesson| lesson.title().to_owned());
        let status = move || {
            let progress = lessons.read().get(name).and_then(|lesson| session.progress_in(lesson));
            match progress.filter(|progress| !progress.predictions.is_empty()) {
                Some(progress) if progress.is_complete => say!("lesson-status.complete"),
                Some(_) => say!("lesson-status.begun"),
                None => say!("lesson-minutes", minutes = minutes),
            }
        };
        view! { <li><button type="button" class="link" on:click=move |_| app.go_to(LessonLink::Named(name.into()))>{title}</button> " " <small>{status}</small></li> }
    };
    let id = format!("session-{}", course.name);
    view! {
        <section class="panel">
            <small>{say!("session-number", number = number + 1)}</small>
            <h3>{say!(id.as_str())}</h3>
            <p>{say!(format!("{id}.aim"))}</p>
            <ol class="lesson-list">{when(move || !lessons.read().is_empty(), move || course.lessons.iter().map(entry).collect_view().into_any())}</ol>
            {button(say!("facilitator"), "", move || shows_sheet.set(true))}
        </section>
        {when(move || shows_sheet.get(), move || facilitator::sheet(app, course, lessons, shows_sheet))}
    }
    .into_any()
}

/// The one that a downloaded copy of the page was made with, unless the course has it.
fn packaged_lesson(app: App) -> Option<AnyView> {
    let link = address::packaged_lesson().filter(|link| matches!(link, LessonLink::Packed(_)))?;
    let lesson = AnyLesson::read(&host::preset().lesson?, words()).ok()?;
    Some(view! { <p>{say!("lesson-packaged")} " " {button(lesson.title().into(), "primary", move || app.go_to(link.clone()))}</p> }.into_any())
}

fn open_file(app: App, file: File) {
    spawn_local(async move {
        let read = |bytes: Vec<u8>| {
            let text = AnyLesson::text_of(&bytes, words())?;
            AnyLesson::read(&text, words()).map(|_| text)
        };
        match files::bytes_of(&file).await.and_then(read) {
            Ok(text) => {
                app.show(None);
                app.go_to(LessonLink::Packed(link::pack(text.as_bytes()).into()));
            }
            Err(reason) => {
                app.report(say!("cannot-open", source = say!("quoted", text = file.name()), reason = reason))
            }
        }
    });
}

pub fn course(app: App) -> AnyView {
    let (session, lessons): (_, Lessons) = (Session::of(app), RwSignal::default());
    session.was_listed.set_value(true);
    spawn_local(async move {
        let names = SESSIONS.iter().flat_map(|course| course.lessons).map(|&(name, _)| name);
        let mut found = BTreeMap::new();
        for (name, text) in
            names.map(|name| (name, host::text_asset(&session.file_of(name)))).collect::<Vec<_>>()
        {
            match text.await.map_err(String::from).and_then(|text| AnyLesson::read(&text, words())) {
                Ok(lesson) => drop(found.insert(name, lesson)),
                Err(reason) => app.report(reason),
            }
        }
        lessons.try_set(found);
    });
    let cards =
        SESSIONS.iter().enumerate().map(|(number, course)| session_card(app, number, course, lessons));
    view! {
        <section>
            {packaged_lesson(app)}
            <h2>{say!("lessons-title")}</h2>
            <p>{say!("lessons-introduction")}</p>
            <div class="sessions">{cards.collect_view()}</div>
            {FilePicker { class: "link", ..FilePicker::of_one_json_file(say!("lesson-open"), move |file| open_file(app, file)) }.view()}
        </section>
    }
    .into_any()
}

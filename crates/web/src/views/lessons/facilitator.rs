//! A session's sheet for whoever leads it. Its questions and answers are taken from the lessons themselves.

use leptos::prelude::*;
use lf_course::{AnyLesson, CourseSession, Prompt};
use lf_ui::{dialog, say};

use super::course::Lessons;
use crate::state::App;
use crate::views::printing::printable;

fn notes_on(name: &str, lesson: &AnyLesson) -> AnyView {
    let answer = |Prompt { question, choices, answer, .. }: Prompt| {
        view! { <li>{question} " " <b>{answer.map(|answer| choices[answer].clone())}</b></li> }
    };
    view! {
        <p>{say!(format!("teaching-{name}"))}</p>
        <ol>{lesson.prompts().into_iter().map(answer).collect_view()}</ol>
        <p><i>{say!("facilitator.discuss", question = say!(format!("teaching-{name}.discussion")))}</i></p>
    }
    .into_any()
}

pub fn sheet(app: App, course: &'static CourseSession, lessons: Lessons, is_open: RwSignal<bool>) -> AnyView {
    let (id, lessons, mut minute) = (format!("session-{}", course.name), lessons.get(), 0);
    let mut part = |minutes: u32, title: String, content: AnyView| {
        minute += minutes;
        view! { <section><h4>{say!("facilitator.part", from = minute - minutes, to = minute, title = title)}</h4> {content}</section> }
    };
    let words_at = |end: &str| view! { <p>{say!(format!("{id}.{end}"))}</p> }.into_any();
    let mut parts =
        vec![part(CourseSession::MINUTES_AT_EACH_END, say!("facilitator.opening"), words_at("opening"))];
    for &(name, minutes) in course.lessons {
        parts.extend(
            lessons.get(name).map(|lesson| part(minutes, lesson.title().into(), notes_on(name, lesson))),
        );
    }
    parts.push(part(CourseSession::MINUTES_AT_EACH_END, say!("facilitator.closing"), words_at("closing")));
    let content = view! {
        <h3>{say!(id.as_str())}</h3>
        <p class="brief-finding">{say!(format!("{id}.aim"))}</p>
        <p>{say!("facilitator.method")}</p>
        {parts}
        {(app.language.get() != "en").then(|| view! { <p>{say!("machine-translated")}</p> })}
    };
    dialog("brief", say!("facilitator"), printable("facilitator", content.into_any()), move || {
        is_open.set(false)
    })
}

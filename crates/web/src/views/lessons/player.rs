//! Takes a learner through one lesson: predict, do the task, read why.

use leptos::prelude::*;
use lf_course::next_lesson;
use lf_ui::{button, rebuilt, say, when};

use super::Session;
use super::session::Moment;
use crate::browser::{self, focus_soon};
use crate::embedded::is_embedded;
use crate::state::{App, LessonLink, View};

const STEP_HEADING: &str = ".lesson h3[tabindex]";

fn may_leave(session: Session) -> bool {
    !is_embedded() || session.was_listed.get_value()
}

fn move_on(session: Session) {
    let is_last = session.progress.read_untracked().step + 1 == untrack(|| session.step_count());
    session.move_on();
    focus_soon(if is_last { ".lesson .complete" } else { STEP_HEADING });
}

/// What goes above the control.
pub fn task(app: App) -> AnyView {
    let session = Session::of(app);
    let is_done = Memo::new(move |_| session.is_task_done());
    let content = move || {
        let (open, prompt, progress) = (session.open.get()?, session.prompt()?, session.progress.get());
        let filled = |text: &str| session.fill(text, Moment::StepBegan);
        let choice = |(place, text): (usize, &String)| {
            let predict = move |_| {
                session.predict(place);
                focus_soon(STEP_HEADING);
            };
            view! { <button type="button" class="choice" disabled=!session.is_ready() on:click=predict>{filled(text)}</button> }
        };
        let (heading, text, choices) = match progress.prediction() {
            None => ("lesson-predict", &prompt.question, &prompt.choices[..]),
            Some(_) => ("lesson-try", &prompt.task, &[][..]),
        };
        let steps = session.step_count();
        Some(view! {
            <div class="panel-head">
                <h2>{open.lesson.title().to_owned()}</h2>
                {may_leave(session).then(|| button(say!("lesson-back"), "", move || app.go_to(View::Learn)))}
            </div>
            <p>{session.fill(open.lesson.introduction(), Moment::LessonBegan)}</p>
            {(steps > 1).then(|| view! { <small>{say!("lesson-step", step = progress.step + 1, steps = steps)}</small> })}
            <h3 tabindex="-1">{say!(heading)} {move || is_done.get().then(|| view! { <span class="done">{say!("lesson-done")}</span> })}</h3>
            <p>{filled(text)}</p>
            {choices.iter().enumerate().map(choice).collect_view()}
        })
    };
    view! { <div class="lesson">{content}</div> }.into_any()
}

fn ending(app: App) -> AnyView {
    let session = Session::of(app);
    let score = session.score().map(|score| {
        format!(
            " {}",
            say!("lesson-score", right = score.right, marked = score.marked, share = score.percent() / 100.0)
        )
    });
    let next = match app.lesson.get() {
        Some(LessonLink::Named(name)) if may_leave(session) => next_lesson(&name),
        _ => None,
    };
    view! {
        <p class="complete" tabindex="-1">{say!("lesson-finished")} {score}</p>
        {next.map(|name| button(say!("lesson-onward"), "primary", move || app.go_to(LessonLink::Named(name.into()))))}
    }
    .into_any()
}

/// What goes below the control, once the learner has done the task.
pub fn explanation(app: App) -> AnyView {
    let session = Session::of(app);
    let is_done = Memo::new(move |_| session.is_task_done());
    // On a phone it is out of sight. It comes into view once the finger has left the slider.
    Effect::new(move |was_shown: Option<bool>| {
        let is_shown = is_done.get() && !app.is_dragging.get();
        if is_shown && was_shown == Some(false) && !browser::is_wide() {
            browser::after(0.0, || {
                browser::find(".lesson .explanation")
                    .iter()
                    .for_each(|text| text.scroll_into_view_with_bool(false))
            });
        }
        is_shown
    });
    let reasons = move || {
        let (prompt, prediction) =
            (session.prompt().filter(|_| is_done.get())?, session.progress.read().prediction()?);
        let as_it_was = |text: &str| session.fill(text, Moment::StepBegan);
        let predicted = say!("lesson-predicted", choice = as_it_was(prompt.choices.get(prediction)?));
        let verdict = prompt.answer.map(|answer| match prediction == answer {
            true => ("verdict right", say!("lesson-right")),
            false => ("verdict wrong", say!("lesson-wrong", answer = as_it_was(&prompt.choices[answer]))),
        });
        Some(view! {
            <h3>{say!("lesson-explain")}</h3>
            <p class="help">{format!("{} {predicted}", as_it_was(&prompt.question))}</p>
            {verdict.map(|(class, text)| view! { <p class=class>{text}</p> })}
            <p class="explanation">{session.fill(&prompt.explanation, Moment::Now)}</p>
        })
    };
    let stage = Memo::new(move |_| {
        let progress = session.progress.read();
        (
            progress.is_complete,
            progress.step + 1 == session.step_count(),
            progress.prediction().is_some() && session.may_skip(),
        )
    });
    let onward = move || match (stage.get(), is_done.get()) {
        ((true, ..), _) => ending(app),
        ((_, is_last, _), true) => {
            button(say!(if is_last { "lesson-finish" } else { "lesson-next" }), "primary", move || {
                move_on(session)
            })
        }
        ((.., true), false) => button(say!("lesson-skip"), "link", move || move_on(session)),
        _ => ().into_any(),
    };
    let again = move || {
        let start_again = move || {
            session.start_again();
            focus_soon(STEP_HEADING);
        };
        button(say!("lesson-again"), "link again", start_again)
    };
    view! {
        <div class="lesson">
            <div aria-live="polite">{reasons}</div>
            {rebuilt(move || (stage.with(|_| ()), is_done.with(|_| ())).0, onward)}
            {when(move || !session.progress.read().predictions.is_empty(), again)}
        </div>
    }
    .into_any()
}

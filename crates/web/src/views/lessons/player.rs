//! Takes a learner through one lesson: predict, move a control, read why.

use leptos::prelude::*;
use lf_ui::{button, say, words};

use super::Session;
use crate::browser::focus_soon;
use crate::embedded::is_embedded;
use crate::state::App;

const STEP_HEADING: &str = ".lesson h3[tabindex]";

/// What goes above the control.
pub fn task(app: App) -> AnyView {
    let session = Session::of(app);
    let content = move || {
        let (open, step, progress) = (session.open.get()?, session.step()?, session.progress.get());
        let (at_start, at_step) = (session.at_start.get(), session.at_step.get());
        let filled = |text: &str| step.fill(text, at_step.as_ref(), at_step.as_ref(), words());
        let choice = |(place, text): (usize, &String)| {
            let predict = move |_| {
                session.predict(place);
                focus_soon(STEP_HEADING);
            };
            view! { <button type="button" class="choice" disabled=at_step.is_none() on:click=predict>{filled(text)}</button> }
        };
        let (heading, text, choices) = match progress.prediction {
            None => ("lesson-predict", &step.question, &step.choices[..]),
            Some(_) => ("lesson-try", &step.task, &[][..]),
        };
        let steps = session.step_count();
        Some(view! {
            <div class="panel-head">
                <h2>{open.lesson.title.clone()}</h2>
                {(!is_embedded()).then(|| button(say!("lesson-back"), "", move || app.end_lesson()))}
            </div>
            <p>{step.fill(&open.lesson.introduction, at_step.as_ref(), at_start.as_ref(), words())}</p>
            {(steps > 1).then(|| view! { <small>{say!("lesson-step", step = progress.step + 1, steps = steps)}</small> })}
            <h3 tabindex="-1">{say!(heading)}</h3>
            <p>{filled(text)}</p>
            {choices.iter().enumerate().map(choice).collect_view()}
        })
    };
    view! { <div class="lesson">{content}</div> }.into_any()
}

/// What goes below the control, once the learner has done the task.
pub fn explanation(app: App) -> AnyView {
    let session = Session::of(app);
    let content = move || {
        let (step, progress, at_step) = (session.step()?, session.progress.get(), session.at_step.get());
        let latest = session.latest.get().filter(|latest| step.until.holds(latest))?;
        let as_it_was = |text: &str| step.fill(text, at_step.as_ref(), at_step.as_ref(), words());
        let predicted = say!("lesson-predicted", choice = as_it_was(step.choices.get(progress.prediction?)?));
        let verdict = step.answer.map(|answer| match progress.prediction == Some(answer) {
            true => ("verdict right", say!("lesson-right")),
            false => ("verdict wrong", say!("lesson-wrong", answer = as_it_was(&step.choices[answer]))),
        });
        let is_last = progress.step + 1 == session.step_count();
        let move_on = move || {
            session.move_on();
            focus_soon(if is_last { ".lesson .complete" } else { STEP_HEADING });
        };
        let ending = if progress.is_complete {
            let score = session.score().map(|score| {
                " ".to_owned()
                    + &say!(
                        "lesson-score",
                        right = score.right,
                        marked = score.marked,
                        share = score.percent() / 100.0
                    )
            });
            view! { <p class="complete" tabindex="-1">{say!("lesson-finished")} {score}</p> }.into_any()
        } else {
            button(say!(if is_last { "lesson-finish" } else { "lesson-next" }), "primary", move_on)
        };
        Some(view! {
            <h3>{say!("lesson-explain")}</h3>
            <p class="help">{format!("{} {predicted}", as_it_was(&step.question))}</p>
            {verdict.map(|(class, text)| view! { <p class=class>{text}</p> })}
            <p class="explanation">{step.fill(&step.explanation, at_step.as_ref(), Some(&latest), words())}</p>
            {ending}
        })
    };
    view! { <div class="lesson" aria-live="polite">{content}</div> }.into_any()
}

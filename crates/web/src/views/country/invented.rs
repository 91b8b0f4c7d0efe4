//! The invented country, apart from the user's own: as a preview of this view, and as the map of a lesson.

use std::cell::OnceCell;

use leptos::prelude::*;
use lf_core::scenario::Named;
use lf_country::{Layer, lesson_facts, work_report};
use lf_ui::{button, labelled, lasting, paragraph, rebuilt, say, when, words};
use wasm_bindgen_futures::spawn_local;

use super::state::CountryState;
use super::{from_plans, from_results, progress, risk};
use crate::state::App;
use crate::views::on_demand::MapTask;

thread_local! {
    static INVENTED: OnceCell<CountryState> = const { OnceCell::new() };
}

/// Nothing is simulated for it unless a lesson asks.
fn invented(app: App) -> CountryState {
    let create = || {
        let state = CountryState::new(app);
        spawn_local(state.show_invented());
        state
    };
    INVENTED.with(|cell| *cell.get_or_init(|| lasting(create)))
}

/// For a user who has given no files yet. `own` is their country.
pub fn preview(own: CountryState) -> AnyView {
    let is_empty = move || !own.read_in.read_value().is_empty() && own.files.read().is_empty();
    let content = move || {
        let state = invented(own.app);
        let needs =
            from_plans(state, |planned| work_report::summary(&planned.national, planned.plan(), words()));
        let map = risk::map_with_choice(
            state,
            Box::new(|map, planned| map.of_layer(Layer::Stage, &planned.national, planned.plan(), words())),
            Box::new(move |_| own.open_example()),
        );
        view! {
            <section class="country-preview">
                <h2>{say!("country-invitation.preview")}</h2>
                {paragraph("text", move || needs.get())}
                {button(say!("country-invitation.example"), "", move || own.open_example())}
                {map}
            </section>
        }
        .into_any()
    };
    when(move || own.readings.get() == 0 && is_empty(), content)
}

pub fn lesson_map(app: App) -> AnyView {
    let (state, task) = (invented(app), expect_context::<MapTask>());
    if task.needs_model {
        state.need_results();
    }
    let names =
        from_results(state, |national| national.rows().iter().map(|row| row.name()).collect::<Vec<_>>());
    let chosen =
        Memo::new(move |_| names.read().iter().position(|name| Some(name) == task.district.read().as_ref()));
    let facts = from_plans(state, move |planned| {
        lesson_facts(&planned.national, planned.plan(), chosen.get(), words())
    });
    Effect::new(move || task.facts.set(facts.get()));
    let choose = move |index: usize| {
        if let Some(name) = names.get_untracked().get(index).filter(|_| !task.is_locked.get_untracked()) {
            task.choose.run(name.clone());
        }
    };
    let map = risk::map_with_choice(
        state,
        Box::new(move |map, planned| {
            map.of_layer(
                Layer::with_name(task.layer.get()).unwrap_or_default(),
                &planned.national,
                planned.plan(),
                words(),
            )
        }),
        Box::new(choose),
    );
    let option = move |name: String| {
        let own = Some(name.clone());
        view! { <option value=name.clone() prop:selected=move || task.district.get() == own>{name.clone()}</option> }
    };
    let pick = move |event| {
        names
            .get_untracked()
            .iter()
            .position(|name| *name == event_target_value(&event))
            .into_iter()
            .for_each(choose)
    };
    let list = labelled(say!("country-lesson"), |id| {
        view! {
            <select id=id disabled=move || task.is_locked.get() on:change=pick>
                <option value="" prop:selected=move || chosen.get().is_none()>{say!("data-choose-district")}</option>
                {move || names.get().into_iter().map(option).collect_view()}
            </select>
        }
        .into_any()
    });
    let about = move || {
        let facts = facts.read();
        let fact = |name: &str| facts.get(name).cloned();
        let detail = match task.layer.get() {
            "risk" => fact("risk").map(|risk| {
                say!("country-lesson.risk", stage = fact("stage_name").unwrap_or_default(), risk = risk)
            }),
            "action" => fact("action_name"),
            _ => fact("stage_name"),
        };
        fact("district").zip(detail).map(|(name, detail)| say!("in-place", place = name, message = detail))
    };
    view! {
        <div class="lesson-map">
            {list}
            <p role="status">{about}</p>
            {move || state.refusals.get().into_iter().map(|reason| view! { <p class="refusal" role="alert">{reason}</p> }).collect_view()}
            <div class="country-progress">{rebuilt(move || state.activity.track(), move || progress(state))}</div>
            {map}
        </div>
    }
    .into_any()
}

//! The view Country: every district at once. Nothing here leaves the device.

mod assessing;
mod district_dialog;
mod export;
mod inputs;
mod matching;
mod plans;
mod risk;
mod state;

use std::cell::OnceCell;

use leptos::prelude::*;
use lf_country::{National, risk_report};
use lf_exhibits::Block;
use lf_ui::{blocks, button, lasting, paragraph, rebuilt, say, when, words};

use self::state::{Activity, CountryState};
use crate::browser::focus_soon;
use crate::files;
use crate::state::App;

type BuildTab = fn(CountryState) -> AnyView;

const TABS: [(&str, BuildTab); 3] =
    [("risk", risk::risk), ("plans", plans::plans), ("budget", plans::budget)];

thread_local! {
    /// With the place of the open tab.
    static STATE: OnceCell<(CountryState, RwSignal<usize>)> = const { OnceCell::new() };
}

pub fn country(app: App) -> AnyView {
    let (state, tab) =
        STATE.with(|cell| *cell.get_or_init(|| lasting(|| (CountryState::from_storage(), RwSignal::new(0)))));
    state.refresh(app.language.get_untracked());
    files::listen_for_drops(move |files| state.add_files(files));
    export::offer_brief(app, state);
    let has_districts = move || state.shown.read().is_some();
    let refusal =
        move || state.refusal.get().map(|reason| view! { <p class="refusal" role="alert">{reason}</p> });
    let stage = move || match *state.activity.read() {
        Activity::Reading | Activity::Assessing => "running",
        Activity::Stopped(None) => "cancelled",
        Activity::Stopped(Some(_)) => "error",
        Activity::Idle if state.is_finished() => "done",
        Activity::Idle if has_districts() => "running",
        Activity::Idle => "idle",
    };
    let ranked = move || state.shown.read().as_ref().map(|national| national.progress()[1].to_string());
    view! {
        <div class="country" role="main" data-state=stage data-ranked=ranked>
            {refusal}
            {when(move || !has_districts(), move || inputs::invitation(state))}
            {when(has_districts, move || results(app, state, tab))}
        </div>
        {matching::dialog(state)}
        {rebuilt(move || state.open_district.track(), move || state.open_district.get().map(|index| district_dialog::district_dialog(app, state, index)).into_any())}
    }
    .into_any()
}

/// Something that is worked out from the results on show, and that is drawn again only when it changes.
fn from_results<T: Default + PartialEq + Send + Sync + 'static>(
    state: CountryState,
    of: impl Fn(&National) -> T + Send + Sync + 'static,
) -> Memo<T> {
    Memo::new(move |_| state.shown.get().map(|national| of(&national)).unwrap_or_default())
}

fn exhibit(content: Memo<Vec<Block>>) -> AnyView {
    let open_sections = StoredValue::new(Vec::new());
    view! { <div class="exhibit">{rebuilt(move || content.track(), move || blocks(&content.read(), open_sections, None))}</div> }.into_any()
}

fn results(app: App, state: CountryState, open: RwSignal<usize>) -> AnyView {
    let warnings = from_results(state, |national| risk_report::warnings(national, words()));
    let warning = |text: String| view! { <p class="warning serious">{text}</p> };
    let tab = move |(place, (name, _)): (usize, (&str, BuildTab))| {
        let is_open = move || (open.get() == place).then_some("true");
        view! { <button type="button" aria-current=is_open on:click=move |_| open.set(place)>{say!(format!("country-tab.{name}"))}</button> }
    };
    view! {
        <div class="country-bar">
            <div class="country-tabs" role="group" aria-label=say!("country-tab")>{TABS.into_iter().enumerate().map(tab).collect_view()}</div>
            {export::buttons(app, state)}
        </div>
        {inputs::files_and_options(state)}
        <div class="country-progress">{rebuilt(move || state.activity.track(), move || progress(state))}</div>
        {move || warnings.get().into_iter().map(warning).collect_view()}
        {rebuilt(move || open.track(), move || TABS[open.get()].1(state))}
        {paragraph("caveat", || say!("caveat"))}
    }
    .into_any()
}

fn progress(state: CountryState) -> AnyView {
    let counts = from_results(state, National::progress);
    match state.activity.get() {
        Activity::Idle => ().into_any(),
        Activity::Reading => paragraph("help", || say!("data-reading")),
        Activity::Assessing => {
            let text = move || match counts.get() {
                [all, looked_at, _] if looked_at < all => {
                    say!("country-progress.first", done = looked_at, all = all)
                }
                [all, _, finished] => say!("country-progress.full", done = finished, all = all),
            };
            // A first look takes about a fifth of the time of a full assessment.
            let share = move || {
                counts
                    .with(|&[all, looked_at, finished]| {
                        (looked_at + 5 * finished) as f64 / (6 * all.max(1)) as f64
                    })
                    .to_string()
            };
            let cancel = move || {
                state.cancel();
                focus_soon(".country-progress button");
            };
            view! { {paragraph("", text)} <progress aria-label=say!("country-progress") value=share></progress> {button(say!("data-cancel"), "", cancel)} }.into_any()
        }
        Activity::Stopped(reason) => {
            let [all, _, finished] = counts.get();
            let text = reason
                .into_iter()
                .chain([say!("country-progress.stopped", done = finished, all = all)])
                .collect::<Vec<_>>()
                .join(" ");
            view! { <p role="alert">{text}</p> {button(say!("country-progress.resume"), "primary", move || state.resume())} }.into_any()
        }
    }
}

//! The view Country: every district at once. Nothing here leaves the device.

mod assessing;
mod budget;
mod district;
mod export;
mod inputs;
mod invented;
mod kept;
mod matching;
mod names;
mod plans;
mod reading;
mod risk;
mod state;
mod surveillance;
mod work;

use std::cell::OnceCell;

use futures::future::LocalBoxFuture;
use leptos::prelude::*;
use lf_country::{Listing, National, risk_report, validation_report};
use lf_exhibits::{Block, MOST_WARNINGS_SHOWN};
use lf_ui::{TableView, blocks, button, each, lasting, paragraph, rebuilt, say, tick_box, when, words};
use wasm_bindgen_futures::spawn_local;
use web_sys::File;

pub use self::invented::lesson_map;
use self::state::{Activity, CountryState, Planned};
use crate::browser::focus_soon;
use crate::host::host;
use crate::state::App;
use crate::views::data;
use crate::{files, storage};

type BuildTab = fn(CountryState) -> AnyView;

const TABS: [(&str, BuildTab); 5] = [
    ("work", work::work),
    ("districts", risk::districts),
    ("validation", plans::validation),
    ("budget", budget::budget),
    ("surveillance", surveillance::surveillance),
];

thread_local! {
    /// With the place of the open tab.
    static STATE: OnceCell<(CountryState, RwSignal<usize>)> = const { OnceCell::new() };
}

fn state(app: App) -> (CountryState, RwSignal<usize>) {
    let create = || {
        let state = CountryState::new(app);
        storage::on_change(&[kept::FILE, kept::CHOICE], move || spawn_local(load(app)));
        data::link::connect(&district::LINK);
        (state, RwSignal::new(0))
    };
    STATE.with(|cell| *cell.get_or_init(|| lasting(create)))
}

pub fn load(app: App) -> LocalBoxFuture<'static, ()> {
    Box::pin(state(app).0.load(app.language.get_untracked()))
}

/// A whole country that was saved.
pub fn open_file(app: App, file: File) {
    spawn_local(async move {
        load(app).await;
        state(app).0.add_files(vec![file]);
    });
}

pub fn file(app: App) -> Option<(String, String)> {
    let (state, _) = state(app);
    state.shown.get_untracked().map(|planned| export::country_file(state, &planned))
}

pub fn country(app: App) -> AnyView {
    let (state, tab) = state(app);
    spawn_local(load(app));
    state.need_results();
    files::listen_for_drops(move |files| state.add_files(files));
    export::offer_brief(app, state);
    let has_districts = move || state.shown.read().is_some();
    let stage = move || match *state.activity.read() {
        _ if state.readings.get() > 0 || state.read_in.read_value().is_empty() => "running",
        Activity::Assessing => "running",
        Activity::Stopped(None) => "cancelled",
        Activity::Stopped(Some(_)) => "error",
        Activity::Idle if state.is_finished() => "done",
        Activity::Idle if has_districts() => "running",
        Activity::Idle => "idle",
    };
    Effect::new(move || {
        if state.is_finished() {
            host().changed();
        }
    });
    let ranked =
        move || state.shown.read().as_ref().map(|planned| planned.national.progress()[1].to_string());
    view! {
        <div class="country" role="main" data-state=stage data-ranked=ranked>
            {inputs::notices(state)}
            {when(move || !has_districts(), move || view! { <div class="country-pair country-start">{inputs::invitation(state)} {invented::preview(state)}</div> }.into_any())}
            {when(has_districts, move || results(state, tab))}
        </div>
        {matching::dialog(state)}
    }
    .into_any()
}

/// Something that is worked out from the results on show, and that is drawn again only when it changes.
fn from_plans<T: Default + PartialEq + Send + Sync + 'static>(
    state: CountryState,
    of: impl Fn(&Planned) -> T + Send + Sync + 'static,
) -> Memo<T> {
    fn memo<T: Default + PartialEq + Send + Sync + 'static>(
        state: CountryState,
        of: Box<dyn Fn(&Planned) -> T + Send + Sync>,
    ) -> Memo<T> {
        Memo::new(move |_| state.shown.get().map(|planned| of(&planned)).unwrap_or_default())
    }
    memo(state, Box::new(of))
}

fn from_results<T: Default + PartialEq + Send + Sync + 'static>(
    state: CountryState,
    of: impl Fn(&National) -> T + Send + Sync + 'static,
) -> Memo<T> {
    from_plans(state, move |planned| of(&planned.national))
}

fn exhibit(content: Memo<Vec<Block>>) -> AnyView {
    let open_sections = StoredValue::new(Vec::new());
    view! { <div class="exhibit">{rebuilt(move || content.track(), move || blocks(&content.read(), open_sections, None))}</div> }.into_any()
}

/// Tables whose districts open at a click. Each is built again only when its districts change.
fn listings(state: CountryState, all: Memo<Vec<Listing>>) -> AnyView {
    let listing = move |place: usize| {
        let own = Memo::new(move |_| all.read().get(place).cloned().unwrap_or_default());
        let outline = Memo::new(move |_| own.with(|own| (own.title.clone(), own.districts.clone())));
        let table = move || {
            let (title, districts) = outline.get();
            let table =
                TableView::new(Signal::derive(move || own.read().table.clone()), title.into()).with_caption();
            let has_rows = !districts.is_empty();
            has_rows
                .then(|| {
                    table
                        .with_buttons(
                            move |row| *districts.get(row)?,
                            move |index| state.open_district(index),
                        )
                        .view()
                })
                .into_any()
        };
        rebuilt(move || outline.track(), table)
    };
    view! { <div class="exhibit country-tables">{each(move || all.read().len(), listing)}</div> }.into_any()
}

/// Says that the history ends early, and lets the user say once that treatment went on.
fn gap(state: CountryState) -> AnyView {
    let warning = from_results(state, |national| risk_report::gap_warning(national, words()));
    let last = from_results(state, |national| (national.year() - 1).min(national.choices.this_year));
    let until = Memo::new(move |_| state.choices.read().options.treated_until);
    let tick = move || {
        let set = move |is_ticked: bool| {
            state.choose(|choices| choices.options.treated_until = is_ticked.then_some(last.get_untracked()))
        };
        let is_ticked = Signal::derive(move || until.get() >= Some(last.get()));
        tick_box(say!("district-option.went-on", year = last.get().to_string()), is_ticked, Box::new(set))
    };
    let content = move || {
        view! { <div class="country-gap" class:warning=move || warning.read().is_some() class:serious=move || warning.read().is_some()>{move || warning.get()} {rebuilt(move || last.track(), tick)}</div> }.into_any()
    };
    when(move || warning.read().is_some() || until.read().is_some(), content)
}

fn results(state: CountryState, open: RwSignal<usize>) -> AnyView {
    let warnings = from_results(state, |national| {
        let gap = risk_report::gap_warning(national, words());
        risk_report::warnings(national, words())
            .into_iter()
            .filter(|warning| Some(warning) != gap.as_ref())
            .collect::<Vec<_>>()
    });
    // The gap, and trouble with storage, have warnings of their own.
    let room = from_results(state, move |national| {
        let own = [
            risk_report::gap_warning(national, words()).is_some(),
            state.kept.is_lacking.get(),
            state.kept.is_damaged.get(),
        ];
        MOST_WARNINGS_SHOWN.saturating_sub(own.into_iter().filter(|&is_shown| is_shown).count())
    });
    let finding =
        from_plans(state, |planned| validation_report::finding(&planned.national, planned.plan(), words()));
    let explanation = from_plans(state, |planned| {
        validation_report::explanation(&planned.national, planned.plan(), words())
    });
    let tab = move |(place, (name, _)): (usize, (&str, BuildTab))| {
        let is_open = move || (open.get() == place).then_some("true");
        view! { <button type="button" aria-current=is_open on:click=move |_| open.set(place)>{say!(format!("country-tab.{name}"))}</button> }
    };
    let is_reading = Memo::new(move |_| state.readings.get() > 0 && state.activity.get() == Activity::Idle);
    view! {
        <div class="country-headline">{paragraph("finding", move || finding.get())} {paragraph("text", move || format!("{} {}", explanation.get(), say!("gloss-validation.meaning")))}</div>
        {gap(state)}
        {rebuilt(move || (warnings.track(), room.track()).0, move || lf_ui::warnings(warnings.get(), room.get(), true))}
        <div class="country-bar country-top">
            <div class="country-tabs" role="group" aria-label=say!("country-tab")>{TABS.into_iter().enumerate().map(tab).collect_view()}</div>
            {export::buttons(state, Signal::derive(move || TABS[open.get()].0 == "districts"))}
        </div>
        <div class="country-progress">
            {when(move || is_reading.get(), || paragraph("help", || say!("data-reading")))}
            {rebuilt(move || state.activity.track(), move || progress(state))}
        </div>
        <div class="country-chosen">{inputs::files_and_options(state)} {names::section(state)} {inputs::picker(state, say!("country-files.add"), "")}</div>
        {rebuilt(move || open.track(), move || TABS[open.get()].1(state))}
        {paragraph("terms", || say!("country-terms"))}
{paragraph("caveat", || say!("caveat"))}
    }
    .into_any()
}

fn progress(state: CountryState) -> AnyView {
    let counts = from_results(state, National::progress);
    match state.activity.get() {
        Activity::Idle => ().into_any(),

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

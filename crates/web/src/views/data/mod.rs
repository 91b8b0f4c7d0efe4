//! The view Your data: a district's records, and the model fitted to them. Nothing here leaves the device.

pub mod check_dialog;
mod district;
mod district_list;
mod form;
mod grid;
mod intake;
mod kept;
pub mod link;
mod options;
mod questions;
mod records;

use std::cell::OnceCell;

use std::sync::Arc;

use futures::FutureExt;
use futures::future::{LocalBoxFuture, Shared};
use leptos::prelude::*;
use lf_analysis::{KeptFile, SavedDistrict};
use lf_ui::{button, lasting, paragraph, rebuilt, say, words};
use wasm_bindgen_futures::spawn_local;

use self::district::District;
use self::intake::Intake;
use super::on_demand;
use crate::state::{App, View};
use crate::{browser, files, storage};

thread_local! {
    /// The records last while other views are open.
    static STATE: OnceCell<(District, Intake)> = const { OnceCell::new() };
static LOADING: OnceCell<Shared<LocalBoxFuture<'static, ()>>> = const { OnceCell::new() };
}

fn state(app: App) -> (District, Intake) {
    let create = || {
        let district = District::new(app);
        storage::on_change(&[kept::DISTRICT, kept::FILE], move || {
            spawn_local(async move {
                district.kept.reread().await;
                district.reload();
            })
        });
        (district, Intake::new(district))
    };
    STATE.with(|cell| *cell.get_or_init(|| lasting(create)))
}

/// Reads what this device keeps. Nothing else here may be called until it has ended.
pub fn load(app: App) -> LocalBoxFuture<'static, ()> {
    let load_country = async move {
        match on_demand::country_code(app).await {
            Ok(country) => (country.load)(app).await,
            Err(failure) => app.report(failure.into()),
        }
    };
    let load = async move {
        let (district, _) = state(app);
        district.kept.load().await;
        if district.kept.has_district_of_country() {
            load_country.await;
        } else if !storage::keys(link::COUNTRY_KEYS).await.is_empty() {
            spawn_local(load_country);
        }
        district.reload();
    };
    LOADING.with(|cell| cell.get_or_init(|| load.boxed_local().shared()).clone()).boxed_local()
}

pub async fn open_from_country(app: App, key: String) {
    load(app).await;
    let (district, _) = state(app);
    district.keep_scenario();
    district.open(Some(link::kept_key(&key)));
    app.go_to(View::Data);
    window().scroll_to_with_x_and_y(0.0, 0.0);
}

/// Call this when the country's files or choices have changed.
pub fn follow_country() {
    if let Some(&(district, _)) = STATE
        .with(|cell| cell.get().copied())
        .as_ref()
        .filter(|(district, _)| untrack(|| district.in_country()).is_some())
    {
        district.reload();
    }
}

/// The files of many districts that were given to this view.
pub async fn files_of_many(app: App) -> Vec<Arc<KeptFile>> {
    load(app).await;
    state(app).0.kept.files.get_untracked()
}

pub fn your_data(app: App) -> AnyView {
    let (district, intake) = state(app);
    district.keep_scenario();
    district.fit();
    intake.listen_for_drops_and_pastes();
    intake.resume_draft();
    let key_in_country = Memo::new(move |_| district.in_country().map(|(_, key)| key));
    let of_country = move || district.in_country().map(|(country, key)| (country.panel)(key)).into_any();
    let without_fit = move || rebuilt(move || key_in_country.with(|_| ()), move || without_fit(district));
    let panels = vec![
        rebuilt(move || key_in_country.with(|_| ()), of_country),
        district_list::panel(app, district, intake),
        form::short_form(district),
        records::panel(app, district, intake),
    ];
    view! {
        <div class="analysis" role="main">
            <div class="controls">{panels}</div>
            {district.panel.view(app, without_fit, move || button(say!("data-compare"), "primary onward", move || district.compare()))}
        </div>
        {intake.dialog()}
    }
    .into_any()
}

/// Opens a file that holds a district's records. They are kept beside any others.
pub fn open_file(app: App, source: &str, bytes: &[u8]) {
    let saved = match SavedDistrict::from_file(bytes, words()) {
        Ok(saved) => saved,
        Err(reason) => return app.report(say!("cannot-open", source = source, reason = reason)),
    };
    let (district, _) = state(app);
    district.keep_scenario();
    app.go_to(if saved.scenario.is_some() { View::Compare } else { View::Data });
    if let Some(scenario) = saved.scenario.clone() {
        app.replace(source, Ok(scenario));
    }
    district.add(saved);
}

/// Its name and its JSON. An error is a sentence.
pub async fn file_to_save(app: App) -> Result<Option<(String, String)>, String> {
    let (district, _) = state(app);
    while district.is_catching_up() {
        browser::pause(100.0).await;
    }
    let saved = match app.view.get_untracked() {
        View::Data => Some(district.with_scenario()).filter(|saved| !saved.is_empty()),
        _ => district.keep_scenario().filter(|_| !untrack(|| app.is_in_lesson())),
    };
    // A file that would be refused for its size must not pass for a copy of the records.
    let checked = |json: String| {
        SavedDistrict::from_file(json.as_bytes(), words()).map(|_| json).map_err(|_| say!("records-too-many"))
    };
    let name = |saved: &SavedDistrict| {
        files::named_after(saved.inputs.records.name.as_deref().unwrap_or(""), "scenario", "json")
    };
    saved.map(|saved| Ok((name(&saved), checked(saved.to_json())?))).transpose()
}

/// A history gives a stage, even with no survey.
fn without_fit(district: District) -> AnyView {
    if let Some((country, key)) = district.in_country() {
        return (country.findings)(key);
    }
    let stage = move || {
        let (records, options) = district.read(|inputs| (inputs.records.clone(), inputs.options));
        let is_known = !records.history.is_empty() || records.stated_stage.is_some();
        let stage = words()
            .stage_of(&lf_core::district::District::of(records, options), browser::today().planning_year());
        is_known.then(|| paragraph("text", move || format!("{stage} {}", say!("district-no-surveys"))))
    };
    view! { {stage} {invitation()} }.into_any()
}

fn invitation() -> AnyView {
    let step = |name: &str| view! { <li>{say!(format!("data-steps.{name}"))}</li> };
    view! {
        <p class="finding">{say!("data-invitation")}</p>
        <ol class="steps">{["surveys", "history", "compare"].map(step)}</ol>
    }
    .into_any()
}

//! The view District: a district's records, and the model fitted to them. Nothing here leaves the device.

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
use lf_analysis::{DistrictInputs, KeptFile, SavedDistrict};
use lf_exhibits::{Block, Handout, Lead, stage_blocks};
use lf_ui::{blocks, button, lasting, paragraph, rebuilt, say, words};
use wasm_bindgen_futures::spawn_local;

use self::district::District;
use self::intake::Intake;
use super::{on_demand, situations};
use crate::state::{App, Exhibit, View};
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

/// Whether the open district is being fitted.
pub fn is_fitting() -> bool {
    STATE.with(|cell| cell.get().is_some_and(|(district, _)| district.panel.is_running()))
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
    app.go_to(View::District);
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

pub fn district_view(app: App) -> AnyView {
    let (district, intake) = state(app);
    district.keep_scenario();
    district.fit();
    app.offer_exhibit(View::District, move || exhibit(district));
    intake.listen_for_drops_and_pastes();
    intake.resume_draft();
    let key_in_country = Memo::new(move |_| district.in_country().map(|(_, key)| key));
    let of_country = move || district.in_country().map(|(country, key)| (country.panel)(key)).into_any();
    let without_fit = move || rebuilt(move || key_in_country.with(|_| ()), move || without_fit(district));
    let under_finding = move |blocks: &[Block]| {
        let terms = words().terms_in(&Lead::of(blocks, String::new(), String::new()).finding);
        vec![
            paragraph("terms", move || terms.clone()),
            button(say!("data-compare"), "primary onward", move || district.compare()),
        ]
        .into_any()
    };
    let panels = vec![
        rebuilt(move || key_in_country.with(|_| ()), of_country),
        district_list::panel(app, district, intake),
        form::short_form(district),
        records::panel(app, district, intake),
    ];
    view! {
        <div class="analysis" role="main">
            {district.panel.view(without_fit, under_finding)}
            <div class="controls">{panels}</div>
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
    app.go_to(if saved.scenario.is_some() { View::Compare } else { View::District });
    if let Some(scenario) = saved.scenario.clone() {
        app.replace(source, Ok(scenario));
    }
    district.add(saved);
}

pub fn add_file(app: App, bytes: &[u8]) -> Result<(), String> {
    SavedDistrict::from_file(bytes, words()).map(|saved| state(app).0.add(saved))
}

/// One that was opened before, and has not been changed, is not kept a second time.
pub fn open_situation(app: App, name: &str) {
    let Some(saved) = lf_analysis::situation(name, browser::today(), words()) else { return };
    let (district, _) = state(app);
    district.keep_scenario();
    app.go_to(View::District);
    let kept = district.kept.districts.get_untracked();
    match kept.into_iter().find(|(_, known)| known.inputs == saved.inputs) {
        Some((key, _)) => district.open(Some(key)),
        None => district.add(saved),
    }
}

pub fn records_file(app: App) -> Option<String> {
    let saved = state(app).0.with_scenario();
    let records = SavedDistrict { scenario: None, pasted: String::new(), draft: None, ..saved };
    (!records.inputs.is_empty()).then(|| records.to_json())
}

/// Its name and its JSON. An error is a sentence.
pub async fn file_to_save(app: App) -> Result<Option<(String, String)>, String> {
    let (district, _) = state(app);
    while district.is_catching_up() {
        browser::pause(100.0).await;
    }
    let saved = match app.view.get_untracked() {
        View::District => Some(district.with_scenario()).filter(|saved| !saved.is_empty()),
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

/// A history gives a stage, even with no survey. There are no blocks if the records give none.
fn by_rules(district: District) -> Vec<Block> {
    let (records, options) = district.read(|inputs| (inputs.records.clone(), inputs.options));
    if records.history.is_empty() && records.stated_stage.is_none() {
        return Vec::new();
    }
    let (name, year) =
        (records.name.clone(), options.present_year.unwrap_or(browser::today().planning_year()));
    let place = lf_core::district::District::of(records, options);
    let stage = words().stage_of(&place, year);
    let finding = name.map_or(stage.clone(), |name| say!("in-place", place = name, message = stage));
    [Block::Finding(finding), Block::Warning(say!("district-no-surveys"))]
        .into_iter()
        .chain(stage_blocks(&place, year, words()))
        .collect()
}

fn exhibit(district: District) -> Option<Exhibit> {
    let has_fit = district.read(DistrictInputs::has_results);
    let (all, shown) =
        if has_fit { district.panel.finished()? } else { (by_rules(district), by_rules(district)) };
    let finding = Lead::of(&all, String::new(), String::new()).finding;
    (!all.is_empty()).then(|| Exhibit {
        finding,
        contents: Box::new(move || (shown, Handout::of_district(&all, words()))),
    })
}

fn without_fit(district: District) -> AnyView {
    if let Some((country, key)) = district.in_country() {
        return (country.findings)(key);
    }
    let (shown, open_sections) = (Memo::new(move |_| by_rules(district)), StoredValue::default());
    let content = move || match &shown.read()[..] {
        [] => invitation(district.app),
        shown => blocks(shown, open_sections, None),
    };
    rebuilt(move || shown.with(|_| ()), content)
}

fn invitation(app: App) -> AnyView {
    view! {
        <p class="finding">{say!("data-invitation")}</p>
        <p class="text">{say!("data-invitation.own")} " " {button(say!("data-invitation.form"), "link", || browser::focus_soon(".short-form input"))}</p>
        <h2>{say!("data-invitation.situations")}</h2>
        {situations::cards(app)}
    }
    .into_any()
}

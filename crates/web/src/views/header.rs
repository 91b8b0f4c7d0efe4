//! The title, and the ways of bringing a scenario in or taking it away.

use leptos::prelude::*;
use leptos::task::spawn_local;
use lf_core::Scenario;
use lf_core::scenario::{RECORDS_KEY, is_saved_country, parse_json};
use lf_ui::{FilePicker, button, say};
use web_sys::{File, HtmlSelectElement};

use super::{on_demand, undo};
use crate::state::{App, View};
use crate::{address, browser, examples, files, language};

pub fn header(app: App) -> AnyView {
    // On a phone the actions are behind a button, which leaves the first screen to the chart and its sliders.
    let is_menu_open = RwSignal::new(false);
    view! {
        <header class:menu-open=is_menu_open>
            <h1>{say!("product")}</h1>
            <nav>{View::ALL.map(|view| view_tab(app, view))}</nav>
            {undo::button(app)}
            <button type="button" class="menu" aria-expanded=move || is_menu_open.get().to_string() on:click=move |_| is_menu_open.set(!is_menu_open.get())>
                {say!("menu")}
            </button>
            <div class="actions">
                {example_list(app)}
                {open_button(app)}
                {button(say!("save"), "", move || spawn_local(save(app)))}
                {button(say!("export"), "", move || app.is_exporting.set(true))}
                {button(say!("share"), "primary", move || spawn_local(share(app)))}
            </div>
            {language_list(app)}
        </header>
    }
    .into_any()
}

fn view_tab(app: App, view: View) -> impl IntoView {
    let show = move |_| app.go_to(view);
    let current = move || (app.view.get() == view).then_some("page");
    view! { <button type="button" aria-current=current on:click=show>{say!(format!("view.{}", view.name()))}</button> }
}

fn language_list(app: App) -> AnyView {
    // Each language names itself.
    const LANGUAGES: [(&str, &str); 3] = [("en", "English"), ("fr", "Français"), ("pt", "Português")];
    let option = |(code, name)| view! { <option value=code lang=code selected=app.language.get_untracked() == code>{name}</option> };
    view! {
        <select class="language" aria-label=say!("language") on:change=move |event| spawn_local(language::choose(app, event_target_value(&event)))>
            {LANGUAGES.map(option)}
        </select>
    }
    .into_any()
}

fn replace(app: App, source: &str, scenario: Result<Scenario, String>) {
    if matches!(app.view.get_untracked(), View::Lessons | View::Data | View::Country) {
        app.go_to(View::Compare);
    }
    app.replace(source, scenario);
}

fn example_list(app: App) -> AnyView {
    let title = |name: &str| say!(format!("examples.{name}"));
    let choose = move |event| {
        let list = event_target::<HtmlSelectElement>(&event);
        if let Some(example) = examples::ALL.iter().find(|example| example.name == list.value()) {
            replace(app, &say!("quoted", text = title(example.name)), Ok(example.scenario()));
        }
        list.set_value("");
    };
    let options = examples::ALL
        .iter()
        .map(|example| view! { <option value=example.name>{title(example.name)}</option> });
    view! {
        <select class="examples" aria-label=say!("examples") on:change=choose>
            <option value="" hidden>{say!("examples")}</option>
            {options.collect_view()}
        </select>
    }
    .into_any()
}

fn open_button(app: App) -> AnyView {
    FilePicker::of_one_json_file(say!("open"), move |file: File| spawn_local(open(app, file))).view()
}

/// A scenario, a district with its records, or a whole country.
pub async fn open(app: App, file: File) {
    let (source, bytes) = (say!("quoted", text = file.name()), files::bytes_of(&file).await);
    let has_records = |bytes: &[u8]| parse_json(bytes).is_ok_and(|fields| fields.get(RECORDS_KEY).is_some());
    match bytes {
        Ok(bytes) if is_saved_country(&bytes) => {
            app.go_to(View::Country);
            let opened = on_demand::country_code(app).await.map(|country| (country.open)(app, file));
            app.report_refusal(opened.map_err(String::from));
        }
        Ok(bytes) if has_records(&bytes) => {
            let opened = on_demand::districts_code(app)
                .await
                .map(|analysis| (analysis.open_district)(app, &source, &bytes));
            app.report_refusal(opened.map_err(String::from));
        }
        bytes => replace(app, &source, bytes.and_then(|bytes| files::parse(&bytes))),
    }
}

/// A district's scenario is saved with its records, if this device has them.
async fn save(app: App) {
    let (scenario, view) = (app.scenario(), app.view.get_untracked());
    if view == View::Country && on_demand::country_code(app).await.is_ok_and(|country| (country.save)(app)) {
        return;
    }
    let with_records = async {
        match view == View::Data || scenario.setting.is_fitted() || !scenario.surveys.is_empty() {
            true => (on_demand::districts_code(app).await?.district_file)(app).await,
            false => Ok(None),
        }
    };
    let with_records = with_records.await;
    let (name, json) = with_records
        .clone()
        .ok()
        .flatten()
        .unwrap_or_else(|| ("lf-scenario.json".into(), app.scenario().to_compact_json()));
    app.report_refusal(files::save(&name, json));
    app.report_refusal(
        with_records.map(drop).map_err(|reason| say!("saved-without-records", reason = reason)),
    );
}

async fn share(app: App) {
    // The address of a file would give away a path on the user's disk, and open for nobody else.
    let is_from_disk = !window().location().protocol().is_ok_and(|protocol| protocol.starts_with("http"));
    let link =
        untrack(|| if is_from_disk { Some(address::link_to_comparison(app)) } else { address::of_view(app) });
    let Some(link) = link.filter(|link| link.starts_with("http")) else {
        return app.tell(say!("no-link"));
    };
    let is_copied = browser::copy_to_clipboard(&link).await;
    app.tell(if is_copied { say!("link-copied") } else { say!("link-not-copied", link = link) });
}

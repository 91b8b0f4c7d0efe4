//! The title, and the ways of bringing a scenario in or taking it away.

use leptos::prelude::*;
use leptos::task::spawn_local;

use lf_core::scenario::{RECORDS_KEY, is_saved_country, parse_json};
use lf_ui::{FilePicker, button, rebuilt, say};
use web_sys::{File, HtmlSelectElement};

use super::{on_demand, situations, undo};
use crate::embedded::is_embedded;
use crate::state::{App, View};
use crate::{address, browser, files, language, storage};

pub fn header(app: App) -> AnyView {
    // On a phone the actions are behind a button, which leaves the first screen to the chart and its sliders.
    let is_menu_open = RwSignal::new(false);
    view! {
        <header class:menu-open=is_menu_open>
            <h1>{say!("product")}</h1>
            <nav>{View::PLACES.map(|view| view_tab(app, view))}</nav>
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
    let current = move || (app.view.get().place() == view).then_some("page");
    view! { <button type="button" aria-current=current on:click=show>{say!(format!("view.{}", view.name()))}</button> }
}

/// From a view that is not in the header. A frame has no header, so it also needs a way back from a district's comparison.
pub fn way_back(app: App) -> AnyView {
    let origin = Memo::new(move |_| match app.view.get() {
        View::Compare if is_embedded() && storage::are_records_apart() => Some(View::District),
        view => Some(view.place()).filter(|&place| place != view && !is_embedded()),
    });
    let link = move |place: View| {
        view! { <div class="way-back">{button(say!(format!("way-back.{}", place.name())), "link back", move || app.go_to(place))}</div> }
    };
    rebuilt(move || origin.track(), move || origin.get().map(link).into_any())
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

fn example_list(app: App) -> AnyView {
    let choose = move |event| {
        let list = event_target::<HtmlSelectElement>(&event);
        situations::open(app, &list.value());
        list.set_value("");
    };
    let options =
        situations::ALL.map(|name| view! { <option value=name>{say!(format!("situation-{name}"))}</option> });
    view! {
        <select class="examples" aria-label=say!("examples") on:change=choose>
            <option value="" hidden>{say!("examples")}</option>
            {options}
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
        bytes => situations::show_scenario(app, &source, bytes.and_then(|bytes| files::parse(&bytes))),
    }
}

/// A district's scenario is saved with its records, if this device has them.
async fn save(app: App) {
    let (scenario, view) = (app.scenario(), app.view.get_untracked());
    if view == View::Country
        && let Some((name, json)) =
            on_demand::country_code(app).await.ok().and_then(|country| (country.file)(app))
    {
        return app.report_refusal(files::download(&name, "application/json", json.as_bytes()));
    }
    let with_records = async {
        match view == View::District || scenario.setting.is_fitted() || !scenario.surveys.is_empty() {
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
    let link = untrack(|| match is_from_disk || app.lesson.read().is_some() {
        true => Some(address::link_to_view(app)),
        false => address::of_view(app),
    });
    let lacks_records = app.view.get_untracked().shows_records() && browser::query("data").is_none();
    let Some(link) = link.filter(|link| link.starts_with("http")) else {
        return app.tell(say!("no-link"));
    };
    let is_copied = browser::copy_to_clipboard(&link).await;
    let id = if is_copied { "link-copied" } else { "link-not-copied" };
    app.tell(say!(if lacks_records { format!("{id}.without-records") } else { id.into() }, link = link));
}

//! The title, and the ways of bringing a scenario in or taking it away.

use leptos::html::Input;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen_futures::JsFuture;
use web_sys::{HtmlInputElement, HtmlSelectElement};

use crate::controls::button;
use crate::host::host;
use crate::state::{App, View};
use crate::words::say;
use crate::{address, examples, files};

pub fn header(app: App) -> AnyView {
    view! {
        <header>
            <h1>{say!("product")}</h1>
            <nav>{View::ALL.map(|view| view_tab(app, view))}</nav>
            <div class="actions">
                {example_list(app)}
                {open_button(app)}
                {button(say!("save"), "", move || app.report_refusal(files::save(&app.scenario())))}
                {button(say!("export"), "", || host().open_export())}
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
        <select class="language" aria-label=say!("language") on:change=|event| host().choose_language(&event_target_value(&event))>
            {LANGUAGES.map(option)}
        </select>
    }
    .into_any()
}

fn replace(app: App, source: &str, scenario: Result<lf_core::Scenario, String>) {
    if matches!(app.view.get_untracked(), View::Lessons | View::Data) {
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
    let picker = NodeRef::<Input>::new();
    let open = move |event| {
        let input = event_target::<HtmlInputElement>(&event);
        let Some(file) = input.files().and_then(|files| files.get(0)) else { return };
        // Otherwise the same file could not be chosen twice running.
        input.set_value("");
        spawn_local(
            async move { replace(app, &say!("quoted", text = file.name()), files::read(&file).await) },
        );
    };
    view! {
        <input type="file" accept=".json,application/json" hidden node_ref=picker on:change=open />
        {button(say!("open"), "", move || picker.get_untracked().iter().for_each(|picker| picker.click()))}
    }
    .into_any()
}

async fn share(app: App) {
    let Some(link) = untrack(|| address::of_view(app)) else { return };
    let clipboard = window().navigator().clipboard();
    let is_copied = !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(&link)).await.is_ok();
    app.tell(if is_copied { say!("link-copied") } else { say!("link-not-copied", link = link) }, None);
}

//! The title, and the ways of bringing a scenario in or taking it away.

use leptos::prelude::*;
use leptos::task::spawn_local;
use lf_ui::{FilePicker, button, say};
use web_sys::{File, HtmlSelectElement};

use crate::state::{App, View};
use crate::{address, browser, examples, files, language};

pub fn header(app: App) -> AnyView {
    view! {
        <header>
            <h1>{say!("product")}</h1>
            <nav>{View::ALL.map(|view| view_tab(app, view))}</nav>
            <div class="actions">
                {example_list(app)}
                {open_button(app)}
                {button(say!("save"), "", move || app.report_refusal(files::save(&app.scenario())))}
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
    let open = move |file: File| {
        spawn_local(
            async move { replace(app, &say!("quoted", text = file.name()), files::read(&file).await) },
        );
    };
    FilePicker::of_one_json_file(say!("open"), open).view()
}

async fn share(app: App) {
    let Some(link) = untrack(|| address::of_view(app)) else { return };
    let is_copied = browser::copy_to_clipboard(&link).await;
    app.tell(if is_copied { say!("link-copied") } else { say!("link-not-copied", link = link) }, None);
}

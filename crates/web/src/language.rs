//! Keeps the catalogue in the chosen language, with the messages of every part that has been downloaded.

use std::cell::RefCell;

use leptos::prelude::*;
use lf_ui::{say, set_words, words};

use crate::browser::{self, mark_page, set_query};
use crate::host::{DownloadFailed, text_asset};
use crate::state::App;

/// A catalogue's language, and the parts whose messages it has besides the first ones.
#[derive(Clone, Default, PartialEq)]
struct Contents {
    language: String,
    parts: Vec<&'static str>,
}

#[derive(Default)]
struct State {
    wanted: Contents,
    loaded: Contents,
    messages: String,
}

thread_local! {
    static STATE: RefCell<State> = RefCell::default();
}

pub fn begin(language: String, messages: String) {
    set_words(&language, messages.clone());
    let contents = Contents { language, parts: Vec::new() };
    STATE.set(State { wanted: contents.clone(), loaded: contents, messages });
}

/// The catalogue's language and source, for a worker.
pub fn catalogue_source() -> (String, String) {
    STATE.with_borrow(|state| (state.loaded.language.clone(), state.messages.clone()))
}

pub async fn add_part(app: App, part: &'static str) -> Result<(), DownloadFailed> {
    STATE.with_borrow_mut(|State { wanted, .. }| {
        // Every part uses the messages of the first.
        for part in ["on-demand", part] {
            wanted.parts.extend((!wanted.parts.contains(&part)).then_some(part));
        }
    });
    load_wanted(app).await
}

pub async fn choose(app: App, language: String) {
    STATE.with_borrow_mut(|state| state.wanted.language = language);
    app.report_refusal(load_wanted(app).await.map_err(String::from));
    browser::focus_soon(".language");
}

async fn load_wanted(app: App) -> Result<(), DownloadFailed> {
    // Something else may be asked for during the download, and then it starts again.
    while let Some(wanted) =
        STATE.with_borrow(|state| (state.wanted != state.loaded).then(|| state.wanted.clone()))
    {
        let language = &wanted.language;
        let mut files = vec![text_asset(&format!("{language}.ftl"))];
        files.extend(wanted.parts.iter().map(|part| text_asset(&format!("{language}-{part}.ftl"))));
        let mut messages = String::new();
        for file in files {
            let give_up = |_: &_| STATE.with_borrow_mut(|state| state.wanted = state.loaded.clone());
            messages += &file.await.inspect_err(give_up)?;
        }
        if STATE.with_borrow(|state| state.wanted == wanted) {
            adopt(app, wanted, messages);
        }
    }
    Ok(())
}

/// Names that described their strategies go on doing so in a new language.
fn adopt(app: App, contents: Contents, messages: String) {
    let (before, language) = (words(), contents.language.clone());
    set_words(&language, messages.clone());
    STATE.with_borrow_mut(|state| (state.loaded, state.messages) = (contents, messages));
    if app.language.get_untracked() != language {
        app.translate_names(before);
        mark_page("lang", &language);
        document().set_title(&say!("page-title"));
        set_query("lang", Some(&language));
        app.language.set(language);
    }
}

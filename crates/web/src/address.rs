//! Keeps the address and the view in step, in both directions.
//!
//! The view lives in the fragment, which no server sees: `#s=SCENARIO&view=goal&strategy=B&measure=worm_burden`.

use leptos::prelude::*;
use leptos::task::spawn_local;
use lf_core::programme::Measure;
use lf_core::scenario::Named;
use lf_ui::say;
use lf_wording::strategy_letter;
use web_sys::{Url, UrlSearchParams};

use crate::browser::query;
use crate::host::{self, host};
use crate::state::{App, View};
use crate::{browser, examples, files, link};

/// The full address of what is on screen.
pub fn of_view(app: App) -> Option<String> {
    let url = Url::new(&window().location().href().ok()?).ok()?;
    url.search_params().delete("scenario");
    url.set_hash(&format!("s={}{}", link::encode(&app.own_scenario()), view_choices(app)));
    Some(url.href())
}

/// Opens the Compare view on the scenario on screen, even if that is a lesson's.
pub fn fragment(app: App) -> String {
    format!("s={}{}", app.read(link::encode), chart_choices(app))
}

/// A link to the whole page, with the scenario on screen.
pub fn link_to_comparison(app: App) -> String {
    format!("{}?lang={}#{}", host().home(), app.language.get(), fragment(app))
}

fn view_choices(app: App) -> String {
    match app.view.get() {
        View::Compare => chart_choices(app),
        view => format!("&view={}{}", view.name(), chart_choices(app)),
    }
}

fn chart_choices(app: App) -> String {
    let mut choices = String::new();
    if app.selected() > 0 {
        choices += &format!("&strategy={}", strategy_letter(app.selected()));
    }
    if app.measure.get() != Measure::MfPrevalence {
        choices += &format!("&measure={}", app.measure.get().name());
    }
    choices
}

/// Writes each change of view to the address, and opens what it names whenever the user changes it.
pub fn follow(app: App) {
    // What the address stands for. It is left as it came until the view differs.
    let view = move || (app.own_scenario(), view_choices(app));
    let written = StoredValue::new(Some(untrack(view)));
    let read = move || {
        written.set_value(None);
        spawn_local(async move {
            open(app).await;
            written.set_value(Some(untrack(view)));
        });
    };
    window_event_listener_untyped("hashchange", move |_| read());

    let write = move || {
        let current = Some(untrack(view));
        let has_changed = written.with_value(|written| written.is_some() && *written != current);
        if has_changed && untrack(|| of_view(app)).is_some_and(|address| browser::replace_address(&address)) {
            written.set_value(current);
        }
    };
    // Browsers ration changes of address, so a drag writes only when it ends, and a refused write is tried again.
    Effect::new(move || {
        let _ = view();
        if !app.is_dragging.get() {
            write();
            browser::after(10_000.0, move || {
                if !app.is_dragging.get_untracked() {
                    write();
                }
            });
        }
    });
}

/// A scenario that cannot run is opened all the same: it may be the user's own work, reloaded.
pub async fn open(app: App) {
    let hash = window().location().hash().unwrap_or_default();
    let Ok(fragment) = UrlSearchParams::new_with_str(hash.trim_start_matches('#')) else { return };
    app.end_lesson();
    let opened = if let Some(text) = fragment.get("s") {
        app.open(&say!("source-link"), link::decode(&text))
    } else if let Some(url) = query("scenario") {
        app.open(
            &say!("quoted", text = url.as_str()),
            files::fetch(&url).await.and_then(|bytes| files::parse(&bytes)),
        )
    } else if hash.len() > 1 && !["view", "strategy", "measure"].iter().any(|name| fragment.has(name)) {
        app.open(&say!("source-link"), Err(say!("link-damaged")))
    } else if let Some(json) = host::preset().scenario {
        app.open(&say!("source-preset"), files::parse(json.as_bytes()))
    } else {
        app.scenario() == examples::opening() || app.open(&say!("source-link"), Ok(examples::opening()))
    };
    if opened {
        let (strategy, measure) = (fragment.get("strategy"), fragment.get("measure"));
        app.select(
            (0..lf_core::scenario::MAX_STRATEGIES)
                .find(|&index| strategy == Some(strategy_letter(index)))
                .unwrap_or(0),
        );
        app.view.set(
            View::ALL
                .into_iter()
                .find(|view| fragment.get("view").as_deref() == Some(view.name()))
                .unwrap_or(View::Compare),
        );
        let measure = measure.and_then(|name| Measure::with_name(&name));
        app.measure.set(
            measure.filter(|measure| app.scenario().model.measures().contains(measure)).unwrap_or_default(),
        );
    }
    app.announce();
}

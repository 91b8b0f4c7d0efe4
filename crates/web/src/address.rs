//! Keeps the address and the view in step, in both directions.
//!
//! The view lives in the fragment, which no server sees: `#s=SCENARIO&view=goal&strategy=B&measure=worm_burden`.

use leptos::prelude::*;
use leptos::task::spawn_local;
use lf_core::programme::Measure;
use lf_core::scenario::Named;
use lf_course::link;
use lf_ui::{say, words};
use lf_wording::strategy_letter;
use web_sys::{Url, UrlSearchParams};

use crate::browser::query;
use crate::host::{self, host};
use crate::state::{App, View};
use crate::{browser, examples, files};

const CHOICES: [&str; 7] = ["view", "strategy", "measure", "chart", "range", "points", "against"];

/// The full address of what is on screen.
pub fn of_view(app: App) -> Option<String> {
    let url = Url::new(&window().location().href().ok()?).ok()?;
    url.search_params().delete("scenario");
    url.set_hash(&format!("s={}{}", link::encode(&app.own_scenario()), view_choices(app)));
    Some(url.href())
}

/// Opens the scenario on screen, even if that is a lesson's, in the view that shows it.
pub fn fragment(app: App) -> String {
    format!("s={}{}", app.read(link::encode), choices_in(app, shared_view(app)))
}

/// A link to the whole page, with the scenario on screen.
pub fn link_to_comparison(app: App) -> String {
    format!("{}?lang={}{}#{}", host().home(), app.language.get(), experiment_parameters(app), fragment(app))
}

/// All that an address would say of the view, apart from its scenario, for a downloaded copy of the page.
pub fn choices_for_copy(app: App) -> String {
    choices_in(app, shared_view(app)) + &experiment_parameters(app)
}

/// The experiment that Models shows, with its settings. Each parameter follows an `&`.
pub fn experiment_parameters(app: App) -> String {
    let search = window().location().search().unwrap_or_default();
    let is_of_experiment = |parameter: &&str| {
        let name = parameter.split('=').next().unwrap_or_default();
        app.view.get() == View::Models
            && !["", "lang", "scenario", "workers", "embed", "show", "lock", "lesson"].contains(&name)
    };
    search
        .trim_start_matches('?')
        .split('&')
        .filter(is_of_experiment)
        .flat_map(|parameter| ["&", parameter])
        .collect()
}

/// Records and a learner's progress stay on the device, so others are shown Compare in place of those views.
fn shared_view(app: App) -> View {
    Some(app.view.get()).filter(|view| matches!(view, View::Goal | View::Models)).unwrap_or(View::Compare)
}

fn view_choices(app: App) -> String {
    choices_in(app, app.view.get())
}

fn choices_in(app: App, view: View) -> String {
    let (chart, reference) = (app.chart_choices(), app.reference());
    let choices = [
        (view != View::Compare, "view", view.name()),
        (chart.selected > 0, "strategy", &strategy_letter(chart.selected)),
        (chart.measure != Measure::MfPrevalence, "measure", chart.measure.name()),
        (chart.shows_chance, "chart", "chance"),
        (chart.is_whole_range, "range", "whole"),
        (app.is_within_years.get(), "points", "all"),
        (reference > 0, "against", &strategy_letter(reference)),
    ];
    choices
        .into_iter()
        .filter(|&(is_chosen, ..)| is_chosen)
        .flat_map(|(_, name, value)| ["&", name, "=", value])
        .collect()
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
            host().keep(&untrack(|| app.own_scenario()).to_compact_json());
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
        app.open(&say!("source-link"), link::decode(&text, words()))
    } else if let Some(url) = query("scenario") {
        app.open(
            &say!("quoted", text = url.as_str()),
            files::fetch(&url).await.and_then(|bytes| files::parse(&bytes)),
        )
    } else if hash.len() > 1 && !CHOICES.iter().any(|name| fragment.has(name)) {
        app.open(&say!("source-link"), Err(say!("link-damaged")))
    } else if let Some(json) = host::preset().scenario {
        app.open(&say!("source-preset"), files::parse(json.as_bytes()))
    } else {
        app.scenario() == examples::opening() || app.open(&say!("source-link"), Ok(examples::opening()))
    };
    if opened {
        let choice = |name: &str| fragment.get(name).or_else(|| browser::preset_choice(name));
        let strategy = |name: &str| {
            (0..lf_core::scenario::MAX_STRATEGIES)
                .find(|&index| choice(name) == Some(strategy_letter(index)))
                .unwrap_or(0)
        };
        app.select(strategy("strategy"));
        app.reference.set(strategy("against"));
        app.shows_chance.set(choice("chart").as_deref() == Some("chance"));
        app.is_whole_range.set(choice("range").as_deref() == Some("whole"));
        app.is_within_years.set(choice("points").as_deref() == Some("all"));
        app.view.set(
            View::ALL
                .into_iter()
                .find(|view| choice("view").as_deref() == Some(view.name()))
                .unwrap_or(View::Compare),
        );
        let measure = choice("measure").and_then(|name| Measure::with_name(&name));
        app.measure
            .set(measure.filter(|measure| app.scenario().measures().contains(measure)).unwrap_or_default());
    }
    app.announce();
}

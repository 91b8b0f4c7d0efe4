//! What an address says of the page, and opening what one says.
//!
//! The view lives in the fragment, which no server sees: `#s=SCENARIO&view=goal&strategy=B&measure=worm_burden`.

use leptos::prelude::*;
use lf_core::programme::Measure;
use lf_core::scenario::Named;
use lf_course::link;
use lf_ui::{say, words};
use lf_wording::strategy_letter;
use web_sys::Url;

use crate::browser::{self, query};
use crate::host::{self, host};
use crate::state::{App, Destination, LessonLink, View};
use crate::{examples, files};

/// The parameters of the fragment that hold a whole lesson, and a district's or a country's records.
pub const LESSON: &str = "l";
pub const RECORDS: &str = "d";
const CHOICES: [&str; 10] =
    ["view", "strategy", "measure", "chart", "range", "points", "against", "page", LESSON, RECORDS];

/// The full address of what is on screen, without any records.
pub fn of_view(app: App) -> Option<String> {
    let url = Url::new(&window().location().href().ok()?).ok()?;
    let (parameters, mut fragment) =
        (url.search_params(), format!("s={}{}", link::encode(&app.own_scenario()), view_choices(app)));
    parameters.delete("scenario");
    match app.lesson.get() {
        Some(LessonLink::Named(name)) => parameters.set("lesson", &name),
        lesson => {
            parameters.delete("lesson");
            if let Some(LessonLink::Packed(file)) = lesson {
                fragment = format!("{fragment}&{LESSON}={file}");
            }
        }
    }
    url.set_hash(&fragment);
    Some(url.href())
}

/// What follows the page's own address and its language, for a lesson alone.
pub fn of_lesson(lesson: &LessonLink) -> String {
    match lesson {
        LessonLink::Named(name) => format!("&lesson={}", String::from(js_sys::encode_uri_component(name))),
        LessonLink::Packed(file) => format!("#{LESSON}={file}"),
    }
}

/// Opens the scenario on screen, even if that is a lesson's, in the view that shows it.
pub fn fragment(app: App) -> String {
    format!("s={}{}", app.read(link::encode), choices_in(app, shared_view(app)))
}

/// A link to the whole page, with the scenario on screen.
pub fn link_to_comparison(app: App) -> String {
    format!("{}?lang={}{}#{}", host().home(), app.language.get(), experiment_parameters(app), fragment(app))
}

/// A link to the whole page, which opens what is on screen as far as a link can.
pub fn link_to_view(app: App) -> String {
    let start = format!("{}?lang={}", host().home(), app.language.get());
    match (app.destination(), browser::fragment(RECORDS)) {
        (Destination { lesson: Some(lesson), .. }, _) => start + &of_lesson(&lesson),
        (Destination { view, .. }, Some(records)) if view.shows_records() => {
            format!("{start}#view={}&{RECORDS}={records}", view.name())
        }
        (Destination { view: View::Compare | View::Goal | View::Models, .. }, _) => link_to_comparison(app),
        _ => {
            let data = query("data")
                .map(|place| format!("&data={}", String::from(js_sys::encode_uri_component(&place))));
            format!("{start}{}#{}", data.unwrap_or_default(), view_choices(app).trim_start_matches('&'))
        }
    }
}

/// The experiment that Models shows, with its settings. Each parameter follows an `&`.
pub fn experiment_parameters(app: App) -> String {
    let search = window().location().search().unwrap_or_default();
    let is_of_experiment = |parameter: &&str| {
        let name = parameter.split('=').next().unwrap_or_default();
        app.view.get() == View::Models
            && !["", "lang", "scenario", "workers", "embed", "show", "lock", "lesson", "data"].contains(&name)
    };
    search
        .trim_start_matches('?')
        .split('&')
        .filter(is_of_experiment)
        .flat_map(|parameter| ["&", parameter])
        .collect()
}

/// The other views do not show the scenario.
fn shared_view(app: App) -> View {
    Some(app.view.get()).filter(|view| matches!(view, View::Goal | View::Models)).unwrap_or(View::Compare)
}

/// All that an address says of the view, apart from its scenario. Each parameter follows an `&`.
pub fn view_choices(app: App) -> String {
    choices_in(app, app.view.get())
}

fn choices_in(app: App, view: View) -> String {
    let (chart, reference, page) = (app.chart_choices(), app.reference(), app.manual_page.get());
    let choices = [
        (view != View::Compare, "view", view.name()),
        (view == View::Manual && !page.is_empty(), "page", &page),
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

fn choice(name: &str) -> Option<String> {
    browser::fragment(name).or_else(|| browser::preset_choice(name))
}

/// The lesson that a downloaded copy of the page was made with.
pub fn packaged_lesson() -> Option<LessonLink> {
    let file = host::preset().lesson?;
    Some(
        browser::preset_parameter("lesson")
            .map_or_else(|| LessonLink::Packed(link::pack(file.as_bytes()).into()), LessonLink::Named),
    )
}

pub fn named_view() -> Option<View> {
    View::with_name(&choice("view")?)
}

pub fn named_destination() -> Destination {
    let named = query("lesson").filter(|name| !name.is_empty()).map(LessonLink::Named);
    let packed = || browser::fragment(LESSON).map(|file| LessonLink::Packed(file.into()));
    let packaged = || packaged_lesson().filter(|_| !browser::has_fragment());
    match (packed().or(named).or_else(packaged), named_view().unwrap_or(View::Compare)) {
        (Some(lesson), _) => lesson.into(),
        (None, view @ View::Manual) => {
            Destination { manual_page: choice("page").unwrap_or_default(), ..view.into() }
        }
        (None, view) => view.into(),
    }
}

/// A scenario that cannot run is opened all the same: it may be the user's own work, reloaded.
pub async fn open(app: App) {
    if app.lesson.read_untracked().is_some() {
        app.arrive_at(View::Learn.into());
    }
    let opened = if let Some(text) = browser::fragment("s") {
        app.open(&say!("source-link"), link::decode(&text, words()))
    } else if let Some(url) = query("scenario") {
        app.open(
            &say!("quoted", text = url.as_str()),
            files::fetch(&url).await.and_then(|bytes| files::parse(&bytes)),
        )
    } else if browser::has_fragment() && CHOICES.iter().all(|name| browser::fragment(name).is_none()) {
        app.open(&say!("source-link"), Err(say!("link-damaged")))
    } else if let Some(json) = host::preset().scenario {
        app.open(&say!("source-preset"), files::parse(json.as_bytes()))
    } else {
        app.scenario() == examples::opening() || app.open(&say!("source-link"), Ok(examples::opening()))
    };
    if opened {
        let strategy = |name: &str| {
            let letter = choice(name);
            (0..lf_core::scenario::MAX_STRATEGIES)
                .find(|&index| letter == Some(strategy_letter(index)))
                .unwrap_or(0)
        };
        app.select(strategy("strategy"));
        app.reference.set(strategy("against"));
        app.shows_chance.set(choice("chart").as_deref() == Some("chance"));
        app.is_whole_range.set(choice("range").as_deref() == Some("whole"));
        app.is_within_years.set(choice("points").as_deref() == Some("all"));
        let measure = choice("measure").and_then(|name| Measure::with_name(&name));
        app.measure
            .set(measure.filter(|measure| app.scenario().measures().contains(measure)).unwrap_or_default());
        app.arrive_at(named_destination());
    }
    app.announce();
}

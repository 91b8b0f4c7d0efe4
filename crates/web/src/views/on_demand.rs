//! The views whose code, messages and styles are downloaded only when they are first needed.

use std::cell::RefCell;
use std::pin::Pin;

use futures::future::{LocalBoxFuture, join};
use leptos::prelude::*;
use leptos::task::spawn_local;
use lf_course::Facts;
use lf_ui::{rebuilt, say};
use wasm_split_helpers::wasm_split;
use web_sys::File;

use super::{
    about, country, data, disease, district, export, goal, lessons, manual, missed, models, outreach,
    result_details, setting_details, stopping, strategy_details,
};

use crate::host::{DownloadFailed, text_asset};
use crate::language;
use crate::state::{App, View};

type BuildView = fn(App) -> AnyView;
type Task<Result> = fn(App) -> LocalBoxFuture<'static, Result>;

pub struct Extras {
    pub export: BuildView,
    pub learn: BuildView,
    pub manual: BuildView,
    pub lesson_task: BuildView,
    pub lesson_explanation: BuildView,
    follow_lessons: fn(App),
}

/// The goal search, and all that Compare shows only on request. Their styles come with the first download.
pub struct Details {
    pub setting: BuildView,
    pub strategy: BuildView,
    pub results: BuildView,
    pub outcomes: BuildView,
    pub passing: BuildView,
    pub assumptions: BuildView,
    pub missed: BuildView,
    pub outreach: BuildView,
    pub stopping: BuildView,
    goal: BuildView,
}

pub struct Analysis {
    district: BuildView,
    models: BuildView,
    /// Takes the file's name, and its bytes.
    pub open_district: fn(App, &str, &[u8]),
    /// The same, but it leaves the view and the scenario as they are.
    pub add_district: fn(App, &[u8]) -> Result<(), String>,
    pub open_situation: fn(App, &str),
    /// The JSON of the open district's records, without its comparison.
    pub records_file: fn(App) -> Option<String>,
    /// A name for the file of the district on screen, and its JSON, if this device has its records.
    pub district_file: Task<Result<Option<(String, String)>, String>>,
    load_districts: Task<()>,
}

/// The view Country, and the table of disease in Compare, which counts cases in the same way.
pub struct Country {
    view: BuildView,
    disease: BuildView,
    /// Reads the country that this device keeps.
    pub load: Task<()>,
    pub open: fn(App, File),
    /// A name for the file of the whole country, and its JSON.
    pub file: fn(App) -> Option<(String, String)>,
    lesson_map: BuildView,
}

/// What a lesson asks of the invented country's map, and where the map puts its answers.
#[derive(Clone, Copy)]
pub struct MapTask {
    pub layer: Signal<&'static str>,
    pub needs_model: bool,
    pub is_locked: Signal<bool>,
    /// The name of the district that the learner has chosen.
    pub district: Signal<Option<String>>,
    pub choose: Callback<String>,
    pub facts: RwSignal<Facts>,
}

#[wasm_split(country, fallible)]
fn country_part() -> Result<&'static Country, DownloadFailed> {
    Ok(&Country {
        view: country::country,
        disease: disease::disease,
        load: country::load,
        open: country::open_file,
        file: country::file,
        lesson_map: country::lesson_map,
    })
}

pub async fn country_code(app: App) -> Result<&'static Country, DownloadFailed> {
    // It builds on the messages and styles of District, and its own styles must come after those.
    let assets = async {
        add_messages_and_styles(app, "analysis").await?;
        add_messages_and_styles(app, "country").await
    };
    let (code, assets) = join(country_part(), assets).await;
    assets.and(code)
}

pub fn country_view(app: App) -> AnyView {
    when_downloaded(
        app,
        Box::pin(async move { country_code(app).await.map(|country| country.view) }),
        whole_view("loading"),
    )
}

pub fn disease_table(app: App) -> AnyView {
    when_downloaded(
        app,
        Box::pin(async move { country_code(app).await.map(|country| country.disease) }),
        Box::new(small_placeholder),
    )
}

fn small_placeholder(text: String) -> AnyView {
    view! { <p class="help">{text}</p> }.into_any()
}

#[wasm_split(details, fallible)]
fn details() -> Result<&'static Details, DownloadFailed> {
    Ok(&Details {
        setting: setting_details::more,
        strategy: strategy_details::more,
        results: result_details::more,
        outcomes: result_details::outcomes,
        passing: district::passing,
        assumptions: about::assumptions,
        missed: missed::slider_of_strategy,
        outreach: outreach::slider,
        stopping: stopping::choice,
        goal: goal::goal,
    })
}

#[wasm_split(extras, fallible)]
fn extras() -> Result<&'static Extras, DownloadFailed> {
    Ok(&Extras {
        export: export::export,
        learn: lessons::learn,
        manual: manual::manual,
        lesson_task: lessons::task,
        lesson_explanation: lessons::explanation,
        follow_lessons: lessons::follow,
    })
}

#[wasm_split(analysis, fallible)]
fn analysis_part() -> Result<&'static Analysis, DownloadFailed> {
    Ok(&Analysis {
        district: data::district_view,
        models: models::models,
        open_district: data::open_file,
        add_district: data::add_file,
        open_situation: data::open_situation,
        records_file: data::records_file,
        district_file: |app| Box::pin(data::file_to_save(app)),
        load_districts: data::load,
    })
}

/// It comes once the districts that this device keeps have been read.
pub async fn districts_code(app: App) -> Result<&'static Analysis, DownloadFailed> {
    let analysis = analysis_code(app).await?;
    (analysis.load_districts)(app).await;
    Ok(analysis)
}

async fn analysis_code(app: App) -> Result<&'static Analysis, DownloadFailed> {
    with_assets(app, "analysis", analysis_part()).await
}

/// Its styles are in the first download.
async fn details_code(app: App) -> Result<&'static Details, DownloadFailed> {
    let (code, messages) = join(details(), language::add_part(app, "details")).await;
    messages.and(code)
}

pub fn goal_view(app: App) -> AnyView {
    when_downloaded(
        app,
        Box::pin(async move { details_code(app).await.map(|details| details.goal) }),
        whole_view("loading"),
    )
}

pub fn detail(app: App, choose: fn(&Details) -> BuildView) -> AnyView {
    when_downloaded(
        app,
        Box::pin(async move { details_code(app).await.map(choose) }),
        Box::new(small_placeholder),
    )
}

/// District, or Models.
pub fn analysis(app: App, view: View) -> AnyView {
    let code = async move {
        Ok(if view == View::District {
            districts_code(app).await?.district
        } else {
            analysis_code(app).await?.models
        })
    };
    when_downloaded(app, Box::pin(code), whole_view("analysis"))
}

/// A whole view has a `class` for the place that it will fill. A smaller piece has none, and shows nothing meanwhile.
pub fn extra(app: App, choose: fn(&Extras) -> BuildView, class: &'static str) -> AnyView {
    let placeholder: Placeholder =
        if class.is_empty() { Box::new(|_| ().into_any()) } else { whole_view(class) };
    when_downloaded(
        app,
        Box::pin(async move { with_assets(app, "extras", extras()).await.map(choose) }),
        placeholder,
    )
}

/// The code of the lessons is fetched when one is first asked for, and then follows such requests itself.
pub fn follow_lessons(app: App) {
    Effect::new(move || {
        if app.lesson.read().is_some() {
            spawn_local(async move {
                let followed =
                    with_assets(app, "extras", extras()).await.map(|extras| (extras.follow_lessons)(app));
                app.report_refusal(followed.map_err(String::from));
            });
        }
    });
}

/// The map takes its [`MapTask`] from the context.
pub fn lesson_map(app: App) -> AnyView {
    when_downloaded(
        app,
        Box::pin(async move { country_code(app).await.map(|country| country.lesson_map) }),
        Box::new(small_placeholder),
    )
}

/// Shows that a view is on its way, or why it has not come.
type Placeholder = Box<dyn Fn(String) -> AnyView + Send + Sync>;

fn whole_view(class: &'static str) -> Placeholder {
    Box::new(move |text| view! { <div class=class role="main">{text}</div> }.into_any())
}

fn when_downloaded(
    app: App,
    code: Pin<Box<dyn Future<Output = Result<BuildView, DownloadFailed>>>>,
    placeholder: Placeholder,
) -> AnyView {
    let outcome = RwSignal::new(None::<Result<BuildView, String>>);
    spawn_local(async move {
        let found = code.await.map_err(String::from);
        if let Err(reason) = &found {
            app.is_exporting.set(false);
            app.report(reason.clone());
        }
        outcome.try_set(Some(found));
    });
    let content = move || match outcome.get() {
        Some(Ok(build)) => build(app),
        Some(Err(reason)) => placeholder(reason),
        None => placeholder(say!("loading")),
    };
    rebuilt(move || outcome.track(), content)
}

/// Downloads a part's messages and styles beside its code.
async fn with_assets<Code>(
    app: App,
    part: &'static str,
    code: impl Future<Output = Result<Code, DownloadFailed>>,
) -> Result<Code, DownloadFailed> {
    let (code, assets) = join(code, add_messages_and_styles(app, part)).await;
    assets.and(code)
}

async fn add_messages_and_styles(app: App, part: &'static str) -> Result<(), DownloadFailed> {
    thread_local! {
        static STYLED: RefCell<Vec<&'static str>> = const { RefCell::new(Vec::new()) };
    }
    let styles =
        (!STYLED.with_borrow(|styled| styled.contains(&part))).then(|| text_asset(&format!("{part}.css")));
    language::add_part(app, part).await?;
    if let (Some(styles), Some(head), Ok(element)) =
        (styles, document().head(), document().create_element("style"))
    {
        element.set_text_content(Some(&styles.await?));
        _ = head.append_child(&element);
        STYLED.with_borrow_mut(|styled| styled.push(part));
    }
    Ok(())
}

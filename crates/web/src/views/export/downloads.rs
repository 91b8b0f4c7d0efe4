//! Makes the pictures and the copies of the page that Export offers.

use js_sys::{Date, Promise, encode_uri_component};
use leptos::prelude::*;
use lf_course::{is_built_in, scorm};
use lf_single_file::{FILE_LIST, Preset, WORKBOOK_PART, fold};
use lf_ui::say;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement};

use crate::host::{asset, host, text_asset};
use crate::state::{App, Destination, LessonLink};
use crate::views::given_records;
use crate::views::lessons::Session;
use crate::{address, browser, files};

const PNG_SCALE: u32 = 2;

fn failed(reason: String) -> String {
    say!("export-failed", reason = reason)
}

pub async fn download_png(name: &str, svg: &str) -> Result<(), String> {
    let made = async {
        let image = HtmlImageElement::new()?;
        image.set_src(&format!("data:image/svg+xml,{}", encode_uri_component(svg)));
        JsFuture::from(image.decode()).await?;
        let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
        canvas.set_width(PNG_SCALE * image.natural_width());
        canvas.set_height(PNG_SCALE * image.natural_height());
        let context: CanvasRenderingContext2d =
            canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
        context.draw_image_with_html_image_element_and_dw_and_dh(
            &image,
            0.0,
            0.0,
            canvas.width().into(),
            canvas.height().into(),
        )?;
        let encoded = Promise::new(&mut |resolve, reject| {
            _ = canvas.to_blob(&resolve).or_else(|error| reject.call1(&JsValue::NULL, &error).map(drop));
        });
        files::download_blob(name, JsFuture::from(encoded).await?.unchecked_ref())
    };
    made.await.map_err(|error: JsValue| failed(browser::reason(&error).unwrap_or_default()))
}

/// The whole release as one HTML file, which opens with the lesson or the scenario that is open now.
/// With it comes a sentence if the reader of workbooks, which is not kept for offline use, had to be left out.
async fn offline_page(app: App, scorm: bool) -> Result<(String, Result<(), String>), String> {
    let lesson = Session::of(app).open.get_untracked().map(|open| open.text.clone());
    let choices = match untrack(|| app.destination()) {
        // A built-in lesson is then opened in the learner's language.
        Destination { lesson: Some(LessonLink::Named(name)), .. } if is_built_in(&name) => {
            format!("lesson={name}")
        }
        Destination { lesson: Some(_), .. } => String::new(),
        _ => {
            untrack(|| address::view_choices(app) + &address::experiment_parameters(app))
                + &given_records::as_parameter(app).await?
        }
    };
    let preset = Preset {
        choices: Some(choices),
        scenario: lesson.is_none().then(|| app.scenario().to_compact_json()),
        lesson,
        language: Some(app.language.get_untracked()),
        scorm,
        home: Some(host().home()),
    };
    let names: Vec<String> =
        serde_json::from_str(&text_asset(FILE_LIST).await?).map_err(|error| failed(error.to_string()))?;
    let arriving: Vec<_> = names.iter().map(|name| asset(name)).collect();
    let (mut files, mut is_whole) = (Vec::new(), Ok(()));
    for (name, bytes) in names.into_iter().zip(arriving) {
        match bytes.await {
            Err(_) if name == WORKBOOK_PART => is_whole = Err(say!("export-without-workbooks")),
            bytes => files.push((name, bytes?)),
        }
    }
    Ok((fold(&files, &preset), is_whole))
}

pub async fn download_offline_page(app: App) -> Result<(), String> {
    let (page, is_whole) = offline_page(app, false).await?;
    files::download("lf-explorer.html", "text/html", page.as_bytes()).and(is_whole)
}

pub async fn download_scorm_package(app: App) -> Result<(), String> {
    let title = Session::of(app)
        .open
        .get_untracked()
        .map_or_else(|| say!("page-title"), |open| open.lesson.title().into());
    let (page, is_whole) = offline_page(app, true).await?;
    let mut schemas = Vec::new();
    for name in scorm::SCHEMAS {
        schemas.push((name, asset(name).await?));
    }
    let package = scorm::package_with_schemas(&page, &title, Date::now() as u64, &schemas)
        .map_err(|error| failed(error.to_string()))?;
    files::download("lf-explorer-scorm.zip", "application/zip", &package).and(is_whole)
}

//! Files: from the user's disk, from this site, and back to the disk.

use js_sys::{Array, JSON, Uint8Array};
use leptos::prelude::{WindowListenerHandle, document, on_cleanup, window, window_event_listener_untyped};
use lf_core::Scenario;
use lf_core::scenario::refuse_oversize;
use lf_ui::{say, words};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, BlobPropertyBag, DataTransfer, DragEvent, Event, File, HtmlAnchorElement, RequestInit, RequestMode,
    Response, Url,
};

use crate::browser;

/// It fires on the window after each download is begun.
pub const DOWNLOAD_EVENT: &str = "lf-download";

fn unreadable(error: JsValue) -> String {
    say!("cannot-read", reason = browser::reason(&error).unwrap_or_default())
}

pub fn parse(bytes: &[u8]) -> Result<Scenario, String> {
    Scenario::from_bytes(bytes).map_err(|problem| words().problem(&problem))
}

/// A file over the limit is refused before it is read.
pub async fn bytes_of(file: &Blob) -> Result<Vec<u8>, String> {
    refuse_oversize(file.size() as u64).map_err(|problem| words().problem(&problem))?;
    all_bytes_of(file).await
}

pub async fn all_bytes_of(file: &Blob) -> Result<Vec<u8>, String> {
    let buffer = JsFuture::from(file.array_buffer()).await.map_err(unreadable)?;
    Ok(Uint8Array::new(&buffer).to_vec())
}

pub fn files_in(transfer: &DataTransfer) -> Vec<File> {
    transfer.files().iter().flat_map(|list| (0..list.length()).filter_map(|place| list.get(place))).collect()
}

/// Anywhere on the page, for as long as the view that calls this is open.
pub fn listen_for_drops(take: impl Fn(Vec<File>) + 'static) {
    let dropped = move |event: Event| {
        let files =
            event.unchecked_ref::<DragEvent>().data_transfer().as_ref().map(files_in).unwrap_or_default();
        if !files.is_empty() {
            event.prevent_default();
            take(files);
        }
    };
    let listeners = [
        // A file dropped beside the mark would otherwise replace the page.
        window_event_listener_untyped("dragover", |event| event.prevent_default()),
        window_event_listener_untyped("drop", dropped),
    ];
    on_cleanup(move || listeners.into_iter().for_each(WindowListenerHandle::remove));
}

/// Only this site is ever asked, even through a redirect.
pub async fn fetch(relative_url: &str) -> Result<Vec<u8>, String> {
    let here = window().location();
    let url = Url::new_with_base(relative_url, &here.href().map_err(unreadable)?).ok();
    let url = url.filter(|url| Ok(url.origin()) == here.origin()).ok_or_else(|| say!("other-site"))?;
    let request = RequestInit::new();
    request.set_mode(RequestMode::SameOrigin);
    let response = JsFuture::from(window().fetch_with_str_and_init(&url.href(), &request)).await;
    let response: Response = response.map_err(unreadable)?.unchecked_into();
    if !response.ok() {
        return Err(say!("not-served", status = response.status()));
    }
    let length =
        response.headers().get("Content-Length").ok().flatten().and_then(|length| length.parse().ok());
    refuse_oversize(length.unwrap_or(0)).map_err(|problem| words().problem(&problem))?;
    let body = JsFuture::from(response.blob().map_err(unreadable)?).await.map_err(unreadable)?;
    bytes_of(body.unchecked_ref()).await
}

/// `compact` is the JSON of a scenario, with or without its records.
pub fn save(name: &str, compact: String) -> Result<(), String> {
    // The browser indents it, which spares the first download a second writer of scenarios.
    let indented = JSON::parse(&compact)
        .and_then(|parsed| JSON::stringify_with_replacer_and_space(&parsed, &JsValue::NULL, &2.into()));
    download(name, "application/json", (indented.map_or(compact, String::from) + "\n").as_bytes())
}

pub fn download(name: &str, media_type: &str, bytes: &[u8]) -> Result<(), String> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Blob::new_with_u8_array_sequence_and_options(&Array::of1(&Uint8Array::from(bytes)), &options)
        .and_then(|blob| download_blob(name, &blob))
        .map_err(|error| say!("cannot-save", reason = browser::reason(&error).unwrap_or_default()))
}

pub fn download_blob(name: &str, blob: &Blob) -> Result<(), JsValue> {
    let url = Url::create_object_url_with_blob(blob)?;
    let anchor: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    window().dispatch_event(&Event::new(DOWNLOAD_EVENT)?)?;
    browser::after(60_000.0, move || drop(Url::revoke_object_url(&url)));
    Ok(())
}

/// Such as `lf-koudougou.json`. `usual` stands in for a name that is empty.
pub fn named_after(name: &str, usual: &str, extension: &str) -> String {
    let parts: Vec<&str> =
        name.split(|letter: char| !letter.is_alphanumeric()).filter(|part| !part.is_empty()).collect();
    let stem: String = parts.join("-").to_lowercase().chars().take(60).collect();
    format!("lf-{}.{extension}", if stem.is_empty() { usual } else { &stem })
}

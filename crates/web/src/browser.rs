//! Small services of the browser.

use std::time::Duration;

use js_sys::Reflect;
use leptos::prelude::{document, set_timeout, window};
use lf_core::records::Today;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{HtmlElement, Url, UrlSearchParams};

use crate::host;

/// Milliseconds since the page opened.
pub fn now() -> f64 {
    window().performance().map_or(0.0, |performance| performance.now())
}

pub fn after(milliseconds: f64, act: impl FnOnce() + 'static) {
    set_timeout(act, Duration::from_millis(milliseconds as u64));
}

/// Lets the browser draw, and take in what the user does.
pub async fn pause(milliseconds: f64) {
    let (sender, over) = futures::channel::oneshot::channel();
    after(milliseconds, move || _ = sender.send(()));
    _ = over.await;
}

pub fn today() -> Today {
    let now = js_sys::Date::new_0();
    Today { year: now.get_full_year() as i32, month: now.get_month() + 1 }
}

/// Sets an attribute of `<html>`, unless it has that value already.
pub fn mark_page(name: &str, value: &str) {
    if let Some(html) =
        document().document_element().filter(|html| html.get_attribute(name).as_deref() != Some(value))
    {
        let _ = html.set_attribute(name, value);
    }
}

/// The message of an exception or an error event.
pub fn reason(error: &JsValue) -> Option<String> {
    Reflect::get(error, &"message".into()).ok()?.as_string().filter(|message| !message.is_empty())
}

/// A parameter of the part of the address before the `#`.
pub fn query(name: &str) -> Option<String> {
    UrlSearchParams::new_with_str(&window().location().search().ok()?).ok()?.get(name)
}

/// A parameter of the part of the address after the `#`.
pub fn fragment(name: &str) -> Option<String> {
    UrlSearchParams::new_with_str(window().location().hash().ok()?.trim_start_matches('#')).ok()?.get(name)
}

pub fn has_fragment() -> bool {
    window().location().hash().is_ok_and(|hash| hash.len() > 1)
}

/// What a downloaded copy of the page was made with.
pub fn preset_parameter(name: &str) -> Option<String> {
    UrlSearchParams::new_with_str(&host::preset().choices?).ok()?.get(name)
}

/// The same, but it holds only until the address has a view of its own.
pub fn preset_choice(name: &str) -> Option<String> {
    (!has_fragment()).then(|| preset_parameter(name)).flatten()
}

/// Without a value, the parameter is removed.
pub fn set_query(name: &str, value: Option<&str>) {
    let Ok(url) = window().location().href().and_then(|address| Url::new(&address)) else { return };
    match value {
        Some(value) => url.search_params().set(name, value),
        None => url.search_params().delete(name),
    }
    replace_address(&url.href());
}

/// Says whether it was allowed. Sandboxed frames forbid it, and the page works without it.
pub fn replace_address(address: &str) -> bool {
    window()
        .history()
        .and_then(|history| history.replace_state_with_url(&history.state()?, "", Some(address)))
        .is_ok()
}

pub fn find(selector: &str) -> Option<HtmlElement> {
    document().query_selector(selector).ok()?.map(JsCast::unchecked_into)
}

/// Waits for the views to be brought up to date first. A busy browser takes keys before timers, so the user
/// may have moved to another control by then, and is left there.
pub fn focus_soon(selector: &'static str) {
    let focused = || document().active_element().filter(|element| element.tag_name() != "BODY");
    let before = focused();
    after(0.0, move || {
        if focused().is_none_or(|now| Some(now) == before) {
            _ = find(selector).map(|element| element.focus());
        }
    });
}

/// Whether the results are beside the controls, as `layout.css` decides, and not below them.
pub fn is_wide() -> bool {
    window().inner_width().ok().and_then(|width| width.as_f64()).is_none_or(|width| width >= 860.0)
}

/// Says whether the browser allowed it.
pub async fn copy_to_clipboard(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

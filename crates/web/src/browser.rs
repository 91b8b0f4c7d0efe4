//! Small services of the browser.

use std::time::Duration;

use js_sys::Reflect;
use leptos::prelude::{document, set_timeout, window};
use wasm_bindgen::JsValue;

/// Milliseconds since the page opened.
pub fn now() -> f64 {
    window().performance().map_or(0.0, |performance| performance.now())
}

pub fn after(milliseconds: f64, act: impl FnOnce() + 'static) {
    set_timeout(act, Duration::from_millis(milliseconds as u64));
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

//! Tells a view when elements change size.

use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};

/// The callback must live as long as its observer.
type Observing = (ResizeObserver, Closure<dyn Fn()>);

/// It stops watching when the view that made it is removed.
#[derive(Clone, Copy)]
pub struct ResizeWatcher(StoredValue<Option<Observing>, LocalStorage>);

impl ResizeWatcher {
    pub fn new(resized: Box<dyn Fn()>) -> Self {
        let resized = Closure::wrap(resized);
        let observer = ResizeObserver::new(resized.as_ref().unchecked_ref()).ok();
        let held = StoredValue::new_local(observer.map(|observer| (observer, resized)));
        on_cleanup(move || {
            _ = held.try_with_value(|held| held.as_ref().map(|(observer, _)| observer.disconnect()))
        });
        Self(held)
    }

    pub fn watch(self, element: &Element) {
        self.0.try_with_value(|held| held.as_ref().map(|(observer, _)| observer.observe(element)));
    }
}

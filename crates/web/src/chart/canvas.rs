//! A canvas that is redrawn when its size, or anything that it shows, changes.

use leptos::html::Canvas;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::ResizeObserver;

use super::surface::Surface;

/// `description` is the chart's text alternative.
pub fn canvas(description: Signal<String>, draw: Box<dyn Fn(Surface)>) -> AnyView {
    let node = NodeRef::<Canvas>::new();
    let size = RwSignal::new((0.0, 0.0));
    let watcher = StoredValue::new_local(None::<(ResizeObserver, Closure<dyn Fn()>)>);
    node.on_load(move |canvas| {
        let watched = canvas.clone();
        let resized = Closure::new(move || {
            size.try_set((watched.client_width().into(), watched.client_height().into()));
        });
        if let Ok(observer) = ResizeObserver::new(resized.as_ref().unchecked_ref()) {
            observer.observe(&canvas);
            watcher.set_value(Some((observer, resized)));
        }
    });
    on_cleanup(move || {
        watcher.try_with_value(|watcher| watcher.as_ref().map(|(observer, _)| observer.disconnect()));
    });
    Effect::new(move || {
        let (width, height) = size.get();
        if let Some(surface) = node.get().and_then(|canvas| Surface::cleared(canvas, width, height)) {
            draw(surface);
        }
    });
    view! { <canvas node_ref=node role="img" aria-label=description></canvas> }.into_any()
}

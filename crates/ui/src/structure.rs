//! Pieces of page that come, go and repeat.
//!
//! Each public function only boxes its closures, so that the page holds one copy of the rest.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use leptos::prelude::*;
use web_sys::HtmlDetailsElement;

type Boxed<T> = Box<dyn Fn() -> T + Send + Sync>;

pub fn paragraph(class: &'static str, text: impl Fn() -> String + Send + Sync + 'static) -> AnyView {
    fn view(class: &'static str, text: Boxed<String>) -> AnyView {
        view! { <p class=class>{move || text()}</p> }.into_any()
    }
    view(class, Box::new(text))
}

/// Content that is built when `condition` becomes true.
pub fn when(
    condition: impl Fn() -> bool + Send + Sync + 'static,
    content: impl Fn() -> AnyView + Send + Sync + 'static,
) -> AnyView {
    each(move || usize::from(condition()), move |_| content())
}

/// A row for each of `0..count`. Rows that stay are not rebuilt, so they keep the focus.
pub fn each(
    count: impl Fn() -> usize + Send + Sync + 'static,
    row: impl Fn(usize) -> AnyView + Send + Sync + 'static,
) -> AnyView {
    keyed(Box::new(move || 0..count()), Arc::new(row))
}

/// Content that is thrown away and built afresh whenever a signal that `track` reads is set. A plain closure would
/// instead update the old elements in place, and they would keep their state.
pub fn rebuilt(
    track: impl Fn() + Send + Sync + 'static,
    content: impl Fn() -> AnyView + Send + Sync + 'static,
) -> AnyView {
    fn view(track: Boxed<()>, content: Boxed<AnyView>) -> AnyView {
        let builds = AtomicUsize::new(0);
        let key = move || {
            track();
            let key = builds.fetch_add(1, Ordering::Relaxed);
            key..key + 1
        };
        keyed(Box::new(key), Arc::new(move |_| content()))
    }
    view(Box::new(track), Box::new(content))
}

fn keyed(keys: Boxed<Range<usize>>, row: Arc<dyn Fn(usize) -> AnyView + Send + Sync>) -> AnyView {
    let keys = Memo::new(move |_| keys());
    view! { <For each=move || keys.get() key=|&key| key children=move |key| untrack(|| row(key)) /> }
        .into_any()
}

/// A section that is built only while it is open.
pub fn disclosure(title: String, content: impl Fn() -> AnyView + Send + Sync + 'static) -> AnyView {
    disclosure_with_state(title, RwSignal::new(false), Box::new(content))
}

/// The same, for a section that code may open or close too.
pub fn disclosure_with_state(title: String, is_open: RwSignal<bool>, content: Boxed<AnyView>) -> AnyView {
    let toggled = move |event| _ = is_open.try_set(event_target::<HtmlDetailsElement>(&event).open());
    view! {
        <details prop:open=move || is_open.get() on:toggle=toggled>
            <summary>{title}</summary>
            {when(move || is_open.get(), content)}
        </details>
    }
    .into_any()
}

/// For state that must outlive its view: the signals and effects that `create` makes last as long as the page.
pub fn lasting<T>(create: impl FnOnce() -> T) -> T {
    // A new root becomes the current owner, so it is made under an owner whose end restores the present one.
    let owner = Owner::new().with(|| Owner::new_root(None));
    let created = owner.with(|| untrack(create));
    std::mem::forget(owner);
    created
}

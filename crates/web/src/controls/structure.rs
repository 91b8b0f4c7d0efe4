//! Pieces of page that come, go and repeat.
//!
//! Each public function only boxes its closures, so that the page holds one copy of the rest.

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
    fn view(count: Boxed<usize>, row: std::sync::Arc<dyn Fn(usize) -> AnyView + Send + Sync>) -> AnyView {
        let count = Memo::new(move |_| count());
        view! { <For each=move || 0..count.get() key=|&index| index children=move |index| untrack(|| row(index)) /> }.into_any()
    }
    view(Box::new(count), std::sync::Arc::new(row))
}

/// A section that is built only while it is open.
pub fn disclosure(title: String, content: impl Fn() -> AnyView + Send + Sync + 'static) -> AnyView {
    fn view(title: String, content: Boxed<AnyView>) -> AnyView {
        let is_open = RwSignal::new(false);
        view! {
            <details on:toggle=move |event| { is_open.try_set(event_target::<HtmlDetailsElement>(&event).open()); }>
                <summary>{title}</summary>
                {when(move || is_open.get(), content)}
            </details>
        }
        .into_any()
    }
    view(title, Box::new(content))
}

/// A chart's values. The first row and the first column are headings.
pub fn data_table(label: String, rows: Boxed<Vec<Vec<String>>>) -> AnyView {
    let cell = |is_heading: bool, text: String| {
        if is_heading { view! { <th>{text}</th> }.into_any() } else { view! { <td>{text}</td> }.into_any() }
    };
    let row = move |(place, cells): (usize, Vec<String>)| {
        let cells: Vec<AnyView> = cells
            .into_iter()
            .enumerate()
            .map(|(column, text)| cell(place == 0 || column == 0, text))
            .collect();
        view! { <tr>{cells}</tr> }.into_any()
    };
    let body = move || rows().into_iter().enumerate().map(row).collect::<Vec<_>>().into_any();
    view! { <div class="table" tabindex="0" role="group" aria-label=label><table>{body}</table></div> }
        .into_any()
}

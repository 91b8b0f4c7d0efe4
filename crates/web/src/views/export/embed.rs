//! The Embed dialog: choose the parts, see the result, copy the code.

use js_sys::Reflect;
use leptos::html::{Iframe, Textarea};
use leptos::prelude::*;
use leptos::task::spawn_local;
use lf_course::embed::{
    HEIGHT_MESSAGE, MOST_ADDRESS_LENGTH, SHOWN_AT_FIRST, comparison_address, snippet, view_address,
};
use lf_course::parts::{CONTROLS, OUTPUTS};
use lf_ui::{button, labelled, say};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::MessageEvent;

use crate::host::host;
use crate::state::{App, Destination, View};
use crate::views::given_records;
use crate::{address, browser};

const HEIGHT_AT_FIRST: f64 = 800.0;

/// The names of some parts.
type Ticked = RwSignal<Vec<&'static str>>;

pub fn embed(app: App) -> AnyView {
    let (shown, locked): (Ticked, Ticked) = (RwSignal::new(SHOWN_AT_FIRST.into()), RwSignal::default());
    let Destination { view, lesson, .. } = app.destination();
    // A lesson decides for itself what is shown, and only Compare has parts.
    let is_compare = view == View::Compare;
    let choices = (lesson.is_none() && is_compare).then(|| {
        let (show, lock) = (("embed-show", shown), ("embed-lock", locked));
        vec![
            tick_boxes("embed-controls", &CONTROLS, &[show, lock]),
            tick_boxes("embed-outputs", &OUTPUTS, &[show]),
        ]
    });
    let (language, fragment) = (app.language.get(), address::fragment(app));
    let experiment = address::experiment_parameters(app);
    let records = RwSignal::new(None::<Result<String, String>>);
    spawn_local(async move { drop(records.try_set(Some(given_records::as_parameter(app).await))) });
    let whole_view = address::view_choices(app);
    // An error is a sentence.
    let address = Memo::new(move |_| {
        let address = match (&lesson, view) {
            (Some(lesson), _) => format!("?embed=1&lang={language}{}", address::of_lesson(lesson)),
            (_, View::Compare) => comparison_address(&language, &shown.read(), &locked.read(), &fragment),
            (_, View::Goal | View::Models) => view_address(&language, &experiment, &fragment),
            _ => {
                let records = records.get().unwrap_or_else(|| Err(say!("loading")))?;
                view_address(&language, "", &(whole_view.trim_start_matches('&').to_owned() + &records))
            }
        };
        if address.len() > MOST_ADDRESS_LENGTH { Err(say!("embed-too-long")) } else { Ok(address) }
    });
    let preview = NodeRef::<Iframe>::new();
    let height = reported_height(preview);
    // A file on disk cannot know where it will be published.
    let home = RwSignal::new(host().home());
    let home_box = home.get_untracked().is_empty().then(|| {
        labelled(say!("embed-home"), |id| {
            view! { <input type="text" id=id inputmode="url" placeholder="https://" on:input=move |event| home.set(event_target_value(&event).trim().into()) /> }.into_any()
        })
    });
    let code = Memo::new(move |_| match (home.get(), address.get()) {
        (_, Err(reason)) => Err(reason),
        (home, _) if !["https://", "http://"].iter().any(|scheme| home.starts_with(scheme)) => {
            Err(say!("embed-home.missing"))
        }
        (home, Ok(address)) => Ok(snippet(&(home + &address), &say!("page-title"), height.get())),
    });

    let code_box = NodeRef::<Textarea>::new();
    // The code that was last copied, and whether the browser allowed it.
    let copied = RwSignal::new(None::<(String, bool)>);
    let copy = move || {
        code_box.get_untracked().iter().for_each(|code_box| code_box.select());
        let Ok(code) = code.get_untracked() else { return };
        spawn_local(async move {
            drop(copied.try_set(Some((code.clone(), browser::copy_to_clipboard(&code).await))))
        });
    };
    let status = move || {
        let code = match code.get() {
            Ok(code) => code,
            Err(reason) => return Some(reason),
        };
        let (_, is_copied) = copied.get().filter(|(copied, _)| *copied == code)?;
        Some(say!(if is_copied { "embed-copied" } else { "embed-select" }))
    };
    view! {
        <div class="embed-columns">
            <div>
                {home_box}
                {view.shows_records().then(|| view! { <p class="warning">{say!("export-holds-records")}</p> })}
                <label for="embed-snippet">{say!("embed-snippet")}</label>
                <textarea id="embed-snippet" node_ref=code_box readonly rows="4" prop:value=move || code.get().unwrap_or_default()></textarea>
                {button(say!("embed-copy"), "primary", copy)} " " <span role="status">{status}</span>
                <div class="embed-choices">{choices}</div>
            </div>
            <div>
                <h3>{say!("embed-preview")}</h3>
                <iframe node_ref=preview title=say!("embed-preview") src=move || address.get().ok() style:height=move || format!("{}px", height.get())></iframe>
            </div>
        </div>
    }
    .into_any()
}

/// As tall as the page in the frame says it is.
fn reported_height(frame: NodeRef<Iframe>) -> RwSignal<f64> {
    let height = RwSignal::new(HEIGHT_AT_FIRST);
    let listener = window_event_listener_untyped("message", move |event| {
        let event: MessageEvent = event.unchecked_into();
        let field = |name: &str| Reflect::get(&event.data(), &name.into()).unwrap_or_default();
        let window = frame.get_untracked().and_then(|frame| frame.content_window());
        let is_ours =
            event.source().map(JsValue::from) == window.map(JsValue::from) && field("type") == HEIGHT_MESSAGE;
        field("height").as_f64().filter(|_| is_ours).into_iter().for_each(|reported| height.set(reported));
    });
    on_cleanup(move || listener.remove());
    height
}

/// Each of `columns` is the message for its heading, and the parts that are ticked in it.
fn tick_boxes(heading: &str, parts: &'static [&'static str], columns: &[(&'static str, Ticked)]) -> AnyView {
    let row = |&name: &&'static str| {
        let part = say!(format!("part.{name}"));
        let tick_box = |&(column, ticked): &(&str, Ticked)| {
            // A part that is locked must be shown, and one that is hidden has no lock.
            let (shown, locked) = (columns[0].1, columns[columns.len() - 1].1);
            let tick = move |event| {
                let is_ticked = event_target_checked(&event);
                for list in [ticked, if is_ticked { shown } else { locked }] {
                    let is_wanted = |part: &&str| {
                        if *part == name { is_ticked } else { list.read_untracked().contains(part) }
                    };
                    list.set(CONTROLS.into_iter().chain(OUTPUTS).filter(is_wanted).collect());
                }
            };
            let label = say!(format!("{column}-part"), part = part.as_str());
            view! { <td><input type="checkbox" aria-label=label prop:checked=move || ticked.read().contains(&name) on:change=tick /></td> }
        };
        view! { <tr><th scope="row">{part.clone()}</th> {columns.iter().map(tick_box).collect_view()}</tr> }
    };
    let headings = [heading].into_iter().chain(columns.iter().map(|&(column, _)| column));
    view! {
        <table>
            <thead><tr>{headings.map(|id| view! { <th scope="col">{say!(id)}</th> }).collect_view()}</tr></thead>
            <tbody>{parts.iter().map(row).collect_view()}</tbody>
        </table>
    }
    .into_any()
}

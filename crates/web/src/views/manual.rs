//! The manual, which the build makes from the pages under `docs/`.

use leptos::ev::MouseEvent;
use leptos::prelude::*;
use leptos::task::spawn_local;
use lf_ui::{Select, paragraph, rebuilt, say, when};
use web_sys::Element;

use crate::browser;
use crate::host::text_asset;
use crate::state::{App, Destination, View};

const FIRST_PAGE: &str = "guide";

pub fn manual(app: App) -> AnyView {
    let go_to = move |place: String| app.go_to(Destination { manual_page: place, ..View::Manual.into() });
    // Each page's name, with its title.
    let contents = RwSignal::new(Vec::<(String, String)>::new());
    let (html, failure) = (RwSignal::new(String::new()), RwSignal::new(String::new()));
    spawn_local(async move {
        match text_asset("manual.json").await {
            Ok(json) => drop(contents.try_set(serde_json::from_str(&json).unwrap_or_default())),
            Err(reason) => drop(failure.try_set(reason.into())),
        }
    });
    // Only a page that the build made is ever shown as HTML.
    let page = Memo::new(move |_| {
        let place = app.manual_page.get();
        let is_known = |name: &&str| contents.read().iter().any(|(known, _)| known == name);
        place.split('/').next().filter(is_known).unwrap_or(FIRST_PAGE).to_owned()
    });
    Effect::new(move || {
        let (name, place) = (page.get(), app.manual_page.get());
        spawn_local(async move {
            let found = text_asset(&format!("manual-{name}.txt")).await;
            if page.try_get_untracked() == Some(name) {
                failure.set(found.map(|text| html.set(text)).err().map(String::from).unwrap_or_default());
                browser::pause(0.0).await;
                document().get_element_by_id(&place).iter().for_each(Element::scroll_into_view);
            }
        });
    });
    // A link's own address would open the page afresh, without the user's scenario.
    let follow_link = move |event: MouseEvent| {
        let link = event_target::<Element>(&event).closest("[data-page]").ok().flatten();
        if let Some(place) = link
            .and_then(|link| link.get_attribute("data-page"))
            .filter(|_| !event.ctrl_key() && !event.meta_key())
        {
            event.prevent_default();
            go_to(place);
        }
    };
    let list = move || {
        let choose = move |place: usize| {
            go_to(contents.get_untracked()[place].0.clone());
            browser::focus_soon(".manual select");
        };
        Select::new("page", contents.get(), &page.get(), choose).with_label(say!("manual-contents"))
    };
    view! {
        <div class="lessons manual" role="main">
            {rebuilt(move || (contents.track(), page.with(|_| ())).0, list)}
            {when(move || app.language.get() != "en", || paragraph("help", || say!("manual-in-english")))}
            <p class="refusal" role="alert">{move || failure.get()}</p>
            <article lang="en" on:click=follow_link inner_html=move || html.get()></article>
        </div>
    }
    .into_any()
}

//! What the model assumes.

use leptos::prelude::*;
use lf_ui::{say, words};

use crate::state::App;

pub fn assumptions(app: App) -> AnyView {
    let assumed = Memo::new(move |_| app.read(|scenario| words().assumptions_of(scenario)));
    let items = move || {
        let all = assumed.get().into_iter().chain([say!("assumptions.privacy")]);
        all.map(|text| view! { <li>{text}</li> }).collect_view()
    };
    view! { <ul class="prose">{items}</ul> }.into_any()
}

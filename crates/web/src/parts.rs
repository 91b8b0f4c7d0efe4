//! Shows, hides and locks the parts of the Compare view, as an embed or a lesson asks.

use leptos::prelude::*;
use lf_ui::when;

use crate::state::App;

pub fn part(app: App, name: &'static str, content: impl Fn() -> AnyView + Send + Sync + 'static) -> AnyView {
    fn view(app: App, name: &'static str, content: Box<dyn Fn() -> AnyView + Send + Sync>) -> AnyView {
        let lockable = move || {
            view! { <fieldset role="none" data-part=name disabled=move || app.parts.read().locks(name)>{content()}</fieldset> }.into_any()
        };
        when(move || app.parts.read().shows(name), lockable)
    }
    view(app, name, Box::new(content))
}

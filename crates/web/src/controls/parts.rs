//! The pieces that controls share: captions, typed boxes and refusals.

use leptos::html::Input;
use leptos::prelude::*;
use lf_ui::{say, unique_id};

use super::Setter;
use crate::state::App;

/// Why a control's last value was refused. It is forgotten when anything else changes.
pub(super) type Refusal = RwSignal<Option<String>>;

pub(super) fn new_refusal() -> Refusal {
    let (app, refusal) = (expect_context::<App>(), RwSignal::new(None));
    Effect::new(move || {
        app.selected();
        if refusal.read_untracked().is_some() {
            refusal.set(None);
        }
    });
    refusal
}

/// A control's label, its help, and any refusal of its last value.
pub(super) struct Caption {
    pub id: String,
    pub label: String,
    pub gloss: String,
    help: String,
    is_help_open: RwSignal<bool>,
    refusal: Refusal,
}

impl Caption {
    pub fn new(label: String, help: String, refusal: Refusal) -> Self {
        Self {
            id: unique_id(),
            label,
            gloss: String::new(),
            help,
            is_help_open: RwSignal::new(false),
            refusal,
        }
    }

    pub fn described_by(&self) -> String {
        format!("{}-help", self.id)
    }

    pub fn heading(&self) -> AnyView {
        let is_open = self.is_help_open;
        view! {
            <span class="caption">
                <label for=self.id.clone() id=format!("{}-label", self.id)>{self.label.clone()}</label>
{(!self.gloss.is_empty()).then(|| view! { <small>{self.gloss.clone()}</small> })}
                <button
                    type="button"
                    class="help-button"
                    title=self.help.clone()
                    aria-label=say!("explain")
                    aria-describedby=format!("{}-label", self.id)
                    aria-expanded=move || is_open.get().to_string()
                    on:click=move |_| is_open.update(|is_open| *is_open = !*is_open)
                ></button>
            </span>
        }
        .into_any()
    }

    pub fn remarks(&self) -> AnyView {
        let is_open = self.is_help_open;
        view! {
            <p class="help" id=self.described_by() hidden=move || !is_open.get()>{self.help.clone()}</p>
            {refusal_view(self.refusal)}
        }
        .into_any()
    }
}

pub(super) fn refusal_view(refusal: Refusal) -> AnyView {
    (move || refusal.get().map(|text| view! { <p class="refusal" role="alert">{text}</p> })).into_any()
}

/// A box that shows `value`, except while the user is typing in it. A refused entry is put back.
pub(super) struct TypedBox {
    pub id: String,
    pub value: Signal<String>,
    pub set: Setter<String>,
    pub refusal: Refusal,
    pub input_mode: &'static str,
    pub label: Option<Signal<String>>,
    pub described_by: Option<String>,
}

impl TypedBox {
    pub fn view(self) -> AnyView {
        let Self { value, set, refusal, .. } = self;
        let node = NodeRef::<Input>::new();
        let is_typing = RwSignal::new(false);
        Effect::new(move || {
            if let Some(input) = node.get().filter(|_| !is_typing.get()) {
                input.set_value(&value.get());
            }
        });
        view! {
            <input
                type="text"
                node_ref=node
                id=self.id
                inputmode=self.input_mode
                autocomplete="off"
                aria-label=move || self.label.map(|label| label.get())
                aria-describedby=self.described_by
                aria-invalid=move || refusal.read().is_some().to_string()
                on:input=move |_| is_typing.set(true)
                on:blur=move |_| { is_typing.try_set(false); }
                on:change=move |event| {
                    refusal.try_set(set.try_run(event_target_value(&event)).and_then(Result::err));
                    is_typing.try_set(false);
                }
            />
        }
        .into_any()
    }
}

pub fn text_box(label: String, value: Signal<String>, set: Setter<String>) -> AnyView {
    let refusal = new_refusal();
    let typed = TypedBox {
        id: unique_id(),
        value,
        set,
        refusal,
        input_mode: "text",
        label: Some(label.into()),
        described_by: None,
    };
    view! { <div class="text-box">{typed.view()} {refusal_view(refusal)}</div> }.into_any()
}

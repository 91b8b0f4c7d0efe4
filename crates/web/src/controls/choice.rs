//! One of a few options, as a drop-down list or as a row of buttons.

use leptos::html::Select;
use leptos::prelude::*;
use lf_core::scenario::Named;
use lf_ui::{say, unique_id, words};

use super::Setter;
use super::parts::{Caption, Refusal, new_refusal, refusal_view};

pub struct Choice {
    /// The catalogue message with its label, its help and, as attributes, its options' labels.
    message: &'static str,
    options_message: &'static str,
    options: Vec<&'static str>,
    value: Signal<&'static str>,
    set: Setter<&'static str>,
}

impl Choice {
    pub fn new(
        message: &'static str,
        options: Vec<&'static str>,
        value: impl Fn() -> &'static str + Send + Sync + 'static,
        set: impl Fn(&'static str) -> Result<(), String> + Send + Sync + 'static,
    ) -> Self {
        Self::boxed(message, options, Box::new(value), Box::new(set))
    }

    /// Not generic, so that the page holds one copy of it.
    fn boxed(
        message: &'static str,
        options: Vec<&'static str>,
        value: Box<dyn Fn() -> &'static str + Send + Sync>,
        set: Box<dyn Fn(&'static str) -> Result<(), String> + Send + Sync>,
    ) -> Self {
        Self {
            message,
            options_message: message,
            options,
            value: Memo::new(move |_| value()).into(),
            set: Callback::new(set),
        }
    }

    pub fn named<T: Named>(
        message: &'static str,
        value: impl Fn() -> T + Send + Sync + 'static,
        set: impl Fn(T) -> Result<(), String> + Send + Sync + 'static,
    ) -> Self {
        let options = T::ALL.iter().map(|choice| choice.name()).collect();
        Self::new(
            message,
            options,
            move || value().name(),
            move |name| T::with_name(name).map_or(Ok(()), &set),
        )
    }

    /// Takes the options' labels from another message.
    pub fn options_from(self, options_message: &'static str) -> Self {
        Self { options_message, ..self }
    }

    /// An option that needs no translation, such as a letter, is its own label.
    fn option_label(&self, option: &str) -> String {
        words().find(&format!("{}.{option}", self.options_message), &[]).unwrap_or_else(|| option.into())
    }

    fn caption(&self, refusal: Refusal) -> Caption {
        Caption::new(say!(self.message), say!(format!("{}.help", self.message)), refusal)
    }

    fn select(&self, id: String, label: Option<Signal<String>>, refusal: Refusal) -> AnyView {
        let (value, set, options) = (self.value, self.set, self.options.clone());
        let node = NodeRef::<Select>::new();
        Effect::new(move || {
            refusal.track();
            if let Some(select) = node.get() {
                select.set_value(value.get());
            }
        });
        let change = move |event| {
            let chosen = event_target_value(&event);
            refusal.try_set(
                options.iter().find(|option| **option == chosen).and_then(|option| set.run(option).err()),
            );
        };
        let options = self
            .options
            .iter()
            .map(|&option| view! { <option value=option>{self.option_label(option)}</option> });
        view! { <select id=id node_ref=node aria-label=move || label.map(|label| label.get()) on:change=change>{options.collect_view()}</select> }.into_any()
    }

    pub fn list(self) -> AnyView {
        let refusal = new_refusal();
        let caption = self.caption(refusal);
        view! { <div class="field list">{caption.heading()} {self.select(caption.id.clone(), None, refusal)} {caption.remarks()}</div> }.into_any()
    }

    /// The list alone, for a row of a table.
    pub fn bare_list(self, label: Signal<String>) -> AnyView {
        let refusal = new_refusal();
        vec![self.select(unique_id(), Some(label), refusal), refusal_view(refusal)].into_any()
    }

    fn radio_buttons(&self, id: String, refusal: Refusal) -> AnyView {
        let (value, set) = (self.value, self.set);
        let button = |&option: &&'static str| {
            let is_checked = move || refusal.with(|_| value.get() == option);
            view! {
                <label>
                    <input type="radio" name=id.clone() prop:checked=is_checked on:change=move |_| refusal.set(set.run(option).err()) />
                    <span>{self.option_label(option)}</span>
                </label>
            }
        };
        let buttons = self.options.iter().map(button).collect_view();
        view! { <div class="buttons" role="radiogroup" aria-label=say!(self.message)>{buttons}</div> }
            .into_any()
    }

    pub fn buttons(self) -> AnyView {
        let refusal = new_refusal();
        let caption = self.caption(refusal);
        view! { <div class="field">{caption.heading()} {self.radio_buttons(caption.id.clone(), refusal)} {caption.remarks()}</div> }.into_any()
    }

    /// The buttons alone, for a choice that cannot be refused and explains itself.
    pub fn bare_buttons(self) -> AnyView {
        self.radio_buttons(unique_id(), RwSignal::new(None))
    }
}

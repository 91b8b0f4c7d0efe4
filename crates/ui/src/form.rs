//! Buttons, lists and labels.

use std::sync::atomic::{AtomicU32, Ordering};

use leptos::html::Input;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, File, HtmlInputElement};

pub fn unique_id() -> String {
    static NEXT: AtomicU32 = AtomicU32::new(0);
    format!("control-{}", NEXT.fetch_add(1, Ordering::Relaxed))
}

pub fn button(label: String, class: &'static str, act: impl Fn() + Send + Sync + 'static) -> AnyView {
    fn view(label: String, class: &'static str, act: Box<dyn Fn() + Send + Sync>) -> AnyView {
        view! { <button type="button" class=class on:click=move |_| act()>{label}</button> }.into_any()
    }
    view(label, class, Box::new(act))
}

pub fn icon_button(icon: &'static str, label: String, act: impl Fn() + 'static) -> AnyView {
    view! { <button type="button" title=label.clone() aria-label=label on:click=move |_| act()>{icon}</button> }.into_any()
}

/// If `set` refuses a change, the box goes back to `is_ticked`.
pub fn tick_box(label: String, is_ticked: Signal<bool>, set: Box<dyn Fn(bool)>) -> AnyView {
    let change = move |event| {
        set(event_target_checked(&event));
        event_target::<HtmlInputElement>(&event).set_checked(is_ticked.get_untracked());
    };
    view! { <label class="tick"><input type="checkbox" prop:checked=move || is_ticked.get() on:change=change /> {label}</label> }.into_any()
}

/// A box that is redrawn while someone types in it takes `use:show_text`, not `prop:value`. With `erase_components`,
/// Leptos resets a property at each redraw, and that sends the cursor to the end of the text.
pub fn show_text(element: Element, text: String) {
    let input: HtmlInputElement = element.unchecked_into();
    if input.value() != text {
        input.set_value(&text);
    }
}

/// `control` is given the id that the label names.
pub fn labelled(label: String, control: impl FnOnce(String) -> AnyView) -> AnyView {
    fn view(label: String, id: String, control: AnyView) -> AnyView {
        view! { <div class="labelled"><label for=id>{label}</label> {control}</div> }.into_any()
    }
    let id = unique_id();
    view(label, id.clone(), control(id))
}

/// A drop-down list that shows one value. To show another, build it again.
pub struct Select {
    name: String,
    /// Values, each with its label.
    options: Vec<(String, String)>,
    chosen: String,
    choose: Box<dyn Fn(usize)>,
}

impl Select {
    /// `choose` is given the place of the option that the user picks.
    pub fn new(
        name: &str,
        options: Vec<(String, String)>,
        chosen: &str,
        choose: impl Fn(usize) + 'static,
    ) -> Self {
        Self { name: name.into(), options, chosen: chosen.into(), choose: Box::new(choose) }
    }

    fn view(self, id: Option<String>, label: Option<String>) -> AnyView {
        let Self { name, options, chosen, choose } = self;
        let option = |(value, label): &(String, String)| {
            view! { <option value=value.clone() prop:selected={*value == chosen}>{label.clone()}</option> }
        };
        let entries = options.iter().map(option).collect_view();
        let change = move |event| {
            let picked = event_target_value(&event);
            options.iter().position(|(value, _)| *value == picked).map(&choose);
        };
        view! { <select id=id name=name aria-label=label on:change=change>{entries}</select> }.into_any()
    }

    pub fn with_label(self, label: String) -> AnyView {
        labelled(label, |id| self.view(Some(id), None))
    }

    /// For a place that explains it by sight. Screen readers are told the label.
    pub fn with_hidden_label(self, label: String) -> AnyView {
        self.view(None, Some(label))
    }
}

/// A button that opens the browser's dialog for choosing files.
pub struct FilePicker {
    pub label: String,
    pub class: &'static str,
    pub accept: &'static str,
    pub allows_several: bool,
    pub take: Box<dyn Fn(Vec<File>)>,
}

impl FilePicker {
    pub fn of_one_json_file(label: String, take: impl Fn(File) + 'static) -> Self {
        let take = Box::new(move |files: Vec<File>| files.into_iter().for_each(&take));
        Self { label, class: "", accept: ".json,application/json", allows_several: false, take }
    }

    pub fn view(self) -> AnyView {
        let (input, take) = (NodeRef::<Input>::new(), self.take);
        let chosen = move |event| {
            let input = event_target::<HtmlInputElement>(&event);
            let files =
                input.files().map(|list| (0..list.length()).filter_map(|place| list.get(place)).collect());
            // Otherwise the same file could not be chosen twice running.
            input.set_value("");
            take(files.unwrap_or_default());
        };
        view! {
            <input type="file" accept=self.accept multiple=self.allows_several hidden node_ref=input on:change=chosen />
            {button(self.label, self.class, move || input.get_untracked().iter().for_each(|input| input.click()))}
        }
        .into_any()
    }
}

//! The slider.

use leptos::html::Input;
use leptos::prelude::*;

use crate::Scale;

pub struct Slider {
    pub label: String,
    /// The id of its help.
    pub described_by: String,
    pub scale: Scale,
    /// `None` while it is not yet known. The thumb goes back to it whenever it is announced again.
    pub value: Signal<Option<f64>>,
    /// The value with its unit, for screen readers.
    pub value_text: Signal<String>,
    pub set: Box<dyn Fn(f64)>,
}

impl Slider {
    pub fn view(self) -> AnyView {
        let Self { scale, value, set, .. } = self;
        let node = NodeRef::<Input>::new();
        Effect::new(move || {
            if let (Some(input), Some(value)) = (node.get(), value.get()) {
                input.set_value_as_number(scale.position_of(value));
            }
        });
        let [min, max, step] = scale.positions().map(|bound| bound.to_string());
        view! {
            <input
                type="range"
                node_ref=node
                min=min
                max=max
                step=step
                aria-label=self.label
                aria-describedby=self.described_by
                aria-valuetext=move || self.value_text.get()
                on:input=move |event| set(scale.value_at(event_target_value(&event).parse().unwrap_or_default()))
            />
        }
        .into_any()
    }
}

//! Form controls. Each reads from the scenario, writes to it, and shows any refusal beside itself.

mod choice;
mod field;
mod parts;
mod scale;
mod structure;

pub use choice::Choice;
pub use field::Field;
pub(crate) use field::{scenario_field, strategy_field};
pub use parts::{button, icon_button, text_box};
pub use scale::Scale;
pub use structure::{data_table, disclosure, each, paragraph, when};

/// What a control does with a new value: takes it, or says why not.
type Setter<T> = leptos::prelude::Callback<T, Result<(), String>>;

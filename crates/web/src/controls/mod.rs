//! Form controls. Each reads from the scenario, writes to it, and shows any refusal beside itself.

mod choice;
mod field;
mod parts;

pub use choice::Choice;
pub use field::Field;
pub(crate) use field::scenario_field;
pub use parts::text_box;

/// What a control does with a new value: takes it, or says why not.
type Setter<T> = leptos::prelude::Callback<T, Result<(), String>>;

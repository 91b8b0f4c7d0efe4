//! All wording, for the page and the command line alike.
//!
//! The sentences are Fluent messages in `www/locales/`. This crate chooses among
//! them and fills in the numbers.

mod background;
mod catalogue;
mod decision;
mod deprecated;
mod district;
mod finding;
mod names;
mod numbers;
mod outcomes;
mod passing;
mod problems;
mod results;
mod search;
mod simulated_place;
mod stage;
mod table;
mod terms;

pub use catalogue::{Argument, Catalogue};
pub use numbers::Numbers;
pub use outcomes::{OUTCOME_COLUMNS, OutcomeColumn};
pub use passing::survey_in_force;
pub use simulated_place::SimulatedPlace;
pub use table::{Cell, Table, markup_text, spreadsheet_text, strategy_letter};

/// A message from a catalogue: `say!(words, "id")` or `say!(words, "id", name = value)`.
#[macro_export]
macro_rules! say {
    ($words:expr, $id:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $words.format(&$id, &[$((stringify!($name), $value.into())),*])
    };
}

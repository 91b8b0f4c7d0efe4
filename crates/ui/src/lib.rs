//! The pieces that every view is made of: controls, one slider, one table and one chart renderer.
//! They know nothing of the page's state.

mod blocks;
pub mod chart;
mod dialog;
mod form;
mod resize;
mod scale;
mod slider;
mod structure;
mod surveillance;
mod table;
mod warnings;
mod words;

pub use blocks::{OpenSections, blocks, geography};
pub use dialog::dialog;
pub use form::{FilePicker, Select, button, icon_button, labelled, show_text, tick_box, unique_id};
pub use scale::Scale;
pub use slider::Slider;
pub use structure::{disclosure, disclosure_with_state, each, lasting, paragraph, rebuilt, when};
pub use surveillance::surveillance_lists;
pub use table::{RowStrategy, TableView};
pub use warnings::{folded_notes, warnings};
pub use words::{set_words, words};

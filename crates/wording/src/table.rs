//! A table that is already in words.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Cell {
    pub text: String,
    /// A sampling interval, or a heading's explanation.
    pub detail: String,
}

/// The first cell of each row is its heading.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Table {
    pub headings: Vec<Cell>,
    pub rows: Vec<Vec<Cell>>,
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self { text, detail: String::new() }
    }
}

/// A user's text for a CSV file. An apostrophe stops a spreadsheet from running it as a formula.
pub fn spreadsheet_text(text: &str) -> String {
    if text.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{text}") } else { text.into() }
}

/// A user's text for HTML or XML, in an element or a quoted attribute.
pub fn markup_text(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// The letter that stands for the strategy at this place in a scenario.
pub fn strategy_letter(index: usize) -> String {
    char::from(b'A' + index as u8).into()
}

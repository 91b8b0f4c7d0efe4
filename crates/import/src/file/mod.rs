//! Opens a file: its bytes become sheets of text.

pub(crate) mod encoding;
pub(crate) mod file_type;
pub(crate) mod sheet;

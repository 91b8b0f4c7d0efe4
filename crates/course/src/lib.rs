//! What trainers use: lessons, the code that embeds the page in another, and SCORM packages.

pub mod embed;
mod lesson;
pub mod parts;
pub mod scorm;
mod values;

pub use lesson::{BUILT_IN_LESSONS, Condition, Lesson, MOST_LESSON_BYTES, Step};
pub use values::{LiveValue, Snapshot};

/// For text or a quoted attribute, in HTML or XML.
fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

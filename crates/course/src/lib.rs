//! What trainers use: lessons, the code that embeds the page in another, and SCORM packages.

pub mod embed;
mod lesson;
pub mod link;
pub mod parts;
mod score;
pub mod scorm;
mod values;

pub use lesson::{BUILT_IN_LESSONS, Condition, Lesson, MOST_LESSON_BYTES, Step};
pub use score::Score;
pub use values::{LiveValue, Snapshot};

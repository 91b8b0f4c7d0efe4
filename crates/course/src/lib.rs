//! What trainers use: lessons, the code that embeds the page in another, and SCORM packages.

mod any_lesson;
mod country_lesson;
pub mod embed;
mod fields;
mod lesson;
pub mod link;
pub mod parts;
mod score;
pub mod scorm;
mod sessions;
mod values;

pub use any_lesson::{AnyLesson, Progress, Prompt};
pub use country_lesson::{CountryLesson, CountryStep, Facts};
pub use lesson::{BUILT_IN_LESSONS, Condition, Lesson, MOST_LESSON_BYTES, Step};
pub use score::Score;
pub use sessions::{CourseSession, SESSIONS, is_built_in, next_lesson};
pub use values::{LiveValue, Snapshot, Values};

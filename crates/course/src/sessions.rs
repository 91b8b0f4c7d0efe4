//! The built-in lessons, joined into a course.

/// Half an hour's teaching. The catalogue has `session-{name}`, and `teaching-{lesson}` for each lesson.
#[non_exhaustive]
pub struct CourseSession {
    pub name: &'static str,
    /// Each has a file in every language's folder under `www/lessons/`, and takes about so many minutes.
    pub lessons: &'static [(&'static str, u32)],
}

impl CourseSession {
    /// For the facilitator's opening words, and again for the closing ones.
    pub const MINUTES_AT_EACH_END: u32 = 2;
}

pub static SESSIONS: [CourseSession; 2] = [
    CourseSession {
        name: "strategy",
        lessons: &[
            ("coverage-or-frequency", 8),
            ("always-missed", 4),
            ("nets", 4),
            ("uneven-bites", 4),
            ("stopping-too-soon", 6),
        ],
    },
    CourseSession {
        name: "validation",
        lessons: &[("failed-pre-tas", 7), ("antigen-outlasts-mf", 5), ("passed-tas", 7), ("national-map", 7)],
    },
];

fn all_lessons() -> impl Iterator<Item = &'static str> {
    SESSIONS.iter().flat_map(|session| session.lessons).map(|&(name, _)| name)
}

pub fn is_built_in(name: &str) -> bool {
    all_lessons().any(|known| known == name)
}

/// In the same session.
pub fn next_lesson(name: &str) -> Option<&'static str> {
    let mut pairs = SESSIONS.iter().flat_map(|session| session.lessons.windows(2));
    pairs.find(|pair| pair[0].0 == name).map(|pair| pair[1].0)
}

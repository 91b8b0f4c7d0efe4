//! Where on the page the user is, and going elsewhere.

use std::sync::Arc;

use leptos::prelude::*;

use super::App;

#[derive(Clone, Copy, PartialEq)]
pub enum View {
    Compare,
    Goal,
    District,
    Country,
    Learn,
    Models,
    Manual,
}

impl View {
    /// Those in the header. Each of the others is reached from one of them.
    pub const PLACES: [Self; 4] = [Self::Compare, Self::District, Self::Country, Self::Learn];

    pub fn place(self) -> Self {
        match self {
            Self::Goal => Self::Compare,
            Self::Models | Self::Manual => Self::Learn,
            place => place,
        }
    }

    /// In addresses, and in the catalogue.
    pub fn name(self) -> &'static str {
        ["compare", "goal", "data", "country", "lessons", "models", "manual"][self as usize]
    }

    pub fn with_name(name: &str) -> Option<Self> {
        match name {
            "district" => Some(Self::District),
            "learn" => Some(Self::Learn),
            _ => Self::PLACES
                .into_iter()
                .chain([Self::Goal, Self::Models, Self::Manual])
                .find(|view| view.name() == name),
        }
    }

    pub fn shows_records(self) -> bool {
        matches!(self, Self::District | Self::Country)
    }
}

/// How an address names a lesson.
#[derive(Clone, PartialEq)]
pub enum LessonLink {
    /// A built-in lesson's name, or a file's place on this site.
    Named(String),
    /// The file itself, as [`lf_course::link::pack`] gives it.
    Packed(Arc<str>),
}

/// What Back and Forward move between.
#[derive(Clone, PartialEq)]
pub struct Destination {
    pub view: View,
    pub lesson: Option<LessonLink>,
    pub manual_page: String,
}

impl From<View> for Destination {
    fn from(view: View) -> Self {
        Self { view, lesson: None, manual_page: String::new() }
    }
}

impl From<LessonLink> for Destination {
    fn from(lesson: LessonLink) -> Self {
        Self { lesson: Some(lesson), ..View::Learn.into() }
    }
}

impl App {
    pub fn destination(self) -> Destination {
        Destination { view: self.view.get(), lesson: self.lesson.get(), manual_page: self.manual_page.get() }
    }

    pub fn go_to(self, destination: impl Into<Destination>) {
        self.arrive_at(destination.into());
        window().scroll_to_with_x_and_y(0.0, 0.0);
    }

    /// As [`Self::go_to`], but it leaves the scrolling to the browser.
    pub fn arrive_at(self, destination: Destination) {
        if destination != untrack(|| self.destination()) {
            // An Undo must not be offered where nobody can see what it does.
            if self.message.read_untracked().as_ref().is_some_and(|message| message.offers_undo) {
                self.show(None);
            }
            self.leave_lesson_scenario();
            self.view.set(destination.view);
            self.lesson.set(destination.lesson);
            self.manual_page.set(destination.manual_page);
        }
        self.announce();
    }
}

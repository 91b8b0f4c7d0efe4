//! Which lesson is open, and how far the learner has got.

use std::cell::OnceCell;
use std::sync::Arc;

use leptos::prelude::*;
use lf_core::scenario::decode_text;
use lf_course::parts::Parts;
use lf_course::{BUILT_IN_LESSONS, Lesson, MOST_LESSON_BYTES, Score, Snapshot, Step};
use lf_ui::{lasting, say, words};
use wasm_bindgen_futures::spawn_local;

use crate::browser::set_query;
use crate::files;
use crate::host::{asset, host, preset};
use crate::state::{App, Status};

pub struct OpenLesson {
    pub lesson: Lesson,
    pub text: String,
    /// A built-in lesson's name, or a file's place on this site. A file from the user's disk has none.
    pub address: Option<String>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Progress {
    pub step: usize,
    /// The choice that the learner has made in this step.
    pub prediction: Option<usize>,
    pub is_complete: bool,
}

#[derive(Clone, Copy)]
pub struct Session {
    app: App,
    pub open: RwSignal<Option<Arc<OpenLesson>>>,
    pub progress: RwSignal<Progress>,
    /// The choice made in each step so far.
    predictions: StoredValue<Vec<usize>>,
    /// The results when the lesson began, when this step began, and now. Each is `None` until its run has finished.
    pub at_start: RwSignal<Option<Snapshot>>,
    pub at_step: RwSignal<Option<Snapshot>>,
    pub latest: Memo<Option<Snapshot>>,
}

thread_local! {
    static SESSION: OnceCell<Session> = const { OnceCell::new() };
}

fn snapshot(app: App) -> Option<Snapshot> {
    let results = app.results.read();
    let (baseline_mf_prevalence, vector_host_ratio) = results.baseline.zip(results.vector_host_ratio)?;
    (results.status == Status::Done && app.is_in_lesson()).then(|| Snapshot {
        scenario: app.read(Clone::clone),
        summaries: results.summaries(),
        baseline_mf_prevalence,
        vector_host_ratio,
    })
}

impl Session {
    pub fn of(app: App) -> Self {
        SESSION.with(|cell| *cell.get_or_init(|| lasting(|| Self::new(app))))
    }

    fn new(app: App) -> Self {
        let session = Self {
            app,
            open: RwSignal::new(None),
            progress: RwSignal::default(),
            predictions: StoredValue::default(),
            at_start: RwSignal::new(None),
            at_step: RwSignal::new(None),
            latest: Memo::new(move |_| snapshot(app)),
        };
        Effect::new(move || {
            if !app.is_in_lesson() && session.open.read_untracked().is_some() {
                session.open.set(None);
                set_query("lesson", None);
            }
        });
        Effect::new(move || {
            for first in [session.at_start, session.at_step] {
                if first.read().is_none() && session.latest.read().is_some() {
                    first.set(session.latest.get());
                }
            }
        });
        // A built-in lesson starts again in a new language, as its strategies have new names.
        let translate = move |_: &(), _: Option<&()>, _: Option<()>| {
            let address = session.open.get_untracked().and_then(|open| open.address.clone());
            address
                .filter(|address| BUILT_IN_LESSONS.contains(&address.as_str()))
                .into_iter()
                .for_each(|name| session.open_at(name));
        };
        Effect::watch(move || app.language.track(), translate, false);
        session
    }

    /// The release's file for a built-in lesson.
    pub fn file_of(self, name: &str) -> String {
        format!("lesson-{}-{name}.json", self.app.language.get_untracked())
    }

    pub fn open_at(self, address: String) {
        spawn_local(async move {
            let bytes = if BUILT_IN_LESSONS.contains(&address.as_str()) {
                asset(&self.file_of(&address)).await.map_err(String::from)
            } else {
                files::fetch(&address).await
            };
            self.open(&say!("quoted", text = address.as_str()), bytes, Some(address.clone()));
        });
    }

    /// If it cannot be opened, a message names `source` and says why.
    pub fn open(self, source: &str, bytes: Result<Vec<u8>, String>, address: Option<String>) {
        if let Err(reason) = bytes.and_then(|bytes| self.begin(&bytes, address)) {
            self.app.report(say!("cannot-open", source = source, reason = reason));
        }
    }

    fn begin(self, bytes: &[u8], address: Option<String>) -> Result<(), String> {
        if bytes.len() > MOST_LESSON_BYTES {
            return Err(say!("problem-too-large", megabytes = MOST_LESSON_BYTES / 1_000_000));
        }
        let text = decode_text(bytes).ok_or_else(|| say!("problem-not-text"))?.into_owned();
        let lesson = Lesson::read(&text, words())?;
        self.app.begin_lesson(lesson.scenario.clone())?;
        set_query("lesson", address.as_deref());
        self.open.set(Some(Arc::new(OpenLesson { lesson, text, address })));
        self.predictions.set_value(Vec::new());
        self.at_start.set(None);
        self.begin_step(0);
        Ok(())
    }

    pub fn step(self) -> Option<Step> {
        self.open.read().as_ref()?.lesson.steps.get(self.progress.read().step).cloned()
    }

    pub fn step_count(self) -> usize {
        self.open.read().as_ref().map_or(0, |open| open.lesson.steps.len())
    }

    fn begin_step(self, step: usize) {
        self.at_step.set(None);
        self.advance_to(Progress { step, ..Progress::default() });
        if let Some(step) = untrack(|| self.step()) {
            self.app.select(step.until.value.strategy);
            self.app.is_whole_range.set(step.measure.is_some());
            step.measure.into_iter().for_each(|measure| self.app.show_measure(measure));
        }
    }

    /// The step's control is locked until the learner has made a prediction.
    fn advance_to(self, progress: Progress) {
        self.progress.set(progress);
        if let Some(Step { control, measure, .. }) = untrack(|| self.step()) {
            let locked = if progress.prediction.is_none() { &control } else { "" };
            let measures = if measure.is_some() { "measures" } else { "" };
            self.app.parts.set(Parts::new(Some(&format!("{control},chart,table,{measures}")), locked));
        }
    }

    pub fn score(self) -> Option<Score> {
        Score::of(&self.open.read_untracked().as_ref()?.lesson, &self.predictions.read_value())
    }

    pub fn predict(self, choice: usize) {
        self.predictions.write_value().push(choice);
        self.advance_to(Progress { prediction: Some(choice), ..self.progress.get_untracked() });
    }

    pub fn move_on(self) {
        let progress = self.progress.get_untracked();
        if progress.step + 1 < untrack(|| self.step_count()) {
            return self.begin_step(progress.step + 1);
        }
        self.advance_to(Progress { is_complete: true, ..progress });
        // A course is told only of the lesson that its package was made for.
        if self.open.read_untracked().as_ref().map(|open| &open.text) == preset().lesson.as_ref() {
            host().lesson_completed(self.score().map(Score::percent));
        }
    }
}

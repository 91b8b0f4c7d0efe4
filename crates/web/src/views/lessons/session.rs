//! Which lesson is open, and how far the learner has got. That is kept on the device as it changes.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::sync::Arc;

use futures::FutureExt;
use futures::future::{LocalBoxFuture, Shared};
use leptos::prelude::*;
use lf_course::parts::Parts;
use lf_course::{
    AnyLesson, CountryLesson, CountryStep, Facts, Progress, Prompt, Score, Snapshot, Step, is_built_in, link,
};
use lf_ui::{lasting, say, words};
use wasm_bindgen_futures::spawn_local;

use crate::host::{asset, host, preset};
use crate::state::{App, LessonLink, Status, View};
use crate::{files, storage};

pub struct OpenLesson {
    pub lesson: AnyLesson,
    pub text: String,
    /// That of its progress in storage.
    pub key: String,
}

/// Which run's values a text is filled with.
#[derive(Clone, Copy)]
pub enum Moment {
    LessonBegan,
    StepBegan,
    Now,
}

#[derive(Clone, Copy)]
pub struct Session {
    app: App,
    pub open: RwSignal<Option<Arc<OpenLesson>>>,
    pub progress: RwSignal<Progress>,
    /// In every lesson, by key. Where storage fails, it lasts as long as the page.
    kept: RwSignal<BTreeMap<String, Progress>>,
    loading: StoredValue<Option<Shared<LocalBoxFuture<'static, ()>>>, LocalStorage>,
    /// The present results of a lesson about a comparison, once its run has finished.
    latest: Memo<Option<Snapshot>>,
    /// The map of a lesson about the country fills these in.
    pub facts: RwSignal<Facts>,
    /// The learner has seen the list of lessons, and so may go back to it even in a frame.
    pub was_listed: StoredValue<bool>,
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

/// Learners who share a computer in a course each have their own.
fn key_of(lesson: &AnyLesson) -> String {
    format!("{}{}:{}", storage::LESSON, lesson.identity(), host().learner())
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
            kept: RwSignal::default(),
            loading: StoredValue::new_local(None),
            latest: Memo::new(move |_| snapshot(app)),
            facts: RwSignal::default(),
            was_listed: StoredValue::new(false),
        };
        let loading = session.read_kept().boxed_local().shared();
        session.loading.set_value(Some(loading.clone()));
        spawn_local(loading);
        Effect::new(move |before: Option<Option<LessonLink>>| {
            let (wanted, _) = (app.lesson.get(), app.language.track());
            // A lesson stays on show while its translation comes.
            if before.flatten() != wanted
                || !untrack(|| app.is_in_lesson() || session.country_step().is_some())
            {
                session.open.set(None);
            }
            wanted.clone().into_iter().for_each(|link| spawn_local(session.fetch(link)));
            wanted
        });
        Effect::new(move || {
            let lacks_values = session.progress.read().at_step.is_none();
            if let Some(run) = session.latest.read().as_ref().filter(|_| lacks_values) {
                session.change(|progress| {
                    progress.at_step = Some(run.values());
                    progress.at_start.get_or_insert_with(|| run.values());
                });
            }
        });
        Effect::new(move || {
            if app.is_in_lesson() && !app.is_dragging.get() {
                let json = app.read(|scenario| scenario.to_compact_json());
                session.change(|progress| progress.work = Some(json));
            }
        });
        session
    }

    async fn read_kept(self) {
        let read = |(key, json): (String, wasm_bindgen::JsValue)| {
            Some((key, serde_json::from_str(&json.as_string()?).ok()?))
        };
        self.kept.set(storage::read_all(storage::LESSON).await.0.into_iter().filter_map(read).collect());
    }

    pub fn progress_in(self, lesson: &AnyLesson) -> Option<Progress> {
        self.kept.read().get(&key_of(lesson)).cloned()
    }

    fn change(self, change: impl FnOnce(&mut Progress)) {
        let (Some(open), mut progress) = (self.open.get_untracked(), self.progress.get_untracked()) else {
            return;
        };
        change(&mut progress);
        if progress != *self.progress.read_untracked() {
            // Until the first prediction there is nothing to lose, and the lesson need leave no trace.
            let json = (!progress.predictions.is_empty())
                .then(|| serde_json::to_string(&progress).unwrap_or_default().into());
            let key = open.key.clone();
            spawn_local(async { _ = storage::write(vec![(key, json)]).await });
            self.kept.write().insert(open.key.clone(), progress.clone());
            self.progress.set(progress);
        }
    }

    /// The release's file for a built-in lesson.
    pub fn file_of(self, name: &str) -> String {
        format!("lesson-{}-{name}.json", self.app.language.get_untracked())
    }

    /// If it cannot be opened, a message says why.
    async fn fetch(self, link: LessonLink) {
        let (bytes, source) = match &link {
            LessonLink::Named(name) if is_built_in(name) => {
                (asset(&self.file_of(name)).await.map_err(String::from), say!("source-lesson"))
            }
            LessonLink::Named(place) => (files::fetch(place).await, say!("quoted", text = place.as_str())),
            LessonLink::Packed(file) => (link::unpack(file, words()), say!("source-lesson")),
        };
        if let Some(loading) = self.loading.get_value() {
            loading.await;
        }
        if self.app.lesson.get_untracked() != Some(link) {
            return;
        }
        let open = bytes.and_then(|bytes| AnyLesson::text_of(&bytes, words())).and_then(|text| {
            let lesson = AnyLesson::read(&text, words())?;
            Ok(Arc::new(OpenLesson { key: key_of(&lesson), lesson, text }))
        });
        if let Err(reason) = open.and_then(|open| self.resume(open)) {
            self.app.arrive_at(View::Learn.into());
            self.app.report(say!("cannot-open", source = source, reason = reason));
        }
    }

    /// Takes it up where the learner left it, in whichever language that was.
    fn resume(self, open: Arc<OpenLesson>) -> Result<(), String> {
        let kept = self.kept.read_untracked().get(&open.key).cloned();
        let is_sound = |progress: &Progress| {
            !progress.predictions.is_empty() && progress.step < open.lesson.prompts().len()
        };
        let progress = kept.filter(is_sound).unwrap_or_default();
        if let AnyLesson::Comparison(lesson) = &open.lesson {
            let left = progress.work.as_ref().and_then(|json| files::parse(json.as_bytes()).ok());
            let mut scenario = left.unwrap_or_else(|| lesson.scenario.clone());
            if scenario.strategies.len() == lesson.scenario.strategies.len() {
                let names = lesson.scenario.strategies.iter().map(|strategy| strategy.name.clone());
                scenario.strategies.iter_mut().zip(names).for_each(|(strategy, name)| strategy.name = name);
            }
            self.app.begin_lesson(scenario)?;
        }
        self.open.set(Some(open));
        self.progress.set(progress);
        self.show_step();
        self.report_to_course();
        Ok(())
    }

    pub fn start_again(self) {
        self.change(|progress| *progress = Progress::default());
        self.app.report_refusal(self.open.get_untracked().map_or(Ok(()), |open| self.resume(open)));
    }

    fn comparison_step(self) -> Option<Step> {
        let AnyLesson::Comparison(lesson) = &self.open.get()?.lesson else { return None };
        lesson.steps.get(self.progress.read().step).cloned()
    }

    pub fn country_step(self) -> Option<CountryStep> {
        let AnyLesson::Country(lesson) = &self.open.get()?.lesson else { return None };
        lesson.steps.get(self.progress.read().step).cloned()
    }

    pub fn prompt(self) -> Option<Prompt> {
        self.open.get()?.lesson.prompts().into_iter().nth(self.progress.read().step)
    }

    pub fn step_count(self) -> usize {
        self.open.get().map_or(0, |open| open.lesson.prompts().len())
    }

    pub fn fill(self, text: &str, moment: Moment) -> String {
        let Some(step) = self.comparison_step() else { return CountryLesson::fill(text, &self.facts.read()) };
        let progress = self.progress.read();
        let values = match moment {
            Moment::LessonBegan => progress.at_start.clone(),
            Moment::StepBegan => progress.at_step.clone(),
            Moment::Now => self.latest.read().as_ref().map(Snapshot::values),
        };
        step.fill_values(text, progress.at_step.as_ref(), values.as_ref(), words())
    }

    /// Whether there is something on show to make a prediction about.
    pub fn is_ready(self) -> bool {
        self.progress.read().at_step.is_some()
            || (self.country_step().is_some() && !self.facts.read().is_empty())
    }

    pub fn is_task_done(self) -> bool {
        let holds = |step: Step| self.latest.read().as_ref().is_some_and(|run| step.until.holds(run));
        let is_met =
            |step: CountryStep| self.progress.read().work.is_some() && step.is_met(&self.facts.read());
        self.progress.read().prediction().is_some()
            && (self.comparison_step().is_some_and(holds) || self.country_step().is_some_and(is_met))
    }

    /// A task that asks for a result may be one that no position of its control can give.
    pub fn may_skip(self) -> bool {
        self.comparison_step().is_some_and(|step| step.until.value.is_result())
    }

    fn show_step(self) {
        if let Some(step) = untrack(|| self.comparison_step()) {
            self.app.select(step.until.value.strategy);
            self.app.is_whole_range.set(step.measure.is_some());
            step.measure.into_iter().for_each(|measure| self.app.show_measure(measure));
        }
        self.show_control();
    }

    /// It is locked until the learner has made a prediction.
    fn show_control(self) {
        if let Some(Step { control, measure, .. }) = untrack(|| self.comparison_step()) {
            let locked = if self.progress.read_untracked().prediction().is_none() { &control } else { "" };
            let measures = if measure.is_some() { "measures" } else { "" };
            self.app.parts.set(Parts::new(Some(&format!("{control},chart,table,{measures}")), locked));
        }
    }

    pub fn score(self) -> Option<Score> {
        self.open.get_untracked()?.lesson.score(&self.progress.read_untracked().predictions)
    }

    pub fn predict(self, choice: usize) {
        self.change(|progress| progress.predictions.push(choice));
        self.show_control();
    }

    pub fn choose_district(self, name: String) {
        self.change(|progress| progress.work = Some(name));
    }

    pub fn move_on(self) {
        if self.progress.read_untracked().step + 1 == untrack(|| self.step_count()) {
            self.change(|progress| progress.is_complete = true);
            return self.report_to_course();
        }
        let has_map = untrack(|| self.country_step()).is_some();
        self.change(|progress| {
            (progress.step, progress.at_step) = (progress.step + 1, None);
            progress.work.take_if(|_| has_map);
        });
        self.show_step();
    }

    /// A course is told only of the lesson that its package was made for.
    fn report_to_course(self) {
        let packaged = preset()
            .lesson
            .and_then(|text| AnyLesson::read(&text, words()).ok())
            .map(|lesson| key_of(&lesson));
        if self.progress.read_untracked().is_complete
            && self.open.get_untracked().map(|open| open.key.clone()) == packaged
        {
            host().lesson_completed(self.score().map(Score::percent));
        }
    }
}

//! The country that is open: its files, the user's choices, and the results so far. It lasts while other views are open.

use std::sync::Arc;

use futures::future::{AbortHandle, abortable};
use leptos::prelude::*;
use lf_country::selection::Selection;
use lf_country::{Budgeting, Choices, GivenFile, Map, National, Plan, PlanKind, Refusal};
use lf_import::Cause;
use lf_ui::say;
use wasm_bindgen_futures::spawn_local;
use web_sys::File;

use super::{assessing, matching};
use crate::views::data::check_dialog::CheckDialog;
use crate::workers::{FilesRead, ReadFiles, WorkerClient};
use crate::{browser, files, storage};

const STORED_FILES: &str = "country-files";
const STORED_CHOICES: &str = "country-choices";
const MOST_DISTRICTS: usize = 1000;
/// The search for a budget's plan pauses when it has run for this long.
const BUSY_MILLISECONDS: f64 = 25.0;

#[derive(Clone, PartialEq)]
pub enum Activity {
    Idle,
    Reading,
    Assessing,
    /// By the user, or with a sentence that says what went wrong.
    Stopped(Option<String>),
}

#[derive(Clone, Copy)]
pub struct CountryState {
    pub files: RwSignal<Vec<GivenFile>>,
    /// Whether the files are in the device's storage.
    pub is_kept: RwSignal<bool>,
    /// Why the latest files could not be read.
    pub refusal: RwSignal<Option<String>>,
    /// The check of a table that could not be read as it stood.
    pub check: RwSignal<Option<CheckDialog>>,
    pub choices: RwSignal<Choices>,
    pub activity: RwSignal<Activity>,
    /// Results come too quickly to draw each, so `shown` follows this at intervals.
    pub latest: StoredValue<Option<National>>,
    pub shown: RwSignal<Option<Arc<National>>>,
    pub map: RwSignal<Option<Arc<Map>>>,
    pub budgeting: RwSignal<Option<Arc<Budgeting>>>,
    pub selection: RwSignal<Selection>,
    /// The plan whose order is on show.
    pub chosen_plan: RwSignal<Option<PlanKind>>,
    /// The district whose dialog is open.
    pub open_district: RwSignal<Option<usize>>,
    /// Of the assessments, and of the search for a budget's plan.
    running: StoredValue<[Option<AbortHandle>; 2]>,
    /// The language of the sentences that came with the files.
    read_in: StoredValue<String>,
    /// Files are read one lot after another.
    reading: StoredValue<Arc<futures::lock::Mutex<()>>>,
}

impl CountryState {
    pub fn from_storage() -> Self {
        let files =
            storage::read(STORED_FILES).and_then(|text| GivenFile::from_stored(&text)).unwrap_or_default();
        let choices =
            storage::read(STORED_CHOICES).and_then(|text| Choices::from_stored(&text, browser::this_year()));
        Self {
            files: RwSignal::new(files),
            is_kept: RwSignal::new(true),
            refusal: RwSignal::new(None),
            check: RwSignal::new(None),
            choices: RwSignal::new(choices.unwrap_or_else(|| Choices::new(browser::this_year()))),
            activity: RwSignal::new(Activity::Idle),
            latest: StoredValue::new(None),
            shown: RwSignal::new(None),
            map: RwSignal::new(None),
            budgeting: RwSignal::new(None),
            selection: RwSignal::default(),
            chosen_plan: RwSignal::new(None),
            open_district: RwSignal::new(None),
            running: StoredValue::default(),
            read_in: StoredValue::default(),
            reading: StoredValue::default(),
        }
    }

    /// Call this whenever the view opens. The language may have changed, or the user may have had the device forget everything.
    pub fn refresh(self, language: String) {
        let is_forgotten = self.is_kept.get_untracked() && storage::read(STORED_FILES).is_none();
        let is_reworded = std::mem::replace(&mut *self.read_in.write_value(), language.clone()) != language;
        if !self.files.read_untracked().is_empty() && (is_forgotten || is_reworded) {
            self.change_files(async move |files| Ok(if is_forgotten { Vec::new() } else { files }));
        }
    }

    pub fn add_files(self, chosen: Vec<File>) {
        self.change_files(async move |mut files| {
            for file in chosen {
                let bytes = files::bytes_of(&file)
                    .await
                    .map_err(|reason| say!("in-place", place = file.name(), message = reason))?;
                files.push(GivenFile { name: file.name(), bytes, layouts: Vec::new() });
            }
            Ok(files)
        });
    }

    pub fn remove_file(self, name: String) {
        self.change_files(async move |files| {
            Ok(files.into_iter().filter(|file| file.name != name).collect())
        });
    }

    /// If the files cannot be read, everything stays as it was.
    fn change_files(
        self,
        change: impl AsyncFnOnce(Vec<GivenFile>) -> Result<Vec<GivenFile>, String> + 'static,
    ) {
        spawn_local(async move {
            let lock = self.reading.get_value();
            let _reading = lock.lock().await;
            self.refusal.set(None);
            if self.activity.get_untracked() == Activity::Idle {
                self.activity.set(Activity::Reading);
            }
            let read = async {
                let mut files = change(self.files.get_untracked()).await?;
                let found = loop {
                    match WorkerClient::spawn()?.read_country(ReadFiles(files.clone())).await?? {
                        Ok(found) => break found,
                        Err(Refusal { text, question }) => {
                            let (file, table, _) = question
                                .filter(|(.., problem)| {
                                    problem.cause.is_question()
                                        || matches!(problem.cause, Cause::OtherSubject { .. })
                                })
                                .ok_or(&text)?;
                            let answer = matching::ask(self, &files[file], table).await?.ok_or(text)?;
                            files[file].layouts.push(answer);
                        }
                    }
                };
                let is_too_many = found.country.districts.len() > MOST_DISTRICTS;
                if is_too_many {
                    Err(say!("country-too-many.page", most = MOST_DISTRICTS))
                } else {
                    Ok((files, found))
                }
            };
            let read = read.await;
            if self.activity.get_untracked() == Activity::Reading {
                self.activity.set(Activity::Idle);
            }
            match read {
                Ok((files, found)) => self.take_in(files, found),
                Err(reason) => self.refusal.set(Some(reason + " " + &say!("country-files.unchanged"))),
            }
        });
    }

    fn take_in(self, files: Vec<GivenFile>, FilesRead { country, map, used }: FilesRead) {
        let files: Vec<GivenFile> = files
            .into_iter()
            .enumerate()
            .filter(|(place, _)| used.contains(place))
            .map(|(_, file)| file)
            .collect();
        // Older files must not come back in their place after a reload.
        storage::remove(STORED_FILES);
        self.is_kept.set(
            files.is_empty()
                || GivenFile::to_stored(&files)
                    .is_some_and(|text| storage::write(STORED_FILES, &text).is_ok()),
        );
        if files.is_empty() {
            storage::remove(STORED_CHOICES);
            self.choices.set(Choices::new(browser::this_year()));
        }
        self.files.set(files);
        self.open_district.set(None);
        self.map.set(map.map(Arc::new));
        self.adopt(
            (!country.districts.is_empty())
                .then(|| National::new(country.into(), self.choices.get_untracked())),
        );
    }

    pub fn choose(self, change: impl FnOnce(&mut Choices)) {
        let before = self.choices.get_untracked();
        self.choices.update(change);
        let choices = self.choices.get_untracked();
        _ = storage::write(STORED_CHOICES, &choices.to_stored());
        let Some(country) = self.latest.read_value().as_ref().map(|national| national.country.clone()) else {
            return;
        };
        if (choices.options, &choices.co_endemic) != (before.options, &before.co_endemic) {
            return self.adopt(Some(National::new(country, choices)));
        }
        let changes_offers = (choices.prices, choices.aim, &choices.exceptions)
            != (before.prices, before.aim, &before.exceptions);
        if let Some(national) = &mut *self.latest.write_value() {
            national.choices = choices;
        }
        self.show_latest();
        if changes_offers {
            self.search_budgets();
        }
    }

    fn adopt(self, mut national: Option<National>) {
        if let (Some(national), Some(earlier)) = (&mut national, &*self.latest.read_value()) {
            national.carry_over(earlier);
        }
        self.latest.set_value(national);
        self.resume();
    }

    pub fn show_latest(self) {
        self.shown.set(self.latest.get_value().map(Arc::new));
    }

    /// Drops any earlier work in the same slot, which ends its workers.
    fn start(self, slot: usize, work: impl Future<Output = ()> + 'static) {
        let (work, handle) = abortable(work);
        self.running.write_value()[slot].replace(handle).inspect(AbortHandle::abort);
        spawn_local(async { _ = work.await });
    }

    /// Assesses every district that has yet to be.
    pub fn resume(self) {
        self.show_latest();
        self.search_budgets();
        self.activity.set(Activity::Assessing);
        self.start(0, async move {
            let outcome = assessing::assess_all(self).await;
            self.show_latest();
            self.search_budgets();
            self.activity
                .set(outcome.map_or_else(|reason| Activity::Stopped(Some(reason)), |()| Activity::Idle));
        });
    }

    pub fn cancel(self) {
        self.start(0, async {});
        self.show_latest();
        self.activity.set(Activity::Stopped(None));
    }

    fn search_budgets(self) {
        self.budgeting.set(None);
        let national = self.shown.get_untracked();
        self.start(1, async move {
            let resumed_at = std::cell::Cell::new(browser::now());
            let pause = async || {
                if browser::now() - resumed_at.get() > BUSY_MILLISECONDS {
                    browser::pause(0.0).await;
                    resumed_at.set(browser::now());
                }
            };
            if let Some(national) = national {
                self.budgeting.set(national.budgeting_with_pauses(pause).await.map(Arc::new));
            }
        });
    }

    /// Whether every result is in.
    pub fn is_finished(self) -> bool {
        let has_plans = |national: &Arc<National>| {
            national.is_complete() && (!national.has_surveys() || self.budgeting.read().is_some())
        };
        self.shown.read().as_ref().is_some_and(has_plans)
    }

    /// `None` until every result is in.
    pub fn plans(self) -> Option<Planned> {
        let (national, budgeting) = (self.shown.get().filter(|_| self.is_finished())?, self.budgeting.get());
        let plans = national.plans(budgeting.as_deref());
        let wanted = self.chosen_plan.get().unwrap_or(PlanKind::Budget);
        Some(Planned {
            chosen: plans.iter().position(|plan| plan.kind == wanted).unwrap_or(0),
            national,
            budgeting,
            plans,
        })
    }
}

pub struct Planned {
    pub national: Arc<National>,
    pub budgeting: Option<Arc<Budgeting>>,
    pub plans: Vec<Plan>,
    /// The place of the plan whose order is on show. Unless the user has chosen, it is the budget's if there is one.
    pub chosen: usize,
}

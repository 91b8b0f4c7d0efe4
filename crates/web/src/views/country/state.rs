//! The country that is open: its files, the user's choices, and the results so far. It lasts while other views are open.

use std::sync::Arc;

use futures::future::{AbortHandle, abortable};
use leptos::prelude::*;
use lf_country::selection::Selection;
use lf_country::{Budgeting, Choices, Layer, Map, National, Plan};
use wasm_bindgen_futures::spawn_local;

use super::assessing;
use super::kept::{Files, Kept, usual_choices};
use crate::browser;
use crate::state::App;
use crate::views::data;
use crate::views::data::check_dialog::CheckDialog;

/// The search for a budget's plan pauses when it has run for this long.
const BUSY_MILLISECONDS: f64 = 25.0;

#[derive(Clone, PartialEq)]
pub enum Activity {
    Idle,
    Assessing,
    /// By the user, or with a sentence that says what went wrong.
    Stopped(Option<String>),
}

#[derive(Clone, Copy)]
pub struct CountryState {
    pub app: App,
    pub kept: Kept,
    pub files: RwSignal<Files>,
    /// The files before some were last dropped, and the choices too if those went with them.
    pub dropped: RwSignal<Option<(Files, Option<Choices>)>>,
    /// Why some of the latest files could not be read.
    pub refusals: RwSignal<Vec<String>>,
    /// The check of a table that could not be read as it stood.
    pub check: RwSignal<Option<CheckDialog>>,
    pub choices: RwSignal<Choices>,
    pub activity: RwSignal<Activity>,
    /// Results come too quickly to draw each, so `shown` follows this at intervals.
    pub latest: StoredValue<Option<National>>,
    pub shown: RwSignal<Option<Arc<Planned>>>,
    pub map: RwSignal<Option<Arc<Map>>>,
    pub layer: RwSignal<Layer>,
    budgeting: StoredValue<Option<Arc<Budgeting>>>,
    pub selection: RwSignal<Selection>,
    /// Nothing is simulated until something on the page has needed it.
    is_needed: StoredValue<bool>,
    /// Of the assessments, and of the search for a budget's plan.
    running: StoredValue<[Option<AbortHandle>; 2]>,
    /// The language of the sentences that came with the files.
    pub read_in: StoredValue<String>,
    pub reading: StoredValue<Arc<futures::lock::Mutex<()>>>,
    /// How many lots of files are being read, or are waiting to be.
    pub readings: RwSignal<usize>,
}

impl CountryState {
    pub fn new(app: App) -> Self {
        Self {
            app,
            kept: Kept::default(),
            files: RwSignal::default(),
            dropped: RwSignal::new(None),
            refusals: RwSignal::default(),
            check: RwSignal::new(None),
            choices: RwSignal::new(usual_choices()),
            activity: RwSignal::new(Activity::Idle),
            latest: StoredValue::new(None),
            shown: RwSignal::new(None),
            map: RwSignal::new(None),
            layer: RwSignal::default(),
            budgeting: StoredValue::new(None),
            selection: RwSignal::default(),
            is_needed: StoredValue::new(false),
            running: StoredValue::default(),
            read_in: StoredValue::default(),
            reading: StoredValue::default(),
            readings: RwSignal::new(0),
        }
    }

    pub fn choose(self, change: impl FnOnce(&mut Choices)) {
        let mut choices = self.choices.get_untracked();
        change(&mut choices);
        self.kept.put_choices(&self.choices.read_untracked(), &choices);
        self.take_choices(choices);
    }

    /// For choices that are kept already.
    pub fn take_choices(self, choices: Choices) {
        let before = self.choices.get_untracked();
        if choices == before {
            return;
        }
        self.choices.set(choices.clone());
        let Some(country) = self.latest.read_value().as_ref().map(|national| national.country.clone()) else {
            return;
        };
        if !choices.gives_same_districts(&before) {
            return self.adopt(Some(National::new(country, choices)));
        }
        let changes_offers = (choices.prices, choices.aim) != (before.prices, before.aim);
        if let Some(national) = &mut *self.latest.write_value() {
            national.choices = choices;
        }
        if changes_offers { self.search_budgets() } else { self.show_latest() }
    }

    pub fn adopt(self, mut national: Option<National>) {
        if let (Some(national), Some(earlier)) = (&mut national, &*self.latest.read_value()) {
            national.carry_over(earlier);
        }
        self.latest.set_value(national);
        if self.is_needed.get_value() {
            self.resume()
        } else {
            self.search_budgets()
        }
        // An edit in the district's own view may be what led here, and it has to end first.
        spawn_local(async { data::follow_country() });
    }

    /// Call this when the model's results are put on the page.
    pub fn need_results(self) {
        if !std::mem::replace(&mut *self.is_needed.write_value(), true) && self.latest.read_value().is_some()
        {
            self.resume();
        }
    }

    /// Shows it in District.
    pub fn open_district(self, index: usize) {
        let key = self
            .latest
            .read_value()
            .as_ref()
            .and_then(|national| Some(national.country.districts.get(index)?.place.key.clone()));
        key.into_iter().for_each(|key| spawn_local(data::open_from_country(self.app, key)));
    }

    pub fn show_latest(self) {
        let planned = self.latest.get_value().map(|national| {
            let budgeting = self.budgeting.get_value();
            let plans = national.plans(budgeting.as_deref());
            Arc::new(Planned { chosen: national.chosen_plan(&plans), national, budgeting, plans })
        });
        self.shown.set(planned);
    }

    /// Drops any earlier work in the same slot, which ends its workers.
    fn start(self, slot: usize, work: impl Future<Output = ()> + 'static) {
        let (work, handle) = abortable(work);
        self.running.write_value()[slot].replace(handle).inspect(AbortHandle::abort);
        spawn_local(async { _ = work.await });
    }

    /// Assesses every district that has yet to be.
    pub fn resume(self) {
        self.search_budgets();
        self.activity.set(Activity::Assessing);
        self.start(0, async move {
            let outcome = assessing::assess_all(self).await;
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
        self.budgeting.set_value(None);
        self.show_latest();
        let shown = self.shown.get_untracked();
        self.start(1, async move {
            let resumed_at = std::cell::Cell::new(browser::now());
            let pause = async || {
                if browser::now() - resumed_at.get() > BUSY_MILLISECONDS {
                    browser::pause(0.0).await;
                    resumed_at.set(browser::now());
                }
            };
            if let Some(planned) = shown
                && let Some(budgeting) = planned.national.budgeting_with_pauses(pause).await
            {
                self.budgeting.set_value(Some(budgeting.into()));
                self.show_latest();
            }
        });
    }

    /// Whether every result is in.
    pub fn is_finished(self) -> bool {
        let has_plans = |planned: &Arc<Planned>| {
            planned.national.is_complete() && (!planned.national.has_surveys() || planned.budgeting.is_some())
        };
        self.shown.read().as_ref().is_some_and(has_plans)
    }
}

/// The results so far. Until every district has been assessed, the only plan is to carry on.
pub struct Planned {
    pub national: National,
    pub budgeting: Option<Arc<Budgeting>>,
    pub plans: Vec<Plan>,
    /// The place of the plan that the work plan follows.
    pub chosen: usize,
}

impl Planned {
    pub fn plan(&self) -> &Plan {
        &self.plans[self.chosen]
    }
}

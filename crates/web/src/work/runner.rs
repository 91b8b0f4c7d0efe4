//! Decides what the workers do next, and what is shown meanwhile.

use std::rc::Rc;
use std::sync::Arc;

use lf_core::job::BurnIn;
use lf_core::programme::Measure;
use lf_core::results::{mean_prevalence, notes};
use lf_core::solver::without_replacing;
use lf_core::transfil::Transmission;
use lf_core::{Results, Scenario};

use super::comparison::Comparison;
use super::curves::Curves;
use super::goal::{Endemic, Search};
use super::pool::Pool;
use super::solver::Solver;
use super::throughput::Throughput;
use crate::browser::now;
use crate::limits::{community_too_big, months_between_points, workers_that_fit};
use crate::state::{Failure, SearchState, Status, ViewState};

/// After this many deaths with no answer between them, workers are not replaced.
const MOST_DEATHS: usize = 3;
const SLOW_MILLISECONDS: f64 = 1500.0;
/// The longest that summarising holds the main thread.
const DRAWING_MILLISECONDS: f64 = 10.0;

pub struct Runner {
    pub pool: Pool,
    scenario: Rc<Scenario>,
    solver: Solver,
    /// `None` when the solver has failed.
    comparison: Option<Comparison>,
    /// The latest communities in which infection was found to die out, and how many were asked for.
    died_out: Option<(BurnIn, u32)>,
    pub curves: Curves,
    /// The strategy that "What would it take?" varies, while that view is open.
    search_base: Option<usize>,
    /// These are kept while the view is closed, in case nothing changes meanwhile.
    search: Option<Search>,
    endemic: Option<Endemic>,
    started_at: f64,
    /// Nothing is simulated until this is set.
    pub is_asked: bool,
    is_stopped: bool,
    deaths: Vec<String>,
    last_working: Option<Arc<Scenario>>,
}

impl Runner {
    pub fn new(pool: Pool, scenario: Scenario) -> Self {
        let scenario = Rc::new(scenario);
        let solver = Solver::new(&scenario);
        let mut runner = Self {
            pool,
            scenario,
            solver,
            comparison: None,
            died_out: None,
            curves: Curves::default(),
            search_base: None,
            search: None,
            endemic: None,
            started_at: now(),
            is_asked: false,
            is_stopped: false,
            deaths: Vec::new(),
            last_working: None,
        };
        runner.compare(false);
        runner
    }

    pub fn set_scenario(&mut self, scenario: Scenario) {
        if scenario == *self.scenario {
            return;
        }
        let is_new_setting = !self.solver.serves(&scenario);
        self.scenario = Rc::new(scenario);
        if is_new_setting {
            self.pool.abandon_long_jobs();
            self.pool.replace_an_old_worker();
            self.solver = Solver::new(&self.scenario);
        }
        self.resume();
        self.compare(false);
    }

    /// `is_refinement` when the inputs are the same, and only V:H has been settled.
    fn compare(&mut self, is_refinement: bool) {
        let previous = self.comparison.take();
        match self.solver.transmission() {
            Ok(transmission) if self.solver.is_worth_showing() => {
                let solved = self.solver.resolved(&self.scenario);
                let has_died_out =
                    self.died_out == Some((BurnIn::of(&solved, transmission), solved.replicates));
                let comparison = Comparison::new(
                    Rc::new(has_died_out.then(|| without_replacing(&solved)).flatten().unwrap_or(solved)),
                    transmission,
                    self.solver.probe.is_some(),
                    previous.as_ref(),
                );
                self.curves.follow(&comparison, previous.as_ref().filter(|_| is_refinement));
                self.comparison = Some(comparison);
            }
            _ => self.curves.outdate(),
        }
    }

    pub fn search_from(&mut self, base: Option<usize>) {
        if self.search_base != base {
            self.search_base = base;
            self.resume();
        }
        if let (Some(base), Some(transmission)) = (base, self.searched_transmission()) {
            self.search = Some(Search::new(
                &self.scenario,
                &self.solver.resolved(&self.scenario),
                base,
                transmission,
                self.search.take(),
            ));
            self.endemic = Some(Endemic::new(&self.scenario, transmission, self.endemic.take()));
        }
    }

    /// The search waits until V:H is settled.
    fn searched_transmission(&self) -> Option<Transmission> {
        self.solver.transmission().ok().filter(|_| self.search_base.is_some() && self.solver.probe.is_none())
    }

    fn current_search(&self) -> Option<(&Search, &Endemic)> {
        self.searched_transmission().and(self.search.as_ref().zip(self.endemic.as_ref()))
    }

    pub fn stop(&mut self) {
        self.is_stopped = true;
        self.pool.abandon_long_jobs();
    }

    pub fn resume(&mut self) {
        (self.is_stopped, self.started_at) = (false, now());
        self.deaths.clear();
    }

    pub fn note_answer(&mut self) {
        self.pool.is_starting = false;
        if self.deaths.len() < MOST_DEATHS {
            self.deaths.clear();
        }
        let was_solving = self.solver.probe.is_some();
        self.solver.advance();
        if was_solving && self.solver.probe.is_none() {
            self.compare(true);
            self.search_from(self.search_base);
        }
        if let Some(Comparison { batch, is_preview: false }) = &self.comparison
            && batch.problem().is_some()
            && without_replacing(&batch.scenario).is_some()
        {
            self.died_out =
                Some((BurnIn::of(&batch.scenario, batch.transmission), batch.scenario.replicates));
            self.compare(false);
        }
        if let Some(search) = &mut self.search {
            search.advance();
        }
    }

    /// Says whether the worker will be replaced.
    pub fn note_death(&mut self, worker: usize, reason: String) -> bool {
        self.pool.terminate(worker);
        self.deaths.push(reason);
        self.deaths.len() < MOST_DEATHS
    }

    fn workers_that_fit(&self) -> usize {
        // A probe may be of another model, or another biting rate, than the scenario's.
        let batch =
            self.solver.probe.as_ref().or(self.comparison.as_ref().map(|comparison| &comparison.batch));
        batch.map_or(0, |batch| workers_that_fit(&batch.scenario, batch.transmission.vector_host_ratio))
    }

    pub fn failure(&self) -> Option<Failure> {
        let comparison = self.comparison.as_ref().filter(|comparison| !comparison.is_preview);
        if let Some(problem) = self.solver.transmission().err().or_else(|| comparison?.batch.problem()) {
            return Some(Failure::Scenario(problem.cause));
        }
        if self.workers_that_fit() == 0 {
            return Some(Failure::TooBig(community_too_big()));
        }
        self.deaths.get(MOST_DEATHS - 1).cloned().map(Failure::Workers)
    }

    pub fn dispatch(&mut self) {
        if !self.is_asked || self.is_stopped || self.failure().is_some() {
            return;
        }
        // Until the first answer the page is being built, and nobody can be moving a slider.
        self.pool.throughput.milliseconds_since_input =
            if self.pool.is_starting { f64::INFINITY } else { now() - self.started_at };
        self.pool.serve(&self.scenario);
        let most_workers = self.workers_that_fit();
        let (search, endemic) =
            self.searched_transmission().and(self.search.as_ref().zip(self.endemic.as_ref())).unzip();
        let next = |worker, throughput: &Throughput| {
            let pending = search.and_then(Search::batch).and_then(|batch| batch.next_job(worker, throughput));
            let comparison = self.comparison.iter().map(|comparison| &comparison.batch);
            let mut others =
                comparison.chain(&self.solver.probe).chain(endemic.into_iter().flat_map(Endemic::unfinished));
            pending.or_else(|| others.find_map(|batch| batch.next_job(worker, throughput)))
        };
        if let Err(reason) = self.pool.dispatch(most_workers, next) {
            self.deaths = vec![reason; MOST_DEATHS];
        }
    }

    /// Whether the workers have nothing left to do.
    pub fn is_idle(&self) -> bool {
        let is_compared = self
            .comparison
            .as_ref()
            .is_some_and(|comparison| !comparison.is_preview && comparison.batch.is_complete());
        let is_searching = self.current_search().is_some_and(|(search, endemic)| {
            search.batch().is_some() || endemic.unfinished().next().is_some()
        });
        self.failure().is_some() || (is_compared && !is_searching)
    }

    /// The scenario as it is being simulated.
    pub fn solved(&self) -> Option<(Scenario, Transmission)> {
        let batch = &self.comparison.as_ref()?.batch;
        Some(((*batch.scenario).clone(), batch.transmission))
    }

    pub fn results(&self) -> Option<Results> {
        let batch = &self
            .comparison
            .as_ref()
            .filter(|comparison| !comparison.is_preview && comparison.batch.is_complete())?
            .batch;
        let runs: Vec<Vec<_>> = batch.strategies.iter().map(|(_, runs)| runs.values().collect()).collect();
        let (baselines, every_months) =
            (batch.communities.baselines(), months_between_points(&self.scenario));
        Some(Results::of(&batch.scenario, batch.transmission, &baselines, &runs, every_months, &|month| {
            month % 12 == 0
        }))
    }

    fn show_search(&mut self, view_state: &mut ViewState) {
        if let Some(search) = &mut self.search {
            search.tally();
        }
        let Some((search, endemic)) = self.current_search().filter(|_| self.failure().is_none()) else {
            return;
        };
        view_state.search = Some(Arc::new(SearchState {
            scenario: (*self.scenario).clone(),
            map: search.map.clone(),
            is_mapped: search.is_mapped,
            is_over: search.batch().is_none(),
        }));
        (view_state.is_search_stale, view_state.endemic) = (false, endemic.points());
        view_state.progress = search.batch().map_or(view_state.progress, |batch| batch.progress());
    }

    /// Also says whether the curves are up to date; if not, call again soon.
    pub fn show(&mut self, measure: Measure, previous: &ViewState) -> (ViewState, bool) {
        let is_drawn = self.curves.draw(measure, now() + DRAWING_MILLISECONDS);
        let status = match self.failure() {
            Some(failure) => Status::Failed(failure),
            None if !self.is_asked => Status::Unasked,
            None if self.is_idle() && is_drawn => Status::Done,
            None if self.is_stopped => Status::Stopped,
            None if self.solver.probe.is_some() => Status::Calibrating,
            None => Status::Running,
        };
        if status == Status::Done {
            self.last_working = Some(Arc::new((*self.scenario).clone()));
        }
        let has_failed = matches!(status, Status::Failed(_));
        let batch = self.comparison.as_ref().map(|comparison| &comparison.batch);
        let mut view_state = ViewState {
            status,
            progress: self.solver.probe.as_ref().or(batch).map_or(0.0, |batch| batch.progress()),
            is_slow: now() - self.started_at > SLOW_MILLISECONDS,
            curves: self.curves.drawn(),
            is_stale: has_failed || self.curves.are_stale(),
            replicates: if has_failed { 0 } else { self.curves.replicates() },
            baseline: previous.baseline.filter(|_| !has_failed),
            vector_host_ratio: self
                .solver
                .transmission()
                .ok()
                .map(|transmission| transmission.vector_host_ratio),
            notes: if has_failed { Vec::new() } else { previous.notes.clone() },
            search: previous.search.clone(),
            is_search_stale: true,
            endemic: previous.endemic.clone(),
            last_working: self.last_working.clone(),
        };
        if let Some(batch) = batch.filter(|batch| !has_failed && batch.communities.baselines.count() > 0) {
            let baselines = batch.communities.baselines();
            view_state.baseline = Some(mean_prevalence(&baselines));
            if view_state.replicates > 0 {
                view_state.notes =
                    notes(&batch.scenario, batch.transmission, &baselines, &view_state.summaries());
            }
        }
        self.show_search(&mut view_state);
        (view_state, is_drawn)
    }
}

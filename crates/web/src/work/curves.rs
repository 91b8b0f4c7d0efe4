//! Turns the replicates that have arrived into curves, a little at a time.
//!
//! A curve stays on screen until a newer one is ready. During a drag, answers to
//! an input of a moment ago are shown too; otherwise a quick finger would
//! overtake every job and nothing would be drawn.

use std::rc::Rc;
use std::sync::Arc;

use lf_core::programme::{Measure, Plan, Run};
use lf_core::results::Point;
use lf_core::{Month, Scenario};
use lf_exhibits::Curve;

use super::batch::Column;
use super::comparison::Comparison;
use crate::browser::now;
use crate::limits::months_between_points;

/// Results for an input at most this old still count as following the finger.
const RECENT_MILLISECONDS: f64 = 150.0;
const MOST_SOURCES: usize = 6;
/// Drawing takes time from the workers, so a curve is redrawn only when its
/// replicates have grown by this factor, are complete, or have waited this long.
const GROWTH_WORTH_DRAWING: usize = 4;
const LONGEST_WAIT_MILLISECONDS: f64 = 400.0;

/// One strategy's replicates for one set of inputs.
struct Source {
    scenario: Rc<Scenario>,
    strategy: usize,
    runs: Rc<Column<Run>>,
    /// Fewer replicates than this would look worse than what they replace.
    least: usize,
    is_current: bool,
    asked_at: f64,
}

/// A curve, finished or not, and what it is made from.
struct Drawing {
    scenario: Rc<Scenario>,
    runs: Rc<Column<Run>>,
    months: Vec<Month>,
    curve: Arc<Curve>,
    finished_at: f64,
}

/// A place in the list of strategies.
#[derive(Default)]
struct Line {
    /// Oldest first.
    sources: Vec<Source>,
    draft: Option<Drawing>,
    drawn: Option<Drawing>,
}

#[derive(Default)]
pub struct Curves {
    lines: Vec<Line>,
}

impl Curves {
    /// `refines` is the preview that this comparison replaces, for the same inputs.
    pub fn follow(&mut self, comparison: &Comparison, refines: Option<&Comparison>) {
        let batch = &comparison.batch;
        self.lines.resize_with(batch.strategies.len(), Line::default);
        for (strategy, (line, (_, runs))) in self.lines.iter_mut().zip(&batch.strategies).enumerate() {
            if refines.is_none() {
                line.sources.iter_mut().for_each(|source| source.is_current = false);
            }
            let least = refines.map_or(1, |preview| preview.batch.strategies[strategy].1.count().max(1));
            line.sources.retain(|source| !Rc::ptr_eq(&source.runs, runs));
            line.sources.drain(..line.sources.len().saturating_sub(MOST_SOURCES));
            line.sources.push(Source {
                scenario: batch.scenario.clone(),
                strategy,
                runs: runs.clone(),
                least,
                is_current: true,
                asked_at: now(),
            });
        }
    }

    /// The inputs have changed to ones that cannot be run.
    pub fn outdate(&mut self) {
        for line in &mut self.lines {
            (line.sources, line.draft) = (Vec::new(), None);
        }
    }

    /// Works until `deadline`, and says whether all is up to date.
    pub fn draw(&mut self, measure: Measure, deadline: f64) -> bool {
        self.lines.iter_mut().all(|line| line.draw(measure, deadline))
    }

    pub fn drawn(&self) -> Vec<Arc<Curve>> {
        self.lines.iter().map_while(|line| line.drawn.as_ref().map(|drawn| drawn.curve.clone())).collect()
    }

    /// The fewest replicates drawn, for the current inputs, of any strategy.
    pub fn replicates(&self) -> usize {
        let count = |line: &Line| {
            line.drawn_source()
                .filter(|(source, _)| source.is_current)
                .map_or(0, |(_, curve)| curve.summary.replicates)
        };
        self.lines.iter().map(count).min().unwrap_or(0)
    }

    pub fn are_stale(&self) -> bool {
        let is_fresh = |line: &Line| {
            line.drawn_source()
                .is_some_and(|(source, _)| source.is_current || now() - source.asked_at < RECENT_MILLISECONDS)
        };
        !self.lines.iter().all(is_fresh)
    }

    /// Whether some line could now show newer inputs than it does.
    pub fn have_news(&self) -> bool {
        self.lines.iter().any(|line| {
            let newest = line.newest_ready().map(|newest| &line.sources[newest].runs);
            newest.is_some_and(|runs| line.drawn.as_ref().is_none_or(|drawn| !Rc::ptr_eq(&drawn.runs, runs)))
        })
    }
}

impl Line {
    fn newest_ready(&self) -> Option<usize> {
        self.sources.iter().rposition(|source| source.runs.count() >= source.least)
    }

    fn drawn_source(&self) -> Option<(&Source, &Curve)> {
        let Drawing { runs, curve, .. } = self.drawn.as_ref()?;
        Some((self.sources.iter().find(|source| Rc::ptr_eq(&source.runs, runs))?, curve))
    }

    fn draw(&mut self, measure: Measure, deadline: f64) -> bool {
        let Some(newest) = self.newest_ready() else {
            return true;
        };
        let source = &self.sources[newest];
        let is_of_source = |Drawing { scenario, runs, curve, .. }: &Drawing| {
            Rc::ptr_eq(runs, &source.runs)
                && Rc::ptr_eq(scenario, &source.scenario)
                && curve.measure == measure
        };
        let is_full_enough = |drawing: &Drawing| {
            let (drawn, arrived) = (drawing.curve.summary.replicates, source.runs.count());
            let can_wait = arrived < GROWTH_WORTH_DRAWING * drawn
                && now() < drawing.finished_at + LONGEST_WAIT_MILLISECONDS;
            drawn == arrived || (can_wait && !source.runs.is_full())
        };
        if self.drawn.as_ref().is_some_and(|drawn| is_of_source(drawn) && is_full_enough(drawn)) {
            return true;
        }
        if now() > deadline {
            return false;
        }

        let runs: Vec<&Run> = source.runs.values().collect();
        let draft = self.draft.take().filter(is_of_source);
        let mut draft = draft.unwrap_or_else(|| {
            let mut draft = source.begin(&runs, measure);
            // New names or costs leave the points as they were.
            if let Some(Drawing { runs: same_runs, curve, .. }) = &self.drawn
                && Rc::ptr_eq(same_runs, &source.runs)
                && (curve.measure, curve.summary.replicates) == (measure, runs.len())
            {
                Arc::make_mut(&mut draft.curve).points.clone_from(&curve.points);
            }
            draft
        });
        while draft.curve.points.len() < draft.months.len() {
            let point = Point::as_judged(&runs, &draft.months, draft.curve.points.len(), measure);
            Arc::make_mut(&mut draft.curve).points.push(point);
            if draft.curve.points.len().is_multiple_of(16) && now() > deadline {
                self.draft = Some(draft);
                return false;
            }
        }
        draft.finished_at = now();
        let is_up_to_date = is_full_enough(&draft);
        self.drawn = Some(draft);
        self.sources.drain(..newest);
        is_up_to_date
    }
}

impl Source {
    fn begin(&self, runs: &[&Run], measure: Measure) -> Drawing {
        let (scenario, strategy) = (&self.scenario, &self.scenario.strategies[self.strategy]);
        Drawing {
            scenario: scenario.clone(),
            runs: self.runs.clone(),
            finished_at: 0.0,
            months: Plan::new(scenario, strategy).recorded_months(months_between_points(scenario)),
            curve: Arc::new(Curve::without_points(scenario, strategy, runs, measure)),
        }
    }
}

//! Released names that have since changed or moved. Each module of the same name re-exports its part, so that
//! programs written against a release still compile. `crates/cli/tests/release_1/` and `release_2/` check them.

#![allow(deprecated)]

pub mod crew {
    pub use crate::executor::{Executor as Crew, Serial as Alone, parallel_map as gather};
}

pub mod job {
    pub use crate::executor::Serial as InOrder;
    pub use crate::job::JobRunner as Executor;
}

pub mod programme {
    pub use crate::programme::cost_breakdown as bill;

    #[deprecated = "use GoalOutcome"]
    pub type Attempt = crate::programme::GoalOutcome;
    #[deprecated = "use CostBreakdown"]
    pub type Bill = crate::programme::CostBreakdown;
    #[deprecated = "use EventLog"]
    pub type Diary = crate::programme::EventLog;
    #[deprecated = "use PlannedCoverage"]
    pub type Reach = crate::programme::PlannedCoverage;
}

pub mod results {
    pub use self::RankingCriterion as Yardstick;
    use crate::Scenario;
    use crate::results::{Finding, Summary};
    use crate::statistics::Chance;

    /// Two of the paper's outcomes, which once ranked strategies. `Summary::success` does that now.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
    #[serde(rename_all = "snake_case")]
    pub enum RankingCriterion {
        Eliminated,
        UnderAtEnd,
    }

    impl RankingCriterion {
        /// The first, if every strategy has that outcome.
        pub fn of(summaries: &[Summary]) -> Self {
            if summaries.iter().all(Summary::can_tell) { Self::Eliminated } else { Self::UnderAtEnd }
        }

        pub fn chance(self, summary: &Summary) -> Chance {
            match self {
                Self::Eliminated => summary.eliminated,
                Self::UnderAtEnd => summary.under_at_end,
            }
        }
    }

    impl Finding {
        #[doc(hidden)]
        #[deprecated = "use Finding::of, which passes over unsafe strategies"]
        pub fn among_safe(_: &Scenario, summaries: &[Summary]) -> Self {
            Self::of(summaries)
        }
    }

    impl Summary {
        #[doc(hidden)]
        #[deprecated = "use Ranking::candidates"]
        pub fn safe_ones(_: &Scenario, summaries: &[Self]) -> Vec<Self> {
            let is_unsafe = |summary: &Self| summary.excluded == Some(crate::results::Exclusion::UnsafeDrug);
            let is_kept = |summary: &&Self| !is_unsafe(summary) || summaries.iter().all(is_unsafe);
            summaries.iter().filter(is_kept).cloned().collect()
        }
    }
}

pub mod scenario {
    pub use crate::scenario::{Test as PreTasTest, Test as SurveyTest};

    #[deprecated = "use StateAfterHistory"]
    pub type Outset = crate::scenario::StateAfterHistory;

    impl crate::Scenario {
        #[doc(hidden)]
        #[deprecated = "use state_after_history"]
        pub fn outset(&self) -> Outset {
            self.state_after_history()
        }
    }
}

pub mod sorting {
    use core::cmp::Ordering;

    #[deprecated = "use the standard sorts, which are stable"]
    pub trait StableSort<T> {
        fn stable_sort_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

        fn stable_sort_by_key<Key: Ord>(&mut self, key: impl Fn(&T) -> Key) {
            self.stable_sort_by(|first, second| key(first).cmp(&key(second)));
        }
    }

    impl<T> StableSort<T> for [T] {
        fn stable_sort_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
            self.sort_by(compare);
        }
    }
}

pub mod transfil {
    pub use crate::endemic::{EndemicPoint, endemic_curves, endemic_jobs};

    #[deprecated = "use Rates::most_worms_per_person"]
    pub fn most_worms_per_person(vector_host_ratio: f64) -> f64 {
        crate::scenario::Rates::default().most_worms_per_person(vector_host_ratio)
    }
}

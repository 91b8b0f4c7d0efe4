//! Why a district failed: what its records show, where the model puts the infection that is left, and what would help.

use super::{District, VillageCache};
use crate::executor::{Executor, distributed_map};
use crate::named::named;
use crate::parameter::EFFECTIVE_COVERAGE;
use crate::programme::{Plan, Run, run};
use crate::records::{PastYear, SiteSurvey, SurveyKind, deciding_sites};
use crate::results::Summary;
use crate::scenario::{Drug, Lever, Named, PlannedCoverage, Regimen, Strategy};
use crate::transfil::Sources;
use crate::villages::past::{DistrictPast, Measured};
use crate::{Cause, Problem, Scenario};

/// Districts that began at this prevalence or more failed 2.5 times as often (Burgert-Brucker et al. 2020).
const HIGH_BASELINE: f64 = 0.1;
/// The changes that are tried: this many more points of coverage, and this share of people under nets.
const MORE_COVERAGE: f64 = 0.1;
const HIGH_NET_USE: f64 = 0.8;

/// Something in the records that bears on a failure.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Circumstance {
    /// The survey from before treatment that found most.
    HighBaseline(SiteSurvey),
    MissedYears(Vec<i32>),
    /// The years of the rounds that reached too few to be effective.
    LowCoverage(Vec<i32>),
    /// The sites that also failed the time before.
    FailedAgain(Vec<String>),
    /// The sites were tested for antigen, and the time before for mf.
    ChangedToAntigen,
}

impl District {
    /// For the survey that failed. There are none unless the district is at that stage.
    pub fn circumstances(&self) -> Vec<Circumstance> {
        use Circumstance::*;
        let failed_in = self.progress.standing.year as i32;
        let years = || self.rounds().map(|round| round.year).filter(|&year| year < failed_in);
        let Some((first, last)) = years().min().zip(years().max()).filter(|_| self.has_failed()) else {
            return Vec::new();
        };
        let mut sites = self.records.pooled_surveys();
        sites.retain(|survey| {
            !survey.kind.decides_stopping() && !survey.is_antibody && survey.result.year <= failed_in
        });
        let (baseline, later): (Vec<_>, Vec<_>) = sites
            .into_iter()
            .partition(|survey| survey.kind == SurveyKind::Mapping || survey.result.year <= first);
        let highest =
            baseline.iter().max_by(|one, other| one.share_positive().total_cmp(&other.share_positive()));
        let is_low = |round: &&PastYear| {
            round.year < failed_in && round.coverage.is_some_and(|share| share < EFFECTIVE_COVERAGE.default)
        };
        let mut low: Vec<i32> = self.rounds().filter(is_low).map(|round| round.year).collect();
        low.dedup();
        let missed: Vec<i32> = (first..last).filter(|&year| years().all(|treated| treated != year)).collect();

        let mut by_year =
            later.chunk_by(|one, other| one.result.year == other.result.year).rev().map(deciding_sites);
        let mut failing = by_year.next().unwrap_or_default();
        failing.retain(|site| site.result.year == failed_in && !site.passed());
        let before = by_year.next().unwrap_or_default();
        let failed_before =
            |site: &&&SiteSurvey| before.iter().any(|earlier| earlier.site == site.site && !earlier.passed());
        let again: Vec<String> =
            failing.iter().filter(failed_before).filter_map(|site| site.site.clone()).collect();
        let is_changed = failing.iter().any(|site| !site.result.test.finds_mf())
            && !before.is_empty()
            && before.iter().all(|site| site.result.test.finds_mf());
        let found = [
            highest.filter(|survey| survey.share_positive() >= HIGH_BASELINE).cloned().map(HighBaseline),
            (!missed.is_empty()).then_some(MissedYears(missed)),
            (!low.is_empty()).then_some(LowCoverage(low)),
            (!again.is_empty()).then_some(FailedAgain(again)),
            is_changed.then_some(ChangedToAntigen),
        ];
        found.into_iter().flatten().collect()
    }
}

named! {
    /// Each but the first changes one thing.
    pub enum Change {
        CarryOn = "carry-on",
        HigherCoverage = "higher-coverage",
        TwiceYearly = "twice-yearly",
        Outreach = "outreach",
        Nets = "nets",
        Ida = "ida",
    }
}

impl Change {
    /// `None` if the district does this already, or if it is unsafe there. Some are among the usual `plans`.
    fn strategy(self, plans: &Scenario) -> Option<Strategy> {
        let (mut strategy, after_history) = (plans.strategies.first()?.clone(), plans.state_after_history());
        let now = strategy.main_mda()?;
        let usual = |is_meant: &dyn Fn(&Strategy) -> bool| {
            plans.strategies[1..].iter().find(|plan| is_meant(plan)).cloned()
        };
        let (lever, value) = match self {
            Self::CarryOn => return Some(strategy),
            Self::TwiceYearly => {
                return usual(&|plan| plan.main_mda().is_some_and(|mda| mda.every_months < now.every_months));
            }
            Self::Outreach => return usual(&|plan| plan.outreach.is_some()),
            Self::Ida if now.drug.is_ida() => return None,
            Self::Ida => {
                return usual(&|plan| {
                    plan.main_mda().is_some_and(|mda| mda.drug == Drug::Named(Regimen::Ida))
                });
            }
            Self::HigherCoverage => {
                let most = (100.0 * PlannedCoverage::of(now).eligible).floor();
                (Lever::Coverage, (100.0 * (now.coverage + MORE_COVERAGE)).round().min(most) / 100.0)
            }
            Self::Nets if !plans.setting.vector.description().bites_at_night => return None,
            Self::Nets => (Lever::Nets, HIGH_NET_USE),
        };
        (value > strategy.lever(lever, after_history)).then(|| {
            strategy.set_lever(lever, value, after_history);
            strategy
        })
    }
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Explanation {
    /// Shares of the infection that is passed on at the present.
    pub sources: Sources,
    /// Carrying on comes first. Each summary is what a comparison would give for that strategy.
    pub changes: Vec<(Change, Strategy, Summary)>,
}

/// `plans` is a fitted district with its usual plans, of which the first has rounds.
pub async fn explain(
    plans: &Scenario,
    cache: &VillageCache,
    executor: &dyn Executor,
) -> Result<Explanation, Problem> {
    let changes: Vec<(Change, Strategy)> =
        Change::ALL.iter().filter_map(|&change| Some((change, change.strategy(plans)?))).collect();
    let simulated: Vec<Plan> =
        changes.iter().map(|(_, strategy)| Plan::new(plans, strategy).without_yearly_surveys()).collect();
    let past = DistrictPast::new(plans, &cache.0, Measured::NoMonth);
    let replicate = |replicate: usize| {
        let start = past.start(replicate as u32)?;
        let sources = Sources::sum(start.community.all.iter().map(|village| village.sources()));
        Some((sources, simulated.iter().map(|plan| run(&start, plan, &[])).collect::<Vec<Run>>()))
    };
    let found = distributed_map(executor, plans.replicates as usize, replicate).await;
    let found: Vec<_> =
        found.into_iter().collect::<Option<_>>().filter(|_| !changes.is_empty()).ok_or(Cause::NothingFits)?;
    let summary = |(index, (change, strategy)): (usize, (Change, Strategy))| {
        let summary =
            Summary::of(plans, &strategy, &found.iter().map(|(_, runs)| &runs[index]).collect::<Vec<_>>());
        (change, strategy, summary)
    };
    Ok(Explanation {
        // Each possible district counts alike, so that a few with very heavy infection do not decide.
        sources: Sources::sum(found.iter().map(|(sources, _)| sources.shares())).shares(),
        changes: changes.into_iter().enumerate().map(summary).collect(),
    })
}

//! Hydrocele and lymphoedema in TRANSFIL, and how much of them a strategy averts. `docs/programmes.md` gives the method.
//!
//! Disease does not act on transmission, so it is worked out apart from the other results, and only when it is asked for.

mod course;
mod risk;
mod threshold;

use serde::{Deserialize, Serialize};

pub use course::Burden;
pub(crate) use course::{DiseaseCourse, Hosts};
pub(crate) use risk::Risks;
pub use risk::{CONDITIONS, Condition};
pub use threshold::{BRUGIA_CASES_PER_CARRIER, SURVEYED_DISEASE, UntreatedVillages};

use crate::executor::{Executor, parallel_map};
use crate::programme::{Plan, StartingState, cost_breakdown};
use crate::scenario::{Costs, Model, Named, Strategy, Transmission};
use crate::statistics::Spread;
use crate::transfil::{FastKernel, Transfil};
use crate::villages::burnt_in::LatestVillages;
use crate::villages::past::{DistrictPast, Measured};
use crate::{Cause, Problem, Scenario};

/// A mean over replicates, with their 5th and 95th percentiles.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Estimate {
    pub mean: f64,
    pub lower: f64,
    pub upper: f64,
}

impl Estimate {
    /// Chance can make a replicate's gain negative. That counts in the mean, but the range stops at zero.
    fn of(values: &[f64]) -> Self {
        let spread = Spread::of(&mut values.iter().map(|&value| value.max(0.0) as f32).collect::<Vec<_>>());
        Self {
            mean: values.iter().sum::<f64>() / values.len() as f64,
            lower: spread.lower,
            upper: spread.upper,
        }
    }
}

/// One strategy, in the whole district, from the present to the end of the run.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct DiseaseSummary {
    pub name: String,
    /// At the start of each year from the present: hydrocele among males, and lymphoedema among everyone.
    pub prevalence: Vec<[f64; 2]>,
    /// Of hydrocele, and of lymphoedema.
    pub new_cases: [f64; 2],
    /// Compared with giving no more rounds and changing nothing else.
    pub cases_averted: Estimate,
    /// Discounted, as the cost is.
    pub dalys_averted: Estimate,
    pub cost: f64,
}

/// For each of the scenario's strategies. `transmission` is that which [`crate::results::calibrate`] gives.
pub fn simulate(
    scenario: &Scenario,
    transmission: Transmission,
    executor: &dyn Executor,
) -> Result<Vec<DiseaseSummary>, Problem> {
    scenario.validate()?;
    let found = match scenario.model {
        Model::Transfil if scenario.simulates_villages() => {
            let past =
                DistrictPast::<FastKernel>::new(scenario, &LatestVillages::keeping(0), Measured::NoMonth);
            summaries(scenario, |replicate| past.start(replicate), executor)
        }
        Model::Transfil => {
            let start = |replicate| {
                StartingState::<Transfil<FastKernel>>::at_baseline(scenario, transmission, replicate)
            };
            summaries(scenario, start, executor)
        }
        other => return Err(Cause::NoDisease { model: other.name().into() }.at("model")),
    };
    found.ok_or_else(|| scenario.model.does_not_persist(transmission.vector_host_ratio))
}

/// `None` if infection does not persist.
fn summaries<C: Hosts + Clone>(
    scenario: &Scenario,
    start: impl Fn(u32) -> Option<StartingState<C>> + Sync,
    executor: &dyn Executor,
) -> Option<Vec<DiseaseSummary>> {
    // A strategy's adherence may hold for the history too, so each is set against a past like its own.
    let mut strategies = scenario.strategies.clone();
    let mut comparator_of = |strategy: &Strategy| {
        let adherence = scenario.shared_adherence().unwrap_or(strategy.adherence);
        let nothing = Strategy { adherence, ..Strategy::named("") };
        strategies.iter().position(|other| other.has_same_plan(&nothing)).unwrap_or_else(|| {
            strategies.push(nothing);
            strategies.len() - 1
        })
    };
    let comparators: Vec<usize> = scenario.strategies.iter().map(&mut comparator_of).collect();
    let plans: Vec<Plan> =
        strategies.iter().map(|strategy| Plan::new(scenario, strategy).without_yearly_surveys()).collect();
    let risks = Risks::of(scenario);
    let replicates = parallel_map(executor, scenario.replicates as usize, |replicate| {
        let start = start(replicate as u32)?;
        let follow = |plan| DiseaseCourse::follow(&start, plan, scenario.present_month(), &risks);
        Some(plans.iter().map(follow).collect::<Vec<_>>())
    });
    let replicates: Vec<Vec<DiseaseCourse>> = replicates.into_iter().collect::<Option<_>>()?;

    let (people, count) = (f64::from(scenario.costs.district_population), replicates.len() as f64);
    let discounted = Scenario { costs: Costs { in_cash: false, ..scenario.costs }, ..scenario.clone() };
    let summary = |(index, strategy): (usize, &Strategy)| {
        let courses = || replicates.iter().map(move |courses| &courses[index]);
        let mean = |of: &dyn Fn(&DiseaseCourse) -> f64| courses().map(of).sum::<f64>() / count;
        let averted = |of: fn(Burden) -> f64| {
            let gain = |courses: &Vec<DiseaseCourse>| {
                people * (of(courses[comparators[index]].total()) - of(courses[index].total()))
            };
            Estimate::of(&replicates.iter().map(gain).collect::<Vec<_>>())
        };
        let years = 0..replicates[0][index].prevalence.len();
        DiseaseSummary {
            name: strategy.name.clone(),
            prevalence: years
                .map(|year| [0, 1].map(|condition| mean(&|course| course.prevalence[year][condition])))
                .collect(),
            new_cases: [0, 1].map(|condition| people * mean(&|course| course.total().cases[condition])),
            cases_averted: averted(Burden::all_cases),
            dalys_averted: averted(|burden| burden.dalys),
            cost: cost_breakdown(&discounted, strategy, courses().map(|course| &course.run.diary))
                .total_cost(),
        }
    };
    Some(scenario.strategies.iter().enumerate().map(summary).collect())
}

//! Takes a district's villages on from the present under each strategy.

use std::collections::BTreeMap;

use rand::RngExt;
use serde::{Deserialize, Serialize};

use super::{District, DistrictStrategy, Status};
use crate::disease::{Burden, DiseaseCourse, Risks};
use crate::district::DistrictFit;
use crate::named::by_name;
use crate::parameter::ROUNDS_AFTER_FAILURE;
use crate::programme::{EventLog, Plan, ProgrammeRun, cost_breakdown};
use crate::random::{Origin, Process};
use crate::scenario::{
    Costs, Drug, Mda, Named, Outreach, Strategy, VILLAGES_PER_DISTRICT, Warning, WarningKind,
};
use crate::statistics::Moments;
use crate::transfil::{FastKernel, Transfil};
use crate::villages::Villages;
use crate::{Month, Problem, Scenario};

pub const REPLICATES: usize = 200;

/// Means over replicates, for the whole district.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ProjectedYear {
    /// The chance that the surveys have stopped treatment, by the end of the year.
    pub stopped: f64,
    /// The chance that treatment is given in the year, or is still due at its end.
    pub in_need: f64,
    /// The chance that every village is under the threshold at the end of the year.
    pub under_threshold: f64,
    pub rounds: f64,
    /// Treatments, pre-TAS and TAS. A treatment that is hard to deliver counts as more than one.
    pub costed_units: [f64; 3],
    pub burden: Burden,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Projection {
    #[serde(deserialize_with = "by_name")]
    pub strategy: DistrictStrategy,
    pub years: Vec<ProjectedYear>,
    /// The 5th, 50th and 95th percentiles of the year of the TAS that ends treatment. `None` lies beyond the last year.
    pub stop_years: [Option<i32>; 3],
    /// The standard deviations between replicates of the costed units over all years.
    pub unit_deviations: [f64; 3],
    /// At the present: hydrocele among males, and lymphoedema among everyone.
    pub disease_prevalence: [f64; 2],
}

/// The district from the present on, under each strategy that is safe there.
pub(super) fn scenario_of(district: &District, fit: &DistrictFit) -> Result<Scenario, Problem> {
    let mut scenario = fit.projection(Vec::new());
    let present = scenario.present_month();
    let strategy = |choice: DistrictStrategy| {
        let mut strategy = Strategy::named(choice.name());
        if let Some(drug) = district.regimen(choice).map(Drug::Named) {
            let (coverage, mut mda) = (fit.timeline.coverage_ahead(drug), Mda::usual(present));
            (mda.drug, mda.coverage, mda.every_months) =
                (drug, coverage, 12 / choice.rounds_per_year() as Month);
            (strategy.interventions.mda, strategy.stop_by_surveys) = (vec![mda], true);
        }
        strategy.outreach = (choice == DistrictStrategy::Outreach)
            .then(|| Outreach { start_month: present + 12, ..Outreach::default() });
        strategy
    };
    scenario.strategies = district.strategies().map(strategy).collect();
    scenario.co_endemic = Some(district.co_endemic);
    scenario.prepare_for_comparison();
    let failure = scenario.warnings.iter().find(|warning| warning.kind == WarningKind::SiteFailed).copied();
    scenario.warnings.extend(failure.map(|failure| Warning {
        kind: WarningKind::NewSitesOnly,
        count: 0,
        ..failure
    }));
    if district.status == Status::Stopped {
        // To start again is to give what a failed survey would call for.
        scenario.rounds_owed = ROUNDS_AFTER_FAILURE.default as u32;
    }
    scenario.validate().map(|()| scenario)
}

/// `replicates` are the numbers of villages, which `at_present` gives as the history has left them.
pub(super) fn project(
    district: &District,
    scenario: &Scenario,
    replicates: &[[usize; VILLAGES_PER_DISTRICT as usize]],
    at_present: &dyn Fn(usize) -> Transfil<FastKernel>,
    risks: &Risks,
) -> Vec<Projection> {
    if replicates.is_empty() {
        return Vec::new();
    }
    let plans: Vec<Plan> = scenario.strategies.iter().map(|strategy| Plan::new(scenario, strategy)).collect();
    let (present, mut known) = (scenario.present_month(), BTreeMap::new());
    let mut courses: Vec<Vec<DiseaseCourse>> = plans.iter().map(|_| Vec::new()).collect();
    for (numbers, replicate) in replicates.iter().zip(0..) {
        let origin = Origin { seed: scenario.seed, replicate, attempt: 0 };
        let ida_rank = origin.stream(Process::DrugStrength).random();
        let village = |&number: &usize| {
            let mut village: Transfil<FastKernel> =
                known.entry(number).or_insert_with(|| at_present(number)).clone();
            village.parameters.sampled_volumes =
                village.parameters.standard_volumes(scenario.setting.blood_volume);
            village.ida_rank = ida_rank;
            village
        };
        let villages = Villages(numbers.iter().map(village).collect());
        for (plan, courses) in plans.iter().zip(&mut courses) {
            let programme_run =
                ProgrammeRun::resume(villages.clone(), plan, origin, present, EventLog::default());
            courses.push(DiseaseCourse::follow(programme_run, present, risks));
        }
    }
    // At these prices, a bill counts units.
    let prices =
        Costs { per_treatment: 1.0, per_pre_tas: 1.0, per_tas: 0.0, discount_rate: 0.0, ..scenario.costs };
    let scenario = &Scenario { costs: prices, ..scenario.clone() };
    let strategies = district.strategies().zip(&scenario.strategies).zip(&courses);
    strategies
        .map(|((choice, strategy), courses)| summarise(district, choice, (scenario, strategy), courses))
        .collect()
}

fn summarise(
    district: &District,
    choice: DistrictStrategy,
    (scenario, strategy): (&Scenario, &Strategy),
    courses: &[DiseaseCourse],
) -> Projection {
    let (present, count) = (scenario.present_month(), courses.len() as f64);
    let mean = |of: &dyn Fn(&DiseaseCourse) -> f64| courses.iter().map(of).sum::<f64>() / count;
    let units = |event_logs: &[EventLog]| {
        let bill = cost_breakdown(scenario, strategy, event_logs.iter());
        [bill.treatment_cost, bill.survey_cost, bill.surveys - bill.survey_cost]
    };
    let stays_stopped = choice == DistrictStrategy::NoRounds && !district.status.needs_treatment();
    let year = |year: usize| {
        let months = present + 12 * year as Month..present + 12 * (year as Month + 1);
        let in_year = |course: &DiseaseCourse| {
            let mut log = course.event_log.clone();
            log.rounds.retain(|round| months.contains(&round.month));
            log.surveys.retain(|survey| months.contains(&survey.month));
            log
        };
        let logs: Vec<EventLog> = courses.iter().map(in_year).collect();
        let has_stopped =
            |course: &DiseaseCourse| stays_stopped || course.event_log.stop_month(months.end).is_some();
        let in_need =
            courses.iter().zip(&logs).filter(|(course, log)| !has_stopped(course) || !log.rounds.is_empty());
        let mut burden = Burden::default();
        courses.iter().for_each(|course| burden.add(course.burdens[year], district.population() / count));
        ProjectedYear {
            stopped: mean(&|course| has_stopped(course).into()),
            in_need: in_need.count() as f64 / count,
            under_threshold: mean(&|course| course.is_under[year + 1].into()),
            rounds: logs.iter().map(|log| log.rounds.len() as f64).sum::<f64>() / count,
            costed_units: units(&logs),
            burden,
        }
    };
    let mut stop_months: Vec<Month> =
        courses.iter().filter_map(|course| course.event_log.stop_month(Month::MAX)).collect();
    stop_months.sort_unstable();
    let stop_year = |share: f64| {
        stop_months.get((share * count).ceil() as usize - 1).map(|&month| scenario.year_of(month) as i32)
    };
    let totals: Vec<[f64; 3]> =
        courses.iter().map(|course| units(core::slice::from_ref(&course.event_log))).collect();
    Projection {
        strategy: choice,
        years: (0..courses[0].burdens.len()).map(year).collect(),
        stop_years: [0.05, 0.5, 0.95].map(stop_year),
        unit_deviations: [0, 1, 2]
            .map(|unit| Moments::of(totals.iter().map(|total| total[unit])).standard_deviation),
        disease_prevalence: [0, 1].map(|condition| mean(&|course| course.prevalence[0][condition])),
    }
}

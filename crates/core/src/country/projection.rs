//! Runs a district's plans in the ordinary engine, and sums each up year by year.

use serde::{Deserialize, Serialize};

use super::{District, DistrictStrategy, SurveyChances, YEARS_FOLLOWED};
use crate::disease::{Burden, DiseaseCourse, Risks};
use crate::district::{SurveyGaps, VillageCache};
use crate::named::by_name;
use crate::programme::{EventLog, Plan, Run, Survey, cost_breakdown};
use crate::records::Timeline;
use crate::results::Summary;
use crate::scenario::{Costs, Strategy};
use crate::statistics::Moments;
use crate::villages::past::{DistrictPast, Measured};
use crate::{Month, Scenario};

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
    /// The chance of meeting the scenario's goal, as a comparison gives it.
    pub success: f64,
    /// The 5th, 50th and 95th percentiles of the year of the TAS that ends treatment. `None` lies beyond the last year.
    pub stop_years: [Option<i32>; 3],
    /// The standard deviations between replicates of the costed units over all years.
    pub unit_deviations: [f64; 3],
    /// At the present: hydrocele among males, and lymphoedema among everyone.
    pub disease_prevalence: [f64; 2],
    /// They allow for treating again if a TAS2 or TAS3 fails, which nothing else here does for a district that has stopped.
    pub surveys: SurveyChances,
}

/// For a district that has stopped and has a TAS to come: that TAS, and treatment again if it fails.
fn plan_of_later_surveys(district: &District, scenario: &Scenario, timeline: &Timeline) -> Option<Plan> {
    let (present, year) = (scenario.present_month(), timeline.present_year);
    let next = *district.surveys_to_come(DistrictStrategy::NoRounds, year, SurveyGaps::default()).first()?;
    let survey = next.action.stage()?;
    district.stage().awaits_later_tas().then(|| {
        let strategy = district.strategy(district.carrying_on_treating(), present, timeline);
        Plan::new(scenario, &strategy).awaiting(survey, present + 12 * (next.year - year))
    })
}

/// `scenario` has the district's plans.
pub(super) fn project(
    district: &District,
    (scenario, timeline): (&Scenario, &Timeline),
    cache: &VillageCache,
    risks: &Risks,
) -> Vec<Projection> {
    let (choices, present) = (district.offered_strategies(), scenario.present_month());
    let plans: Vec<Plan> = scenario
        .strategies
        .iter()
        .map(|strategy| Plan::new(scenario, strategy).without_yearly_surveys())
        .collect();
    let later_surveys = plan_of_later_surveys(district, scenario, timeline);
    let mut courses: Vec<(Vec<DiseaseCourse>, Vec<Vec<Survey>>)> =
        plans.iter().map(|_| Default::default()).collect();
    let past = DistrictPast::new(scenario, &cache.0, Measured::NoMonth);
    let until = present + 12 * YEARS_FOLLOWED as Month;
    for start in (0..scenario.replicates).filter_map(|replicate| past.start(replicate)) {
        for ((plan, &choice), (courses, surveys)) in plans.iter().zip(&choices).zip(&mut courses) {
            let (course, at_end) = DiseaseCourse::follow_and_continue(&start, plan, present, risks, false);
            surveys.push(match later_surveys.as_ref().filter(|_| choice == DistrictStrategy::NoRounds) {
                Some(plan) => start.programme_run(plan).surveys_until_finished(until),
                None => [course.run.diary.surveys.clone(), at_end.surveys_until_finished(until)].concat(),
            });
            courses.push(course);
        }
    }
    // At these prices, a bill counts units.
    let prices =
        Costs { per_treatment: 1.0, per_pre_tas: 1.0, per_tas: 0.0, in_cash: true, ..scenario.costs };
    let scenario = &Scenario { costs: prices, ..scenario.clone() };
    let strategies = choices.into_iter().zip(&scenario.strategies).zip(&courses);
    strategies
        .map(|((choice, strategy), (courses, surveys))| {
            summarise(district, choice, (scenario, strategy), courses, surveys)
        })
        .collect()
}

fn summarise(
    district: &District,
    choice: DistrictStrategy,
    (scenario, strategy): (&Scenario, &Strategy),
    courses: &[DiseaseCourse],
    surveys: &[Vec<Survey>],
) -> Projection {
    let (present, count) = (scenario.present_month(), courses.len() as f64);
    let runs: Vec<&Run> = courses.iter().map(|course| &course.run).collect();
    let summary = Summary::of(scenario, strategy, &runs);
    let mean = |of: &dyn Fn(&DiseaseCourse) -> f64| courses.iter().map(of).sum::<f64>() / count;
    let for_tas =
        Scenario { costs: Costs { per_pre_tas: 0.0, per_tas: 1.0, ..scenario.costs }, ..scenario.clone() };
    let units = |event_logs: &[EventLog]| {
        let [bill, of_tas] =
            [scenario, &for_tas].map(|prices| cost_breakdown(prices, strategy, event_logs.iter()));
        [bill.treatment_cost, bill.survey_cost, of_tas.survey_cost]
    };
    let stays_stopped = choice == DistrictStrategy::NoRounds && !district.status.needs_treatment();
    let year = |year: usize| {
        let months = present + 12 * year as Month..present + 12 * (year as Month + 1);
        let in_year = |course: &DiseaseCourse| {
            let mut log = course.run.diary.clone();
            log.rounds.retain(|round| months.contains(&round.month));
            log.surveys.retain(|survey| months.contains(&survey.month));
            log
        };
        let logs: Vec<EventLog> = courses.iter().map(in_year).collect();
        let has_stopped =
            |course: &DiseaseCourse| stays_stopped || course.run.diary.stop_month(months.end).is_some();
        let in_need =
            courses.iter().zip(&logs).filter(|(course, log)| !has_stopped(course) || !log.rounds.is_empty());
        let mut burden = Burden::default();
        courses.iter().for_each(|course| burden.add(course.burdens[year], district.population() / count));
        ProjectedYear {
            stopped: mean(&|course| has_stopped(course).into()),
            in_need: in_need.count() as f64 / count,
            under_threshold: summary.under_by_year[year + 1].chance.estimate,
            rounds: logs.iter().map(|log| log.rounds.len() as f64).sum::<f64>() / count,
            costed_units: units(&logs),
            burden,
        }
    };
    let stop_years = summary
        .stopping
        .as_ref()
        .map(|stopping| [stopping.earliest_year, stopping.median_year, stopping.latest_year]);
    let totals: Vec<[f64; 3]> =
        courses.iter().map(|course| units(core::slice::from_ref(&course.run.diary))).collect();
    Projection {
        strategy: choice,
        years: (0..courses[0].burdens.len()).map(year).collect(),
        success: summary.success.estimate,
        stop_years: stop_years.unwrap_or_default().map(|year| year.map(|year| year as i32)),
        unit_deviations: [0, 1, 2]
            .map(|unit| Moments::of(totals.iter().map(|total| total[unit])).standard_deviation),
        disease_prevalence: [0, 1].map(|condition| mean(&|course| course.prevalence[0][condition])),
        surveys: SurveyChances::of(surveys, present),
    }
}

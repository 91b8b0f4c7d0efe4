//! The fitted model beside the data, from fresh communities that carry the fit's uncertainty.

use super::District;
use super::count_check::CountCheck;
use super::observations::{Observations, sample_of};
use super::space::Column;
use super::summary_statistic::{Sample, Share, SummaryStatistic, SurveySimulator};
use crate::executor::{Executor, distributed_map};
use crate::records::{Records, SurveyResult, Test};
use crate::scenario::FittedPair;
use crate::statistics::{Chance, Spread};
use crate::{Ages, Cause, Problem};

const COMMUNITIES: usize = 100;
const FIRST_REPLICATE: u32 = 1 << 25;
const AGE_EDGES: [u32; 12] = [0, 3, 6, 9, 12, 16, 20, 26, 34, 44, 58, 80];

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Check {
    /// Prevalence at the start of each year, by the fitted test and as the first survey measured it.
    pub trajectory: Vec<(i32, Spread)>,
    pub age_curve: AgeCurve,
    pub surveys: Vec<SurveyCheck>,
    pub counts: Option<CountCheck>,
    /// Before anything was done, measured as the fitted scenario does.
    pub baseline_mf_prevalence: Spread,
}

/// For the fitted survey that has the most age bands.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct AgeCurve {
    pub year: i32,
    /// Age, and mean prevalence.
    pub model: Vec<(f64, f64)>,
    pub observed: Vec<(Ages, Chance)>,
}

/// One year's results by one test, pooled.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct SurveyCheck {
    pub year: i32,
    pub test: Test,
    pub examined: u64,
    pub observed: Chance,
    /// Over communities, for the ages and blood volumes of the survey.
    pub model: Spread,
    pub was_fitted: bool,
}

#[derive(serde::Serialize, serde::Deserialize)]
struct Community {
    answers: Vec<Share>,
    counts: Vec<Vec<u32>>,
}

impl Check {
    pub(super) async fn new(
        records: &Records,
        data: &Observations,
        district: &District,
        pairs: &[FittedPair],
        executor: &dyn Executor,
    ) -> Result<Self, Problem> {
        let mut surveys = records.surveys.clone();
        surveys.sort_by_key(|survey| (survey.test != data.test, survey.year, survey.age_from, survey.age_to));
        let rounds: Vec<&[SurveyResult]> =
            surveys.chunk_by(|a, b| (a.test, a.year) == (b.test, b.year)).collect();
        let is_fitted =
            |round: &[SurveyResult]| round[0].test == data.test && round[0].year <= data.last_year;
        let fitted = rounds.iter().copied().filter(|round| is_fitted(round));
        let by_age = fitted.rev().max_by_key(|round| age_bands(round).len()).ok_or(Cause::NoSurveys)?;

        let setting = district.setting();
        let baseline = Sample {
            month: 0,
            ages: Ages::at_least(setting.survey_min_age),
            blood_volume: Some(setting.blood_volume),
        };
        let first = Sample { ages: Ages::at_least(surveys[0].age_from), ..sample_of(&surveys[0], district) };
        let first_year = district.start_year.min(district.first_survey_year);
        let years: Vec<i32> = (first_year.min(district.present_year - 1)..=district.present_year).collect();
        let bands: Vec<Ages> =
            AGE_EDGES.windows(2).map(|edges| Ages::between(edges[0], edges[1] - 1)).collect();
        let samples = (surveys.iter().map(|survey| sample_of(survey, district)))
            .chain(years.iter().map(|&year| Sample { month: district.month_of(year), ..first }))
            .chain(bands.iter().map(|&ages| Sample { ages, ..sample_of(&by_age[0], district) }))
            .chain([baseline]);
        let statistics: Vec<SummaryStatistic> = samples.map(SummaryStatistic::Positive).collect();
        let communities = simulate(&statistics, data, district, pairs, executor).await;
        if communities.is_empty() {
            return Err(Cause::NothingFits.into());
        }

        let spread = |of: &dyn Fn(&[Share]) -> f64| {
            Spread::of(
                &mut communities.iter().map(|community| of(&community.answers) as f32).collect::<Vec<_>>(),
            )
        };
        // The statistics are taken up in the order in which they were asked.
        let mut numbers = 0..;
        let mut survey_check = |round: &&[SurveyResult]| {
            let asked: Vec<(&SurveyResult, usize)> = round.iter().zip(&mut numbers).collect();
            let (examined, observed) = pooled(round);
            let positives = |answers: &[Share]| -> f64 {
                asked
                    .iter()
                    .map(|&(survey, number)| f64::from(survey.examined) * answers[number].value())
                    .sum()
            };
            let model = spread(&|answers| positives(answers) / examined as f64);
            SurveyCheck {
                year: round[0].year,
                test: round[0].test,
                examined,
                observed,
                model,
                was_fitted: is_fitted(round),
            }
        };
        let surveys = rounds.iter().map(&mut survey_check).collect();
        let of_question = |number: usize| spread(&|answers| answers[number].value());
        let trajectory =
            years.into_iter().zip(&mut numbers).map(|(year, number)| (year, of_question(number))).collect();
        let at_age = |(ages, number): (Ages, usize)| (ages.middle(), of_question(number).mean);
        let model = bands.into_iter().zip(&mut numbers).map(at_age).collect();
        Ok(Self {
            trajectory,
            age_curve: AgeCurve { year: by_age[0].year, model, observed: age_bands(by_age) },
            surveys,
            counts: CountCheck::new(
                data,
                &communities.iter().map(|community| &community.counts[..]).collect::<Vec<_>>(),
            ),
            baseline_mf_prevalence: of_question(statistics.len() - 1),
        })
    }
}

async fn simulate(
    statistics: &[SummaryStatistic],
    data: &Observations,
    district: &District,
    pairs: &[FittedPair],
    executor: &dyn Executor,
) -> Vec<Community> {
    let simulator = SurveySimulator::new(district, &[statistics, &data.statistics].concat());
    let community = |index: usize| {
        let pair = pairs[index % pairs.len()];
        let settles_quickly = Column::new(district.setting(), libm::log(pair.k)).settles_quickly(pair);
        let mut examined = simulator.examine(pair, settles_quickly, FIRST_REPLICATE + index as u32).0?;
        Some(Community {
            answers: statistics.iter().map(|&statistic| examined.answer(statistic)).collect(),
            counts: data.count_groups.iter().map(|(sample, _)| examined.positive_counts(*sample)).collect(),
        })
    };
    distributed_map(executor, COMMUNITIES, community).await.into_iter().flatten().collect()
}

fn pooled(surveys: &[SurveyResult]) -> (u64, Chance) {
    let sum = |of: fn(&SurveyResult) -> u32| surveys.iter().map(|survey| u64::from(of(survey))).sum::<u64>();
    let (examined, positive) = (sum(|survey| survey.examined), sum(|survey| survey.positive));
    (examined, Chance::of(positive as usize, examined as usize))
}

fn age_bands(round: &[SurveyResult]) -> Vec<(Ages, Chance)> {
    let ages = |survey: &SurveyResult| Ages::between(survey.age_from, survey.age_to);
    round.chunk_by(|a, b| ages(a) == ages(b)).map(|band| (ages(&band[0]), pooled(band).1)).collect()
}

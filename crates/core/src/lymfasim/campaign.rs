//! Madagascar's rounds, and communities taken through them on the paper's calendar.

use std::sync::Arc;

use super::{BASELINE_YEAR, History, LAST_YEAR, Lymfasim, Parameters, Runs, Survey, Visitors};
use crate::executor::{Executor, distributed_map, finish_now};
use crate::programme::Treatment;
use crate::random::{Origin, Process, Stream};
use crate::scenario::{Adherence, Drug, DrugEffect, Mda, Model, Regimen};
use crate::{Ages, Community, Month};

/// The paper has ten rounds from 2005 to 2016. The two years without one are our choice.
const ROUND_YEARS: [u32; 10] = [2005, 2006, 2007, 2009, 2010, 2011, 2012, 2014, 2015, 2016];
const COVERAGE: f64 = 0.75;
const WORMS_KILLED: f64 = 0.5;
const COMPLIANCE_WITH_VISITORS: f64 = 0.9;
const CHILDREN: Ages = Ages::between(0, 14);
const ADULTS: Ages = Ages::at_least(CHILDREN.oldest + 1);

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Campaign {
    /// Each has a round in January, just after its survey.
    pub round_years: Vec<u32>,
    /// The coverage, drug and least age of every round. Its own calendar is not used.
    pub mda: Mda,
    pub adherence: Adherence,
    pub visitors: Option<Visitors>,
}

impl Campaign {
    /// The paper's first two exercises. Each compliance multiplies the coverage.
    pub fn with_compliance(adults: f64, children: f64) -> Self {
        let regimen = Drug::Named(Regimen::Da);
        let drug = Drug::Custom(DrugEffect { worms_killed: WORMS_KILLED, ..regimen.effect() });
        Self {
            round_years: ROUND_YEARS.into(),
            mda: Mda { coverage: COVERAGE, min_age: Some(regimen.min_age()), drug, ..Mda::default() },
            adherence: Adherence {
                adult_compliance: adults,
                child_compliance: children,
                ..Adherence::default()
            },
            visitors: None,
        }
    }

    /// Its third, with visitors from the first round onwards. The arguments are the fields of [`Visitors`].
    pub fn with_visitors(share: f64, mf_prevalence: f64, larvae: f64) -> Self {
        let start_month = 12 * (ROUND_YEARS[0] - BASELINE_YEAR) as Month;
        Self {
            visitors: Some(Visitors { start_month, share, mf_prevalence, larvae }),
            ..Self::with_compliance(COMPLIANCE_WITH_VISITORS, COMPLIANCE_WITH_VISITORS)
        }
    }

    /// The year of the survey that judges it: the one after its last round.
    pub fn judged_in(&self) -> u32 {
        self.round_years.iter().max().map_or(BASELINE_YEAR, |last| last + 1).clamp(BASELINE_YEAR, LAST_YEAR)
    }

    fn first_year(&self) -> Option<u32> {
        let visits = self.visitors.map(|visitors| BASELINE_YEAR + visitors.start_month.max(0) as u32 / 12);
        self.round_years.iter().copied().chain(visits).min()
    }
}

/// A community just after a January's survey, with every survey so far.
#[derive(Clone)]
struct Surveyed {
    community: Lymfasim,
    surveys: Vec<Survey>,
    stream: Stream,
}

impl Surveyed {
    fn at_baseline(parameters: &Parameters, origin: Origin) -> Self {
        let community = Lymfasim::burnt_in(parameters, origin);
        let mut surveyed = Self { community, surveys: Vec::new(), stream: origin.stream(Process::Surveys) };
        surveyed.survey();
        surveyed
    }

    fn survey(&mut self) {
        let [children, adults] = [CHILDREN, ADULTS].map(|ages| self.community.survey(ages, &mut self.stream));
        self.surveys.push(Survey { children, adults });
    }

    fn advance_year(&mut self) {
        self.community.advance_year();
        self.survey();
    }

    fn follow(mut self, campaign: &Campaign, treatment: &Arc<Treatment>, this_year: u32) -> History {
        self.community.visitors = campaign.visitors;
        self.community.begin_programme(&campaign.adherence);
        for year in this_year..LAST_YEAR {
            if campaign.round_years.contains(&year) {
                self.community.give_round(treatment);
            }
            self.advance_year();
        }
        History { surveys: self.surveys, judged_in: campaign.judged_in() }
    }
}

/// The runs of each campaign. A run's community is burnt in once, kept even if its infection has died out,
/// and copied for every campaign. Each run is one piece of the executor's work.
pub fn run_campaigns(
    parameters: &Parameters,
    campaigns: &[Campaign],
    runs: u32,
    seed: u64,
    executor: &dyn Executor,
) -> Vec<Runs> {
    finish_now(run_campaigns_distributed(parameters, campaigns, runs, seed, executor))
}

/// The same as [`run_campaigns`], for an executor that may have a worker group.
pub async fn run_campaigns_distributed(
    parameters: &Parameters,
    campaigns: &[Campaign],
    runs: u32,
    seed: u64,
    executor: &dyn Executor,
) -> Vec<Runs> {
    let treatments: Vec<_> = campaigns
        .iter()
        .map(|campaign| Arc::new(Treatment::in_model(campaign.mda, &campaign.adherence, Model::Lymfasim)))
        .collect();
    let parting_year =
        campaigns.iter().filter_map(Campaign::first_year).fold(LAST_YEAR, u32::min).max(BASELINE_YEAR);
    let by_run = distributed_map(executor, runs as usize, |run| -> Vec<History> {
        let mut shared =
            Surveyed::at_baseline(parameters, Origin { seed, replicate: run as u32, attempt: 0 });
        (BASELINE_YEAR..parting_year).for_each(|_| shared.advance_year());
        let branches = campaigns.iter().zip(&treatments);
        branches
            .map(|(campaign, treatment)| shared.clone().follow(campaign, treatment, parting_year))
            .collect()
    });
    let mut by_campaign = vec![Runs { histories: Vec::new() }; campaigns.len()];
    for histories in by_run.await {
        by_campaign.iter_mut().zip(histories).for_each(|(runs, history)| runs.histories.push(history));
    }
    by_campaign
}

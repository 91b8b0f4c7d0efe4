//! Whether the other models, or TRANSFIL's other biology, would rank a scenario's strategies differently.
//!
//! Each is judged as the headline would judge it. It differs if it clearly prefers one strategy to another
//! where the scenario's own model clearly prefers the reverse.

use lf_core::job::JobRunner;
use lf_core::results::{Ranking, Summary};
use lf_core::scenario::{Biology, Intensity, Model, Named};
use lf_core::{Problem, Scenario, simulate};
use lf_wording::Catalogue;
use serde::{Deserialize, Serialize};

use crate::{COMPARED_MODELS, say};

/// The check runs unasked, so it is kept short.
const MOST_REPLICATES: u32 = 100;
const MOST_PEOPLE: u32 = 5000;

/// Another way of simulating a scenario.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Alternative {
    model: Model,
    biology: Biology,
}

impl Alternative {
    /// There are none unless the scenario has an order to check.
    pub fn all_for(scenario: &Scenario) -> Vec<Self> {
        let own = scenario.setting.biology;
        let of_model = |model: Model| {
            let biologies = Biology::ALL.iter().filter(move |&&biology| match model {
                Model::Transfil => scenario.model != model || biology != own,
                _ => scenario.model != model && biology == own,
            });
            biologies.map(move |&biology| Self { model, biology })
        };
        let has_order = scenario.strategies.len() > 1 && COMPARED_MODELS.contains(&scenario.model);
        COMPARED_MODELS.into_iter().filter(|_| has_order).flat_map(of_model).collect()
    }

    fn name(self, words: &Catalogue) -> String {
        match self.model {
            Model::Transfil => words.text(&format!("biology.{}", self.biology.name())),
            other => other.title().into(),
        }
    }

    /// One community, at the mf prevalence that `own` has before any treatment.
    fn scenario(self, own: &Scenario, baseline: f64) -> Scenario {
        let mut scenario = own.clone();
        scenario.history_adherence = own.shared_adherence();
        scenario.forget_own_biting();
        (scenario.model, scenario.district_name) = (self.model, None);
        scenario.replicates =
            own.replicates.min(MOST_REPLICATES).min(self.model.description().most_replicates_compared);
        let setting = &mut scenario.setting;
        setting.forget_fit();
        (setting.biology, setting.population) = (self.biology, setting.population.min(MOST_PEOPLE));
        setting.intensity = Intensity::BaselineMfPrevalence(baseline);
        scenario
    }

    pub fn run(
        self,
        own: &Scenario,
        baseline: f64,
        runner: &impl JobRunner,
        words: &Catalogue,
    ) -> AlternativeResult {
        let scenario = self.scenario(own, baseline);
        let preferences = simulate(&scenario, 12, runner).map(|results| preferences(&results.strategies));
        let in_words =
            |problem: Problem| say!(words, "ranking-check.cannot-run", reason = words.cause(&problem.cause));
        AlternativeResult { name: self.name(words), preferences: preferences.map_err(in_words) }
    }
}

/// Each strategy that is clearly preferred to another, with that other.
fn preferences(summaries: &[Summary]) -> Vec<[usize; 2]> {
    let (ranking, strategies) = (Ranking::of(summaries), || 0..summaries.len());
    let pairs = strategies().flat_map(|better| strategies().map(move |worse| [better, worse]));
    pairs.filter(|&[better, worse]| ranking.clearly_prefers(better, worse)).collect()
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AlternativeResult {
    name: String,
    /// Or a sentence that says why it could not run the scenario. Its own chances are left out: it knows
    /// nothing of a district's surveys, so they could be far too hopeful.
    preferences: Result<Vec<[usize; 2]>, String>,
}

/// What is said under the headline.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct RankingCheck {
    pub differs: bool,
    /// The difference is about the best strategy.
    pub is_serious: bool,
    pub is_complete: bool,
    pub verdict: String,
    /// A sentence or two for each alternative.
    pub details: Vec<String>,
}

impl RankingCheck {
    /// From the results that have arrived so far.
    pub fn of(
        scenario: &Scenario,
        own: &[Summary],
        results: &[AlternativeResult],
        words: &Catalogue,
    ) -> Self {
        let own_preferences = preferences(own);
        let times_beaten =
            |strategy: usize| own_preferences.iter().filter(|[_, worse]| *worse == strategy).count();
        // The reversal that unseats the highest of our strategies matters most.
        let reversal = |result: &AlternativeResult| {
            let reversed = result
                .preferences
                .iter()
                .flatten()
                .filter(|&&[better, worse]| own_preferences.contains(&[worse, better]));
            reversed.min_by_key(|&&[better, worse]| (times_beaten(worse), times_beaten(better))).copied()
        };
        let confirms = |result: &AlternativeResult| {
            result.preferences.iter().flatten().any(|pair| own_preferences.contains(pair))
        };
        let detail = |result: &AlternativeResult| {
            let name = |strategy: usize| say!(words, "quoted", text = &own[strategy].name);
            let text = match (&result.preferences, reversal(result)) {
                (Err(reason), _) => reason.clone(),
                (_, Some([better, worse])) => {
                    say!(words, "ranking-check.prefers", better = name(better), worse = name(worse))
                }
                _ => {
                    words.text(if confirms(result) { "ranking-check.same" } else { "ranking-check.no-order" })
                }
            };
            say!(words, "in-place", place = &result.name, message = text)
        };
        let unseats_best =
            |result: &AlternativeResult| reversal(result).is_some_and(|[_, worse]| times_beaten(worse) == 0);
        let is_serious = results.iter().any(unseats_best);
        let differing = results
            .iter()
            .filter(|result| if is_serious { unseats_best(result) } else { reversal(result).is_some() });
        let differing: Vec<String> = differing.map(|result| result.name.clone()).collect();
        let is_complete = results.len() == Alternative::all_for(scenario).len();
        let ran = results.iter().filter(|result| result.preferences.is_ok()).count();
        let id = match differing.len() {
            1.. if is_serious => "differs",
            1.. => "differs-below",
            _ if !is_complete => "running",
            _ if ran == 0 => "failed",
            _ if !results.iter().any(confirms) => "untested",
            _ if ran < results.len() => "partly",
            _ => "agrees",
        };
        Self {
            differs: !differing.is_empty(),
            is_serious,
            is_complete,
            verdict: say!(
                words,
                format!("ranking-check.{id}"),
                count = differing.len(),
                models = words.list(differing)
            ),
            details: results.iter().map(detail).chain([words.text("ranking-check.help")]).collect(),
        }
    }

    pub fn failed(words: &Catalogue) -> Self {
        Self { is_complete: true, verdict: words.text("ranking-check.failed"), ..Self::default() }
    }
}

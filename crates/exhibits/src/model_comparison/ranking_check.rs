//! Whether the other models, or TRANSFIL's other biology, would rank a scenario's strategies differently.
//!
//! Each is judged as the headline would judge it. It differs if it clearly prefers one strategy to another
//! where the scenario's own model clearly prefers the reverse.

use lf_core::Scenario;
use lf_core::results::{Ranking, Summary};
use lf_wording::Catalogue;

use super::{Alternative, ModelResult};
use crate::say;

/// What is said under the headline of Compare, and in that of Models.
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
    pub fn of(scenario: &Scenario, own: &[Summary], results: &[ModelResult], words: &Catalogue) -> Self {
        let is_complete = results.len() == Alternative::all_for(scenario).len();
        Self::against(scenario, &Ranking::of(own).preferences(), results, is_complete, words)
    }

    /// `own_preferences` are those of the scenario's own model.
    pub(super) fn against(
        scenario: &Scenario,
        own_preferences: &[[usize; 2]],
        results: &[ModelResult],
        is_complete: bool,
        words: &Catalogue,
    ) -> Self {
        let times_beaten =
            |strategy: usize| own_preferences.iter().filter(|[_, worse]| *worse == strategy).count();
        // The reversal that unseats the highest of our strategies matters most.
        let reversal = |result: &ModelResult| {
            let reversed = result
                .preferences()
                .iter()
                .filter(|&&[better, worse]| own_preferences.contains(&[worse, better]));
            reversed.min_by_key(|&&[better, worse]| (times_beaten(worse), times_beaten(better))).copied()
        };
        let confirms =
            |result: &ModelResult| result.preferences().iter().any(|pair| own_preferences.contains(pair));
        let detail = |result: &ModelResult| {
            let name = |strategy: usize| say!(words, "quoted", text = &scenario.strategies[strategy].name);
            let text = match (&result.projection, reversal(result)) {
                (Err(reason), _) => say!(words, "ranking-check.cannot-run", reason = reason),
                (_, Some([better, worse])) => {
                    say!(words, "ranking-check.prefers", better = name(better), worse = name(worse))
                }
                _ => {
                    words.text(if confirms(result) { "ranking-check.same" } else { "ranking-check.no-order" })
                }
            };
            say!(words, "in-place", place = &result.title, message = text)
        };
        let unseats_best =
            |result: &ModelResult| reversal(result).is_some_and(|[_, worse]| times_beaten(worse) == 0);
        let is_serious = results.iter().any(unseats_best);
        let differing = results
            .iter()
            .filter(|result| if is_serious { unseats_best(result) } else { reversal(result).is_some() });
        let differing: Vec<String> = differing.map(|result| result.title.clone()).collect();
        let ran = results.iter().filter(|result| result.has_results()).count();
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

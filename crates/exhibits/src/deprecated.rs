//! Released names that have since changed. `crates/cli/tests/release_1/` and `release_2/` check them.

#![allow(deprecated)]

#[deprecated = "use ExperimentContext"]
pub type Bench<'a> = crate::ExperimentContext<'a>;
#[deprecated = "use ExperimentParameter"]
pub type Dial = crate::ExperimentParameter;
#[deprecated = "use ModelResult"]
pub type Opinion = crate::ModelResult;

#[deprecated = "use ModelResult"]
pub type AlternativeResult = crate::ModelResult;

/// For a result from each of the compared models.
#[deprecated = "use side_by_side"]
pub fn model_comparison_blocks(
    scenario: &lf_core::Scenario,
    results: &[crate::ModelResult],
    words: &lf_wording::Catalogue,
) -> Vec<crate::Block> {
    crate::side_by_side(scenario, results, results.len() >= crate::COMPARED_MODELS.len(), words)
}

pub use model_comparison_blocks as opinion_blocks;

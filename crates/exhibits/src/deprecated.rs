//! Names from release 1 that have since changed. `crates/cli/tests/release_1/` checks them.

#[deprecated = "use ExperimentContext"]
pub type Bench<'a> = crate::ExperimentContext<'a>;
#[deprecated = "use ExperimentParameter"]
pub type Dial = crate::ExperimentParameter;
#[deprecated = "use ModelResult"]
pub type Opinion = crate::ModelResult;

pub use crate::model_comparison_blocks as opinion_blocks;

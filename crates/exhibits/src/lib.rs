//! Results as a reader meets them, the same on the page and the command line: findings, charts, tables,
//! warnings, CSV files and the brief. Nothing here knows how it is drawn.

mod block;
mod brief;
mod chart;
mod chart_values;
mod comparison;
mod csv;
mod deprecated;
mod district;
mod epifil;
mod experiment;
mod fit;
mod lymfasim;
mod malaria;
mod model_comparison;
mod plans;

pub use block::Block;
pub use brief::{Brief, Section, lettered};
pub use chart::{Axis, Chart, Emphasis, EventRow, Map, Mark, Point, Series, Style};
pub use chart_values::{MOST_TABULATED, thinned};
pub use comparison::{Curve, comparison_by_year, comparison_chart, comparison_title, comparison_top};
pub use csv::{comparison_csv, curves_csv};
#[doc(hidden)]
pub use deprecated::*;
pub use district::{district_blocks, forecast_table};
pub use experiment::{Experiment, ExperimentContext, ExperimentParameter};
pub use fit::fit_blocks;
pub use model_comparison::{COMPARED_MODELS, ModelResult, model_comparison_blocks};
pub use plans::{district_plans, usual_plans};

use lf_wording::say;

//! Results as a reader meets them, the same on the page and the command line: findings, charts, tables,
//! warnings, CSV files and the brief. Nothing here knows how it is drawn.

mod block;
mod brief;
mod cautions;
mod chart;
mod chart_values;
mod csv;
mod deprecated;
mod disease;
mod district;
pub mod drawing;
mod epifil;
mod experiment;
mod failure;
mod fit;
mod handout;
mod lymfasim;
mod main_chart;
mod malaria;
mod model_comparison;
mod plan_map;
mod plans;
mod surveillance;

pub use block::Block;
pub use brief::{Brief, Section, lettered};
pub use cautions::{Importance, cautions, cautions_in_order};
pub use chart::{Axis, Chart, Emphasis, EventRow, Map, Mark, Point, Series, Style};
pub use chart_values::{Label, MOST_TABULATED, PlottedValue, thinned};
pub use csv::{comparison_csv, curves_csv, figures_csv, results_csv, tables_csv, values_csv};
#[doc(hidden)]
pub use deprecated::*;
pub use disease::{cost_of_each, disease_assumptions, disease_blocks};
pub use district::{district_blocks, forecast_table, stage_blocks};
pub use experiment::{Experiment, ExperimentContext, ExperimentParameter};
pub use failure::failure_blocks;
pub use fit::fit_blocks;
pub use handout::{Handout, Lead, MOST_WARNINGS_SHOWN};
pub use main_chart::{ChartChoices, Curve, MainChart};
pub use model_comparison::{Alternative, COMPARED_MODELS, ModelResult, RankingCheck, side_by_side};
pub use plan_map::{PlanMap, Tile};
pub use plans::{district_plans, name_plans, usual_plans};

use lf_wording::say;
pub use surveillance::{surveillance_blocks, usual_surveillance};

//! Fits, comparisons of models and the papers' experiments, as a reader meets them:
//! a finding, charts, tables and warnings, the same on the page and the command line.

mod block;
mod district;
mod epifil;
mod experiment;
mod fit;
mod lymfasim;
mod malaria;
mod opinions;
mod plans;

pub use block::{Axis, Block, Chart, Map, Mark, Point, Series, Style};
pub use district::{district_blocks, forecast_table};
pub use experiment::{Bench, Dial, Experiment};
pub use fit::fit_blocks;
pub use opinions::{COMPARED_MODELS, Opinion, opinion_blocks};
pub use plans::{district_plans, usual_plans};

/// A message from the catalogue: `say!(words, "id")` or `say!(words, "id", name = value)`.
macro_rules! say {
    ($words:expr, $id:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $words.format(&$id, &[$((stringify!($name), $value.into())),*])
    };
}
pub(crate) use say;

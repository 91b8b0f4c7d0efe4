//! Fits, comparisons of models and the papers' experiments, as a reader meets them:
//! a finding, charts, tables and warnings, the same on the page and the command line.

mod block;
mod epifil;
mod experiment;
mod fit;
mod lymfasim;
mod malaria;
mod opinions;

pub use block::{Axis, Block, Chart, Map, Mark, Point, Series, Style};
pub use experiment::{Bench, Dial, Experiment};
pub use fit::{fit_blocks, usual_plans};
pub use opinions::{COMPARED_MODELS, Opinion, opinion_blocks};

/// A message from the catalogue: `say!(words, "id")` or `say!(words, "id", name = value)`.
macro_rules! say {
    ($words:expr, $id:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $words.format(&$id, &[$((stringify!($name), $value.into())),*])
    };
}
pub(crate) use say;

//! Every district of a country at once: its risk, national plans, and what a budget buys. `docs/country.md` gives the method.
//!
//! An [`Assessor`] burns one bank of villages in, and then assesses each [`District`] by itself. A district's
//! numbers therefore do not depend on the order of the work, or on how it is shared out.

mod assessment;
mod borrowing;
mod budget;
mod plans;
mod projection;
mod supplies;

pub use assessment::{Assessment, Assessor, Precision};
pub use borrowing::{borrow, donors};
pub use budget::{Frontier, Offer};
pub use plans::{Aim, Prices, Rule, Totals, YearTotals};
pub use projection::{ProjectedYear, Projection};
pub use supplies::{Medicine, Tablets};

pub use crate::district::{District, DistrictStrategy, REPLICATES, Status};

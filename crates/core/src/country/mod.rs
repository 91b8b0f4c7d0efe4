//! Every district of a country at once: its work plan, its risk, its validation, and what a budget buys. `docs/country.md` gives the method.
//!
//! An [`Assessor`] burns one bank of villages in, and takes it through each [`District`]'s history. A district's
//! numbers do not depend on the order of the work, or on how it is shared out.

mod assessment;
mod borrowing;
mod budget;
mod planned_district;
mod plans;
mod projection;
mod supplies;
mod survey_chances;
mod survey_sample;
mod upgrades;
mod validation;
mod work;
mod work_options;

pub use assessment::{Assessment, Assessor, Case, Precision};
pub use borrowing::{borrow, donors, lends_to};
pub use budget::{Frontier, Offer};
pub use planned_district::PlannedDistrict;
pub use plans::{Aim, Prices, Rule, Totals, YearTotals};
pub use projection::{ProjectedYear, Projection};
pub use supplies::{Medicine, Tablets};
pub use survey_chances::{SurveyChances, YEARS_FOLLOWED};
pub use survey_sample::{SurveyDesign, SurveySample, SurveyTest};
pub use upgrades::{Upgrade, upgrades};
pub use validation::{Finish, SHARED_ERROR, Validation};
pub use work::{Round, SPARE_TESTS, WORK_YEARS, Work, WorkCost, WorkRow, WorkTotals};
pub use work_options::{Currency, Order, WorkOptions};

pub use crate::district::{District, DistrictStrategy, REPLICATES, Status};

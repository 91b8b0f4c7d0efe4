//! Infers a district of many villages from all of its records, and forecasts its surveys.
//! `docs/fitting.md` gives the method.
//!
//! A [`DistrictModel`] turns records into questions about a village. A [`Bank`] of simulated villages
//! answers them, which is the slow part and can be shared among workers. The answers then say which
//! kinds of district could have produced the records.

mod bank;
mod calibrated;
mod constants;
mod grid;
mod model;
mod nets;
mod observations;
mod posterior;
mod rounds;
mod sampling;
#[cfg(test)]
mod simulated_districts;
mod site_names;
mod summary;
mod village;
mod villages;
mod warnings;

pub use bank::{BANK_SIZE, Bank, Prevalences};
pub use calibrated::CALIBRATED;
pub use constants::{Constants, Scatter, SurveyConstants, Variation, VillageConstants};
pub use grid::Grid;
pub use model::{DistrictModel, SurveyCheck};
pub use sampling::Forecast;
pub use summary::{DistrictFit, NextSurveys, Year};
pub use villages::VILLAGES_PER_DISTRICT;
pub(crate) use villages::Villages;
pub(crate) use warnings::rounds_owed;

use crate::Problem;
use crate::crew::Crew;
use crate::fit::Options;
use crate::records::DistrictRecords;

pub fn fit(records: &DistrictRecords, options: Options, crew: &dyn Crew) -> Result<DistrictFit, Problem> {
    let model = DistrictModel::for_fit(records, options)?;
    let bank = Bank::new(&CALIBRATED, options, BANK_SIZE);
    let prevalences = bank.simulate(&[&model], crew).remove(0);
    Ok(model.fit(&bank.grid(), &prevalences))
}

//! Infers a district of many villages from all of its records, and forecasts its surveys.
//! `docs/fitting.md` gives the method.
//!
//! A [`DistrictModel`] turns records into statistics about a village. A [`Bank`] of simulated villages
//! answers them, which is the slow part and can be shared among workers. The answers then say which
//! kinds of district could have produced the records.

mod bank;
mod grid;
mod model;
mod nets;
mod observations;
mod outlook;
mod posterior;
mod rounds;
#[cfg(test)]
mod simulated_districts;
mod site_names;
mod summary;
mod warnings;

pub use bank::{BANK_SIZE, Bank, Prevalences};
pub use grid::Grid;
pub use model::{DistrictModel, SurveyCheck};
pub use observations::USUAL_BLOOD_VOLUME;
pub use outlook::{Borrowed, SurveyEffect};
pub use summary::{DistrictFit, NextSurveys, Year};

use crate::Problem;
use crate::executor::{Executor, distributed_map};
pub use crate::field::{CALIBRATED, Constants, Scatter, SurveyConstants, Variation, VillageConstants};
use crate::records::DistrictRecords;
use crate::records::Options;
pub use crate::scenario::VILLAGES_PER_DISTRICT;
pub use crate::villages::sampling::Forecast;

/// Unless the executor has a worker group, pass this to [`crate::executor::finish_now`].
pub async fn fit(
    records: &DistrictRecords,
    options: Options,
    executor: &dyn Executor,
) -> Result<DistrictFit, Problem> {
    let model = DistrictModel::for_fit(records, options)?;
    let bank = Bank::new(&CALIBRATED, options, BANK_SIZE);
    let answers =
        distributed_map(executor, bank.size(), |village| bank.answers(village, &[&model]).remove(0));
    let prevalences = Prevalences::from_answers(&answers.await.concat(), bank.size());
    Ok(model.fit(&bank.grid(), &prevalences))
}

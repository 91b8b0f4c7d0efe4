//! One district, from its records to its plans. Every view and command comes here. `docs/fitting.md` gives the method.
//!
//! 1. A [`District`] has its stage and its usual plans, from its records and the rules alone.
//! 2. A [`DistrictModel`] turns the records into summary statistics of a village, and a [`Bank`] of simulated villages
//!    gives their values. This evidence is the slow part, and can be shared among workers.
//! 3. The posterior says which kinds of district could have produced the records.
//! 4. Villages are drawn from it, the worst known site among them, and kept in the scenario of a [`DistrictFit`].
//! 5. The ordinary engine runs that scenario.

mod bank;
mod causes;
mod draws;
mod grid;
mod histories;
mod model;
mod nets;
mod observations;
mod outlook;
mod plans;
mod posterior;
mod programme;
mod rounds;
mod schedule;
#[cfg(test)]
mod simulated_districts;

mod summary;
mod surveillance;
mod warnings;

pub use bank::{Bank, Prevalences};
pub use causes::{Change, Circumstance, Explanation, explain};
pub use draws::REPLICATES;
pub use grid::Grid;
pub use model::{DistrictModel, SurveyCheck};
pub use outlook::{Borrowed, SurveyEffect};
pub use plans::DistrictStrategy;
pub(crate) use plans::YEAR_TO_PREPARE;
pub use programme::{District, Status};
pub use schedule::{Condition, Doubt, Step, SurveyGaps, WorkAction};
pub use summary::{DistrictFit, NextSurveys, Year};
pub use surveillance::{Surveillance, SurveillanceDesign, SurveillanceResult, spread_villages};

use self::histories::Histories;
use crate::Problem;
use crate::executor::{Executor, distributed_map};
pub use crate::field::{
    AedesConstants, CALIBRATED, CALIBRATION, Constants, Scatter, SurveyConstants, Variation, VillageConstants,
};
use crate::records::DistrictRecords;
use crate::records::Options;
pub use crate::scenario::VILLAGES_PER_DISTRICT;
pub use crate::transfil::Sources;
pub use crate::villages::burnt_in::VillageCache;
pub use crate::villages::numbered::BANK_SIZE;
pub use crate::villages::observation_model::Forecast;
pub use crate::villages::village::USUAL_BLOOD_VOLUME;

/// Unless the executor has a worker group, pass this to [`crate::executor::finish_now`].
pub async fn fit(
    records: &DistrictRecords,
    options: Options,
    executor: &dyn Executor,
) -> Result<DistrictFit, Problem> {
    fit_with_cache(records, options, &VillageCache::keeping_none(), executor).await
}

/// The same fit, which is quicker when `cache` has served another district.
pub async fn fit_with_cache(
    records: &DistrictRecords,
    options: Options,
    cache: &VillageCache,
    executor: &dyn Executor,
) -> Result<DistrictFit, Problem> {
    let model = DistrictModel::for_fit(records, options)?;
    let bank = Bank::cached(cache, options, BANK_SIZE);
    let districts = [&model];
    let histories = Histories::of(&districts);
    let answers = distributed_map(executor, bank.size(), |village| {
        histories.answers_of(bank.villages.get(village)).remove(0)
    });
    let prevalences = Prevalences::from_answers(&answers.await.concat(), bank.size());
    Ok(model.fit(&bank.grid(), &prevalences))
}

//! Rounds given before a file's first report.

use lf_core::records::PastYear;
use lf_core::scenario::{Drug, Named, Regimen};

use crate::{Cause, Choices, Problem, Remark};

const MOST_ROUNDS: u32 = 40;
const LONGEST_PAUSE: i32 = 40;

/// The first that is not IDA, which programmes took up only from 2018.
pub fn likely_drug(drugs: impl IntoIterator<Item = Regimen>) -> Regimen {
    drugs.into_iter().find(|&drug| !Drug::Named(drug).is_ida()).unwrap_or(Regimen::Ia)
}

/// One a year, as many as were chosen or else `counted`.
pub fn rounds(
    counted: u32,
    first_report: i32,
    drug: Regimen,
    choices: &Choices,
    remarks: &mut Vec<Remark>,
) -> Result<Vec<PastYear>, Problem> {
    let (rounds, coverage) = (choices.earlier_rounds.unwrap_or(counted), choices.earlier_coverage);
    if rounds > MOST_ROUNDS {
        return Err(Cause::EarlierRounds { most: MOST_ROUNDS }.into());
    }
    if coverage.is_some_and(|coverage| !(0.0..=1.0).contains(&coverage)) {
        return Err(Cause::EarlierCoverage.into());
    }
    if rounds == 0 {
        return Ok(Vec::new());
    }
    let (earliest, latest) = (first_report - LONGEST_PAUSE, first_report - 1);
    let last = choices.earlier_until.unwrap_or(latest);
    if !(earliest..=latest).contains(&last) {
        return Err(Cause::EarlierUntil { earliest, latest }.into());
    }
    let first = last + 1 - rounds as i32;
    remarks.push(Remark::EarlierRounds { rounds, first, last, drug: drug.name().into() });
    remarks.push(
        coverage.map_or(Remark::EarlierCoverageUnknown, |coverage| Remark::EarlierCoverage { coverage }),
    );
    Ok((first..=last).map(|year| PastYear { year, drug: Some(drug), coverage, net_use: None }).collect())
}

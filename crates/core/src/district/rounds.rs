//! Mends a history that begins too early or ends too soon.

use super::District;
use crate::parameter::HISTORY_YEARS;
use crate::records::{Assumption, DistrictRecords, FIRST_CALENDAR_YEAR, PastYear, SurveyKind};
use crate::scenario::{Basis, DistrictStage};

/// Treatment goes on with the mean coverage of so many rounds.
const RECENT_ROUNDS: usize = 3;

impl District {
    /// The first year after its history, if it was then in the middle of a course of treatment.
    pub fn first_unrecorded_year(&self) -> Option<i32> {
        let is_under_way = match self.stage() {
            DistrictStage::Treating => true,
            DistrictStage::Failed => matches!(self.progress.standing.basis, Basis::PreTas | Basis::Tas1),
            _ => false,
        };
        let last = self.records.last_history_year().filter(|&year| year >= FIRST_CALENDAR_YEAR)?;
        (is_under_way && self.last_round().is_some()).then_some(last.saturating_add(1))
    }

    /// The year of each of its rounds, as the model places them.
    pub fn years_of_rounds(&self) -> Vec<i32> {
        let mut records = self.records.clone();
        move_rounds_after_mapping(&mut records);
        records.history.iter().filter(|past| past.drug.is_some()).map(|past| past.year).collect()
    }

    /// Each year that the history lacks gets the drug and the number of rounds of its last year of treatment.
    pub(super) fn records_treated_until(&self, until: i32) -> Option<DistrictRecords> {
        let is_near =
            |first: &i32| (0.0..=HISTORY_YEARS.max).contains(&(f64::from(until) - f64::from(*first)));
        let (first, last) = (self.first_unrecorded_year().filter(is_near)?, self.last_round()?);
        let mut rounds: Vec<&PastYear> = self.rounds().collect();
        rounds.sort_by_key(|round| -round.year);
        let recent: Vec<f64> = rounds.iter().filter_map(|round| round.coverage).take(RECENT_ROUNDS).collect();
        let coverage = (!recent.is_empty()).then(|| recent.iter().sum::<f64>() / recent.len() as f64);
        let each_year = rounds.iter().filter(|round| round.year == last.year).count();
        let mut records = self.records.clone();
        for year in first..=until {
            let round = PastYear { year, drug: last.drug, coverage, net_use: None };
            records.history.extend(core::iter::repeat_n(round, each_year));
        }
        Some(records)
    }
}

/// ESPEN gives only the number of a district's early rounds, and they are read as one a year. Where some
/// years had two, the first of them then fall before the mapping, which no programme does. Those are moved
/// to be second rounds in the last of the years without a reported coverage.
pub fn move_rounds_after_mapping(records: &mut DistrictRecords) -> Option<Assumption> {
    records.history.sort_by_key(|past| past.year);
    let history = &mut records.history;
    let undated = history.iter().take_while(|past| past.drug.is_some() && past.coverage.is_none()).count();
    let first_year = history.first()?.year;
    let mappings = records.surveys.iter().filter(|survey| survey.kind == SurveyKind::Mapping);
    let year = mappings.map(|survey| survey.result.year).filter(|&year| year >= first_year).min()?;
    let rounds = history.iter().take_while(|past| past.year < year).count();
    // Rounds with gaps between them have dates of their own, as those of earlier campaigns do.
    let is_dated = history[..undated].windows(2).any(|pair| pair[1].year > pair[0].year + 1);
    if rounds == 0 || 2 * rounds > undated || is_dated {
        return None;
    }
    for early in 0..rounds {
        history[early].year = history[undated - 1 - early].year;
    }
    history.sort_by_key(|past| past.year);
    Some(Assumption::RoundsMoved { rounds, year })
}

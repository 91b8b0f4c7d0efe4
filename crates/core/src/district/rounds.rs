//! Mends a history whose undated rounds seem to come before the district was mapped.

use crate::records::Assumption;
use crate::records::{DistrictRecords, SurveyKind};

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
    if rounds == 0 || 2 * rounds > undated {
        return None;
    }
    for early in 0..rounds {
        history[early].year = history[undated - 1 - early].year;
    }
    history.sort_by_key(|past| past.year);
    Some(Assumption::RoundsMoved { rounds, year })
}

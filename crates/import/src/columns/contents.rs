//! Recognises columns by what their cells hold, where the headings do not tell.

use std::collections::BTreeSet;

use crate::columns::heading::{Doubt, Heading, Match};
use crate::columns::matching::sure;
use crate::columns::qualifiers::Denominator;
use crate::columns::subject::{Subject, names_lf};
use crate::columns::vocabulary::{self, Outcome, Treatment, is_missing};
use crate::reading::{ages, numbers, tally};
use crate::spelling::{fold, is_among, squash, words};
use crate::{Column, Kind};

const SAMPLED_ROWS: usize = 300;
const LONGEST_LABEL: usize = 60;
/// Such a column may mention anything.
pub const NOTES: &str =
    "note* comment* remar* observ* source* fonte* reference* coendemic* endemic* other* autre* outr*";

/// The filled cells near the top of one column.
struct Sample<'a>(Vec<&'a str>);

impl<'a> Sample<'a> {
    fn of(body: &'a [Vec<String>], place: usize) -> Self {
        let cells = body.iter().take(SAMPLED_ROWS).filter_map(|row| row.get(place)).map(|cell| cell.trim());
        let is_value = |cell: &&str| {
            (!is_missing(cell) || *cell == "-") && !vocabulary::is_tag(cell) && !vocabulary::is_total(cell)
        };
        Self(cells.filter(is_value).collect())
    }

    fn any(&self, is_meant: impl Fn(&str) -> bool) -> bool {
        self.0.iter().any(|cell| is_meant(cell))
    }

    /// All but a fifth.
    fn most(&self, is_meant: impl Fn(&str) -> bool) -> bool {
        let meant = self.0.iter().filter(|cell| cell.len() <= LONGEST_LABEL && is_meant(cell)).count();
        meant > 0 && meant * 5 >= self.0.len() * 4
    }
}

/// What each heading names, corrected and completed by the cells under it.
pub fn matches(kind: Kind, headings: &[Heading], body: &[Vec<String>]) -> Vec<Option<Match>> {
    let samples: Vec<Sample> = (0..headings.len()).map(|place| Sample::of(body, place)).collect();
    let mut found: Vec<Option<Match>> = headings
        .iter()
        .zip(&samples)
        .map(|(heading, sample)| {
            heading
                .column(kind)
                .and_then(|found| if body.is_empty() { Some(found) } else { corrected(found, sample) })
        })
        .collect();
    if kind.is_espen() {
        return found;
    }
    let named = found.clone();
    let has = |column: Column| named.iter().flatten().any(|found| found.column == column);
    let is_of_people =
        kind == Kind::Surveys && !has(Column::Examined) && !has(Column::Prevalence) && !has(Column::Tally);
    for ((found, heading), sample) in found.iter_mut().zip(headings).zip(&samples) {
        let column = found.map(|found| found.column);
        if is_of_people && matches!(column, None | Some(Column::Positive | Column::Result | Column::Test)) {
            *found = persons_result(heading, sample, column).or(*found);
        } else if column == Some(Column::Result) {
            *found = None;
        }
        if found.is_none() && !heading.has_word(NOTES) {
            *found = unnamed(heading, sample)
                .filter(|found| kind.columns().contains(&found.column) && !has(found.column));
        }
    }
    if is_of_people {
        date_by_timestamp(&mut found, headings, &samples);
    }
    found
}

/// A form stamps each entry with the time at which it was begun. That dates everyone, as the date of a later test does not.
fn date_by_timestamp(found: &mut [Option<Match>], headings: &[Heading], samples: &[Sample]) {
    let is_timestamp =
        |cell: &str| cell.len() >= 16 && cell.as_bytes()[13] == b':' && numbers::year_of_date(cell).is_some();
    let Some(stamp) = (0..headings.len()).find(|&place| {
        headings[place].has_word("start starttime submission* submissiondate")
            && samples[place].most(is_timestamp)
    }) else {
        return;
    };
    let dates: Vec<usize> = (0..found.len())
        .filter(|&place| found[place].is_some_and(|found| found.column == Column::Year))
        .collect();
    if dates.iter().all(|&place| {
        headings[place].qualifiers.test.is_some() && samples[place].0.len() < samples[stamp].0.len()
    }) {
        dates.into_iter().for_each(|place| found[place] = None);
        found[stamp] = Some(sure(Column::Year));
    }
}

fn corrected(found: Match, sample: &Sample) -> Option<Match> {
    let as_column = |column| Some(Match { column, doubt: Doubt::None, ..found });
    let is_result = matches!(found.column, Column::Positive | Column::Prevalence | Column::Result);
    match found.column {
        _ if is_result && sample.any(tally::has_examined) => as_column(Column::Tally),
        _ if is_result && sample.any(tally::has_count_and_share) => as_column(Column::Positive),
        Column::Treated | Column::Population | Column::Requiring | Column::Targeted
            if !sample.any(|cell| cell.contains(char::is_numeric) || cell.starts_with('#')) =>
        {
            None
        }
        // "Data" is Portuguese for a date, and "Treatment" may hold a yes or a no.
        Column::Year if sample.most(|cell| cell.chars().all(char::is_alphabetic)) => None,
        Column::Disease if sample.most(crate::columns::heading::is_figure) => None,
        Column::MfCount
            if !sample.0.is_empty()
                && !sample.any(|cell| cell.contains(|digit: char| digit.is_ascii_digit())) =>
        {
            None
        }
        // "People covered" is a number, and no coverage is in the thousands.
        Column::Coverage
            if sample.most(|cell| {
                cell.replace([',', ' '], "").parse::<u32>().is_ok_and(|people| people > 1000)
                    && cell.rsplit(',').next().is_some_and(|last| last.len() > 2)
            }) =>
        {
            as_column(Column::Treated)
        }
        _ => Some(found),
    }
}

fn persons_result(heading: &Heading, sample: &Sample, named: Option<Column>) -> Option<Match> {
    let is_worded = |cell: &str| is_among(&squash(cell), "pos* neg* notdetected");
    let says_present = |cell: &str| is_among(&squash(cell), "presen*") || vocabulary::is_absent(cell);
    let is_of_test = heading.qualifiers.test.is_some()
        && (Heading::names_nothing(&heading.whole) || sample.most(says_present));
    let is_result = sample.most(|cell| vocabulary::outcome(cell).is_some())
        && sample.any(|cell| {
            vocabulary::outcome(cell) != Some(Outcome::Invalid) || (is_of_test && vocabulary::is_absent(cell))
        })
        && (sample.any(is_worded) || is_of_test || matches!(named, Some(Column::Positive | Column::Result)));
    let is_count = heading.column(Kind::Counts).is_some_and(|found| found.column == Column::MfCount)
        && heading.qualifiers.test.is_some()
        && sample.most(|cell| cell.parse::<u32>().is_ok());
    // Noughts and ones under "Positive" may be the numbers positive at sites.
    let may_be_numbers = named == Some(Column::Positive) && sample.most(|cell| cell.parse::<u32>().is_ok());
    let rank = if heading.whole.to_lowercase().contains("final") { 0 } else { 1 + usize::from(!is_result) };
    let doubt = if may_be_numbers { Doubt::Wording } else { Doubt::None };
    ((is_result || is_count) && heading.qualifiers.subject.is_none()).then_some(Match {
        column: Column::Result,
        rank,
        doubt,
    })
}

fn is_other_test(cell: &str) -> bool {
    words(&fold(cell)).any(|word| is_among(word, "snip* biops* ov16 katz urine stool raploa wb123 bm14"))
}

fn unnamed(heading: &Heading, sample: &Sample) -> Option<Match> {
    let doubted = |column| Some(Match { doubt: Doubt::Wording, ..sure(column) });
    let is_dated = heading.has_word("date* period* today");
    let is_year = |cell: &str| {
        numbers::calendar_year(cell).is_some()
            || numbers::year_of_date(cell).is_some()
            || (is_dated && numbers::likely_year(cell).is_some())
    };
    if sample.most(tally::has_examined) {
        doubted(Column::Tally)
    } else if sample.most(|cell| vocabulary::test(cell).is_some() || is_other_test(cell)) {
        Some(sure(Column::Test))
    } else if sample
        .most(|cell| matches!(vocabulary::treatment(cell), Some(Treatment::Once(_) | Treatment::Twice(_))))
    {
        Some(sure(Column::Drug))
    } else if sample.most(|cell| Subject::named_in(cell).is_some() || names_lf(cell))
        && sample.any(|cell| Subject::named_in(cell).is_some())
    {
        doubted(Column::Disease)
    } else if sample.most(|cell| vocabulary::age_group(cell).is_some()) {
        Some(sure(Column::AgeBand))
    } else if sample.most(|cell| vocabulary::is_by_day(cell) || is_among(&squash(cell), "night nuit noite"))
        && sample.most(|cell| cell.chars().all(char::is_alphabetic))
    {
        Some(sure(Column::SamplingTime))
    } else if sample.most(|cell| vocabulary::survey_kind(cell).is_some()) {
        Some(sure(Column::SurveyKind))
    } else if sample.most(is_year)
        && !heading.has_word("birth* naissance nascimento dob first start* end submi* entry")
    {
        if heading.has_word("period* today") { Some(sure(Column::Year)) } else { doubted(Column::Year) }
    } else if heading.has_word("age ages idade*") && sample.most(ages::is_band) {
        doubted(Column::AgeBand)
    } else {
        None
    }
}

/// In a table with no districts, the column of evaluation units, or else that of the regions or countries that part its rows.
pub fn widest_places(
    columns: &[Option<Column>],
    headings: &[Heading],
    body: &[Vec<String>],
) -> Option<usize> {
    let is_national =
        headings.iter().any(|heading| heading.qualifiers.unit.denominator == Denominator::Nation);
    let count = |place: usize| {
        let names = body
            .iter()
            .filter_map(|row| row.get(place))
            .filter(|name| !vocabulary::is_total(name) && !vocabulary::is_tag(name));
        let mut distinct: BTreeSet<String> = names.map(|name| squash(name)).collect();
        distinct.retain(|name| !name.is_empty() && *name != squash(&headings[place].own));
        distinct.len()
    };
    let place_of = |column| columns.iter().position(|&held| held == Some(column));
    if let Some(unit) = place_of(Column::EvaluationUnit) {
        return Some(unit);
    }
    let candidates =
        [Column::Country, Column::Region].into_iter().filter_map(place_of).map(|place| (count(place), place));
    let parting =
        candidates.filter(|&(count, _)| count > 1).max_by_key(|&(count, _)| count).map(|(_, place)| place);
    place_of(Column::Country).filter(|_| is_national).or(parting)
}

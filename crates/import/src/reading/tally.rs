//! The numbers examined and positive in a row of surveys, however they are written.

use crate::columns::vocabulary::is_missing;
use crate::reading::numbers::{self, split_unit};
use crate::reading::percentages::Scale;
use crate::reading::rows::Row;
use crate::reading::sites;
use crate::spelling::fold;
use crate::{Cause, Column, Problem};

/// In percentage points. A prevalence may have been rounded to a whole number.
const ROUNDING: f64 = 0.51;
const RESULTS: [Column; 3] = [Column::Tally, Column::Positive, Column::Prevalence];

#[derive(Clone, Copy, PartialEq)]
pub enum Source {
    Counted,
    /// The number positive was worked out from the prevalence.
    Prevalence,
    /// So was the number examined.
    AssumedSize,
}

#[derive(Clone, Copy)]
pub struct Tally {
    pub examined: u32,
    pub positive: u32,
    pub source: Source,
    /// The one that gave the result.
    pub column: Column,
}

/// What is outside a cell's brackets, and what is inside.
fn parts(text: &str) -> (&str, Option<&str>) {
    let split = text.strip_suffix([')', ']']).and_then(|rest| rest.split_once(['(', '[']));
    split.map_or((text, None), |(outside, inside)| (outside.trim(), Some(inside.trim())))
}

fn whole(text: &str) -> Option<u32> {
    let figure = text.trim();
    let notation = numbers::Notation { decimal_mark: None, separator: Some(',') };
    notation
        .large(figure)
        .ok()
        .filter(|number| number.fract() == 0.0 && (0.0..=1e7).contains(number))
        .map(|number| number as u32)
}

/// Positive and examined, from `9/310`, `9 of 310` or `2.9% (9/310)`.
fn fraction(text: &str) -> Option<(u32, u32)> {
    let folded = fold(text);
    let (outside, inside) = parts(&folded);
    let of = |text: &str| {
        let (positive, examined) =
            ["/", " of ", " sur ", " em "].iter().find_map(|mark| text.split_once(mark))?;
        Some((whole(positive)?, whole(examined)?))
    };
    of(outside).or_else(|| of(inside?))
}

/// The two numbers of `9 (2.9)` or `2.9% (9)`, which may come in either order.
fn pair(text: &str) -> Option<[f64; 2]> {
    let number = |text: &str| {
        let (figure, unit) = split_unit(text);
        whole(&figure)
            .map(f64::from)
            .or(numbers::small(&figure).ok())
            .filter(|_| ["", "%"].contains(&unit.as_str()))
    };
    let (outside, inside) = parts(text);
    Some([number(outside)?, number(inside?)?])
}

/// A span of years such as `2018/19` is not one.
pub fn has_examined(text: &str) -> bool {
    fraction(text).is_some_and(|(positive, examined)| positive <= examined)
        && numbers::likely_year(text).is_none()
}

pub fn has_count_and_share(text: &str) -> bool {
    pair(text).is_some()
}

/// A prevalence without any confidence interval after it.
pub fn without_interval(text: &str) -> &str {
    match parts(text) {
        (outside, Some(inside))
            if fold(inside).contains(['-', ';']) || inside.contains(", ") || inside.contains(" to ") =>
        {
            outside
        }
        _ => text,
    }
}

/// Whether its result must be read from a bare prevalence.
pub fn is_uncounted(row: Row) -> bool {
    let is_compound = |text: &str| fraction(text).is_some() || pair(text).is_some();
    is_missing(row.text(Column::Positive)) && !RESULTS.into_iter().any(|column| is_compound(row.text(column)))
}

fn agrees(positive: f64, examined: u32, percent: f64) -> bool {
    (100.0 * positive / f64::from(examined.max(1)) - percent).abs() <= ROUNDING
}

/// `None` if nobody was examined.
pub fn of(row: Row, scale: Scale) -> Result<Option<Tally>, Problem> {
    let examined = row.count(Column::Examined)?;
    let counted = |examined, positive, column| {
        Ok((examined > 0).then_some(Tally { examined, positive, source: Source::Counted, column }))
    };
    for column in RESULTS {
        if let Some((positive, of)) = fraction(row.text(column)) {
            let is_consistent = examined.is_none_or(|examined| examined == of) && (of > 0 || positive == 0);
            return if is_consistent {
                counted(of, positive, column)
            } else {
                Err(row.problem(column, Cause::FiguresDisagree))
            };
        }
        if let Some([first, second]) = pair(row.text(column)) {
            let examined = examined.ok_or_else(|| row.problem(Column::Examined, Cause::Needed))?;
            let fits = |&(count, percent): &(f64, f64)| {
                count.fract() == 0.0 && count >= 0.0 && agrees(count, examined, percent)
            };
            let (count, _) = [(first, second), (second, first)]
                .into_iter()
                .find(fits)
                .ok_or_else(|| row.problem(column, Cause::FiguresDisagree))?;
            return counted(examined, count as u32, column);
        }
    }
    if row.filled(Column::Tally)?.is_some() {
        return Err(row.problem(Column::Tally, Cause::NotTally));
    }
    let positive = row.count(Column::Positive)?;
    let prevalence = if positive.is_none() { scale.share(row, Column::Prevalence)? } else { None };
    let estimated = |(examined, positive), source| {
        Ok(Some(Tally { examined, positive, source, column: Column::Prevalence }))
    };
    match (examined, positive, prevalence) {
        (None, None, None) | (Some(0), None | Some(0), _) => Ok(None),
        (None, None, Some(share)) => estimated(sites::assumed_tally(row, share), Source::AssumedSize),
        (None, ..) => Err(row.problem(Column::Examined, Cause::Needed)),
        (Some(0), ..) => Err(row.problem(Column::Positive, Cause::MorePositiveThanExamined { examined: 0 })),
        (Some(examined), Some(positive), _) => counted(examined, positive, Column::Positive),
        (Some(examined), None, Some(share)) => {
            estimated((examined, (share * f64::from(examined)).round() as u32), Source::Prevalence)
        }
        _ => Err(row.problem(
            RESULTS.into_iter().find(|&column| row.grid.has(column)).unwrap_or(Column::Positive),
            Cause::Needed,
        )),
    }
}

impl Tally {
    /// Whether the row's own prevalence is another, whether it is a percentage or a fraction.
    pub fn disagrees_with(self, row: Row) -> bool {
        let Ok(Some((stated, _))) = row.quantity(Column::Prevalence, "%") else { return false };
        let scales = row.grid.unit(Column::Prevalence).per.map_or([100.0, 1.0], |per| [per; 2]);
        self.source == Source::Counted
            && !scales
                .into_iter()
                .any(|per| agrees(self.positive.into(), self.examined, 100.0 * stated / per))
    }
}

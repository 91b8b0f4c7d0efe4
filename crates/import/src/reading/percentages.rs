//! Tells percentages from fractions, a column at a time.

use crate::reading::rows::Row;
use crate::{Cause, Column, Problem};

/// Coverage is reported above 100% where the population was underestimated, at times many-fold.
pub const HIGHEST_COVERAGE: f64 = 1000.0;
/// No programme reports a coverage this low in percent, and few go past it as a fraction.
pub const HIGHEST_FRACTION: f64 = 1.5;
const SIGNS: &str = "% percent pct ‰";

/// What a number without a percent sign means.
#[derive(Clone, Copy, PartialEq)]
pub enum Scale {
    Percent,
    Fraction,
    /// Out of so many, as the heading says.
    Per(f64),
}

impl Scale {
    /// `may_be_fractions` says whether a column of small numbers alone is proof of fractions.
    pub fn of(rows: &[Row], column: Column, may_be_fractions: bool) -> Result<Self, Problem> {
        if let Some(per) = rows.first().and_then(|row| row.grid.unit(column).per) {
            return Ok(Self::Per(per));
        }
        let highest = if column == Column::Coverage { HIGHEST_FRACTION } else { 1.0 };
        let (mut small, mut has_percentages) = (Vec::new(), false);
        for &row in rows {
            match row.quantity(column, SIGNS)? {
                Some((number, _)) if number <= 0.0 => {}
                Some((number, sign)) if sign.is_empty() && number <= highest => small.push((number, row)),
                Some(_) => has_percentages = true,
                None => {}
            }
        }
        // A column of ones and zeros may mean yes and no.
        let has_decimals = small.iter().any(|&(number, _)| number != 1.0);
        match (small.first(), column) {
            (None, _) => Ok(Self::Percent),
            (_, Column::Prevalence) if has_percentages => Ok(Self::Percent),
            (_, Column::Prevalence)
                if small.iter().all(|&(percent, row)| is_stated_percentage(percent, row)) =>
            {
                Ok(Self::Percent)
            }
            (_, Column::NetUse) if has_percentages && !has_decimals => Ok(Self::Percent),
            _ if may_be_fractions && has_decimals && !has_percentages => Ok(Self::Fraction),
            (Some(&(number, row)), _) => {
                Err(row.problem(column, Cause::FractionOrPercentage { number, hundredfold: 100.0 * number }))
            }
        }
    }

    /// The cell as a fraction.
    pub fn share(self, row: Row, column: Column) -> Result<Option<f64>, Problem> {
        let Some((number, sign)) = row.quantity(column, SIGNS)? else { return Ok(None) };
        let percent = match (self, sign.as_str()) {
            (_, "‰") => number / 10.0,
            (Self::Fraction, "") => 100.0 * number,
            (Self::Per(per), "") => 100.0 * number / per,
            _ => number,
        };
        let most = if column == Column::Coverage { HIGHEST_COVERAGE } else { 100.0 };
        // Rounded, so that 69.6 and 0.696 give the very same number.
        Ok(Some((row.within(column, percent, 0.0, most)? * 1e6).round() / 1e8))
    }
}

/// Fractions are often left under a heading that says percent. A true percentage comes to a whole number of people.
fn is_stated_percentage(percent: f64, row: Row) -> bool {
    let Ok(Some(examined)) = row.count(Column::Examined).map(|examined| examined.map(f64::from)) else {
        return false;
    };
    let decimals =
        row.text(Column::Prevalence).rsplit_once(['.', ',']).map_or(0, |(_, decimals)| decimals.len().min(9));
    let positive = (percent * examined / 100.0).round();
    let is_whole = positive > 0.0
        && (100.0 * positive / examined - percent).abs() <= 0.5001 / f64::from(10_u32.pow(decimals as u32));
    row.grid.unit(Column::Prevalence).is_percentage && decimals <= 2 && is_whole
}

//! A round's coverage, from its own column or from the number treated, and what it is a share of.

use lf_core::scenario::CoverageOf;
use lf_workbook::UNCALCULATED;

use crate::columns::qualifiers::Denominator;
use crate::reading::percentages::{HIGHEST_COVERAGE, Scale};
use crate::reading::rows::Row;
use crate::spelling::{is_among, squash};
use crate::{Cause, Column, Kind, Problem, Remark};

/// Two shares this close are one figure, rounded.
const ROUNDING: f64 = 0.015;

pub struct Coverage {
    pub scale: Scale,
    /// The people that the number treated is divided by, unless the coverage is read as it stands.
    divisor: Option<Column>,
    denominator: Denominator,
}

fn ratio(row: Row, divisor: Column) -> Result<Option<f64>, Problem> {
    match (row.people(Column::Treated)?, row.people(divisor)?) {
        (Some(0.0), _) => Ok(Some(0.0)),
        (Some(treated), Some(people)) if people > 0.0 => {
            let percent = row.within(Column::Treated, treated, 0.0, people * HIGHEST_COVERAGE / 100.0)?
                * 100.0
                / people;
            Ok(Some((percent * 100.0).round() / 1e4))
        }
        _ => Ok(None),
    }
}

impl Coverage {
    /// Everyone is the best denominator, since WHO's 65% is of everyone. There is at least one row.
    pub fn of(rows: &[Row], remarks: &mut Vec<Remark>) -> Result<Self, Problem> {
        use Column::{Population, Requiring, Targeted, Treated};
        let grid = rows[0].grid;
        let is_espen = grid.kind == Kind::EspenUnits;
        let divisors =
            if is_espen { [Requiring, Population, Targeted] } else { [Population, Requiring, Targeted] };
        let best = divisors.into_iter().find(|&column| grid.has(Treated) && grid.has(column));
        let is_stated = grid.has(Column::Coverage)
            && !(best.is_some() && rows.iter().any(|row| row.text(Column::Coverage) == UNCALCULATED));
        let scale =
            if is_stated && !is_espen { Scale::of(rows, Column::Coverage, true)? } else { Scale::Percent };
        let gaps = |divisor: Column| {
            let gap = move |&row: &Row| {
                Some((scale.share(row, Column::Coverage).ok()??, ratio(row, divisor).ok()??))
            };
            rows.iter().filter_map(gap).map(|(stated, counted)| (stated - counted).abs())
        };
        let equals = |divisor: Column| {
            grid.has(divisor) && gaps(divisor).next().is_some() && gaps(divisor).all(|gap| gap <= ROUNDING)
        };
        let stated = match grid.unit(Column::Coverage).denominator {
            Denominator::Unstated if is_espen && squash(&grid.heading(Column::Coverage)) == "cov" => {
                Denominator::Eligible
            }
            Denominator::Unstated if equals(Targeted) && !equals(Population) => Denominator::Eligible,
            said => said,
        };
        let divisor = best.filter(|&best| !is_stated || (stated > Denominator::Unstated && best != Targeted));
        let denominator = divisor.map_or(stated, |divisor| {
            if divisor == Targeted { Denominator::Eligible } else { Denominator::Everyone }
        });
        remarks.extend(match divisor {
            Some(divisor) => Some(Remark::CoverageFromCounts {
                treated: grid.heading(Treated),
                people: grid.heading(divisor),
            }),
            None if is_espen => (denominator != Denominator::Eligible).then_some(Remark::EspenCoverage),
            None => {
                best.filter(|&best| best != Targeted && gaps(best).any(|gap| gap > ROUNDING)).map(|best| {
                    Remark::CoverageDisagrees { treated: grid.heading(Treated), people: grid.heading(best) }
                })
            }
        });
        Ok(Self { scale: if divisor.is_some() { Scale::Percent } else { scale }, divisor, denominator })
    }

    pub fn is_from_counts(&self) -> bool {
        self.divisor.is_some()
    }

    pub fn share(&self, row: Row) -> Result<Option<f64>, Problem> {
        self.divisor.map_or_else(|| self.scale.share(row, Column::Coverage), |divisor| ratio(row, divisor))
    }

    /// `None` if nothing says. The user's own answer comes first, and then the row's.
    pub fn base(&self, row: Row) -> Result<Option<CoverageOf>, Problem> {
        let answer = row.grid.layout.given_for(Column::CoverageOf).map(|given| given.text.as_str());
        let denominator =
            match answer.map_or_else(|| row.filled(Column::CoverageOf), |answer| Ok(Some(answer)))? {
                None => self.denominator,
                Some(text) if is_among(&squash(text), "total totale all") => Denominator::Everyone,
                Some(text) => Some(Denominator::named_in(text))
                    .filter(|said| [Denominator::Everyone, Denominator::Eligible].contains(said))
                    .ok_or_else(|| row.problem(Column::CoverageOf, Cause::UnknownDenominator))?,
            };
        Ok(match denominator {
            Denominator::Eligible => Some(CoverageOf::Eligible),
            Denominator::Everyone => Some(CoverageOf::Total),
            _ => None,
        })
    }
}

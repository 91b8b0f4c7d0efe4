//! Reads individual mf counts, one person to a row.

use lf_core::records::MfCount;

use crate::reading::ages;
use crate::reading::rows::{Row, refuse_mixed_years, refuse_more_than};
use crate::{Column, Problem, Reading, Remark};

pub const MOST_ROWS: usize = 200_000;

pub fn read(rows: &[Row], reading: &mut Reading) -> Result<(), Problem> {
    refuse_more_than(MOST_ROWS, rows)?;
    let (totals, rows): (Vec<Row>, Vec<Row>) = rows.iter().partition(|row| row.is_total());
    let (mut uncounted, mut years) = (Vec::new(), Vec::new());
    for row in rows {
        let Some(count) = row.count(Column::MfCount)? else {
            uncounted.push(row);
            continue;
        };
        let year = row.year(Column::Year)?;
        years.extend(year.map(|year| (year, row)));
        reading.records.counts.push(MfCount {
            year,
            age: ages::of_person(row, Column::Age)?,
            count,
            blood_volume: row.blood_volume(Column::MfCount)?,
        });
    }
    reading.remarks.extend(Remark::about(&totals, |rows| Remark::Totals { rows }));
    reading.remarks.extend(Remark::about(&uncounted, |rows| Remark::NoFigures { rows }));
    refuse_mixed_years(years)
}

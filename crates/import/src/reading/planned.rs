//! Reads the surveys to be forecast: a survey file that needs no results.

use lf_core::records::SiteSurvey;

use crate::reading::grid::Grid;
use crate::reading::rows::{Row, refuse_mixed_years};
use crate::reading::tests_used::TestsUsed;
use crate::reading::{districts, sites, surveys};
use crate::{Cause, Column, District, Kind, Layout, Problem, Remark, Sheet};

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Planned {
    pub headings: Vec<String>,
    /// A sheet that names no district has one without a name.
    pub districts: Vec<District>,
    /// In the sheet's order.
    pub rows: Vec<PlannedRow>,
    pub remarks: Vec<Remark>,
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct PlannedRow {
    /// A place among [`Planned::districts`].
    pub district: usize,
    /// With nobody positive.
    pub survey: SiteSurvey,
    /// As they were written, one for each heading.
    pub cells: Vec<String>,
}

pub fn read_planned(sheet: &Sheet) -> Result<Planned, Problem> {
    let layout = Layout::guess_as(sheet, Kind::Surveys);
    let missing: Vec<Column> =
        [Column::Year, Column::Examined].into_iter().filter(|&column| !layout.has(column)).collect();
    if !missing.is_empty() {
        return Err(Problem::lacking(&missing, Kind::Surveys, Vec::new()));
    }
    let (grid, mut remarks) = (Grid::lacking(sheet, &layout, &[Column::Positive])?, Vec::new());
    let all = grid.rows(&mut remarks)?;
    let (districts, by_district): (Vec<District>, Vec<Vec<Row>>) =
        districts::split(&all)?.into_iter().unzip();
    let mut placed: Vec<(Row, usize)> = by_district
        .iter()
        .zip(0..)
        .flat_map(|(rows, district)| rows.iter().map(move |&row| (row, district)))
        .collect();
    placed.sort_by_key(|(row, _)| row.index);

    let headings = layout.heading_row.map(|row| sheet.rows[row].clone()).unwrap_or_default();
    let (mut tests, mut rows) = (TestsUsed::new(&grid)?, Vec::new());
    for &(row, district) in &placed {
        let year = row.year(Column::Year)?.ok_or_else(|| row.problem(Column::Year, Cause::NotYear))?;
        let examined = row.count(Column::Examined)?.filter(|&examined| examined > 0);
        let examined = examined.ok_or_else(|| row.problem(Column::Examined, Cause::Needed))?;
        tests.pass(row)?;
        let result = surveys::result(row, year, tests.of(row, Column::Examined)?, examined, 0)?;
        let mut cells = row.cells().to_vec();
        cells.resize(headings.len(), String::new());
        let mut survey = sites::placed(row, result);
        survey.is_antibody = tests.is_antibody;
        rows.push(PlannedRow { district, survey, cells });
    }
    refuse_mixed_years(
        rows.iter().zip(&placed).map(|(planned, &(row, _))| (planned.survey.result.year, row)),
    )?;
    let unknown: Vec<Row> = all.iter().copied().filter(|&row| sites::has_unknown_kind(row)).collect();
    remarks.extend(tests.remarks());
    remarks.extend(Remark::about(&unknown, |rows| Remark::UnknownSurveyKind { rows }));
    Ok(Planned { headings, districts, rows, remarks })
}

//! Kobo and ODK put the people of a form's repeat group on a sheet of their own, and their place and date on the form's.

use std::collections::BTreeMap;

use crate::file::sheet::{MAX_CELLS, cell};
use crate::reading::grid::Grid;
use crate::reading::rows::excerpt;
use crate::{Cause, Column, Problem, Remark, Sheet};

/// In Kobo and in ODK: the heading that names a row's parent, and the one that names the row itself.
const KEYS: [[&str; 2]; 2] = [["_parent_index", "_index"], ["PARENT_KEY", "KEY"]];

fn place_of(sheet: &Sheet, heading: &str) -> Option<usize> {
    sheet.rows.first()?.iter().position(|own| own.trim().eq_ignore_ascii_case(heading))
}

/// The place of its parent among the sheets, and those of the two columns that tie them.
fn parent_of(child: usize, sheets: &[Sheet]) -> Option<[usize; 3]> {
    let own = &sheets[child];
    let (reference, key) =
        KEYS.into_iter().find_map(|[reference, key]| Some((place_of(own, reference)?, key)))?;
    let wanted = cell(own.rows.get(1)?, reference);
    let name = place_of(own, "_parent_table_name").map(|place| cell(&own.rows[1], place));
    let parents = (0..child).filter_map(|parent| Some([parent, reference, place_of(&sheets[parent], key)?]));
    let holding = parents
        .filter(|&[parent, _, key]| sheets[parent].rows.iter().any(|cells| cell(cells, key) == wanted));
    holding.min_by_key(|&[parent, ..]| Some(sheets[parent].name.as_str()) != name)
}

fn joined(child: &Sheet, parent: &Sheet, reference: usize, key: usize) -> Result<Sheet, Problem> {
    let width = child.rows[0].len();
    let is_new = |&place: &usize| place != key && !child.rows[0].contains(&parent.rows[0][place]);
    let added: Vec<usize> = (0..parent.rows[0].len()).filter(is_new).collect();
    if (width + added.len()).saturating_mul(child.rows.len()) > MAX_CELLS {
        return Err(Cause::TooManyCells { most: MAX_CELLS }.into());
    }
    let by_key: BTreeMap<&str, &Vec<String>> =
        parent.rows[1..].iter().map(|cells| (cell(cells, key), cells)).collect();
    let mut sheet = child.clone();
    for (index, cells) in
        sheet.rows.iter_mut().enumerate().filter(|(_, cells)| cells.iter().any(|cell| !cell.is_empty()))
    {
        let found =
            if index == 0 { Some(&parent.rows[0]) } else { by_key.get(cell(cells, reference)).copied() };
        // Such a row would otherwise take the place and the year of the one above.
        let found = found.ok_or_else(|| Cause::RepeatGroupAlone.in_row(index))?;
        cells.resize(width, String::new());
        cells[reference].clear();
        cells.extend(added.iter().map(|&place| cell(found, place).to_owned()));
    }
    sheet.remarks.push(Remark::Joined { sheet: excerpt(&parent.name) });
    Ok(sheet)
}

/// Gives each repeat group its parent's columns. A parent comes before its groups. Says which sheets were parents.
pub fn join(sheets: &mut [Sheet]) -> Result<Vec<usize>, Problem> {
    let mut parents = Vec::new();
    for child in 0..sheets.len() {
        if let Some([parent, reference, key]) = parent_of(child, sheets) {
            sheets[child] = joined(&sheets[child], &sheets[parent], reference, key)?;
            parents.push(parent);
        }
    }
    Ok(parents)
}

/// The people of every district would be added up as one survey.
pub fn refuse_unjoined(grid: &Grid) -> Result<(), Problem> {
    let is_repeat_group = KEYS.iter().any(|[reference, _]| place_of(grid.sheet, reference).is_some());
    if is_repeat_group && !grid.has(Column::District) { Err(Cause::RepeatGroupAlone.into()) } else { Ok(()) }
}

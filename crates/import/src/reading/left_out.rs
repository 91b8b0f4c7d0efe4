//! Leaves out the rows that are about something other than LF, and hidden rows if the user wishes.

use lf_workbook::UNCALCULATED;

use crate::columns::subject::{Subject, names_lf};
use crate::columns::vocabulary::{self, is_missing};
use crate::reading::rows::{Row, excerpt};
use crate::{Cause, Column, Kind, Problem, Remark};

const LONGEST_CAPTION_WORDS: usize = 4;

/// What a row is about instead of LF, and the text that says so.
type Sign<'a> = (Subject, &'a str);

/// One for each row. A disease or a test may be written once, above its rows or beside the first of them.
fn signs<'a>(rows: &[Row<'a>]) -> Vec<Option<Sign<'a>>> {
    let Some(grid) = rows.first().map(|row| row.grid) else { return Vec::new() };
    let sign = |text: &'a str| Some((Subject::named_in(text)?, text));
    let mut captions = grid.captions().peekable();
    let (mut disease, mut test, mut last_test) = (None, None, "");
    let is_answered = grid.layout.given_for(Column::Disease).is_some_and(|given| given.source.is_none());
    let of_row = |row: &Row<'a>| {
        while let Some(caption) = captions.next_if(|caption| caption.index < row.index) {
            let text = caption
                .lone_text()
                .filter(|text| text.split(' ').count() <= LONGEST_CAPTION_WORDS && !is_answered);
            let is_heading = |text: &&str| {
                Subject::named_in(text).is_some() || names_lf(text) || vocabulary::test(text).is_some()
            };
            disease = text.filter(is_heading).map_or(disease, sign);
        }
        let (named, used) = (row.text(Column::Disease), row.text(Column::Test));
        if !is_missing(named)
            && !vocabulary::is_total(named)
            && (grid.place(Column::Disease).is_some() || disease.is_none())
        {
            let is_lf =
                names_lf(named) || named.to_lowercase().contains("brugia") || named.contains("malayi");
            disease = sign(named).or((!is_lf).then_some((Subject::OtherDisease, named)));
        }
        if used != last_test && (!used.is_empty() || grid.kind.is_espen()) {
            (test, last_test) = (sign(used).filter(|_| !vocabulary::is_brugia_test(used)), used);
        }
        // A title may name a programme for several diseases, but the test says which one a row is about.
        let is_overruled = |(subject, _): &Sign| {
            grid.place(Column::Disease).is_none()
                && (vocabulary::is_test_for_lf(last_test)
                    || (!subject.has_microfilariae() && last_test.eq_ignore_ascii_case("mf")))
        };
        let drug = row.text(Column::Drug);
        let of_drug = || sign(drug).filter(|_| vocabulary::treatment(drug).is_none());
        // Only the worms of the gut and schistosomiasis have their endemicity as a band of prevalence.
        let band = Some(row.text(Column::Endemicity))
            .filter(|text| text.contains('%') && text.contains("revalence") && grid.kind.is_espen());
        let found = disease
            .filter(|found| !is_overruled(found))
            .or(test)
            .or_else(of_drug)
            .or(band.map(|band| (Subject::OtherDisease, band)));
        // ESPEN's own rows about morbidity and antibodies are counted for each district.
        found.filter(|(subject, _)| subject.is_disease() || grid.kind != Kind::EspenSites)
    };
    rows.iter().map(of_row).collect()
}

/// Refuses a table with no row about LF. Otherwise it gives each row's sign of being about something else.
pub fn refuse_other_subjects<'a>(rows: &[Row<'a>]) -> Result<Vec<Option<Sign<'a>>>, Problem> {
    let signs = signs(rows);
    match signs.first() {
        Some(&Some((subject, found))) if signs.iter().all(Option::is_some) => {
            Err(Cause::OtherSubject { subject, found: excerpt(found) }.into())
        }
        _ => Ok(signs),
    }
}

/// There is at least one row, before and after.
pub fn remaining<'a>(rows: Vec<Row<'a>>, remarks: &mut Vec<Remark>) -> Result<Vec<Row<'a>>, Problem> {
    let (grid, signs) = (rows[0].grid, refuse_other_subjects(&rows)?);
    let uses_hidden = grid.layout.uses_hidden_rows != Some(false);
    let (mut kept, mut hidden, mut others, mut uncalculated) =
        (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    let mut dropped: Option<Row> = None;
    for (&row, sign) in rows.iter().zip(&signs) {
        let is_hidden = grid.sheet.hides(row.index);
        let is_uncalculated =
            grid.places.iter().all(|&(column, _)| ["", UNCALCULATED].contains(&row.text(column)));
        hidden.extend(is_hidden.then_some(row));
        others.extend(sign.map(|_| row));
        uncalculated.extend(is_uncalculated.then_some(row));
        if sign.is_some() || is_uncalculated || (is_hidden && !uses_hidden) {
            dropped = dropped.or(Some(row).filter(|_| !is_uncalculated && !grid.kind.is_espen()));
            continue;
        }
        // An empty cell would otherwise be filled from the wrong row.
        let gap = dropped
            .take()
            .map_or(&[][..], |first| &rows[rows.partition_point(|other| other.index < first.index)..]);
        let continues = |column: &Column| {
            let mut gap = gap.iter().take_while(|other| other.index < row.index);
            row.text(*column).is_empty() && gap.any(|other| !other.text(*column).is_empty())
        };
        if let Some(column) = [Column::Year, Column::Test, Column::District]
            .into_iter()
            .find(continues)
            .filter(|_| !row.is_total())
        {
            return Err(row.problem(column, Cause::Needed));
        }
        kept.push(row);
    }
    if kept.is_empty() {
        return Err(uncalculated
            .first()
            .map_or(Cause::NoRows.into(), |row| Cause::Uncalculated.in_row(row.index)));
    }
    let found = signs.iter().flatten().next().map(|(_, found)| excerpt(found)).unwrap_or_default();
    remarks.extend(Remark::about(&others, |rows| Remark::OtherSubject { rows, found }));
    remarks.extend(Remark::about(&uncalculated, |rows| Remark::Uncalculated { rows }));
    remarks.extend(Remark::about(&hidden, |rows| {
        if uses_hidden { Remark::HiddenRowsUsed { rows } } else { Remark::HiddenRowsLeftOut { rows } }
    }));
    Ok(kept)
}

//! The tables that a file holds, each with the guess at its layout.

use std::collections::BTreeSet;

use crate::reading::rows::excerpt;
use crate::spelling::squash;
use crate::tables::{context, rearranging, repeat_groups};
use crate::{Cause, Column, Form, Given, Kind, Layout, Problem, Remark, Sheet, forms};

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Table {
    pub sheet: Sheet,
    pub layout: Layout,
}

impl From<Sheet> for Table {
    fn from(sheet: Sheet) -> Self {
        Self { layout: Layout::guess(&sheet), sheet }
    }
}

impl Table {
    /// A file's visible sheets that are not empty, followed by the tables that are made from them. There is at least one.
    pub fn all_in(sheets: Vec<Sheet>) -> Result<Vec<Self>, Problem> {
        let from_form = forms::table_of(&sheets).transpose()?;
        let unusable = if from_form.is_none() { forms::unusable(&sheets) } else { None };
        let mut refusal = unusable.map(|form| Problem::from(Cause::UnusableForm { form }));
        let (hidden, mut visible): (Vec<Sheet>, Vec<Sheet>) =
            sheets.into_iter().filter(|sheet| !sheet.is_empty()).partition(|sheet| sheet.is_hidden);
        let parents = repeat_groups::join(&mut visible)?;
        let mut tables: Vec<Self> = visible.into_iter().map(Self::from).collect();
        parents.into_iter().for_each(|parent| tables[parent].layout.is_replaced = true);
        if let Some(made) = from_form {
            tables.iter_mut().for_each(|table| table.layout.is_replaced = true);
            tables.push(made.into());
            return Ok(tables);
        }
        for place in 0..tables.len() {
            match rearranging::rearranged(&tables[place].sheet, &tables[place].layout) {
                Some(Ok(made)) => {
                    tables[place].layout.is_replaced = true;
                    tables.push(made.into());
                }
                Some(Err(problem)) => refusal = refusal.or(Some(problem)),
                None => {}
            }
        }
        if let Some(problem) = refusal.filter(|_| !tables.iter().any(|table| table.layout.is_complete())) {
            return Err(problem);
        }
        let hidden: Vec<String> = hidden.iter().map(|sheet| excerpt(&sheet.name)).collect();
        let remark = (!hidden.is_empty()).then(|| Remark::HiddenSheets { sheets: hidden.join("; ") });
        tables.iter_mut().for_each(|table| table.sheet.remarks.extend(remark.clone()));
        name_districts_by_sheet(&mut tables);
        if tables.is_empty() { Err(Cause::Empty.into()) } else { Ok(tables) }
    }

    /// Reads it as another kind. What the name of its sheet said still holds.
    pub fn guess_as(&self, kind: Kind) -> Layout {
        let mut layout =
            Layout { is_replaced: self.layout.is_replaced, ..Layout::guess_as(&self.sheet, kind) };
        let district = self.layout.given_for(Column::District).filter(|_| !layout.has(Column::District));
        layout.given.extend(district.cloned());
        layout
    }

    /// Takes in the same form of another year, and says whether it was one. A later form replaces an earlier one of its year.
    pub fn join(&mut self, other: &Self) -> bool {
        let (own, more) = (&mut self.sheet, &other.sheet);
        let is_dated = |layout: &Layout| layout.columns.contains(&Some(Column::Year));
        if own.form.is_none()
            || own.form != more.form
            || own.rows[0] != more.rows[0]
            || !is_dated(&self.layout)
        {
            return false;
        }
        let is_of_one_year = own.form == Some(Form::JointReporting);
        let is_kept =
            |place: &usize| *place == 0 || !is_of_one_year || own.rows[*place].last() != more.rows[1].last();
        let sources = (0..own.rows.len())
            .filter(is_kept)
            .map(|place| (&*own, place))
            .chain((1..more.rows.len()).map(|place| (more, place)));
        let (mut rows, mut row_numbers, mut hidden_rows) = (Vec::new(), Vec::new(), Vec::new());
        for (sheet, place) in sources {
            hidden_rows.extend(sheet.hides(place).then_some(rows.len()));
            rows.push(sheet.rows[place].clone());
            row_numbers.push(sheet.row_number(place));
        }
        if is_of_one_year {
            let is_repeat = rows.len() < own.rows.len() + more.rows.len() - 1;
            own.remarks.extend(
                more.rows[1]
                    .last()
                    .filter(|_| is_repeat)
                    .map(|year| Remark::FormReplaced { year: year.clone() }),
            );
            forms::with_latest_regions(&mut rows[1..]);
        }
        (own.rows, own.row_numbers, own.hidden_rows) = (rows, row_numbers, hidden_rows);
        self.layout.uses_hidden_rows = self.layout.uses_hidden_rows.or(other.layout.uses_hidden_rows);
        true
    }
}

/// Sheets of one kind that bear different names, of no other meaning, are of different places.
fn name_districts_by_sheet(tables: &mut [Table]) {
    let place = |Table { sheet, layout }: &Table| {
        let is_worth_reading = !layout.is_replaced
            && layout.columns.iter().flatten().any(|column| column.is_result() || *column == Column::MfCount);
        context::place_in(&sheet.name)
            .filter(|_| is_worth_reading && layout.other_subject().is_none() && !layout.has(Column::District))
    };
    let has_several = |kind: &Kind| {
        let of_kind = tables.iter().filter(|table| table.layout.kind == *kind);
        of_kind.filter_map(place).map(|name| squash(&name)).collect::<BTreeSet<_>>().len() > 1
    };
    if Kind::ALL.iter().any(has_several) {
        for table in tables {
            let source = Some(excerpt(&table.sheet.name));
            table.layout.given.extend(place(table).map(|text| Given {
                column: Column::District,
                text,
                source,
            }));
        }
    }
}

//! WHO's forms: those that hold a programme's records, and those that are taken for them.

mod epidemiological;
mod joint_reporting;

use serde::{Deserialize, Serialize};

use crate::columns::matching::SEARCHED_ROWS;
use crate::file::sheet;
use crate::reading::rows::excerpt;
use crate::spelling::{fold, is_among, squash, words};
use crate::{Cause, Problem, Remark, Sheet};

pub use joint_reporting::with_latest_regions;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Form {
    JointReporting,
    Epidemiological,
    MedicineRequest,
    WorkPlan,
}

fn has_word(text: &str, list: &str) -> bool {
    text.len() < 400 && words(&fold(text)).any(|word| is_among(word, list))
}

fn cell(cells: &[String], place: Option<usize>) -> &str {
    place.map_or("", |place| sheet::cell(cells, place))
}

fn title(sheet: &Sheet) -> &str {
    sheet.rows.iter().flatten().map(|cell| cell.trim()).find(|cell| !cell.is_empty()).unwrap_or_default()
}

/// The value beside a label on the form's first sheet.
fn stated(sheets: &[Sheet], is_label: impl Fn(&str) -> bool) -> Option<&str> {
    let rows =
        sheets.iter().filter(|sheet| squash(&sheet.name).starts_with("intro")).flat_map(|sheet| &sheet.rows);
    rows.take(2 * SEARCHED_ROWS).find_map(|cells| {
        let mut filled = cells.iter().map(|cell| cell.trim()).filter(|cell| !cell.is_empty());
        filled.next().filter(|label| is_label(label)).and(filled.next())
    })
}

/// A form that plans or orders, and so says nothing of what was done.
pub fn unusable(sheets: &[Sheet]) -> Option<Form> {
    let is_of_medicine = |sheet: &&Sheet| is_among(&squash(&sheet.name), "dec ivm albmbd pzq shipment");
    let has = |text: &str, lists: [&str; 2]| lists.iter().all(|list| has_word(text, list));
    let near_top =
        || sheets.iter().flat_map(|sheet| sheet.rows.iter().take(12).flat_map(|cells| cells.iter().take(60)));
    let first = title(sheets.first()?);
    if has(first, ["request demande pedido solicitacao", "medicine* medicament*"])
        || sheets.iter().filter(is_of_medicine).count() > 2
        || near_top().any(|cell| {
            has(cell, ["tablets comprimes comprimidos", "procured required requested commander requis"])
        })
    {
        Some(Form::MedicineRequest)
    } else {
        has(first, ["plan plano workplan", "work workplan travail trabalho"]).then_some(Form::WorkPlan)
    }
}

/// The one table that a form holds for LF. `None` if the sheets are not such a form.
pub fn table_of(sheets: &[Sheet]) -> Option<Result<Sheet, Problem>> {
    let (form, (mut table, used)) = (joint_reporting::table(sheets)
        .map(|found| (Form::JointReporting, found)))
    .or_else(|| Some((Form::Epidemiological, epidemiological::table(sheets)?)))?;
    if table.rows.len() < 2 {
        return Some(Err(Cause::EmptyForm { form }.into()));
    }
    let unused = sheets.iter().enumerate().filter(|(place, _)| !used.contains(place));
    let unused: Vec<String> = unused.map(|(_, sheet)| excerpt(&sheet.name)).collect();
    table.form = Some(form);
    table.remarks.push(Remark::FromForm { form });
    table.remarks.extend((!unused.is_empty()).then(|| Remark::UnusedSheets { sheets: unused.join("; ") }));
    Some(Ok(table))
}

/// A table that is being made from a form's rows.
struct Builder(Sheet);

impl Builder {
    fn new(name: &str, headings: &[&str]) -> Self {
        let mut sheet =
            Sheet::new(name.into(), vec![headings.iter().map(|&heading| heading.into()).collect()]);
        sheet.row_numbers.push(1);
        Self(sheet)
    }

    fn push(&mut self, source: &Sheet, index: usize, cells: &[&str]) {
        let Self(sheet) = self;
        sheet.hidden_rows.extend(source.hides(index).then_some(sheet.rows.len()));
        sheet.row_numbers.push(index + 1);
        sheet.rows.push(cells.iter().map(|&cell| cell.into()).collect());
    }
}

//! Asks what the columns of a country's table hold, where its headings do not tell.

use leptos::prelude::*;
use lf_analysis::calls::Open;
use lf_analysis::{Change, SheetCheck};
use lf_country::GivenFile;
use lf_import::Layout;
use lf_ui::{rebuilt, say};

use super::state::CountryState;
use crate::views::data::check_dialog::{Action, CheckDialog};
use crate::workers::WorkerClient;

/// The place of a table and its layout, unless the user cancels. Cells cannot be corrected, because the file itself is kept.
pub async fn ask(
    state: CountryState,
    file: &GivenFile,
    table: usize,
) -> Result<Option<(usize, Layout)>, String> {
    let mut worker = WorkerClient::spawn()?;
    let mut sheets = worker.call(Open::File(file.bytes.clone())).await?;
    file.layouts.iter().for_each(|(table, layout)| sheets[*table].layout = layout.clone());
    let mut check = SheetCheck::new(sheets, false, None);
    check.change(Change::Sheet(table));
    let (dialog, mut actions) = CheckDialog::new(say!("quoted", text = &file.name), check.clone());
    let show = |_: &SheetCheck| {
        if state.check.read_untracked().is_none() {
            state.check.set(Some(dialog.clone()));
        }
    };
    let answer = loop {
        match dialog.next_action(&mut check, &mut worker, &mut actions, &show).await {
            Ok(Action::Change(change)) => check.change(change),
            other => {
                break other.map(|action| {
                    matches!(action, Action::Accept(_)).then_some((check.sheet, check.layout))
                });
            }
        }
    };
    state.check.set(None);
    answer
}

pub fn dialog(state: CountryState) -> AnyView {
    rebuilt(move || state.check.track(), move || state.check.get().map(|dialog| dialog.view(None)).into_any())
}

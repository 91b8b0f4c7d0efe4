//! Takes in files, pasted text and edits, one at a time. Nothing changes until the user has seen what was read.

use std::collections::VecDeque;
use std::sync::Arc;

use leptos::prelude::*;
use lf_analysis::calls::Open;
use lf_analysis::{Change, KeptFile, Merge, SheetCheck, TableDraft, workbooks_together};
use lf_core::records::DistrictRecords;
use lf_core::scenario::refuse_oversize;
use lf_import::Kind;
use lf_ui::{rebuilt, say, words};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{ClipboardEvent, Element, Event, File};

use super::check_dialog::{Action, CheckDialog};
use super::district::District;
use crate::views::header;
use crate::workers::{CallFailure, WorkerClient};
use crate::{browser, files};

pub enum Source {
    File(File),
    /// WHO's forms of several years, with their names.
    Forms(String, Vec<u8>),
    Text(String),
    /// The records of one kind, to be edited.
    Records(Kind, DistrictRecords),
    /// A file that was chosen before, and the district now wanted from it.
    Kept(Arc<KeptFile>, String),
}

#[derive(Clone, Copy)]
pub struct Intake {
    district: District,
    /// `None` while nothing is being taken in.
    queue: StoredValue<Option<VecDeque<Source>>, LocalStorage>,
    is_reading: RwSignal<bool>,
    refusals: RwSignal<Vec<String>>,
    dialog: RwSignal<Option<CheckDialog>>,
    usual_district: StoredValue<Option<String>>,
}

impl Intake {
    pub fn new(district: District) -> Self {
        Self {
            district,
            queue: StoredValue::new_local(None),
            is_reading: RwSignal::new(false),
            refusals: RwSignal::default(),
            dialog: RwSignal::new(None),
            usual_district: StoredValue::new(None),
        }
    }

    /// Says what is being read, and why something could not be.
    pub fn notice(self) -> AnyView {
        let refusal = |text: String| view! { <p class="refusal" role="alert">{text}</p> };
        view! {
            <div class="notice">
                {move || self.refusals.get().into_iter().map(refusal).collect_view()}
                {move || self.is_reading.get().then(|| view! { <p class="help" role="status">{say!("data-reading")}</p> })}
            </div>
        }
        .into_any()
    }

    pub fn dialog(self) -> AnyView {
        let holds = Callback::new(move |kind| untrack(|| self.district.read(|inputs| inputs.holds(kind))));
        rebuilt(
            move || self.dialog.track(),
            move || self.dialog.get().map(|dialog| dialog.view(Some(holds))).into_any(),
        )
    }

    /// Anywhere on the page, for as long as the view is open.
    pub fn listen_for_drops_and_pastes(self) {
        let offer = move |sources: Vec<Source>| {
            if self.dialog.read_untracked().is_none() {
                self.take(sources);
            }
        };
        let sources = |files: Vec<File>| files.into_iter().map(Source::File).collect();
        files::listen_for_drops(move |files| offer(sources(files)));
        let pasted = move |event: Event| {
            let is_into_box = event_target::<Element>(&event).matches("input, textarea") == Ok(true);
            let Some(clipboard) =
                event.unchecked_ref::<ClipboardEvent>().clipboard_data().filter(|_| !is_into_box)
            else {
                return;
            };
            let text = clipboard.get_data("text/plain").unwrap_or_default();
            offer(if text.is_empty() {
                sources(files::files_in(&clipboard))
            } else {
                vec![Source::Text(text)]
            });
        };
        let listener = window_event_listener_untyped("paste", pasted);
        on_cleanup(move || listener.remove());
    }

    /// Opens the table that was being typed when the page last closed.
    pub fn resume_draft(self) {
        let draft = self
            .district
            .read_saved(|saved| Some((saved.draft.as_ref()?.kind, saved.inputs.records.clone())));
        if let Some((kind, records)) = draft.filter(|_| self.queue.read_value().is_none()) {
            self.take(vec![Source::Records(kind, records)]);
        }
    }

    pub fn take(self, sources: Vec<Source>) {
        self.refusals.set(Vec::new());
        let is_busy = self.queue.read_value().is_some();
        self.queue.write_value().get_or_insert_default().extend(sources);
        if !is_busy {
            spawn_local(self.work_through_queue());
        }
    }

    /// If the workbooks in the queue are all WHO's forms, they become one source.
    async fn join_forms(self) -> Option<()> {
        let is_workbook = |file: &File| {
            [".xlsx", ".xlsm", ".xls", ".ods"].iter().any(|end| file.name().to_lowercase().ends_with(end))
        };
        let workbook = |source: &Source| {
            if let Source::File(file) = source { Some(file.clone()).filter(is_workbook) } else { None }
        };
        let files: Vec<File> = self.queue.read_value().as_ref()?.iter().filter_map(workbook).collect();
        if files.len() < 2 || refuse_oversize(files.iter().map(|file| file.size() as u64).sum()).is_err() {
            return None;
        }
        self.is_reading.set(true);
        let mut workbooks = Vec::new();
        for file in &files {
            workbooks.push(files::bytes_of(file).await.ok()?);
        }
        let bytes = workbooks_together(&workbooks.iter().map(Vec::as_slice).collect::<Vec<_>>());
        WorkerClient::spawn().ok()?.call(Open::File(bytes.clone())).await.ok()?;
        let names = words().list(files.iter().map(|file| say!("quoted", text = file.name())).collect());
        let mut queue = self.queue.write_value();
        queue.as_mut()?.retain(|source| workbook(source).is_none_or(|file| !files.contains(&file)));
        queue.as_mut().map(|queue| queue.push_front(Source::Forms(names, bytes)))
    }

    async fn work_through_queue(self) {
        self.join_forms().await;
        while let Some(source) = self.queue.try_update_value(|queue| queue.as_mut()?.pop_front()).flatten() {
            if let Source::File(file) = &source
                && file.name().to_lowercase().ends_with(".json")
            {
                header::open(self.district.app, file.clone()).await;
                continue;
            }
            let name = match &source {
                Source::File(file) => say!("quoted", text = file.name()),
                Source::Forms(names, _) => names.clone(),
                Source::Text(_) => say!("data-pasted"),
                Source::Records(..) => say!("data-records"),
                Source::Kept(file, _) => file.name.clone(),
            };
            let is_from_box = matches!(&source, Source::Text(text) if untrack(|| self.district.read_saved(|saved| saved.pasted == *text)));
            self.is_reading.set(true);
            match self.check(source, name.clone()).await {
                Ok(is_used) if is_used && is_from_box => self.district.set_pasted(String::new()),
                Ok(_) => {}
                Err(reason) => {
                    self.refusals.write().push(say!("data-unchanged", source = name, reason = reason))
                }
            }
            self.is_reading.set(false);
            self.dialog.set(None);
        }
        self.queue.set_value(None);
    }

    /// Ends when the user has dealt with every sheet, and says whether they accepted any.
    async fn check(self, source: Source, name: String) -> Result<bool, String> {
        let (mut worker, opened) = (WorkerClient::spawn()?, untrack(|| self.district.read(Clone::clone)));
        let (edited, is_kept) = (
            if let Source::Records(kind, _) = source { Some(kind) } else { None },
            matches!(source, Source::Kept(..)),
        );
        let (bytes, first_changes) = match &source {
            Source::File(file) => (files::bytes_of(file).await?, Vec::new()),
            Source::Forms(_, bytes) => (bytes.clone(), Vec::new()),
            Source::Text(text) => (text.as_bytes().into(), Vec::new()),
            Source::Records(kind, _) => (Vec::new(), self.drafted_cells(*kind)),
            Source::Kept(file, key) => {
                let as_before = [
                    Change::Sheet(file.sheet),
                    Change::Layout(file.layout.clone()),
                    Change::Cells(file.corrected_cells.clone()),
                ];
                (
                    file.bytes.clone(),
                    as_before.into_iter().chain([Change::District(Some(key.clone()))]).collect(),
                )
            }
        };
        let is_workbook = lf_import::is_workbook(&bytes);
        let open = if let Source::Records(kind, records) = source {
            Open::Records(kind, records)
        } else {
            Open::File(bytes.clone())
        };
        let sheets = worker.call(open).await.map_err(|failure| match failure {
            CallFailure::WorkerDied(_) if is_workbook => say!("import-problem-workbook-damaged"),
            other => other.into(),
        })?;
        let mut check = SheetCheck::new(sheets, edited.is_some(), self.usual_district.get_value());
        check.latest_year = Some(browser::today().year);
        first_changes.into_iter().for_each(|change| check.change(change));
        let (dialog, mut actions) = CheckDialog::new(name.clone(), check.clone());
        loop {
            let action = dialog
                .next_action(&mut check, &mut worker, &mut actions, &|check| self.show(&dialog, check))
                .await?;
            edited.into_iter().for_each(|kind| self.keep_draft(kind, &action));
            match action {
                Action::Change(change) => check.change(change),
                Action::Accept(merge) => {
                    if let Some(delivery) = check.accept(merge) {
                        if merge == Merge::NewDistrict {
                            self.district.open(None);
                        }
                        self.district.take_in(|inputs| {
                            if edited.is_some() {
                                inputs.with_edit(&opened, delivery)
                            } else {
                                inputs.with(delivery)
                            }
                        });
                    }
                    if let Some(file) = KeptFile::of(&name, &bytes, &check)
                        .filter(|file| edited.is_none() && !(is_kept && file.corrected_cells.is_empty()))
                    {
                        self.district.kept.put_file(file);
                    }
                    // A workbook's other tables follow in turn. If it was kept, so was each of those.
                    let Some(sheet) = check.next_sheet().filter(|_| !is_kept) else { return Ok(true) };
                    check.change(Change::Sheet(sheet));
                }
                Action::Close | Action::ReadAs(_) => return Ok(check.is_any_used()),
            }
        }
    }

    fn drafted_cells(self, kind: Kind) -> Vec<Change> {
        let draft = untrack(|| self.district.read_saved(|saved| saved.draft.clone()))
            .filter(|draft| draft.kind == kind);
        draft
            .into_iter()
            .flat_map(|draft| draft.cells)
            .map(|(row, column, text)| Change::Cell { row, column, text })
            .collect()
    }

    fn keep_draft(self, kind: Kind, action: &Action) {
        match action {
            Action::Change(Change::Cell { row, column, text }) => self.district.change_draft(|draft| {
                draft.get_or_insert(TableDraft { kind, cells: Vec::new() }).set(*row, *column, text)
            }),
            Action::Accept(_) | Action::Close => self.district.change_draft(|draft| *draft = None),
            Action::Change(_) | Action::ReadAs(_) => {}
        }
    }

    fn show(self, dialog: &CheckDialog, check: &SheetCheck) {
        self.usual_district.set_value(check.usual_district.clone());
        if self.dialog.read_untracked().is_none() {
            self.is_reading.set(false);
            self.dialog.set(Some(dialog.clone()));
        }
    }
}

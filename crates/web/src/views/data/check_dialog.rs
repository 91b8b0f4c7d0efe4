//! Shows what was read from a table, and lets the user correct it, before any of it is used.

use futures::channel::mpsc::{self, UnboundedReceiver, UnboundedSender};
use futures::{FutureExt, StreamExt};
use leptos::prelude::*;
use lf_analysis::calls::GuessLayout;
use lf_analysis::{Change, Merge, SheetCheck, record_tables};
use lf_import::Kind;
use lf_ui::{Select, blocks, button, dialog, disclosure_with_state, labelled, rebuilt, say, words};
use web_sys::HtmlInputElement;

use super::grid::grid;
use super::questions::{confirmations, questions};
use crate::workers::WorkerClient;

pub enum Action {
    Change(Change),
    ReadAs(Kind),
    Accept(Merge),
    Close,
}

/// It is made outside any view, so its signals are counted references that no view owns.
#[derive(Clone)]
pub struct CheckDialog {
    source: String,
    check: ArcRwSignal<SheetCheck>,
    /// The user has done something whose effect is not yet shown.
    is_busy: ArcRwSignal<bool>,
    actions: UnboundedSender<Action>,
}

impl CheckDialog {
    pub fn new(source: String, check: SheetCheck) -> (Self, UnboundedReceiver<Action>) {
        let (actions, receiver) = mpsc::unbounded();
        (Self { source, check: ArcRwSignal::new(check), is_busy: ArcRwSignal::new(false), actions }, receiver)
    }

    /// Reads the sheet as it stands, shows it, and gives the user's next action. `on_shown` is called before that is awaited.
    pub async fn next_action(
        &self,
        check: &mut SheetCheck,
        worker: &mut WorkerClient,
        actions: &mut UnboundedReceiver<Action>,
        on_shown: &dyn Fn(&SheetCheck),
    ) -> Result<Action, String> {
        // What the user has done meanwhile is dealt with first, so that no reading overwrites their typing.
        let mut is_read = false;
        let action = loop {
            match actions.next().now_or_never() {
                Some(action) => break action,
                None if is_read => {
                    self.check.set(check.clone());
                    self.is_busy.set(false);
                    on_shown(check);
                    break actions.next().await;
                }
                None => {
                    let reading = worker.call(check.request()).await?;
                    is_read = check.receive(reading);
                }
            }
        };
        Ok(match action.unwrap_or(Action::Close) {
            Action::ReadAs(kind) => {
                Action::Change(Change::Layout(worker.call(GuessLayout { sheet: check.sheet, kind }).await?))
            }
            other => other,
        })
    }

    /// `holds` says whether there are already records of a kind. Without it, every district of the table is wanted.
    pub fn view(self, holds: Option<Callback<Kind, bool>>) -> AnyView {
        let (check, is_busy) = (RwSignal::from(self.check), RwSignal::from(self.is_busy));
        let act = Callback::new(move |action: Action| {
            is_busy.set(true);
            _ = self.actions.unbounded_send(action);
        });
        let change = Callback::new(move |change: Change| act.run(Action::Change(change)));
        let is_edit = check.read().is_edit;
        let fault = move || {
            let (is_unfinished, text) =
                check.read().fault().map(|fault| (fault.is_unfinished, fault.text.clone()))?;
            let is_unfinished =
                Some(is_unfinished).filter(|&is_unfinished| holds.is_some() || !is_unfinished)?;
            Some(view! { <p class=if is_unfinished { "warning" } else { "refusal" }>{text}</p> })
        };
        let asked = Memo::new(move |_| {
            check.with(|check| (check.sheet, check.choices.district.clone(), check.earlier_rounds))
        });
        let earlier = move || asked.read().2.map(|rounds| earlier_rounds(rounds, change)).into_any();
        let content = view! {
            <div class="questions">{move || (!is_edit).then(|| layout_choices(&check.read(), act))}</div>
            <div class="questions">{move || holds.and_then(|_| district_choice(&check.read(), change))}</div>
            <div class="questions">{move || questions(&check.read(), change)}</div>
            <div>{rebuilt(move || asked.track(), earlier)}</div>
            <div aria-live="polite">{fault}</div>
            <div class="confirmations">{move || confirmations(&check.read(), change)}</div>
            {cells(check, change, holds.is_some())}
            <div class="exhibit">{rebuilt(move || check.track(), move || preview(&check.read()))}</div>
            <div class="dialog-actions">
                {button(say!("data-cancel"), "", move || act.run(Action::Close))}
                {move || accept_buttons(&check.read(), holds, is_busy.get(), act)}
            </div>
        };
        let title = if is_edit { self.source } else { say!("data-check", source = self.source) };
        dialog("check", title, content.into_any(), move || act.run(Action::Close))
    }
}

fn layout_choices(check: &SheetCheck, act: Callback<Action>) -> AnyView {
    let sheets =
        check.sheets.iter().enumerate().map(|(place, sheet)| (place.to_string(), sheet.name.clone()));
    let sheet = Select::new("sheet", sheets.collect(), &check.sheet.to_string(), move |place| {
        act.run(Action::Change(Change::Sheet(place)))
    });
    let kinds = Kind::ALL.iter().map(|kind| (kind.name().into(), kind.label(words())));
    let kind = Select::new("kind", kinds.collect(), check.layout.kind.name(), move |place| {
        act.run(Action::ReadAs(Kind::ALL[place]))
    });
    let row_count = check.reading.as_ref().map_or(0, |reading| reading.row_count.min(reading.rows.len()));
    let rows = (0..row_count).map(|row| (row.to_string(), (row + 1).to_string()));
    let headings = Select::new(
        "heading-row",
        [(String::new(), say!("data-no-heading-row"))].into_iter().chain(rows).collect(),
        &check.layout.heading_row.map(|row| row.to_string()).unwrap_or_default(),
        move |place| act.run(Action::Change(Change::HeadingRow(place.checked_sub(1)))),
    );
    view! {
        {(check.sheets.len() > 1).then(|| sheet.with_label(say!("data-sheet")))}
        {kind.with_label(say!("import-kind"))}
        {headings.with_label(say!("data-heading-row"))}
    }
    .into_any()
}

fn district_choice(check: &SheetCheck, change: Callback<Change>) -> Option<AnyView> {
    let districts = check
        .reading
        .as_ref()
        .map(|reading| reading.districts.clone())
        .filter(|districts| districts.len() > 1)?;
    let named = districts.iter().map(|district| (district.key.clone(), district.label.clone()));
    let options = [(String::new(), say!("data-choose-district"))].into_iter().chain(named).collect();
    let choose = move |place: usize| {
        change.run(Change::District(place.checked_sub(1).map(|place| districts[place].key.clone())))
    };
    let chosen = check.choices.district.as_deref().unwrap_or_default();
    Some(Select::new("district", options, chosen, choose).with_label(say!("import-column.District")))
}

/// Asks about the rounds that came before the file. An answer left empty is unknown.
fn earlier_rounds(counted: Option<u32>, change: Callback<Change>) -> AnyView {
    let question = |name: &str, step: &'static str, known: Option<u32>, answer: fn(Option<f64>) -> Change| {
        let typed = move |event| {
            change.run(answer(
                Some(event_target::<HtmlInputElement>(&event).value_as_number())
                    .filter(|number| number.is_finite()),
            ));
        };
        let placeholder = known.map_or_else(|| say!("import-unknown"), |number| number.to_string());
        labelled(say!(format!("data-earlier.{name}")), |id| {
            view! { <input type="number" id=id min="0" step=step placeholder=placeholder on:input=typed /> }
                .into_any()
        })
    };
    view! {
        <div class="warning">
            <p>{counted.map_or_else(|| say!("data-earlier-uncounted"), |rounds| say!("data-earlier", rounds = rounds))}</p>
            <div class="questions">
                {question("rounds", "1", counted, Change::EarlierRounds)}
                {question("coverage", "any", None, Change::EarlierCoverage)}
                {question("until", "1", None, Change::EarlierUntil)}
            </div>
        </div>
    }
    .into_any()
}

/// ESPEN's own columns seldom need a look, so its cells stay folded away unless one is at fault.
fn cells(check: RwSignal<SheetCheck>, change: Callback<Change>, is_editable: bool) -> AnyView {
    let is_open = RwSignal::new(!check.read().layout.kind.is_espen());
    Effect::new(move |sheet_before: Option<usize>| {
        let check = check.read();
        if check.fault().is_some_and(|fault| !fault.is_unfinished) {
            is_open.set(true);
        } else if sheet_before != Some(check.sheet) {
            is_open.set(!check.layout.kind.is_espen());
        }
        check.sheet
    });
    let content = move || {
        view! {
            <div class="grid">{move || grid(&check.read(), change, is_editable)}</div>
            {button(say!("data-more-rows"), "", move || change.run(Change::MoreRows))}
        }
        .into_any()
    };
    disclosure_with_state(say!("data-grid"), is_open, Box::new(content))
}

fn preview(check: &SheetCheck) -> AnyView {
    let Some(preview) = check.preview() else { return ().into_any() };
    let remarks = check.remarks(words()).into_iter().map(lf_exhibits::Block::Warning);
    let content: Vec<_> = remarks.chain(record_tables(&preview.records, words())).collect();
    view! { <h3>{say!("data-read-as")}</h3> {blocks(&content, StoredValue::default(), None)} }.into_any()
}

fn accept_buttons(
    check: &SheetCheck,
    holds: Option<Callback<Kind, bool>>,
    is_busy: bool,
    act: Callback<Action>,
) -> AnyView {
    let kind = check.kind_read();
    let is_ready =
        kind.is_some() || (holds.is_none() && check.fault().is_some_and(|fault| fault.is_unfinished));
    let accept = |id: &str, merge: Merge, class: &'static str| {
        view! {
            <button type="button" class=class disabled=is_busy || !is_ready on:click=move |_| act.run(Action::Accept(merge))>
                {say!(id)}
            </button>
        }
    };
    match kind {
        _ if check.is_edit => vec![accept("data-use", Merge::Edit, "primary")],
        Some(kind) if holds.is_some_and(|holds| holds.run(kind)) => {
            vec![
                accept("data-replace", Merge::Replace, ""),
                accept("data-add", Merge::Add, ""),
                accept("data-as-new", Merge::NewDistrict, ""),
            ]
        }
        _ => vec![accept("data-use", Merge::Replace, "primary")],
    }
    .into_any()
}

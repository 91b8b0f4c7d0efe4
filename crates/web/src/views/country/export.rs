//! Takes the country's results away: as a workbook, a CSV file or a brief.

use std::sync::Arc;

use leptos::prelude::*;
use lf_country::data_tables::{self, DataTable};
use lf_country::{plan_report, workbook};
use lf_ui::{say, words};
use wasm_bindgen_futures::spawn_local;
use wasm_split_helpers::wasm_split;

use super::state::{CountryState, Planned};
use crate::files::download;
use crate::host::DownloadFailed;
use crate::state::App;

const WORKBOOK_TYPE: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/// Export's brief, picture and tables are then those of the country.
pub fn offer_brief(app: App, state: CountryState) {
    app.exhibit.set_value(Arc::new(move || {
        let Planned { national, budgeting, plans, chosen } = untrack(|| state.plans())?;
        Some(plan_report::brief(
            &national,
            state.map.get_untracked().as_deref(),
            &plans,
            chosen,
            budgeting.as_deref(),
            words(),
        ))
    }));
}

#[wasm_split(workbook, fallible)]
fn write_workbook(notes: &[String], tables: &[DataTable]) -> Result<Result<Vec<u8>, String>, DownloadFailed> {
    Ok(workbook(notes, tables, words()))
}

async fn save_workbook(Planned { national, budgeting, plans, .. }: Planned) -> Result<(), String> {
    let tables = data_tables::all(&national, &plans, budgeting.as_deref(), words());
    download(
        "lf-country.xlsx",
        WORKBOOK_TYPE,
        &write_workbook(&plan_report::notes(&national, &plans, words()), &tables).await??,
    )
}

pub fn buttons(app: App, state: CountryState) -> AnyView {
    let button = move |name: &str, act: fn(App, Planned)| {
        let click = move |_| untrack(|| state.plans()).into_iter().for_each(|planned| act(app, planned));
        view! { <button type="button" disabled=move || !state.is_finished() on:click=click>{say!(format!("country-export.{name}"))}</button> }
    };
    let csv = |app: App, planned: Planned| {
        let text = data_tables::districts(&planned.national, words()).csv(words());
        app.report_refusal(download("lf-country.csv", "text/csv", text.as_bytes()));
    };
    let brief = |app: App, _| {
        app.opens_brief.set_value(true);
        app.is_exporting.set(true);
    };
    view! {
        <div class="country-export" role="group" aria-label=say!("country-export")>
            {button("workbook", |app, planned| spawn_local(async move { app.report_refusal(save_workbook(planned).await) }))}
            {button("csv", csv)}
            {button("brief", brief)}
        </div>
    }
    .into_any()
}

//! Takes the country's results away: as a workbook, a CSV file or a brief.

use std::sync::Arc;

use leptos::prelude::*;
use lf_country::data_tables::{self, DataTable};
use lf_country::{SavedCountry, national_handout, plan_report, validation_report, work_tables, workbook};
use lf_ui::{say, words};
use wasm_bindgen_futures::spawn_local;
use wasm_split_helpers::wasm_split;

use super::state::{CountryState, Planned};
use crate::files::{download, named_after};
use crate::host::DownloadFailed;
use crate::state::{App, Exhibit, View};

const WORKBOOK_TYPE: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/// Export's brief, picture and tables are then those of the country.
pub fn offer_brief(app: App, state: CountryState) {
    app.offer_exhibit(View::Country, move || {
        let planned = state.shown.get()?;
        let finding = validation_report::finding(&planned.national, planned.plan(), words());
        let contents = move || {
            let (Planned { national, budgeting, plans, chosen }, map) =
                (&*planned, state.map.get_untracked());
            let map = map.as_deref().map(|map| (map, state.layer.get_untracked()));
            let handout = national_handout(national, map, plans, *chosen, budgeting.as_deref(), words());
            ([&handout.front[..], &handout.back].concat(), handout)
        };
        Some(Exhibit { finding, contents: Box::new(contents) })
    });
}

#[wasm_split(workbook, fallible)]
fn write_workbook(notes: &[String], tables: &[DataTable]) -> Result<Result<Vec<u8>, String>, DownloadFailed> {
    Ok(workbook(notes, tables, words()))
}

async fn save_workbook(Planned { national, budgeting, plans, .. }: &Planned) -> Result<(), String> {
    let tables = work_tables::all(national, plans, budgeting.as_deref(), words());
    let bytes = write_workbook(&plan_report::notes(national, plans, words()), &tables).await??;
    download(&named_after(&national.country.name, "country", "xlsx"), WORKBOOK_TYPE, &bytes)
}

/// A name for the file that holds its files and all that the user has said of it, and that file's JSON.
pub fn country_file(state: CountryState, planned: &Planned) -> (String, String) {
    let files = state.files.get_untracked();
    let json = SavedCountry::to_json(
        &files.iter().map(|(_, file)| &**file).collect::<Vec<_>>(),
        &state.choices.read_untracked(),
    );
    (named_after(&planned.national.country.name, "country", "json"), json)
}

fn save_country(state: CountryState, planned: Arc<Planned>) {
    let (name, json) = country_file(state, &planned);
    state.app.report_refusal(download(&name, "application/json", json.as_bytes()));
}

/// `shows_districts` says whether the CSV is of the ranking, and not of the work plan.
pub fn buttons(state: CountryState, shows_districts: Signal<bool>) -> AnyView {
    let button = move |name: &str, act: Box<dyn Fn(CountryState, Arc<Planned>)>| {
        let click = move |_| state.shown.get_untracked().into_iter().for_each(|planned| act(state, planned));
        view! { <button type="button" on:click=click>{say!(format!("country-export.{name}"))}</button> }
    };
    let csv = move |state: CountryState, planned: Arc<Planned>| {
        let (name, table) = match shows_districts.get_untracked() {
            true => ("lf-country.csv", data_tables::districts(&planned.national, words())),
            false => ("lf-work-plan.csv", work_tables::work(&planned.national, planned.plan(), words())),
        };
        state.app.report_refusal(download(name, "text/csv", table.csv(words()).as_bytes()));
    };
    let brief = |state: CountryState, _| {
        state.app.opens_brief.set_value(true);
        state.app.is_exporting.set(true);
    };
    let workbook = |state: CountryState, planned: Arc<Planned>| {
        spawn_local(async move { state.app.report_refusal(save_workbook(&planned).await) })
    };
    view! {
        <div class="country-export" role="group" aria-label=say!("country-export")>
            {button("workbook", Box::new(workbook))}
            {button("csv", Box::new(csv))}
            {button("brief", Box::new(brief))}
            {button("save", Box::new(save_country))}
        </div>
    }
    .into_any()
}

//! The line under the headline that says whether other models would rank the strategies differently.
//! The check takes many seconds, so it is made only for someone who has opened the line.

use futures::future::{AbortHandle, AbortRegistration, Abortable};
use leptos::prelude::*;
use leptos::task::spawn_local;
use lf_analysis::calls::RunAlternative;
use lf_core::{Note, Scenario};
use lf_exhibits::{Alternative, RankingCheck};
use lf_ui::{button, each, paragraph, say, when, words};
use wasm_split_helpers::wasm_split;
use web_sys::{Element, Event};

use crate::browser;
use crate::embedded::is_embedded;
use crate::host::DownloadFailed;
use crate::state::{App, Status, View};
use crate::workers::{CallFailure, WorkerClient};

/// The check waits until the results have been still for this long.
const STILL_MILLISECONDS: f64 = 500.0;

pub fn ranking_check(app: App) -> AnyView {
    let has_order = move || {
        let dies_out = app.results.read().notes.contains(&Note::DiesOut);
        !app.is_in_lesson() && !dies_out && app.read(|scenario| !Alternative::all_for(scenario).is_empty())
    };
    when(has_order, move || {
        let is_open = RwSignal::new(false);
        follow_scenario(app, is_open);
        let check = Memo::new(move |_| app.ranking_check.get().unwrap_or_default());
        let is_asked = move || is_open.get() || app.ranking_check.read().is_some();
        let verdict = move || {
            Some(check.get().verdict).filter(|text| !text.is_empty()).unwrap_or_else(|| {
                say!(if is_asked() { "ranking-check.running" } else { "ranking-check.on-request" })
            })
        };
        let detail = move |place: usize| {
            paragraph("help", move || check.read().details.get(place).cloned().unwrap_or_default())
        };
        let state = move || match check.read().is_complete {
            true => "done",
            false if is_asked() => "running",
            false => "idle",
        };
        let follow_toggle =
            move |event: Event| is_open.set(event_target::<Element>(&event).has_attribute("open"));
        view! {
            <details class="ranking-check result" class:differs=move || check.read().is_serious data-state=state on:toggle=follow_toggle>
                <summary>{verdict}</summary>
                {each(move || check.read().details.len(), detail)}
{(!is_embedded()).then(|| button(say!("ranking-check.side-by-side"), "link", move || app.go_to(View::Models)))}
            </details>
        }
        .into_any()
    })
}

/// Any change to the scenario ends the check at once, and its worker with it.
fn follow_scenario(app: App, is_open: RwSignal<bool>) {
    let started = StoredValue::new(None::<(Scenario, AbortHandle)>);
    let cancel = move || {
        if let Some((_, handle)) = started.try_update_value(Option::take).flatten() {
            handle.abort();
            app.ranking_check.set(None);
        }
    };
    on_cleanup(cancel);
    let is_settled = Memo::new(move |_| app.results.read().status == Status::Done && !app.is_dragging.get());
    Effect::new(move || {
        if app.read(|scenario| started.read_value().as_ref().is_some_and(|(checked, _)| checked != scenario))
        {
            cancel();
        }
        if is_open.get() && is_settled.get() && started.read_value().is_none() {
            let (handle, registration) = AbortHandle::new_pair();
            started.set_value(Some((app.scenario(), handle.clone())));
            app.ranking_check.set(Some(RankingCheck::default()));
            browser::after(STILL_MILLISECONDS, move || {
                spawn_local(async move {
                    if !handle.is_aborted() && start(app, registration).await.is_err() && !handle.is_aborted()
                    {
                        app.ranking_check.set(Some(RankingCheck::failed(words())));
                    }
                })
            });
        }
    });
}

#[wasm_split(analysis, fallible)]
fn start(app: App, registration: AbortRegistration) -> Result<(), DownloadFailed> {
    spawn_local(async move {
        if let Ok(Err(_)) = Abortable::new(run(app), registration).await {
            // A difference that was found before the failure still stands.
            let found = app.ranking_check.get_untracked().filter(|check| check.differs);
            app.ranking_check.set(found.or_else(|| Some(RankingCheck::failed(words()))));
        }
    });
    Ok(())
}

/// One worker runs the alternatives in turn, which leaves the others free for the sliders.
async fn run(app: App) -> Result<(), CallFailure> {
    let (scenario, shown) = (app.scenario(), app.results.get_untracked());
    let (mut worker, mut results) = (WorkerClient::spawn()?, Vec::new());
    for alternative in 0..Alternative::all_for(&scenario).len() {
        let baseline = shown.baseline.unwrap_or_default();
        results.push(
            worker
                .call(RunAlternative { scenario: scenario.to_compact_json(), baseline, alternative })
                .await?,
        );
        app.ranking_check.set(Some(RankingCheck::of(&scenario, &shown.summaries(), &results, words())));
    }
    Ok(())
}

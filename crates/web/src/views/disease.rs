//! The disease that each strategy averts. It takes simulations of its own, which run only while it is on show.

use futures::future::{AbortHandle, abortable};
use leptos::prelude::*;
use lf_exhibits::Block;
use lf_ui::{blocks, paragraph, rebuilt, say, when};
use wasm_bindgen_futures::spawn_local;

use crate::state::{App, Status};
use crate::work;
use crate::workers::WorkerClient;

pub fn disease(app: App) -> AnyView {
    let (shown, is_stale) = (RwSignal::new(Vec::new()), RwSignal::new(true));
    let running = StoredValue::new(None::<AbortHandle>);
    let cancel = move || running.try_update_value(|running| running.take().inspect(AbortHandle::abort));
    let settled = Memo::new(move |_| {
        let is_settled = app.results.read().status == Status::Done && !app.is_dragging.get();
        is_settled.then(|| app.read(Clone::clone))
    });
    Effect::new(move || {
        cancel();
        is_stale.set(true);
        let Some((scenario, transmission)) = settled.get().and_then(|_| untrack(work::solved)) else {
            return;
        };
        let (counting, handle) =
            abortable(async move { WorkerClient::spawn()?.count_disease(&scenario, transmission).await? });
        running.set_value(Some(handle));
        spawn_local(async move {
            if let Ok(counted) = counting.await {
                shown.try_set(counted.unwrap_or_else(|reason: String| vec![Block::Warning(reason)]));
                is_stale.try_set(false);
            }
        });
    });
    on_cleanup(move || drop(cancel()));
    let open_sections = StoredValue::new(Vec::new());
    view! {
        <div class="disease" class:stale=is_stale>
            {when(move || is_stale.get(), || paragraph("help", || say!("disease-running")))}
            <div class="exhibit result">{rebuilt(move || shown.track(), move || blocks(&shown.read(), open_sections, None))}</div>
        </div>
    }
    .into_any()
}

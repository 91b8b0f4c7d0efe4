//! The Export dialog, which offers everything that can be taken away from the page.

mod brief;
mod downloads;
mod embed;

use futures::future::LocalBoxFuture;
use leptos::prelude::*;
use leptos::task::spawn_local;
use lf_core::Results;
use lf_exhibits::{comparison_csv, curves_csv};
use lf_ui::{button, dialog, rebuilt, say, words};

use self::downloads::{chart_svg, download_png, offline_page, scorm_package};
use crate::files::download;
use crate::state::App;
use crate::work;

const CHART_HEIGHT: f64 = 420.0;

#[derive(Clone)]
enum Dialog {
    Menu,
    Brief(Box<Results>),
    Embed,
}

pub fn export(app: App) -> AnyView {
    let open = RwSignal::new(Dialog::Menu);
    let content = move || {
        let (class, title, content) = match open.get() {
            Dialog::Menu => ("export", "export-title", menu(app, open)),
            Dialog::Brief(results) => ("brief", "export-brief", brief::brief(app, &results)),
            Dialog::Embed => ("embed", "embed-title", embed::embed(app)),
        };
        dialog(class, say!(title), content, move || app.is_exporting.set(false))
    };
    rebuilt(move || open.track(), content)
}

/// An error is a sentence.
type Making = LocalBoxFuture<'static, Result<(), String>>;

fn menu(app: App, open: RwSignal<Dialog>) -> AnyView {
    let refusal = RwSignal::new(String::new());
    let item = move |id: &str, make: Box<dyn Fn() -> Making + Send + Sync>| {
        let act = move || {
            refusal.set(String::new());
            let making = make();
            spawn_local(async move { drop(making.await.map_err(|reason| refusal.try_set(reason))) });
        };
        view! { <li>{button(say!(id), "", act)} <small>{say!(format!("{id}.help"))}</small></li> }
    };
    macro_rules! item {
        ($id:literal, $make:expr) => {
            item($id, Box::new(move || Box::pin(async move { $make })))
        };
    }
    let results = || work::results().ok_or_else(|| say!("export-wait"));
    let picture = move || results().map(|_| chart_svg(app, true, CHART_HEIGHT));
    let csv = |name: &str, text: String| download(name, "text/csv", text.as_bytes());
    let meeting = vec![
        item!("export-brief", results().map(|results| open.set(Dialog::Brief(results.into())))),
        item!("export-png", download_png("lf-chart.png", &picture()?).await),
        item!("export-svg", download("lf-chart.svg", "image/svg+xml", picture()?.as_bytes())),
        item!(
            "export-table",
            csv("lf-table.csv", comparison_csv(&app.scenario(), &results()?.strategies, words()))
        ),
        item!("export-curves", csv("lf-curves.csv", curves_csv(&app.scenario(), &results()?, words()))),
    ];
    let course = vec![
        item!("export-embed", {
            open.set(Dialog::Embed);
            Ok(())
        }),
        item!(
            "export-offline",
            download("lf-explorer.html", "text/html", offline_page(app, false).await?.as_bytes())
        ),
        item!(
            "export-scorm",
            download("lf-explorer-scorm.zip", "application/zip", &scorm_package(app).await?)
        ),
    ];
    view! {
        <p class="refusal" role="alert">{move || refusal.get()}</p>
        <h3>{say!("export-meeting")}</h3>
        <ul>{meeting}</ul>
        <h3>{say!("export-course")}</h3>
        <ul>{course}</ul>
    }
    .into_any()
}

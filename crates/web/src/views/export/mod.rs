//! The Export dialog, which offers everything that can be taken away from the page.

mod brief;
mod downloads;
mod embed;
mod on_screen;

use futures::future::LocalBoxFuture;
use leptos::prelude::*;
use leptos::task::spawn_local;
use lf_exhibits::Handout;
use lf_ui::{button, dialog, rebuilt, say};

use self::downloads::{download_offline_page, download_png, download_scorm_package};
use self::on_screen::OnScreen;
use crate::address;
use crate::files::download;
use crate::host::host;
use crate::state::App;

#[derive(Clone)]
enum Dialog {
    Menu,
    Brief(Box<Handout>),
    Embed,
}

pub fn export(app: App) -> AnyView {
    let brief = std::mem::take(&mut *app.opens_brief.write_value()).then(|| OnScreen::of(app).ok()).flatten();
    let open = RwSignal::new(brief.map_or(Dialog::Menu, |shown| Dialog::Brief(shown.brief(app).into())));
    let content = move || {
        let (class, title, content) = match open.get() {
            Dialog::Menu => ("export", "export-title", menu(app, open)),
            Dialog::Brief(shown) => ("brief", "export-brief", brief::brief(app, *shown)),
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
    let picture = move || OnScreen::of(app).map(|shown| shown.picture(app));
    let csv = |name: &str, text: String| download(name, "text/csv", text.as_bytes());
    let meeting = vec![
        item!(
            "export-brief",
            OnScreen::of(app).map(|shown| open.set(Dialog::Brief(shown.brief(app).into())))
        ),
        item!("export-png", download_png("lf-chart.png", &picture()?).await),
        item!("export-svg", download("lf-chart.svg", "image/svg+xml", picture()?.as_bytes())),
        item!("export-table", csv("lf-table.csv", OnScreen::of(app)?.table_csv(app))),
        item!("export-curves", csv("lf-curves.csv", OnScreen::of(app)?.curves_csv(app))),
    ];
    let course = vec![
        item!("export-embed", {
            open.set(Dialog::Embed);
            Ok(())
        }),
        item!("export-offline", download_offline_page(app).await),
        item!("export-scorm", download_scorm_package(app).await),
    ];
    view! {
        <p class="refusal" role="alert">{move || refusal.get()}</p>
        {host().may_block_downloads().then(|| view! {
            <p class="warning">{say!("export-may-be-blocked")} " " <a target="_blank" href=untrack(|| address::link_to_comparison(app))>{say!("open-in-full")}</a></p>
        })}
        {OnScreen::has_results(app).then(|| view! { <h3>{say!("export-meeting")}</h3> <ul>{meeting}</ul> })}
        <h3>{say!("export-course")}</h3>
{app.view.get().shows_records().then(|| view! { <p class="warning">{say!("export-holds-records")}</p> })}
        <ul>{course}</ul>
    }
    .into_any()
}

//! Lays the brief out for printing.

use leptos::prelude::*;
use lf_core::Results;
use lf_exhibits::{Brief, Section};
use lf_ui::{TableView, button, say, words};
use lf_wording::Table;

use super::CHART_HEIGHT;
use super::downloads::chart_svg;
use crate::address;
use crate::state::App;

const CHART_HEIGHT_IN_LONG_BRIEF: f64 = 280.0;

fn table(table: Table) -> AnyView {
    let label = table.headings.get(1).map(|heading| heading.text.clone()).unwrap_or_default();
    TableView::new(table.into(), label.into()).view()
}

fn small_print(text: String) -> AnyView {
    view! { <p class="small-print">{text}</p> }.into_any()
}

fn section(heading: String, content: AnyView) -> AnyView {
    view! { <section><h4>{heading}</h4> {content}</section> }.into_any()
}

pub fn brief(app: App, results: &Results) -> AnyView {
    let (scenario, link) = (app.scenario(), address::link_to_comparison(app));
    let brief = Brief::of(&scenario, results, words());
    let (class, chart_height) =
        if brief.is_long() { ("long", CHART_HEIGHT_IN_LONG_BRIEF) } else { ("short", CHART_HEIGHT) };
    let warning = |text: String| view! { <p class="warning small-print">{text}</p> };
    let passing = |(caption, chances): (String, Table)| view! { <div class="passing">{small_print(caption)} {table(chances)}</div> };
    let assumed = |Section { heading, lines }: Section| {
        section(
            heading,
            view! { <ul>{lines.into_iter().map(|line| view! { <li>{line}</li> }).collect_view()}</ul> }
                .into_any(),
        )
    };
    let to_reproduce = view! {
        {small_print(say!("brief-link.text", seed = scenario.seed.to_string()))}
        <a href=link.clone()>{link.clone()}</a>
    };
    let translated =
        if app.language.get() == "en" { String::new() } else { format!(" {}", say!("machine-translated")) };
    view! {
        {button(say!("brief-print"), "primary", || drop(window().print()))}
        <article class=class>
            <h3>{say!("brief-title")}</h3>
            {brief.warnings.into_iter().map(warning).collect_view()}
            <p class="brief-finding">{brief.finding}</p>
            {small_print(say!("brief-terms"))}
            <div inner_html=chart_svg(app, false, chart_height)></div>
            {brief.tables.into_iter().map(table).collect_view()}
            {small_print(brief.caption)}
            {brief.passing.into_iter().map(passing).collect_view()}
            {brief.notes.into_iter().map(small_print).collect_view()}
            <div class="assumptions">
                {brief.assumptions.into_iter().map(assumed).collect_view()}
                {section(say!("brief-sources"), view! { <p>{say!("brief-sources.text")}</p> }.into_any())}
            </div>
            {section(say!("brief-link"), to_reproduce.into_any())}
            {small_print(say!("caveat") + &translated)}
        </article>
    }
    .into_any()
}

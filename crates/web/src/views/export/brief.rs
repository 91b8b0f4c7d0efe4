//! Lays the brief out for printing.

use leptos::prelude::*;
use lf_core::Results;
use lf_exhibits::{Block, Brief, Section};
use lf_ui::chart::standalone_svg;
use lf_ui::{TableView, button, geography, say, words};
use lf_wording::Table;

use super::on_screen::{CHART_HEIGHT, OnScreen, SMALL_CHART_HEIGHT, main_chart_blocks, ranking_warning};
use crate::address;
use crate::browser::mark_page;
use crate::state::{App, View};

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

fn warning(text: String) -> AnyView {
    view! { <p class="warning small-print">{text}</p> }.into_any()
}

fn picture(title: &str, blocks: &[Block], height: f64) -> AnyView {
    view! { <div class="picture" inner_html=standalone_svg(title, blocks, height)></div> }.into_any()
}

pub fn brief(app: App, shown: OnScreen) -> AnyView {
    let (class, content) = match shown {
        OnScreen::Comparison(results) => comparison(app, &results),
        OnScreen::Exhibit(blocks) => (
            if app.view.get() == View::Country { "long national" } else { "long" },
            blocks.into_iter().map(block).collect_view().into_any(),
        ),
    };
    mark_page("data-printing", "brief");
    on_cleanup(|| mark_page("data-printing", "page"));
    let link = address::link_to_comparison(app);
    let to_reproduce = view! {
        {small_print(say!("brief-link.text", seed = app.scenario().seed.to_string()))}
        <a href=link.clone()>{link.clone()}</a>
    };
    // No link holds a district's records.
    let is_of_records = matches!(app.view.get(), View::Data | View::Country);
    let translated =
        if app.language.get() == "en" { String::new() } else { format!(" {}", say!("machine-translated")) };
    let title = match app.view.get() {
        View::Compare | View::Lessons => say!("brief-title"),
        view => say!("in-place", place = say!("product"), message = say!(format!("view.{}", view.name()))),
    };
    view! {
        {button(say!("brief-print"), "primary", || drop(window().print()))}
        <article class=class>
            <h3>{title}</h3>
            {content}
            {(!is_of_records).then(|| section(say!("brief-link"), to_reproduce.into_any()))}
            {small_print(say!("caveat") + &translated)}
        </article>
    }
    .into_any()
}

fn block(block: Block) -> AnyView {
    match block {
        Block::Finding(text) => view! { <p class="brief-finding">{text}</p> }.into_any(),
        Block::Warning(text) => warning(text),
        Block::Text(text) => small_print(text),
        Block::Table { title, table: rows } => section(title, table(rows)),
        Block::Geography { title, svg } => geography(title, svg),
        figure => picture(&say!("chart"), &[figure], SMALL_CHART_HEIGHT),
    }
}

/// With the class that says how long it is.
fn comparison(app: App, results: &Results) -> (&'static str, AnyView) {
    let brief = Brief::of(&app.scenario(), results, app.reference(), words());
    let (class, chart_height) =
        if brief.is_long() { ("long", CHART_HEIGHT_IN_LONG_BRIEF) } else { ("short", CHART_HEIGHT) };
    let passing = |(caption, chances): (String, Table)| view! { <div class="passing">{small_print(caption)} {table(chances)}</div> };
    let assumed = |Section { heading, lines }: Section| {
        section(
            heading,
            view! { <ul>{lines.into_iter().map(|line| view! { <li>{line}</li> }).collect_view()}</ul> }
                .into_any(),
        )
    };
    let content = view! {
        {brief.warnings.into_iter().map(warning).collect_view()}
        <p class="brief-finding">{brief.finding.clone()}</p>
        {ranking_warning(app).map(warning)}
        {small_print(say!("brief-terms"))}
        {picture(&brief.finding, &main_chart_blocks(app), chart_height)}
        {brief.tables.into_iter().map(table).collect_view()}
        {small_print(brief.caption)}
        {brief.passing.into_iter().map(passing).collect_view()}
        {brief.notes.into_iter().map(small_print).collect_view()}
        <div class="assumptions">
            {brief.assumptions.into_iter().map(assumed).collect_view()}
            {section(say!("brief-sources"), view! { <p>{say!("brief-sources.text")}</p> }.into_any())}
        </div>
    };
    (class, content.into_any())
}

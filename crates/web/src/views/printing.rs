//! Lays blocks out as pages to print.

use leptos::prelude::*;
use lf_exhibits::{Block, Section};
use lf_ui::chart::standalone_svg;
use lf_ui::{TableView, button, geography, say};

use crate::browser::mark_page;

/// Of a chart that has the page's width, and of one that shares it.
const CHART_HEIGHT: f64 = 300.0;
const SMALL_CHART_HEIGHT: f64 = 240.0;

/// For a dialog of the class `brief`. While that is open, the browser prints this and nothing else.
pub fn printable(class: &'static str, content: AnyView) -> AnyView {
    mark_page("data-printing", "brief");
    on_cleanup(|| mark_page("data-printing", "page"));
    view! { {button(say!("brief-print"), "primary", || drop(window().print()))} <article class=class>{content}</article> }.into_any()
}

pub fn printed_blocks(blocks: &[Block]) -> AnyView {
    let block = |run: &[Block]| match run[0].clone() {
        Block::Finding(text) => view! { <p class="brief-finding">{text}</p> }.into_any(),
        Block::Heading(text) => view! { <h4>{text}</h4> }.into_any(),
        Block::Warning(text) => view! { <p class="warning">{text}</p> }.into_any(),
        Block::Text(text) => view! { <p>{text}</p> }.into_any(),
        Block::Table { title, table } => {
            let label = if title.is_empty() { say!("results") } else { title.clone() };
            let class = if table.headings.len() > 9 { "passing" } else { "brief-table" };
            let table = TableView::new(table.into(), label.into());
            view! { <div class=class>{if title.is_empty() { table } else { table.with_caption() }.view()}</div> }.into_any()
        }
        Block::Geography { title, svg } => geography(title, svg),
        figure if figure.is_figure() => {
            let height = if run.len() > 1 { SMALL_CHART_HEIGHT } else { CHART_HEIGHT };
            view! { <div class="picture" inner_html=standalone_svg(&say!("chart"), run, height)></div> }
                .into_any()
        }
        _ => ().into_any(),
    };
    blocks
        .chunk_by(|first, second| first.is_figure() && second.is_figure())
        .flat_map(|run| run.chunks(2))
        .map(block)
        .collect_view()
        .into_any()
}

pub fn printed_section(Section { heading, lines }: Section) -> AnyView {
    view! { <section><h4>{heading}</h4> <ul>{lines.into_iter().map(|line| view! { <li>{line}</li> }).collect_view()}</ul></section> }.into_any()
}

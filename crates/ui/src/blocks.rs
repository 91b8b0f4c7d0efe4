//! Draws an exhibit.

use leptos::prelude::*;
use lf_exhibits::{Block, Chart, MOST_WARNINGS_SHOWN};

use crate::chart::{chart_figure, legend, map_figure};
use crate::surveillance::surveillance;
use crate::{TableView, disclosure_with_state, unique_id, warnings};

/// The titles of the sections that the reader has opened, so that they stay open when the exhibit is replaced.
pub type OpenSections = StoredValue<Vec<String>>;

/// `after_finding` goes under the first finding, and the warnings above that finding are marked as serious.
pub fn blocks(blocks: &[Block], open: OpenSections, mut after_finding: Option<AnyView>) -> AnyView {
    let mut has_finding_below = blocks.iter().any(|block| matches!(block, Block::Finding(_)));
    let text = |class: &'static str, text: &String| view! { <p class=class>{text.clone()}</p> }.into_any();
    let mut views = Vec::new();
    let is_warning = |block: &Block| matches!(block, Block::Warning(_));
    let mut room = MOST_WARNINGS_SHOWN;
    let go_together = |first: &Block, second: &Block| {
        (first.is_figure() && second.is_figure()) || (is_warning(first) && is_warning(second))
    };
    for group in blocks.chunk_by(go_together) {
        match &group[0] {
            Block::Finding(finding) => {
                has_finding_below = false;
                views.push(text("finding", finding));
                views.extend(after_finding.take());
            }
            Block::Text(sentence) => views.push(text("text", sentence)),
            Block::Heading(title) => views.push(view! { <h2>{title.clone()}</h2> }.into_any()),
            Block::Warning(_) => {
                let texts = group.iter().filter_map(|block| {
                    if let Block::Warning(text) = block { Some(text.clone()) } else { None }
                });
                views.push(warnings(texts.collect(), room, has_finding_below));
                room = room.saturating_sub(group.len());
            }
            Block::Table { title, table } => {
                views.push(TableView::new(table.clone().into(), title.clone().into()).with_caption().view());
            }
            Block::Geography { title, svg } => views.push(geography(title.clone(), svg.clone())),
            Block::More { title, blocks } => views.push(section(title.clone(), blocks.clone(), open)),
            Block::Surveillance(outlook) => views.push(surveillance(outlook.clone())),
            _ => views.push(figures(group)),
        }
    }
    views.into_any()
}

/// `svg` is that of a [`Block::Geography`], in which all of a user's text is escaped.
pub fn geography(title: String, svg: String) -> AnyView {
    // Each copy needs a pattern of its own, as one in a hidden part of the page is not drawn.
    let id = unique_id();
    let svg = svg
        .replace("id=\"hatching\"", &format!("id=\"{id}\""))
        .replace("\"url(#hatching)\"", &format!("\"url(#{id})\""));
    view! { <figure class="geography"><figcaption>{title}</figcaption> <div inner_html=svg></div></figure> }
        .into_any()
}

fn section(title: String, content: Vec<Block>, open: OpenSections) -> AnyView {
    let (is_open, name) = (RwSignal::new(open.read_value().contains(&title)), title.clone());
    Effect::new(move || {
        let mut titles = open.write_value();
        titles.retain(|title| *title != name);
        titles.extend(is_open.get().then(|| name.clone()));
    });
    disclosure_with_state(title, is_open, Box::new(move || blocks(&content, open, None)))
}

/// Side by side where there is room. Charts of the same series share one legend.
fn figures(group: &[Block]) -> AnyView {
    let charts: Vec<&Chart> = group
        .iter()
        .filter_map(|block| if let Block::Chart(chart) = block { Some(chart) } else { None })
        .collect();
    let keys = |chart: &Chart| {
        chart.series.iter().map(|series| (series.name.clone(), series.look, series.mark)).collect::<Vec<_>>()
    };
    let shares_legend = group.len() > 1
        && charts.len() == group.len()
        && charts.iter().all(|chart| keys(chart) == keys(charts[0]));
    let figure = |block: &Block| match block {
        Block::Chart(chart) => Some(chart_figure(chart.clone().into(), !shares_legend)),
        Block::Map(map) => Some(map_figure(map.clone())),
        _ => None,
    };
    view! {
        {shares_legend.then(|| legend(charts[0]))}
        <div class="figures" data-count=group.len().to_string()>{group.iter().filter_map(figure).collect_view()}</div>
    }
    .into_any()
}

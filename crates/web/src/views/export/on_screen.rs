//! What the open view shows, in the forms that Export offers.

use leptos::prelude::*;
use lf_core::Results;
use lf_exhibits::{Block, comparison_csv, curves_csv, figures_csv, tables_csv};
use lf_ui::chart::standalone_svg;
use lf_ui::{say, words};

use crate::state::{App, View};
use crate::views::goal;
use crate::views::main_chart::{chart_up_to, with_main_chart};
use crate::work;

pub const CHART_HEIGHT: f64 = 420.0;
/// Of each figure, where there are several.
pub const SMALL_CHART_HEIGHT: f64 = 300.0;

#[derive(Clone)]
pub enum OnScreen {
    Comparison(Box<Results>),
    Exhibit(Vec<Block>),
}

/// The main chart and its key.
pub fn main_chart_blocks(app: App) -> Vec<Block> {
    untrack(|| {
        with_main_chart(app, |main| {
            let mut chart = chart_up_to(app, main.top());
            if let Some(place) = &main.scenario.district_name {
                chart.title = say!("in-place", place = place, message = chart.title);
            }
            vec![Block::Chart(chart), Block::Text(main.key())]
        })
    })
}

/// What the line under the headline says, if other models rank the strategies differently.
pub fn ranking_warning(app: App) -> Option<String> {
    app.ranking_check.get_untracked().filter(|check| check.differs).map(|check| check.verdict)
}

impl OnScreen {
    /// The list of lessons has no results.
    pub fn has_results(app: App) -> bool {
        app.view.get() != View::Lessons || app.is_in_lesson()
    }

    /// An error is a sentence.
    pub fn of(app: App) -> Result<Self, String> {
        let shown = match app.view.get_untracked() {
            View::Compare | View::Lessons => work::results().map(|results| Self::Comparison(results.into())),
            View::Goal => untrack(|| goal::exhibit(app)).map(Self::Exhibit),
            View::Data | View::Country | View::Models => app.exhibit.get_value()().map(Self::Exhibit),
        };
        shown.ok_or_else(|| say!("export-wait"))
    }

    pub fn picture(self, app: App) -> String {
        let blocks = match self {
            Self::Comparison(_) => {
                let warnings = words().warnings(&app.scenario()).into_iter();
                main_chart_blocks(app)
                    .into_iter()
                    .chain(warnings.chain(ranking_warning(app)).map(Block::Warning))
                    .collect()
            }
            Self::Exhibit(mut blocks) => {
                // Of the other text, only a figure's key belongs in a picture.
                let mut follows_map = false;
                blocks.retain(|block| {
                    std::mem::replace(&mut follows_map, matches!(block, Block::PlanMap(_)))
                        || !matches!(block, Block::Text(_))
                });
                blocks
            }
        };
        let title = blocks.iter().find_map(|block| match block {
            Block::Finding(title) | Block::Chart(lf_exhibits::Chart { title, .. }) => Some(title.as_str()),
            _ => None,
        });
        let is_alone = blocks.iter().filter(|block| block.is_figure()).count() == 1;
        standalone_svg(
            title.unwrap_or_default(),
            &blocks,
            if is_alone { CHART_HEIGHT } else { SMALL_CHART_HEIGHT },
        )
    }

    pub fn table_csv(self, app: App) -> String {
        match self {
            Self::Comparison(results) => {
                comparison_csv(&app.scenario(), &results.strategies, untrack(|| app.reference()), words())
            }
            Self::Exhibit(blocks) => tables_csv(&blocks, words()),
        }
    }

    pub fn curves_csv(self, app: App) -> String {
        match self {
            Self::Comparison(results) => curves_csv(&app.scenario(), &results, words()),
            Self::Exhibit(blocks) => figures_csv(&blocks, words()),
        }
    }
}

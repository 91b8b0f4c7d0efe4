//! What the open view shows, in the forms that Export offers.

use leptos::prelude::*;
use lf_core::Results;
use lf_exhibits::{
    Alternative, Block, ChartChoices, Handout, MainChart, Mark, cautions, curves_csv, figures_csv,
    results_csv, tables_csv,
};
use lf_ui::chart::standalone_svg;
use lf_ui::{say, words};

use crate::state::{App, View};
use crate::views::main_chart::with_main_chart;
use crate::work;

/// Of a picture's one figure, and of each where there are several.
const CHART_HEIGHT: f64 = 340.0;
const SMALL_CHART_HEIGHT: f64 = 270.0;

pub enum OnScreen {
    Comparison(Box<Results>),
    Exhibit(Vec<Block>, Box<Handout>),
}

/// The main chart and its key. With `shows_every_survey`, it has the whole past.
fn main_chart_blocks(app: App, shows_every_survey: bool) -> Vec<Block> {
    untrack(|| {
        with_main_chart(app, |main| {
            let is_whole_range =
                main.choices.is_whole_range || (shows_every_survey && !main.scenario.surveys.is_empty());
            let main = MainChart { choices: ChartChoices { is_whole_range, ..main.choices }, ..main };
            let mut chart = if app.is_within_years.get() {
                main.chart_within_years(main.top())
            } else {
                main.chart(main.top())
            };
            // The key names them.
            chart
                .series
                .iter_mut()
                .filter(|series| series.mark == Mark::Dots)
                .for_each(|dots| dots.name.clear());
            vec![Block::Chart(chart), Block::Text(main.key())]
        })
    })
}

/// What the line under the headline says, or that the check has not been made. One strategy alone has no such line.
fn check_against_models(app: App) -> Option<String> {
    let verdict = app
        .ranking_check
        .get_untracked()
        .filter(|check| check.is_complete || check.differs)
        .map(|check| check.verdict);
    (!Alternative::all_for(&app.scenario()).is_empty())
        .then(|| verdict.unwrap_or_else(|| say!("ranking-check.not-made")))
}

impl OnScreen {
    pub fn has_results(app: App) -> bool {
        !matches!(app.view.get(), View::Learn | View::Manual) || app.is_in_lesson()
    }

    /// An error is a sentence.
    pub fn of(app: App) -> Result<Self, String> {
        let view = app.view.get_untracked();
        let shown = match view {
            View::Compare | View::Learn => work::results().map(|results| Self::Comparison(results.into())),
            _ => app
                .exhibit()
                .map(|exhibit| untrack(exhibit.contents))
                .map(|(shown, handout)| Self::Exhibit(shown, handout.into())),
        };
        shown.ok_or_else(|| say!(if view.shows_records() { "export-wait.records" } else { "export-wait" }))
    }

    fn handout(self, app: App, shows_every_survey: bool) -> Handout {
        match self {
            Self::Comparison(results) => Handout::of_comparison(
                &app.scenario(),
                &results,
                main_chart_blocks(app, shows_every_survey),
                Vec::from_iter(check_against_models(app)),
                words(),
            ),
            Self::Exhibit(_, handout) => *handout,
        }
    }

    pub fn brief(self, app: App) -> Handout {
        self.handout(app, true)
    }

    pub fn picture(self, app: App) -> String {
        let Handout { title, picture, .. } = self.handout(app, false);
        let has_several = picture.iter().filter(|block| block.is_figure()).count() > 1;
        standalone_svg(&title, &picture, if has_several { SMALL_CHART_HEIGHT } else { CHART_HEIGHT })
    }

    pub fn table_csv(self, app: App) -> String {
        match self {
            Self::Comparison(results) => {
                let scenario = app.scenario();
                let mut cautions = cautions(&scenario, &results, words());
                cautions.extend(check_against_models(app));
                results_csv(&scenario, &results.strategies, untrack(|| app.reference()), cautions, words())
            }
            Self::Exhibit(blocks, _) => tables_csv(&blocks, words()),
        }
    }

    pub fn curves_csv(self, app: App) -> String {
        match self {
            Self::Comparison(results) => curves_csv(&app.scenario(), &results, words()),
            Self::Exhibit(blocks, _) => figures_csv(&blocks, words()),
        }
    }
}

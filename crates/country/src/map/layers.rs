//! What the map's colours stand for. They are ColorBrewer's, which colour-blind readers can tell apart.

use lf_core::country::DistrictStrategy;
use lf_core::scenario::{DistrictStage, Named};
use lf_exhibits::Block;
use lf_wording::{Catalogue, say};

use plotters::style::RGBColor;

use super::Map;
use super::drawing::{Look, NO_FIGURE, rgb};
use crate::cells::named;
use crate::work_report::{NEXT_ACTIONS, next_actions};
use crate::{Group, National, Plan, Row};

/// Those that need treatment are warm, and those that have stopped are blue.
const STAGES: [(DistrictStage, RGBColor); 10] = [
    (DistrictStage::Failed, rgb(0xb30000)),
    (DistrictStage::NotStarted, rgb(0xef6548)),
    (DistrictStage::Treating, rgb(0xfdbb84)),
    (DistrictStage::AwaitingSurvey, rgb(0xffffb2)),
    (DistrictStage::PassedTas1, rgb(0xc6dbef)),
    (DistrictStage::PassedTas2, rgb(0x6baed6)),
    (DistrictStage::PassedTas3, rgb(0x2171b5)),
    (DistrictStage::Stopped, rgb(0xa1d99b)),
    (DistrictStage::Unclear, rgb(0x9e9ac8)),
    (DistrictStage::NotEndemic, rgb(0xf7f7f7)),
];
const ACTION_COLOURS: [RGBColor; NEXT_ACTIONS.len()] =
    [rgb(0xfdbb84), rgb(0xef6548), rgb(0xffffb2), rgb(0xc6dbef), rgb(0x2171b5), rgb(0x9e9ac8), rgb(0xf7f7f7)];
/// The lowest risk of each class, and its colour.
const RISK_CLASSES: [(f64, RGBColor); 5] = [
    (0.0, rgb(0xfef0d9)),
    (0.1, rgb(0xfdcc8a)),
    (0.25, rgb(0xfc8d59)),
    (0.5, rgb(0xe34a33)),
    (0.75, rgb(0x990000)),
];
/// The model's risk is untested where treatment has stopped, so it has a scale of its own there.
const STOPPED_CLASSES: [(f64, RGBColor); 3] =
    [(0.0, rgb(0xdeebf7)), (0.25, rgb(0x9ecae1)), (0.5, rgb(0x4292c6))];
const STRATEGY_COLOURS: [RGBColor; 5] =
    [rgb(0xf1eef6), rgb(0xa6bddb), rgb(0x045a8d), rgb(0x3690c0), rgb(0x007f5c)];

#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Layer {
    #[default]
    Stage,
    Action,
    Risk,
}

impl Named for Layer {
    const ALL: &'static [Self] = &[Self::Stage, Self::Action, Self::Risk];

    fn name(self) -> &'static str {
        ["stage", "action", "risk"][self as usize]
    }
}

impl Map {
    pub fn of_layer(&self, layer: Layer, national: &National, plan: &Plan, words: &Catalogue) -> Block {
        match layer {
            Layer::Stage => self.of_stages(national, words),
            Layer::Risk => self.of_risk(national, words),
            Layer::Action => {
                let actions = next_actions(national, plan);
                let look = |row: Row| {
                    let place =
                        NEXT_ACTIONS.iter().position(|&action| action == actions[row.index]).unwrap_or(0);
                    Look::new(
                        place,
                        ACTION_COLOURS[place],
                        words.text(&format!("next-action.{}", NEXT_ACTIONS[place])),
                    )
                };
                self.draw(
                    say!(words, "country-map.action", year = national.year().to_string()),
                    national,
                    &look,
                    words,
                )
            }
        }
    }

    fn of_stages(&self, national: &National, words: &Catalogue) -> Block {
        let look = |row: Row| {
            let place = STAGES.iter().position(|&(stage, _)| stage == row.district.stage()).unwrap_or(0);
            Look::new(place, STAGES[place].1, words.stage_name(row.district.progress.standing))
        };
        self.draw(say!(words, "country-map.status"), national, &look, words)
    }

    /// Coloured by risk or, where nothing is known of that, by stage.
    pub fn of_risk(&self, national: &National, words: &Catalogue) -> Block {
        if !national.has_surveys() {
            return self.of_stages(national, words);
        }
        let look = |row: Row| {
            let Some(found) = row.assessment else {
                let blank = Look::new(usize::MAX, NO_FIGURE, say!(words, "country-map.blank"));
                return Look { meaning: words.stage_name(row.district.progress.standing), ..blank };
            };
            let (classes, first, id) = match row.group() {
                Group::Stopped => (&STOPPED_CLASSES[..], RISK_CLASSES.len(), "country-map.stopped"),
                _ => (&RISK_CLASSES[..], 0, "country-map.in-need"),
            };
            let place = classes.partition_point(|&(lowest, _)| lowest <= found.risk) - 1;
            let highest = classes.get(place + 1).map_or(1.0, |&(next, _)| next);
            let range = say!(
                words,
                "year-range",
                lower = words.numbers.points(classes[place].0),
                upper = words.numbers.chance(highest)
            );
            Look {
                meaning: words.numbers.chance(found.risk),
                is_hatched: row.is_borrowed(),
                rank: row.rank.filter(|_| row.group() == Group::InNeed),
                ..Look::new(first + place, classes[place].1, say!(words, id, range = range))
            }
        };
        self.draw(say!(words, "country-map.risk", year = national.year().to_string()), national, &look, words)
    }

    pub fn of_plan(&self, national: &National, plan: &Plan, words: &Catalogue) -> Block {
        let look = |row: Row| {
            let strategy: DistrictStrategy = plan.strategies[row.index];
            Look::new(
                strategy as usize,
                STRATEGY_COLOURS[strategy as usize],
                named("country-strategy", strategy, words),
            )
        };
        self.draw(say!(words, "country-map.plan"), national, &look, words)
    }
}

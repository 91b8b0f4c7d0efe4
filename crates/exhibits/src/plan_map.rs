//! The map of "What would it take?", in words and shades. The page's table and the exported picture both draw it.

use lf_core::Scenario;
use lf_core::search::Map;
use lf_wording::{Catalogue, Cell, Table};
use serde::{Deserialize, Serialize};

use crate::say;

/// More would not fit on a phone.
const MOST_COLUMNS: usize = 10;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PlanMap {
    pub title: String,
    /// What changes from column to column, and from row to row.
    pub across: String,
    pub up: String,
    pub columns: Vec<String>,
    /// The lowest comes first.
    pub rows: Vec<String>,
    /// Row by row.
    pub tiles: Vec<Tile>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Tile {
    /// Its place among the search's cells.
    #[serde(default)]
    pub cell: usize,
    pub text: String,
    /// The plan, its chance and its cost, as a sentence.
    pub label: String,
    /// `None` until the plan has been tried.
    pub chance: Option<f64>,
    /// Where the plans that meet the goal end: to its left, right, below and above.
    pub edges: [bool; 4],
}

impl Tile {
    /// Whether its text must be white.
    pub fn is_dark(&self) -> bool {
        self.chance.is_some_and(|chance| chance > 0.6)
    }

    /// Hue in degrees, then saturation and lightness in percent. The shade jumps where the text turns white,
    /// so that every number keeps its contrast.
    pub fn shade(&self) -> [f64; 3] {
        let lightness =
            |chance: f64| if self.is_dark() { 34.0 - 30.0 * (chance - 0.6) } else { 97.0 - 60.0 * chance };
        [197.0, 55.0, self.chance.map_or(100.0, lightness).round()]
    }

    fn of(scenario: &Scenario, map: &Map, index: usize, is_recommended: bool, words: &Catalogue) -> Self {
        let cell = &map.cells[index];
        let plan = words.levers_of(scenario, cell);
        let Some(trial) = cell.trial else {
            let (text, id) =
                if cell.strategy.is_none() { ("–", "tile-impossible") } else { ("", "tile-waiting") };
            return Self {
                cell: index,
                text: text.into(),
                label: say!(words, id, plan = plan),
                ..Self::default()
            };
        };
        let (chance, column) = (trial.chance.estimate, index % map.columns);
        let neighbours = [
            (column > 0).then(|| index - 1),
            (column + 1 < map.columns).then_some(index + 1),
            index.checked_sub(map.columns),
            Some(index + map.columns),
        ];
        let falls_short =
            |place: usize| map.cells.get(place).is_some_and(|other| !map.meets_goal(other.trial));
        Self {
            cell: index,
            text: format!("{}{}", if is_recommended { "★" } else { "" }, words.numbers.points(chance)),
            label: say!(
                words,
                "tile",
                plan = plan,
                chance = words.numbers.chance(chance),
                cost = words.money(trial.cost)
            ),
            chance: Some(chance),
            edges: neighbours
                .map(|neighbour| map.meets_goal(cell.trial) && neighbour.is_some_and(falls_short)),
        }
    }
}

impl PlanMap {
    pub fn of(scenario: &Scenario, map: &Map, words: &Catalogue) -> Self {
        let (goal, recommended) = (scenario.goal, map.recommended());
        let tile = |index: usize| Tile::of(scenario, map, index, recommended.contains(&index), words);
        let plans = Self {
            title: words.text("map"),
            across: words.lever_name(goal.across),
            up: words.lever_name(goal.up),
            columns: map.cells[..map.columns]
                .iter()
                .map(|cell| words.lever_level(goal.across, cell.across))
                .collect(),
            rows: map
                .cells
                .iter()
                .step_by(map.columns)
                .map(|cell| words.lever_level(goal.up, cell.up))
                .collect(),
            tiles: (0..map.cells.len()).map(tile).collect(),
        };
        if map.columns > MOST_COLUMNS { plans.turned() } else { plans }
    }

    /// With its rows and columns exchanged.
    fn turned(self) -> Self {
        let (columns, rows) = (self.columns.len(), self.rows.len());
        let tile = |place: usize| {
            let tile = self.tiles[place % rows * columns + place / rows].clone();
            let [left, right, below, above] = tile.edges;
            Tile { edges: [below, above, left, right], ..tile }
        };
        let tiles = (0..self.tiles.len()).map(tile).collect();
        Self {
            title: self.title,
            across: self.up,
            up: self.across,
            columns: self.rows,
            rows: self.columns,
            tiles,
        }
    }

    /// The highest row comes first, as it does in the drawing.
    pub fn as_table(&self) -> Table {
        let line =
            |first: String, rest: Vec<String>| [first].into_iter().chain(rest).map(Cell::from).collect();
        let rows = self.rows.iter().zip(self.tiles.chunks(self.columns.len().max(1))).rev();
        Table {
            headings: line(format!("{} \\ {}", self.up, self.across), self.columns.clone()),
            rows: rows
                .map(|(level, tiles)| {
                    line(level.clone(), tiles.iter().map(|tile| tile.text.clone()).collect())
                })
                .collect(),
        }
    }
}

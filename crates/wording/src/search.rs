//! The answer to "what would it take?", in words.

use lf_core::Scenario;
use lf_core::scenario::{Lever, Named};
use lf_core::search::{Cell as MapCell, Map};

use crate::{Argument, Catalogue, Cell, Table};

impl Catalogue {
    pub fn lever_name(&self, lever: Lever) -> String {
        self.text(&format!("lever.{}", lever.name()))
    }

    pub fn lever_level(&self, lever: Lever, level: f64) -> String {
        if matches!(lever, Lever::Coverage | Lever::Nets) {
            self.numbers.percent(level)
        } else {
            self.numbers.plain(level)
        }
    }

    /// Such as "6 rounds and 80% coverage".
    pub fn levers_of(&self, scenario: &Scenario, cell: &MapCell) -> String {
        let phrase = |lever: Lever, level: f64| {
            self.format(&format!("lever-at.{}", lever.name()), &[("level", level.into())])
        };
        self.list(vec![phrase(scenario.goal.across, cell.across), phrase(scenario.goal.up, cell.up)])
    }

    /// For a search that is over.
    pub fn verdict(&self, scenario: &Scenario, map: &Map) -> String {
        let (id, index) = match (map.recommended().first(), map.nearest()) {
            _ if map.dies_out => return self.text("note-dies-out"),
            (Some(&cheapest), _) => ("verdict-found", cheapest),
            (None, Some(nearest)) => ("verdict-none", nearest),
            (None, None) => return self.text("verdict-impossible"),
        };
        let cell = &map.cells[index];
        let Some(trial) = cell.latest() else { return String::new() };
        let mut plan = self.levers_of(scenario, cell);
        if let Some(drug) = map.safe_drug {
            plan = self.format("name-with-drug", &[("name", plan.into()), ("drug", drug.into())]);
        }
        let arguments: [Argument; 5] = [
            ("wanted", scenario.goal.chance.into()),
            ("year", scenario.goal_year().to_string().into()),
            ("plan", plan.into()),
            ("chance", self.numbers.chance(trial.chance.estimate).into()),
            ("cost", self.money(trial.cost).into()),
        ];
        self.format(id, &arguments)
    }

    pub fn recommendations(&self, scenario: &Scenario, map: &Map) -> Table {
        let row = |index: usize| {
            let cell = &map.cells[index];
            let fresh = cell.confirmation?;
            Some(vec![
                self.levers_of(scenario, cell).into(),
                self.chance_cell(fresh.chance),
                self.money(fresh.cost).into(),
            ])
        };
        Table {
            headings: self.headings(&["plan", "confirmed", "cost"], &[]),
            rows: map.recommended().into_iter().filter_map(row).collect(),
        }
    }

    /// The highest level of the upward lever comes first, and a star marks the cells that meet the goal.
    pub fn map_table(&self, scenario: &Scenario, map: &Map) -> Table {
        let goal = scenario.goal;
        let corner = format!("{} \\ {}", self.lever_name(goal.up), self.lever_name(goal.across));
        let levels = map.cells[..map.columns].iter().map(|cell| self.lever_level(goal.across, cell.across));
        let chance = |cell: &MapCell| match cell.trial {
            None => "-".into(),
            Some(trial) => format!(
                "{}{}",
                if map.meets_goal(cell.trial) { "*" } else { "" },
                self.numbers.chance(trial.chance.estimate)
            ),
        };
        let row = |cells: &[MapCell]| {
            [self.lever_level(goal.up, cells[0].up)]
                .into_iter()
                .chain(cells.iter().map(chance))
                .map(Cell::from)
                .collect()
        };
        Table {
            headings: [corner].into_iter().chain(levels).map(Cell::from).collect(),
            rows: map.cells.chunks(map.columns).rev().map(row).collect(),
        }
    }
}

//! Outcomes over the compliance of adults and of children.

use lf_core::lymfasim::published::{Compliance, OUTCOMES, RESERVOIRS};
use lf_core::lymfasim::{Campaign, Outcomes};
use lf_core::statistics::Chance;
use lf_wording::Cell;

use super::grid::{Grid, share};
use crate::{Block, ExperimentContext, say};

const LEVELS: &[u8] = &[40, 50, 60, 70, 80, 90, 100];
/// The finding sets these side by side: 40% of one group missing, and then of the other.
const SWAPPED: [(u8, u8); 2] = [(100, 60), (60, 100)];

pub async fn exhibit(context: &ExperimentContext<'_>) -> Vec<Block> {
    let grid = Grid::run(context, ("adults", LEVELS), ("children", LEVELS), Campaign::with_compliance).await;
    let (words, sample) = (context.words, &grid.sample);
    let [adults, children] = SWAPPED.map(|place| grid.at(place).outcomes().elimination.estimate);
    let differences = OUTCOMES.map(|(Compliance(adults, children), [published, ..])| {
        (100.0 * grid.at((adults, children)).outcomes().elimination.estimate - f64::from(published)).abs()
    });
    let difference = (differences.iter().sum::<f64>() / differences.len() as f64).round();
    let resurgence = grid.highest(|outcomes| outcomes.resurgence);
    let people = sample.people;
    let mut blocks = vec![
        Block::Finding(say!(
            words,
            "lymfasim-compliance-finding",
            adults = adults,
            children = children,
            people = people
        )),
        grid.map("elimination", |outcomes| outcomes.elimination),
        grid.map("resurgence", |outcomes| outcomes.resurgence),
        grid.key(),
        Block::Warning(say!(
            words,
            "lymfasim-compliance-warning",
            difference = difference,
            resurgence = resurgence,
            people = people,
        )),
    ];
    blocks.extend(sample.never_endemic());
    let mut details = Vec::from(grid.other_maps());
    details.extend([
        grid.trajectories(&[SWAPPED[0], SWAPPED[1], (40, 100)], |(adults, children)| {
            say!(words, "lymfasim-series.compliance", adults = share(adults), children = share(children))
        }),
        beside_published(
            &grid,
            "outcomes",
            ["elimination", "non-elimination", "resurgence"],
            &OUTCOMES,
            |found| [found.elimination, found.non_elimination, found.resurgence],
        ),
        beside_published(
            &grid,
            "reservoirs",
            ["stop", "reservoir", "from-reservoir"],
            &RESERVOIRS,
            |found| [found.stop, found.reservoir, found.resurgence_from_reservoir],
        ),
    ]);
    blocks.push(sample.more(details));
    blocks
}

fn beside_published(
    grid: &Grid,
    title: &str,
    [first, second, third]: [&str; 3],
    published: &[(Compliance, [u8; 3])],
    ours: fn(Outcomes) -> [Chance; 3],
) -> Block {
    let (sample, words) = (&grid.sample, grid.sample.words);
    let cell = |(ours, published): (Chance, u8)| Cell {
        text: words.numbers.chance(ours.estimate),
        detail: say!(words, "lymfasim-in-paper", share = share(published)),
    };
    let row = |&(pair, published): &(Compliance, [u8; 3])| {
        let cells = ours(grid.at((pair.0, pair.1)).outcomes()).into_iter().zip(published).map(cell);
        [sample.pair(pair).into()].into_iter().chain(cells).collect()
    };
    sample.table(
        &format!("lymfasim-{title}-table"),
        &["compliance", first, second, third],
        published.iter().map(row),
    )
}

//! Outcomes over the number of visitors and their mf prevalence.

use lf_core::lymfasim::published::MigrationClaim;
use lf_core::lymfasim::{Campaign, UPTAKE_CEILING};

use super::LARVAE;
use super::grid::{Grid, share};
use crate::{Block, ExperimentContext, say};

const VISITORS: &[u8] = &[2, 3, 4, 5, 6];
const PREVALENCES: &[u8] = &[0, 3, 6, 9, 12, 15, 18, 21, 24];
/// Prevalence and visitors: none infected, the middle of the map, and its far corner.
const EXAMPLES: [(u8, u8); 3] = [(0, 4), (15, 4), (24, 6)];

pub async fn exhibit(context: &ExperimentContext<'_>) -> Vec<Block> {
    let (words, larvae) = (context.words, context.read(&LARVAE));
    let grid =
        Grid::run(context, ("neighbour", PREVALENCES), ("visitors", VISITORS), |prevalence, visitors| {
            Campaign::with_visitors(visitors, prevalence, larvae)
        })
        .await;
    let sample = &grid.sample;
    let [healthy, infected, _] = EXAMPLES.map(|place| grid.at(place).outcomes());
    let finding = say!(
        words,
        "lymfasim-migration-finding",
        people = sample.people,
        visitors = share(EXAMPLES[1].1),
        prevalence = share(EXAMPLES[1].0),
        without = healthy.elimination.estimate,
        with = infected.elimination.estimate,
        resurgence = infected.resurgence.estimate,
    );
    let counts = MigrationClaim::ALL.map(|claim| cells_that_agree(&grid, claim));
    let (agree, all) = counts.iter().fold((0, 0), |sums, count| (sums.0 + count.0, sums.1 + count.1));
    let caution =
        if larvae > UPTAKE_CEILING { "lymfasim-larvae-impossible" } else { "lymfasim-larvae-possible" };
    let warning = [
        say!(words, caution, larvae = larvae, ceiling = UPTAKE_CEILING, paper = LARVAE.default),
        say!(words, "lymfasim-migration-warning", agree = agree, all = all),
    ];
    let mut blocks = vec![
        Block::Finding(finding),
        grid.map("elimination", |outcomes| outcomes.elimination),
        grid.map("resurgence", |outcomes| outcomes.resurgence),
        grid.key(),
        Block::Warning(warning.join(" ")),
    ];
    blocks.extend(sample.never_endemic());
    let claim_row = |(name, (agree, all)): (&str, (usize, usize))| {
        let cells = [
            say!(words, format!("lymfasim-claim.{name}")),
            say!(words, "lymfasim-cells", agree = agree, all = all),
        ];
        cells.map(Into::into).into()
    };
    let claims = ["elimination", "resurgence", "non-elimination"].into_iter().zip(counts).map(claim_row);
    let mut details = Vec::from(grid.other_maps());
    details.extend([
        grid.trajectories(&EXAMPLES, |(prevalence, visitors)| {
            say!(
                words,
                "lymfasim-series.visitors",
                visitors = share(visitors),
                prevalence = share(prevalence)
            )
        }),
        sample.table("lymfasim-claims-table", &["claim", "holds"], claims),
    ]);
    blocks.push(sample.more(details));
    blocks
}

/// And the number of cells that the claim is about.
fn cells_that_agree(grid: &Grid, claim: MigrationClaim) -> (usize, usize) {
    let covered = || {
        grid.cells().filter(|&((prevalence, visitors), _)| claim.covers(visitors.into(), prevalence.into()))
    };
    (covered().filter(|(_, runs)| claim.holds_for(&runs.outcomes())).count(), covered().count())
}

//! The paper's third exercise.

use lf_core::lymfasim::UPTAKE_CEILING;
use lf_core::lymfasim::published::MigrationClaim;
use lf_core::parameter::LARVAE_PER_VISITOR;

use super::*;

/// Visitors and their mf prevalence, in percent, and the prototype's outcomes.
const CELLS: [(f64, f64, [u8; 3]); 12] = [
    (2.0, 0.0, [100, 0, 0]),
    (6.0, 6.0, [0, 0, 100]),
    (2.0, 9.0, [99, 0, 1]),
    (2.5, 9.0, [89, 0, 11]),
    (6.0, 9.0, [0, 0, 100]),
    (2.5, 15.0, [0, 0, 100]),
    (4.0, 15.0, [0, 0, 100]),
    (6.0, 15.0, [0, 57, 43]),
    (2.5, 20.0, [0, 0, 100]),
    (6.0, 20.0, [0, 100, 0]),
    (3.0, 24.0, [0, 9, 91]),
    (6.0, 24.0, [0, 100, 0]),
];

/// The prototype's mean mf prevalence in 2017 and 2030.
const MEANS: [(f64, f64, [f64; 2]); 3] =
    [(2.5, 9.0, [0.28, 0.90]), (4.0, 15.0, [0.63, 4.58]), (6.0, 24.0, [1.73, 13.2])];

#[test]
#[ignore = "slow: cargo xtask validate runs it"]
fn outcomes_with_visitors_match_the_prototype() {
    let literal = LARVAE_PER_VISITOR.default;
    // The months of the year for which a visitor stays, and the larvae from each one infected.
    let campaigns =
        [(12.0, literal), (12.0, UPTAKE_CEILING), (12.0, 0.214), (1.0, literal)].map(|(months, larvae)| {
            CELLS.map(|(share, infected, _)| {
                Campaign::with_visitors(share / 100.0 * months / 12.0, infected / 100.0, larvae)
            })
        });
    let found = run(Parameters::madagascar(CAP), campaigns.as_flattened(), 100);
    let mut sheet = Sheet::new(&[
        "Visitors, infected",
        "Mf in 2017, 2030",
        "Outcomes",
        "Paper",
        "Verdict",
        "Elimination with 1.666 larvae, 0.214, or a month's stay",
    ]);
    for (cell, ((share, infected, prototype), runs)) in CELLS.into_iter().zip(&found).enumerate() {
        let ours = [2017, 2030].map(|year| mf_percent(runs, year));
        let means = match MEANS.iter().find(|known| (known.0, known.1) == (share, infected)) {
            Some(&(_, _, prototype)) => sheet.compare(ours, prototype, a_tenth, 2),
            None => listed(ours, 2),
        };
        let outcomes = runs.outcomes();
        let shares =
            sheet.compare(three_outcomes(outcomes), prototype.map(f64::from), |_| POINTS_FOR_SHARES, 0);
        let claim = MigrationClaim::ALL.into_iter().find(|claim| claim.covers(share, infected)).unwrap();
        let paper = match claim {
            MigrationClaim::Elimination => "elimination over 78",
            MigrationClaim::Resurgence => "resurgence over 60",
            MigrationClaim::NonElimination => "non-elimination over 60",
        };
        let verdict = if claim.holds_for(&outcomes) { "Holds, as **inferred**" } else { NOT_REPRODUCED };
        let mild =
            [1, 2, 3].map(|reading| percent(found[reading * CELLS.len() + cell].outcomes().elimination));
        // With 1.666 larvae the last cell brings in as many as 2.5 visitors, 9% infected, do with 10.
        let (expected, allowed) =
            if (share, infected) == (6.0, 24.0) { (89.0, POINTS_FOR_SHARES) } else { (100.0, 5.0) };
        sheet.check(mild[0], expected, allowed);
        mild[1..].iter().for_each(|&eliminated| sheet.check(eliminated, 100.0, 5.0));
        sheet.row(&[&format!("{share}, {infected}"), &means, &shares, paper, verdict, &listed(mild, 0)]);
    }
    sheet.finish("migration");
}

//! The paper's first two exercises: its Table 2, Appendix B and Table 3.

use std::sync::LazyLock;

use lf_core::lymfasim::Survey;
use lf_core::lymfasim::published::{ANTIGEN_GAPS, Compliance, OUTCOMES, RESERVOIRS};

use super::*;

const SMALL_RUNS: u32 = 400;

struct Grid(Vec<(Compliance, Runs)>);

impl Grid {
    fn new(cap: u32, runs: u32) -> Self {
        let mut pairs: Vec<_> = OUTCOMES.iter().map(|&(pair, _)| pair).collect();
        for gap in &ANTIGEN_GAPS {
            if !pairs.contains(&gap.compliance) {
                pairs.push(gap.compliance);
            }
        }
        let campaigns: Vec<_> = pairs.iter().map(|pair| pair.campaign()).collect();
        Self(pairs.into_iter().zip(run(Parameters::madagascar(cap), &campaigns, runs)).collect())
    }

    fn at(&self, wanted: Compliance) -> &Runs {
        &self.0.iter().find(|(pair, _)| *pair == wanted).unwrap().1
    }
}

static LARGE: LazyLock<Grid> = LazyLock::new(|| Grid::new(CAP, 200));
static SMALL: LazyLock<Grid> = LazyLock::new(|| Grid::new(SMALL_CAP, SMALL_RUNS));

fn name(Compliance(adults, children): Compliance) -> String {
    format!("{adults}, {children}")
}

/// The published share must lie within the 95% interval of 100 runs like ours.
fn verdict(ours: [f64; 3], published: [u8; 3]) -> &'static str {
    let is_near = |(ours, published): (f64, u8)| {
        let interval = Chance::of(ours.round() as usize, 100);
        (interval.lower..=interval.upper).contains(&(f64::from(published) / 100.0))
    };
    if ours.into_iter().zip(published).all(is_near) { "Reproduces" } else { NOT_REPRODUCED }
}

#[test]
#[ignore = "slow: cargo xtask validate runs it"]
fn antigen_gaps_match_the_prototype() {
    let prototypes =
        [[3.40, 2.28, 0.51], [4.34, 3.04, 0.68], [5.41, 3.98, 0.74], [6.85, 5.19, 0.87], [8.26, 6.54, 1.02]];
    let mut sheet = Sheet::new(&[
        "Compliance",
        "January 2016",
        "January 2017",
        "Its SD",
        "Paper (95% interval)",
        "Verdict, on 2017",
    ]);
    for (published, prototype) in ANTIGEN_GAPS.iter().zip(prototypes) {
        let runs = LARGE.at(published.compliance);
        let ours = [2016, 2017].map(|year| 100.0 * runs.moments(year, Survey::antigen_gap).mean);
        let [before, after] = [0, 1].map(|year| sheet.compare([ours[year]], [prototype[year]], |_| 0.4, 2));
        let spread = 100.0 * runs.moments(2017, Survey::antigen_gap).standard_deviation;
        let spread = sheet.compare([spread], [prototype[2]], noise_in_spread(200), 2);
        let interval = &published.interval;
        let paper = format!("{} ({} to {})", published.mean, interval.start(), interval.end());
        let verdict =
            if interval.contains(&ours[1]) { "Inside; the date is **inferred**" } else { NOT_REPRODUCED };
        sheet.row(&[&name(published.compliance), &before, &after, &spread, &paper, verdict]);
    }
    sheet.finish("antigen-gap");
}

#[test]
#[ignore = "slow: cargo xtask validate runs it"]
fn outcomes_by_compliance_match_the_prototype() {
    // Outcomes at the two caps, and mean mf prevalence in 2017 and 2030.
    let prototypes: [([u8; 3], [u8; 3], [f64; 2]); 14] = [
        ([0, 100, 0], [7, 93, 0], [5.99, 7.46]),
        ([0, 100, 0], [14, 86, 0], [3.55, 2.59]),
        ([1, 99, 0], [36, 64, 0], [1.88, 0.56]),
        ([74, 26, 0], [66, 33, 1], [0.84, 0.08]),
        ([100, 0, 0], [94, 5, 1], [0.32, 0.01]),
        ([0, 100, 0], [13, 87, 0], [3.68, 2.92]),
        ([2, 98, 0], [35, 65, 0], [1.95, 0.59]),
        ([68, 32, 0], [66, 33, 2], [0.87, 0.09]),
        ([2, 98, 0], [30, 69, 2], [1.97, 0.63]),
        ([52, 48, 0], [58, 41, 1], [1.00, 0.12]),
        ([100, 0, 0], [88, 11, 2], [0.41, 0.02]),
        ([100, 0, 0], [99, 0, 0], [0.06, 0.00]),
        ([100, 0, 0], [95, 3, 2], [0.19, 0.00]),
        ([100, 0, 0], [100, 0, 0], [0.07, 0.00]),
    ];
    let mut sheet = Sheet::new(&[
        "Compliance",
        "Mf in 2017, 2030",
        "Outcomes, cap 440",
        "Outcomes, cap 5,000",
        "Paper",
        "Verdict",
    ]);
    for ((pair, published), (large, small, means)) in OUTCOMES.into_iter().zip(prototypes) {
        let means =
            sheet.compare([2017, 2030].map(|year| mf_percent(LARGE.at(pair), year)), means, a_tenth, 2);
        let [small, large] = [(&SMALL, small), (&LARGE, large)].map(|(grid, prototype)| {
            let ours = three_outcomes(grid.at(pair).outcomes());
            sheet.check(ours[2], 0.0, 3.0);
            sheet.compare(ours, prototype.map(f64::from), |_| POINTS_FOR_SHARES, 0)
        });
        let verdict = verdict(three_outcomes(LARGE.at(pair).outcomes()), published);
        sheet.row(&[&name(pair), &means, &small, &large, &listed(published, 0), verdict]);
    }
    sheet.finish("compliance");
}

#[test]
#[ignore = "slow: cargo xtask validate runs it"]
fn reservoirs_match_the_prototype() {
    let prototypes = [
        ([0.0, 0.0, 0.0], [7.0, 1.0, 0.0]),
        ([0.0, 0.0, 0.0], [15.0, 6.0, 0.5]),
        ([1.0, 1.0, 0.0], [36.0, 16.0, 0.5]),
        ([0.0, 0.0, 0.0], [13.0, 4.0, 0.0]),
    ];
    let mut sheet = Sheet::new(&["Compliance", "Cap 440", "Cap 5,000", "Paper", "Verdict"]);
    for ((pair, published), (large, small)) in RESERVOIRS.into_iter().zip(prototypes) {
        let [ours_small, ours] = [&SMALL, &LARGE].map(|grid| {
            let outcomes = grid.at(pair).outcomes();
            [outcomes.stop, outcomes.reservoir, outcomes.resurgence_from_reservoir].map(percent)
        });
        let small = sheet.compare(ours_small, small, |_| 3.0, 1);
        let large = sheet.compare(ours, large, |_| 3.0, 1);
        sheet.row(&[&name(pair), &small, &large, &listed(published, 0), verdict(ours, published)]);
    }
    sheet.finish("reservoirs");
}

#[test]
#[ignore = "slow: cargo xtask validate runs it"]
fn low_compliance_and_flagged_runs_match_the_prototype() {
    let mut sheet = Sheet::new(&["Percent of runs", "Ours / prototype", "Paper", "Verdict"]);
    for (pair, prototype) in [(Compliance(60, 60), 2.0), (Compliance(100, 40), 100.0)] {
        let ours =
            percent(run(Parameters::madagascar(2000), &[pair.campaign()], 100)[0].outcomes().elimination);
        let cell = sheet.compare([ours], [prototype], |_| 10.0, 0);
        let verdict =
            if Chance::of(ours as usize, 100).lower < 0.02 { "Within noise" } else { NOT_REPRODUCED };
        sheet.row(&[&format!("Elimination at {}, cap 2,000", name(pair)), &cell, "under 2", verdict]);
    }
    let errors = [0, 1].map(|outcome| {
        let error = |&(pair, published): &(Compliance, [u8; 3])| {
            (three_outcomes(LARGE.at(pair).outcomes())[outcome] - f64::from(published[outcome])).abs()
        };
        OUTCOMES.iter().map(error).sum::<f64>() / OUTCOMES.len() as f64
    });
    let cell = sheet.compare(errors, [35.0, 39.0], |_| POINTS_FOR_SHARES, 0);
    sheet.row(&["Mean gap to Appendix B's elimination and non-elimination", &cell, "", NOT_REPRODUCED]);
    let late = percent(LARGE.at(Compliance(60, 100)).outcomes().late_decline);
    let cell = sheet.compare([late], [74.0], |_| POINTS_FOR_SHARES, 0);
    sheet.row(&["Late decline at 60, 100, cap 5,000", &cell, "", ""]);
    let never = percent(SMALL.at(Compliance(60, 100)).outcomes().never_endemic);
    let cell = sheet.compare([never], [2.0], |prototype| sampling_noise(never, prototype, SMALL_RUNS), 1);
    assert!(never > 0.0);
    sheet.row(&["Never endemic, cap 440", &cell, "", ""]);
    sheet.finish("flags");
}

//! The four strategies of Irvine et al. (2015) at its three baselines.

use lf_core::job::Replicate;
use lf_core::programme::{Measure, THRESHOLD};
use serde_json::{Value, json};

use crate::support::{Estimate, assert_documented, replicates};

/// The check values come from 200 replicates of a separate prototype.
const ALLOWED_POINTS: f64 = 12.0;

struct Row {
    vector: &'static str,
    ratio: f64,
    importation: f64,
    baseline: f64,
    prototype: [f64; 4],
    paper: [&'static str; 4],
}

#[rustfmt::skip]
const ROWS: [Row; 6] = [
    Row { vector: "Anopheles", ratio: 5.0, importation: 0.0002, baseline: 4.8, prototype: [95.0, 100.0, 100.0, 96.0], paper: ["reliable", "100", "all", "all"] },
    Row { vector: "Anopheles", ratio: 7.2, importation: 0.0, baseline: 10.4, prototype: [57.0, 96.0, 100.0, 82.0], paper: ["unreliable", "85", "all", "all"] },
    Row { vector: "Anopheles", ratio: 11.0, importation: 0.0, baseline: 15.1, prototype: [3.0, 28.0, 100.0, 10.0], paper: ["unreliable", "18", "all", "nearly all"] },
    Row { vector: "Culex", ratio: 3.3, importation: 0.0, baseline: 5.4, prototype: [99.0, 100.0, 100.0, 99.0], paper: ["**60**", "over 80", "high", "high"] },
    Row { vector: "Culex", ratio: 5.1, importation: 0.0, baseline: 10.2, prototype: [51.0, 95.0, 100.0, 79.0], paper: ["43", "over 80", "high", "high"] },
    Row { vector: "Culex", ratio: 9.5, importation: 0.0, baseline: 14.9, prototype: [0.0, 7.0, 98.0, 0.0], paper: ["9", "under 50", "high", "**high**"] },
];

pub fn rounds(coverage: f64, per_year: u32) -> Value {
    json!([{ "rounds": 5 * per_year, "every_months": 12 / per_year, "coverage": coverage, "drug": "DA-2015" }])
}

pub fn percent_under(found: &[Replicate], strategy: usize, year: usize) -> f64 {
    let is_under = |replicate: &&Replicate| {
        f64::from(replicate.runs[strategy].value(year, Measure::MfPrevalence)) < THRESHOLD
    };
    100.0 * found.iter().filter(is_under).count() as f64 / found.len() as f64
}

#[test]
fn the_check_table_is_reproduced_and_documented() {
    let mut lines = vec![
        "| Vector | Baseline (V:H) | Yearly 65% | Yearly 80% | Twice yearly 65% | Yearly 65% + vector control | The same, at year 20 |".into(),
        "|---|---|---|---|---|---|---|".into(),
    ];
    for row in ROWS {
        let with_control = match row.vector {
            "Anopheles" => json!({ "mda": rounds(0.65, 1), "nets": [{ "coverage": 0.65 }] }),
            _ => json!({ "mda": rounds(0.65, 1), "vector_reduction": [{ "reduction": 0.5 }] }),
        };
        let found = replicates(json!({
            "replicates": 1000,
            "setting": { "vector": row.vector, "vector_host_ratio": row.ratio, "importation_rate": row.importation },
            "strategies": [{ "mda": rounds(0.65, 1) }, { "mda": rounds(0.8, 1) }, { "mda": rounds(0.65, 2) }, with_control],
        }));
        let baseline = Estimate::of(found.iter().map(|replicate| 100.0 * replicate.baseline.mf_prevalence));
        let prototype = Estimate {
            mean: row.baseline,
            standard_error: baseline.standard_error * (1000_f64 / 200.0).sqrt(),
        };
        assert!(
            baseline.z_above(prototype).abs() < crate::support::MAX_Z,
            "{} {}: {baseline:?}",
            row.vector,
            row.ratio
        );

        let mut line = format!("| {} | {:.1}% ({}) |", row.vector, baseline.mean, row.ratio);
        for strategy in 0..4 {
            let (ours, prototype) = (percent_under(&found, strategy, 5), row.prototype[strategy]);
            assert!(
                (ours - prototype).abs() <= ALLOWED_POINTS,
                "{} {}, strategy {strategy}: {ours}",
                row.vector,
                row.ratio
            );
            line += &format!(" {ours:.0} / {prototype} / {} |", row.paper[strategy]);
        }
        let at_end = percent_under(&found, 3, 20);
        if row.ratio == 11.0 {
            assert!((at_end - 97.0).abs() <= ALLOWED_POINTS, "nets by year 20: {at_end}");
        }
        lines.push(format!("{line} {at_end:.0} |"));
    }
    assert_documented("check-table", &lines);
}

#[test]
fn independent_worm_killing_halves_the_chance_at_ten_percent() {
    let mut lines = vec!["| Worm killing | Ours | Prototype |".into(), "|---|---|---|".into()];
    for (rule, prototype) in [("round_down", 57.0), ("independent", 27.0)] {
        let setting = json!({ "vector_host_ratio": 7.2, "worm_killing": rule });
        let found = replicates(
            json!({ "replicates": 1000, "years": 5, "setting": setting, "strategies": [{ "mda": rounds(0.65, 1) }] }),
        );
        let ours = percent_under(&found, 0, 5);
        assert!((ours - prototype).abs() <= ALLOWED_POINTS, "{rule}: {ours}");
        lines.push(format!("| `{rule}` | {ours:.0} | {prototype} |"));
    }
    assert_documented("worm-killing", &lines);
}

#[test]
fn the_printed_alpha_gives_the_prototypes_prevalences() {
    let mut lines = vec!["| V:H | Ours | Prototype | Paper |".into(), "|---|---|---|---|".into()];
    for (ratio, prototype, paper) in [(39, 19.0, 10), (60, 22.0, 15), (120, 27.0, 20)] {
        let setting = json!({ "vector_host_ratio": ratio, "mf_per_female_worm": 0.2 });
        let found = replicates(json!({ "replicates": 100, "years": 1, "setting": setting }));
        let ours = Estimate::of(found.iter().map(|replicate| 100.0 * replicate.baseline.mf_prevalence));
        // The prototype's figures are rounded to whole points.
        assert!(
            (ours.mean - prototype).abs() <= 0.5 + crate::support::MAX_Z * ours.standard_error,
            "V:H {ratio}: {ours:?}"
        );
        lines.push(format!("| {ratio} | {:.1}% | {prototype}% | {paper}% |", ours.mean));
    }
    assert_documented("printed-alpha", &lines);
}

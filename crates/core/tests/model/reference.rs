//! Our mean trajectories against an independent implementation's; see `reference/README.md`.

use std::path::Path;

use lf_core::{Scenario, simulate};

use crate::support::{Kernel, MAX_Z, point};

/// The two programs differ slightly in their start-up and timing.
const RELATIVE_SLACK: f64 = 0.03;
const ABSOLUTE_SLACK: f64 = 0.002;

fn assert_agrees(name: &str, values: usize) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/model/reference");
    let read = |suffix: &str| std::fs::read_to_string(folder.join(format!("{name}.{suffix}"))).unwrap();
    let results =
        simulate(&Scenario::from_bytes(read("json").as_bytes()).unwrap(), 12, &Kernel::Fast).unwrap();
    let expected = read("expected.csv");
    assert_eq!(expected.lines().skip(1).count(), values);
    for row in expected.lines().skip(1) {
        let [strategy, month, measure, mean, standard_error] = row.split(',').collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        let (theirs, standard_error): (f64, f64) = (mean.parse().unwrap(), standard_error.parse().unwrap());
        let ours = point(&results, strategy, measure, month.parse().unwrap()).spread.mean;
        // Both sides are means of 400 replicates.
        let allowed = MAX_Z * 2_f64.sqrt() * standard_error + RELATIVE_SLACK * theirs + ABSOLUTE_SLACK;
        assert!((ours - theirs).abs() <= allowed, "{row}: ours is {ours:.4}");
    }
}

#[test]
fn anopheles_moderate() {
    assert_agrees("anopheles-moderate", 168);
}

#[test]
fn anopheles_intense() {
    assert_agrees("anopheles-intense", 126);
}

#[test]
fn culex_systematic() {
    assert_agrees("culex-systematic", 126);
}

#[test]
fn importation() {
    assert_agrees("importation", 84);
}

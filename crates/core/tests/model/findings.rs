//! The other findings of Irvine et al. (2015), checked by direction.

use lf_core::job::{Job, JobRunner, Task};
use lf_core::statistics::Chance;
use lf_core::transfil::{Transmission, endemic_curves};
use serde_json::{Value, json};

use crate::check_table::rounds;
use crate::support::{Kernel, assert_documented, results, scenario};

fn eliminated<const N: usize>(setting: Value, strategies: [Value; N]) -> [Chance; N] {
    let results =
        results(json!({ "replicates": 500, "setting": setting, "strategies": strategies.to_vec() }));
    std::array::from_fn(|index| results.strategies[index].eliminated)
}

fn line(finding: &str, chances: &[Chance], paper: &str) -> String {
    let ours: Vec<String> = chances.iter().map(|chance| format!("{:.0}%", 100.0 * chance.estimate)).collect();
    format!("| {finding} | {} | {paper} |", ours.join(", "))
}

#[test]
fn the_papers_findings_hold_by_direction() {
    let [uneven, even] = [0.065, 0.15].map(|k| {
        eliminated(json!({ "k": k, "baseline_mf_prevalence": 0.15 }), [json!({ "mda": rounds(0.8, 1) })])[0]
    });
    assert!(even.clearly_exceeds(uneven));

    let probit = |hidden: f64, bites: f64| json!({ "mda": rounds(0.8, 1), "adherence": { "scheme": "probit", "correlation": hidden, "bite_risk_correlation": bites } });
    let [random, systematic, most_bitten_treated, most_bitten_missed] = eliminated(
        json!({ "vector_host_ratio": 11 }),
        [probit(0.0, 0.0), probit(0.5, 0.0), probit(0.5, -1.0), probit(0.5, 1.0)],
    );
    assert!(random.clearly_exceeds(systematic) && most_bitten_treated.clearly_exceeds(most_bitten_missed));
    assert!(
        most_bitten_treated.estimate - most_bitten_missed.estimate > random.estimate - systematic.estimate
    );

    let with_nets = |tie: f64| json!({ "mda": rounds(0.65, 1), "nets": [{ "coverage": 0.65 }], "adherence": { "scheme": "probit", "correlation": 0.75, "net_use_correlation": tie } });
    // The effect is a few points, so it takes many replicates to show.
    let by_the_end = results(
        json!({ "replicates": 4000, "setting": { "vector_host_ratio": 11 }, "strategies": [with_nets(0.0), with_nets(1.0)] }),
    );
    let [untied, tied] = [0, 1].map(|index| by_the_end.strategies[index].under_at_end);
    assert!(untied.clearly_exceeds(tied));

    let [anopheles, culex] = ["anopheles", "culex"].map(|vector| {
        let transmission = Transmission { vector_host_ratio: 4.5, importation_rate: 0.0 };
        let job = Job::for_all_replicates(
            scenario(json!({ "replicates": 100, "setting": { "vector": vector } })),
            transmission,
            Task::Baselines,
        );
        Chance::of(
            100,
            Kernel::Fast.baselines(job).unwrap().iter().map(|baseline| baseline.replaced as usize + 1).sum(),
        )
    });
    assert!(culex.clearly_exceeds(anopheles));

    assert_documented(
        "findings",
        &[
            "| Finding, and what we vary | Ours | Paper |\n|---|---|---|".into(),
            line(
                "At equal prevalence a larger k helps: eliminated with k = 0.065 and 0.15 (15% baseline, yearly 80%)",
                &[uneven, even],
                "much easier",
            ),
            line(
                "Systematic adherence alone matters less: eliminated with q = 0 and 0.5 (V:H 11, yearly 80%)",
                &[random, systematic],
                "a smaller effect",
            ),
            line(
                "… than its link with bite risk: the same at q = 0.5, with correlations of 1 and -1",
                &[most_bitten_missed, most_bitten_treated],
                "2%, 48%",
            ),
            line(
                "Net use tied to adherence does harm: under 1% at year 20 with correlations of 0 and 1 (V:H 11, yearly 65%, q = 0.75, 65% nets)",
                &[untied, tied],
                "80%, 30%",
            ),
            line(
                "Culex has the lower threshold: communities that stay endemic at V:H 4.5, Anopheles and Culex",
                &[anopheles, culex],
                "lower for Culex",
            ),
        ],
    );
}

#[test]
fn endemic_curves_rise_with_ratio_and_a_larger_k_starts_later_and_ends_higher() {
    let points = endemic_curves(&scenario(json!({})), 9.0, &Kernel::Fast);
    let mut curves: Vec<_> = points.chunk_by(|a, b| a.k == b.k).collect();
    assert_eq!(curves.iter().map(|curve| curve[0].k).collect::<Vec<_>>(), [0.065, 0.02, 0.15, 0.4]);
    curves.swap(0, 1);
    assert!(curves.iter().all(|curve| curve[2..].is_sorted_by_key(|point| point.mf_prevalence)));
    assert!(
        curves.is_sorted_by_key(|curve| curve[0].vector_host_ratio)
            && curves.is_sorted_by_key(|curve| curve[curve.len() - 1].mf_prevalence)
    );
}

#[test]
fn visitors_from_an_untreated_district_bring_infection_back() {
    let strategy = || [json!({ "mda": rounds(0.65, 2) })];
    let [closed] = eliminated(json!({}), strategy());
    let [from_clean] =
        eliminated(json!({ "migration": { "visitors": 0.2, "mf_prevalence": 0 } }), strategy());
    let [from_endemic] = eliminated(
        json!({ "migration": { "visitors": 0.2, "mf_prevalence": 0.3, "mf_density": 100 } }),
        strategy(),
    );
    assert!(!closed.clearly_exceeds(from_clean) && closed.clearly_exceeds(from_endemic));
}

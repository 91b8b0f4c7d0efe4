//! The field biology, beside the drug trials, the three example sites and the published biology.

use lf_core::district::{self, CALIBRATED, Constants};
use lf_core::fit::{self, Options};
use lf_core::records::{Records, Site, Test};
use lf_core::scenario::{Named, Regimen};
use lf_core::transfil::trials::{TRIALS, Volunteers};
use lf_core::{Note, Scenario, simulate};
use serde_json::json;

use crate::support::{Kernel, Threads, assert_documented, point, results};

#[test]
fn a_dose_can_clear_a_millilitre_of_blood() {
    let (field, published) = (Volunteers::new(Some(CALIBRATED.biology)), Volunteers::new(None));
    let mut lines = vec![
        "| Trial | Drug | Blood, µl | Months | Cleared in the trial | Field biology | Published biology |\n|---|---|---|---|---|---|---|".to_owned(),
    ];
    let percent = |share: f64| format!("{:.0}%", 100.0 * share);
    for trial in &TRIALS {
        let (least, most) = (field.cleared(trial, 0.0), field.cleared(trial, 1.0));
        let ours = if trial.regimen == Regimen::Ida {
            format!("{} to {}", percent(least), percent(most))
        } else {
            percent(most)
        };
        let doses = if trial.doses.0 > 1 { format!(", {} doses", trial.doses.0) } else { String::new() };
        let theirs = published.cleared(trial, 0.0);
        lines.push(format!(
            "| {} | {}{doses} | {} | {} | {} | {ours} | {} |",
            trial.study,
            trial.regimen.name(),
            trial.blood_volume,
            trial.months,
            percent(trial.cleared),
            percent(theirs),
        ));
        if (trial.regimen, trial.blood_volume, trial.months) == (Regimen::Da, 1000.0, 12) {
            // The trials found 32% and 74%.
            assert!(
                theirs < trial.cleared / 2.0 && (0.32..0.85).contains(&most),
                "{trial:?}: {theirs}, {most}"
            );
        }
    }
    assert_documented("trials", &lines);
}

#[test]
fn antigen_outlasts_mf() {
    let found = results(json!({
        "setting": { "biology": "field", "k": 0.25, "vector_host_ratio": 30, "blood_volume": 60 },
        "strategies": [{ "mda": [{ "rounds": 6, "coverage": 0.8, "drug": "IA" }] }],
    }));
    let mean = |measure, month| point(&found, "A", measure, month).spread.mean;
    let [before, after] =
        [0, 72].map(|month| mean("mf_prevalence", month) / mean("antigen_prevalence", month));
    // In paired African surveys, mf is 0.51 of antigen before treatment and 0.15 after.
    assert!((0.35..0.65).contains(&before) && (0.05..0.25).contains(&after), "{before}, {after}");
}

#[test]
fn ida_covers_the_range_of_its_trials_and_moxidectin_is_called_an_assumption() {
    let strategy = |drug| json!({ "name": drug, "mda": [{ "rounds": 2, "coverage": 0.8, "drug": drug }] });
    let found = results(json!({
        "setting": { "biology": "field", "k": 0.25, "vector_host_ratio": 30, "population": 5000 }, "replicates": 40,
        "strategies": [strategy("IDA"), strategy("IDA-cautious"), strategy("MoxA")],
    }));
    let [ida, cautious] = ["IDA", "IDA-cautious"].map(|name| point(&found, name, "worm_burden", 24).spread);
    assert!(ida.lower < cautious.lower && cautious.upper < ida.upper);
    assert!(
        found.notes.iter().any(|note| matches!(note, Note::IdaRange { strategy, .. } if strategy == "IDA"))
    );
    assert!(found.notes.contains(&Note::MoxidectinAssumed { strategy: "MoxA".into() }));
}

#[test]
fn a_baseline_is_solved_for_in_the_field_biology_too() {
    for (k, wanted) in [(0.2, 0.15), (0.1, 0.1), (0.5, 0.35)] {
        let setting =
            json!({ "biology": "field", "k": k, "baseline_mf_prevalence": wanted, "blood_volume": 60 });
        let found = results(json!({ "setting": setting, "replicates": 600, "years": 1 }));
        let spread = point(&found, "A", "mf_prevalence", 0).spread;
        // The solver aims within 0.3 points.
        let allowed = 0.003 + 4.0 * (spread.upper - spread.lower) / 3.29 / 600_f64.sqrt();
        assert!((spread.mean - wanted).abs() < allowed, "k {k}: {spread:?}");
    }
}

/// The mean absolute errors in the later surveys of mf and of antigen, in points.
fn errors(scenario: &Scenario, records: &Records) -> [f64; 2] {
    let (found, first) = (simulate(scenario, 12, &Kernel::Fast).unwrap(), records.surveys[0].year);
    [(Test::Mf, "mf_prevalence"), (Test::Antigen, "antigen_prevalence")].map(|(test, measure)| {
        let later = records.surveys.iter().filter(|survey| survey.test == test && survey.year > first);
        let errors = later.clone().map(|survey| {
            let modelled = point(&found, "History", measure, 12 * (survey.year - first)).spread.mean;
            100.0 * (modelled - f64::from(survey.positive) / f64::from(survey.examined)).abs()
        });
        errors.sum::<f64>() / later.count() as f64
    })
}

#[test]
#[ignore = "slow: cargo xtask validate runs it"]
fn three_sites_are_predicted_from_their_baselines_under_both_biologies() {
    let mut lines = vec![
        "| Site | Field: mf | Field: antigen | Published: mf | Published: antigen |\n|---|---|---|---|---|"
            .to_owned(),
    ];
    for (site, name) in Site::ALL.iter().zip(["Kirare", "Dokan Tofa", "Giza"]) {
        let (records, mut options) = (site.records(), Options::default());
        let mut baseline = records.clone();
        baseline.surveys.retain(|survey| survey.year == records.surveys[0].year);
        options.vector = site.vector();
        let field = lf_core::executor::finish_now(district::fit(&baseline.clone().into(), options, &Threads))
            .unwrap()
            .retrospective("History");
        let published = fit::fit(&baseline, options, &Threads).unwrap().retrospective("History");
        let ([mf, antigen], [old_mf, old_antigen]) = (errors(&field, &records), errors(&published, &records));
        assert!(mf < 3.0 && antigen < 8.0, "{name}: {mf}, {antigen}");
        lines.push(format!("| {name} | {mf:.1} | {antigen:.1} | {old_mf:.1} | {old_antigen:.1} |"));
    }
    assert_documented("both-biologies", &lines);
}

#[test]
fn the_calibrated_constants_are_documented() {
    let Constants { biology, villages, surveys, .. } = CALIBRATED;
    let rows = [
        ("Lifespan of a worm, in years", biology.worm_lifespan_years),
        ("Age of full exposure to bites, in years", biology.full_exposure_years),
        ("Share of people whose worms never put mf in their blood", biology.amicrofilaraemic),
        ("Mf per breeding female in a millilitre", biology.mf_per_female_per_ml),
        ("Chance that one worm is enough for the card test", biology.card_test_per_worm),
        ("Share of reported net use that is effective", biology.effective_net_use),
        ("Share of worms stopped by a dose of IA", biology.worms_stopped_by_ia),
        ("The same for DA", biology.worms_stopped_by_da),
        ("The same for IDA, where it did best", biology.worms_stopped_by_ida),
        ("Of the worms that IA stops, the share that die", biology.killed_by_ia),
        ("The same for DA and IDA", biology.killed_by_dec),
        ("Share of doses that stop all of a person's worms or none", biology.all_or_none_doses),
    ];
    let mut lines = vec!["| Constant of the field biology | Value |\n|---|---|".to_owned()];
    lines.extend(rows.map(|(name, value)| format!("| {name} | {value} |")));
    lines.push(format!(
        "\nBefore its records are seen, a district's typical village has a k of about {}, a V:H of {} and a share of {} never treated.\n\
         Where little infection is left, a TAS finds {} times the antigen of the followed villages' children.",
        villages.k.median, villages.vector_host_ratio.median, villages.never_treated.median, surveys.tas_share,
    ));
    assert_documented("field-constants", &lines);
}

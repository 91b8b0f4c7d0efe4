//! The paper's baseline, and the output of the original program.

use lf_core::lymfasim::{BASELINE_YEAR, Survey};
use lf_core::scenario::{Drug, Regimen, Scheme};

use super::*;

#[test]
#[ignore = "slow: cargo xtask validate runs it"]
fn the_papers_baseline_is_reproduced() {
    let runs = &run(Parameters::madagascar(CAP), &[Campaign::with_compliance(1.0, 1.0)], 100)[0];
    let mut sheet = Sheet::new(&["Percent, in 2000", "Ours / prototype", "Paper", "Verdict"]);
    let overall = mf_percent(runs, BASELINE_YEAR);
    let cell = sheet.compare([overall], [24.5], |_| 1.0, 1);
    let verdict = if (20.0..=30.0).contains(&overall) { "Reproduces" } else { NOT_REPRODUCED };
    sheet.row(&["Mf", &cell, "20 to 30", verdict]);
    let spread = 100.0 * runs.mf_prevalence(BASELINE_YEAR).standard_deviation;
    let cell = sheet.compare([spread], [1.0], noise_in_spread(100), 1);
    sheet.row(&["Its SD between runs", &cell, "", ""]);
    let mut add = |name, prototype, measure: fn(Survey) -> f64| {
        let cell =
            sheet.compare([100.0 * runs.moments(BASELINE_YEAR, measure).mean], [prototype], |_| 1.0, 1);
        sheet.row(&[name, &cell, "", ""]);
    };
    add("Mf in children", 9.3, |survey| survey.children.mf_prevalence());
    add("Mf in adults", 35.3, |survey| survey.adults.mf_prevalence());
    add("Antigen", 31.2, |survey| survey.everyone().antigen_prevalence());
    add("Children among all people", 41.6, |survey| {
        f64::from(survey.children.people) / f64::from(survey.everyone().people)
    });
    sheet.finish("baseline");
}

/// 65% of all people, semi-systematically, with ivermectin and albendazole.
fn original_campaign() -> Campaign {
    let mut campaign = Campaign::with_compliance(1.0, 1.0);
    campaign.round_years = (2003..=2011).chain([2013, 2014]).collect();
    (campaign.mda.drug, campaign.mda.min_age) = (Drug::Named(Regimen::Ia), Some(5));
    (campaign.adherence.scheme, campaign.adherence.never_treated) = (Scheme::SemiSystematic, 0.05);
    campaign.mda.coverage = 0.65 / super::scenarios::share_aged_five_or_more(SMALL_CAP);
    campaign
}

#[test]
#[ignore = "slow: cargo xtask validate runs it"]
fn the_original_programs_output_is_reproduced() {
    // Mf and antigen at the baseline, then mf in 2025 and 2030: the prototype's, and the program's.
    let rows = [
        (641.0, 0.202, [24.9, 30.7, 2.6, 3.4], [25.6, 31.5, 2.5, 3.5]),
        (870.0, 0.508, [36.7, 44.6, 0.5, 0.3], [37.3, 45.8, 0.5, 0.4]),
        (1944.0, 0.531, [54.8, 61.5, 23.1, 32.8], [56.2, 63.1, 23.0, 33.0]),
        (3198.0, 0.811, [68.8, 74.3, 52.0, 62.1], [70.0, 75.8, 51.0, 63.0]),
    ];
    let mut sheet = Sheet::new(&[
        "Biting rate, shape",
        "Baseline mf",
        "Baseline antigen",
        "Mf in 2025",
        "Mf in 2030",
        "Verdict",
    ]);
    let mut parameters = Parameters::madagascar(SMALL_CAP);
    (parameters.exposure_at_birth, parameters.seeding_rate, parameters.seeding_years) = (0.0, 2.0, 2);
    let campaigns = [original_campaign()];
    for (biting_rate, shape, prototype, program) in rows {
        (parameters.monthly_biting_rate, parameters.exposure_shape) = (biting_rate, shape);
        let runs = &run(parameters, &campaigns, 200)[0];
        let antigen =
            100.0 * runs.moments(BASELINE_YEAR, |survey| survey.everyone().antigen_prevalence()).mean;
        let ours = [mf_percent(runs, BASELINE_YEAR), antigen, mf_percent(runs, 2025), mf_percent(runs, 2030)];
        let (mut line, mut is_near) = (vec![format!("{biting_rate}, {shape}")], true);
        for column in 0..4 {
            let allowed = |value: f64| if column < 2 { 2.0 } else { f64::max(1.0, 0.1 * value) };
            let cell = sheet.compare([ours[column]], [prototype[column]], allowed, 1);
            line.push(format!("{cell} / {}", program[column]));
            is_near &= (ours[column] - program[column]).abs() <= allowed(program[column]);
        }
        let verdict = if is_near { "Reproduces; the years are **inferred**" } else { NOT_REPRODUCED };
        sheet.row(&[&line.join(" | "), verdict]);
    }
    sheet.finish("original");
}

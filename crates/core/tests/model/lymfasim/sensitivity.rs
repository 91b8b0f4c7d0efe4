//! How the results move with the size of the population, and with each of our choices.

use lf_core::lymfasim::{BASELINE_YEAR, published};
use lf_core::scenario::{Drug, DrugEffect, Scheme};

use super::*;

#[test]
#[ignore = "slow: cargo xtask validate runs it"]
fn a_larger_population_keeps_the_mean_and_narrows_the_spread() {
    // For each compliance, the prototype's mean and standard deviation in 2017, and its elimination.
    let rows = [
        (SMALL_CAP, 400, [[0.90, 0.86, 66.0], [1.81, 1.43, 36.0]]),
        (1000, 200, [[0.87, 0.55, 64.0], [1.82, 0.86, 15.0]]),
        (CAP, 200, [[0.87, 0.26, 68.0], [1.88, 0.46, 1.0]]),
        (20_000, 100, [[0.86, 0.13, 90.0], [1.79, 0.21, 0.0]]),
        (published::POPULATION, 2, [[0.91, f64::NAN, 100.0], [1.89, f64::NAN, 0.0]]),
    ];
    let campaigns = [Campaign::with_compliance(0.7, 0.9), Campaign::with_compliance(0.6, 1.0)];
    let mut sheet = Sheet::new(&[
        "Cap (runs)",
        "At 70, 90: mf in 2017",
        "Its SD",
        "Elimination",
        "At 60, 100: mf in 2017",
        "Its SD",
        "Elimination",
    ]);
    for (cap, count, prototypes) in rows {
        let mut line = vec![format!("{cap} ({count})")];
        for (runs, [mean, spread, eliminated]) in
            run(Parameters::madagascar(cap), &campaigns, count).iter().zip(prototypes)
        {
            line.push(sheet.compare([mf_percent(runs, 2017)], [mean], a_tenth, 2));
            let ours = 100.0 * runs.mf_prevalence(2017).standard_deviation;
            line.push(if spread.is_nan() {
                String::new()
            } else {
                sheet.compare([ours], [spread], noise_in_spread(count), 2)
            });
            let ours = percent(runs.outcomes().elimination);
            line.push(sheet.compare([ours], [eliminated], |_| POINTS_FOR_SHARES, 0));
        }
        sheet.row(&[&line.join(" | ")]);
    }
    sheet.finish("size");
}

fn parameters_with(change: impl Fn(&mut Parameters)) -> Parameters {
    let mut parameters = Parameters::madagascar(CAP);
    change(&mut parameters);
    parameters
}

fn campaign_with(change: impl Fn(&mut Campaign)) -> Campaign {
    let mut campaign = Campaign::with_compliance(0.7, 0.9);
    change(&mut campaign);
    campaign
}

fn drug_with(change: impl Fn(&mut DrugEffect)) -> Campaign {
    campaign_with(|campaign| {
        let mut effect = campaign.mda.drug.effect();
        change(&mut effect);
        campaign.mda.drug = Drug::Custom(effect);
    })
}

#[test]
#[ignore = "slow: cargo xtask validate runs it"]
fn each_choice_moves_the_results_as_in_the_prototype() {
    let mut sheet = Sheet::new(&["Change", "Mf in", "Ours / prototype"]);
    let mut add = |name: &str, runs: &Runs, year: u32, prototype: f64| {
        let allowed = |prototype| if year == BASELINE_YEAR { 1.0 } else { a_tenth(prototype) };
        let cell = sheet.compare([mf_percent(runs, year)], [prototype], allowed, 2);
        sheet.row(&[name, &year.to_string(), &cell]);
    };
    let rows = [
        ("None", 0.87, campaign_with(|_| {})),
        ("Semi-systematic attendance", 3.0, campaign_with(|it| it.adherence.scheme = Scheme::SemiSystematic)),
        ("No pause in mf production", 1.2, drug_with(|effect| effect.suppression_months = 0)),
        ("55% of worms killed", 0.56, drug_with(|effect| effect.worms_killed = 0.55)),
        ("Ten consecutive rounds", 0.87, campaign_with(|it| it.round_years = (2007..=2016).collect())),
        ("Twelve rounds", 0.29, campaign_with(|it| it.round_years = (2005..=2016).collect())),
    ];
    let found = run(parameters_with(|_| {}), &rows.each_ref().map(|row| row.2.clone()), 100);
    for ((name, prototype, _), runs) in rows.iter().zip(&found) {
        add(name, runs, 2017, *prototype);
    }
    let changed = |parameters| run(parameters, &[campaign_with(|_| {})], 100).remove(0);
    let spared = changed(parameters_with(|it| it.drugs_reach_immature_worms = false));
    add("Immature worms spared", &spared, 2017, 1.2);
    let one_smear = changed(parameters_with(|it| it.smears = 1.0));
    add("One smear", &one_smear, 2017, 0.53);
    add("One smear", &one_smear, BASELINE_YEAR, 17.5);
    add(
        "No exposure at birth",
        &changed(parameters_with(|it| it.exposure_at_birth = 0.0)),
        BASELINE_YEAR,
        23.5,
    );
    add("No male needed", &changed(parameters_with(|it| it.mating_needs_male = false)), BASELINE_YEAR, 32.1);
    for (biting_rate, prototype) in [(700.0, 29.5), (600.0, 26.5), (500.0, 21.8), (450.0, 17.3)] {
        let runs = changed(parameters_with(|it| it.monthly_biting_rate = biting_rate));
        add(&format!("Biting rate {biting_rate}"), &runs, BASELINE_YEAR, prototype);
    }
    let scarce = changed(parameters_with(|it| it.monthly_biting_rate = 400.0));
    let baselines = scarce.histories.iter().map(|run| run.survey(BASELINE_YEAR).everyone().mf_prevalence());
    let faded = baselines.filter(|&prevalence| prevalence < 0.01).count();
    sheet.check(faded as f64, 100.0, 50.0);
    sheet.row(&["Biting rate 400", "2000", &format!("under 1 in {faded}% of runs / mostly dies out")]);
    sheet.finish("sensitivity");
}

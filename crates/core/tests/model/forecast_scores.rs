//! Pins the scores of the district model's forecasts on the three example sites, so that no change to it passes unseen.

use lf_core::district::{BANK_SIZE, Bank, CALIBRATED, DistrictModel, SurveyCheck};
use lf_core::fit::Options;
use lf_core::records::Site;
use lf_core::scenario::Named;

use crate::support::{Threads, assert_documented};

#[test]
fn the_example_sites_keep_their_forecast_scores() {
    let mut lines = vec![
        "| Site | Later surveys | Inside the 90% range | Brier score | Mean error, points |".to_owned(),
        "|---|---|---|---|---|".into(),
    ];
    for (site, name) in Site::ALL.iter().zip(["Kirare", "Dokan Tofa", "Giza"]) {
        let mut options = Options::default();
        options.vector = site.vector();
        let model = DistrictModel::for_forecast(&site.records().into(), &[], options).unwrap();
        let bank = Bank::new(&CALIBRATED, options, BANK_SIZE);
        let mut checks = model.checks(&bank.grid(), &bank.simulate(&[&model], &Threads)[0]);
        checks.retain(|check| !check.is_baseline);
        let mean = |of: fn(&SurveyCheck) -> f64| checks.iter().map(of).sum::<f64>() / checks.len() as f64;
        let brier =
            mean(|check| (check.forecast.chance_of_passing - f64::from(check.survey.passed())).powi(2));
        assert!(brier < 0.25, "{name} is forecast no better than by tossing a coin");
        lines.push(format!(
            "| {name} | {} | {} | {brier:.3} | {:.2} |",
            checks.len(),
            checks.iter().filter(|check| check.is_inside_range()).count(),
            100.0 * mean(|check| (check.forecast.median - check.survey.share_positive()).abs()),
        ));
    }
    assert_documented("example-scores", &lines);
}

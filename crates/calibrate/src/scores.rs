//! How good a set of forecasts was.

use lf_core::district::SurveyCheck;

pub const HEADINGS: &str = "Site surveys | Inside the 90% range | Brier score | Forecast to pass, and passed | The same, where every site had passed | Failed, of those given 90% or more | \
                            Interval score, points | Passes ranked above failures | TAS inside the range";

/// A survey after treatment, and its forecast.
pub struct Scored {
    check: SurveyCheck,
    /// Every site passed in the latest year before it that had any.
    follows_pass: bool,
}

impl Scored {
    /// `checks` are one district's, in order of year.
    pub fn of_district(checks: &[SurveyCheck]) -> Vec<Self> {
        let later = || checks.iter().filter(|check| !check.is_baseline);
        let scored = |check: &SurveyCheck| {
            let year = |check: &SurveyCheck| check.survey.result.year;
            let sites =
                || later().filter(|earlier| !earlier.survey.kind.is_tas() && year(earlier) < year(check));
            let latest = sites().map(year).max();
            let follows_pass =
                latest.is_some() && sites().all(|site| Some(year(site)) != latest || site.survey.passed());
            Self { check: check.clone(), follows_pass }
        };
        later().map(scored).collect()
    }
}

fn mean(values: impl Iterator<Item = f64>) -> Option<f64> {
    let (count, sum) = values.fold((0.0, 0.0), |(count, sum), value| (count + 1.0, sum + value));
    (count > 0.0).then(|| sum / count)
}

/// The weighted interval score of the median and the 90% range (Bracher et al. 2021).
fn interval_score(check: &SurveyCheck) -> f64 {
    let (found, forecast) = (check.survey.share_positive(), check.forecast);
    let beyond = (found - found.clamp(forecast.lower, forecast.upper)).abs();
    ((found - forecast.median).abs() / 2.0 + (forecast.upper - forecast.lower) / 20.0 + beyond) / 1.5
}

/// The cells of one row of a table, under [`HEADINGS`].
pub fn row(scored: &[Scored]) -> String {
    let (tas, sites): (Vec<&SurveyCheck>, Vec<&SurveyCheck>) =
        scored.iter().map(|scored| &scored.check).partition(|check| check.survey.kind.is_tas());
    let percent = |share: Option<f64>| share.map_or("–".into(), |share| format!("{:.0}%", 100.0 * share));
    let figure = |value: Option<f64>, decimals: usize| {
        value.map_or("–".into(), |value| format!("{value:.decimals$}"))
    };
    let inside =
        |checks: &[&SurveyCheck]| percent(mean(checks.iter().map(|check| check.is_inside_range().into())));
    let chances = |passed: bool| {
        sites
            .iter()
            .filter(move |check| check.survey.passed() == passed)
            .map(|check| check.forecast.chance_of_passing)
    };
    let errors = chances(true).map(|chance| 1.0 - chance).chain(chances(false));
    let [passed, failed] =
        [true, false].map(|passed| chances(passed).filter(|&chance| chance >= 0.9).count());
    let pairs = chances(true).flat_map(|pass| chances(false).map(move |failure| f64::from(pass > failure)));
    let after_pass = scored.iter().filter(|scored| scored.follows_pass && !scored.check.survey.kind.is_tas());
    let bias = |checks: &[&SurveyCheck]| {
        let forecast = percent(mean(checks.iter().map(|check| check.forecast.chance_of_passing)));
        format!("{forecast}, {}", percent(mean(checks.iter().map(|check| check.survey.passed().into()))))
    };
    let cells = [
        sites.len().to_string(),
        inside(&sites),
        figure(mean(errors.map(|error| error * error)), 3),
        bias(&sites),
        bias(&after_pass.map(|scored| &scored.check).collect::<Vec<_>>()),
        format!("{failed} of {}", passed + failed),
        figure(mean(sites.iter().map(|check| 100.0 * interval_score(check))), 2),
        percent(mean(pairs)),
        inside(&tas),
    ];
    cells.join(" | ")
}

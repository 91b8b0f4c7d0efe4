//! EPIFIL's equilibrium, fitted to mf prevalence by age.

use lf_core::epifil::{AgeFit, Band, Fitted, OLDEST_YEARS, Parameters, fit_by_age};
use lf_core::records::{Site, SurveyResult};
use lf_core::scenario::Named;
use lf_core::statistics::Chance;
use lf_wording::Catalogue;

use super::parts::{axis, details, middle, prevalence_by_age, table};
use crate::{Block, Chart, ExperimentContext, ExperimentParameter, Point, Series, Style, say};

pub const SITE: ExperimentParameter = ExperimentParameter::choice("epifil-site", &["kirare", "dokan-tofa"]);

pub fn baseline_survey(context: &ExperimentContext) -> Vec<SurveyResult> {
    let site = Site::with_name(SITE.options[context.read(&SITE) as usize]).unwrap_or_default();
    site.records().first_mf_survey()
}

/// Takes one year's mf results by age, from before treatment. Empty if they cannot be fitted.
pub fn age_fit(words: &Catalogue, surveys: &[SurveyResult]) -> Vec<Block> {
    let Some(fit) = fit_by_age(surveys) else { return Vec::new() };
    let mut blocks = vec![Block::Finding(finding(words, &fit)), chart(words, &fit)];
    if fit.fitted == Fitted::BitingRate {
        blocks.push(Block::Warning(words.text("epifil-fit-few-bands")));
    }
    if fit.is_at_limit {
        blocks.push(Block::Warning(words.text("epifil-fit-at-limit")));
    }
    if fit.too_old > 0 {
        blocks.push(Block::Warning(say!(
            words,
            "epifil-fit-too-old",
            oldest = OLDEST_YEARS,
            people = fit.too_old
        )));
    }
    let method = Block::Text(words.text("epifil-fit-method"));
    blocks.push(details(words, vec![method, parameters(words, &fit), bands(words, &fit)]));
    blocks
}

fn finding(words: &Catalogue, fit: &AgeFit) -> String {
    let mut sentences = vec![match (fit.is_poor(), fit.degrees_of_freedom) {
        (true, _) => words.text("epifil-fit-poor"),
        (false, 0) => say!(words, "epifil-fit-one-band", rate = fit.parameters.monthly_biting_rate),
        (false, _) => say!(words, "epifil-fit-good", peak = fit.equilibrium.peak_age().round()),
    }];
    if fit.degrees_of_freedom > 0 {
        let deviance = (100.0 * fit.deviance).round() / 100.0;
        sentences.push(say!(
            words,
            "epifil-fit-deviance",
            deviance = deviance,
            freedom = fit.degrees_of_freedom
        ));
    }
    sentences.extend(fit.r_squared.map(|share| match share > 0.0 {
        true => say!(words, "epifil-fit-explains", share = share),
        false => words.text("epifil-fit-explains-nothing"),
    }));
    sentences.join(" ")
}

fn chart(words: &Catalogue, fit: &AgeFit) -> Block {
    let observed = fit.bands.iter().map(|band| {
        let chance = Chance::of(band.positive as usize, band.examined as usize);
        Point::at(middle(band.ages), chance.estimate).within(chance.lower, chance.upper)
    });
    let most_examined = fit.bands.iter().max_by_key(|band| band.examined).expect("a fit has a band");
    let volume = most_examined.blood_volume;
    let mut series = vec![
        Series::line(
            say!(words, "epifil-fit-line", volume = volume),
            0,
            prevalence_by_age(&fit.equilibrium, volume),
        ),
        Series::dots(words.text("epifil-fit-observed"), 1, observed),
    ];
    // The line says little about a wide band, or one with another blood volume.
    if fit.fitted == Fitted::BitingRate || fit.bands.iter().any(|band| band.blood_volume != volume) {
        let expected = fit.bands.iter().map(|band| Point::at(middle(band.ages), band.expected));
        series.push(Series::dots(words.text("epifil-fit-expected"), 2, expected));
    }
    let (across, up) = (axis(words, "age", Style::Number), axis(words, "prevalence", Style::Share));
    Block::Chart(Chart::new(words.text("epifil-by-age"), across, up, series))
}

fn parameters(words: &Catalogue, fit: &AgeFit) -> Block {
    let row = |name: &str, of: fn(Parameters) -> f64| {
        let [here, default] =
            [fit.parameters, Parameters::default()].map(|parameters| words.numbers.figure(of(parameters)));
        vec![words.text(&format!("epifil-fit-parameters.{name}")), here, default]
    };
    let rows = [
        row("biting", |parameters| parameters.monthly_biting_rate),
        row("establishment", |parameters| parameters.establishment),
        row("immunity", |parameters| parameters.immunity),
    ];
    table(words, "epifil-fit-parameters", &["parameter", "here", "default"], rows)
}

fn bands(words: &Catalogue, fit: &AgeFit) -> Block {
    let numbers = words.numbers;
    let row = |band: &Band| {
        vec![
            band.ages.to_string(),
            numbers.grouped(band.blood_volume),
            numbers.grouped(band.examined.into()),
            numbers.percent(band.observed()),
            numbers.percent(band.expected),
        ]
    };
    table(
        words,
        "epifil-fit-bands",
        &["ages", "volume", "examined", "observed", "model"],
        fit.bands.iter().map(row),
    )
}

#[cfg(test)]
mod tests {
    use lf_core::records::Test;

    use super::*;

    /// The finding and warnings for bands of 400 people, each given as youngest, oldest and positive.
    fn said(bands: &[[u32; 3]]) -> String {
        let result = |&[age_from, age_to, positive]: &[u32; 3]| SurveyResult {
            year: 0,
            test: Test::Mf,
            age_from,
            age_to,
            examined: 400,
            positive,
            blood_volume: None,
        };
        let blocks = age_fit(&Catalogue::english(), &bands.iter().map(result).collect::<Vec<_>>());
        assert!(!format!("{blocks:?}").contains("{epifil") && !format!("{blocks:?}").contains("{$"));
        let sentences = blocks.into_iter().filter_map(|block| match block {
            Block::Finding(text) | Block::Warning(text) => Some(text),
            _ => None,
        });
        sentences.collect()
    }

    #[test]
    fn a_fit_says_what_it_could_not_do() {
        assert_eq!(said(&[[0, 100, 0]]), "");
        let cases: [(&[[u32; 3]], &[&str]); 4] = [
            (&[[0, 100, 40]], &["matches the surveyed prevalence", "too few age bands"]),
            (&[[0, 100, 360]], &["does not follow", "top of its range"]),
            (&[[0, 4, 40], [15, 29, 10]], &["does not follow", "a score of about 1.", "no better than"]),
            (
                &[[0, 9, 12], [10, 29, 48], [30, 70, 30], [71, 100, 9]],
                &["chance can explain", "left out: 400"],
            ),
        ];
        for (bands, phrases) in cases {
            let said = said(bands);
            assert!(phrases.iter().all(|phrase| said.contains(phrase)), "{said}");
        }
    }
}

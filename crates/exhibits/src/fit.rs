//! The fit of one village: what it found, how far to trust it, and the data beside the model.

use lf_core::fit::{Fit, SurveyCheck};
use lf_core::parameter::{K, VECTOR_HOST_RATIO};
use lf_core::programme::THRESHOLD;
use lf_core::records::{Records, Test};
use lf_core::scenario::{Extrapolation, WarningKind};
use lf_core::statistics::Chance;
use lf_wording::{Catalogue, Cell};

use crate::{Axis, Block, Chart, Point, Series, Style, epifil, say};

const MODEL: usize = 0;
const HELD_BACK: usize = 1;
const OBSERVED: usize = 4;
const KS_LEVEL: f64 = 0.05;

pub fn fit_blocks(fit: &Fit, words: &Catalogue) -> Vec<Block> {
    let setting = fit.district.setting();
    let outside = Extrapolation::note(Extrapolation::all_for(setting.vector, setting.parasite, &[]));
    let mut blocks = Vec::from_iter(outside.map(|note| Block::Warning(words.note(&note))));
    blocks.push(Block::Finding(finding(fit, words)));
    blocks.extend(warnings(fit, words).into_iter().map(Block::Warning));
    blocks.extend([trajectory(fit, words), by_age(fit, words), region(fit, words)].map(Block::Chart));
    blocks.extend(counts(fit, words).map(Block::Chart));
    let statistics = verdicts(fit, words).into_iter().map(Block::Text).collect();
    blocks.push(Block::More { title: say!(words, "fit-statistics"), blocks: statistics });
    blocks.push(Block::More { title: say!(words, "fit-surveys"), blocks: vec![surveys(fit, words)] });
    let assumed = fit.assumptions.iter().map(|assumption| words.variant("assumed", assumption));
    let assumed = assumed.chain([say!(words, "assumed-always")]).map(Block::Text).collect();
    blocks.push(Block::More { title: say!(words, "fit-assumptions"), blocks: assumed });
    blocks.extend(second_opinion(&fit.records, fit.district.start_year, words));
    blocks
}

/// EPIFIL is fitted at its equilibrium, so it needs ages from before treatment.
pub(crate) fn second_opinion(records: &Records, start_year: i32, words: &Catalogue) -> Option<Block> {
    let survey = records.first_mf_survey();
    let has_ages = survey.iter().any(|band| band.age_from != survey[0].age_from);
    let blocks = (has_ages && survey[0].year <= start_year).then(|| epifil::age_fit(words, &survey))?;
    (!blocks.is_empty()).then(|| Block::More { title: say!(words, "data-epifil"), blocks })
}

fn finding(fit: &Fit, words: &Catalogue) -> String {
    let now = fit.check.trajectory.last().map(|&(_, spread)| spread).unwrap_or_default();
    let errors: Vec<f64> =
        held_back(fit).map(|survey| survey.model.mean - survey.observed.estimate).collect();
    if !errors.is_empty() && !fit.goodness.is_bad() && !fit.is_far_fetched() {
        let points = 100.0 * errors.iter().map(|error| error.abs()).sum::<f64>() / errors.len() as f64;
        let side = if errors.iter().sum::<f64>() > 0.0 { "high" } else { "low" };
        return say!(words, "fit-finding-predicted", points = (10.0 * points).round() / 10.0, side = side);
    }
    let id = match (fit.goodness.is_bad(), fit.district.start_year < fit.district.present_year) {
        (true, _) => "fit-finding-bad",
        _ if fit.is_far_fetched() => "fit-finding-far-fetched",
        (false, true) => "fit-finding-treated",
        (false, false) => "fit-finding-untreated",
    };
    say!(
        words,
        id,
        baseline = fit.check.trajectory[0].1.mean,
        now = words.numbers.small_percent(now.mean),
        about = words.about(words.numbers.small_percent(now.mean)),
        year = words.year(fit.district.present_year),
        test = test_name(fit.test, words),
    )
}

pub(crate) fn test_name(test: Test, words: &Catalogue) -> String {
    say!(words, format!("import-{}", lf_core::scenario::Named::name(test)))
}

fn is_missed(survey: &SurveyCheck) -> bool {
    survey.observed.lower > survey.model.upper || survey.observed.upper < survey.model.lower
}

fn held_back(fit: &Fit) -> impl Iterator<Item = &SurveyCheck> {
    fit.check.surveys.iter().filter(|survey| survey.test == fit.test && !survey.was_fitted)
}

fn warnings(fit: &Fit, words: &Catalogue) -> Vec<String> {
    let (region, goodness) = (&fit.region, fit.goodness);
    // This fit has fuller sentences of its own for these three.
    let is_general =
        |kind| ![WarningKind::BadFit, WarningKind::AntigenOnly, WarningKind::NoBaseline].contains(&kind);
    let general = fit.warnings.iter().filter(|warning| is_general(warning.kind));
    let mut warnings: Vec<String> = general.map(|&warning| words.warning(warning)).collect();
    if goodness.is_bad() {
        warnings.push(say!(words, "fit-bad"));
    }
    if !fit.test.finds_mf() {
        warnings.push(say!(words, "fit-antigen-only"));
    }
    if !region.pins_k() {
        let advice = if fit.uses_counts { "fit-k-advice.with-counts" } else { "fit-k-advice.without-counts" };
        warnings.push(say!(
            words,
            "fit-k-loose",
            lower = region.k.lower,
            upper = region.k.upper,
            advice = say!(words, advice)
        ));
    }
    if fit.check.counts.as_ref().is_some_and(|counts| counts.p_value < KS_LEVEL) {
        warnings.push(say!(words, "fit-counts-differ"));
    }
    if fit.district.first_survey_year > fit.district.start_year {
        warnings.push(say!(words, "fit-no-baseline"));
    }
    if region.is_near_threshold {
        warnings.push(say!(words, "fit-near-threshold"));
    }
    warnings
}

fn verdicts(fit: &Fit, words: &Catalogue) -> Vec<String> {
    let (region, goodness) = (&fit.region, fit.goodness);
    let chance = |p_value: f64| words.numbers.chance(p_value.max(f64::MIN_POSITIVE));
    let mut verdicts = vec![say!(
        words,
        "fit-estimate",
        ratio = fit.best.vector_host_ratio,
        least = region.vector_host_ratio.lower,
        most = region.vector_host_ratio.upper,
        k = fit.best.k,
        lower = region.k.lower,
        upper = region.k.upper,
    )];
    verdicts.push(say!(
        words,
        if goodness.can_be_tested { "fit-goodness" } else { "fit-untested" },
        deviance = goodness.deviance,
        freedom = goodness.degrees_of_freedom,
        chance = chance(goodness.p_value),
    ));
    if goodness.dispersion > 1.0 {
        verdicts.push(say!(
            words,
            "fit-widened",
            factor = (10.0 * goodness.dispersion.sqrt()).round() / 10.0
        ));
    }
    if let Some(counts) = &fit.check.counts {
        verdicts.push(say!(
            words,
            "fit-counts-test",
            carriers = counts.carriers,
            distance = counts.distance,
            chance = chance(counts.p_value)
        ));
    }
    if let later @ 1.. = held_back(fit).count() {
        let met = held_back(fit).filter(|survey| !is_missed(survey)).count();
        verdicts.push(say!(words, "fit-prediction", surveys = later, met = met));
    }
    verdicts
}

fn observed(across: f64, chance: Chance) -> Point {
    Point::at(across, chance.estimate).within(chance.lower, chance.upper)
}

fn prevalence_axis(fit: &Fit, words: &Catalogue) -> Axis {
    Axis::new(say!(words, "fit-prevalence", test = test_name(fit.test, words)), Style::Share)
}

fn trajectory(fit: &Fit, words: &Catalogue) -> Chart {
    let model = fit.check.trajectory.iter();
    let model =
        model.map(|&(year, spread)| Point::at(year.into(), spread.mean).within(spread.lower, spread.upper));
    let dots = |id: &str, look: usize, was_fitted: bool| {
        let surveys = fit
            .check
            .surveys
            .iter()
            .filter(|survey| (survey.test, survey.was_fitted) == (fit.test, was_fitted));
        Series::dots(
            say!(words, id),
            look,
            surveys.map(|survey| observed(survey.year.into(), survey.observed)),
        )
    };
    let mut series = vec![
        Series::line(say!(words, "fit-model-band"), MODEL, model),
        dots("fit-observed", OBSERVED, true),
        dots("fit-held-back", HELD_BACK, false),
    ];
    series.retain(|series| !series.points.is_empty());
    let across = Axis::new(say!(words, "import-column.Year"), Style::CalendarYear);
    let chart = Chart::new(say!(words, "fit-over-time"), across, prevalence_axis(fit, words), series);
    if fit.test.finds_mf() { chart.with_threshold(THRESHOLD, say!(words, "chart-threshold")) } else { chart }
}

fn by_age(fit: &Fit, words: &Catalogue) -> Chart {
    let curve = &fit.check.age_curve;
    let dots = curve.observed.iter().map(|&(ages, chance)| observed(ages.middle(), chance));
    let series = vec![
        Series::line(
            say!(words, "fit-model"),
            MODEL,
            curve.model.iter().map(|&(age, share)| Point::at(age, share)),
        ),
        Series::dots(say!(words, "fit-observed"), OBSERVED, dots),
    ];
    let id = if curve.observed.len() > 1 { "fit-by-age" } else { "fit-by-age-pooled" };
    let across = Axis::new(say!(words, "age-axis"), Style::Number);
    Chart::new(say!(words, id, year = words.year(curve.year)), across, prevalence_axis(fit, words), series)
}

fn region(fit: &Fit, words: &Catalogue) -> Chart {
    let slices = fit.region.slices.iter();
    let slices = slices.map(|slice| {
        Point::at(slice.k, (slice.ratios.lower * slice.ratios.upper).sqrt())
            .within(slice.ratios.lower, slice.ratios.upper)
    });
    let series = vec![
        Series::area(say!(words, "fit-region-band"), MODEL, slices),
        Series::dots(say!(words, "fit-best"), OBSERVED, [Point::at(fit.best.k, fit.best.vector_host_ratio)]),
    ];
    let [across, up] = [&K, &VECTOR_HOST_RATIO]
        .map(|parameter| Axis::new(words.label(parameter), Style::Number).logarithmic());
    Chart::new(say!(words, "fit-region"), across, up, series)
}

fn counts(fit: &Fit, words: &Catalogue) -> Option<Chart> {
    let cumulative = &fit.check.counts.as_ref()?.cumulative;
    let series = vec![
        Series::line(
            say!(words, "fit-model"),
            MODEL,
            cumulative.iter().map(|&(count, _, share)| Point::at(count.into(), share)),
        ),
        Series::dots(
            say!(words, "fit-counted"),
            OBSERVED,
            cumulative.iter().map(|&(count, share, _)| Point::at(count.into(), share)),
        ),
    ];
    let across = Axis::new(say!(words, "import-column.MfCount"), Style::Number).logarithmic();
    Some(Chart::new(
        say!(words, "fit-counts"),
        across,
        Axis::new(say!(words, "fit-counts-up"), Style::Share),
        series,
    ))
}

fn surveys(fit: &Fit, words: &Catalogue) -> Block {
    let numbers = words.numbers;
    let cell = |value: f64, lower: f64, upper: f64| Cell {
        text: numbers.percent(value),
        detail: say!(words, "interval", lower = numbers.percent(lower), upper = numbers.percent(upper)),
    };
    let row = |survey: &SurveyCheck| {
        let (data, model) = (survey.observed, survey.model);
        vec![
            survey.year.to_string().into(),
            test_name(survey.test, words).into(),
            numbers.grouped(survey.examined as f64).into(),
            cell(data.estimate, data.lower, data.upper),
            cell(model.mean, model.lower, model.upper),
            numbers.plain((1000.0 * (model.mean - data.estimate)).round() / 10.0).into(),
            say!(words, if survey.was_fitted { "certainly" } else { "certainly-not" }).into(),
        ]
    };
    let columns = ["year", "test", "examined", "observed", "model", "error", "fitted"];
    Block::table(
        words,
        say!(words, "fit-surveys.help"),
        "fit-column",
        &columns,
        fit.check.surveys.iter().map(row),
    )
}

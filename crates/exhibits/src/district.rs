//! A fitted district: where it stands, whether its next survey will pass, and how far that answer can be trusted.

use lf_core::district::{
    District, DistrictFit, Doubt, Forecast, Status, Step, SurveyCheck, SurveyGaps, Year,
};
use lf_core::records::{SiteSurvey, SurveyKind, Test};
use lf_core::scenario::{Extrapolation, Named, StoppingRules};
use lf_core::statistics::Chance;
use lf_wording::{Catalogue, Cell, Table, survey_in_force};

use crate::fit::{second_opinion, test_name};
use crate::{Axis, Block, Chart, Point, Series, Style, say};

const MODEL: usize = 0;
const HELD_BACK: usize = 1;
const OF_DISTRICT: usize = 2;
const OBSERVED: usize = 4;

/// The serious warnings come before the finding, which itself says if a survey failed.
pub fn district_blocks(fit: &DistrictFit, words: &Catalogue) -> Vec<Block> {
    let warnings = |is_serious: bool| {
        let drugs = [fit.district.question_about_drugs(), fit.district.caution_about_drugs()];
        let all = drugs.into_iter().flatten().chain(fit.warnings.iter().copied());
        all.filter(|warning| !warning.kind.is_of_failure())
            .filter(move |warning| warning.kind.is_serious() == is_serious)
            .map(|warning| Block::Warning(words.warning(warning)))
    };
    let outside =
        Extrapolation::note(fit.district.extrapolations()).map(|note| Block::Warning(words.note(&note)));
    let (stage, mut blocks) =
        (fit.district.stage(), Vec::from_iter(outside.into_iter().chain(warnings(true))));
    blocks.push(Block::Finding(finding(fit, words)));
    blocks.extend(warnings(false));
    let exists = |test: &Test| test.finds_mf() || fit.district.parasite.has_bancrofti();
    let mut charts: Vec<Chart> = [Test::Mf, Test::Antigen]
        .into_iter()
        .filter(exists)
        .map(|test| over_time(fit, test, words))
        .collect();
    // A test that the district never used has nothing to set the model against.
    if charts.iter().any(|chart| chart.series.len() > 1) {
        charts.retain(|chart| chart.series.len() > 1);
    }
    blocks.extend(charts.into_iter().map(Block::Chart));
    blocks.extend(stage_blocks(&fit.district, fit.timeline.present_year, words));
    blocks.push(Block::Heading(say!(words, "district-heading.outlook")));
    if stage.needs_treatment() || stage.awaits_later_tas() {
        let next = fit
            .next
            .forecasts
            .iter()
            .filter(|(survey, _)| stage.needs_treatment() || survey.kind.decides_stopping());
        let table = forecast_table(next.map(|(survey, forecast)| (survey, forecast)), words);
        blocks.extend(
            (!table.rows.is_empty()).then(|| Block::Table { title: say!(words, "district-next"), table }),
        );
        blocks.push(Block::Text(how_surveys_pass(&fit.district.rules_in_force(), words)));
    }
    blocks.push(Block::Text(prevalence_now(fit, words)));
    blocks.extend(stage.has_stopped().then(|| Block::Text(say!(words, "district-untested"))));
    blocks.extend(fit.surveillance.clone().map(Block::Surveillance));
    blocks.extend(past_forecasts(fit, words));
    blocks.push(Block::More { title: say!(words, "fit-assumptions"), blocks: assumptions(fit, words) });
    blocks.extend(second_opinion(&fit.records.without_sites(), fit.timeline.start_year, words));
    blocks
}

/// Why a district stands where it does, and what the rules ask of it from the year `present` on.
pub fn stage_blocks(district: &District, present: i32, words: &Catalogue) -> Vec<Block> {
    vec![
        Block::Heading(say!(words, "district-heading.why")),
        Block::Text(words.background_of(district)),
        Block::Heading(say!(words, "district-heading.proposal")),
        Block::Text(next_steps(district, present, words)),
    ]
}

fn next_steps(district: &District, present: i32, words: &Catalogue) -> String {
    /// Enough for a first course of rounds and the survey after it.
    const YEARS_AHEAD: u32 = 10;
    let mut steps = district.schedule(district.carrying_on(), present, YEARS_AHEAD, SurveyGaps::default());
    steps.retain(|step| step.is_firm());
    let sentence = |same: &[Step]| {
        let years: Vec<i32> = same.iter().map(|step| step.year).collect();
        say!(words, format!("district-step.{}", same[0].action.name()), years = words.years(&years))
    };
    let doubt = district.doubt().map(|doubt| match doubt {
        Doubt::NeedsExpertAdvice => say!(words, "district-step.advice"),
        Doubt::NeedsAnswer => say!(words, "district-step.answer"),
    });
    let sentences: Vec<String> = doubt
        .into_iter()
        .chain(steps.chunk_by(|first, second| first.action == second.action).map(sentence))
        .collect();
    if sentences.is_empty() { say!(words, "district-step") } else { sentences.join(" ") }
}

fn how_surveys_pass(rules: &StoppingRules, words: &Catalogue) -> String {
    let surveys = rules.surveys;
    let sentences = [
        (!surveys.is_ems && !surveys.parasite.has_brugia(), "district-next.pre-tas"),
        (!surveys.is_ems && surveys.parasite.has_brugia(), "district-next.pre-tas-of-mf"),
        (surveys.is_ems, "district-next.ems"),
        (surveys.is_impact_survey, "district-next.iis"),
        (surveys.is_ems, "rules-in-force"),
        (surveys.is_for_aedes, "rules-in-force.aedes"),
        (surveys.needs_antibodies(), "rules-in-force.antibody"),
        (!surveys.is_impact_survey, "district-next.tas"),
        (true, "district-next.range"),
    ];
    let sentence = |(_, id): (bool, &str)| {
        say!(
            words,
            id,
            sites = rules.pre_tas_sites,
            age = rules.pre_tas_min_age,
            threshold = rules.adults.iis_threshold
        )
    };
    sentences.into_iter().filter(|(applies, _)| *applies).map(sentence).collect::<Vec<_>>().join(" ")
}

/// A forecast is never certain, and its last digit means little.
fn chance(chance: f64, words: &Catalogue) -> String {
    words.numbers.chance(chance.clamp(0.001, 0.999))
}

fn prevalence_now(fit: &DistrictFit, words: &Catalogue) -> String {
    let now = fit.years.last().map(|year| year.district[0]).unwrap_or_default();
    let percent = |share: f64| words.numbers.percent((1000.0 * share).round() / 1000.0);
    let (lower, upper) = (percent(now.lower), percent(now.upper.max(0.001)));
    say!(words, "district-now", present = words.year(fit.timeline.present_year), lower = lower, upper = upper)
}

/// The stage, and then the chance of passing whichever survey comes next.
fn finding(fit: &DistrictFit, words: &Catalogue) -> String {
    let standing = fit.district.progress.standing;
    let mut sentence = words.stage_of(&fit.district, fit.timeline.present_year);
    let is_surveyed_next = standing.stage.awaits_later_tas() || fit.district.status == Status::Treating;
    let (is_pre_tas, surveys) = (!standing.is_tas_next(), fit.district.rules_in_force().surveys);
    let passing = if is_pre_tas { fit.chance_of_passing_pre_tas() } else { fit.chance_of_passing_tas() };
    let survey = if !is_pre_tas && surveys.needs_antibodies() {
        "antibody"
    } else {
        survey_in_force(surveys, is_pre_tas)
    };
    if is_surveyed_next {
        let id = format!("district-passing.{survey}");
        let (year, test) = (words.year(fit.next.year), test_name(fit.test, words));
        sentence =
            sentence + " " + &say!(words, id, year = year, test = test, chance = chance(passing, words));
    }
    match &fit.records.name {
        Some(name) => say!(words, "in-place", place = name, message = sentence),
        None => sentence,
    }
}

fn range(forecast: &Forecast, words: &Catalogue) -> Cell {
    let percent = |share: f64| words.numbers.percent(share);
    let detail = say!(words, "interval", lower = percent(forecast.lower), upper = percent(forecast.upper));
    Cell { text: percent(forecast.median), detail }
}

fn headings(names: &[&str], words: &Catalogue) -> Vec<Cell> {
    names.iter().map(|name| say!(words, format!("district-column.{name}")).into()).collect()
}

fn about(survey: &SiteSurvey, site: Cell, words: &Catalogue) -> Vec<Cell> {
    let examined = match survey.is_size_assumed {
        true => say!(words, "import-unknown"),
        false => words.numbers.grouped(survey.result.examined.into()),
    };
    vec![
        site,
        survey.result.year.to_string().into(),
        test_name(survey.result.test, words).into(),
        examined.into(),
    ]
}

/// What each planned survey is likely to find, and its chance of passing.
pub fn forecast_table<'a>(
    planned: impl Iterator<Item = (&'a SiteSurvey, &'a Forecast)>,
    words: &Catalogue,
) -> Table {
    let row = |(survey, forecast): (&SiteSurvey, &Forecast)| {
        let site = match &survey.site {
            Some(name) => name.clone().into(),
            None if survey.kind.decides_stopping()
                || matches!(survey.kind, SurveyKind::Unspecified | SurveyKind::Pooled) =>
            {
                words.site(survey)
            }
            None => say!(words, "district-new-site").into(),
        };
        let mut row = about(survey, site, words);
        row.splice(1..1, [chance(forecast.chance_of_passing, words).into(), range(forecast, words)]);
        row
    };
    Table {
        headings: headings(&["site", "chance", "forecast", "year", "test", "examined"], words),
        rows: planned.map(row).collect(),
    }
}

fn over_time(fit: &DistrictFit, test: Test, words: &Catalogue) -> Chart {
    let model = fit.years.iter().map(|&Year { year, district, village, .. }| {
        let village = village[test as usize];
        Point::at(year.into(), district[test as usize].median).within(village.lower, village.upper)
    });
    let first = fit.years[0].year;
    let of_district = if test.finds_mf() { "district-dots.iis" } else { "district-dots.tas" };
    let kind = |check: &SurveyCheck| match check.was_fitted {
        false => "fit-held-back",
        true if !check.is_baseline && !check.survey.passed() => "district-dots.failed",
        true if check.survey.kind.is_tas() => of_district,
        true => "district-dots",
    };
    let dots = |id: &str, look: usize| {
        let is_shown = |check: &&SurveyCheck| check.survey.result.test == test && kind(check) == id;
        let dot = |check: &SurveyCheck| {
            let result = check.survey.result;
            let found = Chance::of(result.positive as usize, result.examined as usize);
            // Surveys from long before treatment saw the same steady baseline, and are drawn at its edge.
            Point::at(result.year.max(first).into(), found.estimate).within(found.lower, found.upper)
        };
        Series::dots(say!(words, id), look, fit.checks.iter().filter(is_shown).map(dot))
    };
    let mut series = vec![
        Series::line(say!(words, "district-band"), MODEL, model),
        dots("district-dots", OBSERVED),
        dots("district-dots.failed", Series::RED),
        dots(of_district, OF_DISTRICT),
        dots("fit-held-back", HELD_BACK),
    ];
    series.retain(|series| !series.points.is_empty());
    let title = say!(words, format!("measure-title.{}", test.description().measure.name()));
    let across = Axis::new(say!(words, "import-column.Year"), Style::CalendarYear);
    let threshold = test.description().site_threshold.default;
    Chart::new(title.clone(), across, Axis::new(title, Style::Share).square_root(), series)
        .with_threshold(threshold, say!(words, "district-limit", limit = threshold))
}

/// How the forecast would have done on the district's own surveys.
fn past_forecasts(fit: &DistrictFit, words: &Catalogue) -> Vec<Block> {
    let first_year = fit.timeline.first_survey_year;
    let is_forecast = |check: &&SurveyCheck| !check.is_baseline && check.survey.result.year > first_year;
    let later: Vec<&SurveyCheck> = fit.checks.iter().filter(is_forecast).collect();
    let row = |check: &SurveyCheck| {
        let verdict = match check.survey.passed() {
            _ if check.is_too_high => "too-high",
            _ if check.is_too_low => "too-low",
            _ if check.is_baseline => "baseline",
            true => "passed",
            false => "failed",
        };
        let mut row = about(&check.survey, words.site(&check.survey), words);
        row.push(Cell {
            text: words.numbers.percent(check.survey.share_positive()),
            detail: say!(words, format!("district-verdict.{verdict}")),
        });
        let forecast =
            [range(&check.forecast, words), chance(check.forecast.chance_of_passing, words).into()];
        row.extend(if is_forecast(&check) { forecast } else { Default::default() });
        row
    };
    let columns = ["site", "year", "test", "examined", "found", "forecast", "chance"];
    let table = Table { headings: headings(&columns, words), rows: fit.checks.iter().map(row).collect() };
    let summary = say!(
        words,
        ["district-past.none", "district-past.only-one", "district-past.summary"][later.len().min(2)],
        surveys = later.len(),
        inside = later.iter().filter(|check| check.is_inside_range()).count(),
        passed = later.iter().filter(|check| check.survey.passed()).count(),
        expected = later.iter().map(|check| check.forecast.chance_of_passing).sum::<f64>().round(),
    );
    let table = Block::Table { title: say!(words, "district-past.help"), table };
    vec![Block::Text(summary), Block::More { title: say!(words, "district-past"), blocks: vec![table] }]
}

fn assumptions(fit: &DistrictFit, words: &Catalogue) -> Vec<Block> {
    let never = fit.spread(|village| village.never_treated);
    let (k, ratio) = (fit.spread(|village| village.k), fit.spread(|village| village.vector_host_ratio));
    let whole_percent = |share: f64| (100.0 * share).round() / 100.0;
    let estimate = say!(
        words,
        "district-estimate",
        never = whole_percent(never.median),
        fewest = whole_percent(never.lower),
        most = whole_percent(never.upper),
        ratio = ratio.median.round(),
        low = ratio.lower.round(),
        high = ratio.upper.round(),
        k = k.median,
    );
    let assumed = fit.assumptions.iter().map(|assumption| words.variant("assumed", assumption));
    let counts = fit.uses_counts.then(|| say!(words, "district-counts"));
    // Where there may be no infection, these values describe nothing.
    (ratio.lower > 0.0)
        .then_some(estimate)
        .into_iter()
        .chain(counts)
        .chain(assumed)
        .chain([say!(words, "district-always")])
        .map(Block::Text)
        .collect()
}

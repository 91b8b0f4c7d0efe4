//! Infection by age before control, under each reading of immunity.

use lf_core::Ages;
use lf_core::epifil::pondicherry::{BITING_RATES, PUBLISHED_LARVAE, SURVEYED_PEAK_AGE, SURVEYED_PREVALENCE};
use lf_core::epifil::{Population, Reading, STANDARD_BLOOD_VOLUME};
use lf_core::parameter::EPIFIL_BITING_RATE;
use lf_core::scenario::Named;
use lf_wording::Catalogue;

use super::parts::{
    READING, axis, baseline, chosen, details, immunity_warning, label, prevalence_by_age, table,
};
use crate::{Block, Chart, ExperimentContext, ExperimentParameter, Point, Series, Style, say};

pub const BITING_RATE: ExperimentParameter = ExperimentParameter::new(
    "epifil-biting-rate",
    Style::Number,
    [0.0, 20_000.0],
    40.0,
    EPIFIL_BITING_RATE.default,
);
const POINTS_ABOVE_THRESHOLD: u32 = 40;

pub fn run(context: &ExperimentContext) -> Vec<Block> {
    let (words, reading, rate) =
        (context.words, chosen::<Reading>(context, &READING), context.read(&BITING_RATE));
    let threshold = reading.parameters().threshold_biting_rate();
    let mut blocks = match equilibrium_at(reading, rate) {
        Some(population) => vec![
            Block::Finding(say!(
                words,
                "epifil-equilibrium-finding",
                rate = rate,
                prevalence = prevalence(&population),
                peak = population.peak_age().round(),
                threshold = threshold,
            )),
            Block::Chart(Chart::new(
                words.text("epifil-by-age"),
                axis(words, "age", Style::Number),
                axis(words, "prevalence", Style::Share),
                vec![Series::line(
                    words.text("epifil-model"),
                    0,
                    prevalence_by_age(&population, STANDARD_BLOOD_VOLUME),
                )],
            )),
        ],
        None => {
            vec![Block::Finding(say!(words, "epifil-equilibrium-none", rate = rate, threshold = threshold))]
        }
    };
    blocks.extend([
        by_biting_rate(words, threshold),
        immunity_warning(words, reading),
        details(words, vec![readings(words)]),
    ]);
    blocks
}

fn equilibrium_at(reading: Reading, biting_rate: f64) -> Option<Population> {
    let mut parameters = reading.parameters();
    parameters.monthly_biting_rate = biting_rate;
    Population::at_equilibrium(parameters)
}

fn prevalence(population: &Population) -> f64 {
    population.mf_prevalence(Ages::ALL, STANDARD_BLOOD_VOLUME)
}

fn by_biting_rate(words: &Catalogue, threshold: f64) -> Block {
    let line = |(look, &reading): (usize, &Reading)| {
        // Points crowd near the threshold, where the curve bends.
        let along =
            (0..=POINTS_ABOVE_THRESHOLD).map(|point| f64::from(point) / f64::from(POINTS_ABOVE_THRESHOLD));
        let rates = along.map(|along| threshold + (BITING_RATE.max - threshold) * along * along);
        let point = |rate| Point::at(rate, equilibrium_at(reading, rate).as_ref().map_or(0.0, prevalence));
        Series::line(label(words, &READING, reading), look, [0.0].into_iter().chain(rates).map(point))
    };
    let mut series: Vec<Series> = Reading::ALL.iter().enumerate().map(line).collect();
    let surveyed = Point::at(BITING_RATES[0].1, SURVEYED_PREVALENCE);
    series.push(Series::dots(words.text("epifil-surveyed"), series.len(), [surveyed]));
    Block::Chart(Chart::new(
        words.text("epifil-by-biting"),
        axis(words, "biting", Style::Number),
        axis(words, "prevalence", Style::Share),
        series,
    ))
}

fn readings(words: &Catalogue) -> Block {
    let row = |name: String, immunity: String, larvae: f64, prevalence: f64, peak: f64| {
        let numbers = words.numbers;
        vec![name, immunity, numbers.figure(larvae), numbers.percent(prevalence), numbers.plain(peak.round())]
    };
    let ours = Reading::ALL.iter().map(|&reading| {
        let (population, immunity) = (baseline(reading), words.numbers.figure(reading.parameters().immunity));
        row(
            label(words, &READING, reading),
            immunity,
            population.larvae(),
            prevalence(&population),
            population.peak_age(),
        )
    });
    let published = words.text("epifil-readings.published");
    let published = row(published, String::new(), PUBLISHED_LARVAE, SURVEYED_PREVALENCE, SURVEYED_PEAK_AGE);
    table(
        words,
        "epifil-readings",
        &["reading", "immunity", "larvae", "prevalence", "peak"],
        ours.chain([published]),
    )
}

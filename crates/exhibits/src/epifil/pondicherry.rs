//! The recorded biting rates at Pondicherry, against its survey of 1989.

use lf_core::Ages;
use lf_core::epifil::STANDARD_BLOOD_VOLUME;
use lf_core::epifil::pondicherry::{
    BITING_RATES, FIRST_YEAR, Intensity, OBSERVED_IN_1989, SURVEYED_PREVALENCE, at_start_of, fall_in_biting,
};

use super::parts::{READING, axis, baseline, chosen, details, immunity_warning, middle, table};
use crate::{Block, Chart, ExperimentContext, Point, Series, Style, say};

const SURVEY_YEAR: u32 = 1989;
const LAST_YEAR_OF_FULL_CONTROL: u32 = 1985;

pub fn run(context: &ExperimentContext) -> Vec<Block> {
    let (words, reading) = (context.words, chosen(context, &READING));
    let before = baseline(reading);
    let after = at_start_of(SURVEY_YEAR, &before);
    let prevalence = |year| at_start_of(year, &before).mf_prevalence(Ages::ALL, STANDARD_BLOOD_VOLUME);
    let modelled = |class: &Intensity| after.mf_density(class.ages);
    let classes = |mf: &dyn Fn(&Intensity) -> f64| {
        OBSERVED_IN_1989.map(|class| Point::at(middle(class.ages), mf(&class)))
    };
    let figures = OBSERVED_IN_1989.map(|class| {
        let figures = [modelled(&class), class.mean, class.upper].map(|mf| words.numbers.figure(mf));
        [class.ages.to_string()].into_iter().chain(figures).collect()
    });
    let years = || axis(words, "year", Style::CalendarYear);
    vec![
        Block::Finding(say!(
            words,
            "epifil-pondicherry-finding",
            early = fall_in_biting(FIRST_YEAR..=LAST_YEAR_OF_FULL_CONTROL),
            late = fall_in_biting(LAST_YEAR_OF_FULL_CONTROL + 1..=SURVEY_YEAR),
            before = prevalence(FIRST_YEAR),
            after = prevalence(SURVEY_YEAR),
            below = OBSERVED_IN_1989.iter().filter(|class| modelled(class) < class.mean).count(),
            classes = OBSERVED_IN_1989.len(),
        )),
        Block::Chart(Chart::new(
            words.text("epifil-pondicherry-biting"),
            years(),
            axis(words, "biting", Style::Number),
            vec![Series::dots(
                words.text("epifil-observed"),
                1,
                BITING_RATES.map(|(year, rate)| Point::at(year.into(), rate)),
            )],
        )),
        Block::Chart(Chart::new(
            words.text("epifil-pondicherry-prevalence"),
            years(),
            axis(words, "prevalence", Style::Share),
            vec![
                Series::line(
                    words.text("epifil-model"),
                    0,
                    BITING_RATES.map(|(year, _)| Point::at(year.into(), prevalence(year))),
                ),
                Series::dots(
                    words.text("epifil-observed"),
                    1,
                    [Point::at(FIRST_YEAR.into(), SURVEYED_PREVALENCE)],
                ),
            ],
        )),
        Block::Chart(Chart::new(
            words.text("epifil-intensities"),
            axis(words, "age", Style::Number),
            axis(words, "density", Style::Number),
            vec![
                Series::line(words.text("epifil-model"), 0, classes(&modelled)),
                Series::dots(words.text("epifil-observed"), 1, classes(&|class| class.mean)),
            ],
        )),
        immunity_warning(words, reading),
        details(
            words,
            vec![
                Block::Text(words.text("epifil-pondicherry-paper")),
                table(words, "epifil-intensities", &["ages", "model", "observed", "upper"], figures),
            ],
        ),
    ]
}

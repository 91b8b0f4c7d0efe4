//! What EPIFIL's experiments share.

use lf_core::Ages;
use lf_core::epifil::pondicherry::PUBLISHED_LARVAE;
use lf_core::epifil::{OLDEST_YEARS, PRINTED_IMMUNITY, Population, Reading, prevalence_at_density};
use lf_core::scenario::Named;
use lf_wording::Catalogue;

use crate::{Axis, Block, ExperimentContext, ExperimentParameter, Point, Style, say};

pub const READING: ExperimentParameter =
    ExperimentParameter::choice("epifil-immunity", &["inferred", "per-worm-year", "per-worm-month"]);

/// The choice that the parameter's option names.
pub fn chosen<T: Named>(context: &ExperimentContext, parameter: &ExperimentParameter) -> T {
    T::with_name(parameter.options[context.read(parameter) as usize])
        .expect("the parameter's options are the choices' names")
}

pub fn label(words: &Catalogue, parameter: &ExperimentParameter, choice: impl Named) -> String {
    words.text(&format!("dial-{}.{}", parameter.name, choice.name()))
}

/// Pondicherry before control.
pub fn baseline(reading: Reading) -> Population {
    Population::at_equilibrium(reading.parameters()).expect("immunity cannot end infection at Pondicherry")
}

pub fn immunity_warning(words: &Catalogue, reading: Reading) -> Block {
    Block::Warning(match reading {
        Reading::Inferred => say!(
            words,
            "epifil-immunity-inferred",
            printed = PRINTED_IMMUNITY,
            inferred = reading.parameters().immunity,
            published = PUBLISHED_LARVAE,
        ),
        _ => say!(
            words,
            "epifil-immunity-printed",
            larvae = baseline(reading).larvae(),
            published = PUBLISHED_LARVAE
        ),
    })
}

/// Titled by the message `epifil-axis.{name}`.
pub fn axis(words: &Catalogue, name: &str, style: Style) -> Axis {
    Axis::new(words.text(&format!("epifil-axis.{name}")), style)
}

/// `id` is the title's message, and `columns` are its attributes.
pub fn table(
    words: &Catalogue,
    id: &str,
    columns: &[&str],
    rows: impl IntoIterator<Item = Vec<String>>,
) -> Block {
    Block::table(words, words.text(id), id, columns, rows)
}

pub fn details(words: &Catalogue, blocks: Vec<Block>) -> Block {
    Block::More { title: words.text("epifil-details"), blocks }
}

/// A function of mf density, at each whole year of age.
pub fn by_age(population: &Population, measure: impl Fn(f64) -> f64) -> Vec<Point> {
    let birthdays = population.cohorts().iter().step_by(12);
    (0..).zip(birthdays).map(|(years, cohort)| Point::at(years.into(), measure(cohort.mf))).collect()
}

pub fn prevalence_by_age(population: &Population, blood_volume: f64) -> Vec<Point> {
    by_age(population, |mf| prevalence_at_density(mf, blood_volume))
}

/// The middle of those of these ages that the model has.
pub fn middle(ages: Ages) -> f64 {
    f64::from(ages.youngest + ages.oldest.saturating_add(1).min(OLDEST_YEARS)) / 2.0
}

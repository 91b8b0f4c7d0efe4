//! The paper's figures and the prototype's, which these tests set beside ours in `docs/validation.md`.

use lf_core::Ages;
use lf_core::epifil::pondicherry::{self, OBSERVED_IN_1989, SURVEYED_PREVALENCE};
use lf_core::epifil::{
    Parameters, Population, Reading, Simulation, larvae_at_density, prevalence_at_density,
};
use lf_core::parameter::EPIFIL_BITING_RATE;
use lf_core::scenario::Named;
use lf_core::statistics::round_to_figures;

use super::{assert_near, baseline};
use crate::support::assert_documented;

/// Checks our figures against the prototype's, and writes them as a cell: ours / prototype.
#[track_caller]
fn checked(ours: &[f64], prototype: &[f64], tolerance: f64) -> String {
    assert_eq!(ours.len(), prototype.len());
    for (&ours, &prototype) in ours.iter().zip(prototype) {
        assert_near(ours, prototype, tolerance);
    }
    let list = |values: &[f64]| {
        let figure = |&value: &f64| round_to_figures(value, if value < 1000.0 { 3 } else { 4 }).to_string();
        values.iter().map(figure).collect::<Vec<_>>().join(", ")
    };
    format!("{} / {}", list(ours), list(prototype))
}

fn row(cells: &[&str]) -> String {
    format!("| {} |", cells.join(" | "))
}

fn table(headings: &[&str]) -> Vec<String> {
    vec![row(headings), "|---".repeat(headings.len()) + "|"]
}

fn percent_positive(population: &Population) -> f64 {
    100.0 * population.mf_prevalence(Ages::ALL, 20.0)
}

/// Mean mf density in each month, as a percentage of the baseline's.
fn percent_left(simulation: Simulation) -> Vec<f64> {
    let months = simulation.run(&baseline(), Simulation::COVERAGE);
    months.iter().map(|month| 100.0 * month.mf_density(Ages::ALL) / months[0].mf_density(Ages::ALL)).collect()
}

fn intensities_in_1989(reading: Reading) -> [f64; 11] {
    let population =
        pondicherry::at_start_of(1989, &Population::at_equilibrium(reading.parameters()).unwrap());
    OBSERVED_IN_1989.map(|class| population.mf_density(class.ages))
}

fn classes_below_observed(reading: Reading) -> usize {
    intensities_in_1989(reading)
        .iter()
        .zip(OBSERVED_IN_1989)
        .filter(|(ours, class)| **ours < class.mean)
        .count()
}

#[test]
fn each_reading_of_immunity_gives_the_prototypes_equilibrium() {
    use Reading::*;
    #[rustfmt::skip]
    let readings = [
        ("0.62 per worm-year, the default", Inferred, None, [0.01399, 0.845, 7.8, 19.1], "**Inferred**: L matches by construction; prevalence and peak were not fitted"),
        ("0.112 per worm-year", PerWormYear, None, [0.0714, 4.43, 31.4, 19.4], "**Does not reproduce**: far too high"),
        ("0.112 per worm-month", PerWormMonth, None, [0.00673, 0.4, 4.2, 18.9], "**Does not reproduce**: half the level"),
        ("0.112 per worm-year, s₂ = 7.14 × 10⁻⁵", PerWormYear, Some(7.14e-5), [0.014, 0.846, 7.8, 30.4], "**Does not reproduce**: a late peak"),
        ("0.112 per worm-month, s₂ = 2.03 × 10⁻⁴", PerWormMonth, Some(2.03e-4), [0.014, 0.846, 7.8, 14.4], "**Does not reproduce**: an early peak"),
    ];
    let mut lines = table(&["β", "L", "Mean mf", "Prevalence (%)", "Peak age", "Verdict"]);
    lines.push(row(&["Published", "0.014", "", "8.41", "about 20", ""]));
    for (name, reading, establishment, prototype, verdict) in readings {
        let mut parameters = reading.parameters();
        parameters.establishment = establishment.unwrap_or(parameters.establishment);
        let found = Population::at_equilibrium(parameters).unwrap();
        let ours = [found.larvae(), found.mf_density(Ages::ALL), percent_positive(&found), found.peak_age()];
        let cells = [0, 1, 2, 3].map(|column| checked(&[ours[column]], &[prototype[column]], 0.02));
        lines.push(row(&[name, &cells.join(" | "), verdict]));
    }
    assert_documented("epifil-readings", &lines);
}

#[test]
fn the_papers_other_figures_are_reproduced_or_marked() {
    let mut lines = table(&["Figure", "Published", "Ours / prototype", "Verdict"]);
    let mut add = |figure: &str, published: &str, cell: String, verdict: &str| {
        lines.push(row(&[figure, published, &cell, verdict]));
    };
    let regression = "No published figure; β is **inferred**";

    let surveyed_mf = 0.898;
    assert_near(prevalence_at_density(surveyed_mf, 20.0), SURVEYED_PREVALENCE, 0.01);
    let cell = checked(&[larvae_at_density(surveyed_mf)], &[0.0149], 0.01);
    add("L with 8.41% positive at every age", "0.014", cell, "Reproduces within 7%, whatever β is");

    let mf = [5, 10, 20, 40, 60].map(|years| baseline().cohorts()[12 * years].mf);
    let percent = mf.map(|mf| 100.0 * prevalence_at_density(mf, 20.0));
    add(
        "Prevalence (%) at ages 5, 10, 20, 40, 60",
        "a chart",
        checked(&percent, &[2.83, 8.48, 12.90, 8.29, 5.32], 0.03),
        "The peak agrees, with β **inferred**; after 40 the survey is level and the model falls",
    );
    add("Mean mf at those ages", "", checked(&mf, &[0.238, 0.907, 1.462, 0.884, 0.527], 0.03), regression);

    let threshold =
        |parameters: Parameters| [parameters.reproduction_ratio(), parameters.threshold_biting_rate()];
    let cells =
        Reading::ALL.iter().map(|reading| checked(&threshold(reading.parameters()), &[2.02, 2852.0], 0.02));
    let cells: Vec<String> = cells.collect();
    assert!(cells.iter().all(|cell| *cell == cells[0]));
    add(
        "Reproduction ratio, and the biting rate that makes it 1",
        "",
        cells[0].clone(),
        "No published figure",
    );

    let falls = [1981..=1985, 1986..=1989].map(|years| 100.0 * pondicherry::fall_in_biting(years));
    add(
        "Fall in biting (%), 1981–85 and 1986–89",
        "94, 70",
        checked(&falls, &[94.0, 69.2], 0.001),
        "Reproduces",
    );

    let surveys = [1986, 1989].map(|year| pondicherry::at_start_of(year, &baseline()));
    let cell = checked(&surveys.each_ref().map(percent_positive), &[4.57, 3.45], 0.03);
    add("Prevalence (%) in 1986 and 1989", "", cell, regression);
    let cell = checked(&surveys.map(|survey| survey.mf_density(Ages::ALL)), &[0.458, 0.322], 0.03);
    add("Mean mf in 1986 and 1989", "", cell, regression);

    assert!(
        intensities_in_1989(Reading::PerWormYear)
            .iter()
            .zip(OBSERVED_IN_1989)
            .all(|(ours, class)| *ours > class.mean)
    );
    add(
        "Age classes, of 11, with the model under the 1989 survey",
        "the model is under",
        checked(&[classes_below_observed(Reading::Inferred) as f64], &[11.0], 0.0),
        "Reproduces with β **inferred**; at 0.112 per worm-year all 11 are over",
    );
    add(
        "Deviance (degrees of freedom) and R² in 1981, 1986, 1989",
        "21.34 (10), 82.85 (10), 172.46 (9); 93.1%, 73.2%, 71.5%",
        String::new(),
        "Cannot be checked: the paper prints no counts by age",
    );

    let (dec, ivermectin) = (percent_left(Simulation::Dec), percent_left(Simulation::Ivermectin));
    assert!(ivermectin[1] < dec[1]);
    add(
        "Mf left (%) a month after ivermectin, and after DEC",
        "ivermectin is a little faster",
        checked(&[ivermectin[1], dec[1]], &[20.6, 22.9], 0.03),
        "Reproduces",
    );
    add(
        "Mf left (%) a year after ivermectin",
        "very low while rounds go on",
        checked(&[ivermectin[12]], &[61.0], 0.03),
        "**Does not reproduce**: a round spares 92% of worms, which resume in 3 months",
    );
    assert_documented("epifil-figures", &lines);
}

#[test]
fn intensities_in_1989_are_the_prototypes() {
    let prototype = [0.013, 0.054, 0.123, 0.251, 0.467, 0.634, 0.652, 0.599, 0.491, 0.364, 0.266];
    let mut lines = table(&["Ages", "Observed", "Ours / prototype"]);
    for ((class, ours), prototype) in
        OBSERVED_IN_1989.iter().zip(intensities_in_1989(Reading::Inferred)).zip(prototype)
    {
        let ages = match class.ages {
            ages if ages.oldest == Ages::ALL.oldest => format!("{}+", ages.youngest),
            ages => format!("{}–{}", ages.youngest, ages.oldest),
        };
        lines.push(row(&[&ages, &format!("{:.2}", class.mean), &checked(&[ours], &[prototype], 0.05)]));
    }
    assert_documented("epifil-1989", &lines);
}

#[test]
fn the_four_simulations_are_the_prototypes() {
    #[rustfmt::skip]
    let rows = [
        ("Vector control", Simulation::VectorControl, [94.2, 83.5, 54.3, 31.4], "Slow, and still working after year 5"),
        ("DEC", Simulation::Dec, [40.0, 23.2, 5.3, 9.6], "Holds mf down for longer than ivermectin"),
        ("Ivermectin", Simulation::Ivermectin, [61.1, 49.9, 29.3, 42.6], "Mf return sooner than after DEC"),
        ("Both drugs", Simulation::BothDrugs, [35.2, 18.0, 2.8, 5.2], "Little better than DEC alone"),
    ];
    let mut lines = table(&["Simulation", "Year 1", "Year 2", "Year 5", "Year 10", "Published", "Verdict"]);
    for (name, simulation, prototype, published) in rows {
        let ours = percent_left(simulation);
        let cells = [12, 24, 60, 120]
            .iter()
            .zip(prototype)
            .map(|(&month, value)| checked(&[ours[month]], &[value], 0.03));
        lines.push(row(&[name, &cells.collect::<Vec<_>>().join(" | "), published, "Reproduces"]));
    }
    assert_documented("epifil-simulations", &lines);
}

#[test]
fn immunity_sets_the_level_far_more_than_the_effect_of_control() {
    let mut lines = table(&[
        "β per worm-year",
        "Mf left at year 10 (%), by simulation",
        "Prevalence at the highest biting rate",
    ]);
    for reading in Reading::ALL {
        let mut parameters = reading.parameters();
        let start = Population::at_equilibrium(parameters).unwrap();
        let left = Simulation::ALL.iter().map(|&simulation| {
            let end = simulation.run(&start, Simulation::COVERAGE).pop().unwrap();
            let ours = 100.0 * end.mf_density(Ages::ALL) / start.mf_density(Ages::ALL);
            assert!((ours - percent_left(simulation)[120]).abs() < 2.0, "{reading:?} {simulation:?}: {ours}");
            format!("{ours:.1}")
        });
        let left = left.collect::<Vec<_>>().join(", ");
        parameters.monthly_biting_rate = EPIFIL_BITING_RATE.max;
        let ceiling = percent_positive(&Population::at_equilibrium(parameters).unwrap());
        lines.push(row(&[&format!("{:.3}", parameters.immunity), &left, &format!("{ceiling:.1}%")]));
    }
    assert_documented("epifil-sensitivity", &lines);
}

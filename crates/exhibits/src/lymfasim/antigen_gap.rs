//! How far antigen in adults exceeds that in children, as compliance shifts from one to the other.

use lf_core::lymfasim::published::{ANTIGEN_GAPS, AntigenGap};
use lf_core::lymfasim::{Runs, Survey};
use lf_wording::Cell;

use super::sample::{Sample, yearly};
use crate::{Axis, Block, Chart, ExperimentContext, Point, Series, Style, say};

/// The paper's "2016" may come before that year's round or after it. We show the survey after it.
const YEARS: [u32; 2] = [2016, 2017];

/// In points.
fn gap(runs: &Runs, year: u32) -> f64 {
    100.0 * runs.moments(year, Survey::antigen_gap).mean
}

fn is_inside(published: &AntigenGap, runs: &Runs) -> bool {
    published.interval.contains(&gap(runs, YEARS[1]))
}

pub async fn exhibit(context: &ExperimentContext<'_>) -> Vec<Block> {
    let sample = Sample::run(context, &ANTIGEN_GAPS.each_ref().map(|row| row.compliance.campaign())).await;
    let (words, found) = (context.words, &sample.by_campaign);
    let [even, uneven] = [0, found.len() - 1].map(|row| (10.0 * gap(&found[row], YEARS[1])).round() / 10.0);
    let inside = ANTIGEN_GAPS.iter().zip(found).filter(|(row, runs)| is_inside(row, runs)).count();
    let mut blocks = vec![
        Block::Finding(say!(
            words,
            "lymfasim-gap-finding",
            even = even,
            uneven = uneven,
            people = sample.people
        )),
        gaps(&sample),
        antigen_by_age(&sample),
        Block::Warning(say!(words, "lymfasim-gap-warning", inside = inside, all = found.len())),
    ];
    blocks.extend(sample.never_endemic());
    blocks.push(sample.more(vec![table(&sample)]));
    blocks
}

fn gaps(sample: &Sample) -> Block {
    let words = sample.words;
    let ours = (0_u8..).zip(&sample.by_campaign).map(|(place, runs)| {
        let mean = gap(runs, YEARS[1]);
        let spread = 100.0 * runs.moments(YEARS[1], Survey::antigen_gap).standard_deviation;
        Point::at(place.into(), mean).within(mean - spread, mean + spread)
    });
    let published = (0_u8..).zip(&ANTIGEN_GAPS).map(|(place, row)| {
        Point::at(place.into(), row.mean).within(*row.interval.start(), *row.interval.end())
    });
    let pairs = ANTIGEN_GAPS.iter().map(|row| sample.pair(row.compliance)).collect();
    Block::Chart(Chart::new(
        sample.sized("lymfasim-gap-chart"),
        Axis::of_categories(say!(words, "lymfasim-column.compliance"), pairs),
        Axis::new(say!(words, "lymfasim-axis.gap"), Style::Number),
        vec![
            Series::line(say!(words, "lymfasim-series.ours"), 0, ours),
            Series::dots(say!(words, "lymfasim-series.published"), 1, published),
        ],
    ))
}

/// At the most uneven compliance.
fn antigen_by_age(sample: &Sample) -> Block {
    let (words, runs) = (sample.words, &sample.by_campaign[ANTIGEN_GAPS.len() - 1]);
    let (adults, children) = (say!(words, "lymfasim-series.adults"), say!(words, "lymfasim-series.children"));
    Block::Chart(Chart::new(
        sample.sized("lymfasim-antigen-chart"),
        sample.year_axis(),
        Axis::new(say!(words, "lymfasim-axis.antigen"), Style::Share),
        vec![
            Series::line(adults, 2, yearly(runs, |survey| survey.adults.antigen_prevalence())),
            Series::line(children, 3, yearly(runs, |survey| survey.children.antigen_prevalence())),
        ],
    ))
}

fn table(sample: &Sample) -> Block {
    let (words, numbers) = (sample.words, sample.words.numbers);
    let row = |(published, runs): (&AntigenGap, &Runs)| {
        let [before, after] =
            YEARS.map(|year| numbers.plain((100.0 * gap(runs, year)).round() / 100.0).into());
        let [lower, upper] =
            [published.interval.start(), published.interval.end()].map(|&end| numbers.plain(end));
        let interval = say!(words, "lymfasim-range", lower = lower, upper = upper);
        let districts =
            published.districts.iter().map(|&(name, gap)| format!("{name} ({})", numbers.plain(gap)));
        let verdict = if is_inside(published, runs) { "inside" } else { "outside" };
        vec![
            sample.pair(published.compliance).into(),
            before,
            after,
            Cell { text: numbers.plain(published.mean), detail: interval },
            say!(words, format!("lymfasim-verdict.{verdict}")).into(),
            words.list(districts.collect()).into(),
        ]
    };
    let headings = ["compliance", "before", "after", "published", "verdict", "districts"];
    sample.table("lymfasim-gap-table", &headings, ANTIGEN_GAPS.iter().zip(&sample.by_campaign).map(row))
}

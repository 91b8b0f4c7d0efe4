//! LYMFASIM's survival, fertility and the founders' ages, alike for both sexes.

use rand::RngExt;

use crate::Month;
use crate::random::Stream;
use crate::statistics::bisect;

struct Band {
    /// The age, in years, at which the next band starts.
    end: Month,
    /// From birth to that age.
    survival: f64,
    /// A year, for 1,000 women.
    births: u32,
    /// The band's weight in the first population.
    founders: u32,
}

const fn band(end: Month, survival: f64, births: u32, founders: u32) -> Band {
    Band { end, survival, births, founders }
}

/// The first holds nobody, and anchors the survival curve.
const BANDS: [Band; 14] = [
    band(0, 1.0, 0, 0),
    band(5, 0.800, 0, 42),
    band(15, 0.790, 0, 63),
    band(20, 0.755, 116, 26),
    band(25, 0.737, 230, 22),
    band(30, 0.723, 245, 20),
    band(35, 0.654, 207, 17),
    band(40, 0.605, 147, 14),
    band(45, 0.560, 77, 11),
    band(50, 0.506, 31, 9),
    band(60, 0.487, 0, 14),
    band(70, 0.305, 0, 9),
    band(80, 0.155, 0, 3),
    band(99, 0.0, 0, 1),
];

/// The ages, in months, of each band in which women give birth, with its yearly births per woman.
pub fn fertility() -> impl Iterator<Item = (core::ops::Range<Month>, f64)> {
    let fertile = BANDS.array_windows().filter(|[_, band]| band.births > 0);
    fertile.map(|[before, band]| (12 * before.end..12 * band.end, f64::from(band.births) / 1000.0))
}

/// In months.
pub fn draw_founders_age(stream: &mut Stream) -> Month {
    let mut rest = stream.random_range(0..BANDS.iter().map(|band| band.founders).sum::<u32>());
    let mut band = 1;
    while rest >= BANDS[band].founders {
        rest -= BANDS[band].founders;
        band += 1;
    }
    stream.random_range(12 * BANDS[band - 1].end..12 * BANDS[band].end)
}

fn survival_to(age: Month) -> f64 {
    let years = f64::from(age) / 12.0;
    BANDS.array_windows().find(|[_, band]| age < 12 * band.end).map_or(0.0, |[before, band]| {
        let along = (years - f64::from(before.end)) / f64::from(band.end - before.end);
        before.survival + along * (band.survival - before.survival)
    })
}

/// Just after a January's births, in the stable population that these rates lead to.
pub fn share_aged_at_least(years: u32) -> f64 {
    let oldest = BANDS[BANDS.len() - 1].end - 1;
    let alive = |age: Month, growth: f64| survival_to(12 * age) * libm::exp(-growth * f64::from(age));
    // Lotka's equation: at the true rate of growth, one woman's discounted daughters number one.
    let daughters = |growth: f64| -> f64 {
        let ages = fertility()
            .flat_map(|(months, births)| months.step_by(12).map(move |month| (month / 12, births)));
        ages.map(|(age, births)| 0.5 * births * alive(age, growth)).sum()
    };
    let growth = bisect(0.0, 0.1, 20, |growth| 1.0 - daughters(growth));
    let from = |youngest: Month| (youngest..=oldest).map(|age| alive(age, growth)).sum::<f64>();
    from((years as Month).min(oldest)) / from(0)
}

/// In months, rounded up, for someone who has lived to `age`.
pub fn draw_age_at_death(age: Month, stream: &mut Stream) -> Month {
    let survival = survival_to(age) * stream.random::<f64>();
    let last_band = BANDS.iter().filter(|band| band.survival > survival).count();
    let (before, band) = (&BANDS[last_band.max(1) - 1], &BANDS[last_band.max(1)]);
    let along = (before.survival - survival) / (before.survival - band.survival);
    let years = f64::from(before.end) + along * f64::from(band.end - before.end);
    ((12.0 * years) as Month).max(age) + 1
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::{Origin, Process};

    #[test]
    fn ages_at_death_follow_the_life_table_from_any_age() {
        const PEOPLE: u32 = 50_000;
        let mut stream = Origin { seed: 1, replicate: 0, attempt: 0 }.stream(Process::Demography);
        for (age, later, expected) in
            [(0, 30, 0.9), (0, 180, 0.79), (0, 840, 0.305), (30, 720, 0.487 / 0.9), (960, 1074, 0.5)]
        {
            let alive = (0..PEOPLE).filter(|_| draw_age_at_death(age, &mut stream) > later).count();
            let standard_error = f64::sqrt(expected * (1.0 - expected) / f64::from(PEOPLE));
            let observed = alive as f64 / f64::from(PEOPLE);
            assert!((observed - expected).abs() < 4.0 * standard_error, "{age} to {later}: {observed}");
        }
    }
}

//! Puts districts with like histories side by side, as they are quicker to assess together. It changes no result.

use lf_core::country::District;
use lf_core::records::assumed_coverage;

use crate::National;

/// Larger batches would save little more, and their results would be long in coming.
const LARGEST_BATCH: usize = 10;

/// For each round: its years since the first, its drug, and its coverage in points.
fn course(district: &District) -> Vec<(i32, Option<u8>, u32)> {
    let known: Vec<f64> = district.rounds().filter_map(|round| round.coverage).collect();
    let usual = assumed_coverage(&known);
    let first_year = district.rounds().map(|round| round.year).min().unwrap_or(0);
    let mut course: Vec<_> = (district.rounds())
        .map(|round| {
            let points = (100.0 * round.coverage.unwrap_or(usual)).round() as u32;
            (round.year.saturating_sub(first_year), round.drug.map(|drug| drug as u8), points)
        })
        .collect();
    course.sort_unstable();
    course
}

impl National {
    /// Cuts these districts into enough batches to keep so many workers busy. Those that need the same burnt-in
    /// villages come together, and among them the largest come first.
    pub fn batches(&self, districts: &[usize], workers: usize) -> Vec<Vec<usize>> {
        let villages = |index: usize| {
            let options = self.options_of(index);
            (options.vector as u8, options.never_treated.map(f64::to_bits))
        };
        let mut courses: Vec<_> = districts
            .iter()
            .map(|&index| (villages(index), course(self.row(index).district), index))
            .collect();
        courses.sort_unstable();
        let size = districts.len().div_ceil(2 * workers.max(1)).clamp(1, LARGEST_BATCH);
        let alike = courses.chunk_by(|one, other| (one.0, one.1.first()) == (other.0, other.1.first()));
        let mut batches: Vec<Vec<usize>> = alike
            .flat_map(|alike| alike.chunks(alike.len().div_ceil(alike.len().div_ceil(size))))
            .map(|batch| batch.iter().map(|&(.., index)| index).collect())
            .collect();
        batches.sort_by_key(|batch| (villages(batch[0]), core::cmp::Reverse(batch.len())));
        batches
    }
}

//! What a spreadsheet shows of a sheet besides its values, which calamine does not report.

use std::ops::Range;

use calamine::Dimensions;

#[derive(Default)]
pub struct Appearance {
    pub hidden_rows: Vec<Range<u32>>,
    pub hidden_columns: Vec<Range<u32>>,
    pub merged: Vec<Dimensions>,
    /// Rows and columns of the numbers that are shown as percentages.
    pub percentages: Vec<(u32, u32)>,
    /// Rows and columns of the formulas that have no result yet.
    pub uncalculated: Vec<(u32, u32)>,
}

/// In order, and only those below `count`.
pub fn places_in(mut ranges: Vec<Range<u32>>, count: usize) -> Vec<usize> {
    ranges.sort_unstable_by_key(|range| range.start);
    let mut places: Vec<usize> = Vec::new();
    for range in ranges {
        let next = places.last().map_or(0, |last| last + 1);
        places.extend(next.max(range.start as usize)..count.min(range.end as usize));
    }
    places
}

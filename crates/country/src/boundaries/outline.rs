//! Thins outlines to what a map can show.

use super::Ring;

/// The steps across an area that fills the whole map.
pub const FINEST: f64 = 600.0;

/// The more areas share a map, the smaller each is drawn.
pub fn steps_among(areas: usize) -> f64 {
    (3000.0 / (areas as f64).sqrt()).clamp(60.0, FINEST)
}

/// West, south, east and north.
pub fn bounds(points: impl Iterator<Item = [f64; 2]>) -> [f64; 4] {
    points.fold([f64::MAX, f64::MAX, f64::MIN, f64::MIN], |[west, south, east, north], [x, y]| {
        [west.min(x), south.min(y), east.max(x), north.max(y)]
    })
}

fn extent(ring: &Ring) -> f64 {
    let [west, south, east, north] = bounds(ring.iter().copied());
    (east - west).max(north - south)
}

/// Drops each point that lies within one step of the last one kept, and any islet too small to keep its shape. A step is measured on
/// the largest ring, since an area's islands may be far apart. Doing it again changes next to nothing.
pub fn simplify(rings: &mut Vec<Ring>, steps: f64) {
    let step = rings.iter().map(extent).fold(0.0, f64::max) / steps;
    if step < 1e-12 {
        return;
    }
    let scale = 10_f64.powf((20.0 / step).log10().ceil());
    for ring in rings.iter_mut() {
        ring.dedup_by(|point, kept| (point[0] - kept[0]).abs().max((point[1] - kept[1]).abs()) < step);
        ring.iter_mut().flatten().for_each(|value| *value = (*value * scale).round() / scale);
        ring.shrink_to_fit();
    }
    rings.retain(|ring| ring.len() >= 3);
}

//! Where an axis's values lie, and which of them are marked.

use lf_exhibits::{Axis, Style};

use crate::words;
use lf_exhibits::drawing::text_width;

/// A logarithmic axis spans no more than this many powers of ten.
const MOST_DECADES: f64 = 6.0;
/// Absorbs rounding when a value falls on a tick.
const SLACK: f64 = 1e-6;

#[derive(Clone, Debug, PartialEq)]
pub struct AxisScale {
    pub ticks: Vec<f64>,
    is_logarithmic: bool,
    is_square_root: bool,
    low: f64,
    high: f64,
    /// The pixels of `low` and `high`. On an upright axis the second is the smaller.
    pixels: (f64, f64),
}

/// 1, 2 or 5 times a power of ten: the least that divides `span` into at most `most` steps.
fn round_step(span: f64, most: f64) -> f64 {
    let power = 10_f64.powi((span / most).log10().floor() as i32);
    [1.0, 2.0, 5.0]
        .map(|digit| digit * power)
        .into_iter()
        .find(|step| span / step <= most)
        .unwrap_or(10.0 * power)
}

fn multiples(step: f64, low: f64, high: f64) -> Vec<f64> {
    ((low / step - SLACK).ceil() as i32..=(high / step + SLACK).floor() as i32)
        .map(|n| f64::from(n) * step)
        .collect()
}

fn logarithmic_ticks(low: f64, high: f64, most: f64) -> Vec<f64> {
    let within = |digits: &[f64]| -> Vec<f64> {
        let decades = low.log10().floor() as i32..=high.log10().floor() as i32;
        let ticks = decades.flat_map(|decade| digits.iter().map(move |digit| digit * 10_f64.powi(decade)));
        ticks.filter(|tick| (low..=high).contains(tick)).collect()
    };
    let choices = [&[1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 7.0][..], &[1.0, 2.0, 5.0], &[1.0, 3.0], &[1.0]];
    let ticks = choices.into_iter().map(within).find(|ticks| ticks.len() as f64 <= most + 1.0);
    let ticks = ticks.unwrap_or_else(|| within(&[1.0]).into_iter().step_by(2).collect());
    if ticks.len() > 1 { ticks } else { multiples(round_step(high - low, most), low, high) }
}

/// Zero, and the round values that have room. Powers of ten come first, so that 1% is among them.
fn square_root_ticks(high: f64, most: f64) -> Vec<f64> {
    let decade = (high * (1.0 + SLACK)).log10().floor() as i32;
    let of_digit = |digit: f64| (decade - 2..=decade).rev().map(move |power| digit * 10_f64.powi(power));
    let mut ticks = vec![0.0];
    // Without it, the upper third of the axis could have no tick.
    let highest = (high * (1.0 + SLACK) / 10_f64.powi(decade)).floor() * 10_f64.powi(decade);
    for tick in [1.0, 5.0, 2.0]
        .into_iter()
        .flat_map(of_digit)
        .chain([highest])
        .filter(|tick| (high / 100.0..=high * (1.0 + SLACK)).contains(tick))
    {
        if ticks.iter().all(|&other: &f64| (tick.sqrt() - other.sqrt()).abs() * most >= 0.7 * high.sqrt()) {
            ticks.push(tick);
        }
    }
    ticks.sort_by(f64::total_cmp);
    ticks
}

/// How many labels like that of `value` there is room for.
fn most_ticks(axis: &Axis, value: f64, (from, to): (f64, f64)) -> f64 {
    let widest = axis.categories.iter().map(|name| text_width(name) + 8.0).reduce(f64::max);
    let each = match widest {
        _ if to < from => 28.0,
        Some(widest) => widest,
        None => (text_width(&axis.format(value, words().numbers)) + 18.0).max(50.0),
    };
    ((to - from).abs() / each).max(2.0)
}

impl AxisScale {
    /// For a chart. An upright axis takes in zero and ends on a tick.
    pub(super) fn around(axis: &Axis, values: &[f64], pixels: (f64, f64)) -> Self {
        let values = values
            .iter()
            .chain(&axis.reaches)
            .filter(|value| value.is_finite() && (!axis.is_logarithmic || **value > 0.0));
        let extremes = values
            .map(|&value| (value, value))
            .reduce(|(low, high), (value, _)| (low.min(value), high.max(value)));
        let (mut low, mut high) = axis.fixed.or(extremes).unwrap_or((1.0, 1.0));
        let (is_upright, most) = (pixels.1 < pixels.0, most_ticks(axis, high, pixels));
        let is_of_years = axis.style == Style::CalendarYear;
        let step = |low: f64, high: f64| round_step(high - low, most).max(f64::from(is_of_years));
        let ticks = if !axis.categories.is_empty() {
            let count = axis.categories.len() as f64;
            (low, high) = (-0.5, count - 0.5);
            multiples((count / most).ceil(), 0.0, high)
        } else if axis.is_square_root {
            (low, high) = (0.0, if high > 0.0 { high } else { 1.0 });
            square_root_ticks(high, most)
        } else if axis.fixed.is_some() {
            multiples(step(low, high), 0.0, high - low).into_iter().map(|offset| low + offset).collect()
        } else if axis.is_logarithmic {
            (low, high) = (low.max(high / 10_f64.powi(MOST_DECADES as i32)) / 1.15, high * 1.15);
            logarithmic_ticks(low, high, most)
        } else {
            if is_upright || (!is_of_years && low < high / 4.0) {
                (low, high) = (low.min(0.0), high.max(0.0));
            }
            if high == low {
                high += if axis.style == Style::Share { 0.01 } else { 1.0 };
            }
            let step = step(low, high);
            if is_upright {
                (low, high) = ((low / step + SLACK).floor() * step, (high / step - SLACK).ceil() * step);
            }
            multiples(step, low, high)
        };
        Self {
            ticks,
            is_logarithmic: axis.is_logarithmic,
            is_square_root: axis.is_square_root,
            low,
            high,
            pixels,
        }
    }

    /// For a shaded map: from its first level to its last.
    pub(super) fn through(axis: &Axis, levels: &[f64], pixels: (f64, f64), marks_each: bool) -> Self {
        let (low, high) = (levels.first().copied().unwrap_or(0.0), levels.last().copied().unwrap_or(1.0));
        let round = || multiples(round_step(high - low, most_ticks(axis, high, pixels)), low, high);
        Self {
            ticks: if marks_each { levels.into() } else { round() },
            is_logarithmic: false,
            is_square_root: false,
            low,
            high,
            pixels,
        }
    }

    /// A value beyond the axis is held at its end.
    pub fn pixel(&self, value: f64) -> f64 {
        let place = |value: f64| match (self.is_logarithmic, self.is_square_root) {
            (true, _) => value.max(self.low).log10(),
            (_, true) => value.max(0.0).sqrt(),
            _ => value,
        };
        let share = (place(value) - place(self.low)) / (place(self.high) - place(self.low));
        self.pixels.0 + (self.pixels.1 - self.pixels.0) * if share > 0.0 { share.min(1.0) } else { 0.0 }
    }

    pub fn is_beyond_end(&self, value: f64) -> bool {
        value > self.high * (1.0 + SLACK) && !self.is_logarithmic && self.high > 0.0
    }

    pub fn end(&self) -> f64 {
        self.high
    }

    /// How far along the axis a pixel lies, from 0 to 1.
    pub fn share_at(&self, pixel: f64) -> f64 {
        ((pixel - self.pixels.0) / (self.pixels.1 - self.pixels.0)).clamp(0.0, 1.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_values_lie_on_their_axis_in_order_among_a_few_ticks() {
        let plain = Axis::new(String::new(), Style::Number);
        for axis in [
            plain.clone(),
            plain.clone().square_root(),
            plain.logarithmic(),
            Axis::new(String::new(), Style::Share),
        ] {
            for pixels in [(46.0, 300.0), (46.0, 900.0), (240.0, 8.0)] {
                for (least, most) in (-20..40)
                    .map(|power| 1.7_f64.powi(power))
                    .flat_map(|most| [(most / 50.0, most), (0.9 * most, most)])
                {
                    let scale = AxisScale::around(&axis, &[most, least, f64::NAN], pixels);
                    assert!(scale.low <= least && most <= scale.high * (1.0 + SLACK), "{scale:?}");
                    assert!(scale.share_at(scale.pixel(least)) < scale.share_at(scale.pixel(most)));
                    assert!((1..=19).contains(&scale.ticks.len()), "{scale:?}");
                }
            }
        }
    }

    #[test]
    fn fixed_years_are_marked_from_the_first_and_never_in_fractions() {
        let ticks = |last| {
            AxisScale::around(
                &Axis::new(String::new(), Style::CalendarYear).between(2027.0, last),
                &[],
                (0.0, 300.0),
            )
            .ticks
        };
        assert_eq!(ticks(2047.0), [2027.0, 2032.0, 2037.0, 2042.0, 2047.0]);
        assert_eq!(ticks(2028.0), [2027.0, 2028.0]);
    }
}

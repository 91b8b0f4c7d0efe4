//! How each strategy looks: a letter, a colour and a dash, so that none depends on colour alone.

use leptos::prelude::*;
use lf_core::scenario::MAX_STRATEGIES;
use lf_exhibits::Series;
use lf_exhibits::drawing::css_dash;
use lf_wording::strategy_letter;
use plotters::style::RGBColor;

pub const INK: RGBColor = RGBColor(0x1d, 0x2b, 0x36);
pub const MUTED: RGBColor = RGBColor(0x55, 0x65, 0x72);
/// Of the values that meet a goal.
pub const TARGET: RGBColor = RGBColor(0x4c, 0xa0, 0x3c);
pub const GRID: RGBColor = RGBColor(0xe6, 0xea, 0xee);

#[derive(Clone, Copy, PartialEq)]
pub struct Look {
    pub colour: RGBColor,
    /// Lengths of dashes and gaps, in pixels.
    pub dash: &'static [f64],
}

/// Okabe and Ito's colour-blind-safe hues, darkened where white text sits on them.
const LOOKS: [Look; MAX_STRATEGIES] = [
    Look { colour: RGBColor(0x00, 0x72, 0xb2), dash: &[] },
    Look { colour: RGBColor(0xc0, 0x50, 0x00), dash: &[7.0, 3.0] },
    Look { colour: RGBColor(0x00, 0x7f, 0x5c), dash: &[2.0, 2.5] },
    Look { colour: RGBColor(0xa8, 0x46, 0x86), dash: &[9.0, 2.5, 2.0, 2.5] },
    Look { colour: RGBColor(0x33, 0x33, 0x33), dash: &[13.0, 4.0] },
    Look { colour: RGBColor(0x94, 0x6c, 0x00), dash: &[4.0, 4.0] },
    Look { colour: RGBColor(0x2b, 0x7a, 0x9b), dash: &[8.0, 2.0, 2.0, 2.0, 2.0, 2.0] },
    Look { colour: RGBColor(0x5b, 0x4b, 0xb5), dash: &[2.0, 6.0] },
];

pub fn look(number: usize) -> Look {
    match number {
        Series::GREY => Look { colour: RGBColor(0xa9, 0xb4, 0xbd), dash: &[] },
        Series::RED => Look { colour: RGBColor(0xb3, 0x00, 0x00), dash: &[] },
        Series::BLACK => Look { colour: INK, dash: &[] },
        strategy => LOOKS[strategy % MAX_STRATEGIES],
    }
}

pub fn css_colour(RGBColor(red, green, blue): RGBColor) -> String {
    format!("rgb({red},{green},{blue})")
}

/// The strategy's letter, on its colour.
pub fn badge(strategy: usize) -> AnyView {
    view! { <span class="badge" style:background=css_colour(look(strategy).colour)>{strategy_letter(strategy)}</span> }
        .into_any()
}

/// A legend's sample: a stroke along `path`, in a box 26 wide and 10 high.
pub fn swatch(look: Look, path: &'static str, width: &'static str, opacity: f64) -> AnyView {
    view! {
        <svg class="swatch" viewBox="0 0 26 10" aria-hidden="true">
            <path d=path stroke=css_colour(look.colour) stroke-width=width stroke-dasharray=css_dash(look.dash, 1.0) opacity=opacity.to_string() />
        </svg>
    }
    .into_any()
}

pub fn line_swatch(number: usize) -> AnyView {
    swatch(look(number), "M0 5H26", "2.5", 1.0)
}

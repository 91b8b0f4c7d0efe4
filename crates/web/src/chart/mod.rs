//! Charts, drawn on canvas with plotters.

mod canvas;
mod palette;
mod plot;
mod small;
mod surface;
mod trajectories;

pub use canvas::canvas;
pub use palette::{INK, NEUTRAL, badge, letter, line_sample, look};
pub use palette::{css_colour, css_dash};
pub use small::{Across, Marker, Series, SmallChart, small_chart};
pub use surface::Surface;
pub use trajectories::{Axes, draw_trajectories, highest_value};

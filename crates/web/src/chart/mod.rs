//! Charts, drawn on canvas with plotters.

mod canvas;
mod palette;
mod plot;
mod trajectories;

pub use canvas::canvas;
pub use palette::{badge, letter, swatch};
pub use trajectories::{Axes, draw_trajectories, highest_value};

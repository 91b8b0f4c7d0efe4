//! The one chart renderer. [`draw`] turns an [`lf_exhibits::Chart`] into lines, shapes and text on a
//! [`lf_exhibits::drawing::Surface`], and plotters puts those on a canvas or into SVG.

mod axis_scale;
mod canvas;
mod draw;
mod figure;
mod frame;
mod line_labels;
mod palette;
mod plan_map;
mod shaded_map;
mod sideways_bars;

mod svg;

pub use axis_scale::AxisScale;
pub use canvas::chart_canvas;
pub use draw::scale_across;
pub use figure::{chart_figure, legend, map_figure};
pub use palette::{badge, line_swatch};
pub use svg::standalone_svg;

//! Draws the map of plans for a picture. On the page it is a table, whose cells are buttons.

use lf_exhibits::PlanMap;
use plotters::style::text_anchor::HPos;
use plotters::style::{Color, HSLColor, RGBColor, WHITE};

use super::palette::{INK, MUTED};
use lf_exhibits::drawing::{Bounds, Shape, Surface};

const CONTOUR: RGBColor = RGBColor(0xf0, 0x8a, 0x00);
const LEFT: f64 = 110.0;
const TOP: f64 = 40.0;

pub fn draw_plan_map(surface: &mut dyn Surface, map: &PlanMap, bounds: Bounds) {
    let (left, top, columns) = (bounds.left + LEFT, bounds.top + TOP, map.columns.len());
    let (width, height) =
        ((bounds.right - left) / columns as f64, (bounds.bottom - top) / map.rows.len() as f64);
    let corner = |place: usize| {
        (left + width * (place % columns) as f64, bounds.bottom - height * (place / columns + 1) as f64)
    };
    surface.label(&map.across, ((left + bounds.right) / 2.0, top - 30.0), HPos::Center, MUTED);
    surface.label(&map.up, (left - 10.0, top - 12.0), HPos::Right, MUTED);
    for (column, level) in map.columns.iter().enumerate() {
        surface.label(level, (corner(column).0 + width / 2.0, top - 12.0), HPos::Center, MUTED);
    }
    for (row, level) in map.rows.iter().enumerate() {
        surface.label(level, (left - 10.0, corner(row * columns).1 + height / 2.0), HPos::Right, MUTED);
    }
    for (place, tile) in map.tiles.iter().enumerate() {
        let ((x, y), [hue, saturation, lightness]) = (corner(place), tile.shade());
        let shade = HSLColor(hue / 360.0, saturation / 100.0, lightness / 100.0).mix(1.0);
        surface.rectangle((x, y), (x + width - 1.0, y + height - 1.0), shade);
        let colour = if tile.is_dark() { WHITE } else { INK };
        surface.label(&tile.text, (x + width / 2.0, y + height / 2.0), HPos::Center, colour);
    }
    for (place, tile) in map.tiles.iter().enumerate() {
        let (x, y) = corner(place);
        let (right, bottom) = (x + width, y + height);
        let sides = [
            [(x, y), (x, bottom)],
            [(right, y), (right, bottom)],
            [(x, bottom), (right, bottom)],
            [(x, y), (right, y)],
        ];
        for (through, _) in sides.iter().zip(tile.edges).filter(|&(_, is_edge)| is_edge) {
            surface.draw(Shape::Line { through, colour: CONTOUR.into(), width: 4.0, dash: &[] });
        }
    }
}

//! What curing everyone of one disease does to the other.

use lf_core::Problem;
use lf_core::malaria::Disease::{Lf, Malaria};
use lf_core::malaria::{Disease, Simulation};

use super::parts::{DENSITY, about, at_dialled_density, course, over_years};
use crate::{Axis, Block, ExperimentContext, ExperimentParameter, Point, Series, Style, say};

pub const PARAMETERS: &[ExperimentParameter] = &[DENSITY];

const YEARS_FOR_LF: f64 = 480.0;
const YEARS_FOR_MALARIA: f64 = 1.0;

pub fn run(context: &ExperimentContext) -> Result<Vec<Block>, Problem> {
    let (words, parameters) = (context.words, at_dialled_density(context));
    let start = parameters.equilibrium();
    let change = |disease, share: f64| share / start.infectious_share(disease) - 1.0;
    let follow = |removed, left, years| {
        let cured = Simulation::new(parameters, start.without(removed));
        course(cured, [0.0, years], |moment| moment.state.infectious_share(left))
    };
    let settled =
        |removed, left| change(left, parameters.equilibrium_without(removed).infectious_share(left));
    let chart = |removed: Disease, left: Disease, points: Vec<Point>| {
        let unchanged = points.iter().map(|point| Point::at(point.across, start.infectious_share(left)));
        let both = Series::line(words.text("malaria-removal-neither"), 1, unchanged);
        let title = about(words, "malaria-removal-of", removed);
        let up = Axis::new(about(words, "malaria-infectious-mosquitoes", left), Style::Share);
        Block::Chart(over_years(words, title.clone(), up, vec![Series::line(title, 0, points), both]))
    };

    let lf = follow(Malaria, Lf, YEARS_FOR_LF);
    let peak = lf.iter().fold(lf[0], |peak, &point| if point.up > peak.up { point } else { peak });
    let in_the_end = settled(Malaria, Lf);
    let finding = [
        say!(words, "malaria-removal-finding", peak = change(Lf, peak.up), years = peak.across),
        say!(
            words,
            if in_the_end < 0.0 { "malaria-removal-finding.lower" } else { "malaria-removal-finding.higher" },
            change = in_the_end.abs(),
        ),
        say!(words, "malaria-removal-finding.malaria", change = settled(Lf, Malaria)),
    ];
    Ok(vec![
        Block::Finding(finding.join(" ")),
        chart(Malaria, Lf, lf),
        chart(Lf, Malaria, follow(Lf, Malaria, YEARS_FOR_MALARIA)),
        Block::Text(words.text("malaria-removal-why")),
        Block::Warning(words.text("malaria-inferred-deaths")),
    ])
}

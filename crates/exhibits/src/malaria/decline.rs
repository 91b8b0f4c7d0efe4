//! How fast each disease falls under each method.

use lf_core::Problem;
use lf_core::malaria::Disease::{Lf, Malaria};
use lf_core::malaria::{DAYS_PER_YEAR, Disease, Method, Simulation};

use super::parts::{
    COVERAGE, DENSITY, about, at_dialled_density, course, days_to_fall, duration, inferred_nets, is_at,
    method_name, prevalence_chart, settles_under, table,
};
use crate::{Block, ExperimentContext, ExperimentParameter, Point, Series, say};

pub const PARAMETERS: &[ExperimentParameter] = &[COVERAGE, DENSITY];

const YEARS_SHOWN: f64 = 45.0;
const FOLDS: [f64; 2] = [2.0, 32.0];

/// The paper's days to each of the [`FOLDS`], at the parameters' defaults. Those in years are approximate.
fn published_days(disease: Disease, method: Method) -> Option<[f64; 2]> {
    match (disease, method) {
        (Malaria, Method::Both) => Some([218.0, 3552.0]),
        (Lf, Method::Both) => Some([2884.0, 11554.0]),
        (Lf, Method::LarvalControl) => Some([10.0, 41.0].map(|years| years * DAYS_PER_YEAR)),
        _ => None,
    }
}

pub fn run(context: &ExperimentContext) -> Result<Vec<Block>, Problem> {
    let (words, coverage) = (context.words, context.read(&COVERAGE));
    let start = Simulation::at_equilibrium(at_dialled_density(context));
    let under = |method: Method| start.under(method.at(coverage));
    let is_papers_case = PARAMETERS.iter().all(|parameter| is_at(context, parameter, parameter.default));
    let published = |disease, method| published_days(disease, method).filter(|_| is_papers_case);
    let time_to_fall = |disease, method, fold| {
        let falls = settles_under(&under(method), disease, start.prevalence(disease) / fold);
        falls.then(|| duration(words, days_to_fall(&under(method), disease, fold)))
    };

    let mut finding = vec![say!(words, "malaria-decline-finding", coverage = coverage)];
    let (mut charts, mut rows) = (Vec::new(), Vec::new());
    for disease in Disease::BOTH {
        let name = about(words, "malaria-disease", disease);
        finding.push(match FOLDS.map(|fold| time_to_fall(disease, Method::Both, fold)) {
            [Some(half), Some(far)] => {
                say!(words, "malaria-decline-finding.far", disease = &name, half = half, far = far)
            }
            [Some(half), None] => say!(words, "malaria-decline-finding.half", disease = &name, half = half),
            [None, _] => say!(words, "malaria-decline-finding.little", disease = &name),
        });
        let (mut series, mut dots) = (Vec::new(), Vec::new());
        for (look, method) in Method::ALL.into_iter().enumerate() {
            let points = course(under(method), [0.0, YEARS_SHOWN], |moment| moment.prevalence(disease));
            series.push(Series::line(method_name(words, method), look, points));
            let mut row = vec![name.clone(), method_name(words, method)];
            for (index, fold) in FOLDS.into_iter().enumerate() {
                row.push(time_to_fall(disease, method, fold).unwrap_or_else(|| words.text("malaria-never")));
                let days = published(disease, method).map(|days| days[index]);
                dots.extend(
                    days.map(|days| Point::at(days / DAYS_PER_YEAR, start.prevalence(disease) / fold)),
                );
                if is_papers_case {
                    row.push(days.map_or("–".into(), |days| duration(words, Some(days))));
                }
            }
            rows.push(row);
        }
        if is_papers_case {
            series.push(Series::dots(words.text("malaria-column.paper"), Method::ALL.len(), dots));
        }
        charts.push(prevalence_chart(words, disease, series));
    }

    let mut columns = vec!["disease", "method", "halves", "paper", "falls-far", "paper"];
    columns.retain(|&column| is_papers_case || column != "paper");
    let mut blocks = vec![Block::Finding(finding.join(" "))];
    blocks.extend(charts);
    blocks.extend([
        table(words, words.text("malaria-decline-times"), &columns, rows),
        inferred_nets(words),
        Block::Warning(words.text("malaria-inferred-deaths")),
    ]);
    Ok(blocks)
}

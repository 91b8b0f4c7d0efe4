//! What the malaria programme's nets do for LF, and how long they must stay.

use lf_core::Problem;
use lf_core::malaria::Disease::{Lf, Malaria};
use lf_core::malaria::{Control, DAYS_PER_YEAR, Disease, Parameters, Simulation};
use lf_core::programme::THRESHOLD;
use lf_wording::Catalogue;

use super::parts::{NET_USE, course, days_to_fall, duration, inferred_nets, prevalence_chart, settles_under};
use crate::{Axis, Block, Chart, ExperimentContext, ExperimentParameter, Point, Series, Style, say};

const LARVAL_CONTROL: ExperimentParameter =
    ExperimentParameter::new("malaria-larval-control", Style::Share, [0.0, 1.0], 0.05, 0.0);
const LF_BEFORE: ExperimentParameter =
    ExperimentParameter::new("malaria-lf-before", Style::Share, [0.02, 0.8], 0.01, 0.23);
const YEARS: ExperimentParameter =
    ExperimentParameter::new("malaria-net-years", Style::Number, [1.0, 60.0], 1.0, 35.0);
pub const PARAMETERS: &[ExperimentParameter] = &[NET_USE, YEARS, LF_BEFORE, LARVAL_CONTROL];

const YEARS_SHOWN: f64 = 100.0;

pub fn run(context: &ExperimentContext) -> Result<Vec<Block>, Problem> {
    let (words, years) = (context.words, context.read(&YEARS));
    let control = Control::new(context.read(&NET_USE), context.read(&LARVAL_CONTROL));
    let parameters = Parameters::default().with_lf_prevalence(context.read(&LF_BEFORE));
    let start = Simulation::at_equilibrium(parameters).under(control);
    let ended = start.after(years * DAYS_PER_YEAR).under(Control::NONE);
    let is_controlled = control != Control::NONE;

    let chart = |disease: Disease| {
        let line = |name, look, from: Simulation, year| {
            Series::line(name, look, course(from, [year, YEARS_SHOWN], |moment| moment.prevalence(disease)))
        };
        let kept = line(words.text("malaria-nets-kept"), 0, start, 0.0);
        let stopped = line(say!(words, "malaria-nets-stopped", years = years), 1, ended, years);
        prevalence_chart(words, disease, vec![kept, stopped])
    };
    let mut finding = while_control_stays(words, &start);
    finding.extend(is_controlled.then(|| once_control_ends(words, &start, &ended, years)));
    let mut blocks = vec![Block::Finding(finding.join(" ")), chart(Lf), chart(Malaria)];
    blocks.extend(years_needed(words, &start));
    blocks.extend(is_controlled.then(|| {
        Block::Text(say!(
            words,
            "malaria-nets-malaria",
            density = parameters.density().round(),
            before = start.prevalence(Malaria),
            after = prevalence_text(words, ended.prevalence(Malaria)),
            years = years,
        ))
    }));
    blocks.extend([Block::Warning(words.text("malaria-nets-limits")), inferred_nets(words)]);
    Ok(blocks)
}

fn while_control_stays(words: &Catalogue, start: &Simulation) -> Vec<String> {
    let (control, parameters, before) = (start.control(), start.parameters(), start.prevalence(Lf));
    let id =
        if control.larval_control > 0.0 { "malaria-nets-control.both" } else { "malaria-nets-control.nets" };
    let measures = say!(words, id, nets = control.net_use, larval = control.larval_control);
    let id = if settles_under(start, Lf, THRESHOLD) {
        "malaria-nets-finding.under"
    } else if settles_under(start, Lf, before / 2.0) {
        "malaria-nets-finding.halves"
    } else {
        "malaria-nets-finding.stays"
    };
    let mut sentences = vec![say!(
        words,
        id,
        control = measures,
        before = before,
        halving = duration(words, days_to_fall(start, Lf, 2.0)),
        under = duration(words, days_to_threshold(start)),
        settled = parameters.under(control).settled_prevalence(Lf),
    )];
    if !settles_under(start, Lf, THRESHOLD)
        && let Some(needed) = parameters.net_use_for(THRESHOLD, control.larval_control)
    {
        sentences.push(say!(words, "malaria-nets-needed", nets = (100.0 * needed).ceil() / 100.0));
    }
    sentences
}

fn once_control_ends(words: &Catalogue, start: &Simulation, ended: &Simulation, years: f64) -> String {
    let (before, then) = (start.prevalence(Lf), ended.prevalence(Lf));
    let (id, level) = if then < THRESHOLD {
        ("malaria-nets-after.under", THRESHOLD)
    } else {
        ("malaria-nets-after.over", 0.5 * (before + then))
    };
    say!(
        words,
        id,
        years = years,
        then = prevalence_text(words, then),
        time = duration(words, ended.days_to_reach(Lf, level))
    )
}

/// Never "0%": some infection is always left to grow back.
fn prevalence_text(words: &Catalogue, prevalence: f64) -> String {
    const LEAST_SHOWN: f64 = 0.001;
    if prevalence < LEAST_SHOWN {
        say!(words, "malaria-under", share = LEAST_SHOWN)
    } else {
        words.numbers.percent(prevalence)
    }
}

fn days_to_threshold(start: &Simulation) -> Option<f64> {
    days_to_fall(start, Lf, start.prevalence(Lf) / THRESHOLD)
}

/// Against net use, wherever that is enough within the years shown.
fn years_needed(words: &Catalogue, start: &Simulation) -> Option<Block> {
    let point = |net_use: f64| {
        let control = Control::new(net_use, start.control().larval_control);
        let years = days_to_threshold(&start.under(control))? / DAYS_PER_YEAR;
        (years <= YEARS_SHOWN).then_some(Point::at(net_use, years))
    };
    let points: Vec<Point> = (0..=25).filter_map(|step| point(f64::from(step) / 25.0)).collect();
    if points.is_empty() {
        return None;
    }
    let mut series = vec![Series::line(words.text("malaria-nets-kept"), 0, points)];
    let chosen = point(start.control().net_use);
    series.extend(chosen.map(|chosen| Series::dots(words.text("malaria-nets-chosen"), 1, [chosen])));
    Some(Block::Chart(Chart::new(
        words.text("malaria-nets-years-needed"),
        Axis::new(words.text("dial-malaria-net-use"), Style::Share),
        Axis::new(words.text("malaria-axis.years"), Style::Number),
        series,
    )))
}

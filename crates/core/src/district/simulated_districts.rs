//! Fits districts whose truth is known. Their villages are simulated afresh, and owe nothing to the bank.

#[path = "../../tests/model/documented.rs"]
mod documented;

use rand::RngExt;
use rand_distr::StandardNormal;
use rayon::prelude::*;

use super::grid::Selection;
use super::observations::{Quantity, SummaryStatistic, SurveyLocation};
use super::*;
use crate::Ages;
use crate::programme::ProgrammeRun;
use crate::random::{Origin, Process};
use crate::records::{PastYear, SiteSurvey, SurveyKind, SurveyResult, Test};
use crate::scenario::{Regimen, Setting, Vector};
use crate::statistics::Spread;
use crate::transfil::FastKernel;
use crate::villages::observation_model::ObservationModel;
use crate::villages::village::{Traits, Village, endemic_village};

const DISTRICTS: u32 = 300;
/// The district's true mean is that of this many villages.
const VILLAGES: u32 = 100;

fn records() -> DistrictRecords {
    let survey = |(site, kind, year, test, examined): (&str, _, _, _, _)| SiteSurvey {
        site: Some(site.into()),
        kind,
        ..SurveyResult {
            year,
            test,
            age_from: 5,
            age_to: 100,
            examined,
            positive: 0,
            blood_volume: Some(60.0),
        }
        .into()
    };
    let surveys = [
        ("A", SurveyKind::Mapping, 2006, Test::Antigen, 100),
        ("B", SurveyKind::Mapping, 2006, Test::Antigen, 100),
        ("C", SurveyKind::Sentinel, 2008, Test::Mf, 500),
        ("C", SurveyKind::Sentinel, 2012, Test::Mf, 500),
        ("D", SurveyKind::SpotCheck, 2012, Test::Mf, 300),
        ("C", SurveyKind::Sentinel, 2016, Test::Antigen, 300),
        ("E", SurveyKind::SpotCheck, 2016, Test::Antigen, 300),
    ];
    let round = |year| PastYear { year, drug: Some(Regimen::Ia), coverage: Some(0.75), net_use: None };
    DistrictRecords {
        surveys: surveys.map(survey).into(),
        history: (2008..2018).map(round).collect(),
        ..Default::default()
    }
}

/// One village's answers to statistics that are in order of month.
fn answers(
    design: &DistrictModel,
    mut centre: Traits,
    selection: Selection,
    origin: Origin,
    statistics: &[&SummaryStatistic],
) -> Vec<f64> {
    let constants = &CALIBRATED.villages;
    if selection != Selection::FollowUp {
        centre[0] += if selection == Selection::Mapping {
            constants.mapping_k_share
        } else {
            constants.sentinel_k_share
        }
        .ln();
        centre[1] += constants.baseline_ratio_share.ln();
    }
    let own =
        Village::random(constants, constants.village_with(centre), &mut origin.stream(Process::Villages));
    let village =
        endemic_village::<FastKernel>(&CALIBRATED, &Setting::of_village(Vector::Anopheles), own, origin);
    let mut programme_run = ProgrammeRun::new(village, &design.plan, origin);
    let answer = |statistic: &&SummaryStatistic| {
        programme_run.advance_to(statistic.month);
        statistic.answer(&programme_run.community)
    };
    statistics.iter().map(answer).collect()
}

/// Whether each interval covers the truth.
fn covered(district: u32, design: &DistrictModel, grid: &Grid, prevalences: &Prevalences) -> [bool; 7] {
    let constants = &CALIBRATED.villages;
    let origin = |attempt| Origin { seed: 1, replicate: district, attempt };
    let mut stream = origin(0).stream(Process::Surveys);
    let centre = [0, 1, 2].map(|axis| {
        constants.median_traits()[axis]
            + constants.between_districts()[axis] * stream.sample::<f64, _>(StandardNormal)
    });
    let mut records = design.records.clone();
    for (survey, observation) in records.surveys.iter_mut().zip(&design.observations) {
        let SurveyLocation::Village(number, selection) = observation.place else {
            unreachable!("every site has a name")
        };
        let found = answers(
            design,
            centre,
            selection,
            origin(number as u32),
            &[&design.statistics[observation.statistic]],
        );
        survey.result.positive =
            observation.model.draw(&CALIBRATED.surveys, found[0], survey.result.examined, &mut stream);
    }
    let fit = DistrictModel::for_fit(&records, Options::default()).unwrap().fit(grid, prevalences);

    let now = |quantity, ages| SummaryStatistic { month: 120, quantity, bands: vec![(ages, 1.0)] };
    let statistics = [
        &now(Quantity::Mf(60.0), Ages::at_least(6)),
        &now(Quantity::Antigen, Ages::at_least(6)),
        &now(Quantity::AntigenInChildren, Ages::between(6, 7)),
    ];
    let villages: Vec<_> = (0..VILLAGES)
        .map(|number| answers(design, centre, Selection::FollowUp, origin(100 + number), &statistics))
        .collect();
    let mean = |statistic: usize| {
        villages.iter().map(|answers| answers[statistic]).sum::<f64>() / f64::from(VILLAGES)
    };
    let holds = |spread: Spread, truth: f64| (spread.lower..=spread.upper).contains(&truth);
    let mut forecasts = |place: usize, model: ObservationModel, prevalence: f64| {
        let (survey, forecast) = &fit.next.forecasts[place];
        let positive = model.draw(&CALIBRATED.surveys, prevalence, survey.result.examined, &mut stream);
        (forecast.lower..=forecast.upper).contains(&(f64::from(positive) / f64::from(survey.result.examined)))
    };
    let (present, truth) = (fit.years.last().unwrap(), constants.village_with(centre));
    [
        holds(present.district[0], mean(0)),
        holds(present.district[1], mean(1)),
        holds(fit.spread(|village| village.k), truth.k),
        holds(fit.spread(|village| village.vector_host_ratio), truth.vector_host_ratio),
        holds(fit.spread(|village| village.never_treated), truth.never_treated),
        forecasts(1, ObservationModel::of_site(Test::Antigen), villages[0][1]),
        forecasts(2, ObservationModel::TAS, mean(2)),
    ]
}

#[test]
#[ignore = "slow: cargo xtask validate runs it"]
fn intervals_cover_the_truth_at_about_their_stated_rate() {
    let design = DistrictModel::for_fit(&records(), Options::default()).unwrap();
    let bank = Bank::new(&CALIBRATED, Options::default(), BANK_SIZE);
    let (grid, prevalences) = (bank.grid(), bank.simulate(&[&design], &crate::executor::Serial).remove(0));
    let all: Vec<_> = (0..DISTRICTS)
        .into_par_iter()
        .map(|district| covered(district, &design, &grid, &prevalences))
        .collect();
    let names = [
        "The district's mf prevalence now",
        "Its antigen prevalence now",
        "Its typical k",
        "Its typical V:H",
        "Its typical share never treated",
        "The next antigen survey at a new site",
        "The next TAS",
    ];
    let mut lines =
        vec![format!("| 90% interval for | Covers the truth, of {DISTRICTS} districts |\n|---|---|")];
    let allowed = 4.0 * (0.9 * 0.1 / f64::from(DISTRICTS)).sqrt();
    for (place, name) in names.into_iter().enumerate() {
        let share = all.iter().filter(|covered| covered[place]).count() as f64 / f64::from(DISTRICTS);
        // A range of whole counts includes both of its ends, and so covers more than it must.
        let is_of_counts = name.starts_with("The next");
        assert!(share >= 0.9 - allowed && (is_of_counts || share <= 0.9 + allowed), "{name}: {share}");
        lines.push(format!("| {name} | {:.0}% |", 100.0 * share));
    }
    documented::assert_documented("district-coverage", &lines);
}

//! What a scenario asks for that its model cannot express, or only roughly.

use crate::parameter::MF_PER_FEMALE_WORM;
use crate::scenario::{Biology, Interventions, Model, Named, Strategy, Vector, WormKilling, named};
use crate::{Note, Scenario};

named! {
    /// The catalogue explains each in `note-not-expressed`.
    pub enum Omission {
        Rounds = "rounds",
        WhoIsMissed = "who-is-missed",
        NetsWithTreatment = "nets-with-treatment",
        StoppingSurveys = "stopping-surveys",
        NetsKilling = "nets-killing",
        Anopheles = "anopheles",
        Culex = "culex",
        Importation = "importation",
        Visitors = "visitors",
        RoundingDown = "rounding-down",
        FittedPairs = "fitted-pairs",
        Villages = "villages",
        FieldBiology = "field-biology",
        SurveyAges = "survey-ages",
        MfOutput = "mf-output",
    }
}

pub fn omissions(scenario: &Scenario) -> Vec<Note> {
    use Model::*;

    let (model, setting) = (scenario.model, &scenario.setting);
    let ever = |strategy: &Strategy, has: fn(&Interventions) -> bool| {
        scenario.parts(strategy).into_iter().any(|(_, part)| has(part))
    };
    let treats = |strategy: &Strategy| ever(strategy, |part| part.mda.iter().any(|mda| mda.rounds > 0));
    let has_nets =
        |strategy: &Strategy| ever(strategy, |part| part.nets.iter().any(|nets| nets.coverage > 0.0));
    let in_strategy = |omission: Omission, strategy: &Strategy| match (omission, model) {
        (Omission::Rounds, MalariaLf) => treats(strategy) || strategy.stop_by_surveys,
        (Omission::WhoIsMissed, Epifil) => !strategy.adherence.is_random(),
        (Omission::NetsWithTreatment, Lymfasim) => strategy.adherence.net_use_correlation != 0.0,
        (Omission::StoppingSurveys, Epifil) => strategy.stop_by_surveys,
        (Omission::NetsKilling, Epifil | Lymfasim) => has_nets(strategy),
        _ => false,
    };
    let in_setting = |omission: Omission| match (omission, model) {
        (Omission::Anopheles, Epifil) => setting.vector == Vector::Anopheles,
        (Omission::Culex, Lymfasim | MalariaLf) => setting.vector == Vector::Culex,
        (Omission::Importation, Epifil | Lymfasim | MalariaLf) => setting.importation_rate > 0.0,
        (Omission::Visitors, Epifil | MalariaLf) => {
            setting.migration.is_some_and(|visits| visits.visitors > 0.0)
        }
        (Omission::RoundingDown, Lymfasim) => {
            setting.biology == Biology::Published
                && setting.worm_killing == WormKilling::RoundDown
                && scenario.strategies.iter().any(treats)
        }
        (Omission::FittedPairs, Epifil | Lymfasim | MalariaLf) => !setting.fitted.is_empty(),
        (Omission::Villages, Epifil | Lymfasim | MalariaLf) => setting.is_district(),
        (Omission::FieldBiology, Epifil | Lymfasim) => setting.biology == Biology::Field,
        (Omission::SurveyAges, MalariaLf) => setting.survey_min_age > 0,
        (Omission::MfOutput, Epifil | Lymfasim | MalariaLf) => {
            setting.mf_per_female_worm != MF_PER_FEMALE_WORM.default
        }
        _ => false,
    };
    let note = |&omission: &Omission| {
        let affected = scenario.strategies.iter().filter(|strategy| in_strategy(omission, strategy));
        let names: Vec<&str> = affected.map(|strategy| strategy.name.as_str()).collect();
        (in_setting(omission) || !names.is_empty()).then(|| Note::NotExpressed {
            model: model.title().into(),
            part: omission.name().into(),
            strategies: names.join("; "),
            others: scenario.strategies.len() - names.len(),
        })
    };
    Omission::ALL.iter().filter_map(note).collect()
}

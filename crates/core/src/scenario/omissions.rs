//! What a scenario asks for that its model cannot express, or only roughly.

use super::{Biology, Interventions, Named, Rates, Strategy, Vector, WormKilling};
use crate::named::named;
use crate::parameter::MF_PER_FEMALE_WORM;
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
        Rates = "rates",
        MfOutput = "mf-output",
    }
}

impl Omission {
    /// Whether the scenario asks for it everywhere, and the names of the strategies that ask for it.
    fn asked_for(self, scenario: &Scenario) -> (bool, Vec<&str>) {
        let setting = &scenario.setting;
        let ever = |strategy: &Strategy, has: fn(&Interventions) -> bool| {
            scenario.parts(strategy).into_iter().any(|(_, part)| has(part))
        };
        let treats = |strategy: &Strategy| ever(strategy, |part| part.mda.iter().any(|mda| mda.rounds > 0));
        let in_setting = |is_asked: bool| (is_asked, Vec::new());
        let in_strategies = |asks: &dyn Fn(&Strategy) -> bool| {
            let asking = scenario.strategies.iter().filter(|strategy| asks(strategy));
            (false, asking.map(|strategy| strategy.name.as_str()).collect())
        };
        match self {
            Self::Rounds => in_strategies(&|strategy| treats(strategy) || strategy.stop_by_surveys),
            Self::WhoIsMissed => in_strategies(&|strategy| !strategy.adherence.is_random()),
            Self::NetsWithTreatment => {
                in_strategies(&|strategy| strategy.adherence.net_use_correlation != 0.0)
            }
            Self::StoppingSurveys => in_strategies(&|strategy| strategy.stop_by_surveys),
            Self::NetsKilling => in_strategies(&|strategy| {
                ever(strategy, |part| part.nets.iter().any(|nets| nets.coverage > 0.0))
            }),
            Self::Anopheles => in_setting(setting.vector == Vector::Anopheles),
            Self::Culex => in_setting(setting.vector == Vector::Culex),
            Self::Importation => in_setting(setting.importation_rate > 0.0),
            Self::Visitors => in_setting(setting.migration.is_some_and(|visits| visits.visitors > 0.0)),
            Self::RoundingDown => in_setting(
                setting.biology == Biology::Published
                    && setting.worm_killing == WormKilling::RoundDown
                    && scenario.strategies.iter().any(treats),
            ),
            Self::FittedPairs => in_setting(!setting.fitted.is_empty()),
            Self::Villages => in_setting(setting.is_district()),
            Self::FieldBiology => in_setting(setting.biology == Biology::Field),
            Self::SurveyAges => in_setting(setting.survey_min_age > 0),
            Self::Rates => in_setting(setting.rates != Rates::default()),
            Self::MfOutput => in_setting(setting.mf_per_female_worm != MF_PER_FEMALE_WORM.default),
        }
    }
}

pub fn omissions(scenario: &Scenario) -> Vec<Note> {
    let note = |omission: &Omission| {
        let (is_in_setting, names) = omission.asked_for(scenario);
        (is_in_setting || !names.is_empty()).then(|| Note::NotExpressed {
            model: scenario.model.title().into(),
            part: omission.name().into(),
            strategies: names.join("; "),
            others: scenario.strategies.len() - names.len(),
        })
    };
    scenario.model.description().omits.iter().filter_map(note).collect()
}

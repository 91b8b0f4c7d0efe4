//! Whom a survey of the work plan tests, with what, and at what price.

use super::Prices;
use crate::district::SurveillanceDesign;
use crate::named::named;
use crate::programme::{Stage, TasTable};
use crate::scenario::{Parasite, StoppingRules, Test};

/// WHO asks for a pre-TAS's two sites for each so many people.
const PEOPLE_PER_PRE_TAS: f64 = 1e6;

named! {
    pub enum SurveyDesign {
        Sites = "sites",
        /// These three are of children.
        Clusters = "clusters",
        Systematic = "systematic",
        Census = "census",
        AdultClusters = "adult-clusters",
    }
}

named! {
    pub enum SurveyTest {
        Mf = "mf",
        Antigen = "antigen",
        /// The cut-off is for those with mf.
        AntigenThenMf = "antigen-then-mf",
        Antibody = "antibody",
        /// Each must pass by itself.
        AntigenAndAntibody = "antigen-and-antibody",
    }
}

impl SurveyTest {
    /// Slides or rapid tests. The few slides that follow a positive antigen test are not counted.
    pub fn for_each_person(self) -> u32 {
        if self == Self::AntigenAndAntibody { 2 } else { 1 }
    }

    fn at_site(test: Test, is_screened: bool) -> Self {
        match test.finds_mf() {
            true if is_screened => Self::AntigenThenMf,
            true => Self::Mf,
            false => Self::Antigen,
        }
    }
}

/// A survey is of one or more samples, each of which must pass.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct SurveySample {
    pub design: SurveyDesign,
    pub test: SurveyTest,
    /// Sites, or evaluation units.
    pub samples: u32,
    pub people_in_each: u32,
    /// The most positives with which each passes.
    pub cut_off: u32,
}

impl SurveySample {
    pub(super) fn of_surveillance(design: SurveillanceDesign) -> Self {
        Self {
            design: SurveyDesign::Sites,
            test: SurveyTest::at_site(design.test, false),
            samples: design.villages,
            people_in_each: design.adults,
            cut_off: design.cut_off(),
        }
    }

    /// With its price. The rules are those in force among so many people.
    pub(super) fn of(stage: Stage, rules: &StoppingRules, people: f64, prices: Prices) -> (Self, f64) {
        let (surveys, units, multiple) =
            (rules.surveys, rules.evaluation_units(people as u32), rules.price_multiple(stage));
        if stage == Stage::PreTas {
            let count =
                if surveys.is_impact_survey { units } else { (people / PEOPLE_PER_PRE_TAS).ceil() as u32 };
            let sample = Self {
                design: SurveyDesign::Sites,
                test: SurveyTest::at_site(rules.pre_tas_test, surveys.is_screened),
                samples: rules.pre_tas_sites * count,
                people_in_each: rules.pre_tas_people,
                cut_off: rules.site_cut_off(rules.pre_tas_test, rules.pre_tas_people),
            };
            return (sample, f64::from(count) * multiple * prices.per_pre_tas);
        }
        let table = if surveys.is_for_aedes { TasTable::Aedes } else { TasTable::Usual };
        let design = match rules.tas_design_effect > 1.0 {
            _ if surveys.is_impact_survey => SurveyDesign::AdultClusters,
            true => SurveyDesign::Clusters,
            false if table.tests_every_child(people as u32) => SurveyDesign::Census,
            false => SurveyDesign::Systematic,
        };
        let test = match surveys.parasite {
            _ if surveys.is_impact_survey => SurveyTest::at_site(Test::Mf, surveys.is_screened),
            Parasite::Bancrofti => SurveyTest::Antigen,
            Parasite::Brugia => SurveyTest::Antibody,
            Parasite::Both => SurveyTest::AntigenAndAntibody,
        };
        let sample = Self {
            design,
            test,
            samples: units,
            people_in_each: rules.tas_children,
            cut_off: rules.tas_cut_off,
        };
        (sample, f64::from(units) * multiple * prices.per_tas)
    }
}

//! The second set of survey rules, in which adults are tested for mf. They come from programmes' forms and reports,
//! and are not WHO's text; [`crate::parameter`] gives each number's source.

use serde::Serialize;

use super::fields::{Fields, FromFields, default_from_fields, is_default};
use crate::named::named;
use crate::parameter::*;

named! {
    /// Which surveys decide that treatment can stop.
    pub enum SurveySet {
        /// A pre-TAS and a TAS of children, whatever the drug.
        Children = "children",
        /// The same after two drugs. After IDA, an epidemiological monitoring survey (EMS) and an IDA impact survey (IIS).
        AdultsAfterIda = "adults-after-ida",
        /// The same, but an EMS takes the place of the pre-TAS after two drugs too.
        Adults = "adults",
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct AdultSurveys {
    pub min_age: u32,
    /// These three are for the EMS before an IIS. After two drugs, an EMS has the sites and the threshold of a pre-TAS.
    pub ems_sites: u32,
    pub ems_people: u32,
    pub ems_threshold: f64,
    pub iis_clusters: u32,
    /// In each cluster.
    pub iis_people: u32,
    pub iis_threshold: f64,
    /// The most people in one evaluation unit.
    pub iis_unit_population: u32,
    /// Otherwise night blood is taken only from those who are positive for antigen.
    #[serde(skip_serializing_if = "is_default")]
    pub bleeds_everyone: bool,
}

default_from_fields!(AdultSurveys);

impl FromFields for AdultSurveys {
    fn from_fields(fields: &mut Fields) -> Self {
        Self {
            min_age: fields.whole(&ADULT_MIN_AGE),
            ems_sites: fields.whole(&EMS_SITES),
            ems_people: fields.whole(&EMS_PEOPLE),
            ems_threshold: fields.number(&EMS_THRESHOLD),
            iis_clusters: fields.whole(&IIS_CLUSTERS),
            iis_people: fields.whole(&IIS_PEOPLE),
            iis_threshold: fields.number(&IIS_THRESHOLD),
            iis_unit_population: fields.whole(&IIS_UNIT_POPULATION),
            bleeds_everyone: fields.flag("bleeds_everyone"),
        }
    }
}

//! TRANSFIL's biological rates, which a scenario may change for a sensitivity analysis.

use serde::Serialize;

use super::fields::{Fields, FromFields, default_from_fields};
use super::{Biology, Setting};
use crate::demography::transfil::DEATH_RATE;
use crate::field::{CALIBRATED, FieldBiology};
use crate::parameter::*;

/// Rates are per month, and the symbols are those of `docs/transfil.md`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Rates {
    /// λ
    pub bites_per_mosquito: f64,
    /// ψ1
    pub larvae_leaving_per_bite: f64,
    /// ψ2
    pub larvae_entering_host: f64,
    /// s2
    pub larvae_maturing: f64,
    /// g
    pub bites_infecting_mosquito: f64,
    /// σ
    pub mosquito_death_rate: f64,
    /// μ. Without it, the biology in use has its own.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub worm_death_rate: Option<f64>,
    /// γ
    pub mf_death_rate: f64,
    /// κ
    pub uptake_ceiling: f64,
    /// r
    pub uptake_slope: f64,
    /// sN
    pub feeds_despite_net: f64,
    /// dN
    pub dies_at_net: f64,
    /// The age from which people are bitten as much as adults. Without it, the biology in use has its own.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub full_exposure_years: Option<f64>,
}

default_from_fields!(Rates);

impl FromFields for Rates {
    fn from_fields(fields: &mut Fields) -> Self {
        Self {
            bites_per_mosquito: fields.number(&BITES_PER_MOSQUITO),
            larvae_leaving_per_bite: fields.number(&LARVAE_LEAVING_PER_BITE),
            larvae_entering_host: fields.number(&LARVAE_ENTERING_HOST),
            larvae_maturing: fields.number(&LARVAE_MATURING),
            bites_infecting_mosquito: fields.number(&BITES_INFECTING_MOSQUITO),
            mosquito_death_rate: fields.number(&MOSQUITO_DEATH_RATE),
            worm_death_rate: fields.optional_number(&WORM_DEATH_RATE),
            mf_death_rate: fields.number(&MF_DEATH_RATE),
            uptake_ceiling: fields.number(&UPTAKE_CEILING),
            uptake_slope: fields.number(&UPTAKE_SLOPE),
            feeds_despite_net: fields.number(&FEEDS_DESPITE_NET),
            dies_at_net: fields.number(&DIES_AT_NET),
            full_exposure_years: fields.optional_number(&FULL_EXPOSURE_YEARS),
        }
    }
}

impl Rates {
    /// `field` is `None` in the published biology.
    pub fn worm_death_rate_in(&self, field: Option<FieldBiology>) -> f64 {
        let of_field = field.map(|field| 1.0 / (12.0 * field.worm_lifespan_years));
        self.worm_death_rate.or(of_field).unwrap_or(WORM_DEATH_RATE.default)
    }

    /// `field` is `None` in the published biology.
    pub fn full_exposure_years_in(&self, field: Option<FieldBiology>) -> f64 {
        let of_field = field.map(|field| field.full_exposure_years);
        self.full_exposure_years.or(of_field).unwrap_or(FULL_EXPOSURE_YEARS.default)
    }

    /// New worms of one sex in a month, for an adult of average bite risk without a net.
    pub fn force_of_infection(&self, vector_host_ratio: f64, larvae: f64) -> f64 {
        0.5 * self.bites_per_mosquito
            * vector_host_ratio
            * self.larvae_leaving_per_bite
            * self.larvae_entering_host
            * self.larvae_maturing
            * larvae
    }

    /// The share of bites that still happen when this share of people use nets.
    pub fn feeding_despite_nets(&self, net_use: f64) -> f64 {
        feeding_despite_nets(net_use, self.feeds_despite_net)
    }

    /// L: infective larvae per mosquito.
    pub fn larvae(&self, mean_uptake: f64, net_use: f64) -> f64 {
        let loss = self.mosquito_death_rate
            + self.bites_per_mosquito * (self.dies_at_net * net_use + self.larvae_leaving_per_bite);
        mean_uptake
            * self.bites_per_mosquito
            * self.bites_infecting_mosquito
            * self.feeding_despite_nets(net_use)
            / loss
    }

    /// The most worms that the average person could carry: when every mosquito's uptake is at its ceiling.
    pub fn most_worms_per_person(&self, vector_host_ratio: f64) -> f64 {
        2.0 * self.force_of_infection(vector_host_ratio, self.larvae(self.uptake_ceiling, 0.0))
            / (self.worm_death_rate_in(None) + DEATH_RATE)
    }
}

fn feeding_despite_nets(net_use: f64, feeds_despite_net: f64) -> f64 {
    1.0 - net_use * (1.0 - feeds_despite_net)
}

/// For the models that have no nets of their own, and borrow TRANSFIL's published ones.
pub(crate) fn feeding_despite_published_nets(net_use: f64) -> f64 {
    feeding_despite_nets(net_use, FEEDS_DESPITE_NET.default)
}

impl Setting {
    /// The calibrated constants, if the setting uses them.
    pub fn field_biology(&self) -> Option<FieldBiology> {
        (self.biology == Biology::Field).then_some(CALIBRATED.biology)
    }
}

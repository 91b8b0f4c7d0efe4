//! Who takes the drugs, round after round (Dyson et al. 2017).

use serde::Serialize;

use super::fields::{Fields, FromFields, default_from_fields, is_default};
use crate::named::named;
use crate::parameter::*;
use crate::{Cause, Month};

named! {
    pub enum Scheme {
        /// Everyone has the same chance, every round.
        Random = "random",
        /// `correlation` is that between a person's attendance in two rounds.
        Beta = "beta",
        /// `correlation` is that of hidden normal variables.
        Probit = "probit",
        SemiSystematic = "semi_systematic",
        /// The same people, every round.
        Systematic = "systematic",
        /// Every round, odd rounds, even rounds or never.
        FourGroups = "four_groups",
    }
}

impl Scheme {
    pub fn takes_correlation(self) -> bool {
        matches!(self, Self::Beta | Self::Probit)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Adherence {
    pub scheme: Scheme,
    #[serde(skip_serializing_if = "is_default")]
    pub correlation: f64,
    /// With four groups: the share who come to odd rounds only, and equally to even rounds only.
    #[serde(skip_serializing_if = "is_default")]
    pub alternating_share: f64,
    #[serde(skip_serializing_if = "is_default")]
    pub never_treated: f64,
    /// Multiplies coverage under the age of 15.
    pub child_compliance: f64,
    pub adult_compliance: f64,
    /// Between bite risk and *missing* treatment.
    #[serde(skip_serializing_if = "is_default")]
    pub bite_risk_correlation: f64,
    /// Between net use and taking treatment.
    #[serde(skip_serializing_if = "is_default")]
    pub net_use_correlation: f64,
}

default_from_fields!(Adherence);

impl Adherence {
    /// Whether everyone of an age is equally likely to be treated.
    pub fn is_random(&self) -> bool {
        let same_chance =
            self.scheme == Scheme::Random || (self.scheme.takes_correlation() && self.correlation == 0.0);
        same_chance && self.never_treated == 0.0
    }
}

impl FromFields for Adherence {
    fn from_fields(fields: &mut Fields) -> Self {
        let adherence = Self {
            scheme: fields.name("scheme"),
            correlation: fields.number(&CORRELATION),
            alternating_share: fields.number(&ALTERNATING_SHARE),
            never_treated: fields.number(&NEVER_TREATED),
            child_compliance: fields.number(&CHILD_COMPLIANCE),
            adult_compliance: fields.number(&ADULT_COMPLIANCE),
            bite_risk_correlation: fields.number(&BITE_RISK_CORRELATION),
            net_use_correlation: fields.number(&NET_USE_CORRELATION),
        };
        if adherence.correlation != 0.0 && !adherence.scheme.takes_correlation() {
            fields.refuse(CORRELATION.key(), Cause::CorrelationNeedsScheme);
        }
        if adherence.alternating_share != 0.0 && adherence.scheme != Scheme::FourGroups {
            fields.refuse(ALTERNATING_SHARE.key(), Cause::AlternatingNeedsScheme);
        }
        adherence
    }
}

/// An effort to find people who are never treated. Once found, they attend as others do, so coverage rises.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Outreach {
    pub start_month: Month,
    /// Of the people who are never treated.
    pub share_reached: f64,
}

default_from_fields!(Outreach);

impl FromFields for Outreach {
    fn from_fields(fields: &mut Fields) -> Self {
        Self { start_month: fields.months(&OUTREACH_START), share_reached: fields.number(&SHARE_REACHED) }
    }
}

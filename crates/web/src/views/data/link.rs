//! How this view reaches the country, whose code is downloaded apart. A district that was opened from the country
//! takes its records from there, and every edit to them is a correction of the country's.

use leptos::prelude::*;
use lf_core::records::{DistrictRecords, Options};

const PREFIX: &str = "district:country:";
/// The keys of everything that the country keeps start with this.
pub const COUNTRY_KEYS: &str = "country";

/// Districts are named by their keys in the country.
pub struct CountryLink {
    /// Each key, with its label. A view that calls this follows the country's files.
    pub districts: fn() -> Vec<(String, String)>,
    /// `None` if the country has no such district.
    pub inputs: fn(&str) -> Option<(DistrictRecords, Options)>,
    pub edit: fn(&str, &DistrictRecords, Options),
    /// Its work, and what only the country asks of it.
    pub panel: fn(String) -> AnyView,
    /// What the country makes of it, for a district that has no survey to fit.
    pub findings: fn(String) -> AnyView,
    pub forget: fn(),
}

thread_local! {
    static COUNTRY: ArcRwSignal<Option<&'static CountryLink>> = ArcRwSignal::new(None);
}

pub fn connect(country: &'static CountryLink) {
    COUNTRY.with(|link| link.set(Some(country)));
}

pub fn country() -> Option<&'static CountryLink> {
    COUNTRY.with(Get::get)
}

pub fn kept_key(key_in_country: &str) -> String {
    format!("{PREFIX}{key_in_country}")
}

pub fn key_in_country(kept_key: &str) -> Option<&str> {
    kept_key.strip_prefix(PREFIX)
}

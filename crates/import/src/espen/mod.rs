//! Reads ESPEN's downloads.

pub(crate) mod care;
pub(crate) mod evaluation_units;
pub(crate) mod sites;
pub(crate) mod units;

//! Reads a table's rows into each district's records.

pub(crate) mod ages;
pub(crate) mod counts;
pub(crate) mod coverage;
pub(crate) mod districts;
pub(crate) mod earlier;
pub(crate) mod follow_up;
pub(crate) mod grid;
pub(crate) mod history;
pub(crate) mod left_out;
pub(crate) mod lookups;
pub(crate) mod numbers;
pub(crate) mod people;
pub(crate) mod percentages;
pub(crate) mod planned;
pub(crate) mod population;
pub(crate) mod profile;
pub(crate) mod report;
pub(crate) mod rounds;
pub(crate) mod rows;
pub(crate) mod sites;
pub(crate) mod surveys;
pub(crate) mod tally;
pub(crate) mod tests_used;

//! Finds the tables in a file's sheets, and gives each a row for every survey or round.

pub(crate) mod context;
pub(crate) mod layout;
pub(crate) mod long_tables;
pub(crate) mod rearranging;
pub(crate) mod repeat_groups;
pub(crate) mod table;

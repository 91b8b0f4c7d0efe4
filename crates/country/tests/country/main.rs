//! A country from its files to its plans, map and workbook. All places and figures are invented.

mod batches;
mod beyond_africa;
mod corrections;
mod lessons;
mod maps;
mod plans;
mod reading;
mod saved;
mod support;
mod validation;
mod work;

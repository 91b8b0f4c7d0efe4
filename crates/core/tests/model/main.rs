//! Tests of the core through its public interface, in one binary to keep builds short.

mod attendance;
mod calendar;
mod calibration;
mod check_table;
mod costs;
mod determinism;
mod district;
mod documented;
mod epifil;
mod field_biology;
mod findings;
mod fit;
mod format;
mod kernels;
mod lymfasim;
mod malaria;
mod models;
mod programme;
mod properties;
mod reference;
mod search;
mod shared_past;
mod stopping;
mod support;
mod toys;

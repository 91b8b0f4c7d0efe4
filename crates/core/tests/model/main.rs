//! Tests of the core through its public interface, in one binary to keep builds short.

mod attendance;
mod calendar;
mod calibration;
mod check_table;
mod costs;
mod determinism;
mod epifil;
mod findings;
mod format;
mod kernels;
mod lymfasim;
mod malaria;
mod programme;
mod properties;
mod reference;
mod search;
mod stopping;
mod support;
mod toys;

//! Tests of the core through its public interface, in one binary to keep builds short.

mod calibration;
mod check_table;
mod determinism;
mod format;
mod kernels;
mod programme;
mod properties;
mod reference;
mod support;

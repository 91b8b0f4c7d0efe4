//! What was written against release 2 (commit 088a9cb), or stored with it, keeps working.

#![allow(deprecated)]

mod commands;
mod names;
mod program;

//! What was written against release 1 (commit 3e1593a) keeps working.

#![allow(deprecated)]

mod flags;
mod names;
mod program;

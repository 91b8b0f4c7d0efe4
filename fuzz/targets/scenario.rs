//! A scenario that opens is saved as the same scenario.

#![no_main]

use lf_core::Scenario;
use lf_fuzz::WORDS;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    match Scenario::from_bytes(bytes) {
        Ok(scenario) => assert_eq!(Scenario::from_bytes(scenario.to_json().as_bytes()), Ok(scenario)),
        Err(problem) => _ = WORDS.with(|words| words.problem(&problem)),
    }
});

//! A lesson file.

#![no_main]

use lf_fuzz::WORDS;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    _ = WORDS.with(|words| lf_course::Lesson::read(&String::from_utf8_lossy(bytes), words));
});

//! A link, as it comes and with a sound checksum.

#![no_main]

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use lf_course::link::{decode, encode};
use lf_fuzz::WORDS;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let wrapped = URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(bytes, 0));
    for link in [String::from_utf8_lossy(bytes).into(), URL_SAFE_NO_PAD.encode(bytes), wrapped] {
        if let Ok(scenario) = WORDS.with(|words| decode(&link, words)) {
            assert_eq!(WORDS.with(|words| decode(&encode(&scenario), words)), Ok(scenario));
        }
    }
});

//! A scenario, a lesson or records as text for an address: their JSON, compressed with zlib, in URL-safe Base64.
//! zlib's checksum catches a link that was cut or altered on its way.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use lf_core::Scenario;
use lf_wording::{Catalogue, say};
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;

/// Above the largest valid scenario.
const MOST_BYTES: usize = 4_000_000;

pub fn encode(scenario: &Scenario) -> String {
    pack(scenario.to_compact_json().as_bytes())
}

pub fn pack(file: &[u8]) -> String {
    URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(file, 9))
}

/// An error is a sentence.
pub fn unpack(text: &str, words: &Catalogue) -> Result<Vec<u8>, String> {
    unpack_at_most(text, lf_core::scenario::MAX_FILE_BYTES, words)
}

fn unpack_at_most(text: &str, most_bytes: usize, words: &Catalogue) -> Result<Vec<u8>, String> {
    let compressed = URL_SAFE_NO_PAD.decode(text).ok();
    let file = compressed.and_then(|bytes| decompress_to_vec_zlib_with_limit(&bytes, most_bytes).ok());
    file.ok_or_else(|| say!(words, "link-damaged"))
}

/// An error is a sentence.
pub fn decode(text: &str, words: &Catalogue) -> Result<Scenario, String> {
    Scenario::from_bytes(&unpack_at_most(text, MOST_BYTES, words)?).map_err(|problem| words.problem(&problem))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_link_keeps_every_field() {
        let scenario = Scenario::from_bytes(include_bytes!("../../core/tests/model/version-1.json")).unwrap();
        assert_eq!(decode(&encode(&scenario), &Catalogue::english()), Ok(scenario));
    }

    #[test]
    fn a_cut_or_altered_link_is_never_misread() {
        let (scenario, words) = (
            Scenario::from_bytes(include_bytes!("../../../www/scenarios/field.json")).unwrap(),
            Catalogue::english(),
        );
        let link = encode(&scenario);
        for place in 0..link.len() {
            assert_eq!(decode(&link[..place], &words), Err(say!(words, "link-damaged")));
            let altered = format!("{}x{}", &link[..place], &link[place + 1..]);
            assert!(decode(&altered, &words).ok().is_none_or(|read| read == scenario));
        }
    }
}

//! A scenario as text for an address: its JSON, compressed with zlib, in URL-safe Base64.
//! zlib's checksum catches a link that was cut or altered on its way.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use lf_core::Scenario;
use lf_ui::say;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;

use crate::files;

/// Above the largest valid scenario.
const MOST_BYTES: usize = 4_000_000;

pub fn encode(scenario: &Scenario) -> String {
    URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(scenario.to_compact_json().as_bytes(), 9))
}

pub fn decode(text: &str) -> Result<Scenario, String> {
    let compressed = URL_SAFE_NO_PAD.decode(text).ok();
    let json = compressed.and_then(|bytes| decompress_to_vec_zlib_with_limit(&bytes, MOST_BYTES).ok());
    files::parse(&json.ok_or_else(|| say!("link-damaged"))?)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::examples;

    #[test]
    fn a_link_keeps_every_field() {
        let scenario = Scenario::from_bytes(include_bytes!("../../core/tests/model/version-1.json")).unwrap();
        assert_eq!(decode(&encode(&scenario)), Ok(scenario));
    }

    #[test]
    fn a_cut_or_altered_link_is_never_misread() {
        let scenario = examples::opening();
        let link = encode(&scenario);
        for place in 0..link.len() {
            assert_eq!(decode(&link[..place]), Err(say!("link-damaged")));
            let altered = format!("{}x{}", &link[..place], &link[place + 1..]);
            assert!(decode(&altered).ok().is_none_or(|read| read == scenario));
        }
    }
}

//! Reduces text to what matters for matching it, whatever its case, accents and punctuation.

pub use lf_core::spelling::{fold, squash, words};

/// Whether a list of words, parted by spaces, has this one. In the list, `antigen*` is any that starts so.
/// Such a stem must have at least three letters.
pub fn is_among(word: &str, list: &str) -> bool {
    // Most words are in few lists, and a search for how one starts is far quicker than a walk through the list.
    if word.get(..3).is_some_and(|start| !list.contains(start)) {
        return false;
    }
    list.as_bytes().split(|&byte| byte == b' ').any(|entry| match entry {
        [stem @ .., b'*'] => word.as_bytes().starts_with(stem),
        _ => word.as_bytes() == entry,
    })
}

/// Whatever their case, accents and punctuation.
pub fn is_same_name(first: &str, second: &str) -> bool {
    squash(first) == squash(second)
}

//! Reduces text to what matters for matching it, whatever its case, accents and punctuation.

const ACCENTED: [(&str, char); 9] = [
    ("àáâãäåÀÁÂÃÄÅ", 'a'),
    ("çÇ", 'c'),
    ("èéêëÈÉÊË", 'e'),
    ("ìíîïÌÍÎÏ", 'i'),
    ("ñÑ", 'n'),
    ("òóôõöøÒÓÔÕÖØ°º", 'o'),
    ("ùúûüÙÚÛÜµμΜ", 'u'),
    ("ýÿÝŸ", 'y'),
    ("×", 'x'),
];

/// In lower case and without accents, with plain spaces, dashes and digits.
pub fn fold(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    let plain = |character: char| match character {
        _ if character.is_ascii() => Some(character),
        '\u{300}'..='\u{36f}' => None,
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(character as u32 - 0xfee0),
        '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' | '\u{3000}' => Some(' '),
        '\u{2010}'..='\u{2015}' | '−' => Some('-'),
        '‘' | '’' => Some('\''),
        _ => Some(
            ACCENTED.iter().find(|(forms, _)| forms.contains(character)).map_or(character, |pair| pair.1),
        ),
    };
    text.chars().filter_map(plain).map(|character| character.to_ascii_lowercase()).collect()
}

/// Splits folded text.
pub fn words(folded: &str) -> impl Iterator<Item = &str> + Clone {
    folded
        .split(|character: char| character.is_ascii() && !character.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty())
}

/// Letters and digits only, so that `IUs_NAME` and `iusName` agree.
pub fn squash(text: &str) -> String {
    words(&fold(text)).collect()
}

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

//! Compares names as people type them, in any script.

use unicode_normalization::char::decompose_canonical;

/// Letters that Unicode does not take apart, each with what is typed in its place.
const STAND_INS: [(&str, &str); 17] = [
    ("ø°ºɔ", "o"),
    ("đðɗɖ", "d"),
    ("ł", "l"),
    ("ħ", "h"),
    ("ı", "i"),
    ("ɓ", "b"),
    ("ƙ", "k"),
    ("ɛəǝ", "e"),
    ("ŋɲ", "n"),
    ("ƴ", "y"),
    ("ß", "ss"),
    ("æ", "ae"),
    ("œ", "oe"),
    ("µμ", "u"),
    ("×", "x"),
    ("‘’ʻʼʿʾ´", "'"),
    ("ς", "σ"),
];
/// Shorter names that differ by a letter are too often different places.
const SHORTEST_TO_RESPELL: usize = 6;
const SHORTEST_WITH_ANOTHER_VOWEL: usize = 8;
const VOWELS: &str = "aeiou";
const ALIKE: [&str; 5] = ["ck", "sz", "iy", "uw", "vw"];

/// An accent, a vowel point of Arabic or Hebrew, a nukta, or a mark of direction. The vowel signs of India's scripts are letters.
fn is_optional(mark: char) -> bool {
    matches!(mark, '\u{300}'..='\u{36f}' | '\u{1ab0}'..='\u{1aff}' | '\u{1dc0}'..='\u{1dff}' | '\u{591}'..='\u{5bd}' | '\u{5c1}' | '\u{5c2}'
        | '\u{640}' | '\u{64b}'..='\u{65f}' | '\u{670}' | '\u{93c}' | '\u{9bc}' | '\u{ad}' | '\u{200b}'..='\u{200f}')
}

/// In lower case and without accents, with plain spaces, dashes and digits.
pub fn fold(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    let mut folded = String::with_capacity(text.len());
    let mut add = |character: char| match character {
        _ if character.is_ascii() => folded.push(character),
        _ if is_optional(character) => {}
        '\u{ff01}'..='\u{ff5e}' => folded.extend(char::from_u32(character as u32 - 0xfee0)),
        '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' | '\u{3000}' => folded.push(' '),
        '\u{2010}'..='\u{2015}' | '−' => folded.push('-'),
        _ => match STAND_INS.iter().find(|(letters, _)| letters.contains(character)) {
            Some((_, typed)) => folded.push_str(typed),
            None => folded.push(character),
        },
    };
    text.chars().flat_map(char::to_lowercase).for_each(|character| decompose_canonical(character, &mut add));
    folded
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

/// Whether two squashed names differ by one letter inside them that hardly changes the sound, as Nkwizi and Nkhwizi do.
/// Rampur and Raipur are two places.
pub fn is_respelling(first: &str, second: &str) -> bool {
    let (mut longer, mut shorter): (Vec<char>, Vec<char>) =
        (first.chars().collect(), second.chars().collect());
    if longer.len() < shorter.len() {
        (longer, shorter) = (shorter, longer);
    }
    let has_same_ends = (longer.first(), longer.last()) == (shorter.first(), shorter.last());
    if shorter.len() < SHORTEST_TO_RESPELL || !has_same_ends {
        return false;
    }
    let place = longer.iter().zip(&shorter).take_while(|(own, other)| own == other).count();
    let Some(&letter) = longer.get(place).filter(|letter| letter.is_alphabetic()) else { return false };
    let is_loose_vowel =
        |letter: char| VOWELS.contains(letter) && shorter.len() >= SHORTEST_WITH_ANOTHER_VOWEL;
    if longer.len() == shorter.len() {
        let other = shorter[place];
        let are_alike = ALIKE.iter().any(|pair| pair.contains(letter) && pair.contains(other));
        longer[place + 1..] == shorter[place + 1..]
            && (are_alike || (is_loose_vowel(letter) && is_loose_vowel(other)))
    } else {
        longer[place + 1..] == shorter[place..]
            && (letter == 'h' || letter == longer[place - 1] || is_loose_vowel(letter))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn accents_do_not_count_in_any_script_but_vowel_signs_do() {
        for (written, typed) in [
            ("Lomé-Kara", "LOME kara"),
            ("Mōrabe", "Morabe"),
            ("Đắk Lắk", "dak lak"),
            ("Savaiʻi", "Savai'i"),
            ("Λάρισα", "ΛΑΡΙΣΑ"),
            ("أُمْدُرْمان", "امدرمان"),
        ] {
            assert_eq!(squash(written), squash(typed));
        }
        assert_ne!(squash("रामपुर"), squash("रीमपुर"));
    }

    #[test]
    fn only_a_letter_that_hardly_changes_the_sound_is_a_respelling() {
        for (first, second) in [
            ("morabela", "morabella"),
            ("nkwizi", "nkhwizi"),
            ("nongrmassom", "nongremassom"),
            ("kisiza", "kiziza"),
        ] {
            assert!(is_respelling(first, second) && is_respelling(second, first), "{first}");
        }
        for (first, second) in [
            ("villagea", "villageb"),
            ("ward1north", "ward2north"),
            ("kara", "kora"),
            ("rampur", "raipur"),
            ("ramnagar", "rajnagar"),
            ("गया", "गवा"),
        ] {
            assert!(!is_respelling(first, second), "{first}");
        }
    }
}

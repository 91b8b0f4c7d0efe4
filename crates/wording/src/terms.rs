//! Explains the terms that a sentence uses, so that the explanation can stand right under it.

use crate::Catalogue;

/// The catalogue has `gloss-{name}` as each is written, and its `.meaning` as a sentence.
const TERMS: [&str; 9] = ["validation", "pre-tas", "tas", "ems", "iis", "mda", "ida", "mf", "antigen"];

/// A number may follow, as in TAS1. An abbreviation must be in its own case, since "ida" is a word in Portuguese.
fn has_word(text: &str, term: &str) -> bool {
    let is_abbreviation = term.chars().any(char::is_uppercase);
    let mut words = text.split(|letter: char| !letter.is_alphabetic() && letter != '-');
    words.any(|word| {
        let word = if is_abbreviation { word.to_owned() } else { word.to_lowercase() };
        word == term || word.strip_prefix('P').is_some_and(|rest| term.strip_prefix('p') == Some(rest))
    })
}

impl Catalogue {
    /// A sentence for each term in `text`.
    pub fn terms_in(&self, text: &str) -> String {
        let used = TERMS.iter().filter(|name| has_word(text, &self.text(&format!("gloss-{name}"))));
        used.map(|name| self.text(&format!("gloss-{name}.meaning"))).collect::<Vec<_>>().join(" ")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_whole_terms_are_explained() {
        let words = Catalogue::english();
        let meaning = |name: &str| words.text(&format!("gloss-{name}.meaning"));
        assert_eq!(words.terms_in("Pre-TAS failed in INDIA, comfortably."), meaning("pre-tas"));
        assert_eq!(words.terms_in("TAS2 is due after IDA."), meaning("tas") + " " + &meaning("ida"));
    }
}

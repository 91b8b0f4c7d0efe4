//! Tells which surveys were made in the same village.

/// Shorter names that differ by a letter are too often different places.
const SHORTEST_TO_RESPELL: usize = 6;
const ACCENTED: [(&str, char); 7] =
    [("àáâãäå", 'a'), ("ç", 'c'), ("èéêë", 'e'), ("ìíîï", 'i'), ("ñ", 'n'), ("òóôõö", 'o'), ("ùúûü", 'u')];

/// A name without its case, accents, spaces and punctuation.
pub fn plain(name: &str) -> String {
    let unaccented =
        |letter| ACCENTED.iter().find(|(forms, _)| forms.contains(letter)).map_or(letter, |pair| pair.1);
    name.to_lowercase().chars().filter(|letter| letter.is_alphanumeric()).map(unaccented).collect()
}

/// Whether two plain names differ only by one letter inside them, as Nkwizi and Nkhwizi do.
pub fn is_respelling(first: &str, second: &str) -> bool {
    let outline = |name: &str| {
        (
            name.chars().next(),
            name.chars().next_back(),
            name.chars().filter(char::is_ascii_digit).collect::<String>(),
        )
    };
    first.len().min(second.len()) >= SHORTEST_TO_RESPELL
        && outline(first) == outline(second)
        && strsim::levenshtein(first, second) == 1
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbered_and_lettered_villages_stay_apart() {
        assert_eq!(plain("Lomé-Kara"), plain("LOME kara"));
        assert!(is_respelling("morabela", "morabella"));
        for (first, second) in [("villagea", "villageb"), ("ward1north", "ward2north"), ("kara", "kora")] {
            assert!(!is_respelling(first, second));
        }
    }
}

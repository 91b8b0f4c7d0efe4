//! Matches the names of districts, and of the evaluation units that list them, within a file and between files.

use std::collections::BTreeMap;

use crate::spelling::{fold, is_among, squash, words};

/// Shorter names that differ by a letter are too often different places.
const SHORTEST_TO_RESPELL: usize = 8;
/// No evaluation unit lists more.
const MOST_PARTS: usize = 40;
/// Words that say what kind of area a unit is.
const KINDS_OF_AREA: &str = "eu ue ua drs ds";

/// A district as a file names it. Its region and its country may be empty.
#[derive(Clone, Copy, Debug)]
pub struct PlaceName<'a> {
    pub name: &'a str,
    pub region: &'a str,
    pub country: &'a str,
}

/// One of the names in an evaluation unit.
#[derive(Clone, Debug, PartialEq)]
pub enum Member {
    Known(usize),
    Unknown(String),
}

struct Known {
    words: Vec<String>,
    region: String,
    country: String,
}

/// Districts are known by the order in which they were given.
#[derive(Default)]
pub struct Places {
    all: Vec<Known>,
    by_name: BTreeMap<String, Vec<usize>>,
    by_region: BTreeMap<String, Vec<usize>>,
}

fn words_of(name: &str) -> Vec<String> {
    words(&fold(name)).map(Into::into).collect()
}

/// As Manni is of Mani, Nongrmassom of Nongre-Massom, and K Vigue of Karangasso-Vigue.
fn is_variant(written: &[String], known: &[String]) -> bool {
    let letters = |words: &[String]| words.concat().chars().collect::<Vec<char>>();
    let (mut own, mut other) = (letters(written), letters(known));
    let is_abbreviated = written.len() == known.len()
        && written.len() > 1
        && written.last() == known.last()
        && written
            .iter()
            .zip(known)
            .all(|(word, whole)| word == whole || (word.len() == 1 && whole.starts_with(word)));
    let is_respelt = own.len().min(other.len()) >= SHORTEST_TO_RESPELL
        && (own.first(), own.last()) == (other.first(), other.last())
        && strsim::generic_levenshtein(&own, &other) == 1;
    let has_digits = own.iter().chain(&other).any(char::is_ascii_digit);
    own.dedup();
    other.dedup();
    !has_digits && (is_abbreviated || is_respelt || own == other)
}

/// A unit's name without its number in brackets, and without words such as EU.
pub fn unit_name(unit: &str) -> String {
    let name = unit.split('(').next().unwrap_or_default().split_whitespace();
    name.skip_while(|word| is_among(&squash(word), KINDS_OF_AREA)).collect::<Vec<_>>().join(" ")
}

impl Places {
    pub fn of<'a>(places: impl Iterator<Item = PlaceName<'a>>) -> Self {
        let mut known = Self::default();
        for (index, PlaceName { name, region, country }) in places.enumerate() {
            known.by_name.entry(squash(name)).or_default().push(index);
            known.by_region.entry(squash(region)).or_default().push(index);
            known.all.push(Known { words: words_of(name), region: squash(region), country: squash(country) });
        }
        known
    }

    /// The only one of these that is in the place's country or, of several, in its region too.
    fn only(&self, candidates: impl Iterator<Item = usize>, place: PlaceName) -> Option<usize> {
        let (region, country) = (squash(place.region), squash(place.country));
        let is_in_country = |&index: &usize| {
            let own = &self.all[index].country;
            own.is_empty() || country.is_empty() || *own == country
        };
        let mut found: Vec<usize> = candidates.filter(is_in_country).collect();
        if found.len() > 1 {
            found.retain(|&index| self.all[index].region == region);
        }
        (found.len() == 1).then(|| found[0])
    }

    /// Whatever its case, accents and punctuation.
    pub fn find(&self, place: PlaceName) -> Option<usize> {
        self.only(self.by_name.get(&squash(place.name))?.iter().copied(), place)
    }

    /// The names in an evaluation unit are typed by hand, so within its own region they may be spelt a little differently.
    fn find_in_unit(&self, place: PlaceName) -> Option<usize> {
        self.find(place).or_else(|| {
            let (written, neighbours) = (words_of(place.name), self.by_region.get(&squash(place.region))?);
            self.only(
                neighbours.iter().copied().filter(|&index| is_variant(&written, &self.all[index].words)),
                place,
            )
        })
    }

    /// The districts that an evaluation unit lists. There are none if it names only its region.
    /// A hyphen parts two names only if one of the unit's names is known, as it may be inside a name.
    pub fn members(&self, unit: PlaceName) -> Vec<Member> {
        let name = unit_name(unit.name);
        if name.is_empty() || squash(&name) == squash(unit.region) {
            return Vec::new();
        }
        if let Some(index) = self.find_in_unit(PlaceName { name: &name, ..unit }) {
            return vec![Member::Known(index)];
        }
        let listed = [" and ", " et ", " e "].iter().fold(name, |name, word| name.replace(word, ","));
        let mut members = Vec::new();
        for entry in listed
            .split([',', ';', '/', '&', '+'])
            .map(str::trim)
            .filter(|entry| !entry.is_empty())
            .take(MOST_PARTS)
        {
            let parts = self.hyphenated(PlaceName { name: entry, ..unit });
            let is_list = parts.iter().any(|part| matches!(part, Member::Known(_)));
            members.extend(if is_list { parts } else { vec![Member::Unknown(entry.into())] });
        }
        members
    }

    /// Takes the longest known name at each step.
    fn hyphenated(&self, unit: PlaceName) -> Vec<Member> {
        let parts: Vec<&str> = unit.name.split(['-', '–']).map(str::trim).take(MOST_PARTS).collect();
        let (mut members, mut rest) = (Vec::new(), &parts[..]);
        while let Some(first) = rest.first() {
            let known = |count: usize| {
                Some((count, self.find_in_unit(PlaceName { name: &rest[..count].join("-"), ..unit })?))
            };
            let found = (1..=rest.len().min(3)).rev().find_map(known);
            match found {
                Some((_, index)) => members.push(Member::Known(index)),
                None => members
                    .extend(first.contains(char::is_alphabetic).then(|| Member::Unknown((*first).into()))),
            }
            rest = &rest[found.map_or(1, |(count, _)| count)..];
        }
        members
    }
}

#[cfg(test)]
mod tests {
    use super::Member::{Known, Unknown};
    use super::*;

    #[test]
    fn a_unit_names_its_districts_however_it_is_written() {
        let in_east = |name| PlaceName { name, region: "Far-East", country: "" };
        let places = Places::of(
            ["Abala", "Bendu-Kor", "Mani", "Karanga Vige", "Lokwe 1", "Rampur"].map(in_east).into_iter(),
        );
        for (unit, expected) in [
            ("EU Abala-Manni", vec![Known(0), Known(2)]),
            ("Bendu-Kor (EU 7)", vec![Known(1)]),
            ("Abala- Bendu-Kor-K Vige", vec![Known(0), Known(1), Known(3)]),
            ("ABALA, Mani et Dimba", vec![Known(0), Known(2), Unknown("Dimba".into())]),
            ("Abala-Dimba", vec![Known(0), Unknown("Dimba".into())]),
            ("Dimba-Morabe", vec![Unknown("Dimba-Morabe".into())]),
            ("Lokwe 11", vec![Unknown("Lokwe 11".into())]),
            ("Raipur", vec![Unknown("Raipur".into())]),
            ("Drs Far East (Ue3)", vec![]),
        ] {
            assert_eq!(places.members(in_east(unit)), expected, "{unit}");
        }
    }
}

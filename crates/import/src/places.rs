//! Says which names are of the same place: within a file, and between histories, surveys, evaluation units and boundaries.

use std::collections::{BTreeMap, BTreeSet};

use lf_core::spelling::is_respelling;

use crate::spelling::{fold, is_among, squash, words};

/// No evaluation unit lists more.
const MOST_PARTS: usize = 40;
/// Words that say what kind of area a unit is.
const KINDS_OF_UNIT: &str = "eu ue ua drs ds";
/// The same for a district or a region. "Town" and "Rural" are not among them, as they tell two districts apart.
const KINDS_OF_AREA: &str = "district districts distrito distritos distrik dist ds sanitaire health zone sante lga woreda wereda county council dc province \
    provincia region regiao state department departement prefecture cercle commune municipality municipio block tehsil taluk mandal upazila \
    zila kabupaten kab regency iu";
const LINKS: &str = "of de du d da do";
/// When so many districts are in one region by one file and in another by the other, the two files only name it differently.
const LEAST_TO_PAIR_REGIONS: usize = 3;
const MOST_CANDIDATES: usize = 8;

/// A place as a file names it. All but the name may be empty.
#[derive(Clone, Copy, Debug, Default)]
pub struct PlaceName<'a> {
    pub id: &'a str,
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

#[derive(Clone, Debug, PartialEq)]
pub enum PlaceMatch {
    Sure(usize),
    /// Only the user can say whether it is one of these.
    Unsure(Vec<usize>),
    None,
}

impl PlaceMatch {
    pub fn sure(&self) -> Option<usize> {
        if let Self::Sure(index) = *self { Some(index) } else { None }
    }

    /// Those that it may be, if that is in doubt.
    pub fn candidates(&self) -> &[usize] {
        if let Self::Unsure(candidates) = self { candidates } else { &[] }
    }
}

struct Known {
    has_id: bool,
    words: Vec<String>,
    /// It has several if it has moved. These and the country are bare.
    regions: Vec<String>,
    country: String,
}

/// Districts are known by the order in which they were given.
#[derive(Default)]
pub struct Places {
    all: Vec<Known>,
    by_id: BTreeMap<String, usize>,
    by_name: BTreeMap<String, Vec<usize>>,
    by_bare_name: BTreeMap<String, Vec<usize>>,
    by_region: BTreeMap<String, Vec<usize>>,
    /// By the first and last letters of their names, which a respelling keeps.
    by_ends: BTreeMap<[Option<char>; 2], Vec<usize>>,
}

fn words_of(name: &str) -> Vec<String> {
    words(&fold(name)).map(Into::into).collect()
}

/// Squashed, and without the words that only say what kind of area it is.
pub fn bare_name(name: &str) -> String {
    let folded = fold(name);
    let all: Vec<&str> = words(&folded).collect();
    let is_kind = |word: &&str| is_among(word, KINDS_OF_AREA);
    let start = if all.first().is_some_and(is_kind) {
        all.iter().take_while(|word| is_kind(word) || is_among(word, LINKS)).count()
    } else {
        0
    };
    let rest = &all[start..];
    let own = &rest[..rest.len() - rest.iter().rev().take_while(|word| is_kind(word)).count()];
    // "Zone 2" is not "Block 2".
    if own.iter().any(|word| word.contains(char::is_alphabetic)) { own.concat() } else { all.concat() }
}

fn ends(name: &str) -> [Option<char>; 2] {
    [name.chars().next(), name.chars().next_back()]
}

/// As Manni is of Mani, Nongrmassom of Nongre-Massom, and K Vigue of Karangasso-Vigue.
fn is_variant(written: &[String], known: &[String]) -> bool {
    if written.iter().chain(known).any(|word| word.contains(|digit: char| digit.is_ascii_digit())) {
        return false;
    }
    let is_abbreviated = written.len() == known.len()
        && written.len() > 1
        && written.last() == known.last()
        && written
            .iter()
            .zip(known)
            .all(|(word, whole)| word == whole || (word.len() == 1 && whole.starts_with(word)));
    let [own, other] = [written, known].map(<[String]>::concat);
    let single = |name: &str| {
        let mut letters: Vec<char> = name.chars().collect();
        letters.dedup();
        letters
    };
    is_abbreviated || is_respelling(&own, &other) || single(&own) == single(&other)
}

/// A unit's name without its number in brackets, and without words such as EU.
fn unit_name(unit: &str) -> String {
    let is_kind = |word: &str| {
        is_among(squash(word).trim_end_matches(|digit: char| digit.is_ascii_digit()), KINDS_OF_UNIT)
    };
    // In "EU 1 (Abala, Bendu)" and "EU 1: Abala, Bendu", the names come after the number.
    let is_label =
        |text: &str| text.split_whitespace().all(|word| is_kind(word) || squash(word).parse::<u32>().is_ok());
    let listed = unit
        .split_once(['(', ':'])
        .filter(|(label, rest)| is_label(label) && !is_label(rest))
        .map_or(unit, |(_, rest)| rest);
    let name = listed.split(['(', ')']).next().unwrap_or_default().split_whitespace();
    name.skip_while(|word| is_among(&squash(word), KINDS_OF_UNIT)).collect::<Vec<_>>().join(" ")
}

/// What the districts that two files share show of how they name their regions.
struct RegionNames {
    /// The other file's name for a region, and ours.
    pairs: BTreeSet<(String, String)>,
    /// Otherwise they divide the country differently, and a difference says nothing.
    are_comparable: bool,
}

impl Places {
    pub fn of<'a>(places: impl Iterator<Item = PlaceName<'a>>) -> Self {
        let mut known = Self::default();
        for (index, place) in places.enumerate() {
            known.all.push(Known {
                has_id: !place.id.is_empty(),
                words: words_of(place.name),
                regions: Vec::new(),
                country: bare_name(place.country),
            });
            known.add_alias(index, place);
        }
        known
    }

    /// Another ID, name or region that a district has had.
    pub fn add_alias(&mut self, index: usize, place: PlaceName) {
        let add = |list: &mut Vec<usize>| list.extend((list.last() != Some(&index)).then_some(index));
        let (name, region) = (squash(place.name), bare_name(place.region));
        self.by_id.extend((!place.id.is_empty()).then(|| (place.id.into(), index)));
        add(self.by_ends.entry(ends(&name)).or_default());
        add(self.by_name.entry(name).or_default());
        add(self.by_bare_name.entry(bare_name(place.name)).or_default());
        add(self.by_region.entry(region.clone()).or_default());
        self.all[index].regions.extend(Some(region).filter(|region| !region.is_empty()));
    }

    fn in_country(&self, candidates: impl Iterator<Item = usize>, place: PlaceName) -> Vec<usize> {
        let country = bare_name(place.country);
        let is_there = |&index: &usize| {
            let own = &self.all[index].country;
            own.is_empty() || country.is_empty() || *own == country
        };
        let mut found: Vec<usize> = candidates.filter(is_there).collect();
        found.sort_unstable();
        found.dedup();
        found
    }

    /// Whatever their case, accents, punctuation and words such as "District".
    pub fn namesakes(&self, place: PlaceName) -> Vec<usize> {
        self.in_country(
            self.by_bare_name
                .get(&bare_name(place.name))
                .into_iter()
                .chain(self.by_name.get(&squash(place.name)))
                .flatten()
                .copied(),
            place,
        )
    }

    /// Of several, those whose names are the very same.
    fn prefer_exact(&self, found: &mut Vec<usize>, place: PlaceName) {
        let exact = self.by_name.get(&squash(place.name)).map_or(&[][..], Vec::as_slice);
        if found.len() > 1 && found.iter().any(|index| exact.contains(index)) {
            found.retain(|index| exact.contains(index));
        }
    }

    /// The only one of these or, of several, the only one in the place's region.
    fn only(&self, mut found: Vec<usize>, place: PlaceName) -> Option<usize> {
        if found.len() > 1 && !place.region.is_empty() {
            found.retain(|&index| self.is_in(index, place.region));
        }
        self.prefer_exact(&mut found, place);
        (found.len() == 1).then(|| found[0])
    }

    pub fn is_in(&self, index: usize, region: &str) -> bool {
        self.all[index].regions.contains(&bare_name(region))
    }

    /// For another row of the same file, which names its regions in the same way.
    pub fn find(&self, place: PlaceName) -> Option<usize> {
        let is_elsewhere = |&index: &usize| {
            !place.region.is_empty()
                && !self.all[index].regions.is_empty()
                && !self.is_in(index, place.region)
                && self.by_region.contains_key(&bare_name(place.region))
        };
        self.only(self.namesakes(place), place).filter(|index| !is_elsewhere(index))
    }

    fn region_names(&self, others: &[PlaceName], namesakes: &[Vec<usize>]) -> RegionNames {
        let (mut agreeing, mut differing) =
            (BTreeSet::new(), BTreeMap::<(String, String), BTreeSet<usize>>::new());
        for (place, namesakes) in others.iter().zip(namesakes) {
            let (region, &[index]) = (bare_name(place.region), &namesakes[..]) else { continue };
            match self.all[index].regions.first() {
                _ if self.all[index].regions.contains(&region) => _ = agreeing.insert(index),
                Some(own) if !region.is_empty() && !self.by_region.contains_key(&region) => {
                    _ = differing.entry((region, own.clone())).or_default().insert(index)
                }
                _ => {}
            }
        }
        let count: usize = differing.values().map(BTreeSet::len).sum();
        differing.retain(|_, districts| districts.len() >= LEAST_TO_PAIR_REGIONS);
        RegionNames {
            pairs: differing.into_keys().collect(),
            are_comparable: count < LEAST_TO_PAIR_REGIONS || count <= agreeing.len(),
        }
    }

    /// `None` if there is no telling.
    fn shares_region(&self, index: usize, region: &str, names: &RegionNames) -> Option<bool> {
        let is_same = |own: &String| {
            own == region || is_respelling(own, region) || names.pairs.contains(&(region.into(), own.clone()))
        };
        let regions = &self.all[index].regions;
        match regions.iter().any(is_same) {
            true => Some(true),
            false => (!region.is_empty()
                && !regions.is_empty()
                && (names.are_comparable || self.by_region.contains_key(region)))
            .then_some(false),
        }
    }

    fn respellings(&self, place: PlaceName) -> Vec<usize> {
        let written = words_of(place.name);
        let near = self.by_ends.get(&ends(&written.concat())).into_iter().flatten().copied();
        self.in_country(near.filter(|&index| is_variant(&written, &self.all[index].words)), place)
    }

    /// For every place of another file. They are taken together, because the sure ones show how far its IDs and regions can be trusted.
    pub fn match_all(&self, others: &[PlaceName]) -> Vec<PlaceMatch> {
        let by_id =
            |place: &PlaceName| self.in_country(self.by_id.get(place.id).copied().into_iter(), *place).pop();
        let taken_by_id: BTreeSet<usize> = others.iter().filter_map(by_id).collect();
        let namesakes: Vec<Vec<usize>> = others.iter().map(|&place| self.namesakes(place)).collect();
        let region_names = self.region_names(others, &namesakes);
        let unsure = |mut candidates: Vec<usize>| {
            candidates.truncate(MOST_CANDIDATES);
            if candidates.is_empty() { PlaceMatch::None } else { PlaceMatch::Unsure(candidates) }
        };
        let match_one = |(&place, mut namesakes): (&PlaceName, Vec<usize>)| {
            if let Some(index) = by_id(&place) {
                return PlaceMatch::Sure(index);
            }
            let has_other_id =
                |index: usize| !taken_by_id.is_empty() && !place.id.is_empty() && self.all[index].has_id;
            let is_free = |&index: &usize| !(has_other_id(index) && taken_by_id.contains(&index));
            if namesakes.is_empty() {
                return unsure(self.respellings(place).into_iter().filter(is_free).collect());
            }
            namesakes.retain(is_free);
            let region = bare_name(place.region);
            let whose_region = |verdict: Option<bool>| -> Vec<usize> {
                namesakes
                    .iter()
                    .copied()
                    .filter(|&index| self.shares_region(index, &region, &region_names) == verdict)
                    .collect()
            };
            let in_region = whose_region(Some(true));
            let is_in_region = !in_region.is_empty();
            let mut likely = if is_in_region { in_region } else { whose_region(None) };
            self.prefer_exact(&mut likely, place);
            match likely[..] {
                [index] if is_in_region || !has_other_id(index) => PlaceMatch::Sure(index),
                _ => unsure(namesakes),
            }
        };
        let mut matches: Vec<PlaceMatch> = others.iter().zip(namesakes).map(match_one).collect();
        self.doubt_rivals(others, &mut matches);
        matches
    }

    /// Namesakes from two regions cannot both be a district whose own region is not known.
    fn doubt_rivals(&self, others: &[PlaceName], matches: &mut [PlaceMatch]) {
        let claim = |place: &PlaceName, found: &PlaceMatch| {
            found.sure().filter(|&index| {
                self.all[index].regions.is_empty()
                    && !place.region.is_empty()
                    && !self.by_id.contains_key(place.id)
            })
        };
        let mut regions: BTreeMap<usize, BTreeSet<String>> = BTreeMap::new();
        for (place, found) in others.iter().zip(&*matches) {
            claim(place, found)
                .into_iter()
                .for_each(|index| _ = regions.entry(index).or_default().insert(bare_name(place.region)));
        }
        for (place, found) in others.iter().zip(matches) {
            if let Some(index) = claim(place, found).filter(|index| regions[index].len() > 1) {
                *found = PlaceMatch::Unsure(vec![index]);
            }
        }
    }

    /// The names in an evaluation unit are typed by hand, so within its own region they may be spelt a little differently.
    fn find_in_unit(&self, place: PlaceName) -> Option<usize> {
        self.only(self.namesakes(place), place).or_else(|| {
            let mut near = self.respellings(place);
            near.retain(|&index| {
                self.is_in(index, place.region)
                    || (place.region.is_empty() && self.all[index].regions.is_empty())
            });
            self.only(near, place)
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
        let in_east = |name| PlaceName { name, region: "Far-East", ..PlaceName::default() };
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
            ("EU1 (Abala, Mani)", vec![Known(0), Known(2)]),
            ("EU 1: Abala and Mani districts", vec![Known(0), Known(2)]),
            ("Drs Far East (Ue3)", vec![]),
        ] {
            assert_eq!(places.members(in_east(unit)), expected, "{unit}");
        }
    }

    fn matched(known: &[[&str; 3]], others: &[[&str; 3]]) -> Vec<PlaceMatch> {
        fn place<'a>(&[id, name, region]: &[&'a str; 3]) -> PlaceName<'a> {
            PlaceName { id, name, region, country: "" }
        }
        Places::of(known.iter().map(place)).match_all(&others.iter().map(place).collect::<Vec<_>>())
    }

    #[test]
    fn a_name_is_sure_only_where_nothing_speaks_against_it() {
        use PlaceMatch::{None, Sure, Unsure};
        let known = [
            ["1", "Morabe", "North"],
            ["2", "Morabe", "South"],
            ["3", "Kandol", "North"],
            ["4", "Tessarula", ""],
            ["5", "Velor", "North"],
        ];
        let cases = [
            (["2", "Misspelt", ""], Sure(1)),
            (["", "District sanitaire de Mōrabe", "North Region"], Sure(0)),
            (["", "Morabe", ""], Unsure(vec![0, 1])),
            (["", "Kandol", "South"], Unsure(vec![2])),
            (["", "Kandol Town", "North"], None),
            (["", "Tesarula", ""], Unsure(vec![3])),
            (["77", "Velor", ""], Unsure(vec![4])),
        ];
        assert_eq!(matched(&known, &cases.clone().map(|(place, _)| place)), cases.map(|(_, found)| found));
        assert_eq!(
            matched(&[["", "Morabe", ""]], &[["", "Morabe", "North"], ["", "Morabe", "South"]]),
            vec![Unsure(vec![0]); 2]
        );
    }

    #[test]
    fn regions_that_are_named_in_another_language_still_tell_namesakes_apart() {
        let names = ["Abala", "Bendu", "Dimba", "Morabe"];
        let known = [&names.map(|name| ["", name, "North"])[..], &[["", "Morabe", "South"]]].concat();
        assert_eq!(
            matched(&known, &names.map(|name| ["", name, "Nord"])),
            [0, 1, 2, 3].map(PlaceMatch::Sure)
        );
    }
}

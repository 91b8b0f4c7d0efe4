//! Says which parts of a country's tables are of the same district.

use std::collections::BTreeMap;

use lf_import::{Member, Places};

use super::sources::Part;

/// For each of `parts`, its place among `known`: by its key, or else by its name.
pub fn places_among(known: &[&Part], parts: &[Part]) -> Vec<Option<usize>> {
    let by_key: BTreeMap<&str, usize> =
        known.iter().enumerate().map(|(place, part)| (&*part.place.key, place)).collect();
    let by_name = Places::of(known.iter().map(|part| part.name()));
    parts
        .iter()
        .map(|part| by_key.get(&*part.place.key).copied().or_else(|| by_name.find(part.name())))
        .collect()
}

/// For each history, the places of its surveys. Then those of the surveys that belong to none.
pub fn match_surveys(histories: &[&Part], surveys: &[Part]) -> (Vec<Vec<usize>>, Vec<usize>) {
    let known = Places::of(histories.iter().map(|part| part.name()));
    let (mut matches, mut unmatched) = (vec![Vec::new(); histories.len()], Vec::new());
    for ((place, part), district) in surveys.iter().enumerate().zip(places_among(histories, surveys)) {
        // The file of surveys may know a district only by the name of its evaluation unit.
        let members = match district {
            None if part.has_only_tas() => known.members(part.name()),
            _ => Vec::from_iter(district.map(Member::Known)),
        };
        if members.is_empty() || members.iter().any(|member| matches!(member, Member::Unknown(_))) {
            unmatched.push(place);
        }
        for member in members {
            if let Member::Known(history) = member {
                matches[history].push(place);
            }
        }
    }
    // Other surveys under several districts' names serve those that have nothing else.
    unmatched.retain(|&place| {
        let members = known.members(surveys[place].name());
        let is_list = members.len() > 1 && members.iter().all(|member| matches!(member, Member::Known(_)));
        let mut is_used = false;
        for member in members.into_iter().filter(|_| is_list) {
            if let Member::Known(history) = member
                && matches[history].is_empty()
            {
                matches[history].push(place);
                is_used = true;
            }
        }
        !is_used
    });
    (matches, unmatched)
}

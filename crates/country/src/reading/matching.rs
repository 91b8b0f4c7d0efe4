//! Says which district each of a country's surveys is of.

use lf_import::{Member, PlaceMatch};

use super::histories::{self, History};
use super::sources::Part;
use crate::{Matches, NameSource};

pub struct SurveyMatches {
    /// For each history, the places of its surveys.
    pub by_history: Vec<Vec<usize>>,
    /// Those that belong to none, or to a unit with a district that is not known. Each has the histories that it may be of.
    pub unmatched: Vec<(usize, Vec<usize>)>,
}

pub fn match_surveys(histories: &[History], surveys: &[Part], answers: &Matches) -> SurveyMatches {
    let known = histories::places(histories);
    let (mut by_history, mut unmatched, mut lists) =
        (vec![Vec::new(); histories.len()], Vec::new(), Vec::new());
    let found = known.match_all(&surveys.iter().map(Part::name).collect::<Vec<_>>());
    for (place, (part, found)) in surveys.iter().zip(found).enumerate() {
        let districts = histories.iter().map(|history| &history.identity.place);
        let answer = answers.answer(NameSource::Surveys, [&part.place.label, &part.place.name], districts);
        let members = match (answer, &found) {
            (Some(answer), _) => Vec::from_iter(answer.map(Member::Known)),
            (_, PlaceMatch::Sure(index)) => vec![Member::Known(*index)],
            // The file of surveys may know a district only by the name of its evaluation unit, which is often misspelt.
            _ if known.namesakes(part.name()).is_empty() => known.members(part.name()),
            _ => Vec::new(),
        };
        let listed: Vec<usize> = members
            .iter()
            .filter_map(|member| if let Member::Known(index) = member { Some(*index) } else { None })
            .collect();
        let is_whole = !listed.is_empty() && listed.len() == members.len();
        let is_used = answer.is_some() || found.sure().is_some() || part.has_only_tas();
        if is_used {
            listed.iter().for_each(|&history| by_history[history].push(place));
        }
        if is_whole && !is_used && listed.len() > 1 {
            lists.push((place, listed));
        } else if !(is_whole && is_used) {
            unmatched.push((place, if answer.is_some() { Vec::new() } else { found.candidates().into() }));
        }
    }
    // Other surveys under several districts' names serve those that have nothing else.
    for (place, mut listed) in lists {
        listed.retain(|&history| by_history[history].is_empty());
        listed.iter().for_each(|&history| by_history[history].push(place));
        unmatched.extend(listed.is_empty().then(|| (place, Vec::new())));
    }
    SurveyMatches { by_history, unmatched }
}

//! Says which parts of a country's histories are of one district, and which districts no longer exist.

use lf_import::{PlaceMatch, PlaceName, Places, bare_name};

use super::sources::{FileParts, Part};
use crate::{Matches, NameSource, OpenName};

/// One district's history.
pub struct History<'a> {
    /// The first to name the district. The user's corrections are kept under its key.
    pub identity: &'a Part,
    /// In order of their last years.
    pub parts: Vec<&'a Part>,
}

impl<'a> History<'a> {
    pub fn latest(&self) -> &'a Part {
        self.parts[self.parts.len() - 1]
    }

    fn add(&mut self, parts: impl IntoIterator<Item = &'a Part>) {
        self.parts.extend(parts);
        self.parts.sort_by_key(|part| part.last_year());
    }
}

/// Each is known by every ID, name and region that it has had.
pub fn places(histories: &[History]) -> Places {
    let mut places = Places::of(histories.iter().map(|history| history.latest().name()));
    for (index, history) in histories.iter().enumerate() {
        for &part in history
            .parts
            .iter()
            .filter(|part| history.parts.len() > 1 || !part.profile.former_regions.is_empty())
        {
            let regions = part.profile.former_regions.iter().chain([&part.profile.region]);
            regions.for_each(|region| places.add_alias(index, PlaceName { region, ..part.name() }));
        }
    }
    places
}

/// A district that a later file has in another region has moved, if its old self is missing from that file and either
/// the years follow on or the file covers most of the same country.
fn settle_moves(found: &mut [PlaceMatch], parts: &[Part], histories: &[History]) {
    let mut claims = vec![0; histories.len()];
    found
        .iter()
        .flat_map(|found| found.sure().into_iter().chain(found.candidates().iter().copied()))
        .for_each(|index| claims[index] += 1);
    let is_same_country = 2 * found.iter().filter_map(PlaceMatch::sure).count() > histories.len();
    for (found, part) in found.iter_mut().zip(parts) {
        let &[index] = found.candidates() else { continue };
        let before = histories[index].latest();
        let follows_on = before.last_year().map(|year| year + 1) == part.first_year();
        if claims[index] == 1
            && bare_name(&before.place.name) == bare_name(&part.place.name)
            && (follows_on || is_same_country)
        {
            *found = PlaceMatch::Sure(index);
        }
    }
}

/// A history that shares no district with those before it is of another country, and replaces them. Also gives the files
/// that are left.
pub fn merged<'a>(
    files: &'a [FileParts],
    answers: &Matches,
    open: &mut Vec<OpenName>,
) -> (Vec<History<'a>>, &'a [FileParts]) {
    let (mut histories, mut kept) = (Vec::<History>::new(), files);
    for (file, FileParts { parts, .. }) in files.iter().enumerate() {
        let mut found = places(&histories).match_all(&parts.iter().map(Part::name).collect::<Vec<_>>());
        settle_moves(&mut found, parts, &histories);
        if found.iter().all(|found| *found == PlaceMatch::None) {
            (histories, kept, *open) = (Vec::new(), &files[file..], Vec::new());
        }
        for (part, found) in parts.iter().zip(found) {
            let known = || histories.iter().map(|history| &history.identity.place);
            let answer = answers.answer(NameSource::History, [&part.place.label; 2], known());
            if answer.is_none() && !found.candidates().is_empty() {
                let candidates = found
                    .candidates()
                    .iter()
                    .map(|&index| histories[index].identity.place.key.clone())
                    .collect();
                open.push(OpenName {
                    source: NameSource::History,
                    label: part.place.label.clone(),
                    candidates,
                });
            }
            // Two districts of one file are never the same, even if they share a name.
            match found
                .sure()
                .filter(|_| answer != Some(None))
                .map(|index| &mut histories[index])
                .filter(|own| own.parts.iter().all(|other| other.file != part.file))
            {
                Some(own) => own.add([part]),
                None => histories.push(History { identity: part, parts: vec![part] }),
            }
        }
    }
    join_by_hand(&mut histories, answers);
    (histories, kept)
}

fn join_by_hand(histories: &mut Vec<History>, answers: &Matches) {
    for index in 0..histories.len() {
        let (place, all) =
            (&histories[index].identity.place, histories.iter().map(|history| &history.identity.place));
        let target = answers.answer(NameSource::History, [&place.label, &place.name], all).flatten();
        if let Some(target) = target.filter(|&target| target != index && !histories[target].parts.is_empty())
        {
            let parts = std::mem::take(&mut histories[index].parts);
            histories[target].add(parts);
        }
    }
    histories.retain(|history| !history.parts.is_empty());
}

//! Finds the layer and the properties that name a country's districts. [`Places`] then says which district each area is.

use std::collections::{BTreeMap, BTreeSet};

use lf_import::{PlaceMatch, PlaceName, Places, bare_name, squash};

use super::outline::bounds;
use super::{Area, Boundaries};
use crate::{DistrictEntry, Matches, NameSource};

/// How the headings of these properties begin, in the files of ESPEN, GADM, OCHA, geoBoundaries and others.
const COUNTRIES: [&str; 7] = ["admin0", "adm0", "country", "name0", "gid0", "shapegroup", "pays"];
const REGIONS: [&str; 7] = ["admin1", "adm1", "name1", "region", "regiao", "provinc", "state"];
const MOST_PROPERTIES: usize = 100;
/// More parts than this are not checked for lying together.
const MOST_PARTS_CHECKED: usize = 200;

/// Neighbouring areas that bear one name, such as the communes of a district in a file of communes.
pub(crate) struct MatchedArea<'a> {
    pub parts: Vec<&'a Area>,
    /// No two are the same.
    pub label: String,
    pub found: PlaceMatch,
}

impl Area {
    /// ESPEN writes unit 5312 as `5312`, or as `BFA05312`.
    fn id(&self) -> String {
        let found = self
            .properties
            .iter()
            .find(|(name, _)| ["iuid", "espeniuid", "districtid"].contains(&&*squash(name)));
        let number = |value: &str| {
            value
                .trim()
                .trim_start_matches(char::is_alphabetic)
                .parse::<f64>()
                .map_or(value.into(), |number| number.to_string())
        };
        found.map(|(_, value)| number(value)).unwrap_or_default()
    }

    fn value(&self, property: &str) -> &str {
        self.properties.iter().find(|(name, _)| name == property).map_or("", |(_, value)| value)
    }
}

/// The property that holds each part of a place's name, or an empty text.
struct Naming<'a> {
    name: &'a str,
    region: &'a str,
    country: &'a str,
    /// How many districts it names.
    merit: usize,
}

impl<'a> Naming<'a> {
    fn of(areas: &'a [Area], known: &Places) -> Self {
        let properties: BTreeSet<&str> =
            areas.iter().flat_map(|area| &area.properties).map(|(name, _)| name.as_str()).collect();
        let properties = || properties.iter().copied().take(MOST_PROPERTIES);
        let values = |property: &str| {
            areas
                .iter()
                .map(|area| area.value(property))
                .filter(|value| !value.is_empty())
                .collect::<BTreeSet<_>>()
        };
        let namesakes = |name: &str| known.namesakes(PlaceName { name, ..PlaceName::default() });
        // Regions are often named after a district, so the property that names the most districts is the one.
        let merit = |property: &'a str| {
            let values = values(property);
            let named: BTreeSet<usize> = values.iter().flat_map(|value| namesakes(value)).collect();
            let is_name = ["name", "nom"].iter().any(|word| squash(property).contains(word));
            (named.len(), is_name, values.len(), property)
        };
        let (merit, .., name) = properties().map(merit).max().unwrap_or_default();
        let others = || properties().filter(|&property| property != name);
        let headed = |starts: [&str; 7], property: &str| {
            starts.iter().any(|start| squash(property).starts_with(start))
        };
        let candidates: Vec<Vec<usize>> = areas.iter().map(|area| namesakes(area.value(name))).collect();
        let agreement = |property: &'a str| {
            let agrees = |(area, candidates): &(&Area, &Vec<usize>)| {
                candidates.iter().any(|&index| known.is_in(index, area.value(property)))
            };
            let is_code = ["code", "id", "iso"].iter().any(|word| squash(property).contains(word));
            (
                areas.iter().zip(&candidates).filter(agrees).count(),
                headed(REGIONS, property),
                !is_code,
                property,
            )
        };
        let region = others()
            .map(agreement)
            .max()
            .filter(|&(agreeing, is_headed, ..)| agreeing > 0 || is_headed)
            .map_or("", |(.., property)| property);
        Self {
            name,
            region,
            country: others().find(|property| headed(COUNTRIES, property)).unwrap_or_default(),
            merit,
        }
    }
}

/// Parts whose properties are all the same are one place wherever they lie. Others must be near one another.
fn lying_together(parts: Vec<&Area>) -> Vec<Vec<&Area>> {
    if parts.len() > MOST_PARTS_CHECKED || parts.iter().all(|part| part.properties == parts[0].properties) {
        return vec![parts];
    }
    let with_margin = |area: &Area| {
        let [west, south, east, north] = bounds(area.rings.iter().flatten().copied());
        let margin = (east - west).max(north - south) / 4.0;
        [west - margin, south - margin, east + margin, north + margin]
    };
    let mut groups: Vec<Vec<(&Area, [f64; 4])>> = Vec::new();
    for (part, own) in parts.into_iter().map(|part| (part, with_margin(part))) {
        let touches = |(_, other): &(&Area, [f64; 4])| {
            own[0] <= other[2] && other[0] <= own[2] && own[1] <= other[3] && other[1] <= own[3]
        };
        let mut joined: Vec<_> = groups.extract_if(.., |group| group.iter().any(touches)).flatten().collect();
        joined.push((part, own));
        groups.push(joined);
    }
    groups.into_iter().map(|group| group.into_iter().map(|(part, _)| part).collect()).collect()
}

/// A file may cover a continent, and write its countries as codes. Ours is the one whose areas match most often.
fn keep_to_own_countries(found: &mut [PlaceMatch], countries: &[&str], districts: &[DistrictEntry]) {
    let own: BTreeSet<String> = districts.iter().map(|entry| bare_name(&entry.country)).collect();
    let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
    found
        .iter()
        .zip(countries)
        .filter(|(found, _)| **found != PlaceMatch::None)
        .for_each(|(_, country)| *counts.entry(country).or_default() += 1);
    let mut ranked: Vec<(usize, &str)> =
        counts.into_iter().map(|(country, count)| (count, country)).collect();
    ranked.sort_unstable_by(|first, second| second.cmp(first));
    let least = ranked
        .get(own.len())
        .map_or(0, |&(count, _)| count + 1)
        .min(ranked.first().map_or(0, |&(count, _)| count));
    let is_ours = |country: &str| ranked.iter().any(|&(count, other)| other == country && count >= least);
    found
        .iter_mut()
        .zip(countries)
        .filter(|(_, country)| !is_ours(country))
        .for_each(|(found, _)| *found = PlaceMatch::None);
}

/// Of several places that match one district by name, only the user can say which it is. One that has its ID outranks them.
fn doubt_rivals(found: &mut [PlaceMatch], ids: &[&str], districts: &[DistrictEntry]) {
    let has_id =
        |place: usize, index: usize| !ids[place].is_empty() && ids[place] == districts[index].place.id();
    let mut claims = vec![(0, false); districts.len()];
    for (place, index) in found.iter().enumerate().filter_map(|(place, found)| Some((place, found.sure()?))) {
        claims[index] = (claims[index].0 + 1, claims[index].1 || has_id(place, index));
    }
    for (place, found) in found.iter_mut().enumerate() {
        match found.sure().filter(|&index| claims[index].0 > 1 && !has_id(place, index)) {
            Some(index) if claims[index].1 => *found = PlaceMatch::None,
            Some(index) => *found = PlaceMatch::Unsure(vec![index]),
            None => {}
        }
    }
}

fn matched_layer<'a>(
    areas: &'a [Area],
    naming: &Naming,
    known: &Places,
    districts: &[DistrictEntry],
) -> Vec<MatchedArea<'a>> {
    let mut by_name: BTreeMap<_, Vec<&Area>> = BTreeMap::new();
    let mut order = Vec::new();
    for area in areas {
        let key =
            (area.id(), [naming.name, naming.region, naming.country].map(|property| area.value(property)));
        let parts = by_name.entry(key.clone()).or_default();
        order.extend(parts.is_empty().then_some(key));
        parts.push(area);
    }
    let mut groups = Vec::new();
    for key in &order {
        let parts = by_name.remove(key).unwrap_or_default();
        let together = if key.0.is_empty() { lying_together(parts) } else { vec![parts] };
        groups.extend(together.into_iter().map(|parts| (key, parts)));
    }
    let names: Vec<PlaceName> = groups
        .iter()
        .map(|((id, [name, region, _]), _)| PlaceName { id, name, region, country: "" })
        .collect();
    let countries: Vec<&str> = groups.iter().map(|((_, [.., country]), _)| *country).collect();
    // Namesakes abroad would cast doubt on ours, so the names are matched again without them.
    let mut found = known.match_all(&names);
    let before = found.clone();
    keep_to_own_countries(&mut found, &countries, districts);
    if found != before {
        let own = names
            .iter()
            .zip(&found)
            .map(|(&name, found)| if *found == PlaceMatch::None { PlaceName::default() } else { name });
        found = known.match_all(&own.collect::<Vec<_>>());
    }
    doubt_rivals(&mut found, &names.iter().map(|name| name.id).collect::<Vec<_>>(), districts);
    let mut uses: BTreeMap<String, usize> = BTreeMap::new();
    let matched = |((name, (_, parts)), found): ((&PlaceName, (_, Vec<&'a Area>)), PlaceMatch)| {
        let own = [name.name, name.id, "?"].into_iter().find(|text| !text.is_empty()).unwrap_or_default();
        let label = if name.region.is_empty() { own.into() } else { format!("{own} ({})", name.region) };
        let count = uses.entry(squash(&label)).and_modify(|count| *count += 1).or_insert(1);
        MatchedArea { parts, label: if *count > 1 { format!("{label} [{count}]") } else { label }, found }
    };
    names.iter().zip(groups.iter().map(|(key, parts)| (key, parts.clone()))).zip(found).map(matched).collect()
}

impl Boundaries {
    /// Of the layer that matches most districts. A finer layer names them too, so of two that match as many, the coarser is meant.
    pub(crate) fn matched(&self, districts: &[DistrictEntry], answers: &Matches) -> Vec<MatchedArea<'_>> {
        let known = Places::of(districts.iter().map(|entry| entry.place.place_name()));
        let of_layer = |areas| {
            let naming = Naming::of(areas, &known);
            let matched = matched_layer(areas, &naming, &known, districts);
            let sure: BTreeSet<usize> = matched.iter().filter_map(|area| area.found.sure()).collect();
            let size = areas.len() as isize;
            (
                (
                    sure.len().max(naming.merit),
                    if sure.is_empty() { -(size - districts.len() as isize).abs() } else { -size },
                ),
                matched,
            )
        };
        let mut matched = self
            .layers
            .iter()
            .map(Vec::as_slice)
            .map(of_layer)
            .max_by_key(|(merit, _)| *merit)
            .map(|(_, matched)| matched)
            .unwrap_or_default();
        let answer = |area: &MatchedArea| {
            let name =
                area.label.split(" (").next().filter(|_| !area.label.ends_with(']')).unwrap_or(&area.label);
            answers.answer(NameSource::Area, [&area.label, name], districts.iter().map(|entry| &entry.place))
        };
        for area in &mut matched {
            if let Some(answer) = answer(area) {
                area.found = answer.map_or(PlaceMatch::None, PlaceMatch::Sure);
            }
        }
        matched
    }
}

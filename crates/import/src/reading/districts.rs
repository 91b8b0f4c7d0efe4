//! The districts in a sheet, and the rows of each.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use crate::columns::vocabulary::{self, is_missing};
use crate::espen::evaluation_units;
use crate::places::{Member, PlaceName, Places, bare_name};
use crate::reading::grid::Grid;
use crate::reading::rows::{Row, excerpt};
use crate::reading::sites;
use crate::spelling::squash;
use crate::{Cause, Column, Kind, Layout, Problem, Sheet};

const SUGGESTIONS: usize = 3;
const MOST_NAMESAKES: usize = 20;
const MOST_DISTRICTS_IN_UNIT: usize = 40;
/// From one year to the next.
const MOST_CHANGE_IN_PEOPLE: f64 = 0.25;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct District {
    /// ESPEN's IU ID where there is one, which is the same in both of its files.
    pub key: String,
    pub name: String,
    /// The name, with what tells it from every other district in the sheet.
    pub label: String,
    /// The latest that the sheet gives it.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub region: String,
}

struct Entry<'a> {
    district: District,
    region: &'a str,
    country: &'a str,
    rows: Vec<Row<'a>>,
}

/// In alphabetical order. Empty if the sheet has no column of districts.
pub fn districts(sheet: &Sheet, layout: &Layout) -> Result<Vec<District>, Problem> {
    let listed = || {
        let grid = Grid::lacking(sheet, layout, &[Column::Drug])?;
        Ok(gather(&grid.rows(&mut Vec::new())?)?.into_iter().map(|entry| entry.district).collect())
    };
    listed().map_err(|problem: Problem| problem.in_sheet(sheet))
}

/// Each district with its rows. A sheet that names none has one, without a name.
pub fn split<'a>(rows: &[Row<'a>]) -> Result<Vec<(District, Vec<Row<'a>>)>, Problem> {
    let entries = gather(rows)?;
    if entries.is_empty() {
        return Ok(vec![(District::default(), rows.to_vec())]);
    }
    Ok(entries.into_iter().map(|entry| (entry.district, entry.rows)).collect())
}

/// The wanted district and its rows, of which there is at least one.
pub fn choose<'a>(rows: &[Row<'a>], wanted: Option<&str>) -> Result<(District, Vec<Row<'a>>), Problem> {
    let mut entries = split(rows)?;
    let index = match (wanted.filter(|wanted| !wanted.trim().is_empty()), &entries[..]) {
        (_, [(only, _)]) if only.key.is_empty() => 0,
        (None, [_]) => 0,
        (None, _) => return Err(Cause::DistrictNeeded { districts: entries.len() }.into()),
        (Some(wanted), _) => find(entries.iter().map(|(district, _)| district), wanted)
            .or_else(|cause| unit_that_includes(wanted, &entries).ok_or(cause))?,
    };
    Ok(entries.swap_remove(index))
}

/// A district whose only row is a TAS of its evaluation unit is listed under that unit's name, with no ID.
fn unit_that_includes(wanted: &str, entries: &[(District, Vec<Row>)]) -> Option<usize> {
    let place = |name| PlaceName { name, ..PlaceName::default() };
    let wanted = Places::of([place(wanted)].into_iter());
    let mut units = entries.iter().enumerate().filter(|(_, (district, rows))| {
        rows.iter().all(|&row| row.grid.kind == Kind::EspenSites && id(row).is_none())
            && wanted.members(place(&district.name)).contains(&Member::Known(0))
    });
    units.next().filter(|_| units.next().is_none()).map(|(index, _)| index)
}

impl District {
    /// The district that a user means by a key, a label or a name.
    pub fn named(wanted: &str) -> Self {
        Self { key: wanted.into(), name: wanted.into(), label: wanted.into(), region: String::new() }
    }

    /// A district without an ID has a key of our own making.
    pub fn id(&self) -> &str {
        if self.key.contains('/') { "" } else { &self.key }
    }

    pub fn place_name(&self) -> PlaceName<'_> {
        PlaceName { id: self.id(), name: &self.name, region: &self.region, country: "" }
    }

    /// The place of this district among those of another file. A namesake in another region is not it.
    pub fn place_among<'a>(&self, others: impl Iterator<Item = &'a Self> + Clone) -> Result<usize, Problem> {
        if let Some(index) = others.clone().position(|other| other.key == self.key) {
            return Ok(index);
        }
        if self.region.is_empty() {
            return Ok(find(others, &self.name)?);
        }
        let found = Places::of(others.clone().map(Self::place_name)).match_all(&[self.place_name()]);
        Ok(found[0].sure().map_or_else(|| find(others, &self.label), Ok)?)
    }
}

fn find<'a>(all: impl Iterator<Item = &'a District> + Clone, wanted: &str) -> Result<usize, Cause> {
    let districts = || all.clone().enumerate();
    if let Some((index, _)) = districts().find(|(_, district)| district.key == wanted.trim()) {
        return Ok(index);
    }
    let (name, squashed) = (excerpt(wanted), squash(&excerpt(wanted)));
    let is_exact =
        |district: &District| squash(&district.name) == squashed || squash(&district.label) == squash(wanted);
    let mut matches: Vec<_> = districts().filter(|(_, district)| is_exact(district)).collect();
    if matches.is_empty() {
        let bare = bare_name(&name);
        matches.extend(districts().filter(|(_, district)| bare_name(&district.name) == bare));
    }
    let listed = |districts: &[(usize, &District)], most| {
        districts
            .iter()
            .take(most)
            .map(|(_, district)| district.label.as_str())
            .collect::<Vec<_>>()
            .join("; ")
    };
    match matches[..] {
        [(index, _)] => Ok(index),
        [] => {
            let mut nearest: Vec<_> = districts().collect();
            nearest.sort_by_cached_key(|(_, district)| {
                let name = squash(&district.name);
                (!name.contains(&squashed), strsim::levenshtein(&name, &squashed))
            });
            Err(Cause::UnknownDistrict { name, nearest: listed(&nearest, SUGGESTIONS) })
        }
        _ => Err(Cause::SeveralDistricts { name, labels: listed(&matches, MOST_NAMESAKES) }),
    }
}

pub fn named(row: Row<'_>, column: Column) -> &str {
    Some(row.text(column)).filter(|text| !is_missing(text)).unwrap_or_default()
}

/// The site-level file writes 5312 as `5312.0`.
pub fn id(row: Row) -> Option<String> {
    let text = named(row, Column::DistrictId);
    (!text.is_empty()).then(|| {
        row.count(Column::DistrictId).ok().flatten().map_or_else(|| excerpt(text), |id| id.to_string())
    })
}

/// For a district that has no ID.
fn key_of(name: &str, region: &str, country: &str) -> String {
    [name, region, country].map(squash).join("/")
}

/// The keys in order, and the same districts for matching by name.
fn places_of(entries: &BTreeMap<String, Entry>) -> (Vec<String>, Places) {
    let places = entries.values().map(|entry| PlaceName {
        id: "",
        name: &entry.district.name,
        region: entry.region,
        country: entry.country,
    });
    (entries.keys().cloned().collect(), Places::of(places))
}

fn gather<'a>(rows: &[Row<'a>]) -> Result<Vec<Entry<'a>>, Problem> {
    let mut entries: BTreeMap<String, Entry> = BTreeMap::new();
    let add = |entries: &mut BTreeMap<String, Entry<'a>>, key: String, name: &str, row: Row<'a>| {
        let entry = entries.entry(key).or_insert_with_key(|key| Entry {
            district: District { key: key.clone(), ..District::default() },
            region: named(row, Column::Region),
            country: named(row, Column::Country),
            rows: Vec::new(),
        });
        if entry.district.name.is_empty() {
            entry.district.name = excerpt(name);
        }
        entry.rows.push(row);
    };
    let mut unnumbered = Vec::new();
    for &row in rows {
        match id(row) {
            Some(id) => add(&mut entries, id, named(row, Column::District), row),
            None => unnumbered.push(row),
        }
    }
    unnumbered.retain(|&row| !evaluation_units::is_tas(row));
    let (keys, numbered) = places_of(&entries);

    let (mut above, mut nameless) = ("", None);
    let mut places_above = [""; 2];
    let mut captions = rows.iter().take(1).flat_map(|row| row.grid.captions()).peekable();
    for row in unnumbered {
        let kind = row.grid.kind;
        row.filled(Column::District)?;
        let mut names = named(row, Column::District);
        if !kind.is_espen() {
            // A name is often written once, above its rows or beside the first of them.
            while let Some(caption) = captions.next_if(|caption| caption.index < row.index) {
                let name = named(caption, Column::District);
                if !name.is_empty() && vocabulary::test(name).is_none() {
                    above = name;
                }
            }
            if !names.is_empty() && !row.says_total(Column::District) {
                above = names;
            }
            names = above;
        }
        if names.is_empty() && kind != Kind::EspenSites && !row.is_total() {
            nameless.get_or_insert(row);
        }
        for (place, column) in places_above.iter_mut().zip([Column::Region, Column::Country]) {
            if kind.is_espen() || !(named(row, column).is_empty() || row.says_total(column)) {
                *place = named(row, column);
            }
        }
        let [region, country] = places_above;
        for name in names
            .split(|mark| mark == ',' && kind == Kind::EspenSites)
            .map(str::trim)
            .filter(|name| !name.is_empty())
        {
            let known = numbered.find(PlaceName { id: "", name, region, country });
            let key = known.map_or_else(|| key_of(name, region, country), |index| keys[index].clone());
            add(&mut entries, key.clone(), name, row);
            if let Some(entry) = entries.get_mut(&key).filter(|entry| entry.region.is_empty()) {
                entry.region = region;
            }
        }
    }
    let (keys, known) = places_of(&entries);
    for (member, row) in evaluation_units::shares(rows, &known, &|row| keys.binary_search(&id(row)?).ok()) {
        match member {
            Member::Known(index) => add(&mut entries, keys[index].clone(), "", row),
            Member::Unknown(name) => add(
                &mut entries,
                key_of(&name, named(row, Column::Region), named(row, Column::Country)),
                &name,
                row,
            ),
        }
    }
    let mut all: Vec<Entry> = entries.into_values().collect();
    match rows.first().map(|row| row.grid.kind) {
        Some(Kind::History | Kind::EspenUnits) => join_moved(&mut all),
        Some(Kind::Surveys) => share_samples_of_units(&mut all),
        _ => {}
    }
    let entries = all;
    let is_espen = rows.first().is_some_and(|row| row.grid.kind.is_espen());
    match nameless.or(rows.first().copied().filter(|_| is_espen && entries.is_empty())) {
        Some(row) if is_espen || !entries.is_empty() => Err(row.problem(Column::District, Cause::Needed)),
        _ => Ok(labelled(entries)),
    }
}

pub fn former_regions(district: &District, rows: &[Row]) -> Vec<String> {
    let named =
        rows.iter().filter(|row| !row.says_total(Column::Region)).map(|&row| named(row, Column::Region));
    let distinct: BTreeSet<&str> = named.filter(|region| !region.is_empty()).collect();
    distinct
        .into_iter()
        .map(excerpt)
        .filter(|region| bare_name(region) != bare_name(&district.region))
        .take(MOST_NAMESAKES)
        .collect()
}

fn year_of(row: Row) -> Option<i32> {
    [Column::Year, Column::StartYear].into_iter().find_map(|column| row.year(column).ok()?)
}

impl Entry<'_> {
    /// Whether the other is this district after a change of region: its rows begin as these end, with much the same people.
    fn moved_to(&self, later: &Self) -> bool {
        let last = self.rows.iter().filter(|row| !row.is_total()).max_by_key(|&&row| year_of(row));
        let first = later.rows.iter().filter(|row| !row.is_total()).min_by_key(|&&row| year_of(row));
        let Some((&last, &first)) = last.zip(first) else { return false };
        let people = |row: Row| row.people(Column::Population).ok().flatten();
        year_of(last).is_some_and(|year| Some(year + 1) == year_of(first))
            && people(last)
                .zip(people(first))
                .is_none_or(|(before, after)| (after / before - 1.0).abs() <= MOST_CHANGE_IN_PEOPLE)
    }
}

/// It keeps its first key, under which the user's corrections are stored. Namesakes whose years overlap stay apart.
fn join_moved(entries: &mut Vec<Entry>) {
    let name = |entry: &Entry| (squash(&entry.district.name), squash(entry.country));
    entries
        .sort_by_cached_key(|entry| (name(entry), entry.rows.iter().filter_map(|&row| year_of(row)).min()));
    entries.dedup_by(|later, earlier| {
        let has_moved = name(later) == name(earlier)
            && later.district.id().is_empty()
            && earlier.district.id().is_empty()
            && earlier.moved_to(later);
        if has_moved {
            earlier.rows.append(&mut later.rows);
        }
        has_moved
    });
}

/// A TAS with a row for each person is one sample of its evaluation unit, and each of the unit's districts has all of it.
fn share_samples_of_units(entries: &mut [Entry]) {
    let unit_of = |row: Row| {
        let is_shared = row.grid.has(Column::Result) && sites::kind(row).decides_stopping();
        Some((squash(named(row, Column::EvaluationUnit)), year_of(row)))
            .filter(|(unit, _)| is_shared && !unit.is_empty())
    };
    let mut samples: BTreeMap<_, Vec<Row>> = BTreeMap::new();
    for &row in entries.iter().flat_map(|entry| &entry.rows) {
        unit_of(row).into_iter().for_each(|unit| samples.entry(unit).or_default().push(row));
    }
    let mut units_by_entry: Vec<BTreeSet<_>> =
        entries.iter().map(|entry| entry.rows.iter().filter_map(|&row| unit_of(row)).collect()).collect();
    let mut sharing: BTreeMap<_, usize> = BTreeMap::new();
    units_by_entry.iter().flatten().for_each(|unit| *sharing.entry(unit.clone()).or_default() += 1);
    for (entry, units) in entries.iter_mut().zip(&mut units_by_entry) {
        units.retain(|unit| sharing[unit] <= MOST_DISTRICTS_IN_UNIT);
        entry.rows.extend(units.iter().flat_map(|unit| &samples[unit]));
    }
}

fn labelled(mut entries: Vec<Entry>) -> Vec<Entry> {
    let has_countries = entries.windows(2).any(|pair| !pair[0].country.eq_ignore_ascii_case(pair[1].country));
    let mut uses: BTreeMap<String, usize> = BTreeMap::new();
    for Entry { district, region, country, rows } in &mut entries {
        rows.sort_by_key(|row| row.index);
        rows.dedup_by_key(|row| row.index);
        if district.name.is_empty() {
            district.name = district.key.clone();
        }
        let with_region = rows
            .iter()
            .filter(|&&row| !(named(row, Column::Region).is_empty() || row.says_total(Column::Region)));
        if rows[0].grid.kind.of_records() == Kind::History
            && let Some(&latest) = with_region.max_by_key(|&&row| year_of(row))
        {
            *region = named(latest, Column::Region);
        }
        district.region = excerpt(region);
        let places: Vec<_> = [*region, if has_countries { country } else { "" }]
            .into_iter()
            .filter(|place| !place.is_empty())
            .map(excerpt)
            .collect();
        district.label = if places.is_empty() {
            district.name.clone()
        } else {
            format!("{} ({})", district.name, places.join(", "))
        };
        *uses.entry(squash(&district.label)).or_default() += 1;
    }
    for Entry { district, .. } in &mut entries {
        if uses[&squash(&district.label)] > 1 {
            district.label = format!("{} [{}]", district.label, district.key);
        }
    }
    entries.sort_by_cached_key(|entry| (squash(&entry.district.name), squash(&entry.district.label)));
    entries
}

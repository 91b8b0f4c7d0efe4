//! The districts in a sheet, and the rows of each.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::evaluation_units;
use crate::grid::Grid;
use crate::places::{Member, PlaceName, Places};
use crate::rows::{Row, excerpt};
use crate::spelling::squash;
use crate::vocabulary::{self, is_missing};
use crate::{Cause, Column, Kind, Layout, Problem, Sheet};

const SUGGESTIONS: usize = 3;
const MOST_NAMESAKES: usize = 20;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct District {
    /// ESPEN's IU ID where there is one, which is the same in both of its files.
    pub key: String,
    pub name: String,
    /// The name, with what tells it from every other district in the sheet.
    pub label: String,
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
    let place = |name| PlaceName { name, region: "", country: "" };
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
        Self { key: wanted.into(), name: wanted.into(), label: wanted.into() }
    }

    /// The place of this district among those of another file.
    pub fn place_among<'a>(&self, others: impl Iterator<Item = &'a Self> + Clone) -> Result<usize, Problem> {
        let same_key = others.clone().position(|other| other.key == self.key);
        Ok(same_key.map_or_else(|| find(others, &self.name), Ok)?)
    }
}

fn find<'a>(all: impl Iterator<Item = &'a District> + Clone, wanted: &str) -> Result<usize, Cause> {
    let districts = || all.clone().enumerate();
    if let Some((index, _)) = districts().find(|(_, district)| district.key == wanted.trim()) {
        return Ok(index);
    }
    let (name, squashed) = (excerpt(wanted), squash(&excerpt(wanted)));
    let matches: Vec<_> = districts()
        .filter(|(_, district)| {
            squash(&district.name) == squashed || squash(&district.label) == squash(wanted)
        })
        .collect();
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
            district: District { key: key.clone(), name: String::new(), label: String::new() },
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
    let mut places_above = [String::new(), String::new()];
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
                *place = squash(named(row, column));
            }
        }
        let [region, country] = places_above.clone();
        for name in names
            .split(|mark| mark == ',' && kind == Kind::EspenSites)
            .map(str::trim)
            .filter(|name| !name.is_empty())
        {
            let known = numbered.find(PlaceName { name, region: &region, country: &country });
            add(
                &mut entries,
                known.map_or_else(|| key_of(name, &region, &country), |index| keys[index].clone()),
                name,
                row,
            );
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
    let is_espen = rows.first().is_some_and(|row| row.grid.kind.is_espen());
    match nameless.or(rows.first().copied().filter(|_| is_espen && entries.is_empty())) {
        Some(row) if is_espen || !entries.is_empty() => Err(row.problem(Column::District, Cause::Needed)),
        _ => Ok(labelled(entries.into_values().collect())),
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

//! WHO's Joint Reporting Form, from which ESPEN makes its implementation-unit file. Each workbook is of one year.

use std::collections::BTreeMap;

use lf_core::scenario::{Named, Regimen};
use lf_workbook::UNCALCULATED;

use super::{Builder, cell, has_word, stated, title};
use crate::columns::heading::{self, Heading};
use crate::columns::matching::SEARCHED_ROWS;
use crate::columns::vocabulary::{is_formula_error, is_missing, is_total};
use crate::reading::numbers::calendar_year;
use crate::reading::rows::excerpt;
use crate::spelling::{is_among, squash};
use crate::tables::context;
use crate::{Column, Sheet};

const HEADINGS: [&str; 8] = [
    "IUs_NAME",
    "ADMIN1",
    "ADMIN0",
    "Endemicity",
    "MDA_scheme",
    "Population treated",
    "Total population",
    "Year",
];
const YEAR: usize = HEADINGS.len() - 1;
const TREATED: &str = "treated traite* tratad*";

/// One sheet of the form, which has a row for each district.
struct Part<'a> {
    sheet: &'a Sheet,
    heading_row: usize,
    headings: Vec<Heading>,
    district: usize,
    region: Option<usize>,
}

impl<'a> Part<'a> {
    fn of(sheet: &'a Sheet) -> Option<Self> {
        let place_of = |cells: &[String], column| {
            cells.iter().take(8).position(|cell| Heading::new(cell).is_named(column))
        };
        let mut rows = sheet.rows.iter().take(SEARCHED_ROWS).enumerate();
        let (heading_row, district) =
            rows.find_map(|(row, cells)| Some((row, place_of(cells, Column::District)?)))?;
        let (headings, region) =
            (heading::in_row(&sheet.rows, heading_row), place_of(&sheet.rows[heading_row], Column::Region));
        Some(Self { sheet, heading_row, headings, district, region })
    }

    fn places(&self, is_meant: impl Fn(&Heading) -> bool) -> Vec<usize> {
        (0..self.headings.len()).filter(|&place| is_meant(&self.headings[place])).collect()
    }

    /// The district and its region. Both are formulas that copy the same row of the first sheet, and may be uncalculated.
    fn names(&self, index: usize, first: &Self) -> [&'a str; 2] {
        let own = |part: &Self, place| part.sheet.rows.get(index).map_or("", |cells| cell(cells, place));
        [(Some(self.district), Some(first.district)), (self.region, first.region)].map(|(place, copied)| {
            Some(own(self, place)).filter(|&name| name != UNCALCULATED).unwrap_or_else(|| own(first, copied))
        })
    }

    fn districts<'b>(&'b self, first: &'b Self) -> impl Iterator<Item = (usize, [&'a str; 2])> + 'b {
        let rows =
            (self.heading_row + 1..self.sheet.rows.len()).map(|index| (index, self.names(index, first)));
        rows.filter(|(_, [name, _])| {
            !is_missing(name) && !is_total(name) && *name != "0" && *name != UNCALCULATED
        })
    }

    /// The total of some columns. If it was never calculated, the age groups are added up.
    fn total(&self, index: usize, places: &[usize]) -> String {
        let cells = &self.sheet.rows[index];
        let total =
            places.iter().copied().find(|&place| places.len() == 1 || is_total(&self.headings[place].own));
        let written = cell(cells, total);
        let groups =
            places.iter().filter(|&&place| Some(place) != total).map(|&place| cell(cells, Some(place)));
        let sum = groups.filter(|text| !is_missing(text)).map(str::parse::<f64>).sum::<Result<f64, _>>();
        match sum {
            Ok(sum) if places.len() > 1 && (written.is_empty() || written == UNCALCULATED) => {
                (sum + 0.0).to_string()
            }
            _ => written.into(),
        }
    }

    /// The drug as a cell would name it, and the number treated in a round. `None` if nobody was.
    fn round(&self, index: usize, drug: Regimen) -> Option<(String, String)> {
        let treated = |round| {
            self.total(
                index,
                &self.places(|heading| heading.has_word(TREATED) && heading.qualifiers.round == round),
            )
        };
        let [overall, first, second] = [None, Some(1), Some(2)].map(treated);
        let is_anyone =
            |number: &String| (!is_missing(number) && number.parse() != Ok(0.0)) || is_formula_error(number);
        match [&first, &second].map(|number| number.parse::<f64>().unwrap_or(0.0)) {
            [first, second] if first > 0.0 && second > 0.0 => {
                Some((format!("{} x2", drug.name()), ((first + second) / 2.0).round().to_string()))
            }
            _ => [overall, first, second]
                .into_iter()
                .find(is_anyone)
                .map(|treated| (drug.name().into(), treated)),
        }
    }
}

/// The form's own codes.
fn endemicity(code: &str, is_treated: bool) -> &'static str {
    match code {
        _ if is_treated => "Endemic (under MDA)",
        "0" => "Non-endemic",
        "4" => "Endemicity unknown",
        "99" => "Endemic (under post-intervention surveillance)",
        _ => "Endemic (MDA not delivered)",
    }
}

/// With the places of the sheets that were used.
pub fn table(sheets: &[Sheet]) -> Option<(Sheet, Vec<usize>)> {
    let name = |sheet: &Sheet| squash(&sheet.name);
    let information = sheets
        .iter()
        .position(|sheet| is_among(&name(sheet), "countryinfo* infopays* infopais* paysinfo*"))?;
    let is_of_treatment = |sheet: &Sheet| is_among(&name(sheet), "mda* amm* tmm* dmm* tdm* ida*");
    sheets.iter().find(|sheet| is_of_treatment(sheet))?;
    let first = Part::of(&sheets[information])?;
    let drug = |sheet: &Sheet| {
        let usual = [("1", Regimen::Ia), ("2", Regimen::Da), ("ida", Regimen::Ida)]
            .into_iter()
            .find(|(end, _)| name(sheet).ends_with(end));
        context::regimen(title(sheet))
            .and_then(|name| Regimen::with_name(&name))
            .or(usual.map(|(_, drug)| drug))
    };
    let (mut used, mut unused_columns, mut rounds) =
        (vec![information], Vec::new(), BTreeMap::<_, Vec<_>>::new());
    for (place, sheet) in sheets.iter().enumerate().filter(|(_, sheet)| is_of_treatment(sheet)) {
        let Some((part, drug)) = Part::of(sheet).zip(drug(sheet)) else { continue };
        used.push(place);
        let others = part
            .places(|heading| !heading.has_word(TREATED))
            .into_iter()
            .filter(|&place| place > part.district);
        unused_columns.extend(others.map(|place| excerpt(&part.headings[place].whole)));
        for (index, names) in part.districts(&first) {
            rounds
                .entry(names.map(squash))
                .or_default()
                .extend(part.round(index, drug).map(|round| (sheet, index, names, round)));
        }
    }
    let year = stated(sheets, |label| has_word(label, "year annee ano"))
        .filter(|year| calendar_year(year).is_some());
    let country = stated(sheets, |label| is_among(&squash(label), "country pays pais")).unwrap_or_default();
    used.extend(sheets.iter().position(|sheet| name(sheet).starts_with("intro")));
    let people = first.places(|heading| {
        heading.has_word("population populacao")
            && !heading.has_word("requiring necessit* besoin lf fl oncho* sth sch")
    });
    let status =
        first.places(|heading| heading.has_word("endemi*") && heading.qualifiers.names_lf).first().copied();
    let others = (first.district + 1..first.headings.len())
        .filter(|place| !people.contains(place) && Some(*place) != status);
    unused_columns.extend(others.map(|place| excerpt(&first.headings[place].whole)));

    let width = HEADINGS.len() - usize::from(year.is_none());
    let mut table = Builder::new("JRF", &HEADINGS[..width]);
    let mut push = |source: &Sheet,
                    index,
                    [district, region]: [&str; 2],
                    status,
                    (drug, treated): &(String, String),
                    people: &str| {
        let cells = [
            district,
            region,
            country,
            endemicity(status, treated != "0"),
            drug,
            treated,
            people,
            year.unwrap_or_default(),
        ];
        table.push(source, index, &cells[..width]);
    };
    for (index, names) in first.districts(&first) {
        let (status, people) = (cell(&first.sheet.rows[index], status), first.total(index, &people));
        let given = rounds.remove(&names.map(squash)).unwrap_or_default();
        given.iter().for_each(|(sheet, index, _, round)| push(sheet, *index, names, status, round, &people));
        if given.is_empty() {
            push(first.sheet, index, names, status, &("Not delivered".into(), "0".into()), &people);
        }
    }
    // A district that the first sheet does not list had a round all the same.
    rounds
        .values()
        .flatten()
        .for_each(|(sheet, index, names, round)| push(sheet, *index, *names, "", round, ""));
    let Builder(mut table) = table;
    for heading in unused_columns {
        if !heading.is_empty() && !table.unused_columns.contains(&heading) {
            table.unused_columns.push(heading);
        }
    }
    Some((table, used))
}

/// Regions are redrawn and renamed. A district whose name is unique in every year gets the region and country of its latest.
pub fn with_latest_regions(rows: &mut [Vec<String>]) {
    let mut by_name: BTreeMap<String, Vec<usize>> = BTreeMap::new();
    rows.iter().enumerate().for_each(|(place, row)| by_name.entry(squash(&row[0])).or_default().push(place));
    for places in by_name.values() {
        let by_year: BTreeMap<_, _> =
            places.iter().map(|&place| (rows[place].get(YEAR).cloned(), place)).collect();
        if let Some((_, &latest)) = by_year.last_key_value().filter(|_| by_year.len() == places.len()) {
            let names = rows[latest][1..3].to_vec();
            places.iter().for_each(|&place| rows[place][1..3].clone_from_slice(&names));
        }
    }
}

//! Shares each TAS of ESPEN's site-level file among the districts that its evaluation unit names.

use std::collections::BTreeMap;

use crate::places::{Member, PlaceName, Places};
use crate::reading::districts::{id, named};
use crate::reading::rows::Row;
use crate::reading::sites;
use crate::spelling::squash;
use crate::{Column, Kind};

pub fn is_tas(row: Row) -> bool {
    row.grid.kind == Kind::EspenSites && sites::kind(row).decides_stopping()
}

fn place<'a>(row: Row<'a>, column: Column) -> PlaceName<'a> {
    PlaceName {
        id: "",
        name: named(row, column),
        region: named(row, Column::Region),
        country: named(row, Column::Country),
    }
}

/// The districts that each TAS belongs to, besides those whose IDs its rows have. `known` are the districts of the
/// other rows, and `owner` gives the one whose ID a row has. A TAS that names no district comes under its unit's name.
pub fn shares<'a>(
    rows: &[Row<'a>],
    known: &Places,
    owner: &dyn Fn(Row) -> Option<usize>,
) -> Vec<(Member, Row<'a>)> {
    let mut surveys: BTreeMap<_, Vec<Row>> = BTreeMap::new();
    for &row in rows.iter().filter(|&&row| is_tas(row)) {
        let about = [Column::Country, Column::Region, Column::EvaluationUnit, Column::Year]
            .map(|column| squash(named(row, column)));
        let is_alone = about[2].is_empty();
        surveys.entry((about, sites::kind(row) as u8, is_alone.then_some(row.index))).or_default().push(row);
    }
    let mut shares = Vec::new();
    for rows in surveys.into_values() {
        let mut served: Vec<Member> = rows.iter().filter_map(|&row| owner(row)).map(Member::Known).collect();
        let has_owners = served.len();
        let (whole, own): (Vec<Row>, Vec<Row>) = rows.iter().partition(|&&row| id(row).is_none());
        for &row in &whole {
            let listed = place(row, Column::District);
            // A district may have its region's name.
            let members = known.find(listed).map_or_else(
                || known.members(PlaceName { region: "", ..listed }),
                |index| vec![Member::Known(index)],
            );
            let respelt = |member: Member| match &member {
                Member::Unknown(name) => {
                    known.members(PlaceName { name, ..listed }).into_iter().next().unwrap_or(member)
                }
                Member::Known(_) => member,
            };
            let members: Vec<Member> = members
                .into_iter()
                .map(respelt)
                .filter(|member| !served[..has_owners].contains(member))
                .collect();
            shares.extend(members.iter().map(|member| (member.clone(), row)));
            served.extend(members);
        }
        // The counts are on the rows of the whole unit or, failing those, on its first district's.
        let counted = own.iter().find(|&&row| !named(row, Column::Examined).is_empty()).or(own.first());
        let of_first = own.iter().copied().filter(|&row| counted.is_some_and(|&first| id(first) == id(row)));
        let results: Vec<Row> = if whole.is_empty() { of_first.collect() } else { whole };
        let unit = place(rows[0], Column::EvaluationUnit);
        let mut members = known.members(unit);
        if !members.iter().any(|member| matches!(member, Member::Known(_))) && members.len() < 2 {
            members = Vec::from_iter(
                (served.is_empty() && !unit.name.is_empty()).then(|| Member::Unknown(unit.name.into())),
            );
        }
        for member in members.into_iter().filter(|member| !served.contains(member)) {
            shares.extend(results.iter().map(|&row| (member.clone(), row)));
        }
    }
    shares
}

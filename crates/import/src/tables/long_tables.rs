//! DHIS2 can export one row for each indicator, period and place. Each indicator then becomes a column.

use std::collections::BTreeMap;

use crate::columns::heading::Heading;
use crate::file::sheet::cell;
use crate::spelling::{is_among, squash};
use crate::tables::rearranging::table;
use crate::{Column, Layout, Problem, Sheet};

const MOST_INDICATORS: usize = 50;

/// `None` unless it is such a table.
pub fn by_indicator(sheet: &Sheet, layout: &Layout) -> Option<Result<Sheet, Problem>> {
    let row = layout.heading_row.filter(|_| !layout.is_complete())?;
    let headings = sheet.rows.get(row)?;
    let headed = |names: &str| {
        names.split(' ').find_map(|name| headings.iter().position(|heading| squash(heading) == name))
    };
    let indicator =
        headed("dataname dataelementname dataelement indicator indicateur indicador data donnees dados")?;
    let value = headed("value valeur valor")?;
    let is_key = |&place: &usize| {
        let heading = Heading::new(&headings[place]);
        let names_place_or_time = [Column::Year, Column::District, Column::Region, Column::Country]
            .into_iter()
            .any(|column| heading.is_named(column));
        place != indicator
            && (names_place_or_time || is_among(&squash(&headings[place]), "period periode periodo"))
    };
    let keys: Vec<usize> =
        (0..headings.len().min(crate::columns::heading::SEARCHED_COLUMNS)).filter(is_key).collect();
    let (mut names, mut places, mut made) =
        (Vec::<&str>::new(), BTreeMap::new(), Vec::<(usize, Vec<String>)>::new());
    for (index, cells) in
        sheet.rows.iter().enumerate().skip(row + 1).filter(|(_, cells)| !cell(cells, indicator).is_empty())
    {
        let name = cell(cells, indicator);
        let column = names.iter().position(|known| squash(known) == squash(name)).unwrap_or(names.len());
        names.extend((column == names.len()).then_some(name));
        let key: Vec<&str> = keys.iter().map(|&place| cell(cells, place)).collect();
        let place =
            *places.entry(key.iter().map(|part| squash(part)).collect::<Vec<_>>()).or_insert(made.len());
        made.extend((place == made.len()).then(|| (index, key.into_iter().map(String::from).collect())));
        let own = &mut made[place].1;
        own.resize(own.len().max(keys.len() + column + 1), String::new());
        // Two values for one indicator, period and place are parts that we cannot tell apart.
        if !own[keys.len() + column].is_empty() || names.len() > MOST_INDICATORS {
            return None;
        }
        own[keys.len() + column] = cell(cells, value).into();
    }
    let new_headings =
        keys.iter().map(|&place| headings[place].as_str()).chain(names).map(String::from).collect();
    (!keys.is_empty() && !made.is_empty()).then(|| table(sheet, row, new_headings, made.into_iter()))
}

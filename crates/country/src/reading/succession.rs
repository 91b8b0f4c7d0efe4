//! Finds the districts that were split, merged or renamed, and so exist no longer.

use std::collections::BTreeMap;

use lf_core::spelling::fold;
use lf_import::bare_name;

use super::histories::History;
use super::sources::Part;

/// How far the people of the new districts may differ from those of the old, since each is counted in its own last year.
const MOST_CHANGE_IN_PEOPLE: f64 = 0.15;
const MOST_SUCCESSORS: usize = 8;

#[derive(PartialEq)]
pub enum Succession {
    None,
    Ended,
    /// These begin as it ends, which may be chance.
    Possible(Vec<usize>),
}

/// A year, a country and a region.
type Change = (Option<i32>, String, String);

fn change(year: Option<i32>, part: &Part) -> Change {
    (year, bare_name(&part.profile.country), bare_name(&part.profile.region))
}

/// ESPEN gives a unit a row in every year in which it exists. Any other file shows a split or a merger by districts that begin
/// as others end, and that bear their name or have as many people.
pub fn of_each(histories: &[History]) -> Vec<Succession> {
    let mut last_years: BTreeMap<&str, Vec<Option<i32>>> = BTreeMap::new();
    let [mut beginning, mut ending] = [const { BTreeMap::<Change, Vec<usize>>::new() }; 2];
    let next_year = |part: &Part| part.last_year().map(|year| year + 1);
    for (index, history) in histories.iter().enumerate() {
        let latest = history.latest();
        last_years.entry(&latest.profile.country).or_default().push(latest.last_year());
        let first_year = history.parts.iter().filter_map(|part| part.first_year()).min();
        beginning.entry(change(first_year, latest)).or_default().extend(first_year.map(|_| index));
        ending.entry(change(next_year(latest), latest)).or_default().push(index);
    }
    last_years.values_mut().for_each(|years| years.sort_unstable());
    let people = |group: &[usize]| -> Option<f64> {
        let own = |&index: &usize| histories[index].latest().profile.population.map(f64::from);
        group.iter().map(own).sum::<Option<f64>>()
    };
    let succession = |history: &History| {
        let part = history.latest();
        let years = &last_years[&*part.profile.country];
        let usual = years[years.len() / 2];
        let sharing =
            years.partition_point(|&year| year <= usual) - years.partition_point(|&year| year < usual);
        if part.is_espen && part.last_year() < usual && 2 * sharing > years.len() {
            return Succession::Ended;
        }
        let key = change(next_year(part), part);
        let Some(new) = beginning.get(&key).filter(|new| !new.is_empty()) else { return Succession::None };
        let (old, own) = (&ending[&key], fold(&part.place.name));
        let bears_name = |&&index: &&usize| {
            let name = fold(&histories[index].latest().place.name);
            name.strip_prefix(&own).is_some_and(|rest| rest.starts_with([' ', '-']))
                || name.strip_suffix(&own).is_some_and(|rest| rest.ends_with([' ', '-']))
        };
        let is_few = old.len().max(new.len()) <= MOST_SUCCESSORS;
        let has_same_people = || {
            people(old)
                .zip(people(new))
                .is_some_and(|(old, new)| (new / old - 1.0).abs() <= MOST_CHANGE_IN_PEOPLE)
        };
        if new.iter().filter(bears_name).count() > 1
            || (is_few && old.len() != new.len() && has_same_people())
        {
            Succession::Ended
        } else if is_few {
            Succession::Possible(new.clone())
        } else {
            Succession::None
        }
    };
    histories.iter().map(succession).collect()
}

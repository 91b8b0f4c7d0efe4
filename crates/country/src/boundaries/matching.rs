//! Says which district each area is: by ESPEN's ID where there is one, and otherwise by name.

use std::collections::{BTreeMap, BTreeSet};

use lf_import::squash;

use super::{Area, Boundaries};
use crate::DistrictEntry;

impl Area {
    /// ESPEN writes unit 5312 as `5312`, or as `BFA05312`.
    fn id(&self) -> Option<String> {
        let (_, value) =
            self.properties.iter().find(|(name, _)| ["iuid", "districtid"].contains(&&*squash(name)))?;
        Some(
            value
                .trim()
                .trim_start_matches(char::is_alphabetic)
                .parse::<f64>()
                .map_or(value.clone(), |number| number.to_string()),
        )
    }

    fn value(&self, property: &str) -> Option<&str> {
        self.properties.iter().find(|(name, _)| name == property).map(|(_, value)| value.as_str())
    }
}

impl Boundaries {
    /// For each area, the place of its district if it has one, and its own name.
    pub(crate) fn matched(&self, districts: &[DistrictEntry]) -> Vec<(Option<usize>, String)> {
        let by_key: BTreeMap<&str, usize> =
            districts.iter().enumerate().map(|(place, entry)| (&*entry.place.key, place)).collect();
        let by_id: Vec<Option<usize>> = self.0.iter().map(|area| by_key.get(&*area.id()?).copied()).collect();
        let has_area: BTreeSet<usize> = by_id.iter().flatten().copied().collect();
        // A name that two districts share says nothing.
        let mut by_name: BTreeMap<String, Option<usize>> = BTreeMap::new();
        for (place, entry) in districts.iter().enumerate() {
            by_name.entry(squash(&entry.place.name)).and_modify(|known| *known = None).or_insert(Some(place));
        }
        let named = |area: &Area, property: &str| by_name.get(&squash(area.value(property)?)).copied()?;
        // Regions are often named after a district, so the property that names the most districts is the one.
        let properties: BTreeSet<&str> =
            self.0.iter().flat_map(|area| &area.properties).map(|(name, _)| name.as_str()).collect();
        let merit = |property: &&str| {
            let found: BTreeSet<usize> = self.0.iter().filter_map(|area| named(area, property)).collect();
            (found.len(), squash(property).contains("name"))
        };
        let property = properties.into_iter().max_by_key(merit).unwrap_or_default();
        let mut uses: BTreeMap<usize, usize> = BTreeMap::new();
        self.0
            .iter()
            .filter_map(|area| named(area, property))
            .for_each(|district| *uses.entry(district).or_default() += 1);
        let district_of = |(area, by_id): (&Area, Option<usize>)| {
            // Where IDs match at all, an area with another ID is another place, whatever its name.
            let may_go_by_name = has_area.is_empty() || area.id().is_none_or(|id| id.is_empty());
            let by_name = named(area, property)
                .filter(|district| may_go_by_name && uses[district] == 1 && !has_area.contains(district));
            (
                by_id.or(by_name),
                area.value(property).map_or_else(|| area.id().unwrap_or_default(), String::from),
            )
        };
        self.0.iter().zip(by_id).map(district_of).collect()
    }
}

//! A district's records with its scenario, as a file and the browser's storage both hold them.
//! `docs/scenario-format.md` describes the format.

use lf_core::Scenario;
use lf_core::fit::Options;
use lf_core::records::{DistrictRecords, Site};
use lf_core::scenario::{MAX_STRATEGIES, Named, RECORDS_KEY, parse_json};
use lf_import::Kind;
use lf_wording::{Catalogue, say};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use crate::{DistrictInputs, Method, ShortForm};

const VERSION: u32 = 1;

/// Cells that have been typed into a table of records, and not yet accepted.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TableDraft {
    pub kind: Kind,
    /// The row, the column and the text of each.
    pub cells: Vec<(usize, usize, String)>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct SavedDistrict {
    pub inputs: DistrictInputs,
    pub form: ShortForm,
    /// The records are just what the form gave, so the form may replace them.
    pub is_from_form: bool,
    /// What is in the box for pasting.
    pub pasted: String,
    pub draft: Option<TableDraft>,
    /// The comparison that was made from these records, as the user left it.
    pub scenario: Option<Scenario>,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct RecordsSection {
    version: u32,
    district: DistrictRecords,
    options: Options,
    method: Method,
    example: Option<String>,
    places: Vec<(Kind, String)>,
    form: ShortForm,
    is_from_form: bool,
    pasted: String,
    draft: Option<TableDraft>,
}

fn has_same_fit(Scenario { setting, .. }: &Scenario, other: &Scenario) -> bool {
    (&setting.typical_villages, &setting.fitted) == (&other.setting.typical_villages, &other.setting.fitted)
}

impl SavedDistrict {
    pub fn is_empty(&self) -> bool {
        let DistrictInputs { records, .. } = &self.inputs;
        self.inputs.is_empty()
            && records.name.is_none()
            && self.form.is_empty()
            && self.pasted.is_empty()
            && self.draft.is_none()
    }

    /// Whether `scenario` was made from these records, however its strategies have been changed since.
    pub fn is_source_of(&self, scenario: &Scenario) -> bool {
        self.scenario.as_ref().is_some_and(|own| {
            let has_same_origin = match own.setting.is_fitted() && scenario.setting.is_fitted() {
                true => has_same_fit(own, scenario),
                // The user has changed the setting, which drops the fit.
                false => !own.surveys.is_empty() && own.history == scenario.history,
            };
            has_same_origin
                && (&own.district_name, &own.surveys) == (&scenario.district_name, &scenario.surveys)
        })
    }

    /// The records have not changed since any scenario that it has, so the user's own strategies are kept,
    /// even if the fit is of a later year or calibration.
    pub fn take_fit(&mut self, fitted: Scenario) {
        let is_current =
            |own: &Scenario| has_same_fit(own, &fitted) && own.present_month() == fitted.present_month();
        let refitted = |own: Scenario| match is_current(&own) {
            true => Some(own),
            false => own.with_fit_of(&fitted).filter(|_| own.setting.is_fitted()),
        };
        self.scenario = self.scenario.take().and_then(refitted).or(Some(fitted));
    }

    /// For records that have changed since `own` was made from them. `usual` is what their earlier fit gave, so that
    /// the strategies which the user added or changed are kept, and the others follow the new fit.
    pub fn refitted(own: &Scenario, usual: Option<&Scenario>, fitted: Scenario) -> Scenario {
        let refit = || {
            let mut own = own.clone();
            own.co_endemic = fitted.co_endemic;
            let mut scenario = own.with_fit_of(&fitted).filter(|_| own.setting.is_fitted())?;
            scenario.costs.district_population = fitted.costs.district_population;
            let Some(usual) = usual else { return Some(scenario) };
            let named = |all: &Scenario, name: &String| {
                all.strategies.iter().find(|strategy| strategy.name == *name).cloned()
            };
            let kept = own.strategies.iter().zip(&scenario.strategies).filter_map(|(before, moved)| {
                match usual.strategies.contains(before) {
                    true => named(&fitted, &before.name),
                    false => Some(moved.clone()),
                }
            });
            let new = fitted
                .strategies
                .iter()
                .filter(|strategy| named(usual, &strategy.name).or(named(&own, &strategy.name)).is_none());
            scenario.strategies = kept.chain(new.cloned()).take(MAX_STRATEGIES).collect();
            if own.costs == usual.costs {
                scenario.costs = fitted.costs;
            }
            if own.stopping_rules == usual.stopping_rules {
                scenario.stopping_rules = fitted.stopping_rules.clone();
            }
            scenario.validate().ok().map(|()| scenario)
        };
        refit().filter(|_| Some(own) != usual).unwrap_or(fitted)
    }

    /// A scenario file with one more key. With no scenario yet, that key is all that it has.
    pub fn to_json(&self) -> String {
        let Self { inputs, form, is_from_form, pasted, draft, scenario } = self.clone();
        let DistrictInputs { records: district, options, method, example, places } = inputs;
        let example = example.map(|site| site.name().to_owned());
        let section = RecordsSection {
            version: VERSION,
            district,
            options,
            method,
            example,
            places,
            form,
            is_from_form,
            pasted,
            draft,
        };
        let section = serde_json::to_string(&section).unwrap_or_default();
        let opening = scenario.map_or("{".into(), |scenario| {
            let mut json = scenario.to_compact_json();
            json.pop();
            json + ","
        });
        format!("{opening}\"{RECORDS_KEY}\":{section}}}")
    }

    /// An error is a sentence.
    pub fn from_file(bytes: &[u8], words: &Catalogue) -> Result<Self, String> {
        Self::from_value(parse_json(bytes).map_err(|problem| words.problem(&problem))?, words)
    }

    /// What the page stored itself needs none of a file's guards against size.
    pub fn from_storage(json: &str, words: &Catalogue) -> Result<Self, String> {
        Self::from_value(serde_json::from_str(json).unwrap_or_default(), words)
    }

    fn from_value(value: Value, words: &Catalogue) -> Result<Self, String> {
        let mut fields = if let Value::Object(fields) = value { fields } else { Map::new() };
        let section = fields.remove(RECORDS_KEY).unwrap_or_default();
        let damaged = |reason: String| {
            say!(words, "records-damaged", reason = reason.chars().take(120).collect::<String>())
        };
        match section["version"].as_u64() {
            Some(version) if version > VERSION.into() => return Err(say!(words, "records-newer")),
            Some(version) if version == u64::from(VERSION) => {}
            _ => return Err(damaged(format!("{RECORDS_KEY}.version"))),
        }
        let RecordsSection {
            district: records,
            options,
            method,
            example,
            places,
            form,
            is_from_form,
            pasted,
            draft,
            version: _,
        } = serde_json::from_value(section).map_err(|error| damaged(error.to_string()))?;
        let scenario = (!fields.is_empty()).then(|| Scenario::from_value(&fields.into())).transpose();
        let example = example.and_then(|name| Site::with_name(&name));
        Ok(Self {
            inputs: DistrictInputs { records, options, method, example, places },
            scenario: scenario.map_err(|problem| words.problem(&problem))?,
            draft: draft.filter(TableDraft::fits_a_table),
            form,
            is_from_form,
            pasted,
        })
    }
}

impl TableDraft {
    fn fits_a_table(&self) -> bool {
        const MOST_ROWS: usize = 100_000;
        const MOST_COLUMNS: usize = 64;
        crate::RECORD_KINDS.contains(&self.kind)
            && self.cells.iter().all(|&(row, column, _)| row < MOST_ROWS && column < MOST_COLUMNS)
    }

    pub fn set(&mut self, row: usize, column: usize, text: &str) {
        // A block of pasted cells stays, even if its first cell is then typed over.
        self.cells.retain(|cell| (cell.0, cell.1) != (row, column) || cell.2.contains(['\t', '\n']));
        self.cells.push((row, column, text.into()));
    }
}

//! The files and the choices, as a browser keeps them between visits and as one file holds them all.
//! `docs/scenario-format.md` describes the format.

use std::collections::BTreeMap;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use lf_core::country::{Prices, WORK_YEARS, WorkOptions};
use lf_core::parameter::{COST_PER_PRE_TAS, COST_PER_TAS, COST_PER_TREATMENT};
use lf_core::records::{Correction, Options};
use lf_core::scenario::{COUNTRY_KEY, MAX_FILE_BYTES, Named, decode_text};
use lf_import::{Layout, Table};
use lf_wording::{Catalogue, say};
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use crate::{Choices, PlanKind, RecordFile};

const VERSION: u32 = 1;
/// Larger files would not fit in `localStorage`.
const MOST_BYTES_STORED: usize = 8_000_000;
/// A small file can unfold into gigabytes.
const MOST_UNPACKED_BYTES: usize = 4 * MAX_FILE_BYTES;
/// The choices that are made district by district, and those whose parts are chosen one at a time.
const DIVISIBLE: [&str; 11] = [
    "co_endemic",
    "exceptions",
    "corrections",
    "evaluation_units",
    "vectors",
    "parasites",
    "matches",
    "never_treated",
    "options",
    "prices",
    "work",
];

/// A file as the user gave it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GivenFile {
    pub name: String,
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
    /// The place of a table in the file, and the layout that the user gave it.
    pub layouts: Vec<(usize, Layout)>,
}

#[derive(Serialize, Deserialize)]
struct StoredFiles {
    version: u32,
    files: Vec<StoredFile>,
}

#[derive(Serialize, Deserialize)]
struct StoredFile {
    name: String,
    /// Compressed, and in base 64.
    content: String,
    layouts: Vec<(usize, Layout)>,
}

fn packed(files: &[&GivenFile]) -> Vec<StoredFile> {
    let stored = |file: &&GivenFile| StoredFile {
        name: file.name.clone(),
        content: STANDARD.encode(compress_to_vec_zlib(&file.bytes, 3)),
        layouts: file.layouts.clone(),
    };
    files.iter().map(stored).collect()
}

fn unpacked(files: Vec<StoredFile>) -> Option<Vec<GivenFile>> {
    let mut left = MOST_UNPACKED_BYTES;
    let file = |StoredFile { name, content, layouts }| {
        let bytes =
            decompress_to_vec_zlib_with_limit(&STANDARD.decode(content).ok()?, left.min(MAX_FILE_BYTES))
                .ok()?;
        left -= bytes.len();
        Some(GivenFile { name, layouts, bytes })
    };
    files.into_iter().map(file).collect()
}

impl GivenFile {
    /// As release 2 kept them. `None` if they are too large.
    pub fn to_stored(files: &[Self]) -> Option<String> {
        (files.iter().map(|file| file.bytes.len()).sum::<usize>() <= MOST_BYTES_STORED).then_some(())?;
        serde_json::to_string(&StoredFiles { version: VERSION, files: packed(&Vec::from_iter(files)) }).ok()
    }

    pub fn from_stored(text: &str) -> Option<Vec<Self>> {
        let stored: StoredFiles = serde_json::from_value(serde_json::from_str(text).ok()?).ok()?;
        (stored.version == VERSION).then(|| unpacked(stored.files))?
    }

    /// `tables` are those that it holds, with their layouts as they were guessed.
    pub fn with_answers(&self, mut tables: Vec<Table>) -> RecordFile {
        for (place, layout) in &self.layouts {
            if let Some(table) =
                tables.get_mut(*place).filter(|table| layout.heading_row < Some(table.sheet.rows.len()))
            {
                table.layout = layout.clone();
            }
        }
        RecordFile { name: self.name.clone(), tables }
    }
}

/// The fields from `work` on are missing from what release 2 stored.
#[derive(Serialize, Deserialize)]
struct StoredChoices {
    version: u32,
    options: Options,
    prices: Prices,
    high_risk: f64,
    aim: String,
    budget: Option<f64>,
    co_endemic: BTreeMap<String, String>,
    exceptions: BTreeMap<String, String>,
    #[serde(default)]
    work: WorkOptions,
    short_budget: Option<f64>,
    budget_years: Option<u32>,
    validation_goal: Option<i32>,
    surveillance_tests: Option<u32>,
    plan: Option<String>,
    co_endemic_everywhere: Option<String>,
    #[serde(default)]
    corrections: BTreeMap<String, Correction>,
    #[serde(default)]
    evaluation_units: BTreeMap<String, String>,
    #[serde(default)]
    vectors: BTreeMap<String, String>,
    #[serde(default)]
    parasites: BTreeMap<String, String>,
    #[serde(default)]
    never_treated: BTreeMap<String, f64>,
    #[serde(default)]
    matches: BTreeMap<String, String>,
}

fn names<T: Named>(chosen: &BTreeMap<String, T>) -> BTreeMap<String, String> {
    chosen.iter().map(|(key, choice)| (key.clone(), choice.name().into())).collect()
}

fn from_names<T: Named>(names: BTreeMap<String, String>) -> Option<BTreeMap<String, T>> {
    names.into_iter().map(|(key, name)| Some((key, T::with_name(&name)?))).collect()
}

impl Choices {
    pub fn to_stored(&self) -> String {
        let stored = StoredChoices {
            version: VERSION,
            options: self.options,
            prices: self.prices,
            high_risk: self.high_risk,
            aim: self.aim.name().into(),
            budget: self.budget,
            co_endemic: names(&self.co_endemic),
            exceptions: names(&self.exceptions),
            work: self.work.clone(),
            short_budget: self.short_budget,
            budget_years: Some(self.budget_years),
            validation_goal: Some(self.validation_goal),
            surveillance_tests: self.surveillance_tests,
            plan: self.plan.map(|plan| plan.name().into()),
            co_endemic_everywhere: self.co_endemic_everywhere.map(|disease| disease.name().into()),
            corrections: self.corrections.clone(),
            evaluation_units: self.evaluation_units.clone(),
            vectors: names(&self.vectors),
            parasites: names(&self.parasites),
            never_treated: self.never_treated.clone(),
            matches: self.matches.clone(),
        };
        serde_json::to_string(&stored).unwrap_or_default()
    }

    pub fn from_stored(text: &str, this_year: i32) -> Option<Self> {
        Self::from_value(serde_json::from_str(text).ok()?, this_year)
    }

    fn from_value(value: Value, this_year: i32) -> Option<Self> {
        let stored =
            serde_json::from_value(value).ok().filter(|stored: &StoredChoices| stored.version == VERSION)?;
        let choices = Self {
            options: stored.options,
            prices: stored.prices,
            high_risk: stored.high_risk,
            aim: Named::with_name(&stored.aim)?,
            budget: stored.budget,
            co_endemic: from_names(stored.co_endemic)?,
            exceptions: from_names(stored.exceptions)?,
            work: stored.work,
            short_budget: stored.short_budget,
            budget_years: stored.budget_years.unwrap_or(WORK_YEARS),
            validation_goal: stored.validation_goal.unwrap_or(Self::USUAL_VALIDATION_GOAL),
            surveillance_tests: stored.surveillance_tests,
            plan: stored.plan.and_then(|name| PlanKind::with_name(&name)),
            co_endemic_everywhere: match stored.co_endemic_everywhere {
                Some(name) => Some(Named::with_name(&name)?),
                None => None,
            },
            corrections: stored.corrections,
            evaluation_units: stored.evaluation_units,
            vectors: from_names(stored.vectors)?,
            parasites: from_names(stored.parasites)?,
            never_treated: stored.never_treated,
            matches: stored.matches,
            ..Self::new(this_year)
        };
        choices.is_sound().then_some(choices)
    }

    fn is_sound(&self) -> bool {
        let Prices { per_treatment, per_pre_tas, per_tas } = self.prices;
        let corrected_years = self.corrections.values().flat_map(|correction| {
            let rounds = correction.years.values().flatten().map(|past| past.year);
            let surveys = correction.added_surveys.iter().map(|survey| survey.result.year);
            rounds
                .chain(surveys)
                .chain(correction.population_year)
                .chain(correction.stage.map(|stated| stated.year))
        });
        let years = [self.options.present_year, self.options.treated_until, Some(self.validation_goal)];
        COST_PER_TREATMENT.allows(per_treatment)
            && COST_PER_PRE_TAS.allows(per_pre_tas)
            && COST_PER_TAS.allows(per_tas)
            && self.work.is_sound()
            && self.budget.iter().chain(&self.short_budget).all(|dollars| Self::BUDGET.contains(dollars))
            && Self::BUDGET_YEARS.contains(&self.budget_years)
            && self.surveillance_tests.iter().all(|tests| Self::SURVEILLANCE_TESTS.contains(tests))
            && years.iter().flatten().all(|year| Self::YEARS.contains(year))
            && corrected_years.map(i32::unsigned_abs).all(|year| year < 10_000)
    }

    /// Each choice by itself, as JSON under a name such as `budget` or `exceptions/5374`, so that each can be
    /// stored without touching the others.
    pub fn to_entries(&self) -> BTreeMap<String, String> {
        let mut entries = BTreeMap::new();
        let Ok(Value::Object(fields)) = serde_json::from_str(&self.to_stored()) else { return entries };
        for (name, value) in fields {
            match value {
                Value::Object(parts) if DIVISIBLE.contains(&&*name) => entries.extend(
                    parts.into_iter().map(|(part, value)| (format!("{name}/{part}"), value.to_string())),
                ),
                value => _ = entries.insert(name, value.to_string()),
            }
        }
        entries
    }

    /// Whatever has no entry keeps its default. Also gives the number of entries that could not be read.
    pub fn from_entries(entries: &[(String, String)], this_year: i32) -> (Self, usize) {
        let with = |entries: &[&(String, String)]| {
            let mut fields: Value = serde_json::from_str(&Self::new(this_year).to_stored()).ok()?;
            for (name, text) in entries {
                let (holder, key) = match name.split_once('/') {
                    Some((field, part)) => (fields.get_mut(field)?, part),
                    None => (&mut fields, name.as_str()),
                };
                holder.as_object_mut()?.insert(key.into(), serde_json::from_str(text).ok()?);
            }
            Self::from_value(fields, this_year)
        };
        let mut readable = Vec::from_iter(entries);
        let choices = with(&readable).or_else(|| {
            readable.retain(|&entry| with(&[entry]).is_some());
            with(&readable)
        });
        (choices.unwrap_or_else(|| Self::new(this_year)), entries.len() - readable.len())
    }
}

/// A whole country in one file.
#[non_exhaustive]
pub struct SavedCountry {
    pub files: Vec<GivenFile>,
    pub choices: Choices,
}

impl SavedCountry {
    pub fn to_json(files: &[&GivenFile], choices: &Choices) -> String {
        let files = serde_json::to_string(&packed(files)).unwrap_or_default();
        format!("{{\"{COUNTRY_KEY}\":{VERSION},\"choices\":{},\"files\":{files}}}\n", choices.to_stored())
    }

    /// An error is a sentence.
    pub fn from_file(bytes: &[u8], this_year: i32, words: &Catalogue) -> Result<Self, String> {
        let damaged = || say!(words, "country-saved.damaged");
        let mut fields: Map<String, Value> = match decode_text(bytes).map(|text| serde_json::from_str(&text))
        {
            Some(Ok(Value::Object(fields))) => fields,
            _ => return Err(damaged()),
        };
        match fields.get(COUNTRY_KEY).and_then(Value::as_u64) {
            Some(version) if version > VERSION.into() => return Err(say!(words, "records-newer")),
            version if version != Some(VERSION.into()) => return Err(damaged()),
            _ => {}
        }
        let mut take = |key: &str| fields.remove(key).unwrap_or_default();
        let files = serde_json::from_value(take("files")).ok().and_then(unpacked).ok_or_else(damaged)?;
        Ok(Self { files, choices: Choices::from_value(take("choices"), this_year).ok_or_else(damaged)? })
    }
}

//! Fits, comparisons of models and experiments, each answered as an exhibit.

use js_sys::Function;
use lf_core::crew::gather;
use lf_core::district::{BANK_SIZE, Bank, CALIBRATED, DistrictModel, Prevalences};
use lf_core::records::{DistrictRecords, Site};
use lf_core::scenario::{Model, Named};
use lf_core::{Problem, Scenario, fit};
use lf_exhibits::{
    Bench, Block, COMPARED_MODELS, Experiment, Opinion, district_blocks, district_plans, fit_blocks,
    opinion_blocks, usual_plans,
};
use lf_import::Kind;
use lf_wording::Catalogue;
use serde_json::json;
use wasm_bindgen::prelude::*;

use crate::progress::Progress;
use crate::{from_json, to_json};

#[wasm_bindgen]
pub struct Desk {
    words: Catalogue,
    report_progress: Function,
}

#[wasm_bindgen]
impl Desk {
    #[wasm_bindgen(constructor)]
    pub fn new(language: &str, messages: String, report_progress: Function) -> Self {
        Self { words: Catalogue::new(language, messages), report_progress }
    }

    /// The experiments, the kinds of table and the example sites.
    pub fn contents(&self) -> String {
        let words = &self.words;
        let kind = |&kind: &Kind| {
            let columns: Vec<_> = kind
                .columns()
                .iter()
                .map(|column| json!({ "name": column, "label": column.label(words) }))
                .collect();
            json!({ "name": kind, "label": kind.label(words), "columns": columns, "template": kind.template(words) })
        };
        let site = |&site: &Site| json!({ "name": site, "vector": site.vector(), "records": DistrictRecords::from(site.records()) });
        to_json(&json!({
            "experiments": Experiment::all().collect::<Vec<_>>(),
            "compared": COMPARED_MODELS,
            "kinds": Kind::ALL.iter().map(kind).collect::<Vec<_>>(),
            "sites": Site::ALL.iter().map(site).collect::<Vec<_>>(),
        }))
    }

    pub fn tables(&self, records: &str) -> Result<String, String> {
        Ok(to_json(&tables(&from_json(records)?, &self.words)))
    }

    pub fn csv(&self, kind: &str, records: &str) -> Result<String, String> {
        Ok(to_json(&from_json::<Kind>(kind)?.csv_of_district(&from_json(records)?)))
    }

    /// The answers of one of `parts` equal parts of the bank. Each worker takes a part.
    pub fn simulate_bank(
        &self,
        records: &str,
        options: &str,
        part: usize,
        parts: usize,
    ) -> Result<Vec<f32>, String> {
        let (model, bank) = self.district(records, options)?;
        let [first, end] = [part, part + 1].map(|part| bank.size() * part / parts);
        let crew = Progress::new(&self.report_progress, 1);
        Ok(gather(&crew, end - first, |village| bank.answers(first + village, &[&model]).remove(0)).concat())
    }

    /// The exhibit, and the scenario for the Compare view. `answers` are those of all the parts, in order.
    pub fn fit_district(&self, records: &str, options: &str, answers: &[f32]) -> Result<String, String> {
        let (model, bank) = self.district(records, options)?;
        let fit = model.fit(&bank.grid(), &Prevalences::from_answers(answers, bank.size()));
        let scenario = district_plans(&fit, &self.words).to_compact_json();
        Ok(to_json(&json!({ "blocks": district_blocks(&fit, &self.words), "scenario": scenario })))
    }

    /// The same, for the fit of one village.
    pub fn fit(&self, records: &str, options: &str) -> Result<String, String> {
        let (records, crew) = (from_json(records)?, Progress::new(&self.report_progress, fit::STAGES));
        let fit = fit::fit_as_one_village(&records, from_json(options)?, &crew)
            .map_err(|problem| self.in_words(problem))?;
        let scenario = usual_plans(&fit, &self.words).to_compact_json();
        Ok(to_json(&json!({ "blocks": fit_blocks(&fit, &self.words), "scenario": scenario })))
    }

    pub fn experiment(&self, name: &str, settings: &str, seed: f64) -> Result<String, String> {
        let settings: Vec<(String, f64)> = from_json(settings)?;
        let crew = &Progress::new(&self.report_progress, 1);
        let bench = Bench { words: &self.words, crew, seed: seed as u64, settings: &settings };
        let blocks = Experiment::named(name).ok_or(name)?.run(&bench);
        Ok(to_json(&blocks.map_err(|problem| self.in_words(problem))?))
    }

    pub fn opinion(&self, scenario: &str, model: &str) -> Result<String, String> {
        let (model, executor) =
            (Model::with_name(model).ok_or(model)?, Progress::new(&self.report_progress, 1));
        Ok(to_json(&Opinion::of(&self.scenario(scenario)?, model, &executor, &self.words)))
    }

    pub fn side_by_side(&self, scenario: &str, opinions: &str) -> Result<String, String> {
        let opinions: Vec<Opinion> = from_json(opinions)?;
        Ok(to_json(&opinion_blocks(&self.scenario(scenario)?, &opinions, &self.words)))
    }
}

impl Desk {
    fn district(&self, records: &str, options: &str) -> Result<(DistrictModel, Bank), String> {
        let options = from_json(options)?;
        let model = DistrictModel::for_fit(&from_json(records)?, options)
            .map_err(|problem| self.in_words(problem))?;
        Ok((model, Bank::new(&CALIBRATED, options, BANK_SIZE)))
    }

    fn in_words(&self, problem: Problem) -> String {
        self.words.cause(&problem.cause)
    }

    fn scenario(&self, json: &str) -> Result<Scenario, String> {
        Scenario::from_bytes(json.as_bytes()).map_err(|problem| self.in_words(problem))
    }
}

pub fn tables(records: &DistrictRecords, words: &Catalogue) -> Vec<Block> {
    lf_import::district_tables(records, words)
        .into_iter()
        .map(|(title, table)| Block::Table { title, table })
        .collect()
}

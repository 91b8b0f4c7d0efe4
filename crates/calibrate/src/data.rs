//! The districts to calibrate on: those in the data's folder, and the three example sites.

use std::path::Path;

use anyhow::{Context, Result, anyhow};
use lf_core::district::DistrictModel;
use lf_core::fit::Options;
use lf_core::records::{DistrictRecords, Site};
use lf_core::scenario::{Named, Vector};
use lf_import::{Choices, Kind, Layout, Sheet};
use lf_wording::Catalogue;

pub struct District {
    pub country: String,
    pub vector: Vector,
    /// The example sites are fitted to, but are not among the districts that are scored.
    pub is_example: bool,
    pub model: DistrictModel,
}

pub fn options(vector: Vector, seed: u64) -> Options {
    let mut options = Options::default();
    (options.vector, options.seed) = (vector, seed);
    options
}

fn read_all(path: &Path, kind: Kind, words: &Catalogue) -> Result<Vec<DistrictRecords>> {
    let explained = |problem: lf_import::Problem| anyhow!("{}: {}", path.display(), problem.in_words(words));
    let bytes = std::fs::read(path).with_context(|| path.display().to_string())?;
    let sheet = Sheet::from_text(&bytes).map_err(explained)?;
    let each = lf_import::read_each(&sheet, &Layout::guess_as(&sheet, kind), &Choices::default())
        .map_err(explained)?;
    each.into_iter().map(|(_, reading)| Ok(reading.map_err(explained)?.district)).collect()
}

pub fn read(folder: &Path) -> Result<Vec<District>> {
    let words = Catalogue::english();
    let surveys = read_all(&folder.join("surveys.csv"), Kind::Surveys, &words)?;
    let histories = read_all(&folder.join("histories.csv"), Kind::History, &words)?;
    let district = |records: &DistrictRecords, country: &str, vector, is_example| -> Result<District> {
        let model = DistrictModel::for_forecast(records, &[], options(vector, 1));
        let model = model.map_err(|problem| anyhow!("{:?}: {}", records.name, words.problem(&problem)))?;
        Ok(District { country: country.into(), vector, is_example, model })
    };

    let mut list = csv::Reader::from_path(folder.join("districts.csv")).context("districts.csv")?;
    let headings = list.headers()?.clone();
    let column = |name| {
        headings
            .iter()
            .position(|heading| heading == name)
            .with_context(|| format!("districts.csv has no column {name}"))
    };
    let (name, country, vector) = (column("district")?, column("country")?, column("vector")?);
    let mut districts = Vec::new();
    for row in list.records() {
        let row = row?;
        let mut records = DistrictRecords::default();
        for all in [&surveys, &histories] {
            let own = all.iter().find(|records| records.name.as_deref() == Some(&row[name]));
            records
                .take_in(own.with_context(|| format!("{} lacks surveys or a history", &row[name]))?.clone());
        }
        let vector =
            Vector::with_name(&row[vector]).with_context(|| format!("{} is no vector", &row[vector]))?;
        districts.push(district(&records, &row[country], vector, false)?);
    }
    for (site, country) in [(Site::Kirare, "Tanzania"), (Site::DokanTofa, "Nigeria"), (Site::Giza, "Egypt")] {
        districts.push(district(&site.records().into(), country, site.vector(), true)?);
    }
    Ok(districts)
}

//! A district as the view Your data holds it: its records, where they are from, and how they are to be fitted.

use lf_core::fit::Options;
use lf_core::records::{Correction, DistrictRecords, Site};
use lf_exhibits::Block;
use lf_import::{Kind, is_same_name};
use lf_wording::{Catalogue, say};
use serde::{Deserialize, Serialize};

use crate::calls::Fit;

/// Every other kind of table is read as one of these.
pub const RECORD_KINDS: [Kind; 3] = [Kind::Surveys, Kind::History, Kind::Counts];

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Method {
    /// As many villages.
    #[default]
    District,
    Village,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct DistrictInputs {
    pub records: DistrictRecords,
    pub options: Options,
    pub method: Method,
    /// The example site, if these are its surveys.
    pub example: Option<Site>,
    /// The districts that the files named, each with the kind of table that it came with.
    pub(crate) places: Vec<(Kind, String)>,
}

/// What new rows do to the rows of their kind that are already there.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Merge {
    Add,
    Replace,
    /// They replace the rows, but what the file said of the district is kept.
    Edit,
    /// They begin another district, and the open one is left as it is.
    NewDistrict,
}

/// Rows that the user has checked and accepted.
#[derive(Clone, Debug, PartialEq)]
pub struct Delivery {
    /// One of [`RECORD_KINDS`]. Only the records of this kind are taken.
    pub kind: Kind,
    pub records: DistrictRecords,
    pub place: Option<String>,
    pub merge: Merge,
}

pub fn row_count(records: &DistrictRecords, kind: Kind) -> usize {
    match kind {
        Kind::History => records.history.len(),
        Kind::Counts => records.counts.len(),
        _ => records.surveys.len(),
    }
}

/// A table for each kind of record that there is.
pub fn record_tables(records: &DistrictRecords, words: &Catalogue) -> Vec<Block> {
    lf_import::district_tables(records, words)
        .into_iter()
        .map(|(title, table)| Block::Table { title, table })
        .collect()
}

impl DistrictInputs {
    pub fn of_example(site: Site) -> Self {
        let mut inputs = Self { records: site.records().into(), example: Some(site), ..Self::default() };
        inputs.options.vector = site.vector();
        inputs
    }

    /// Whether there is anything to fit.
    pub fn has_results(&self) -> bool {
        !(self.records.surveys.is_empty() && self.records.counts.is_empty())
    }

    pub fn is_empty(&self) -> bool {
        RECORD_KINDS.into_iter().all(|kind| row_count(&self.records, kind) == 0)
    }

    /// Whether a new file of this kind would meet rows of the user's own.
    pub fn holds(&self, kind: Kind) -> bool {
        self.example.is_none() && row_count(&self.records, kind) > 0
    }

    /// The districts that one kind of table names, or that any does. Each comes once, however it is spelt.
    pub fn places(&self, kind: Option<Kind>) -> Vec<&str> {
        let mut places: Vec<&str> = Vec::new();
        for wanted in RECORD_KINDS.into_iter().filter(|&each| kind.is_none_or(|kind| kind == each)) {
            for (_, place) in self.places.iter().filter(|(kind, _)| *kind == wanted) {
                if !places.iter().any(|other| is_same_name(other, place)) {
                    places.push(place);
                }
            }
        }
        places
    }

    /// An example is never mixed with a user's own file.
    pub fn with(&self, delivery: Delivery) -> Self {
        let is_replaced = self.example.is_some() && delivery.merge != Merge::Edit;
        (if is_replaced { Self::default() } else { self.clone() }).merged(delivery)
    }

    /// For a table that was opened when the inputs were `opened`. Whatever has been changed elsewhere since is kept.
    pub fn with_edit(&self, opened: &Self, delivery: Delivery) -> Self {
        if self.records == opened.records {
            return self.with(delivery);
        }
        let edit = Correction::between(&opened.records, &opened.with(delivery).records);
        Self { records: edit.apply(&self.records), ..self.clone() }
    }

    /// Without its surveys an example is one no longer, and its history goes with them.
    pub fn without(&self, kind: Kind) -> Self {
        if self.example.is_some() && kind == Kind::Surveys {
            return Self::default();
        }
        self.clone().merged(Delivery {
            kind,
            records: DistrictRecords::default(),
            place: None,
            merge: Merge::Replace,
        })
    }

    fn merged(mut self, Delivery { kind, records: new, place, merge }: Delivery) -> Self {
        let is_kept = matches!(merge, Merge::Add | Merge::Edit);
        let loses_name = !is_kept && !self.places(Some(kind)).is_empty();
        self.places.retain(|(named_in, _)| is_kept || *named_in != kind);
        self.places.extend(place.clone().map(|place| (kind, place)));
        if place.is_some() || loses_name {
            self.records.name = self.places(None).first().map(|&name| name.into());
        }
        let records = &mut self.records;
        if loses_name && kind == Kind::History {
            (records.population, records.population_details) = Default::default();
        }
        let (mut rows, keeps_rows) = (DistrictRecords::default(), merge == Merge::Add);
        // A table that was typed or edited says nothing of the ages, or of the programme's own target.
        if merge != Merge::Edit || new.population != records.population {
            (rows.population, rows.population_details) = (new.population, new.population_details);
        }
        match kind {
            Kind::History => {
                (rows.history, rows.coverage_of, rows.report) = (new.history, new.coverage_of, new.report);
                rows.omits_nets = new.omits_nets || (is_kept && records.omits_nets);
                records.history.retain(|_| keeps_rows);
                records.coverage_of.take_if(|_| !keeps_rows);
                records.report.take_if(|_| !is_kept);
            }
            Kind::Counts => {
                rows.counts = new.counts;
                records.counts.retain(|_| keeps_rows);
            }
            _ => {
                (rows.surveys, rows.surveys_left_out) = (new.surveys, new.surveys_left_out);
                records.surveys.retain(|_| keeps_rows);
                records.surveys_left_out *= u32::from(is_kept);
            }
        }
        records.add(rows);
        self
    }

    /// Plans begin in `planning_year`, unless the options give another.
    pub fn fit(&self, planning_year: i32) -> Fit {
        let (mut records, mut options) = (self.records.clone(), self.options);
        records.names_several_places = self.places(None).len() > 1;
        // An example's records ended long ago, so its present is their end.
        options.present_year =
            self.example.is_none().then_some(options.present_year.unwrap_or(planning_year));
        Fit { records, options, method: self.method }
    }

    /// Puts any warning about mixed places before a fit's own blocks, and the records in use after them.
    pub fn around(&self, mut blocks: Vec<Block>, words: &Catalogue) -> Vec<Block> {
        let places = self.places(None);
        if places.len() > 1 {
            blocks
                .insert(0, Block::Warning(say!(words, "data-different-places", places = places.join(", "))));
        }
        blocks.push(Block::More {
            title: say!(words, "data-in-use"),
            blocks: record_tables(&self.records, words),
        });
        blocks
    }
}

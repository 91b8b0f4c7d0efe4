//! The options that match by hand the names which the files leave open.

use std::collections::BTreeMap;

use lf_country::{Matches, NameSource};
use lf_wording::{Catalogue, say};

use super::choices::two_names;
use crate::input::Failure;

#[derive(clap::Args)]
pub struct MatchOptions {
    /// Say which district the surveys under a name are of. Nothing after the = says that they are of none
    #[arg(long, value_name = "NAME=DISTRICT", value_parser = two_names)]
    match_surveys: Vec<(String, String)>,
    /// Join the history under a name to another district's, as when it was renamed
    #[arg(long, value_name = "NAME=DISTRICT", value_parser = two_names)]
    match_history: Vec<(String, String)>,
    /// Say which district the boundary of this name is
    #[arg(long, value_name = "NAME=DISTRICT", value_parser = two_names)]
    match_area: Vec<(String, String)>,
}

impl MatchOptions {
    fn all(&self) -> impl Iterator<Item = (String, &(String, String))> {
        let lists = [
            (NameSource::Surveys, &self.match_surveys),
            (NameSource::History, &self.match_history),
            (NameSource::Area, &self.match_area),
        ];
        lists.into_iter().flat_map(|(source, list)| list.iter().map(move |pair| (source.key(&pair.0), pair)))
    }

    pub fn add_to(&self, answers: &mut BTreeMap<String, String>) {
        answers.extend(self.all().map(|(key, (_, district))| (key, district.clone())));
    }

    /// An answer that had no use was probably mistyped.
    pub fn refuse_unused(&self, matches: &Matches, words: &Catalogue) -> Result<(), Failure> {
        let unused = self.all().find(|(key, _)| !matches.was_used(key));
        unused.map_or(Ok(()), |(_, (name, district))| {
            Err(Failure::BadInput(say!(words, "country-match.unused", name = name, district = district)))
        })
    }
}

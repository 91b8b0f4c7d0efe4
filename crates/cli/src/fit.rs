//! The command that fits the model to a district's files.

use std::io::Write;
use std::path::{Path, PathBuf};

use lf_core::district::{self, VillageCache};
use lf_core::executor::finish_now;
use lf_core::fit::fit_as_one_village;
use lf_core::parameter::DISTRICT_POPULATION;
use lf_core::records::DistrictRecords;
use lf_core::scenario::CoEndemic;
use lf_core::{Cause, Problem, Scenario};
use lf_exhibits::{Block, district_blocks, district_plans, failure_blocks, fit_blocks, usual_plans};
use lf_import::{Kind, is_same_name};
use lf_wording::Catalogue;

use crate::executor::{Kernel, Threads};
use crate::exhibit;
use crate::inference::Inference;
use crate::input::{Failure, named};
use crate::output::{Format, Messages};
use crate::records::report;
use crate::today::today;

#[derive(clap::Args)]
pub struct Command {
    /// Survey results or individual mf counts, in CSV files or workbooks, or ESPEN's site-level file
    #[arg(value_name = "SURVEY.csv", required = true)]
    surveys: Vec<PathBuf>,
    /// The rounds and nets, or ESPEN's implementation-unit file. Repeat it for each year's Joint Reporting Form
    #[arg(long, value_name = "HISTORY.csv")]
    history: Vec<PathBuf>,
    /// Fit the published model to the records as if they were of one village, as the paper does
    #[arg(long, conflicts_with = "never_treated")]
    one_village: bool,
    /// Fit to the first survey alone, and test the prediction against the later ones
    #[arg(long)]
    first_survey_only: bool,
    /// Print the scenario that the page opens: the history, then the plans that the district's stage calls for
    #[arg(long)]
    plans: bool,
    /// The year in which plans start [default: this year, or from July the next]
    #[arg(long, value_parser = clap::value_parser!(i32).range(1920..=2200))]
    year: Option<i32>,
    /// How many people require treatment in the district [default: as ESPEN's file says]
    #[arg(long, value_name = "PEOPLE", value_parser = clap::value_parser!(u32).range(DISTRICT_POPULATION.min as i64..=DISTRICT_POPULATION.max as i64))]
    population: Option<u32>,
    /// The other disease here, which decides the safe drugs [default: as the latest drug implies]
    #[arg(long, value_name = "DISEASE", value_parser = named::<CoEndemic>())]
    co_endemic: Option<CoEndemic>,
    #[command(flatten)]
    inference: Inference,
}

impl Command {
    pub fn execute(&self, out: &mut impl Write, words: &Catalogue) -> Result<(), Failure> {
        let (records, history_path) = self.read_all(words)?;
        let threads = Threads::new(&self.inference.assumptions.cores, Kernel::Fast, words)?;
        let (mut blocks, scenario) = self.fit(&records, &threads, words).map_err(|problem| {
            let is_in_history =
                matches!(problem.cause, Cause::RecordsTooLong { .. } | Cause::TooManyRoundsInYear { .. });
            Failure::in_file(
                if is_in_history { history_path } else { &self.surveys[0] },
                &words.problem(&problem),
            )
        })?;
        blocks.retain(|block| !matches!(block, Block::Chart(chart) if !chart.is_sideways));
        exhibit::report(&blocks, words).write(&mut Messages, Format::Table)?;
        Ok(writeln!(out, "{}", scenario.to_json())?)
    }

    fn fit(
        &self,
        records: &DistrictRecords,
        threads: &Threads,
        words: &Catalogue,
    ) -> Result<(Vec<Block>, Scenario), Problem> {
        let mut options = self.inference.assumptions.options();
        options.first_survey_only = self.first_survey_only;
        // Without plans, the scenario and the report stay with the years of the records.
        options.present_year = self.year.or_else(|| self.plans.then(|| today().planning_year()));
        let history = words.text("chart-history");
        if self.one_village {
            let fit = finish_now(fit_as_one_village(records, options, threads))?;
            Ok((
                fit_blocks(&fit, words),
                if self.plans { usual_plans(&fit, words) } else { fit.retrospective(&history) },
            ))
        } else {
            // The reasons for a failure, which come with the plans, use the fit's villages again.
            let cache = if self.plans { VillageCache::default() } else { VillageCache::keeping_none() };
            let fit = finish_now(district::fit_with_cache(records, options, &cache, threads))?;
            let scenario = if self.plans { district_plans(&fit, words) } else { fit.retrospective(&history) };
            let mut blocks = district_blocks(&fit, words);
            if self.plans {
                let explanation =
                    finish_now(failure_blocks(&fit.district, &scenario, &cache, threads, words))?;
                Block::put_under_finding(&mut blocks, explanation);
            }
            Ok((blocks, scenario))
        }
    }

    /// Also gives the file that the history came from.
    fn read_all(&self, words: &Catalogue) -> Result<(DistrictRecords, &Path), Failure> {
        let mut reader = self.inference.assumptions.reader(words);
        reader.choices.district = self
            .inference
            .district
            .as_deref()
            .map(|name| reader.shared_key(name, self.surveys.iter().chain(&self.history)));
        reader.choices.latest_year = Some(today().year.max(self.year.unwrap_or(0)));
        let (mut records, remarks) = reader.records(&self.surveys, None)?;
        report(&remarks)?;
        let (history, remarks) = reader.records(&self.history, Some(Kind::History))?;
        report(&remarks)?;
        reader.answers.refuse_unused(words)?;
        if let (Some(first), Some(second), None) = (&records.name, &history.name, &self.inference.district) {
            records.names_several_places |= !is_same_name(first, second);
        }
        if let Some(names) = reader.namesakes(self.surveys.iter().chain(&self.history)) {
            writeln!(
                Messages,
                "{}",
                lf_wording::say!(words, "import-namesakes", names = words.list(names.into()))
            )?;
            records.names_several_places = true;
        }
        records.take_in(history);
        records.co_endemic = self.co_endemic;
        if self.population.is_some() {
            (records.population, records.population_details.requiring) = (self.population, None);
        }
        Ok((records, self.history.first().unwrap_or(&self.surveys[0])))
    }
}

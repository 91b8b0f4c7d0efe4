//! The command that assesses every district of a country.

mod checkpoints;
mod report;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use lf_core::country::{Aim, Assessor, DistrictStrategy, Precision};
use lf_core::executor::parallel_map;
use lf_core::parameter::{COST_PER_PRE_TAS, COST_PER_TAS, COST_PER_TREATMENT, Parameter};
use lf_core::scenario::{CoEndemic, Named};
use lf_country::{Boundaries, Choices, Country, Map, National, RecordFile};
use lf_import::District;
use lf_wording::{Catalogue, Numbers, say};

use self::checkpoints::Checkpoints;
use self::report::Outputs;
use crate::answers::hints;
use crate::executor::{Kernel, Threads};
use crate::inference::Assumptions;
use crate::input::{Failure, named, read_file};

#[derive(clap::Args)]
pub struct Command {
    /// The surveys of every district, or ESPEN's site-level file, or each year's Epidemiological Data Reporting Form. Without them, only the history is reported
    #[arg(value_name = "SURVEYS.csv")]
    surveys: Vec<PathBuf>,
    /// The rounds and nets of every district, or ESPEN's implementation-unit file. Repeat it for each year's Joint Reporting Form
    #[arg(long, value_name = "HISTORY.csv", required = true)]
    history: Vec<PathBuf>,
    /// The districts' boundaries for --map, as GeoJSON or a zipped shapefile
    #[arg(long, value_name = "FILE")]
    boundaries: Option<PathBuf>,
    #[command(flatten)]
    assumptions: Assumptions,
    /// The first year of the plans [default: this year]
    #[arg(long, value_parser = clap::value_parser!(i32).range(1950..=2100))]
    year: Option<i32>,
    /// US dollars for all years together, to be spent where they do most
    #[arg(long, value_name = "DOLLARS", value_parser = |typed: &str| within(typed, 0.0, 1e12))]
    budget: Option<f64>,
    /// What the budget should buy: districts under the threshold, or DALYs averted
    #[arg(long, default_value = "districts", value_parser = named::<Aim>())]
    aim: Aim,
    /// The risk from which a district's counts as high
    #[arg(long, value_name = "PERCENT", default_value_t = 100.0 * Choices::USUAL_HIGH_RISK, value_parser = |typed: &str| within(typed, 1.0, 100.0))]
    high_risk: f64,
    /// Correct a district's other disease: neither, onchocerciasis or loiasis. The name "all" stands for every district
    #[arg(long, value_name = "DISTRICT=DISEASE", value_parser = pair::<CoEndemic>)]
    co_endemic: Vec<(String, CoEndemic)>,
    /// Fix a district's strategy in every plan: no-rounds, yearly, twice-yearly, outreach or ida
    #[arg(long, value_name = "DISTRICT=STRATEGY", value_parser = pair::<DistrictStrategy>)]
    exception: Vec<(String, DistrictStrategy)>,
    #[arg(long, value_name = "DOLLARS", default_value_t = COST_PER_TREATMENT.default, value_parser = |typed: &str| price(typed, &COST_PER_TREATMENT))]
    cost_per_treatment: f64,
    #[arg(long, value_name = "DOLLARS", default_value_t = COST_PER_PRE_TAS.default, value_parser = |typed: &str| price(typed, &COST_PER_PRE_TAS))]
    cost_per_pre_tas: f64,
    #[arg(long, value_name = "DOLLARS", default_value_t = COST_PER_TAS.default, value_parser = |typed: &str| price(typed, &COST_PER_TAS))]
    cost_per_tas: f64,
    #[command(flatten)]
    outputs: Outputs,
    /// Keep each district's result in this folder, and use any that are there already
    #[arg(long, value_name = "FOLDER")]
    checkpoints: Option<PathBuf>,
    /// Assess only the Nth of so many shares of the districts, and report nothing. A run without this option joins them
    #[arg(long, value_name = "N/COUNT", requires = "checkpoints", value_parser = part)]
    part: Option<(usize, usize)>,
}

fn within(typed: &str, least: f64, most: f64) -> Result<f64, String> {
    let numbers = Numbers::of("en");
    let allowed = numbers.read(typed, false).filter(|number| (least..=most).contains(number));
    allowed
        .ok_or_else(|| format!("give a number from {} to {}", numbers.grouped(least), numbers.grouped(most)))
}

fn price(typed: &str, parameter: &Parameter) -> Result<f64, String> {
    within(typed, parameter.min, parameter.max)
}

fn pair<T: Named>(typed: &str) -> Result<(String, T), String> {
    let found = typed
        .rsplit_once('=')
        .and_then(|(district, choice)| Some((district.trim().into(), T::with_name(choice.trim())?)));
    found.ok_or_else(|| {
        format!(
            "give a district, =, and one of {}",
            T::ALL.iter().map(|choice| choice.name()).collect::<Vec<_>>().join(", ")
        )
    })
}

fn part(typed: &str) -> Result<(usize, usize), &'static str> {
    let found = typed.split_once('/').and_then(|(own, count)| Some((own.parse().ok()?, count.parse().ok()?)));
    found
        .filter(|(own, count)| (1..=*count).contains(own))
        .ok_or("give a part from 1 and the number of parts, such as 3/20")
}

impl Command {
    pub fn execute(&self, out: &mut impl Write, words: &Catalogue) -> Result<(), Failure> {
        let country = self.read(words)?;
        let map = Map::of(
            &country,
            self.boundaries.as_deref().map(|path| read_boundaries(path, words)).transpose()?.as_ref(),
            words,
        );
        self.outputs.check(map.as_ref(), words)?;
        let choices = self.choices(&country, words)?;
        let mut national = National::new(Arc::new(country), choices);
        if let Some(row) = national.rows().into_iter().find(|&row| {
            national.choices.exceptions.contains_key(&row.entry.place.key)
                && national.exception(row).is_none()
        }) {
            return Err(Failure::BadInput(say!(words, "country-unsafe-exception", name = row.name())));
        }
        self.assess(&mut national, words)?;
        if self.part.is_some() { Ok(()) } else { self.outputs.write(out, &national, map.as_ref(), words) }
    }

    fn read(&self, words: &Catalogue) -> Result<Country, Failure> {
        let reader = self.assumptions.reader(words);
        let file = |path: &PathBuf| {
            Ok(RecordFile { name: path.display().to_string(), tables: reader.tables(path, None)? })
        };
        let files =
            self.surveys.iter().chain(&self.history).map(file).collect::<Result<Vec<_>, Failure>>()?;
        let country = Country::read(&files, &reader.choices, words).map_err(|refusal| {
            let hints = refusal.question.iter().flat_map(|(file, table, problem)| {
                hints(problem, &files[*file].tables[*table].layout, words)
            });
            Failure::BadInput([refusal.text.clone()].into_iter().chain(hints).collect::<Vec<_>>().join("\n"))
        })?;
        reader.answers.refuse_unused(words)?;
        let [surveys, history] = &country.sources;
        let unused = (0..files.len()).find(|file| !surveys.contains(file) && !history.contains(file));
        match self.surveys.first() {
            _ if history.is_empty() => {
                Err(Failure::in_file(&self.history[0], &say!(words, "country-needs.history")))
            }
            Some(path) if surveys.is_empty() => {
                Err(Failure::in_file(path, &say!(words, "country-needs.surveys")))
            }
            _ => unused.map_or(Ok(country), |file| {
                Err(Failure::in_file(files[file].name.as_ref(), &say!(words, "country-needs.one")))
            }),
        }
    }

    fn choices(&self, country: &Country, words: &Catalogue) -> Result<Choices, Failure> {
        let places = || country.districts.iter().map(|entry| &entry.place);
        let keys = |name: &str| match District::named(name).place_among(places()) {
            Ok(place) => Ok(vec![country.districts[place].place.key.clone()]),
            Err(_) if name == "all" => Ok(places().map(|place| place.key.clone()).collect()),
            Err(problem) => Err(Failure::in_file(&self.history[0], &problem.in_words(words))),
        };
        let mut choices = Choices::new(jiff::Zoned::now().year().into());
        for (name, disease) in &self.co_endemic {
            choices.co_endemic.extend(keys(name)?.into_iter().map(|key| (key, *disease)));
        }
        for (name, strategy) in &self.exception {
            choices.exceptions.extend(keys(name)?.into_iter().map(|key| (key, *strategy)));
        }
        choices.options = self.assumptions.options();
        choices.options.present_year = self.year;
        (choices.budget, choices.aim, choices.high_risk) = (self.budget, self.aim, self.high_risk / 100.0);
        let prices = &mut choices.prices;
        (prices.per_treatment, prices.per_pre_tas, prices.per_tas) =
            (self.cost_per_treatment, self.cost_per_pre_tas, self.cost_per_tas);
        Ok(choices)
    }

    fn assess(&self, national: &mut National, words: &Catalogue) -> Result<(), Failure> {
        let threads = Threads::new(&self.assumptions.cores, Kernel::Fast, words)?;
        let assessor = Assessor::new(national.options());
        let checkpoints =
            self.checkpoints.as_deref().map(|folder| Checkpoints::in_folder(folder, words)).transpose()?;
        let [mut lenders, mut others] = national.stages();
        if let Some((own, count)) = self.part {
            let is_own = |index: &usize| index % count == own - 1;
            others.retain(is_own);
            // A part that has a district with no survey needs all those that it borrows from.
            let borrows =
                others.iter().any(|&index| !national.country.districts[index].district.has_surveys());
            lenders.retain(|index| borrows || is_own(index));
        }
        for stage in [lenders, others] {
            let outcomes = parallel_map(&threads, stage.len(), |place| {
                let job = national.job(stage[place], Precision::Full);
                checkpoints.as_ref().map_or_else(
                    || Ok(job.run(&assessor)),
                    |checkpoints| checkpoints.kept_or_run(&job, &assessor),
                )
            });
            for (index, outcome) in stage.into_iter().zip(outcomes) {
                national
                    .set_outcome(index, outcome?.map(Arc::new).map_err(|problem| words.problem(&problem)));
            }
        }
        Ok(())
    }
}

fn read_boundaries(path: &Path, words: &Catalogue) -> Result<Boundaries, Failure> {
    read_file(path, words)
        .and_then(|bytes| Boundaries::read(&bytes, words))
        .map_err(|message| Failure::in_file(path, &message))
}

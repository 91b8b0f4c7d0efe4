//! The command's choices and corrections. Each outranks the same one in a saved country.

use std::ops::RangeInclusive;
use std::sync::Arc;

use lf_core::country::{Aim, Currency, DistrictStrategy, Medicine, WorkOptions};
use lf_core::district::SurveyGaps;
use lf_core::parameter::{
    COST_PER_PRE_TAS, COST_PER_TAS, COST_PER_TREATMENT, DISTRICT_POPULATION, Parameter,
};
use lf_core::records::DistrictRecords;
use lf_core::scenario::{CoEndemic, DistrictStage, Named, Parasite, Vector};
use lf_country::{Choices, Country, National, PlanKind};
use lf_import::District;
use lf_wording::{Catalogue, Numbers};

use crate::input::{Failure, named};

#[derive(clap::Args)]
pub struct ChoiceOptions {
    /// The first year of the plans [default: this year, or from July the next]
    #[arg(long, value_parser = clap::value_parser!(i32).range(1950..=2100))]
    pub year: Option<i32>,
    /// Give only what the records and the rules settle. Nothing is simulated, so there are no chances
    #[arg(long, conflicts_with_all = ["budget", "checkpoints", "plan", "surveillance_tests"])]
    pub rules_only: bool,
    /// The plan that the work plan follows: carry-on, twice-where-high, outreach-where-failed, ida-where-safe, budget or funded
    #[arg(long, value_name = "PLAN", value_parser = |typed: &str| PlanKind::with_name(typed).ok_or("there is no such plan"))]
    plan: Option<PlanKind>,
    /// US dollars for all fifteen years together, or for those of --budget-years, to be spent where they do most
    #[arg(long, value_name = "DOLLARS", value_parser = |typed: &str| within(typed, Choices::BUDGET))]
    budget: Option<f64>,
    /// The budget is for so many years, from 1 to 5, and first pays for what the rules require
    #[arg(long, value_name = "YEARS", value_parser = clap::value_parser!(u32).range(1..=5))]
    budget_years: Option<u32>,
    /// What a budget of fifteen years should buy: districts under the threshold, or DALYs averted [default: districts]
    #[arg(long, value_parser = named::<Aim>())]
    aim: Option<Aim>,
    /// Give the chance of validation by this year [default: 2030]
    #[arg(long, value_name = "YEAR", value_parser = clap::value_parser!(i32).range(1950..=2100))]
    validation_goal: Option<i32>,
    /// The risk from which a district's counts as high [default: 50]
    #[arg(long, value_name = "PERCENT", value_parser = |typed: &str| within(typed, 1.0..=100.0))]
    high_risk: Option<f64>,
    /// Correct a district's other disease: neither, onchocerciasis, loiasis or both. The name "all" stands for every district
    #[arg(long, value_name = "DISTRICT=DISEASE", value_parser = |typed: &str| pair(typed, choice::<CoEndemic>))]
    co_endemic: Vec<(String, CoEndemic)>,
    /// Give a district another mosquito than the country's
    #[arg(long, value_name = "DISTRICT=VECTOR", value_parser = |typed: &str| pair(typed, choice::<Vector>))]
    vector_in: Vec<(String, Vector)>,
    /// Give a district another parasite than the country's
    #[arg(long, value_name = "DISTRICT=PARASITE", value_parser = |typed: &str| pair(typed, choice::<Parasite>))]
    parasite_in: Vec<(String, Parasite)>,
    /// Fix a district's strategy in every plan: no-rounds, yearly, twice-yearly, outreach or ida
    #[arg(long, value_name = "DISTRICT=STRATEGY", value_parser = |typed: &str| pair(typed, choice::<DistrictStrategy>))]
    exception: Vec<(String, DistrictStrategy)>,
    /// Correct a district's stage. One that a survey settles needs that survey's year, as in Dano=passed-tas2:2023
    #[arg(long, value_name = "DISTRICT=STAGE", value_parser = |typed: &str| pair(typed, stage))]
    stage: Vec<(String, (DistrictStage, Option<i32>))>,
    /// Correct the number of people who require treatment in a district
    #[arg(long, value_name = "DISTRICT=PEOPLE", value_parser = |typed: &str| pair(typed, |people| allowed(people, &DISTRICT_POPULATION)))]
    population: Vec<(String, f64)>,
    /// Put a district in an evaluation unit, whose districts share a TAS
    #[arg(long, value_name = "DISTRICT=UNIT", value_parser = two_names)]
    evaluation_unit: Vec<(String, String)>,
    /// The growth of every population, each year
    #[arg(long, value_name = "PERCENT", allow_negative_numbers = true, value_parser = |typed: &str| share(typed, WorkOptions::GROWTH))]
    growth: Option<f64>,
    /// Order so much more than is needed
    #[arg(long, value_name = "PERCENT", value_parser = |typed: &str| share(typed, WorkOptions::BUFFER))]
    buffer: Option<f64>,
    /// Tablets in hand: albendazole, ivermectin, dec or moxidectin
    #[arg(long, value_name = "MEDICINE=TABLETS", value_parser = stock)]
    stock: Vec<(Medicine, f64)>,
    /// Years from TAS1 to TAS2 [default: 2]
    #[arg(long, value_name = "YEARS", value_parser = gap())]
    years_before_tas2: Option<u8>,
    /// Years from TAS2 to TAS3 [default: 2]
    #[arg(long, value_name = "YEARS", value_parser = gap())]
    years_before_tas3: Option<u8>,
    /// Also give the work plan's costs in this currency, at so many to the US dollar
    #[arg(long, value_name = "NAME=RATE", value_parser = |typed: &str| pair(typed, |rate| within(rate, WorkOptions::PER_DOLLAR)))]
    currency: Option<(String, f64)>,
    /// Test so many adults in the districts that have stopped, where they are most likely to find infection
    #[arg(long, value_name = "ADULTS", value_parser = clap::value_parser!(u32).range(0..=i64::from(*Choices::SURVEILLANCE_TESTS.end())))]
    surveillance_tests: Option<u32>,
    #[arg(long, value_name = "DOLLARS", help = usual(&COST_PER_TREATMENT), value_parser = |typed: &str| allowed(typed, &COST_PER_TREATMENT))]
    cost_per_treatment: Option<f64>,
    #[arg(long, value_name = "DOLLARS", help = usual(&COST_PER_PRE_TAS), value_parser = |typed: &str| allowed(typed, &COST_PER_PRE_TAS))]
    cost_per_pre_tas: Option<f64>,
    #[arg(long, value_name = "DOLLARS", help = usual(&COST_PER_TAS), value_parser = |typed: &str| allowed(typed, &COST_PER_TAS))]
    cost_per_tas: Option<f64>,
    /// The part of a survey's price that each rapid test takes
    #[arg(long, value_name = "DOLLARS", value_parser = |typed: &str| within(typed, WorkOptions::PER_TEST))]
    cost_per_test: Option<f64>,
}

fn usual(parameter: &Parameter) -> String {
    format!("[default: {}]", parameter.default)
}

fn within(typed: &str, range: RangeInclusive<f64>) -> Result<f64, String> {
    let numbers = Numbers::of("en");
    let allowed = numbers.read(typed, false).filter(|number| range.contains(number));
    allowed.ok_or_else(|| {
        format!("give a number from {} to {}", numbers.grouped(*range.start()), numbers.grouped(*range.end()))
    })
}

fn share(typed: &str, range: RangeInclusive<f64>) -> Result<f64, String> {
    within(typed, 100.0 * range.start()..=100.0 * range.end()).map(|percent| percent / 100.0)
}

fn allowed(typed: &str, parameter: &Parameter) -> Result<f64, String> {
    within(typed, parameter.min..=parameter.max)
}

fn gap() -> impl clap::builder::TypedValueParser<Value = u8> {
    clap::value_parser!(u8).range(i64::from(SurveyGaps::LEAST)..=i64::from(SurveyGaps::MOST))
}

fn choice<T: Named>(typed: &str) -> Result<T, String> {
    T::with_name(typed).ok_or_else(|| {
        format!("give one of {}", T::ALL.iter().map(|choice| choice.name()).collect::<Vec<_>>().join(", "))
    })
}

fn pair<T>(typed: &str, value: impl Fn(&str) -> Result<T, String>) -> Result<(String, T), String> {
    let (name, rest) = typed.rsplit_once('=').ok_or("give a name, =, and a value")?;
    Ok((name.trim().into(), value(rest.trim()).map_err(|advice| format!("after the =, {advice}"))?))
}

pub(super) fn two_names(typed: &str) -> Result<(String, String), String> {
    pair(typed, |name| Ok(name.to_owned()))
}

fn stock(typed: &str) -> Result<(Medicine, f64), String> {
    let (medicine, tablets) = pair(typed, |tablets| within(tablets, WorkOptions::STOCK))?;
    Ok((choice(&medicine)?, tablets.round()))
}

fn stage(typed: &str) -> Result<(DistrictStage, Option<i32>), String> {
    let (name, year) = typed.split_once(':').unwrap_or((typed, ""));
    let stage: DistrictStage = choice(name)?;
    let year = year
        .parse()
        .ok()
        .filter(|year| (*Choices::YEARS.start()..=crate::today::today().year).contains(year));
    match (stage.settled_by(), year) {
        (Some(_), None) => Err(format!("give the year of the survey too, as in {name}:2023")),
        _ => Ok((stage, year)),
    }
}

impl ChoiceOptions {
    fn of_work(&self, work: &mut WorkOptions) {
        (work.growth, work.buffer) = (self.growth.unwrap_or(work.growth), self.buffer.unwrap_or(work.buffer));
        work.gaps.before_tas2 = self.years_before_tas2.unwrap_or(work.gaps.before_tas2);
        work.gaps.before_tas3 = self.years_before_tas3.unwrap_or(work.gaps.before_tas3);
        work.per_test = self.cost_per_test.unwrap_or(work.per_test);
        self.stock.iter().for_each(|&(medicine, tablets)| work.stock.0[medicine as usize] = tablets);
        work.currency = self
            .currency
            .clone()
            .map(|(name, per_dollar)| Currency { name, per_dollar })
            .or(work.currency.take());
    }

    fn of_country(&self, choices: &mut Choices) {
        choices.options.present_year = self.year.or(choices.options.present_year);
        let budget =
            if self.budget_years.is_some() { &mut choices.short_budget } else { &mut choices.budget };
        *budget = self.budget.or(*budget);
        choices.budget_years = self.budget_years.unwrap_or(choices.budget_years);
        (choices.plan, choices.aim) = (self.plan.or(choices.plan), self.aim.unwrap_or(choices.aim));
        choices.validation_goal = self.validation_goal.unwrap_or(choices.validation_goal);
        choices.high_risk = self.high_risk.map_or(choices.high_risk, |percent| percent / 100.0);
        choices.surveillance_tests = self.surveillance_tests.or(choices.surveillance_tests);
        let prices = &mut choices.prices;
        prices.per_treatment = self.cost_per_treatment.unwrap_or(prices.per_treatment);
        prices.per_pre_tas = self.cost_per_pre_tas.unwrap_or(prices.per_pre_tas);
        prices.per_tas = self.cost_per_tas.unwrap_or(prices.per_tas);
        self.of_work(&mut choices.work);
    }

    pub fn national(
        &self,
        country: Arc<Country>,
        mut choices: Choices,
        words: &Catalogue,
    ) -> Result<National, Failure> {
        let place = |name: &str| {
            let found = District::named(name).place_among(country.districts.iter().map(|entry| &entry.place));
            found.map_err(|problem| Failure::BadInput(problem.in_words(words)))
        };
        let key = |name: &str| place(name).map(|place| country.districts[place].place.key.clone());
        self.of_country(&mut choices);
        let mut diseases = Vec::new();
        for (name, disease) in &self.co_endemic {
            match key(name) {
                Err(_) if name == "all" => {
                    (choices.co_endemic_everywhere, diseases) = (Some(*disease), Vec::new())
                }
                key => diseases.push((key?, *disease)),
            }
        }
        choices.co_endemic.extend(diseases);
        for (name, strategy) in &self.exception {
            match key(name) {
                Err(_) if name == "all" => choices
                    .exceptions
                    .extend(country.districts.iter().map(|entry| (entry.place.key.clone(), *strategy))),
                key => _ = choices.exceptions.insert(key?, *strategy),
            }
        }
        for (name, vector) in &self.vector_in {
            choices.vectors.insert(key(name)?, *vector);
        }
        for (name, parasite) in &self.parasite_in {
            choices.parasites.insert(key(name)?, *parasite);
        }
        for (name, unit) in &self.evaluation_unit {
            choices.evaluation_units.insert(key(name)?, unit.clone());
        }
        let mut national = National::new(country.clone(), choices);
        let mut correct = |name: &str, change: &dyn Fn(&mut DistrictRecords, i32)| {
            let index = place(name)?;
            let (mut records, options) = national.inputs(index);
            change(&mut records, national.choices.this_year);
            national = National::new(country.clone(), national.choices_after_edit(index, &records, options));
            Ok::<(), Failure>(())
        };
        for &(ref name, (stage, year)) in &self.stage {
            correct(name, &|records, this_year| records.state_stage(stage, year.unwrap_or(this_year)))?;
        }
        for &(ref name, people) in &self.population {
            correct(name, &|records, this_year| {
                records.population = Some(people as u32);
                (records.population_details.requiring, records.population_details.year) =
                    (None, Some(this_year));
            })?;
        }
        Ok(if self.rules_only { national.without_model() } else { national })
    }
}

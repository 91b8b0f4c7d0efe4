//! Refuses values that are each in range but cannot go together.

use super::{Interventions, Rates, Scenario, Strategy, Vector};
use crate::{Cause, Month, Problem};

/// Time and memory grow with the number of worms, and the effects of several changed rates multiply.
const MOST_TIMES_PUBLISHED_WORMS: f64 = 20.0;

pub(super) fn combinations(scenario: &Scenario) -> Result<(), Problem> {
    if scenario.setting.vector == Vector::Aedes && !scenario.model.description().has_aedes {
        return Err(Cause::NoAedes { model: scenario.model.title().into() }.at("setting.vector"));
    }
    let most_worms = |rates: &Rates| rates.most_worms_per_person(1.0);
    if most_worms(&scenario.setting.rates) > MOST_TIMES_PUBLISHED_WORMS * most_worms(&Rates::default()) {
        return Err(Cause::RatesGiveTooManyWorms { times: MOST_TIMES_PUBLISHED_WORMS }.at("setting.rates"));
    }
    one_thing_at_a_time(&scenario.history, "history", "history")?;
    let earlier = &scenario.earlier.interventions;
    one_thing_at_a_time(earlier, "earlier", "earlier")?;
    if let Some(month) = earlier.last_month().filter(|month| month + scenario.first_month() >= 0) {
        return Err(Cause::BeyondEarlierYears { month }.at("earlier.years"));
    }
    let first_free_month = scenario.first_free_month();
    if first_free_month > scenario.end_month() {
        return Err(Cause::HistoryFillsRun.at("years"));
    }
    for (index, strategy) in scenario.strategies.iter().enumerate() {
        let path = format!("strategies[{index}]");
        let name = || strategy.name.clone();
        if scenario.strategies[..index].iter().any(|earlier| earlier.name == strategy.name) {
            return Err(Cause::RepeatedName { name: name() }.at(format!("{path}.name")));
        }
        one_thing_at_a_time(&strategy.interventions, &path, &strategy.name)?;
        let starts = strategy.interventions.mda.iter().map(|mda| mda.start_month);
        if starts.chain(strategy.interventions.first_month()).any(|month| month < first_free_month) {
            return Err(Cause::StartsInsideHistory { strategy: name(), month: first_free_month }.at(path));
        }
        if strategy.stop_by_surveys && strategy.interventions.mda.is_empty() {
            return Err(Cause::NothingToStop { strategy: name() }.at(format!("{path}.stop_by_surveys")));
        }
        if strategy.stop_by_surveys {
            open_ended_entry_comes_last(strategy).map_err(|cause| cause.at(format!("{path}.mda")))?;
        }
    }
    Ok(())
}

fn one_thing_at_a_time(interventions: &Interventions, path: &str, name: &str) -> Result<(), Problem> {
    if let Some(month) = repeated(interventions.mda.iter().flat_map(|mda| mda.months()).collect()) {
        return Err(Cause::TwoRoundsAtOnce { strategy: name.into(), month }.at(format!("{path}.mda")));
    }
    let nets = interventions.nets.iter().map(|nets| nets.start_month).collect();
    let larval = interventions.vector_reduction.iter().map(|change| change.start_month).collect();
    for (key, months) in [("nets", nets), ("vector_reduction", larval)] {
        if let Some(month) = repeated(months) {
            return Err(Cause::TwoChangesAtOnce { month }.at(format!("{path}.{key}")));
        }
    }
    Ok(())
}

fn repeated(mut months: Vec<Month>) -> Option<Month> {
    months.sort_unstable();
    months.windows(2).find(|pair| pair[0] == pair[1]).map(|pair| pair[0])
}

fn open_ended_entry_comes_last(strategy: &Strategy) -> Result<(), Cause> {
    let Some((last, earlier)) = strategy.interventions.mda.split_last() else { return Ok(()) };
    match earlier.iter().flat_map(|mda| mda.months()).find(|&month| month >= last.start_month) {
        Some(month) => Err(Cause::RoundInsideOpenEnd { strategy: strategy.name.clone(), month }),
        None => Ok(()),
    }
}

//! Names that describe a strategy, and stay true as its sliders move.

use lf_core::Scenario;
use lf_core::scenario::{MAX_NAME_LENGTH, Strategy};
use lf_ui::words;
use lf_wording::Catalogue;

/// `name`, numbered if another strategy has it.
pub fn unused(name: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let stem: String = without_number(name).chars().take(MAX_NAME_LENGTH - 4).collect();
    let numbered = (2..).map(|number| format!("{stem} ({number})"));
    [name.to_owned()].into_iter().chain(numbered).find(|name| !is_taken(name)).unwrap_or_default()
}

fn without_number(name: &str) -> &str {
    let stem = name.strip_suffix(')').and_then(|rest| rest.strip_suffix(|last: char| last.is_ascii_digit()));
    stem.and_then(|rest| rest.strip_suffix(" (")).unwrap_or(name)
}

pub fn add(strategies: &mut Vec<Strategy>, mut strategy: Strategy) {
    strategy.name = unused(&strategy.name, |name| strategies.iter().any(|other| other.name == name));
    strategies.push(strategy);
}

fn is_automatic(strategy: &Strategy, words: &Catalogue) -> bool {
    words.could_describe(without_number(&strategy.name), strategy)
}

/// Gives new names to the strategies that are `chosen`. Where several would be alike, one that already has the name keeps it.
fn describe(scenario: &mut Scenario, chosen: &dyn Fn(&Strategy) -> bool) {
    let wanted = words().describe_all(scenario);
    let strategies = &mut scenario.strategies;
    let mut places: Vec<usize> = (0..strategies.len()).filter(|&place| chosen(&strategies[place])).collect();
    places.sort_by_key(|&place| {
        (strategies[place].name != wanted[place], without_number(&strategies[place].name) != wanted[place])
    });
    places.iter().for_each(|&place| strategies[place].name.clear());
    for place in places {
        strategies[place].name =
            unused(&wanted[place], |name| strategies.iter().any(|other| other.name == name));
    }
}

/// The strategies after a missed year, which no description would tell apart. Their names are attributes of the message `example-plan`.
const EXAMPLE_PLANS: [&str; 4] = ["none-missed", "missed", "one-more-year", "twice-next-year"];

pub fn describe_all(scenario: &mut Scenario) {
    describe(scenario, &|_| true);
}

pub fn name_example_plans(scenario: &mut Scenario) {
    let names = EXAMPLE_PLANS.map(|name| words().text(&format!("example-plan.{name}")));
    scenario.strategies.iter_mut().zip(names).for_each(|(strategy, name)| strategy.name = name);
}

/// For a change from the language of `before`.
pub fn translate(scenario: &mut Scenario, before: &Catalogue) {
    describe(scenario, &|strategy| is_automatic(strategy, before));
    for id in EXAMPLE_PLANS.map(|name| format!("example-plan.{name}")) {
        let (old, new) = (before.text(&id), words().text(&id));
        if scenario.strategies.iter().all(|strategy| strategy.name != new) {
            scenario
                .strategies
                .iter_mut()
                .filter(|strategy| strategy.name == old)
                .for_each(|strategy| strategy.name.clone_from(&new));
        }
    }
}

/// After an edit. A name that the user typed is left alone.
pub fn keep_true(before: &Scenario, edited: &mut Scenario) {
    if before.strategies != edited.strategies {
        describe(edited, &|strategy| {
            is_automatic(
                before.strategies.iter().find(|earlier| earlier.name == strategy.name).unwrap_or(strategy),
                words(),
            )
        });
    }
}

#[cfg(test)]
mod tests {
    use lf_core::scenario::{Drug, Lever, Regimen, StateAfterHistory};

    use super::*;
    use crate::examples;

    fn names_after(
        scenario: &mut Scenario,
        index: usize,
        change: impl FnOnce(&mut Strategy, StateAfterHistory),
    ) -> Vec<String> {
        let before = scenario.clone();
        scenario.edit_strategy(index, change);
        keep_true(&before, scenario);
        scenario.strategies.iter().map(|strategy| strategy.name.clone()).collect()
    }

    #[test]
    fn descriptive_names_follow_the_sliders_and_stay_distinct() {
        let mut scenario = examples::opening();
        scenario.strategies[2].name = "Our plan".into();
        let [.., names] = [0, 2, 3].map(|index| {
            names_after(&mut scenario, index, |strategy, after| {
                strategy.set_lever(Lever::Coverage, 0.8, after)
            })
        });
        assert_eq!(names, ["Yearly 80% (2)", "Yearly 80%", "Our plan", "Yearly 80% + nets"]);
    }

    #[test]
    fn names_say_what_differs_and_only_while_it_does() {
        let mut scenario = examples::opening();
        let mut with_drug = |regimen| {
            names_after(&mut scenario, 0, |strategy, after| {
                strategy.main_mda_mut(after).drug = Drug::Named(regimen)
            })
        };
        assert_eq!(with_drug(Regimen::Ia)[..2], ["Yearly 65% with IA", "Yearly 80% with DA"]);
        assert_eq!(with_drug(Regimen::Da)[..2], ["Yearly 65%", "Yearly 80%"]);
        let names =
            names_after(&mut scenario, 0, |strategy, after| strategy.set_lever(Lever::Nets, 0.3, after));
        assert_eq!([&names[0], &names[3]], ["Yearly 65% + 30% nets", "Yearly 65% + 65% nets"]);
        let names =
            names_after(&mut scenario, 1, |strategy, after| strategy.set_lever(Lever::Rounds, 5.0, after));
        assert_eq!(names[1..3], ["Yearly 80% for 5 years", "Twice yearly 65%"]);
        let names = names_after(&mut scenario, 2, |strategy, _| strategy.adherence.never_treated = 0.0);
        assert_eq!(names[2], "Twice yearly 65%, own attendance");
    }

    #[test]
    fn a_copy_of_the_longest_name_still_fits() {
        let longest = "é".repeat(MAX_NAME_LENGTH);
        assert_eq!(unused(&longest, |name| name == longest).chars().count(), MAX_NAME_LENGTH);
    }
}

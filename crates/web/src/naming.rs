//! Names that describe a strategy, and stay true as its sliders move.

use lf_core::scenario::{MAX_NAME_LENGTH, Strategy};
use lf_ui::words;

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

/// Describes afresh the strategies whose names `was_described` would give.
pub fn translate(strategies: &mut [Strategy], was_described: impl Fn(&Strategy) -> String) {
    for index in 0..strategies.len() {
        if without_number(&strategies[index].name) == was_described(&strategies[index]) {
            strategies[index].name.clear();
            strategies[index].name = unused(&words().describe(&strategies[index]), |name| {
                strategies.iter().any(|other| other.name == name)
            });
        }
    }
}

/// A name that the user typed is left alone.
pub fn keeping_name_true(strategies: &mut [Strategy], index: usize, change: impl FnOnce(&mut Strategy)) {
    let (name, before) = (strategies[index].name.clone(), words().describe(&strategies[index]));
    change(&mut strategies[index]);
    let after = words().describe(&strategies[index]);
    if without_number(&name) == before && strategies[index].name == name && after != before {
        strategies[index].name = unused(&after, |name| strategies.iter().any(|other| other.name == name));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::examples;
    use lf_core::scenario::{Lever, StateAfterHistory};

    #[test]
    fn descriptive_names_follow_the_sliders_and_stay_distinct() {
        let mut strategies = examples::opening().strategies;
        strategies[2].name = "Our plan".into();
        for index in [0, 2, 3] {
            keeping_name_true(&mut strategies, index, |strategy| {
                strategy.set_lever(Lever::Coverage, 0.8, StateAfterHistory::default())
            });
        }
        let names: Vec<_> = strategies.iter().map(|strategy| strategy.name.as_str()).collect();
        assert_eq!(names, ["Yearly 80% (2)", "Yearly 80%", "Our plan", "Yearly 80% + nets"]);
    }

    #[test]
    fn a_copy_of_the_longest_name_still_fits() {
        let longest = "é".repeat(MAX_NAME_LENGTH);
        assert_eq!(unused(&longest, |name| name == longest).chars().count(), MAX_NAME_LENGTH);
    }
}

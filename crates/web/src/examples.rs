//! The scenarios that ship with the page. The build also copies them to `scenarios/`.

use lf_core::Scenario;

use crate::naming;

macro_rules! examples {
    ($($name:literal),+) => {
        [$(Example { name: $name, json: include_str!(concat!("../../../www/scenarios/", $name, ".json")) }),+]
    };
}

pub struct Example {
    pub name: &'static str,
    json: &'static str,
}

pub static ALL: [Example; 10] = examples![
    "field",
    "switching-to-ida",
    "year-missed",
    "opening",
    "anopheles-5",
    "anopheles-10",
    "anopheles-15",
    "culex-5",
    "culex-10",
    "culex-15"
];
/// So many at the start are a manager's situations. The others are from the papers.
const SITUATIONS: usize = 3;

pub fn situations() -> &'static [Example] {
    &ALL[..SITUATIONS]
}

pub fn of_papers() -> &'static [Example] {
    &ALL[SITUATIONS..]
}

/// The name of the situation whose past the scenario has.
pub fn situation_of(scenario: &Scenario) -> Option<&'static str> {
    thread_local! {
        static WITH_PAST: Vec<Scenario> = situations()[1..].iter().map(Example::scenario).collect();
    }
    let has_same_past = |example: &Scenario| {
        (example.start_year, &example.history) == (scenario.start_year, &scenario.history)
    };
    let has_past = !scenario.history.mda.is_empty();
    let place = has_past.then(|| WITH_PAST.with(|examples| examples.iter().position(has_same_past)))??;
    Some(situations()[1 + place].name)
}

impl Example {
    /// With its strategies named in the page's language.
    pub fn scenario(&self) -> Scenario {
        let mut scenario = Scenario::from_bytes(self.json.as_bytes()).expect("a test reads every example");
        match self.name {
            "year-missed" => naming::name_example_plans(&mut scenario),
            _ => naming::describe_all(&mut scenario),
        }
        scenario
    }
}

pub fn opening() -> Scenario {
    ALL[0].scenario()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_example_opens_and_its_names_describe_its_strategies() {
        for example in &ALL {
            assert_eq!(Scenario::from_bytes(example.json.as_bytes()).unwrap(), example.scenario());
        }
    }
}

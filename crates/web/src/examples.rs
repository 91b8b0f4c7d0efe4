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

pub static ALL: [Example; 8] = examples![
    "field",
    "opening",
    "anopheles-5",
    "anopheles-10",
    "anopheles-15",
    "culex-5",
    "culex-10",
    "culex-15"
];

impl Example {
    /// With its strategies named in the page's language.
    pub fn scenario(&self) -> Scenario {
        let mut scenario = Scenario::from_bytes(self.json.as_bytes()).expect("a test reads every example");
        naming::describe_all(&mut scenario);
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

//! The parts of the Compare view that an embed or a lesson can show or lock.

pub const CONTROLS: [&str; 16] = [
    "vector",
    "baseline",
    "ratio",
    "k",
    "strategies",
    "editing",
    "coverage",
    "frequency",
    "nets",
    "years",
    "drug",
    "missed",
    "outreach",
    "stopping",
    "more",
    "goal",
];
pub const OF_SETTING: [&str; 5] = ["vector", "baseline", "ratio", "k", "more"];
pub const OF_STRATEGY: [&str; 11] = [
    "strategies",
    "editing",
    "coverage",
    "frequency",
    "nets",
    "years",
    "drug",
    "missed",
    "outreach",
    "stopping",
    "more",
];
pub const OUTPUTS: [&str; 5] = ["finding", "chart", "measures", "table", "further"];
/// These usually sit behind "More".
const ONLY_WHEN_ASKED: [&str; 3] = ["missed", "outreach", "stopping"];

#[derive(Clone, Default, PartialEq)]
pub struct Parts {
    shown: Option<Vec<String>>,
    locked: Vec<String>,
}

impl Parts {
    /// Both are lists of names, with commas between. Without `shown`, the usual parts show.
    pub fn new(shown: Option<&str>, locked: &str) -> Self {
        let names = |list: &str| list.split(',').filter(|name| !name.is_empty()).map(String::from).collect();
        Self { shown: shown.map(names), locked: names(locked) }
    }

    pub fn unknown(&self) -> Option<&str> {
        let is_known = |name: &&str| CONTROLS.iter().chain(&OUTPUTS).any(|known| known == name);
        self.shown.iter().flatten().chain(&self.locked).map(String::as_str).find(|name| !is_known(name))
    }

    pub fn shows(&self, name: &str) -> bool {
        self.shown
            .as_ref()
            .map_or(!ONLY_WHEN_ASKED.contains(&name), |shown| shown.iter().any(|shown| shown == name))
    }

    pub fn shows_any(&self, names: &[&str]) -> bool {
        names.iter().any(|name| self.shows(name))
    }

    pub fn locks(&self, name: &str) -> bool {
        self.locked.iter().any(|locked| locked == name)
    }
}

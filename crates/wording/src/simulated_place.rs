//! The messages that depend on whether each replicate is one community or a district of several villages.

use lf_core::Scenario;

/// Each field is the name of a message.
#[non_exhaustive]
pub struct SimulatedPlace {
    pub plural: &'static str,
    pub decision_caption: &'static str,
    pub comparison_caption: &'static str,
    pub chart_key: &'static str,
    pub mf_chart_key: &'static str,
    pub chance_chart_key: &'static str,
    /// In place of the usual title of a chart of mf prevalence.
    pub mf_title: Option<&'static str>,
    /// The attributes of `assumptions`, in the field biology.
    pub assumptions: [&'static str; 6],
}

static COMMUNITY: SimulatedPlace = SimulatedPlace {
    plural: "simulated.communities",
    decision_caption: "decision-caption",
    comparison_caption: "comparison-caption",
    chart_key: "chart-key",
    mf_chart_key: "chart-key",
    chance_chart_key: "chart-key-chance",
    mf_title: None,
    assumptions: ["model", "field", "community", "field-drugs", "field-nets", "uncertainty"],
};

static DISTRICT: SimulatedPlace = SimulatedPlace {
    plural: "simulated.districts",
    decision_caption: "decision-caption.district",
    comparison_caption: "comparison-caption-district",
    chart_key: "chart-key-district",
    mf_chart_key: "chart-key-district.worst",
    chance_chart_key: "chart-key-chance-district",
    mf_title: Some("measure-title.worst-village"),
    assumptions: ["model", "field", "villages", "field-drugs", "field-nets", "fitted"],
};

impl SimulatedPlace {
    pub fn of(scenario: &Scenario) -> &'static Self {
        if scenario.simulates_villages() { &DISTRICT } else { &COMMUNITY }
    }
}

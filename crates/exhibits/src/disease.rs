//! The disease that each strategy averts, and what that costs.

use lf_core::Scenario;
use lf_core::disease::{CONDITIONS, DiseaseSummary, Estimate};
use lf_wording::{Catalogue, Cell};

use crate::{Block, say};

/// A number of cases or years, which is whole.
fn count(value: f64, words: &Catalogue) -> String {
    words.numbers.figure(value.round().max(0.0))
}

/// Under one whole case or year, a price for each would be mostly noise.
pub fn cost_of_each(cost: f64, averted: f64, words: &Catalogue) -> Cell {
    if averted < 1.0 { "–".to_owned().into() } else { words.money(cost / averted).into() }
}

/// What the figures rest on.
pub fn disease_assumptions(discount_rate: f64, is_field_biology: bool, words: &Catalogue) -> Vec<String> {
    let [hydrocele, lymphoedema] = CONDITIONS.map(|condition| condition.disability_weight);
    let mut lines = vec![
        say!(words, "disease-assumed.onset"),
        say!(
            words,
            "disease-assumed.dalys",
            hydrocele = hydrocele,
            lymphoedema = lymphoedema,
            discount = discount_rate
        ),
    ];
    lines.extend(is_field_biology.then(|| say!(words, "disease-assumed.field")));
    lines
}

pub fn disease_blocks(scenario: &Scenario, summaries: &[DiseaseSummary], words: &Catalogue) -> Vec<Block> {
    let ranged = |Estimate { mean, lower, upper }| Cell {
        text: count(mean, words),
        detail: if upper < 0.5 {
            String::new()
        } else {
            say!(words, "interval", lower = count(lower, words), upper = count(upper, words))
        },
    };
    let row = |summary: &DiseaseSummary| {
        vec![
            summary.name.clone().into(),
            count(summary.new_cases[0], words).into(),
            count(summary.new_cases[1], words).into(),
            ranged(summary.cases_averted),
            cost_of_each(summary.cost, summary.cases_averted.mean, words),
            ranged(summary.dalys_averted),
            cost_of_each(summary.cost, summary.dalys_averted.mean, words),
        ]
    };
    let [first, last] =
        [scenario.present_month(), scenario.end_month() - 1].map(|month| scenario.year_of(month).to_string());
    let title = say!(
        words,
        "disease-table",
        people = scenario.costs.district_population,
        first = &first,
        last = last
    );
    let headings = ["strategy", "hydrocele", "lymphoedema", "cases", "per-case", "dalys", "per-daly"];
    let [hydrocele, lymphoedema] = summaries.first().map_or([0.0; 2], |summary| summary.prevalence[0]);
    let mut blocks = vec![
        Block::table(words, title, "disease-column", &headings, summaries.iter().map(row)),
        Block::Text(say!(
            words,
            "disease-now",
            year = first,
            hydrocele = hydrocele,
            lymphoedema = lymphoedema
        )),
    ];
    let mut assumed = disease_assumptions(scenario.costs.discount_rate, scenario.uses_field_biology(), words);
    assumed
        .extend((!scenario.setting.parasite.has_bancrofti()).then(|| say!(words, "disease-assumed.brugia")));
    blocks.push(Block::Text(assumed.join(" ")));
    blocks
}

//! Which parameters each R0 depends on most.

use lf_core::Problem;
use lf_core::malaria::{Definition, Disease, INPUTS};

use super::parts::{DENSITY, about, at_dialled_density, table};
use crate::{Block, ExperimentContext, ExperimentParameter, say};

const DEFINITION: ExperimentParameter =
    ExperimentParameter::choice("malaria-definition", &["frozen", "alone", "resettled"]);
const DEFINITIONS: [Definition; 3] = [Definition::Frozen, Definition::Alone, Definition::Resettled];
pub const PARAMETERS: &[ExperimentParameter] = &[DEFINITION, DENSITY];

const LEADING: usize = 10;

pub fn run(context: &ExperimentContext) -> Result<Vec<Block>, Problem> {
    let (words, parameters, chosen) =
        (context.words, at_dialled_density(context), context.read(&DEFINITION) as usize);
    let mut inputs: Vec<(String, [f64; 2])> = INPUTS
        .iter()
        .map(|input| {
            let index = |disease| parameters.sensitivity(disease, input, DEFINITIONS[chosen]);
            let label = words.text(&format!("malaria-input.{}", input.name.replace('_', "-")));
            (label, Disease::BOTH.map(|disease| (100.0 * index(disease)).round() / 100.0))
        })
        .collect();

    let finding = Disease::BOTH.map(|disease| {
        let column = disease as usize;
        inputs.sort_by(|one, other| other.1[column].abs().total_cmp(&one.1[column].abs()));
        say!(
            words,
            "malaria-sensitivity-finding",
            disease = about(words, "malaria-disease", disease),
            first = &inputs[0].0,
            most = inputs[0].1[column],
            second = &inputs[1].0,
            next = inputs[1].1[column],
        )
    });
    let weight = |[malaria, lf]: [f64; 2]| malaria.abs().max(lf.abs());
    inputs.sort_by(|one, other| weight(other.1).total_cmp(&weight(one.1)));
    let indices = |inputs: &[(String, [f64; 2])]| {
        let rows = inputs.iter().map(|(label, [malaria, lf])| {
            vec![label.clone(), words.numbers.plain(*malaria), words.numbers.plain(*lf)]
        });
        table(words, words.text("malaria-sensitivity-table"), &["input", "malaria", "lf"], rows.collect())
    };
    Ok(vec![
        Block::Finding(finding.join(" ")),
        Block::Text(words.text("malaria-sensitivity-meaning")),
        Block::Text(words.text(&format!("malaria-sensitivity-meaning.{}", DEFINITION.options[chosen]))),
        indices(&inputs[..LEADING]),
        Block::Warning(words.text("malaria-sensitivity-paper")),
        Block::More {
            title: words.text("malaria-sensitivity-rest"),
            blocks: vec![indices(&inputs[LEADING..])],
        },
    ])
}

//! Invented districts in situations that a manager recognises, as the short form would describe them.

use lf_wording::{Catalogue, say};

use crate::{Entry, FormField, SavedDistrict, ShortForm, Today};

/// Every year counts back from that of the plans, so that none goes out of date.
struct Situation {
    name: &'static str,
    vector: &'static str,
    population: u32,
    coverage: &'static str,
    never_treated: &'static str,
    /// The first and the last year of each course, and its drug.
    rounds: &'static [(i32, i32, &'static str)],
    /// The year, the kind and the result.
    surveys: &'static [(i32, &'static str, &'static str)],
}

static SITUATIONS: [Situation; 3] = [
    Situation {
        name: "failed-twice",
        vector: "anopheles",
        population: 240_000,
        coverage: "72%",
        never_treated: "1 in 8",
        rounds: &[(12, 1, "IA")],
        surveys: &[
            (13, "antigen", "38 of 100"),
            (4, "antigen", "19 of 310"),
            (4, "antigen", "8 of 305"),
            (1, "antigen", "15 of 320"),
            (1, "antigen", "4 of 300"),
        ],
    },
    Situation {
        name: "after-last-tas",
        vector: "anopheles",
        population: 180_000,
        coverage: "78%",
        never_treated: "",
        rounds: &[(14, 7, "IA")],
        surveys: &[
            (15, "antigen", "18 of 100"),
            (6, "antigen", "4 of 310"),
            (6, "antigen", "2 of 300"),
            (6, "tas1", "6 of 1556"),
            (4, "tas2", "3 of 1540"),
            (1, "tas3", "2 of 1552"),
        ],
    },
    Situation {
        name: "pacific-island",
        vector: "aedes",
        population: 50_000,
        coverage: "75%",
        never_treated: "",
        rounds: &[(21, 15, "DA"), (3, 1, "IDA")],
        surveys: &[
            (22, "mf", "36 of 500"),
            (4, "mf", "14 of 400"),
            (1, "ems", "7 of 350"),
            (1, "ems", "2 of 340"),
        ],
    },
];

/// `None` if no situation of a district has this name. The catalogue has `situation-{name}`.
pub fn situation(name: &str, today: Today, words: &Catalogue) -> Option<SavedDistrict> {
    let situation = SITUATIONS.iter().find(|situation| situation.name == name)?;
    let year = |years_ago: i32| today.planning_year() - years_ago;
    let course = |&(first, last, drug): &(i32, i32, &str)| format!("{}-{} {drug}", year(first), year(last));
    let mut form = ShortForm::default();
    form.set(Entry::Vector, situation.vector.into());
    form.set(Entry::Population, situation.population.to_string());
    form.set(Entry::Coverage, situation.coverage.into());
    form.set(Entry::NeverTreated, situation.never_treated.into());
    form.set(Entry::TreatedYears, situation.rounds.iter().map(course).collect::<Vec<_>>().join(", "));
    // The form has the first survey and the latest, and then the others.
    let mut surveys = situation.surveys.to_vec();
    let in_latest_year = surveys.chunk_by(|first, second| first.0 == second.0).next_back()?.len();
    surveys[1..].rotate_right(in_latest_year);
    for (number, (years_ago, kind, result)) in surveys.into_iter().enumerate() {
        let entries = [year(years_ago).to_string(), kind.into(), result.into()];
        FormField::of_survey(number).into_iter().zip(entries).for_each(|(field, text)| form.set(field, text));
    }
    let mut inputs = form.read_fields(today, words).inputs?;
    inputs.records.name = Some(say!(words, format!("situation-{name}.place")));
    Some(SavedDistrict { inputs, form, is_from_form: true, ..SavedDistrict::default() })
}

#[cfg(test)]
mod tests {
    use lf_core::district::District;
    use lf_core::scenario::DistrictStage;

    use super::*;

    #[test]
    fn each_situation_is_at_its_stage_on_any_date() {
        let stages = [DistrictStage::Failed, DistrictStage::PassedTas3, DistrictStage::Failed];
        for today in [Today { year: 2026, month: 12 }, Today { year: 2031, month: 1 }] {
            for (known, stage) in SITUATIONS.iter().zip(stages) {
                let inputs = situation(known.name, today, &Catalogue::english()).unwrap().inputs;
                assert_eq!(District::of(inputs.records, inputs.options).stage(), stage, "{}", known.name);
            }
        }
    }
}

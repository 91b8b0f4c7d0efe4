//! Makes valid scenarios at random, out of every field that the format has.

use lf_core::Scenario;
use lf_core::parameter::{self, Parameter};
use lf_core::scenario::{
    Basis, CoEndemic, CoverageOf, DistrictStage, Lever, Model, Named, Regimen, Vector, WarningKind,
};
use rand::RngExt;
use rand::seq::{IndexedRandom, SliceRandom};
use rand_chacha::ChaCha8Rng;
use serde_json::{Value, json};

const OF_STRATEGY: [&str; 5] = ["mda", "nets", "vector_reduction", "adherence", "outreach"];
/// These keep a run short.
const HIGHEST: [(&str, f64); 14] = [
    ("baseline_mf_prevalence", 0.2),
    ("mosquitoes_per_person", 300.0),
    ("replicates", 4.0),
    ("years", 25.0),
    ("population", 200.0),
    ("history_years", 10.0),
    ("start_month", 200.0),
    ("rounds", 12.0),
    ("every_months", 24.0),
    ("vector_host_ratio", 40.0),
    ("monthly_biting_rate", 2000.0),
    ("pre_tas_people", 300.0),
    ("tas_children", 500.0),
    ("pre_tas_sites", 4.0),
];

fn names<T: Named>() -> Vec<Value> {
    T::ALL.iter().map(|choice| choice.name().into()).collect()
}

fn number(parameter: &Parameter, random: &mut ChaCha8Rng) -> Value {
    let highest = HIGHEST
        .iter()
        .find(|(key, _)| *key == parameter.key())
        .map_or(parameter.max, |(_, most)| most.min(parameter.max));
    let inside = random.random_range(parameter.min..=highest);
    let near = (parameter.default * random.random_range(0.7..1.4)).clamp(parameter.min, highest);
    let value = *[parameter.min, highest, inside, inside, near, near, near].choose(random).unwrap();
    if parameter.allows(value) { json!(value) } else { json!(value.round()) }
}

/// Each field that is not a number, with the values that it may have.
fn other_fields() -> Vec<(&'static str, Vec<Value>)> {
    let texts = |list: &str| list.split(' ').map(Value::from).collect::<Vec<_>>();
    let village = json!([{ "k": 0.2, "vector_host_ratio": 20, "never_treated": 0.2 }]);
    vec![
        ("district_name", vec!["=Savu <b> & \"é\"".into()]),
        ("co_endemic", names::<CoEndemic>()),
        (
            "warnings",
            WarningKind::ALL
                .iter()
                .map(|kind| json!([{ "kind": kind.name(), "year": 2020, "count": 1 }]))
                .collect(),
        ),
        (
            "surveys",
            vec![
                json!([{ "year": 2020, "test": "antigen", "prevalence": 0.1 }]),
                json!([{ "year": 2028, "prevalence": 0 }]),
            ],
        ),
        ("setting.biology", texts("published field")),
        ("setting.vector", names::<Vector>()),
        ("setting.worm_killing", texts("round_down independent")),
        ("setting.fitted", vec![json!([{ "k": 0.1, "vector_host_ratio": 12 }])]),
        ("setting.typical_villages", vec![village]),
        (
            "standing",
            DistrictStage::ALL
                .iter()
                .zip(Basis::ALL)
                .map(|(stage, basis)| json!({ "stage": stage, "basis": basis, "year": 2020 }))
                .collect(),
        ),
        ("stopping_rules.counts_every_round", vec![json!(true)]),
        (
            "setting.drawn_villages",
            vec![
                json!({ "calibration": lf_core::district::CALIBRATION, "seed": 2, "has_known_site": true, "district_mf": [0.1, 0.02], "numbers": (0..8).collect::<Vec<u32>>() }),
            ],
        ),
        ("costs.in_cash", vec![json!(true)]),
        (
            "earlier",
            vec![
                json!({ "years": 2, "mda": [{ "rounds": 2 }] }),
                json!({ "years": 5, "nets": [{ "coverage": 0.5 }] }),
            ],
        ),
        (
            "history",
            vec![json!({ "mda": [{ "rounds": 1 }] }), json!({ "vector_reduction": [{ "reduction": 0.3 }] })],
        ),
        ("history_adherence", vec![json!({ "scheme": "beta", "correlation": 0.4 })]),
        ("stopping_rules.edition", vec!["Ours, 2026".into()]),
        ("stopping_rules.pre_tas_test", texts("mf antigen")),
        ("stopping_rules.tas_design", texts("given by_population")),
        ("goal.across", names::<Lever>()),
        ("goal.up", names::<Lever>()),
        ("attendance_answers", vec![json!([30, 20, 50])]),
        ("name", vec!["=1+1 <i>".into(), "é, \"x\"".into()]),
        ("stop_by_surveys", vec![true.into()]),
        ("mda[].coverage_of", names::<CoverageOf>()),
        (
            "mda[].drug",
            [
                names::<Regimen>(),
                vec![json!({ "mf_killed": 0.9, "worms_killed": 0.3, "suppression_months": 3 }); 5],
            ]
            .concat(),
        ),
        ("adherence.scheme", texts("random beta probit semi_systematic systematic four_groups")),
    ]
}

/// Every path that a scenario can be given.
pub fn paths() -> Vec<&'static str> {
    let mut all: Vec<&str> = other_fields().into_iter().map(|(path, _)| path).collect();
    all.extend(parameter::ALL.iter().map(|parameter| parameter.path).filter(|path| {
        !["attendance_answers", "setting.drawn_villages.numbers", "setting.drawn_villages.district_mf"]
            .contains(path)
    }));
    all
}

/// `None` if something of another shape is in the way.
fn with(mut document: Value, path: &str, value: Value, strategy: usize) -> Option<Value> {
    let is_of_strategy =
        ["name", "stop_by_surveys"].contains(&path) || OF_STRATEGY.contains(&path.split(['.', '[']).next()?);
    let mut place = if is_of_strategy { &mut document["strategies"][strategy] } else { &mut document };
    for step in path.split('.') {
        (place.is_object() || place.is_null()).then_some(())?;
        place = &mut place[step.trim_end_matches("[]")];
        if step.ends_with("[]") {
            *place = if place.is_null() { json!([{}]) } else { place.take() };
            place = &mut place[0];
        }
    }
    *place = value;
    if path == parameter::BASELINE.path {
        document["setting"].as_object_mut()?.remove("vector_host_ratio");
    }
    Some(document)
}

/// A valid scenario, and the paths that were set in it. A change that would make it invalid is passed over.
pub fn generate(model: Model, random: &mut ChaCha8Rng) -> (Value, Vec<&'static str>) {
    let strategies = random.random_range(1..=3);
    let mut document = json!({
        "version": 1, "model": model.name(), "replicates": 3, "years": 14, "setting": { "population": 150, "vector_host_ratio": 12 },
        // Without biting rates of their own, these models would first be matched to TRANSFIL, which takes seconds.
        "epifil": { "monthly_biting_rate": 2000 }, "lymfasim": { "monthly_biting_rate": 600 }, "malaria": { "mosquitoes_per_person": 90 },
        "strategies": vec![json!({ "mda": [{ "start_month": 24 }] }); strategies],
    });
    let others = other_fields();
    let (mut wanted, mut used) = (paths(), Vec::new());
    let share = random.random_range(0.1..0.7);
    wanted.retain(|_| random.random_bool(share));
    wanted.shuffle(random);
    // A field of a list or an object can be set only once that is there.
    wanted.sort_by_key(|path| others.iter().position(|(other, _)| other == path).unwrap_or(usize::MAX));
    for path in wanted {
        let value = match others.iter().find(|(other, _)| *other == path) {
            Some((_, values)) => values.choose(random).unwrap().clone(),
            None => number(parameter::ALL.iter().find(|parameter| parameter.path == path).unwrap(), random),
        };
        let changed = with(document.clone(), path, value, random.random_range(0..strategies));
        if let Some(changed) =
            changed.filter(|changed| Scenario::from_bytes(changed.to_string().as_bytes()).is_ok())
        {
            document = changed;
            used.push(path);
        }
    }
    (document, used)
}

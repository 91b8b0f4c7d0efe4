use std::collections::BTreeSet;
use std::path::Path;

use lf_core::executor::Serial;
use lf_core::{Scenario, simulate};
use lf_course::{AnyLesson, BUILT_IN_LESSONS, CourseSession, Lesson, SESSIONS, Score, Snapshot};
use lf_wording::Catalogue;

/// It uses every field and live value that release 1 had.
const VERSION_1: &str = include_str!("lesson-version-1.json");

fn run_at_coverage(scenario: &Scenario, coverage: f64) -> Snapshot {
    let mut scenario = scenario.clone();
    scenario.strategies[1].interventions.mda[0].coverage = coverage;
    let summaries = simulate(&scenario, 12, &Serial).unwrap().strategies;
    Snapshot { scenario, summaries, baseline_mf_prevalence: 0.12, vector_host_ratio: 9.0 }
}

#[test]
fn a_version_1_lesson_with_every_field_plays() {
    let words = Catalogue::english();
    let lesson = Lesson::read(VERSION_1, &words).unwrap();
    let step = &lesson.steps[0];
    let [before, now, too_far] =
        [0.65, 0.7, 0.81].map(|coverage| run_at_coverage(&lesson.scenario, coverage));
    assert_eq!([&before, &now, &too_far].map(|run| step.until.holds(run)), [false, true, false]);
    let fill = |text: &str| step.fill(text, Some(&before), Some(&now), &words);
    assert_eq!(fill(&lesson.introduction), "The baseline is 12%, with V:H 9, k 0.065 and Culex 0.");
    assert_eq!(fill(&step.question), "70%, 1 a year, 5 years, 30% nets, 0, 0");
    assert_eq!(fill(&step.task), "Choose from 70% to 80%.");
    let explanation = fill(&step.explanation);
    assert!(
        explanation.starts_with("From 65% to 70%: ") && !explanation.contains(['{', '…']),
        "{explanation}"
    );
    assert_eq!(step.fill(&step.choices[0], None, None, &words), "Less than …");
}

#[test]
fn a_faulty_lesson_names_its_field() {
    for (right, wrong, field) in [
        ("{B.cost}", "{C.cost}", "steps[0].explanation"),
        (r#""control": "coverage""#, r#""control": "cover""#, "steps[0].control"),
        (r#""at_least": 0.7"#, r#""at_least": "0.7""#, "steps[0].until.at_least"),
        (r#", "at_most": 0.8"#, "", "steps[0].task"),
        (r#""coverage": 0.65"#, r#""coverage": 65"#, "strategies[1].mda[0].coverage"),
        (r#""task""#, r#""answer": 9, "task""#, "steps[0].answer"),
        (r#""task""#, r#""measure": "worms", "task""#, "steps[0].measure"),
        (r#""version": 1"#, r#""version": 2"#, "version"),
    ] {
        let error = Lesson::read(&VERSION_1.replacen(right, wrong, 1), &Catalogue::english()).unwrap_err();
        assert!(error.contains(field), "{error}");
    }
}

#[test]
fn only_steps_with_an_answer_are_scored() {
    let mut lesson = Lesson::read(VERSION_1, &Catalogue::english()).unwrap();
    assert_eq!(Score::of(&lesson, &[0]), None);
    lesson.steps = vec![lesson.steps[0].clone(); 4];
    lesson
        .steps
        .iter_mut()
        .zip([Some(1), None, Some(0), Some(1)])
        .for_each(|(step, answer)| step.answer = answer);
    let score = Score::of(&lesson, &[1, 1, 1, 1]).unwrap();
    assert_eq!((score, score.percent()), (Score { right: 2, marked: 3 }, 67.0));
}

fn built_in(language: &str, name: &str) -> AnyLesson {
    let path =
        Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("../../www/lessons/{language}/{name}.json"));
    AnyLesson::read(&std::fs::read_to_string(path).unwrap(), &Catalogue::english()).unwrap()
}

#[test]
fn each_session_takes_half_an_hour_and_each_lesson_is_one_lesson_in_every_language() {
    let mut identities = BTreeSet::new();
    for session in &SESSIONS {
        let minutes: u32 = session.lessons.iter().map(|(_, minutes)| minutes).sum();
        assert_eq!(minutes + 2 * CourseSession::MINUTES_AT_EACH_END, 30);
        for (name, _) in session.lessons {
            let lesson = built_in("en", name);
            assert!(lesson.prompts().iter().all(|prompt| prompt.answer.is_some()), "{name}");
            assert!(
                ["fr", "pt"].iter().all(|language| built_in(language, name).identity() == lesson.identity())
            );
            assert!(identities.insert(lesson.identity()), "{name}");
            assert!(Catalogue::english().find(&format!("teaching-{name}.discussion"), &[]).is_some());
        }
    }
    assert!(BUILT_IN_LESSONS.into_iter().all(lf_course::is_built_in));
}

#[test]
fn lessons_have_the_biology_and_the_costs_of_the_opening_page() {
    let opening = Scenario::from_bytes(include_bytes!("../../../www/scenarios/field.json")).unwrap();
    for name in BUILT_IN_LESSONS {
        let AnyLesson::Comparison(lesson) = built_in("en", name) else { panic!("{name}") };
        let Scenario { setting, costs, .. } = lesson.scenario;
        assert_eq!(
            (setting.biology, setting.rates, costs),
            (opening.setting.biology, opening.setting.rates, opening.costs),
            "{name}"
        );
    }
}

#[test]
fn a_lesson_that_can_never_be_finished_is_refused() {
    let with_step = |control: &str, until: serde_json::Value| {
        let mut lesson: serde_json::Value = serde_json::from_str(VERSION_1).unwrap();
        lesson["steps"][0]["control"] = control.into();
        lesson["steps"][0]["until"] = until;
        Lesson::read(&lesson.to_string(), &Catalogue::english()).err().unwrap_or_default()
    };
    let until = |value: &str, least: f64, most: f64| serde_json::json!({ "value": value, "at_least": least, "at_most": most });
    for (control, condition, cause) in [
        ("coverage", until("B.coverage", 0.8, 0.7), "no possible value"),
        ("coverage", until("B.coverage", 70.0, 80.0), "no possible value"),
        ("coverage", until("B.success", 1.5, 2.0), "no possible value"),
        ("nets", until("B.coverage", 0.7, 0.8), "“nets” does not change"),
        ("coverage", until("k", 0.2, 0.3), "“coverage” does not change"),
    ] {
        let error = with_step(control, condition);
        assert!(error.starts_with("steps[0].until") && error.contains(cause), "{error}");
    }
    // One holds from the start, and only a run can tell of the other.
    assert_eq!(
        [with_step("nets", until("B.coverage", 0.6, 0.7)), with_step("nets", until("B.success", 0.9, 1.0))],
        ["", ""]
    );
}

#[test]
fn a_faulty_lesson_on_the_map_names_its_field() {
    let sound = include_str!("../../../www/lessons/en/national-map.json");
    for (right, wrong, field) in [
        (r#""is": "failed""#, r#""is": "flunked""#, "steps[0].until.is"),
        (r#""layer": "stage""#, r#""layer": "rivers""#, "steps[0].layer"),
        ("{status}", "{district}", "introduction"),
        (r#""invented""#, r#""Ghana""#, "country"),
    ] {
        let error = AnyLesson::read(&sound.replacen(right, wrong, 1), &Catalogue::english()).unwrap_err();
        assert!(error.starts_with(field), "{error}");
    }
}

#[test]
fn a_lessons_values_are_those_that_the_sliders_show() {
    let mut lesson: serde_json::Value = serde_json::from_str(include_str!("lesson-version-1.json")).unwrap();
    let strategy =
        serde_json::json!({ "mda": [{ "start_month": 12 }], "adherence": { "scheme": "systematic" } });
    lesson["scenario"] = serde_json::json!({
        "version": 1, "setting": {}, "history": { "nets": [{ "coverage": 0.4 }] }, "strategies": [strategy, strategy],
    });
    for (value, shown) in [("B.nets", 0.4), ("B.correlation", 1.0)] {
        lesson["steps"][0]["until"] = serde_json::json!({ "value": value, "at_least": shown, "at_most": 1 });
        let Lesson { scenario, steps, .. } =
            Lesson::read(&lesson.to_string(), &Catalogue::english()).unwrap();
        let run = lf_course::Snapshot {
            scenario,
            summaries: Vec::new(),
            baseline_mf_prevalence: 0.1,
            vector_host_ratio: 9.0,
        };
        assert_eq!(steps[0].until.value.of(&run), Some(shown));
    }
}

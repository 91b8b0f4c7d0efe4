//! A program that uses the parts of release 2 which have since changed.

use lf_core::executor::Serial;
use lf_core::results::{Finding, Ranking, RankingCriterion, Summary};
use lf_core::sorting::StableSort;
use lf_core::{Scenario, simulate};
use lf_exhibits::{
    Alternative, AlternativeResult, Block, COMPARED_MODELS, ChartChoices, MainChart, ModelResult,
    RankingCheck, model_comparison_blocks,
};
use lf_single_file::Preset;
use lf_wording::Catalogue;

fn scenario() -> Scenario {
    Scenario::from_bytes(
        br#"{ "version": 1, "replicates": 12, "setting": { "vector_host_ratio": 12, "population": 400 },
              "strategies": [{}, { "mda": [{ "rounds": 12, "coverage": 0.95 }] }] }"#,
    )
    .unwrap()
}

#[test]
fn strategies_are_ranked() {
    let (scenario, words) = (scenario(), Catalogue::english());
    let summaries = simulate(&scenario, 12, &Serial).unwrap().strategies;
    let ranking = Ranking::of(&summaries);
    assert_eq!(ranking.criterion, RankingCriterion::of(&summaries));
    assert!(ranking.clearly_prefers(1, 0) && !ranking.is_true_tie(1, 0) && !ranking.is_by_infection_left());
    assert!(ranking.chance(1).estimate >= ranking.difference(1, 0).lower && summaries[0].is_judged_at_end);
    assert_eq!(Summary::safe_ones(&scenario, &summaries), summaries);
    let (yardstick, best) = match Finding::among_safe(&scenario, &summaries) {
        Finding::Best { yardstick, best, next: _ } => (yardstick, best),
        Finding::Alone { yardstick: _ }
        | Finding::Tie { yardstick: _, leaders: _ }
        | Finding::NoneSucceeds { lowest: _ } => {
            panic!("one strategy is far better")
        }
    };
    let aim = match yardstick {
        RankingCriterion::Eliminated | RankingCriterion::UnderAtEnd => words.aim(&scenario, yardstick),
    };
    assert_eq!((best, aim.as_str()), (1, "get under 1% and stay there"));

    let epifil: AlternativeResult = Alternative::all_for(&scenario)[1].run(&scenario, 0.15, &Serial, &words);
    assert!(!RankingCheck::of(&scenario, &summaries, &[epifil], &words).differs);
    let results = COMPARED_MODELS.map(|model| ModelResult::of(&scenario, model, &Serial, &words));
    let blocks = model_comparison_blocks(&scenario, &results, &words);
    assert!(matches!(&blocks[0], Block::Finding(sentence) if sentence.contains("“B”")), "{:?}", blocks[0]);
}

#[test]
fn a_chart_is_described() {
    let choices =
        ChartChoices { measure: Default::default(), shows_chance: true, is_whole_range: true, selected: 0 };
    let main = MainChart { scenario: &scenario(), curves: &[], choices, words: &Catalogue::english() };
    assert_eq!(main.chart(main.top()).up.fixed, Some((0.0, 1.0)));
}

#[test]
fn the_small_helpers_remain() {
    let mut pairs = [(2, 'a'), (1, 'b'), (1, 'a')];
    pairs.stable_sort_by_key(|&(number, _)| number);
    assert_eq!(pairs, [(1, 'b'), (1, 'a'), (2, 'a')]);
    assert_eq!(Preset::from_json(r#"{ "scorm": true }"#), Preset { scorm: true, ..Preset::default() });
}

//! The country's picture, and the first page of its brief.

use lf_exhibits::{Block, Handout, Lead};
use lf_wording::{Catalogue, say};

use crate::{
    Budgeting, Layer, Map, National, Plan, plan_report, questions, risk_report, validation_report,
    work_report,
};

/// It leads with the year of validation, the map of stages and next year's needs, under the plan at `chosen`.
/// The picture has the map of `layer`.
pub fn national_handout(
    national: &National,
    map: Option<(&Map, Layer)>,
    plans: &[Plan],
    chosen: usize,
    budgeting: Option<&Budgeting>,
    words: &Catalogue,
) -> Handout {
    let plan = &plans[chosen];
    let starting_point = risk_report::overview(national, words);
    let mut warnings = risk_report::warnings(national, words);
    warnings.extend((!national.is_complete()).then(|| say!(words, "country-progress.unfinished")));
    warnings.extend(plan_report::plan_warnings(national, plan, words));
    let needs = [
        Block::Heading(say!(words, "country-brief.needs", year = national.year().to_string())),
        Block::Text(work_report::summary(national, plan, words)),
    ];
    let order = work_report::order(national, plan, words);
    let drawn = |layer: Option<Layer>| {
        map.map(|(map, shown)| map.of_layer(layer.unwrap_or(shown), national, plan, words))
    };
    let mut body = vec![Block::Text(validation_report::explanation(national, plan, words))];
    body.extend(drawn(Some(Layer::Stage)).into_iter().chain([Block::Text(starting_point.clone())]));
    body.extend(needs.iter().cloned().chain(order));
    let open = questions::all(national, words).len();
    body.extend((open > 0).then(|| Block::Text(say!(words, "country-brief.questions", count = open))));

    let lead = Lead {
        finding: validation_report::finding(national, plan, words),
        starting_point: format!("{starting_point} {}", work_report::summary(national, plan, words)),
        warnings,
        source: say!(words, "handout-source.records"),
    };
    let whole = plan_report::brief(national, map.map(|(map, _)| map), plans, chosen, budgeting, words);
    let chart = || whole.iter().find(|block| block.is_figure()).cloned();
    let mut handout = Handout::new(
        say!(words, "country-brief"),
        lead,
        Vec::from_iter(drawn(None).or_else(chart)),
        body,
        words,
    );
    handout.back = whole.into_iter().filter(|block| !handout.front.contains(block)).collect();
    handout
}

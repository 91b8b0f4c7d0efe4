//! The view "What would it take?".

use leptos::prelude::*;
use lf_core::parameter::{GOAL_CHANCE, HARDEST_TO_REACH, HIGHEST_COVERAGE};
use lf_core::scenario::{Lever, Model};
use lf_core::search::Map;
use lf_exhibits::{Axis, Block, Chart, Handout, PlanMap, Point, Series, Style};
use lf_ui::{Scale, button, each, paragraph, say, when, words};

use super::goal_year::goal_year;
use super::small_chart::{share_chart, small_chart};
use super::warnings::Warnings;
use super::{heat_map, setting, strategies};
use crate::controls::{Choice, scenario_field};
use crate::state::{App, Exhibit, Status, View};

pub fn goal(app: App) -> AnyView {
    let search = Memo::new(move |_| app.results.read().search.clone());
    let map = Memo::new(move |_| search.read().as_ref().and_then(|search| search.map.clone().ok()));
    let plans = Memo::new(move |_| {
        let search = search.read();
        search
            .as_ref()
            .and_then(|search| Some(PlanMap::of(&search.scenario, search.map.as_ref().ok()?, words())))
            .unwrap_or_default()
    });
    let verdict = move || match search.get() {
        Some(search) => match &search.map {
            Err(cause) => words().cause(cause),
            Ok(map) if search.is_over => words().verdict(&search.scenario, map),
            Ok(_) => say!(if search.is_mapped { "search-confirming" } else { "search-mapping" }),
        },
        None => say!("search-mapping"),
    };
    let endemic = move || {
        vec![small_chart(move || endemic_chart(app)), paragraph("help", || say!("endemic-chart.help"))]
            .into_any()
    };
    let omissions = Memo::new(move |_| {
        let search = search.read();
        search
            .as_ref()
            .and_then(|search| Some(search.map.as_ref().ok()?.omissions(&search.scenario)))
            .unwrap_or_default()
    });
    let warnings = Warnings::new(app, omissions);
    app.offer_exhibit(View::Goal, move || exhibit(app));
    let is_stale = Memo::new(move |_| app.results.read().is_search_stale);
    view! {
        <main class="goal" class:stale=is_stale>
            <div class="headline">{warnings.above()} <p class="finding result" aria-live="polite">{verdict}</p></div>
            <section class="map result">{heat_map::heat_map(app, map, plans)}</section>
            <div class="controls">{goal_panel(app)} {setting::setting(app)}</div>
            <section class="details result" aria-label=say!("results")>
                {warnings.below()}
                {recommendations(app, map)}
                {nearest_plan(app, map)}
                {paragraph("caption-text", move || app.read(|scenario| words().cost_assumption(scenario)))}
                {when(move || app.read(|scenario| scenario.model == Model::Transfil), endemic)}
            </section>
        </main>
    }
    .into_any()
}

/// What the view shows, for export, once the search is over.
fn exhibit(app: App) -> Option<Exhibit> {
    let view_state = app.results.get_untracked();
    let search = view_state
        .search
        .as_ref()
        .filter(|_| view_state.status == Status::Done && !view_state.is_search_stale)?;
    let (scenario, map, words) = (&search.scenario, search.map.as_ref().ok()?, words());
    let finding = words.verdict(scenario, map);
    let mut blocks: Vec<Block> = words.warnings(scenario).into_iter().map(Block::Warning).collect();
    blocks.extend([Block::Finding(finding.clone()), Block::PlanMap(PlanMap::of(scenario, map, words))]);
    let base = say!("base-strategy.help", name = app.read_strategy(|strategy| strategy.name.clone()));
    blocks.push(Block::Text([say!("map.help"), base, words.cost_assumption(scenario)].join(" ")));
    blocks.extend(map.omissions(scenario).iter().map(|note| Block::Warning(words.note(note))));
    let table = words.recommendations(scenario, map);
    blocks.extend((!table.rows.is_empty()).then(|| Block::Table { title: say!("recommended"), table }));
    blocks.extend((scenario.model == Model::Transfil).then(|| Block::Chart(endemic_chart(app))));
    let start = words.starting_point(scenario, view_state.baseline.unwrap_or_default());
    let source = say!("handout-source", model = scenario.model.title());
    let contents = move || {
        // The map answers the question, and the curve of prevalence is only background.
        let mut handout = Handout::of_exhibit(say!("view.goal"), &blocks, start, source, words);
        handout.picture.retain(|block| !matches!(block, Block::Chart(_)));
        (blocks, handout)
    };
    Some(Exhibit { finding, contents: Box::new(contents) })
}

fn goal_panel(app: App) -> AnyView {
    // Choosing the other axis's lever swaps the two.
    let lever = |message: &'static str, is_across: bool| {
        let current =
            move || app.read(|scenario| if is_across { scenario.goal.across } else { scenario.goal.up });
        let choose = move |lever: Lever| {
            app.edit(|scenario| {
                let goal = &mut scenario.goal;
                let (this, other) = if is_across {
                    (&mut goal.across, &mut goal.up)
                } else {
                    (&mut goal.up, &mut goal.across)
                };
                let before = std::mem::replace(this, lever);
                if *other == lever {
                    *other = before;
                }
            })
        };
        Choice::named(message, current, choose).options_from("lever").list()
    };
    view! {
        <section class="panel">
            <h2>{say!("your-goal")}</h2>
            {scenario_field!(app, GOAL_CHANCE, goal.chance).slider(Scale::Linear { min: 50.0, max: 99.0, step: 1.0 }).view()}
            {goal_year(app)}
            {scenario_field!(app, HIGHEST_COVERAGE, goal.highest_coverage).slider(Scale::Linear { min: 50.0, max: 100.0, step: 1.0 }).view()}
            {scenario_field!(app, HARDEST_TO_REACH, costs.hardest_to_reach).unit(say!("unit-times")).view()}
            {lever("lever-across", true)}
            {lever("lever-up", false)}
            <div class="panel-head">{say!("base-strategy")} <div class="tabs">{strategies::tabs(app)}</div></div>
            {paragraph("help", move || say!("base-strategy.help", name = app.read_strategy(|strategy| strategy.name.clone())))}
        </section>
    }
    .into_any()
}

fn recommendations(app: App, map: Memo<Option<Map>>) -> AnyView {
    let recommended = move || map.read().as_ref().map(Map::recommended).unwrap_or_default();
    let plan = move |place: usize| {
        let cell = move || Some(map.read().as_ref()?.cells[*recommended().get(place)?].clone());
        let text = move || {
            let (cell, search) = (cell()?, app.results.read().search.clone()?);
            let (fresh, words) = (cell.confirmation?, words());
            let chance = words.chance_cell(fresh.chance);
            Some(say!(
                if search.scenario.model.is_deterministic() {
                    "recommended-plan-certain"
                } else {
                    "recommended-plan"
                },
                plan = words.levers_of(&search.scenario, &cell),
                cost = words.money(fresh.cost),
                chance = chance.text,
                interval = chance.detail,
                replicates = fresh.replicates,
            ))
        };
        let add = move || heat_map::add_plan(app, untrack(cell));
        view! { <li><span>{text}</span> {button(say!("add-plan"), "", add)}</li> }.into_any()
    };
    when(
        move || !recommended().is_empty(),
        move || {
            view! { <h2>{say!("recommended")}</h2> <ul class="plans">{each(move || recommended().len(), plan)}</ul> }.into_any()
        },
    )
}

/// When no plan meets the goal, there is still one to take to Compare, and something else to try.
fn nearest_plan(app: App, map: Memo<Option<Map>>) -> AnyView {
    let cell = move || {
        let is_over = app.results.read().search.as_ref()?.is_over;
        let map = map.read();
        let map = map.as_ref().filter(|map| is_over && !map.dies_out && map.recommended().is_empty())?;
        Some(map.cells[map.nearest()?].clone())
    };
    let text = move || {
        let (cell, search) = (cell()?, app.results.read().search.clone()?);
        let (plan, cost) = (words().levers_of(&search.scenario, &cell), words().money(cell.latest()?.cost));
        Some(say!("recommended-plan-certain", plan = plan, cost = cost))
    };
    let advice = move || match app.read_strategy(|strategy| strategy.adherence.never_treated) {
        0.0 => say!("nearest-plan.advice"),
        share => say!("nearest-plan.never-treated", share = share),
    };
    when(
        move || cell().is_some(),
        move || {
            let add = button(say!("add-plan"), "", move || heat_map::add_plan(app, untrack(cell)));
            view! { <h2>{say!("nearest-plan")}</h2> <ul class="plans"><li><span>{text}</span> {add}</li></ul> <p>{advice}</p> }.into_any()
        },
    )
}

fn endemic_chart(app: App) -> Chart {
    let view_state = app.results.read();
    let curves =
        view_state.endemic.chunk_by(|first, second| first.k == second.k).enumerate().map(|(index, curve)| {
            let name =
                say!(if index == 0 { "endemic-chart.own-k" } else { "endemic-chart.k" }, k = curve[0].k);
            Series::line(
                name,
                index,
                curve.iter().map(|point| Point::at(point.vector_host_ratio, point.mf_prevalence)),
            )
        });
    let own = view_state.vector_host_ratio.zip(view_state.baseline);
    let own = own.map(|(ratio, baseline)| {
        Series::labelled_dot(say!("your-setting"), Series::BLACK, Point::at(ratio, baseline))
    });
    let across =
        Axis::new(words().label(&lf_core::parameter::VECTOR_HOST_RATIO), Style::Number).logarithmic();
    share_chart(say!("endemic-chart"), across, curves.chain(own).collect())
}

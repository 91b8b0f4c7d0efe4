//! Unit costs, and what each strategy's chance costs.

use leptos::prelude::*;
use lf_core::parameter::*;
use lf_core::results::Summary;
use lf_exhibits::{Axis, Point, Series, Style};
use lf_ui::{paragraph, say, tick_box, words};
use lf_wording::strategy_letter;

use super::small_chart::{share_chart, small_chart};
use super::table::table;
use crate::controls::{Field, scenario_field};
use crate::state::App;

pub fn unit_costs(app: App) -> AnyView {
    let fields = [
        scenario_field!(app, DISTRICT_POPULATION, costs.district_population),
        scenario_field!(app, COST_PER_TREATMENT, costs.per_treatment),
        scenario_field!(app, HARDEST_TO_REACH, costs.hardest_to_reach).unit(say!("unit-times")),
        scenario_field!(app, COST_PER_PRE_TAS, costs.per_pre_tas),
        scenario_field!(app, COST_PER_TAS, costs.per_tas),
        scenario_field!(app, COST_PER_NET, costs.per_net),
        scenario_field!(app, PEOPLE_PER_NET, costs.people_per_net),
        scenario_field!(app, NET_LIFE, costs.net_life_months),
        scenario_field!(app, COST_OF_LARVAL_CONTROL, costs.larval_control_per_person_year),
        scenario_field!(app, DISCOUNT_RATE, costs.discount_rate),
    ];
    let in_cash = Signal::derive(move || app.read(|scenario| scenario.costs.in_cash));
    let set =
        move |is_ticked: bool| app.report_refusal(app.edit(|scenario| scenario.costs.in_cash = is_ticked));
    vec![
        Field::views(fields.map(Field::showing_source).into()),
        tick_box(say!("costs-in-cash"), in_cash, Box::new(set)),
        paragraph("help", || say!("costs-caveat")),
    ]
    .into_any()
}

pub fn against_chance(app: App) -> AnyView {
    let chart = move || {
        let summaries = app.results.read().summaries();
        let marker = |(index, summary): (usize, &Summary)| {
            let chance = summary.success;
            let point =
                Point::at(summary.bill.total_cost(), chance.estimate).within(chance.lower, chance.upper);
            Series::labelled_dot(strategy_letter(index), index, point)
        };
        share_chart(
            say!("cost-chart", year = app.read(|scenario| scenario.goal_year().to_string())),
            Axis::new(say!("cost-axis"), Style::Number).reaching(0.0),
            summaries.iter().enumerate().map(marker).collect(),
        )
    };
    let bills = Signal::derive(move || words().bills(&app.results.read().summaries()));
    vec![small_chart(chart), table(app, bills, say!("bills-caption").into())].into_any()
}

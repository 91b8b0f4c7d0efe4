//! Unit costs, and what each strategy's chance costs.

use leptos::prelude::*;
use lf_core::parameter::*;
use lf_core::results::{Summary, Yardstick};

use super::table::table;
use crate::chart::{Across, Marker, SmallChart, letter, look, small_chart};
use crate::controls::{Field, paragraph, scenario_field};
use crate::state::App;
use crate::words::{say, words};

pub fn unit_costs(app: App) -> AnyView {
    let fields = [
        scenario_field!(app, DISTRICT_POPULATION, costs.district_population),
        scenario_field!(app, COST_PER_TREATMENT, costs.per_treatment),
        scenario_field!(app, COST_PER_PRE_TAS, costs.per_pre_tas),
        scenario_field!(app, COST_PER_TAS, costs.per_tas),
        scenario_field!(app, COST_PER_NET, costs.per_net),
        scenario_field!(app, PEOPLE_PER_NET, costs.people_per_net),
        scenario_field!(app, NET_LIFE, costs.net_life_months),
        scenario_field!(app, COST_OF_LARVAL_CONTROL, costs.larval_control_per_person_year),
        scenario_field!(app, DISCOUNT_RATE, costs.discount_rate),
    ];
    vec![Field::views(fields.map(Field::showing_source).into()), paragraph("help", || say!("costs-caveat"))]
        .into_any()
}

pub fn against_chance(app: App) -> AnyView {
    let chart = move || {
        let summaries = app.shown.read().summaries();
        let yardstick = Yardstick::of(&summaries);
        let marker = |(index, summary): (usize, &Summary)| {
            let chance = yardstick.chance(summary);
            Marker {
                label: letter(index),
                colour: look(index).colour,
                at: (summary.bill.total_cost(), chance.estimate),
                range: (chance.lower, chance.upper),
            }
        };
        SmallChart {
            title: say!("cost-chart", aim = app.read(|scenario| words().aim(scenario, yardstick))),
            across_title: say!("cost-axis"),
            across: Across::Linear,
            series: Vec::new(),
            markers: summaries.iter().enumerate().map(marker).collect(),
        }
    };
    let bills = Signal::derive(move || words().bills(&app.shown.read().summaries()));
    vec![small_chart(chart), table(app, bills, say!("bills-caption").into())].into_any()
}

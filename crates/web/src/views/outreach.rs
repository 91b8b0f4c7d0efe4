//! A strategy's effort to reach the people who are never treated.

use leptos::prelude::*;
use lf_core::parameter::{SHARE_REACHED, START_YEAR};
use lf_core::scenario::Outreach;
use lf_ui::{Scale, when};

use crate::controls::Field;
use crate::state::App;

pub fn with_year(app: App) -> AnyView {
    controls(app, true)
}

/// For an embed or a lesson, where it starts at once.
pub fn slider(app: App) -> AnyView {
    controls(app, false)
}

fn controls(app: App, has_year: bool) -> AnyView {
    let start_year = move || f64::from(app.read(|scenario| scenario.start_year));
    let current = move || {
        app.read_strategy(|strategy| strategy.outreach).unwrap_or_else(|| {
            let mut none = Outreach::default();
            (none.start_month, none.share_reached) = (app.read(|scenario| scenario.present_month()), 0.0);
            none
        })
    };
    let change = move |change: &dyn Fn(&mut Outreach)| {
        let mut outreach = untrack(current);
        change(&mut outreach);
        app.edit_strategy(|strategy, _| {
            strategy.outreach = Some(outreach).filter(|outreach| outreach.share_reached > 0.0)
        })
    };
    let share = Field::new(
        &SHARE_REACHED,
        move || Some(current().share_reached),
        move |share| change(&|outreach| outreach.share_reached = share),
    );
    let year = move || {
        let set = move |year: f64| {
            change(&|outreach| outreach.start_month = 12 * (year - untrack(start_year)).max(0.0) as i32)
        };
        Field::new(&START_YEAR, move || Some(start_year() + f64::from(current().start_month / 12)), set)
            .worded("outreach-year")
            .view()
    };
    vec![share.slider(Scale::PERCENT).view(), when(move || has_year && current().share_reached > 0.0, year)]
        .into_any()
}

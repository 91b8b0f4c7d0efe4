//! The year from which success is judged. Compare and the goal search share it.

use leptos::prelude::*;
use lf_core::parameter::GOAL_YEARS;
use lf_ui::say;

use crate::controls::Field;
use crate::state::App;

pub fn goal_year(app: App) -> AnyView {
    let set = move |year: f64| {
        let scenario = app.scenario();
        let (first, last) =
            (scenario.year_of(scenario.present_month()) + 1, scenario.year_of(scenario.end_month()));
        if !(first..=last).contains(&(year as u32)) {
            return Err(say!("year-outside", first = first.to_string(), last = last.to_string()));
        }
        app.edit(|scenario| scenario.goal.within_years = year as u32 - scenario.start_year)
    };
    let field = Field::new(&GOAL_YEARS, move || Some(app.read(|scenario| scenario.goal_year().into())), set);
    field.unit(String::new()).allowing(0.0, 9999.0, true).view()
}

//! Prevalence by age, which shows an adult reservoir behind a passed TAS.

use leptos::prelude::*;
use lf_core::programme::{Measure, Moment};
use lf_core::results::AgePrevalence;
use lf_exhibits::{Axis, Series};
use lf_ui::{paragraph, say};

use super::small_chart::{share_chart, small_chart};
use crate::controls::Choice;
use crate::state::App;

pub fn by_age(app: App) -> AnyView {
    let moment = RwSignal::new(Moment::Stop);
    let chart = move || {
        let summary = app.results.read().curves.get(app.selected()).map(|curve| curve.summary.clone());
        let bands: Vec<AgePrevalence> = summary
            .iter()
            .flat_map(|summary| summary.by_age.clone())
            .filter(|band| band.moment == moment.get())
            .collect();
        let name = |band: &AgePrevalence| match band.oldest {
            100.. => say!("ages-from", youngest = band.youngest),
            oldest => say!("interval", lower = band.youngest, upper = oldest),
        };
        let title = match (moment.get(), app.read_strategy(|strategy| strategy.stop_by_surveys)) {
            _ if bands.is_empty() => "by-age.never",
            (Moment::Baseline, _) => "by-age.baseline",
            (Moment::Stop, true) => "by-age.tas",
            (Moment::Stop, false) => "by-age.last-round",
            _ => "by-age.end",
        };
        let has_antigen = app.read(|scenario| scenario.measures().contains(&Measure::AntigenPrevalence));
        let (mf, antigen) =
            (bands.iter().map(|band| band.mf_prevalence), bands.iter().map(|band| band.antigen_prevalence));
        let mut series = vec![Series::bars(say!("measure.mf_prevalence"), app.selected(), mf)];
        series.extend(
            has_antigen.then(|| Series::bars(say!("measure.antigen_prevalence"), Series::GREY, antigen)),
        );
        let title = say!(title, name = summary.map(|summary| summary.name).unwrap_or_default());
        share_chart(title, Axis::of_categories(say!("age-axis"), bands.iter().map(name).collect()), series)
    };
    let choose = move |chosen| {
        moment.set(chosen);
        Ok(())
    };
    vec![
        Choice::named("moment", move || moment.get(), choose).bare_buttons(),
        small_chart(chart),
        paragraph("help", || say!("by-age.help")),
    ]
    .into_any()
}

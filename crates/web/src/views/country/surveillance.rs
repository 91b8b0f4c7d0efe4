//! The tab Surveillance.

use leptos::prelude::*;
use lf_country::{Choices, surveillance};
use lf_ui::{paragraph, say, surveillance_lists, words};

use super::inputs::NumberBox;
use super::state::CountryState;
use super::{from_results, listings};

pub fn surveillance(state: CountryState) -> AnyView {
    let found = from_results(state, |national| {
        let allocations = national.surveillance();
        (
            surveillance::finding(national, &allocations, words()),
            vec![surveillance::listing(national, &allocations, words())],
        )
    });
    let tests = NumberBox::new(
        say!("country-choice.surveillance"),
        0.0..=f64::from(*Choices::SURVEILLANCE_TESTS.end()),
        |choices| choices.surveillance_tests.map(f64::from),
        |choices, tests| choices.surveillance_tests = tests.map(|tests| tests as u32),
    );
    let lists = surveillance_lists(
        state.choices.read_untracked().work.surveillance,
        Box::new(move |adults| state.choose(|choices| choices.work.surveillance.adults = adults)),
        Box::new(move |test| state.choose(|choices| choices.work.surveillance.test = test)),
    );
    view! {
        <div class="country-boxes">{tests.whole().with_placeholder(words().numbers.grouped(surveillance::USUAL_TESTS.into())).view(state)} {lists}</div>
        {paragraph("country-summary", move || found.read().0.clone())}
        {paragraph("warning", || say!("district-untested"))}
        {listings(state, Memo::new(move |_| found.read().1.clone()))}
        {paragraph("help", || say!("country-surveillance.help"))}
    }
    .into_any()
}

//! Lets the reader design a survey of adults in a district that has stopped, and try a result.

use leptos::prelude::*;
use lf_core::district::{Surveillance, SurveillanceDesign};
use lf_core::parameter::COST_PER_PRE_TAS;
use lf_core::scenario::{Named, Test};
use lf_exhibits::{Block, surveillance_blocks};

use crate::{Select, paragraph, rebuilt, say, words};

fn count_list(name: &str, counts: Vec<u32>, chosen: u32, set: Box<dyn Fn(u32)>) -> AnyView {
    let options = counts.iter().map(|count| (count.to_string(), count.to_string())).collect();
    Select::new(name, options, &chosen.to_string(), move |place| set(counts[place]))
        .with_label(say!(format!("surveillance.{name}")))
}

/// The lists that choose the test, and how many adults are tested in each village.
pub fn surveillance_lists(
    design: SurveillanceDesign,
    set_adults: Box<dyn Fn(u32)>,
    set_test: Box<dyn Fn(Test)>,
) -> AnyView {
    let tests = [Test::Mf, Test::Antigen];
    let options = tests
        .iter()
        .map(|test| (test.name().into(), say!(format!("surveillance.{}", test.name()))))
        .collect();
    let test =
        Select::new("surveillance-test", options, design.test.name(), move |place| set_test(tests[place]));
    vec![
        count_list("adults", SurveillanceDesign::ADULTS.into(), design.adults, set_adults),
        test.with_label(say!("surveillance.test")),
    ]
    .into_any()
}

pub fn surveillance(outlook: Surveillance) -> AnyView {
    let (usual, outlook) = (SurveillanceDesign::default(), StoredValue::new(outlook));
    let (design, over) = (RwSignal::new(usual), RwSignal::new(0));
    let sentence = move |place: usize| {
        paragraph("text", move || {
            let over = over.get().min(design.get().villages);
            match &surveillance_blocks(
                &outlook.read_value(),
                design.get(),
                COST_PER_PRE_TAS.default,
                over,
                words(),
            )[place]
            {
                Block::Text(text) => text.clone(),
                _ => String::new(),
            }
        })
    };
    let result = move || {
        let villages = design.get().villages;
        count_list(
            "over",
            (0..=villages).collect(),
            over.get().min(villages),
            Box::new(move |count| over.set(count)),
        )
    };
    let set_adults = Box::new(move |adults| design.write().adults = adults);
    let lists = match outlook.read_value().has_antigen {
        true => surveillance_lists(usual, set_adults, Box::new(move |test| design.write().test = test)),
        false => count_list("adults", SurveillanceDesign::ADULTS.into(), usual.adults, set_adults),
    };
    let all_villages = (1..=SurveillanceDesign::MOST_VILLAGES).collect();
    view! {
        <section class="surveillance">
            <h2>{say!("surveillance")}</h2>
            <div class="boxes">
                {count_list("villages", all_villages, usual.villages, Box::new(move |count| design.write().villages = count))}
                {lists}
            </div>
            {sentence(0)}
            <div class="boxes">{rebuilt(move || design.track(), result)}</div>
            {sentence(1)}
        </section>
    }
    .into_any()
}

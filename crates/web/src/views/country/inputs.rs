//! The country's files, and the boxes and lists by which the user says more.

use leptos::prelude::*;
use lf_core::scenario::{CoEndemic, CoverageOf, Named, Vector};
use lf_country::{Choices, GivenFile};
use lf_ui::{FilePicker, Select, disclosure, icon_button, labelled, paragraph, rebuilt, say, when, words};
use web_sys::HtmlInputElement;

use super::state::{Activity, CountryState};

fn picker(state: CountryState, class: &'static str) -> AnyView {
    let accept = ".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods,.geojson,.json,.zip";
    FilePicker {
        label: say!("country-files.choose"),
        class,
        accept,
        allows_several: true,
        take: Box::new(move |files| state.add_files(files)),
    }
    .view()
}

fn file_list(state: CountryState) -> AnyView {
    let file = move |GivenFile { name, .. }: &GivenFile| {
        let (label, removed) = (say!("country-files.remove", name = name), name.clone());
        view! { <li><bdi>{name.clone()}</bdi> {icon_button("×", label, move || state.remove_file(removed.clone()))}</li> }
    };
    rebuilt(
        move || state.files.track(),
        move || {
            view! { <ul class="country-files">{state.files.read().iter().map(file).collect_view()}</ul> }
                .into_any()
        },
    )
}

pub fn invitation(state: CountryState) -> AnyView {
    let wanted = |name: &str| view! { <li>{say!(format!("country-invitation.{name}"))}</li> };
    let is_reading = move || state.activity.get() == Activity::Reading;
    view! {
        <div class="country-invitation">
            <p class="finding">{say!("country-invitation")}</p>
            <ol class="steps">{["history", "surveys", "boundaries"].map(wanted)}</ol>
            <div class="drop">{picker(state, "primary")} {paragraph("help", || say!("country-invitation.private"))}</div>
            <div class="country-boxes">{vector(state)}</div>
            {file_list(state)}
            <div role="status">
                {when(is_reading, || paragraph("help", || say!("data-reading")))}
                {when(move || !is_reading() && !state.files.read().is_empty(), || paragraph("warning", || say!("country-needs.history")))}
            </div>
        </div>
    }
    .into_any()
}

/// A list of fixed choices, each of which is an attribute of `message`.
pub fn choice<T: Named>(
    state: CountryState,
    message: &str,
    get: fn(&Choices) -> T,
    set: fn(&mut Choices, T),
) -> AnyView {
    let options = T::ALL
        .iter()
        .map(|choice| (choice.name().into(), say!(format!("{message}.{}", choice.name()))))
        .collect();
    let chosen = get(&state.choices.read_untracked()).name();
    Select::new(message, options, chosen, move |place| state.choose(|choices| set(choices, T::ALL[place])))
        .with_label(say!(message))
}

fn vector(state: CountryState) -> AnyView {
    choice::<Vector>(
        state,
        "vector",
        |choices| choices.options.vector,
        |choices, vector| choices.options.vector = vector,
    )
}

/// An empty box sets `None`. Anything else that is not a number in the range is pointed out, and changes nothing.
pub struct NumberBox {
    pub label: String,
    pub text: String,
    pub range: (f64, f64),
    pub set: fn(&mut Choices, Option<f64>),
}

impl NumberBox {
    pub fn view(self, state: CountryState) -> AnyView {
        let Self { label, text, range: (least, most), set } = self;
        let typed = move |event| {
            let input = event_target::<HtmlInputElement>(&event);
            let number =
                words().numbers.read(&input.value(), false).filter(|number| (least..=most).contains(number));
            let is_allowed = number.is_some() || input.value().trim().is_empty();
            let written = |limit: f64| words().numbers.plain(limit);
            input.set_custom_validity(&if is_allowed {
                String::new()
            } else {
                say!("country-settings.range", least = written(least), most = written(most))
            });
            if input.report_validity() {
                state.choose(|choices| set(choices, number));
            }
        };
        labelled(label, |id| {
            view! { <input type="text" inputmode="decimal" id=id prop:value=text on:change=typed /> }
                .into_any()
        })
    }
}

/// The other diseases of every district at once.
fn co_endemic(state: CountryState) -> AnyView {
    let keys: Vec<String> = state
        .shown
        .read()
        .iter()
        .flat_map(|national| &national.country.districts)
        .map(|entry| entry.place.key.clone())
        .collect();
    let corrected = state.choices.read().co_endemic.clone();
    let is_everywhere = |disease: &&CoEndemic| keys.iter().all(|key| corrected.get(key) == Some(disease));
    let chosen = CoEndemic::ALL
        .iter()
        .find(is_everywhere)
        .map_or(if corrected.is_empty() { "inferred" } else { "mixed" }, |disease| disease.name());
    let own = |name: &str| (name.to_owned(), say!(format!("country-files.{name}")));
    let diseases = CoEndemic::ALL
        .iter()
        .map(|disease| (disease.name().into(), say!(format!("co-endemic.{}", disease.name()))));
    let options =
        diseases.chain([own("inferred")]).chain((chosen == "mixed").then(|| own("mixed"))).collect();
    let choose = move |place: usize| {
        let everywhere = CoEndemic::ALL
            .get(place)
            .into_iter()
            .flat_map(|&disease| keys.iter().map(move |key| (key.clone(), disease)));
        if place <= CoEndemic::ALL.len() {
            state.choose(|choices| choices.co_endemic = everywhere.collect());
        }
    };
    Select::new("co-endemic", options, chosen, choose).with_label(say!("country-files.co-endemic"))
}

pub fn files_and_options(state: CountryState) -> AnyView {
    let content = move || {
        let year = NumberBox {
            label: say!("country-files.year"),
            text: state.shown.read().as_ref().map(|national| national.year().to_string()).unwrap_or_default(),
            range: (1950.0, 2100.0),
            set: |choices, year| choices.options.present_year = year.map(|year| year as i32),
        };
        let corrected = Memo::new(move |_| state.choices.read().co_endemic.clone());
        view! {
            <div class="country-chosen">{file_list(state)} {picker(state, "")}</div>
            {move || state.shown.read().iter().flat_map(|national| &national.country.notes).map(|note| view! { <p class="help">{note.clone()}</p> }).collect_view()}
            <div class="country-boxes">
                {vector(state)}
                {choice::<CoverageOf>(state, "coverage-of", |choices| choices.options.coverage_of, |choices, base| choices.options.coverage_of = base)}
                {year.view(state)}
                {rebuilt(move || corrected.track(), move || co_endemic(state))}
            </div>
        }
        .into_any()
    };
    vec![
        disclosure(say!("country-files"), content),
        when(move || !state.is_kept.get(), || paragraph("warning", || say!("country-files.not-kept"))),
    ]
    .into_any()
}

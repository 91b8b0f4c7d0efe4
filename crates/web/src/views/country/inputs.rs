//! The country's files, and the boxes and lists by which the user says more.

use std::ops::RangeInclusive;
use std::sync::Arc;

use leptos::prelude::*;
use lf_core::records::Options;
use lf_core::scenario::{CoEndemic, CoverageOf, Named, Parasite, SurveySet, Vector};
use lf_core::statistics::round_to_figures;
use lf_country::{Choices, GivenFile, is_invented};
use lf_ui::{
    FilePicker, Select, button, disclosure, icon_button, labelled, paragraph, rebuilt, say, when, words,
};
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlInputElement;

use super::state::CountryState;
use crate::embedded::is_embedded;
use crate::storage;
use crate::views::data;

pub fn picker(state: CountryState, label: String, class: &'static str) -> AnyView {
    let accept = ".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods,.geojson,.topojson,.json,.zip,.kml,.kmz,.gpkg";
    FilePicker {
        label,
        class,
        accept,
        allows_several: true,
        take: Box::new(move |files| state.add_files(files)),
    }
    .view()
}

fn file_list(state: CountryState) -> AnyView {
    let file = move |(key, file): &(String, Arc<GivenFile>)| {
        let (name, label, removed) =
            (&file.name, say!("country-files.remove", name = &file.name), key.clone());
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

/// Offers the files of many districts that District has, so that they need not be chosen again.
fn files_given_before(state: CountryState) -> AnyView {
    let given = RwSignal::new(Vec::<GivenFile>::new());
    spawn_local(async move {
        let mut files: Vec<GivenFile> = Vec::new();
        for kept in data::files_of_many(state.app).await.iter().filter(|kept| kept.corrected_cells.is_empty())
        {
            let layout = (kept.sheet, kept.layout.clone());
            match files.iter_mut().find(|file| file.bytes == kept.bytes) {
                Some(file) => file.layouts.push(layout),
                None => {
                    let name = kept.name.trim_matches(|letter: char| !letter.is_alphanumeric()).into();
                    files.push(GivenFile { name, bytes: kept.bytes.clone(), layouts: vec![layout] })
                }
            }
        }
        given.try_set(files);
    });
    when(
        move || !given.read().is_empty() && state.files.read().is_empty(),
        move || {
            let names = words().list(given.read().iter().map(|file| file.name.clone()).collect());
            button(say!("country-files.given", names = names), "", move || {
                state.add_given_files(given.get_untracked())
            })
        },
    )
}

/// What became of the latest files, and whether they are safe on this device.
pub fn notices(state: CountryState) -> AnyView {
    let refusal = |reason: String| view! { <p class="refusal" role="alert">{reason}</p> };
    let dropped = move || {
        let (earlier, _) = state.dropped.get()?;
        let gone = earlier
            .iter()
            .filter(|(_, old)| state.files.read().iter().all(|(_, file)| file.bytes != old.bytes));
        let text = say!(
            "country-files.replaced",
            names = words().list(gone.map(|(_, file)| file.name.clone()).collect())
        );
        Some(
            view! { <p class="help">{text} " " {button(say!("country-files.undo"), "link", move || state.undo_files())}</p> },
        )
    };
    let warning = |is_so: RwSignal<bool>, id: &'static str| {
        when(move || is_so.get(), move || paragraph("warning serious", move || say!(id)))
    };
    view! {
        {move || state.refusals.get().into_iter().map(refusal).collect_view()}
        {dropped}
        {warning(state.kept.is_lacking, "country-files.not-kept")}
        {warning(state.kept.is_damaged, "country-files.unreadable")}
        {when(move || state.files.read().iter().any(|(_, file)| is_invented(file)), || paragraph("help", || say!("country-invitation.invented")))}
{(storage::are_records_apart() && !is_embedded()).then(|| paragraph("help", || say!("records-apart")))}
    }
    .into_any()
}

pub fn invitation(state: CountryState) -> AnyView {
    let wanted = |name: &str| view! { <li>{say!(format!("country-invitation.{name}"))}</li> };
    let is_reading = move || state.readings.get() > 0;
    view! {
        <div class="country-invitation">
            <p class="finding">{say!("country-invitation")}</p>
            <ol class="steps">{["history", "surveys", "boundaries"].map(wanted)}</ol>
            <div class="drop">{picker(state, say!("country-files.choose"), "primary")} {paragraph("help", || say!("country-invitation.private"))}</div>
            <div class="country-boxes">
                {rebuilt(move || state.choices.track(), move || vector_and_parasite(state))}
                {files_given_before(state)}
            </div>
            {paragraph("help", || say!("found-where"))}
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

fn vector_and_parasite(state: CountryState) -> AnyView {
    vec![
        choice::<Vector>(
            state,
            "vector",
            |choices| choices.options.vector,
            |choices, vector| choices.options.vector = vector,
        ),
        choice::<Parasite>(
            state,
            "parasite",
            |choices| choices.options.parasite,
            |choices, parasite| choices.options.parasite = parasite,
        ),
    ]
    .into_any()
}

fn survey_set(state: CountryState) -> AnyView {
    let names = SurveySet::ALL.iter().map(|set| set.name()).chain(["unsaid"]);
    let options = names.map(|name| (name.into(), say!(format!("survey-set.{name}")))).collect();
    let chosen = state.choices.read().options.survey_set.map_or("unsaid", Named::name);
    let choose = move |place: usize| {
        state.choose(|choices| choices.options.survey_set = SurveySet::ALL.get(place).copied())
    };
    Select::new("survey-set", options, chosen, choose).with_label(say!("survey-set"))
}

type GetNumber = Box<dyn Fn(&Choices) -> Option<f64> + Send + Sync>;
type SetNumber = Box<dyn Fn(&mut Choices, Option<f64>)>;

/// An empty box sets `None`. Anything else that is not a number in the range is pointed out, and changes nothing.
pub struct NumberBox {
    label: String,
    get: GetNumber,
    range: RangeInclusive<f64>,
    set: SetNumber,
    /// What is typed is so many times the choice.
    scale: f64,
    is_whole: bool,
    placeholder: Option<String>,
}

impl NumberBox {
    pub fn new(
        label: String,
        range: RangeInclusive<f64>,
        get: impl Fn(&Choices) -> Option<f64> + Send + Sync + 'static,
        set: impl Fn(&mut Choices, Option<f64>) + 'static,
    ) -> Self {
        Self {
            label,
            get: Box::new(get),
            range,
            set: Box::new(set),
            scale: 1.0,
            is_whole: false,
            placeholder: None,
        }
    }

    pub fn in_percent(self) -> Self {
        Self { label: format!("{} (%)", self.label), scale: 100.0, ..self }
    }

    pub fn whole(self) -> Self {
        Self { is_whole: true, ..self }
    }

    pub fn with_placeholder(self, text: String) -> Self {
        Self { placeholder: Some(text), ..self }
    }

    pub fn view(self, state: CountryState) -> AnyView {
        let Self { label, get, range, set, scale, is_whole, placeholder } = self;
        let written = move |number: f64| match round_to_figures(scale * number, 12) {
            large @ 10_000.0.. if large.fract() == 0.0 => words().numbers.grouped(large),
            number => words().numbers.plain(number),
        };
        let text = Memo::new(move |_| get(&state.choices.read()).map(written).unwrap_or_default());
        let typed = move |event| {
            let input = event_target::<HtmlInputElement>(&event);
            let number = words().numbers.read(&input.value(), false).map(|typed| typed / scale);
            let number =
                number.filter(|number| range.contains(number) && (!is_whole || number.fract() == 0.0));
            input.set_custom_validity(&match number.is_some() || input.value().trim().is_empty() {
                true => String::new(),
                false => say!(
                    "country-settings.range",
                    least = written(*range.start()),
                    most = written(*range.end())
                ),
            });
            if input.report_validity() {
                state.choose(|choices| set(choices, number));
                input.set_value(&text.get_untracked());
            }
        };
        labelled(label, |id| {
            view! { <input type="text" inputmode="decimal" id=id placeholder=placeholder prop:value=move || text.get() on:change=typed /> }.into_any()
        })
    }
}

pub fn years() -> RangeInclusive<f64> {
    f64::from(*Choices::YEARS.start())..=f64::from(*Choices::YEARS.end())
}

/// The other diseases of every district that has no correction of its own.
fn co_endemic(state: CountryState) -> AnyView {
    let diseases = CoEndemic::ALL
        .iter()
        .map(|disease| (disease.name().into(), say!(format!("co-endemic.{}", disease.name()))));
    let options = diseases.chain([("inferred".into(), say!("country-files.inferred"))]).collect();
    let chosen = state.choices.read().co_endemic_everywhere.map_or("inferred", Named::name);
    let choose = move |place: usize| {
        state.choose(|choices| choices.co_endemic_everywhere = CoEndemic::ALL.get(place).copied())
    };
    Select::new("co-endemic", options, chosen, choose).with_label(say!("country-files.co-endemic"))
}

pub fn files_and_options(state: CountryState) -> AnyView {
    let listed = Memo::new(move |_| {
        state.choices.with(|choices| {
            let Options { vector, parasite, survey_set, coverage_of, .. } = choices.options;
            (vector, parasite, survey_set, coverage_of, choices.co_endemic_everywhere)
        })
    });
    let lists = move || {
        let coverage = choice::<CoverageOf>(
            state,
            "coverage-of",
            |choices| choices.options.coverage_of,
            |choices, base| choices.options.coverage_of = base,
        );
        vec![vector_and_parasite(state), survey_set(state), coverage, co_endemic(state)].into_any()
    };
    let notes = super::from_results(state, |national| {
        let own = |row: &lf_country::Row| national.choices.co_endemic.contains_key(&row.entry.place.key);
        let names: Vec<String> = national.rows().into_iter().filter(own).map(|row| row.name()).collect();
        let corrected =
            (!names.is_empty()).then(|| say!("country-files.corrected", names = words().list(names)));
        corrected.into_iter().chain(national.country.notes.iter().cloned()).collect::<Vec<_>>()
    });
    let content = move || {
        let year = NumberBox::new(
            say!("country-files.year"),
            years(),
            move |_| state.shown.read().as_ref().map(|planned| planned.national.year().into()),
            |choices, year| choices.options.present_year = year.map(|year| year as i32),
        );
        view! {
            {file_list(state)}
            <div class="country-boxes">{year.whole().view(state)} {rebuilt(move || listed.with(|_| ()), lists)}</div>
            {paragraph("help", || format!("{} {}", say!("found-where"), say!("found-where.districts")))}
            {move || notes.get().into_iter().map(|note| view! { <p class="help">{note}</p> }).collect_view()}
        }
        .into_any()
    };
    disclosure(say!("country-files"), content)
}

//! The districts that this device keeps: switching between them, naming them and forgetting them.

use leptos::prelude::*;
use lf_analysis::SavedDistrict;
use lf_core::scenario::{MAX_NAME_LENGTH, Named};
use lf_import::{Kind, is_same_name};
use lf_ui::{Select, button, dialog, labelled, paragraph, rebuilt, say, when};

use super::district::District;
use super::intake::{Intake, Source};
use super::link;
use crate::examples;
use crate::state::App;

fn name_of(district: &SavedDistrict) -> Option<String> {
    let example = district.inputs.example.map(|site| say!(format!("data-example.{}", site.name())));
    district.inputs.records.name.clone().or(example)
}

pub fn panel(app: App, district: District, intake: Intake) -> AnyView {
    let kept = district.kept;
    let is_forgetting = RwSignal::new(false);
    let listed = Memo::new(move |_| {
        let label = |(place, (key, saved)): (usize, &(String, SavedDistrict))| {
            (key.clone(), name_of(saved).unwrap_or_else(|| say!("kept-unnamed", number = place + 1)))
        };
        let mut listed: Vec<_> = kept.districts.read().iter().enumerate().map(label).collect();
        if listed.iter().all(|(key, _)| *key != *kept.open.read()) {
            listed.push((kept.open.get(), say!("kept-new")));
        }
        listed
    });
    let list = move || {
        let choose = move |place: usize| district.open(Some(listed.read_untracked()[place].0.clone()));
        Select::new("kept", listed.get(), &kept.open.get(), choose).with_hidden_label(say!("kept-list"))
    };
    let row = move || {
        view! {
            <div class="kept-row">
                {rebuilt(move || listed.with(|_| ()), list)}
                {button(say!("kept-add"), "", move || district.open(None))}
                {button(say!("kept-forget"), "", move || is_forgetting.set(true))}
            </div>
        }
        .into_any()
    };
    let of_country =
        Memo::new(move |_| link::country().map(|country| (country.districts)()).unwrap_or_default());
    let problem = |text: String| view! { <p class="warning">{text}</p> };
    view! {
        <section class="panel kept">
            {name_box(district)}
            {row()}
            {rebuilt(move || (kept.files.track(), kept.open.track(), of_country.track()).0, move || others(district, intake, of_country.get()))}
            <div role="status">{move || kept.problems().into_iter().map(problem).collect_view()}</div>
            {when(move || kept.risk_of_loss().is_none(), || paragraph("help", || say!(if crate::storage::are_records_apart() { "records-apart" } else { "kept-help" })))}
        </section>
        {when(move || is_forgetting.get(), move || forgetting(app, district, is_forgetting))}
    }
    .into_any()
}

fn name_box(district: District) -> AnyView {
    let rename = move |event| {
        let name = event_target_value(&event).trim().to_owned();
        district.edit(|inputs| inputs.records.name = Some(name).filter(|name| !name.is_empty()));
    };
    let name = move || {
        district.kept.open.track();
        district.read(|inputs| inputs.records.name.clone().unwrap_or_default())
    };
    labelled(say!("district-option.name"), |id| {
        view! { <input type="text" id=id name="name" maxlength=MAX_NAME_LENGTH.to_string() prop:value=name on:change=rename /> }.into_any()
    })
}

/// Each of `of_country` is a key with its label. A district that the country has is never made a second time.
fn others(district: District, intake: Intake, of_country: Vec<(String, String)>) -> AnyView {
    let is_in_country = |each: &lf_import::District| of_country.iter().any(|(key, _)| *key == each.key);
    let has_own_files =
        district.kept.files.read().iter().any(|file| !file.districts.iter().any(is_in_country));
    let own = (has_own_files || of_country.is_empty()).then(|| others_in_files(district, intake));
    let list = (!of_country.is_empty()).then(|| {
        let options =
            [(String::new(), say!("data-choose-district"))].into_iter().chain(of_country.clone()).collect();
        let choose = move |place: usize| {
            place
                .checked_sub(1)
                .into_iter()
                .for_each(|place| district.open(Some(link::kept_key(&of_country[place].0))))
        };
        Select::new("of-country", options, "", choose).with_label(say!("kept-from-country"))
    });
    (own, list).into_any()
}

/// Offers every district in the files that the user has already chosen.
fn others_in_files(district: District, intake: Intake) -> AnyView {
    let mut files = district.kept.files.get();
    files.sort_by_key(|file| file.kind == Kind::History);
    // A history lists every district, whereas surveys may leave some out.
    let Some(listing) = files.last().cloned() else { return ().into_any() };
    let named = listing.districts.iter().map(|each| (each.key.clone(), each.label.clone()));
    let options = [(String::new(), say!("data-choose-district"))].into_iter().chain(named).collect();
    let choose = move |place: usize| {
        let Some(wanted) = place.checked_sub(1).map(|place| &listing.districts[place]) else { return };
        let has_namesake =
            listing.districts.iter().filter(|each| is_same_name(&each.name, &wanted.name)).count() > 1;
        let is_it = |(_, saved): &&(String, SavedDistrict)| {
            !has_namesake
                && matches!(saved.inputs.places(None)[..], [place] if is_same_name(place, &wanted.name))
        };
        let known = district.kept.districts.read_untracked().iter().find(is_it).map(|(key, _)| key.clone());
        // The list goes back to its first entry.
        district.kept.files.notify();
        if known.is_some() {
            return district.open(known);
        }
        let options = untrack(|| district.read(|inputs| inputs.options));
        district.open(None);
        district.edit(|inputs| {
            (inputs.options.vector, inputs.options.parasite) = (options.vector, options.parasite);
            (inputs.options.coverage_of, inputs.options.survey_set) =
                (options.coverage_of, options.survey_set);
        });
        intake.take(files.iter().map(|file| Source::Kept(file.clone(), file.key_for(wanted))).collect());
    };
    Select::new("other", options, "", choose).with_label(say!("kept-from-files"))
}

fn forgetting(app: App, district: District, is_open: RwSignal<bool>) -> AnyView {
    let kept = district.kept;
    let forget = move |is_all: bool| {
        let is_forgotten = |key: &String| is_all || *key == kept.open.get_untracked();
        let is_on_screen = kept
            .districts
            .read_untracked()
            .iter()
            .any(|(key, saved)| is_forgotten(key) && saved.is_source_of(&app.scenario()));
        let is_from_records =
            untrack(|| app.read(|scenario| scenario.setting.is_fitted() || !scenario.surveys.is_empty()));
        district.forget_earlier_states();
        // The address would otherwise still hold its surveys.
        if is_on_screen || (is_all && is_from_records) {
            app.open(&say!("source-link"), Ok(examples::opening()));
        }
        if !is_all {
            kept.forget(&kept.open.get_untracked());
        }
        district.open(
            kept.districts.with_untracked(|left| left.last().filter(|_| !is_all).map(|(key, _)| key.clone())),
        );
        if is_all {
            kept.forget_all();
        }
        is_open.set(false);
    };
    let content = view! {
        <p>{say!("kept-forget.help")}</p>
        <div class="dialog-actions">
            {button(say!("kept-forget.one"), "", move || forget(false))}
            {button(say!("kept-forget.all"), "", move || forget(true))}
        </div>
    };
    dialog("forget", say!("kept-forget.title"), content.into_any(), move || is_open.set(false))
}

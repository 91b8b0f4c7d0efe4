//! The panel that takes records in, and lists those that are held.

use leptos::prelude::*;
use lf_analysis::{DistrictInputs, RECORD_KINDS, row_count};
use lf_core::records::Site;
use lf_core::scenario::Named;
use lf_import::Kind;
use lf_ui::{FilePicker, Select, button, disclosure_with_state, paragraph, say, when, words};

use super::district::District;
use super::intake::{Intake, Source};
use super::options;
use crate::files;
use crate::state::App;

pub fn panel(app: App, district: District, intake: Intake) -> AnyView {
    let picker = FilePicker {
        label: say!("data-choose"),
        class: "primary",
        accept: ".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods,.json",
        allows_several: true,
        take: Box::new(move |files| intake.take(files.into_iter().map(Source::File).collect())),
    };
    let has_pasted = RwSignal::new(district.read_saved(|saved| !saved.pasted.is_empty()));
    let closing = move || {
        say!(if district.read(|inputs| inputs.example.is_some()) { "data-credit" } else { "data-privacy" })
    };
    view! {
        <section class="panel records">
            <h2>{say!("data-records")}</h2>
            <div class="drop"><p>{say!("data-drop")} " " {picker.view()}</p> <small>{say!("data-espen")}</small></div>
            {intake.notice()}
            {disclosure_with_state(say!("data-paste"), has_pasted, Box::new(move || paste_box(district, intake)))}
            {move || examples(district)}
            <ul class="holdings">{RECORD_KINDS.map(|kind| move || holding(app, district, intake, kind))}</ul>
            {move || options::controls(district)}
            {when(move || district.can_undo(), move || button(say!("data-undo"), "", move || district.undo()))}
            {paragraph("help", closing)}
        </section>
    }
    .into_any()
}

fn paste_box(district: District, intake: Intake) -> AnyView {
    let text = move || district.read_saved(|saved| saved.pasted.clone());
    view! {
        <textarea
            rows="5"
            wrap="off"
            spellcheck="false"
            aria-label=say!("data-paste")
            placeholder=say!("data-paste.help")
            prop:value=text
            on:input=move |event| district.set_pasted(event_target_value(&event))
        ></textarea>
        {button(say!("data-paste.read"), "", move || intake.take(vec![Source::Text(untrack(text))]))}
    }
    .into_any()
}

fn examples(district: District) -> AnyView {
    let sites =
        Site::ALL.iter().map(|site| (site.name().to_owned(), say!(format!("data-example.{}", site.name()))));
    let options = [(String::new(), say!("data-choose-district"))].into_iter().chain(sites).collect();
    let choose = move |place: usize| {
        if let Some(place) = place.checked_sub(1) {
            // An example never takes the place of the user's own records.
            if district.read_saved(|saved| saved.inputs.example.is_none() && !saved.is_empty()) {
                district.open(None);
            }
            district.take_in(|_| DistrictInputs::of_example(Site::ALL[place]));
        }
    };
    let chosen = district.read(|inputs| inputs.example).map_or("", Named::name);
    Select::new("example", options, chosen, choose).with_label(say!("data-example"))
}

fn holding(app: App, district: District, intake: Intake, kind: Kind) -> AnyView {
    let (label, rows) = (kind.label(words()), district.read(|inputs| row_count(&inputs.records, kind)));
    let places = district.read(|inputs| {
        inputs.places(Some(kind)).iter().map(|place| format!(" · {place}")).collect::<String>()
    });
    let action = |id: &str, name: &str, act: Box<dyn Fn()>| {
        let description = say!("data-action", action = say!(id), table = label.as_str());
        view! { <button type="button" name=format!("{name}-{}", kind.name()) aria-label=description on:click=move |_| act()>{say!(id)}</button> }
    };
    let records = move || untrack(|| district.read(|inputs| inputs.records.clone()));
    let download = move |csv: String| {
        app.report_refusal(files::download(&format!("lf-{}.csv", kind.name()), "text/csv", csv.as_bytes()))
    };
    let edit = Box::new(move || intake.take(vec![Source::Records(kind, records())]));
    let actions = if rows == 0 {
        let template = Box::new(move || download(kind.template(words()).unwrap_or_default()));
        vec![action("data-type", "edit", edit), action("data-template", "template", template)]
    } else {
        vec![
            action("data-edit", "edit", edit),
            action("save", "save", Box::new(move || download(kind.csv_of_district(&records())))),
            action(
                "data-clear",
                "clear",
                Box::new(move || district.edit(|inputs| *inputs = inputs.without(kind))),
            ),
        ]
    };
    view! { <li><p class="holding-name">{label.clone()} " " <small>{say!("data-rows", rows = rows) + &places}</small></p> {actions}</li> }
        .into_any()
}

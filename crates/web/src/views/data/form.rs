//! The short form, which takes a district from a few entries to its comparison.

use leptos::prelude::*;
use lf_analysis::Entry::{Coverage, Drug, NeverTreated, Population, TreatedYears, Vector};
use lf_analysis::{FormField, FormReading, ShortForm};
use lf_ui::{Select, button, disclosure_with_state, each, labelled, paragraph, rebuilt, say, when, words};

use super::district::District;
use crate::browser::{focus_soon, today};

pub fn short_form(district: District) -> AnyView {
    let section = move || {
        let is_open =
            RwSignal::new(!district.has_own_tables() || district.read_saved(|saved| !saved.form.is_empty()));
        // It makes way for the tables, once there are some.
        let has_own_tables = Memo::new(move |_| district.has_own_tables());
        Effect::watch(move || has_own_tables.get(), move |&has_tables, _, _| is_open.set(!has_tables), false);
        disclosure_with_state(say!("form-title"), is_open, Box::new(move || form(district)))
    };
    view! { <section class="panel short-form">{rebuilt(move || district.kept.open.track(), section)}</section> }.into_any()
}

#[derive(Clone, Copy)]
struct Form {
    district: District,
    reading: Memo<FormReading<FormField>>,
    /// Nothing is called wrong while it is still being typed for the first time.
    was_submitted: RwSignal<bool>,
}

impl Form {
    fn problem(self, field: FormField) -> Option<String> {
        self.reading.read().problems.get(&field).filter(|_| self.was_submitted.get()).cloned()
    }

    fn control(self, field: FormField) -> AnyView {
        let Self { district, .. } = self;
        let (name, label) = (field.name(), say!(format!("form-label.{}", field.attribute())));
        let typed = move || district.read_saved(|saved| saved.form.get(field).to_owned());
        let control = if let Some((message, names)) =
            untrack(|| district.read_saved(|saved| field.options(saved.form.parasite())))
        {
            // A test that was chosen before the parasite stays in the list, and is refused in words.
            let (chosen, mut names) = (untrack(typed), Vec::from_iter(names.into_iter().map(String::from)));
            names.extend((!names.contains(&chosen)).then(|| chosen.clone()));
            let options =
                names.iter().map(|option| (option.clone(), say!(format!("{message}.{option}")))).collect();
            Select::new(&name, options, &chosen, move |place| district.set_entry(field, names[place].clone()))
                .with_label(label)
        } else {
            labelled(label, |id| {
                view! {
                    <input
                        type="text"
                        id=id
                        name=name.clone()
                        autocomplete="off"
                        maxlength="500"
                        inputmode=if field.is_number() { "numeric" } else { "text" }
                        placeholder=say!(format!("form-example.{}", field.attribute()))
                        aria-describedby=format!("form-{name}")
                        aria-invalid=move || self.problem(field).is_some().to_string()
                        prop:value=typed
                        on:input=move |event| district.set_entry(field, event_target_value(&event))
                    />
                }
                .into_any()
            })
        };
        let is_unused =
            move || field == Drug.into() && district.read_saved(|saved| saved.form.has_drugs_among_years());
        view! { <div data-entry=name hidden=is_unused>{control}</div> }.into_any()
    }

    fn group(self, name: &str, class: &'static str, fields: &[FormField]) -> AnyView {
        let said = move |&field: &FormField| {
            let text =
                move || self.problem(field).or_else(|| self.reading.read().remarks.get(&field).cloned());
            view! { <p id=format!("form-{}", field.name()) class=move || if self.problem(field).is_some() { "refusal" } else { "help" }>{text}</p> }
        };
        view! {
            <fieldset>
                <legend>{say!(format!("form-group.{name}"))}</legend>
                <div class=class>{fields.iter().map(|&field| self.control(field)).collect_view()}</div>
                {fields.iter().map(said).collect_view()}
            </fieldset>
        }
        .into_any()
    }

    /// Its list of tests follows the parasite.
    fn survey(self, number: usize) -> AnyView {
        let parasite = Memo::new(move |_| self.district.read_saved(|saved| saved.form.parasite()));
        let name = ["first", "latest", "other"][number.min(2)];
        rebuilt(
            move || parasite.with(|_| ()),
            move || self.group(name, "entries survey", &FormField::of_survey(number)),
        )
    }
}

fn form(district: District) -> AnyView {
    let reading = Memo::new(move |_| district.read_saved(|saved| saved.form.read_fields(today(), words())));
    let form = Form { district, reading, was_submitted: RwSignal::new(false) };
    let submit = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        form.was_submitted.set(true);
        match reading.get_untracked().inputs {
            Some(inputs) => district.take_in_form(inputs),
            None => focus_soon(".short-form [aria-invalid=true]"),
        }
    };
    let rows = RwSignal::new(untrack(|| district.read_saved(|saved| saved.form.survey_rows())));
    let add_row = move || {
        button(say!("form-add-survey"), "link", move || {
            *rows.write() += 1;
            focus_soon(".short-form .more-surveys fieldset:last-of-type input");
        })
    };
    view! {
        <form novalidate on:submit=submit>
            {form.group("place", "entries pairs", &[Vector.into(), FormField::Parasite])}
            {paragraph("help", || say!("found-where"))}
            {form.survey(0)}
            {form.group("treatment", "entries", &[TreatedYears, Drug, Coverage].map(FormField::from))}
            {form.survey(1)}
            <div class="more-surveys">
                {each(move || rows.get() - 2, move |place| form.survey(place + 2))}
                {when(move || rows.get() < ShortForm::MOST_SURVEYS, add_row)}
            </div>
            {form.group("district", "entries pairs", &[NeverTreated.into(), Population.into(), FormField::CoEndemic])}
            {when(move || district.has_own_tables(), || paragraph("help", || say!("form-makes-new")))}
            <button type="submit" class="primary wide">{say!("form-submit")}</button>
            {paragraph("help", || say!("form-assumes"))}
        </form>
    }
    .into_any()
}

//! The short form, which takes a district from a few entries to its comparison.

use leptos::prelude::*;
use lf_analysis::Entry;
use lf_ui::{Select, disclosure_with_state, labelled, paragraph, rebuilt, say, when, words};

use super::district::District;
use crate::browser::{focus_soon, today};

use Entry::*;

const GROUPS: [(&str, [Entry; 3]); 4] = [
    ("first", [FirstYear, FirstTest, FirstResult]),
    ("treatment", [TreatedYears, Drug, Coverage]),
    ("latest", [LatestYear, LatestTest, LatestResult]),
    ("district", [NeverTreated, Population, Vector]),
];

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

fn form(district: District) -> AnyView {
    let reading = Memo::new(move |_| district.read_saved(|saved| saved.form.read(today(), words())));
    // Nothing is called wrong while it is still being typed for the first time.
    let was_submitted = RwSignal::new(false);
    let problem =
        move |entry: Entry| reading.read().problems.get(&entry).filter(|_| was_submitted.get()).cloned();
    let control = move |entry: Entry| {
        let (name, label) = (entry.name(), say!(format!("form-label.{}", entry.name())));
        let typed = move || district.read_saved(|saved| saved.form.get(entry).to_owned());
        let control = if let Some((message, names)) = entry.options() {
            let options =
                names.iter().map(|&option| (option.into(), say!(format!("{message}.{option}")))).collect();
            Select::new(&name, options, &untrack(typed), move |place| {
                district.set_entry(entry, names[place].into())
            })
            .with_label(label)
        } else {
            labelled(label, |id| {
                view! {
                    <input
                        type="text"
                        id=id
                        name=name.clone()
                        autocomplete="off"
                        maxlength="200"
                        inputmode=if matches!(entry, FirstYear | LatestYear | Population) { "numeric" } else { "text" }
                        placeholder=say!(format!("form-example.{name}"))
                        aria-describedby=format!("form-{name}")
                        aria-invalid=move || problem(entry).is_some().to_string()
                        prop:value=typed
                        on:input=move |event| district.set_entry(entry, event_target_value(&event))
                    />
                }
                .into_any()
            })
        };
        view! { <div data-entry=name>{control}</div> }
    };
    let said = move |entry: Entry| {
        let text = move || problem(entry).or_else(|| reading.read().remarks.get(&entry).cloned());
        view! { <p id=format!("form-{}", entry.name()) class=move || if problem(entry).is_some() { "refusal" } else { "help" }>{text}</p> }
    };
    let group = move |(name, entries): (&str, [Entry; 3])| {
        view! {
            <fieldset>
                <legend>{say!(format!("form-group.{name}"))}</legend>
                <div class="entries">{entries.map(control)}</div>
                {entries.map(said)}
            </fieldset>
        }
    };
    let submit = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        was_submitted.set(true);
        match reading.get_untracked().inputs {
            Some(inputs) => district.take_in_form(inputs),
            None => focus_soon(".short-form [aria-invalid=true]"),
        }
    };
    view! {
        <form novalidate on:submit=submit>
            {GROUPS.map(group)}
            {when(move || district.has_own_tables(), || paragraph("help", || say!("form-makes-new")))}
            <button type="submit" class="primary wide">{say!("form-submit")}</button>
            {paragraph("help", || say!("form-assumes"))}
        </form>
    }
    .into_any()
}

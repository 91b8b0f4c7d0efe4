//! Asks about the names that could not be matched for certain, and lets the user match any others by hand.

use leptos::prelude::*;
use lf_country::{Country, NameSource, OpenName};
use lf_ui::{Select, button, disclosure_with_state, icon_button, paragraph, rebuilt, say, words};

use super::state::CountryState;

/// The rest are asked once these have been answered.
const MOST_QUESTIONS: usize = 10;

/// All that the section shows.
#[derive(Clone, Default, PartialEq)]
struct Names {
    /// Each district's key and label.
    districts: Vec<(String, String)>,
    /// Each with its question, if there is one.
    open: Vec<(OpenName, Option<String>)>,
    /// Each answer's key, and the district that it gives.
    answers: Vec<(String, String)>,
}

impl Names {
    fn of(state: CountryState, country: &Country) -> Self {
        let (map, choices) = (state.map.get(), state.choices.read());
        let open = country.open_names.iter().chain(map.iter().flat_map(|map| &map.open_names));
        let unanswered = open.filter(|open| !choices.matches.contains_key(&open.source.key(&open.label)));
        Self {
            districts: country
                .districts
                .iter()
                .map(|entry| (entry.place.key.clone(), entry.place.label.clone()))
                .collect(),
            open: unanswered.map(|open| (open.clone(), open.question(country, words()))).collect(),
            answers: choices.matches.clone().into_iter().collect(),
        }
    }

    fn label_of(&self, key: &str) -> String {
        let found = self.districts.iter().find(|(own, _)| own == key).map(|(_, label)| label.clone());
        found.unwrap_or_else(|| if key.is_empty() { say!("country-match.none") } else { key.into() })
    }
}

fn question(state: CountryState, names: &Names, open: &OpenName, text: &str) -> AnyView {
    let answer = |label: String, district: &str| {
        let (key, district) = (open.source.key(&open.label), district.to_owned());
        button(label, "", move || state.match_name(key.clone(), Some(district.clone())))
    };
    let yes =
        open.candidates.iter().map(|key| answer(say!("country-match.yes", name = names.label_of(key)), key));
    view! { <li><span>{text.to_owned()}</span> {yes.collect_view()} {answer(say!("country-match.no"), "")}</li> }.into_any()
}

fn answer(state: CountryState, names: &Names, (key, district): &(String, String)) -> Option<AnyView> {
    let (source, label) = NameSource::of_key(key)?;
    let (name, key) = (source.in_words(label, words()), key.clone());
    let undo = icon_button("×", say!("country-match.undo", name = &name), move || {
        state.match_name(key.clone(), None)
    });
    Some(view! { <li><span>{say!("country-match.answer", name = name, district = names.label_of(district))}</span> {undo}</li> }.into_any())
}

/// The match is made as soon as both lists have a choice.
fn by_hand(state: CountryState, names: &Names) -> AnyView {
    let open = names.open.iter().map(|(open, _)| (open.source, &open.label));
    let all = open.chain(names.districts.iter().map(|(_, label)| (NameSource::History, label)));
    let chosen = StoredValue::new([None::<String>, None]);
    let list = |side: usize, name: &str, entries: Vec<(String, String)>| {
        let options: Vec<_> =
            [(String::new(), say!("country-match.choose"))].into_iter().chain(entries).collect();
        let values: Vec<String> = options.iter().map(|(value, _)| value.clone()).collect();
        let choose = move |place: usize| {
            chosen.write_value()[side] = (place > 0).then(|| values[place].clone());
            if let [Some(key), Some(district)] = chosen.get_value() {
                state.match_name(key, Some(district));
            }
        };
        Select::new(&format!("match-{name}"), options, "", choose)
            .with_label(say!(format!("country-match.{name}")))
    };
    let sources = all.map(|(source, label)| (source.key(label), source.in_words(label, words()))).collect();
    view! { <div class="country-boxes">{list(0, "name", sources)} {list(1, "district", names.districts.clone())}</div> }.into_any()
}

pub fn section(state: CountryState) -> AnyView {
    let names = super::from_results(state, move |national| Names::of(state, &national.country));
    let count =
        Memo::new(move |_| names.read().open.iter().filter(|(_, question)| question.is_some()).count());
    let content = move || {
        let names = names.get();
        let asked =
            names.open.iter().filter_map(|(open, text)| Some(question(state, &names, open, text.as_ref()?)));
        let answers = names.answers.iter().filter_map(|given| answer(state, &names, given));
        view! {
            <ul class="country-matches">{asked.take(MOST_QUESTIONS).chain(answers).collect_view()}</ul>
            {paragraph("help", || say!("country-match.help"))}
            {by_hand(state, &names)}
        }
        .into_any()
    };
    let is_open = RwSignal::new(false);
    let titled = move || {
        let title = if count.get() > 0 {
            say!("country-match.asked", count = count.get())
        } else {
            say!("country-match")
        };
        disclosure_with_state(title, is_open, Box::new(move || rebuilt(move || names.with(|_| ()), content)))
    };
    rebuilt(move || count.with(|_| ()), titled)
}

//! Looks messages up.

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};
use serde::Serialize;
use serde_json::Value;

use crate::Numbers;

const ENGLISH: [&str; 20] = [
    include_str!("../../../www/locales/en/course.ftl"),
    include_str!("../../../www/locales/en/start.ftl"),
    include_str!("../../../www/locales/en/extras.ftl"),
    include_str!("../../../www/locales/en/parameters.ftl"),
    include_str!("../../../www/locales/en/problems.ftl"),
    include_str!("../../../www/locales/en/results.ftl"),
    include_str!("../../../www/locales/en/page.ftl"),
    include_str!("../../../www/locales/en/programme.ftl"),
    include_str!("../../../www/locales/en/on-demand.ftl"),
    include_str!("../../../www/locales/en/import.ftl"),
    include_str!("../../../www/locales/en/data.ftl"),
    include_str!("../../../www/locales/en/form.ftl"),
    include_str!("../../../www/locales/en/district.ftl"),
    include_str!("../../../www/locales/en/models.ftl"),
    include_str!("../../../www/locales/en/epifil.ftl"),
    include_str!("../../../www/locales/en/lymfasim.ftl"),
    include_str!("../../../www/locales/en/malaria.ftl"),
    include_str!("../../../www/locales/en/disease.ftl"),
    include_str!("../../../www/locales/en/country.ftl"),
    include_str!("../../../www/locales/en/work.ftl"),
];

/// A message's argument: a name, and text or a number.
pub type Argument<'a> = (&'a str, FluentValue<'a>);

/// After an Arabic name, this invisible mark keeps the figures and brackets that follow from being turned round.
const LEFT_TO_RIGHT: char = '\u{200e}';

fn ends_right_to_left(text: &str) -> bool {
    let is_right_to_left = |letter: char| matches!(letter, '\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}');
    text.chars()
        .rfind(|&letter| letter.is_ascii_alphabetic() || letter == LEFT_TO_RIGHT || is_right_to_left(letter))
        .is_some_and(is_right_to_left)
}

pub struct Catalogue {
    bundle: FluentBundle<FluentResource>,
    pub numbers: Numbers,
}

impl Catalogue {
    /// The command line's. The page downloads its own.
    pub fn english() -> Self {
        Self::new("en", ENGLISH.concat())
    }

    /// `messages` is Fluent source. Any that cannot be parsed are left out.
    pub fn new(language: &str, messages: String) -> Self {
        let mut bundle = FluentBundle::new(language.parse().into_iter().collect());
        // Direction marks would show up in terminals and on canvases.
        bundle.set_use_isolating(false);
        bundle.add_resource_overriding(
            FluentResource::try_new(messages).unwrap_or_else(|(readable, _)| readable),
        );
        let mut catalogue = Self { bundle, numbers: Numbers::of(language) };
        if catalogue.numbers.has_decimal_comma() {
            catalogue.bundle.set_formatter(Some(|value, _| match value {
                FluentValue::Number(number) => Some(Numbers::of("fr").plain(number.value)),
                _ => None,
            }));
        }
        catalogue.add_function("PERCENT", Numbers::percent);
        catalogue.add_function("FIGURE", Numbers::figure);
        catalogue.add_function("EXACT", Numbers::grouped);
        catalogue.add_function("CHANCE", Numbers::chance);
        catalogue
    }

    fn add_function(&mut self, name: &str, format: fn(Numbers, f64) -> String) {
        let numbers = self.numbers;
        let added = self.bundle.add_function(name, move |arguments, _| match arguments {
            [FluentValue::Number(number)] => format(numbers, number.value).into(),
            _ => FluentValue::Error,
        });
        debug_assert!(added.is_ok());
    }

    /// `id` names a message, or one of its attributes as `message.attribute`.
    /// The name of an attribute cannot hold a plus sign, so it has a hyphen in its place.
    pub fn find<'a>(&self, id: &str, arguments: &[Argument<'a>]) -> Option<String> {
        let pattern = match id.split_once('.') {
            Some((message, attribute)) => {
                self.bundle.get_message(message)?.get_attribute(&attribute.replace('+', "-"))?.value()
            }
            None => self.bundle.get_message(id)?.value()?,
        };
        let argument = |(name, value): &Argument<'a>| match value {
            FluentValue::String(text) if ends_right_to_left(text) => {
                (*name, format!("{text}{LEFT_TO_RIGHT}").into())
            }
            _ => (*name, value.clone()),
        };
        let arguments: FluentArgs = arguments.iter().map(argument).collect();
        Some(self.bundle.format_pattern(pattern, Some(&arguments), &mut Vec::new()).into_owned())
    }

    /// A missing message shows as its name in braces, as a missing argument does.
    pub fn format(&self, id: &str, arguments: &[Argument]) -> String {
        self.find(id, arguments).unwrap_or_else(|| format!("{{{id}}}"))
    }

    pub fn text(&self, id: &str) -> String {
        self.format(id, &[])
    }

    /// The message `{prefix}-{kind}` of a tagged enum, with the variant's fields as arguments.
    pub fn variant(&self, prefix: &str, variant: &impl Serialize) -> String {
        let Ok(Value::Object(fields)) = serde_json::to_value(variant) else { return String::new() };
        let argument = |value: &Value| match value {
            Value::String(text) => FluentValue::from(text.clone()),
            other => other.as_f64().into(),
        };
        let arguments: Vec<Argument> =
            fields.iter().map(|(name, value)| (name.as_str(), argument(value))).collect();
        self.format(&format!("{prefix}-{}", fields["kind"].as_str().unwrap_or_default()), &arguments)
    }

    /// "About 40%". A bound such as ">99%" stays as it is.
    pub fn about(&self, figure: String) -> String {
        if figure.starts_with(['<', '>']) {
            figure
        } else {
            self.format("about-figure", &[("figure", figure.into())])
        }
    }

    /// "A, B and C".
    pub fn list(&self, items: Vec<String>) -> String {
        let items: Vec<String> = items
            .into_iter()
            .map(|item| if ends_right_to_left(&item) { format!("{item}{LEFT_TO_RIGHT}") } else { item })
            .collect();
        match items.split_last() {
            Some((last, first)) if !first.is_empty() => {
                self.format("list-and", &[("first", first.join(", ").into()), ("last", last.into())])
            }
            _ => items.concat(),
        }
    }
}

//! Every language has every message and every lesson, with the same gaps to fill.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use fluent_bundle::FluentResource;
use serde_json::Value;

fn files(folder: &str) -> Vec<PathBuf> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../www").join(folder);
    let paths: BTreeSet<_> = folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.into_iter().filter(|path| !name(path).starts_with('.')).collect()
}

fn name(path: &Path) -> String {
    path.file_name().unwrap().to_str().unwrap().into()
}

fn other_languages() -> Vec<String> {
    let others: Vec<_> =
        files("locales").iter().map(|path| name(path)).filter(|language| language != "en").collect();
    assert!(others.len() >= 2);
    others
}

/// Each message and attribute, with the arguments that it uses.
fn messages(language: &str) -> BTreeMap<String, BTreeSet<String>> {
    let mut found = BTreeMap::new();
    for path in files(&format!("locales/{language}")) {
        let source = std::fs::read_to_string(&path).unwrap();
        assert!(FluentResource::try_new(source.clone()).is_ok(), "{} does not parse", path.display());
        let (mut message, mut id) = (String::new(), String::new());
        for line in source.lines().filter(|line| !line.starts_with('#')) {
            match line.split_once(" =").map(|(key, _)| key) {
                Some(key) if !key.starts_with(' ') => (message, id) = (key.into(), key.into()),
                Some(key) if key.trim_start().starts_with('.') => {
                    id = format!("{message}{}", key.trim_start())
                }
                _ => {}
            }
            let defines = line.contains(" =")
                && line.trim_start().starts_with(id.rfind('.').map_or(&id[..], |dot| &id[dot..]));
            assert!(!(defines && found.contains_key(&id)), "{language} defines {id} twice");
            let arguments = line.split('$').skip(1).map(|rest| {
                rest.chars().take_while(|c| c.is_ascii_lowercase() || "-_".contains(*c)).collect::<String>()
            });
            if !id.is_empty() {
                found
                    .entry(id.clone())
                    .or_insert_with(BTreeSet::new)
                    .extend(arguments.filter(|argument| !argument.is_empty()));
            }
        }
    }
    found
}

#[test]
fn no_language_lacks_a_message_or_an_argument() {
    let english = messages("en");
    assert!(english.len() > 500);
    for language in other_languages() {
        let translated = messages(&language);
        for id in english.keys().chain(translated.keys()) {
            assert_eq!(translated.get(id), english.get(id), "{id} in {language}");
        }
    }
}

/// A lesson with each piece of prose replaced by its placeholders.
fn skeleton(value: &Value, is_prose: bool) -> Value {
    const PROSE: [&str; 7] = ["title", "introduction", "question", "choices", "task", "explanation", "name"];
    match value {
        Value::Object(fields) => fields
            .iter()
            .map(|(key, field)| (key.clone(), skeleton(field, PROSE.contains(&key.as_str()))))
            .collect(),
        Value::Array(entries) => entries.iter().map(|entry| skeleton(entry, is_prose)).collect(),
        Value::String(text) if is_prose => text
            .split('{')
            .skip(1)
            .filter_map(|rest| rest.split('}').next())
            .collect::<BTreeSet<_>>()
            .into_iter()
            .collect(),
        other => other.clone(),
    }
}

#[test]
fn every_lesson_is_the_same_in_every_language_but_for_its_words() {
    let lessons = |language: &str| -> Vec<_> {
        let read = |path: &PathBuf| {
            (name(path), skeleton(&serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap(), false))
        };
        files(&format!("lessons/{language}")).iter().map(read).collect()
    };
    assert_eq!(lessons("en").len(), 9);
    for language in other_languages() {
        assert_eq!(lessons(&language), lessons("en"), "{language}");
    }
}

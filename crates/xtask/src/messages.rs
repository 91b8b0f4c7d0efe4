//! Puts the translation catalogue and the lessons into a release.

use std::collections::BTreeMap;

use anyhow::{Context, Result, anyhow};
use fluent_bundle::{FluentBundle, FluentResource};
use xshell::Shell;

use crate::site::file_names;

const LOCALES: &str = "www/locales";
/// Readable before, or without, WebAssembly.
const START: &str = "start.ftl";
/// Those of its messages that the Rust code uses too.
const ALSO_IN_CATALOGUE: [&str; 3] = ["page-title =", "loading =", "download-failed ="];
/// These go with the parts of the module named extras and details.
const EXTRAS: [&str; 2] = ["extras.ftl", "course.ftl"];
const DETAILS: &str = "programme.ftl";
/// This one goes with whichever part is downloaded first.
const ON_DEMAND: &str = "on-demand.ftl";
/// These go with the part of the module named country.
const COUNTRY: [&str; 3] = ["country.ftl", "work.ftl", "disease.ftl"];
/// Needed for the first chart. All other files go with the part of the module named analysis.
const FIRST: [&str; 4] = ["page.ftl", "parameters.ftl", "problems.ftl", "results.ftl"];

type Messages = BTreeMap<String, String>;

pub fn write_assets(shell: &Shell, assets: &str) -> Result<()> {
    for language in file_names(shell, LOCALES)? {
        let [mut catalogue, mut analysis, mut country, mut extras] = [const { String::new() }; 4];
        for name in file_names(shell, &format!("{LOCALES}/{language}"))? {
            let text = shell.read_file(format!("{LOCALES}/{language}/{name}"))?;
            let messages = text.split_inclusive('\n').filter(|line| !line.starts_with('#'));
            match name.as_str() {
                START => catalogue
                    .extend(messages.filter(|line| ALSO_IN_CATALOGUE.iter().any(|id| line.starts_with(id)))),
                name if EXTRAS.contains(&name) => extras.extend(messages),
                DETAILS => shell.write_file(format!("{assets}/{language}-details.ftl"), &text)?,
                ON_DEMAND => shell.write_file(format!("{assets}/{language}-{ON_DEMAND}"), &text)?,
                name if FIRST.contains(&name) => catalogue.extend(messages),
                name if COUNTRY.contains(&name) => country.extend(messages),
                _ => analysis.extend(messages),
            }
        }
        shell.write_file(format!("{assets}/{language}.ftl"), catalogue)?;
        shell.write_file(format!("{assets}/{language}-analysis.ftl"), analysis)?;
        shell.write_file(format!("{assets}/{language}-country.ftl"), country)?;
        shell.write_file(format!("{assets}/{language}-extras.ftl"), extras)?;
        for lesson in file_names(shell, &format!("www/lessons/{language}"))? {
            shell.copy_file(
                format!("www/lessons/{language}/{lesson}"),
                format!("{assets}/lesson-{language}-{lesson}"),
            )?;
        }
    }
    Ok(())
}

fn start_messages(shell: &Shell, language: &str) -> Result<Messages> {
    let path = format!("{LOCALES}/{language}/{START}");
    let source = shell.read_file(&path)?;
    let mut bundle = FluentBundle::default();
    bundle.add_resource_overriding(
        FluentResource::try_new(source.clone()).map_err(|(_, errors)| anyhow!("{path}: {errors:?}"))?,
    );
    let message = |line: &str| {
        let (id, _) = line.split_once(" =")?;
        let pattern = bundle.get_message(id)?.value()?;
        Some((id.to_owned(), bundle.format_pattern(pattern, None, &mut Vec::new()).into_owned()))
    };
    Ok(source.lines().filter_map(message).collect())
}

/// Fills the `{{slots}}` of `index.html` in English, and adds every language's start messages.
pub fn fill_slots(shell: &Shell, page: &str) -> Result<String> {
    let mut languages = BTreeMap::new();
    for language in file_names(shell, LOCALES)? {
        languages.insert(language.clone(), start_messages(shell, &language)?);
    }
    let escaped = |text: &str| text.replace('&', "&amp;").replace('<', "&lt;").replace('"', "&quot;");
    // This one must be readable when no script runs to choose a language.
    let stalled = languages.iter_mut().filter_map(|(language, messages)| {
        Some(format!(r#"<p lang="{language}">{}</p>"#, escaped(&messages.remove("stalled")?)))
    });
    let mut page = page.replace("{{stalled-in-every-language}}", &stalled.collect::<String>());
    page = page.replace("{{start-messages}}", &serde_json::to_string(&languages)?.replace('<', "\\u003c"));
    for (id, text) in languages.get("en").context("there is no English catalogue")? {
        page = page.replace(&format!("{{{{{id}}}}}"), &escaped(text));
    }
    Ok(page)
}

//! Turns the pages under `docs/` into the manual that the page shows, offline too.

use std::collections::BTreeSet;

use anyhow::{Context, Result, ensure};
use pulldown_cmark::{Event, HeadingLevel, Options, Parser, Tag, TagEnd, html};
use xshell::Shell;

/// In the order of the manual's contents. The page on the architecture is only for those who have the code.
const PAGES: [&str; 18] = [
    "guide",
    "country",
    "data-files",
    "trainers",
    "lessons",
    "embedding",
    "fitting",
    "programmes",
    "validation",
    "models",
    "transfil",
    "epifil",
    "lymfasim",
    "malaria",
    "parameters",
    "scenario-format",
    "command-line",
    "performance",
];

/// One page, as HTML to go inside the explorer's own.
struct Page {
    title: String,
    html: String,
    /// Each is the page's name, or that and a heading's, as `guide/compare`.
    places: Vec<String>,
    links: Vec<String>,
}

/// As GitHub names a heading, so that one link serves both there and here.
fn anchor(heading: &str) -> String {
    let kept = heading.chars().filter(|&letter| letter.is_alphanumeric() || " -_".contains(letter));
    kept.collect::<String>().to_lowercase().replace(' ', "-")
}

/// The place in the manual that a link on `page` leads to, if it leads to one.
fn place_of(link: &str, page: &str) -> Option<String> {
    let (file, heading) = link.split_once('#').unwrap_or((link, ""));
    let page =
        if file.is_empty() { page } else { file.strip_suffix(".md").filter(|name| PAGES.contains(name))? };
    Some(if heading.is_empty() { page.into() } else { format!("{page}/{heading}") })
}

fn convert(name: &str, markdown: &str) -> Page {
    let events: Vec<Event> = Parser::new_ext(markdown, Options::ENABLE_TABLES).collect();
    let mut page =
        Page { title: String::new(), html: String::new(), places: vec![name.into()], links: Vec::new() };
    let (mut converted, mut link_ending) = (Vec::new(), "");
    let raw = |text: String| Event::Html(text.into());
    for (place, event) in events.iter().enumerate() {
        converted.push(match event {
            Event::Start(Tag::Heading { level, .. }) => {
                let inside = events[place..]
                    .iter()
                    .take_while(|event| !matches!(event, Event::End(TagEnd::Heading(_))));
                let text: String = inside
                    .filter_map(|event| {
                        if let Event::Text(text) | Event::Code(text) = event { Some(&**text) } else { None }
                    })
                    .collect();
                let id = format!("{name}/{}", anchor(&text));
                page.places.push(id.clone());
                if *level == HeadingLevel::H1 {
                    page.title = text;
                }
                // The explorer's own title is the first level.
                raw(format!("<h{} id=\"{id}\">", *level as usize + 1))
            }
            Event::End(TagEnd::Heading(level)) => raw(format!("</h{}>", *level as usize + 1)),
            Event::Start(Tag::Link { dest_url, .. }) => {
                let place = place_of(dest_url, name);
                let opening = match &place {
                    Some(place) => {
                        format!("<a href=\"#view=manual&amp;page={place}\" data-page=\"{place}\">")
                    }
                    None if dest_url.starts_with("https://") => {
                        format!("<a href=\"{dest_url}\" target=\"_blank\">")
                    }
                    // It leads into the code, which the page does not have.
                    None => String::new(),
                };
                page.links.extend(place);
                link_ending = if opening.is_empty() { "" } else { "</a>" };
                raw(opening)
            }
            Event::End(TagEnd::Link) => raw(link_ending.into()),
            other => other.clone(),
        });
    }
    html::push_html(&mut page.html, converted.into_iter());
    // A wide table or listing scrolls, which must work from the keyboard too.
    page.html = page
        .html
        .replace("<table>", "<div class=\"wide\" tabindex=\"0\"><table>")
        .replace("</table>", "</table></div>")
        .replace("<pre>", "<pre class=\"wide\" tabindex=\"0\">");
    page
}

/// It fails if a link leads to a heading that is not there.
pub fn write_assets(shell: &Shell, assets: &str) -> Result<()> {
    let read = |name: &str| {
        shell.read_file(format!("docs/{name}.md")).with_context(|| format!("the manual needs {name}.md"))
    };
    let pages: Vec<Page> = PAGES.iter().map(|name| Ok(convert(name, &read(name)?))).collect::<Result<_>>()?;
    let places: BTreeSet<&String> = pages.iter().flat_map(|page| &page.places).collect();
    for (name, page) in PAGES.iter().zip(&pages) {
        for link in &page.links {
            ensure!(places.contains(link), "docs/{name}.md links to {link}, which does not exist");
        }
        shell.write_file(format!("{assets}/manual-{name}.txt"), &page.html)?;
    }
    let contents: Vec<(&str, &str)> =
        PAGES.into_iter().zip(pages.iter().map(|page| page.title.as_str())).collect();
    Ok(shell.write_file(format!("{assets}/manual.json"), serde_json::to_string(&contents)?)?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn links_lead_within_the_manual_and_never_into_the_code() {
        let page = convert(
            "guide",
            "# The `guide`, again\n\n[a](country.md#the-map), [b](#here), [c](../src/lib.rs)",
        );
        assert_eq!(
            (page.title.as_str(), page.places[1].as_str()),
            ("The guide, again", "guide/the-guide-again")
        );
        assert_eq!(page.links, ["country/the-map", "guide/here"]);
        assert!(page.html.contains("b</a>, c</p>"), "{}", page.html);
    }
}

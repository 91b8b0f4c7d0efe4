//! Folds a release into one HTML file. The build and the page's own Export both use this.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde::{Deserialize, Serialize};

/// A release's JSON list of its own files.
pub const FILE_LIST: &str = "files.json";
/// The release's copy of `index.html`, which still has the two marks below.
pub const TEMPLATE: &str = "template.txt";
/// The one file that is not kept for offline use until it has been needed.
pub const WORKBOOK_PART: &str = "workbook.wasm";
pub const HEAD_MARK: &str = "<!-- head -->";
const BODY_MARK: &str = "<!-- body -->";

/// What the file opens with.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Preset {
    /// The text of a scenario file.
    pub scenario: Option<String>,
    /// The text of a lesson file.
    pub lesson: Option<String>,
    /// The view and its choices, written as the parameters of an address are.
    pub choices: Option<String>,
    pub language: Option<String>,
    /// Whether it reports to a course player.
    pub scorm: bool,
    /// The site that it came from, for links.
    pub home: Option<String>,
}

impl Preset {
    #[doc(hidden)]
    #[deprecated = "use serde_json::from_str"]
    pub fn from_json(json: &str) -> Self {
        serde_json::from_str(json).unwrap_or_default()
    }
}

/// `files` are all those of the release, each with its name.
pub fn fold(files: &[(String, Vec<u8>)], preset: &Preset) -> String {
    let text = |wanted: &str| {
        let file = files.iter().find(|(name, _)| name == wanted);
        file.map(|(_, bytes)| String::from_utf8_lossy(bytes)).unwrap_or_default()
    };
    // An escaped "<" cannot end the element, whatever a strategy is called.
    let preset = serde_json::to_string(preset).unwrap_or_default().replace('<', "\\u003c");
    let mut head = format!("<style>{}</style>\n", text("page.css"));
    head += &format!(r#"<script type="application/json" id="preset">{preset}</script>"#);
    for (name, bytes) in files {
        head += &format!(
            "\n<script type=\"text/plain\" data-asset=\"{name}\">{}</script>",
            STANDARD.encode(bytes)
        );
    }
    let script = format!("<script>{}</script>", text("page.js"));
    text(TEMPLATE).replacen(BODY_MARK, &script, 1).replacen(HEAD_MARK, &head, 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_preset_cannot_end_its_element_and_reads_back_whole() {
        let files = [(TEMPLATE, "<!-- head -->|<!-- body -->"), ("page.js", "run()"), ("a.wasm", "\0asm")];
        let preset =
            Preset { scenario: Some("</script><!-- body -->".into()), scorm: true, ..Preset::default() };
        let page = fold(&files.map(|(name, text)| (name.into(), text.into())), &preset);
        let (_, rest) = page.split_once(r#"id="preset">"#).unwrap();
        assert_eq!(serde_json::from_str::<Preset>(rest.split_once("</script>").unwrap().0).unwrap(), preset);
        assert!(page.ends_with("data-asset=\"a.wasm\">AGFzbQ==</script>|<script>run()</script>"));
    }
}

//! Recognises the files that are taken for tables but are not, whatever their names say.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum FileType {
    WebPage,
    Xml,
    Json,
    Pdf,
    Picture,
    Document,
    BinaryWorkbook,
    Archive,
    Statistics,
}

impl FileType {
    /// By its first bytes or, in a zip archive that is no workbook of ours, by the names of its parts.
    pub(crate) fn of(bytes: &[u8]) -> Option<Self> {
        let starts: [(&[u8], Self); 8] = [
            (b"%PDF", Self::Pdf),
            (b"\x89PNG", Self::Picture),
            (b"\xff\xd8\xff", Self::Picture),
            (b"{\\rtf", Self::Document),
            (b"\x1f\x8b", Self::Archive),
            (b"Rar!", Self::Archive),
            (b"$FL2", Self::Statistics),
            (b"<stata_dta>", Self::Statistics),
        ];
        if !bytes.starts_with(b"PK\x03\x04") {
            return starts.into_iter().find(|(start, _)| bytes.starts_with(start)).map(|(_, found)| found);
        }
        let has = |part: &[u8]| bytes.windows(part.len()).any(|window| window == part);
        let parts: [(&[u8], Self); 4] = [
            (b"xl/workbook.bin", Self::BinaryWorkbook),
            (b"word/document.xml", Self::Document),
            (b"ppt/presentation.xml", Self::Document),
            (b"opendocument.text", Self::Document),
        ];
        let is_archive =
            || has(b"PK\x05\x06") && !has(b"xl/") && !has(b"content.xml") && !has(b"encrypted-package");
        parts
            .into_iter()
            .find(|(part, _)| has(part))
            .map(|(_, found)| found)
            .or_else(|| is_archive().then_some(Self::Archive))
    }

    pub(crate) fn of_text(text: &str) -> Option<Self> {
        let text = text.trim_start();
        let start = text[..text.floor_char_boundary(2000)].to_ascii_lowercase();
        let is_page =
            ["<html", "<!doctype html", "<table", "<meta", "<body"].iter().any(|tag| start.contains(tag));
        let compact: String = start.chars().filter(|letter| !letter.is_whitespace()).take(3).collect();
        if start.starts_with("<?xml") && !start.contains("<html") {
            Some(Self::Xml)
        } else if (start.starts_with('<') || start.starts_with("mime-version")) && is_page {
            Some(Self::WebPage)
        } else {
            (compact.starts_with("{\"") || compact == "[{\"").then_some(Self::Json)
        }
    }
}

//! A SCORM 1.2 package around the single file. `www/scripts/scorm.ts` reports from inside it.

use std::io::{self, Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use lf_wording::markup_text;

/// The standard's limit.
const LONGEST_TITLE: usize = 200;

/// The bytes of a zip file. Course players tell packages apart by their `serial_number`.
pub fn package(page: &str, title: &str, serial_number: u64) -> io::Result<Vec<u8>> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in [("imsmanifest.xml", manifest(title, serial_number).as_str()), ("index.html", page)] {
        archive.start_file(name, SimpleFileOptions::default())?;
        archive.write_all(text.as_bytes())?;
    }
    Ok(archive.finish()?.into_inner())
}

fn manifest(title: &str, serial_number: u64) -> String {
    let title: String = title.chars().filter(|letter| !letter.is_control()).take(LONGEST_TITLE).collect();
    let title = markup_text(&title);
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="lf-explorer-{serial_number}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>{title}</title>
      <item identifier="item" identifierref="page"><title>{title}</title></item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html"><file href="index.html"/></resource>
  </resources>
</manifest>
"#
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_package_holds_its_page_and_names_its_lesson_as_text() {
        let mut archive = zip::ZipArchive::new(Cursor::new(package("<p>é", "A & <B>", 7).unwrap())).unwrap();
        let mut text = |name| io::read_to_string(archive.by_name(name).unwrap()).unwrap();
        assert_eq!(text("index.html"), "<p>é");
        assert!(text("imsmanifest.xml").contains("<title>A &amp; &lt;B&gt;</title>"));
    }
}

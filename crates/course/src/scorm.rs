//! A SCORM 1.2 package around the single file. `www/scripts/scorm.ts` reports from inside it.

use std::io::{self, Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use lf_wording::markup_text;

/// The standard's limit.
const LONGEST_TITLE: usize = 200;

/// The standard's own schemas, which a conforming package carries beside its manifest. The build adds them to the release.
pub const SCHEMAS: [&str; 4] =
    ["adlcp_rootv1p2.xsd", "ims_xml.xsd", "imscp_rootv1p1p2.xsd", "imsmd_rootv1p2p1.xsd"];
const SCHEMA_LOCATION: &str = r#"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.imsproject.org/xsd/imscp_rootv1p1p2 imscp_rootv1p1p2.xsd
    http://www.imsglobal.org/xsd/imsmd_rootv1p2p1 imsmd_rootv1p2p1.xsd
    http://www.adlnet.org/xsd/adlcp_rootv1p2 adlcp_rootv1p2.xsd""#;

/// The bytes of a zip file. Course players tell packages apart by their `serial_number`.
pub fn package(page: &str, title: &str, serial_number: u64) -> io::Result<Vec<u8>> {
    package_with_schemas(page, title, serial_number, &[])
}

/// The same, with the content of each of [`SCHEMAS`].
pub fn package_with_schemas(
    page: &str,
    title: &str,
    serial_number: u64,
    schemas: &[(&str, Vec<u8>)],
) -> io::Result<Vec<u8>> {
    let manifest = manifest(title, serial_number, if schemas.is_empty() { "" } else { SCHEMA_LOCATION });
    let own = [("imsmanifest.xml", manifest.as_bytes()), ("index.html", page.as_bytes())];
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in own.into_iter().chain(schemas.iter().map(|(name, bytes)| (*name, &bytes[..]))) {
        archive.start_file(name, SimpleFileOptions::default())?;
        archive.write_all(bytes)?;
    }
    Ok(archive.finish()?.into_inner())
}

fn manifest(title: &str, serial_number: u64, schema_location: &str) -> String {
    let title: String = title.chars().filter(|letter| !letter.is_control()).take(LONGEST_TITLE).collect();
    let title = markup_text(&title);
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="lf-explorer-{serial_number}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2"{schema_location}>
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

//! Keeps the tables of `docs/validation.md` true.

use std::path::Path;

/// Checks the figures between a pair of marks in `docs/validation.md`, or
/// rewrites them when `UPDATE_DOCS` is set.
pub fn assert_documented(mark: &str, lines: &[String]) {
    static ONE_WRITER: std::sync::Mutex<()> = std::sync::Mutex::new(());
    let _writing = ONE_WRITER.lock();
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/validation.md");
    let page = std::fs::read_to_string(&path).unwrap();
    let (open, close) = (format!("<!-- {mark} -->\n"), format!("<!-- /{mark} -->"));
    let (before, rest) = page.split_once(&open).unwrap();
    let (documented, after) = rest.split_once(&close).unwrap();
    let figures = lines.join("\n") + "\n";
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(path, [before, &open, &figures, &close, after].concat()).unwrap();
    } else {
        assert_eq!(
            documented, figures,
            "docs/validation.md is out of date: run cargo xtask validate, and say why in the commit"
        );
    }
}

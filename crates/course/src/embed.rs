//! The address and the HTML that put the page inside another. `docs/embedding.md` describes them.

use lf_wording::markup_text;

pub const SHOWN_AT_FIRST: [&str; 7] =
    ["strategies", "coverage", "frequency", "nets", "finding", "chart", "table"];
/// Browsers refuse addresses that are much longer.
pub const MOST_ADDRESS_LENGTH: usize = 1_000_000;
/// The type of the message in which a frame says how tall it is.
pub const HEIGHT_MESSAGE: &str = "lf-explorer:height";

/// What follows the page's own address. `fragment` holds the scenario, and a hidden part is never locked.
pub fn comparison_address(language: &str, shown: &[&str], locked: &[&str], fragment: &str) -> String {
    let locked: Vec<&str> = locked.iter().copied().filter(|name| shown.contains(name)).collect();
    format!("?embed=1&lang={language}&show={}&lock={}#{fragment}", shown.join(","), locked.join(","))
}

/// For a view that is shown whole. Each of `parameters` follows an `&`.
pub fn view_address(language: &str, parameters: &str, fragment: &str) -> String {
    format!("?embed=1&lang={language}{parameters}#{fragment}")
}

/// `lesson` is a lesson's name or place, already encoded for an address.
pub fn lesson_address(language: &str, lesson: &str) -> String {
    format!("?embed=1&lang={language}&lesson={lesson}")
}

/// A frame, and a script that makes every explorer on the host's page as tall as it says it is.
pub fn snippet(url: &str, title: &str, height: f64) -> String {
    let (url, title) = (markup_text(url), markup_text(title));
    format!(
        "<iframe src=\"{url}\" title=\"{title}\" loading=\"lazy\" style=\"width:100%;height:{height}px;border:0\" \
         data-lf-explorer=\"\"></iframe>\n\
         <script>addEventListener(\"message\", (e) => {{ \
         for (const f of document.querySelectorAll(\"iframe[data-lf-explorer]\")) \
         if (f.contentWindow === e.source && e.data?.type === \"{HEIGHT_MESSAGE}\") \
         f.style.height = e.data.height + \"px\"; }});</script>"
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_snippet_locks_only_what_it_shows_and_escapes_its_attributes() {
        let address = comparison_address("fr", &["k", "chart"], &["k", "nets"], "s=abc");
        let html = snippet(&address, "\"><b>", 500.0);
        assert!(html.starts_with(
            r#"<iframe src="?embed=1&amp;lang=fr&amp;show=k,chart&amp;lock=k#s=abc" title="&quot;&gt;&lt;b&gt;""#
        ));
    }
}

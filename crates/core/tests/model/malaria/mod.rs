//! Malaria with LF, against Stone et al. (2014) and a separate prototype.

mod community;
mod numerics;
mod published;
mod uncertainty;

use crate::support::assert_documented;

#[derive(Clone, Copy)]
enum Within {
    /// Of the prototype's value.
    Percent(f64),
    Absolute(f64),
    /// The prototype gives only a lower bound.
    Above,
}

/// A table of `docs/validation.md`. It reports all its misses together.
struct Checks {
    lines: Vec<String>,
    misses: Vec<String>,
}

impl Checks {
    fn new() -> Self {
        let lines = ["| Figure | Paper | Ours | Prototype | Verdict |", "|---|---|---|---|---|"];
        Self { lines: lines.map(String::from).into(), misses: Vec::new() }
    }

    /// `prototype` is a list of numbers, and ours are shown to as many decimals.
    fn row(
        &mut self,
        figure: &str,
        paper: &str,
        ours: &[f64],
        prototype: &str,
        within: Within,
        verdict: &str,
    ) {
        assert_eq!(ours.len(), prototype.split(", ").count(), "{figure}");
        let mut shown = Vec::new();
        for (ours, written) in ours.iter().zip(prototype.split(", ")) {
            let expected: f64 = written.parse().unwrap();
            let agrees = match within {
                Within::Percent(percent) => (ours / expected - 1.0).abs() <= percent / 100.0,
                Within::Absolute(gap) => (ours - expected).abs() <= gap,
                Within::Above => *ours > expected,
            };
            if !agrees {
                self.misses.push(format!("{figure}: {ours} for {expected}"));
            }
            let decimals = written.split_once('.').map_or(0, |(_, decimals)| decimals.len());
            shown.push(format!("{ours:.decimals$}"));
        }
        let bound = if matches!(within, Within::Above) { "over " } else { "" };
        self.lines
            .push(format!("| {figure} | {paper} | {} | {bound}{prototype} | {verdict} |", shown.join(", ")));
    }

    /// For a figure that the paper does not print.
    fn unpublished(&mut self, figure: &str, ours: &[f64], prototype: &str, within: Within) {
        self.row(figure, "–", ours, prototype, within, "–");
    }

    fn document(self, mark: &str) {
        assert!(self.misses.is_empty(), "{:#?}\n{}", self.misses, self.lines.join("\n"));
        assert_documented(mark, &self.lines);
    }
}

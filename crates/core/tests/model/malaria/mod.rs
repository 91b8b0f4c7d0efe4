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

/// How a figure is judged against the paper, and a remark to follow the verdict.
#[derive(Clone, Copy)]
enum Verdict {
    /// Each of ours must be within 5% of the paper's.
    Near(&'static [f64], &'static str),
    /// The paper says something in words, which ours must bear out.
    Claim(fn(&[f64]) -> bool, &'static str),
    Unpublished,
}

impl Verdict {
    fn on(self, ours: &[f64]) -> String {
        let (holds, remark) = match self {
            Self::Near(paper, remark) => {
                assert_eq!(ours.len(), paper.len());
                (ours.iter().zip(paper).all(|(ours, paper)| (ours / paper - 1.0).abs() <= 0.05), remark)
            }
            Self::Claim(holds, remark) => (holds(ours), remark),
            Self::Unpublished => return "–".into(),
        };
        let verdict = if holds { "Reproduces" } else { "**Does not reproduce**" };
        if remark.is_empty() { verdict.into() } else { format!("{verdict}; {remark}") }
    }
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
        verdict: Verdict,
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
        self.lines.push(format!(
            "| {figure} | {paper} | {} | {bound}{prototype} | {} |",
            shown.join(", "),
            verdict.on(ours)
        ));
    }

    /// For a figure that the paper does not print.
    fn unpublished(&mut self, figure: &str, ours: &[f64], prototype: &str, within: Within) {
        self.row(figure, "–", ours, prototype, within, Verdict::Unpublished);
    }

    fn document(self, mark: &str) {
        assert!(self.misses.is_empty(), "{:#?}\n{}", self.misses, self.lines.join("\n"));
        assert_documented(mark, &self.lines);
    }
}

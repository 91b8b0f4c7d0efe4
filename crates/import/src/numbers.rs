//! Reads numbers whose writer's language is not known.

use crate::Cause;
use crate::spelling::{fold, is_among, words};

/// What a sheet shows of how its numbers are written.
#[derive(Clone, Copy)]
pub struct Notation {
    pub decimal_mark: Option<char>,
    pub separator: Option<char>,
}

/// A number's digits and marks, and the unit typed after it.
pub fn split_unit(text: &str) -> (String, String) {
    let folded = fold(text);
    let end = folded.rfind(|last: char| last.is_ascii_digit()).map_or(0, |last| last + 1);
    let (figure, unit) = folded.split_at(end);
    // Spreadsheets put an apostrophe before a number kept as text.
    (figure.trim_start_matches(['\'', ' ']).into(), unit.trim().trim_end_matches('.').into())
}

/// Whether `mark` parts the digits into thousands.
fn is_grouped(figure: &str, mark: char) -> bool {
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    figure.split_once(mark).is_some_and(|(first, rest)| {
        (1..=3).contains(&first.len())
            && !first.starts_with('0')
            && is_digits(first)
            && rest.split(mark).all(|group| group.len() == 3 && is_digits(group))
    })
}

fn other(mark: char) -> char {
    if mark == ',' { '.' } else { ',' }
}

fn last_mark(figure: &str) -> Option<char> {
    figure.chars().rfind(|mark| matches!(mark, ',' | '.'))
}

fn parse(figure: &str, decimal_mark: char) -> Result<f64, Cause> {
    let (whole, decimals) = figure.split_at(figure.find(decimal_mark).unwrap_or(figure.len()));
    let group_mark = [other(decimal_mark), ' ', '\''].into_iter().find(|&mark| is_grouped(whole, mark));
    let whole: String = whole.chars().filter(|&character| Some(character) != group_mark).collect();
    if whole.contains('.') {
        return Err(Cause::NotNumber);
    }
    let number = (whole + &decimals.replacen(decimal_mark, ".", 1)).parse().ok();
    number.filter(|number: &f64| number.is_finite()).ok_or(Cause::NotNumber)
}

/// For a quantity that never reaches thousands, so that any mark is the decimal one.
pub fn small(figure: &str) -> Result<f64, Cause> {
    parse(figure, last_mark(figure).unwrap_or('.'))
}

impl Notation {
    /// The decimal mark that one cell proves the sheet to use.
    pub fn shown_by(self, text: &str, is_count: bool) -> Option<char> {
        last_mark(text)?;
        let (figure, _) = split_unit(text);
        let mark = last_mark(&figure)?;
        if !is_grouped(&figure, mark) {
            return parse(&figure, mark).is_ok().then_some(mark);
        }
        (is_count && self.groups_thousands(&figure, mark) == Some(true)).then_some(other(mark))
    }

    /// For a figure such as `1,067`. `None` if there is no telling.
    fn groups_thousands(self, figure: &str, mark: char) -> Option<bool> {
        match self.decimal_mark {
            _ if figure.matches(mark).count() > 1 => Some(true),
            Some(decimal_mark) => Some(mark != decimal_mark),
            None if mark == ',' && self.separator == Some(',') => Some(true),
            // 12.000 is a whole number either way, and a workbook's own decimals have a point.
            None if figure.ends_with("000") || (mark == '.' && self.separator.is_none()) => None,
            None => Some(true),
        }
    }

    /// For a quantity that may reach thousands, and seldom has decimals.
    pub fn large(self, figure: &str) -> Result<f64, Cause> {
        match last_mark(figure) {
            Some(mark) if is_grouped(figure, mark) => {
                let is_thousands = self.groups_thousands(figure, mark).ok_or(Cause::ThousandsOrDecimals)?;
                parse(figure, if is_thousands { other(mark) } else { mark })
            }
            _ => small(figure),
        }
    }
}

/// The year of a date such as `2004-05-09`, `9/5/2004` or `May 2004`.
pub fn year_of_date(text: &str) -> Option<f64> {
    let folded = fold(text);
    let parts: Vec<_> = words(&folded).take(3).collect();
    let is_number = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let mut years = parts.iter().filter(|part| part.len() == 4 && is_number(part));
    let year = years.next().filter(|_| years.next().is_none())?;
    let is_in_figures = parts.len() == 3 && parts[..2].iter().all(|part| is_number(part));
    (is_in_figures || parts.iter().any(|part| is_month(part))).then(|| year.parse().ok())?
}

pub fn is_month(word: &str) -> bool {
    const MONTHS: &str = "jan* feb* fev* mar mars march marco apr april avr* abr* may mai maio jun* juin jul* \
        juil* aug* aout ago agosto sep* set setembro oct* out outubro nov* dec* dez*";
    is_among(word, MONTHS)
}

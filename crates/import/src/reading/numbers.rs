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

/// As a heading, a title or a cell writes one.
pub fn calendar_year(text: &str) -> Option<i32> {
    text.strip_suffix(".0").unwrap_or(text).parse().ok().filter(|year| (1950..=2100).contains(year))
}

/// The year that is most likely meant by `Mar-19`, `15/03/19`, `2018/19`, `FY2019` or a date that has lost its format.
pub fn likely_year(text: &str) -> Option<f64> {
    /// Two digits up to this are of the present century.
    const LATEST: i32 = 49;
    let folded = fold(text);
    let class = |byte: &u8| (byte.is_ascii_digit(), byte.is_ascii_alphabetic());
    let runs = folded
        .as_bytes()
        .chunk_by(|first, second| class(first) == class(second))
        .filter(|run| run[0].is_ascii_alphanumeric());
    let parts: Vec<&str> = runs.filter_map(|run| str::from_utf8(run).ok()).collect();
    let number = |part: &str| part.parse::<i32>().ok();
    let short = |part: &str| {
        number(part).filter(|_| part.len() == 2).map(|year| year + if year <= LATEST { 2000 } else { 1900 })
    };
    let is_up_to = |part: &str, most: i32| number(part).is_some_and(|number| (1..=most).contains(&number));
    let year = match parts[..] {
        [period] if period.len() == 6 && first_month(period).is_some() => calendar_year(&period[..4]),
        [days] if folded == days => number(days)
            .filter(|days| (20_000..80_000).contains(days))
            .map(|days| 1900 + (days - 2) * 4 / 1461),

        [year] | ["fy", year] | ["q" | "t", _, year] | [year, "q", _] => calendar_year(year),
        [month, year] if is_month(month) => short(year),
        [month, year] if is_up_to(month, 12) && !folded.contains(['.', ',']) => calendar_year(year),
        [first, second] | ["fy", first, second] if !folded.contains(['.', ',']) => calendar_year(first)
            .filter(|&year| {
                is_up_to(second, 12) || [year + 1, (year + 1) % 100].map(Some).contains(&number(second))
            }),
        [day, month, year]
            if is_up_to(day, 31)
                && (is_month(month) || is_up_to(month, if is_up_to(day, 12) { 31 } else { 12 })) =>
        {
            short(year).or(calendar_year(year))
        }
        _ => None,
    };
    year.map(f64::from)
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

const MONTHS: [&str; 12] = [
    "jan*",
    "feb* fev*",
    "mar mars march marco",
    "apr april avr* abr*",
    "may mai maio",
    "jun* juin",
    "jul* juil*",
    "aug* aout ago agosto",
    "sep* set setembro",
    "oct* out outubro",
    "nov*",
    "dec* dez*",
];

pub fn is_month(word: &str) -> bool {
    MONTHS.iter().any(|names| is_among(word, names))
}

/// From 1 to 12, for one of DHIS2's periods: `June 2022`, `202206`, `2022Q2` or `April - June 2022`.
pub fn first_month(period: &str) -> Option<u32> {
    let folded = fold(period);
    let named = words(&folded).find_map(|word| (1..).zip(MONTHS).find(|(_, names)| is_among(word, names)));
    let in_figures = || {
        calendar_year(folded.get(..4)?)?;
        let rest = folded[4..].trim_start_matches(['-', ' ']);
        match rest.strip_prefix('q') {
            Some(quarter) => Some(u32::from(quarter.parse::<u8>().ok()?.checked_sub(1)?) * 3 + 1),
            None => rest.parse().ok(),
        }
    };
    named.map(|(month, _)| month).or_else(in_figures).filter(|month| (1..=12).contains(month))
}

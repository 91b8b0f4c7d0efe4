//! Writes and reads numbers as people do.

use lf_core::statistics::round_to_figures;

#[derive(Clone, Copy)]
pub struct Numbers {
    decimal_mark: char,
    group_mark: char,
    percent_sign: &'static str,
}

impl Numbers {
    pub const fn of(language: &str) -> Self {
        match language.as_bytes() {
            b"fr" => Self { decimal_mark: ',', group_mark: '\u{a0}', percent_sign: "\u{a0}%" },
            b"pt" => Self { decimal_mark: ',', group_mark: '\u{a0}', percent_sign: "%" },
            _ => Self { decimal_mark: '.', group_mark: ',', percent_sign: "%" },
        }
    }

    pub fn has_decimal_comma(self) -> bool {
        self.decimal_mark == ','
    }

    /// In full and without grouping, as in a box that will be read back.
    pub fn plain(self, value: f64) -> String {
        // Ten figures hide the error from scaling a share to a percentage.
        let value = if value.fract() == 0.0 { value } else { round_to_figures(value, 10) };
        (value + 0.0).to_string().replace('.', self.decimal_mark.encode_utf8(&mut [0; 4]))
    }

    /// In full, with thousands grouped.
    pub fn grouped(self, value: f64) -> String {
        let mut text = self.plain(value);
        let first_digit = usize::from(text.starts_with('-'));
        let mut place = text.find(self.decimal_mark).unwrap_or(text.len());
        while place > first_digit + 3 {
            place -= 3;
            text.insert(place, self.group_mark);
        }
        text
    }

    /// To three significant figures.
    pub fn figure(self, value: f64) -> String {
        self.grouped(round_to_figures(value, 3))
    }

    /// A prevalence or a coverage, to a tenth of a point.
    pub fn percent(self, share: f64) -> String {
        self.plain((share * 1000.0).round() / 10.0) + self.percent_sign
    }

    /// The same, but to two figures where it is under 1%.
    pub fn small_percent(self, share: f64) -> String {
        match share {
            0.01.. | 0.0 => self.percent(share),
            ..1e-5 => format!("<{}", self.small_percent(1e-5)),
            _ => self.plain(round_to_figures(100.0 * share, 2)) + self.percent_sign,
        }
    }

    pub fn chance(self, chance: f64) -> String {
        self.points(chance) + self.percent_sign
    }

    /// A chance in whole points, without its sign. It shows as 0 or 100 only when it is.
    pub fn points(self, chance: f64) -> String {
        match (100.0 * chance).round() {
            0.0 if chance > 0.0 => "<1".into(),
            100.0 if chance < 1.0 => ">99".into(),
            points => self.plain(points),
        }
    }

    /// Reads a typed number. A comma or a point can be the decimal mark, and spaces
    /// and a sign for percent or dollars are ignored. A mark between groups of three digits separates
    /// thousands, unless it is the language's decimal mark and the number need not be whole.
    pub fn read(self, typed: &str, is_whole: bool) -> Option<f64> {
        let typed = ["US$", "$US", "USD", "$"]
            .iter()
            .fold(typed.trim(), |text, sign| text.trim_start_matches(sign).trim_end_matches(sign));
        let text: String =
            typed.trim().trim_end_matches('%').chars().filter(|c| !c.is_whitespace()).collect();
        let mut text = text.replace('−', "-");
        for (mark, other) in [(',', '.'), ('.', ',')] {
            let mut groups = text.split(other).next().unwrap_or_default().trim_start_matches('-').split(mark);
            let leads_well =
                groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'));
            let is_grouped =
                leads_well && groups.clone().next().is_some() && groups.all(|group| group.len() == 3);
            if is_grouped && (is_whole || mark != self.decimal_mark || text.contains(other)) {
                text = text.replace(mark, "");
                break;
            }
        }
        text.replace(',', ".").parse().ok().filter(|number: &f64| number.is_finite())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const NUMBERS: Numbers = Numbers::of("en");

    #[test]
    fn numbers_are_written_plainly() {
        assert_eq!(NUMBERS.plain(0.55 * 100.0), "55");
        assert_eq!(NUMBERS.grouped(-123_456.5), "-123,456.5");
        assert_eq!(NUMBERS.figure(812_345.0), "812,000");
        assert_eq!(NUMBERS.percent(0.12345), "12.3%");
        assert_eq!(
            [0.0, 0.001, 0.5, 0.999, 1.0].map(|chance| NUMBERS.points(chance)),
            ["0", "<1", "50", ">99", "100"]
        );
    }

    #[test]
    fn french_numbers_have_a_decimal_comma_both_ways() {
        let french = Numbers::of("fr");
        assert_eq!([french.grouped(21_170.5), french.percent(0.125)], ["21\u{a0}170,5", "12,5\u{a0}%"]);
        assert_eq!(
            ["1,250", "21\u{a0}170,5", "21.170,5", "0.065"].map(|typed| french.read(typed, false).unwrap()),
            [1.25, 21_170.5, 21_170.5, 0.065]
        );
    }

    #[test]
    fn typed_numbers_are_read_as_meant() {
        for (typed, expected) in [
            ("0,065", 0.065),
            ("72,5", 72.5),
            ("21,170", 21_170.0),
            ("1.250", 1.25),
            (" 65 % ", 65.0),
            ("0", 0.0),
            ("$10,000,000", 1e7),
            ("US$ 2,500", 2500.0),
            ("900 USD", 900.0),
            ("−0.5", -0.5),
            ("21,170.50", 21_170.5),
        ] {
            assert_eq!(NUMBERS.read(typed, false), Some(expected), "{typed}");
        }
        for typed in ["250,000", "250.000", "250 000"] {
            assert_eq!(NUMBERS.read(typed, true), Some(250_000.0), "{typed}");
        }
        for typed in ["", "abc", "NaN", "inf", "1,2,3", "1,5.2"] {
            assert_eq!(NUMBERS.read(typed, false), None, "{typed}");
        }
    }
}

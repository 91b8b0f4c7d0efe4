//! Writes and reads numbers as people do.

use lf_core::statistics::round_to_figures;

#[derive(Clone, Copy)]
pub struct Numbers {
    decimal_mark: char,
    group_mark: char,
}

impl Numbers {
    pub const ENGLISH: Self = Self { decimal_mark: '.', group_mark: ',' };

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
        format!("{}%", self.plain((share * 1000.0).round() / 10.0))
    }

    /// A chance in whole points, without its sign. It shows as 0 or 100 only when it is.
    pub fn points(self, chance: f64) -> String {
        match (100.0 * chance).round() {
            0.0 if chance > 0.0 => "<1".into(),
            100.0 if chance < 1.0 => ">99".into(),
            points => self.plain(points),
        }
    }

    /// Reads a typed number. A decimal comma works, as do spaces between thousands
    /// and a final `%`. In a whole number, a mark before three digits groups thousands.
    pub fn read(self, typed: &str, is_whole: bool) -> Option<f64> {
        let text: String =
            typed.trim().trim_end_matches('%').chars().filter(|c| !c.is_whitespace()).collect();
        let text = text.replace('−', "-");
        let is_grouped =
            |mark: char| text.contains(mark) && text.split(mark).skip(1).all(|group| group.len() == 3);
        let text = if is_whole && (is_grouped(',') || is_grouped('.')) {
            text.replace([',', '.'], "")
        } else if text.contains('.')
            && text
                .split('.')
                .next()
                .is_some_and(|whole| whole.split(',').skip(1).all(|group| group.len() == 3))
        {
            text.replace(',', "")
        } else {
            text.replace(',', ".")
        };
        text.parse().ok().filter(|number: &f64| number.is_finite())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const NUMBERS: Numbers = Numbers::ENGLISH;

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
    fn typed_numbers_are_read_as_meant() {
        for (typed, expected) in
            [("0,065", 0.065), (" 65 % ", 65.0), ("0", 0.0), ("−0.5", -0.5), ("21,170.50", 21_170.5)]
        {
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

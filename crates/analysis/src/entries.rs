//! Reads what people type in the short form: "30%", "9 of 310", "1 in 6", "2002-2024 except 2011".
//!
//! English, French and Portuguese words are all understood. Any other word makes an entry unreadable.

use std::collections::BTreeSet;

use lf_wording::Numbers;

const OUT_OF: [&str; 8] = ["/", "of", "in", "out", "sur", "de", "em", "cada"];
const ABOUT: [&str; 5] = ["~", "about", "environ", "cerca", "aprox"];
const UNTIL: [&str; 7] = ["-", "to", "until", "à", "a", "até", "through"];
const SINCE: [&str; 5] = ["since", "from", "depuis", "desde", "de"];
const NOW: [&str; 6] = ["now", "today", "present", "maintenant", "hoje", "agora"];
const EXCEPT: [&str; 8] = ["except", "not", "but", "without", "sauf", "exceto", "excepto", "menos"];
const FILLERS: [&str; 8] = [",", ";", "&", "and", "in", "et", "en", "e"];
pub const EARLIEST_YEAR: i32 = 1950;

/// Whether a token only joins years to each other.
pub fn is_link(token: &str) -> bool {
    [&UNTIL[..], &SINCE, &NOW, &EXCEPT, &FILLERS].iter().any(|links| links.contains(&token))
}

pub fn is_exception(token: &str) -> bool {
    EXCEPT.contains(&token)
}

/// Runs of letters and runs of `is_numeric` characters, and every other mark alone.
pub fn tokens(text: &str, is_numeric: fn(char) -> bool) -> Vec<String> {
    let letters: Vec<char> = text.replace(['–', '—', '−'], "-").to_lowercase().chars().collect();
    let are_joined = |first: &char, second: &char| {
        (is_numeric(*first) && is_numeric(*second)) || (first.is_alphabetic() && second.is_alphabetic())
    };
    let runs = letters.chunk_by(are_joined).map(|run| String::from_iter(run).trim().to_owned());
    runs.filter(|token| !token.is_empty()).collect()
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Share {
    /// With no percent sign, and no count to go with it.
    Bare(f64),
    /// As a fraction, with the number examined if that was given.
    Percentage(f64, Option<u32>),
    Count {
        positive: u32,
        examined: u32,
    },
}

impl Share {
    /// `None` unless it is from 0 to 100%.
    pub fn read(text: &str, numbers: Numbers) -> Option<Self> {
        let mut tokens =
            tokens(text, |letter| letter.is_ascii_digit() || letter.is_whitespace() || ".,".contains(letter));
        let is_about = |token: &String| ABOUT.contains(&token.as_str());
        let number_at = tokens.iter().position(|token| !is_about(token) && token != "de")?;
        tokens.drain(..number_at);
        tokens.dedup_by(|first, second| [first, second].iter().all(|token| OUT_OF.contains(&token.as_str())));
        let tokens: Vec<&str> =
            tokens.iter().map(|token| if OUT_OF.contains(&token.as_str()) { "/" } else { token }).collect();
        // Two numbers side by side are not one number with its thousands set apart.
        let is_one_number = |text: &str| text.split_whitespace().skip(1).all(|group| group.len() == 3);
        let number =
            |text: &str, is_whole: bool| numbers.read(text, is_whole).filter(|_| is_one_number(text));
        let percentage = |text: &str| {
            number(text, false).filter(|percent| *percent <= 100.0).map(|percent| percent / 100.0)
        };
        let count = |text: &str| {
            number(text, true).filter(|count| count.fract() == 0.0 && *count <= 1e8).map(|count| count as u32)
        };
        let size = |text: &str| count(text).filter(|&examined| examined > 0);
        match tokens[..] {
            [bare] => percentage(bare).map(Self::Bare),
            [percent, "%"] => Some(Self::Percentage(percentage(percent)?, None)),
            [percent, "%", "/", examined] => {
                Some(Self::Percentage(percentage(percent)?, Some(size(examined)?)))
            }
            [positive, "/", examined] => {
                let (positive, examined) = (count(positive)?, size(examined)?);
                (positive <= examined).then_some(Self::Count { positive, examined })
            }
            _ => None,
        }
    }

    pub fn fraction(self) -> f64 {
        match self {
            Self::Bare(fraction) | Self::Percentage(fraction, _) => fraction,
            Self::Count { positive, examined } => f64::from(positive) / f64::from(examined),
        }
    }
}

/// A year of four digits, no later than `latest`.
pub fn year(text: &str, latest: i32) -> Option<i32> {
    text.trim().parse().ok().filter(|year| (EARLIEST_YEAR..=latest).contains(year))
}

/// Years and ranges of years, less any that follow "except". A range with no end runs to `open_end`.
pub fn years(text: &str, open_end: i32, latest: i32) -> Option<BTreeSet<i32>> {
    let tokens = tokens(text, |letter| letter.is_ascii_digit());
    let tokens: Vec<&str> = tokens.iter().map(String::as_str).collect();
    let (given, excepted) =
        tokens.split_at(tokens.iter().position(|token| EXCEPT.contains(token)).unwrap_or(tokens.len()));
    let excepted: Vec<&str> = excepted.iter().copied().skip_while(|token| EXCEPT.contains(token)).collect();
    let (mut given, excepted) =
        (listed_years(given, open_end, latest)?, listed_years(&excepted, open_end, latest)?);
    // An exception that removes nothing is probably a slip of the finger.
    (excepted.iter().all(|year| given.remove(year)) && !given.is_empty()).then_some(given)
}

fn listed_years(mut tokens: &[&str], open_end: i32, latest: i32) -> Option<BTreeSet<i32>> {
    let mut years = BTreeSet::new();
    while let [first, rest @ ..] = tokens {
        tokens = rest;
        if FILLERS.contains(first) {
            continue;
        }
        let is_open = SINCE.contains(first);
        let from = year(if is_open { tokens.split_off_first()? } else { first }, latest)?;
        let (until, used) = match tokens {
            [link, end, ..] if UNTIL.contains(link) && NOW.contains(end) => (open_end.max(from), 2),
            [link, end, ..] if UNTIL.contains(link) && !FILLERS.contains(end) => {
                // "2002-09" ends in 2009.
                let end = if end.len() == 2 { format!("{}{end}", from / 100) } else { end.to_string() };
                (year(&end, latest).filter(|&end| end >= from)?, 2)
            }
            [link, ..] if UNTIL.contains(link) => (open_end.max(from), 1),
            _ => (if is_open { open_end.max(from) } else { from }, 0),
        };
        tokens = &tokens[used..];
        years.extend(from..=until);
    }
    Some(years)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_share_is_read_in_the_ways_that_people_write_it() {
        let read = |text| Share::read(text, Numbers::of("en"));
        for text in ["9 of 310", "9/310", " 9 out of 310", "9 sur 310", "9 em cada 310", "9 IN 310"] {
            assert_eq!(read(text), Some(Share::Count { positive: 9, examined: 310 }), "{text}");
        }
        for text in ["12 of 1,500", "12 / 1 500", "12 de 1.500"] {
            assert_eq!(read(text), Some(Share::Count { positive: 12, examined: 1500 }), "{text}");
        }
        for text in ["2.5%", "2,5 %", "about 2.5%", "cerca de 2,5%"] {
            assert_eq!(read(text), Some(Share::Percentage(0.025, None)), "{text}");
        }
        assert_eq!(
            [read("30% of 500"), read("70")],
            [Some(Share::Percentage(0.3, Some(500))), Some(Share::Bare(0.7))]
        );
        for text in
            ["", "%", "310 of 9", "9 of 0", "101%", "-3%", "2.5 of 310", "<1%", "60-70%", "1 2%", "many"]
        {
            assert_eq!(read(text), None, "{text}");
        }
    }

    #[test]
    fn years_are_read_from_ranges_lists_and_exceptions() {
        let read = |text: &str| years(text, 2026, 2026);
        let story: BTreeSet<i32> = (2002..=2026).filter(|year| ![2011, 2020].contains(year)).collect();
        for text in [
            "2002-2026 except 2011, 2020",
            "since 2002, except in 2011 and 2020",
            "2002– but not 2011 2020",
            "From 2002 to now, not 2011; 2020",
            "2002-10, 2012-19, 2021-",
            "de 2002 à 2026 sauf en 2011 et 2020",
            "desde 2002 exceto 2011 e 2020",
        ] {
            assert_eq!(read(text).as_ref(), Some(&story), "{text}");
        }
        for text in [
            "",
            "2010-2005",
            "2002-2030",
            "202",
            "2002-2010 except 2015",
            "2002 twice",
            "since",
            "except 2011",
            "2005 except 2005",
        ] {
            assert_eq!(read(text), None, "{text}");
        }
    }

    #[test]
    fn any_set_of_years_reads_back_from_its_ranges() {
        for seed in 1..500_u64 {
            let bits = seed.wrapping_mul(0x9e37_79b9_7f4a_7c15);
            let chosen: Vec<i32> = (1990..=2026).filter(|year| bits >> (year - 1990) & 1 == 1).collect();
            let ranges = chosen.chunk_by(|first, second| first + 1 == *second);
            let text: Vec<String> =
                ranges.map(|range| format!("{}-{}", range[0], range[range.len() - 1])).collect();
            assert_eq!(years(&text.join(", "), 2026, 2026), Some(chosen.into_iter().collect()));
        }
    }
}

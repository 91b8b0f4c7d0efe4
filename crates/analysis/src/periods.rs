//! Reads a history whose drugs changed: "2004-2018 DA, 2019-2025 IDA 80% except 2020".

use std::collections::BTreeMap;

use lf_core::scenario::Regimen;

use crate::entries::{self, is_exception, is_link, tokens};

const SEPARATORS: [&str; 5] = [",", ";", "then", "puis", "depois"];
const BEFORE_DRUG_OR_COVERAGE: [&str; 8] = ["with", "avec", "com", "at", "(", ")", ":", "."];

/// A drug, and how often it is given in a year.
type YearlyRounds = (Regimen, usize);

/// What was given in one year.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Given {
    pub drug: Regimen,
    pub rounds: usize,
    pub coverage: Option<f64>,
}

fn split(text: &str) -> Vec<String> {
    let mut all = tokens(text, |letter| letter.is_ascii_digit());
    all.retain(|token| !BEFORE_DRUG_OR_COVERAGE.contains(&token.as_str()));
    all
}

/// Its drug, if it names one, and its other tokens. `None` if it has words that are no drug.
fn take_drug(piece: &[String]) -> Option<(Option<YearlyRounds>, Vec<String>)> {
    let is_word = |token: &String| token.chars().all(char::is_alphabetic) && !is_link(token);
    let Some((first, last)) = piece.iter().position(is_word).zip(piece.iter().rposition(is_word)) else {
        return Some((None, piece.into()));
    };
    let name = piece[first..=last].join(" ").replace(" a year", "");
    Some((Some(lf_import::yearly_rounds(&name)?), [&piece[..first], &piece[last + 1..]].concat()))
}

fn take_coverage(tokens: &mut Vec<String>) -> Option<Option<f64>> {
    let Some(sign) = tokens.iter().position(|token| token == "%") else { return Some(None) };
    let percent: u8 =
        tokens.drain(sign.checked_sub(1)?..=sign).next()?.parse().ok().filter(|&percent| percent <= 100)?;
    Some(Some(f64::from(percent) / 100.0))
}

/// Whether the text has more in it than years.
pub fn names_drugs(text: &str) -> bool {
    split(text).iter().any(|token| lf_import::yearly_rounds(token).is_some())
}

/// Every range must name its drug, since one that did not could belong with either of its neighbours.
/// An exception may be from any range. No year may be in two ranges.
pub fn read(text: &str, open_end: i32, latest: i32) -> Option<BTreeMap<i32, Given>> {
    let years = |tokens: &[String]| entries::years(&tokens.join(" "), open_end, latest);
    let (mut given, mut excepted, mut is_excepting) = (BTreeMap::new(), Vec::new(), false);
    for piece in
        split(text).split(|token| SEPARATORS.contains(&token.as_str())).filter(|piece| !piece.is_empty())
    {
        let (drug, mut rest) = take_drug(piece)?;
        let coverage = take_coverage(&mut rest)?;
        is_excepting &= drug.is_none();
        let cut = if is_excepting { Some(0) } else { rest.iter().position(|token| is_exception(token)) };
        if let Some(cut) = cut {
            let after: Vec<String> = rest.drain(cut..).filter(|token| !is_exception(token)).collect();
            excepted.extend(years(&after)?);
            is_excepting = true;
        }
        if rest.is_empty() && drug.is_none() && coverage.is_none() {
            continue;
        }
        let (drug, rounds) = drug?;
        for year in years(&rest)? {
            given.insert(year, Given { drug, rounds, coverage }).is_none().then_some(())?;
        }
    }
    (excepted.iter().all(|year| given.remove(year).is_some()) && !given.is_empty()).then_some(given)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn drugs(text: &str) -> Option<Vec<(i32, Regimen)>> {
        Some(read(text, 2025, 2026)?.into_iter().map(|(year, given)| (year, given.drug)).collect())
    }

    #[test]
    fn each_range_has_its_own_drug_however_it_is_written() {
        let years = (2004..=2025).filter(|year| ![2012, 2020].contains(year));
        let story: Vec<_> =
            years.map(|year| (year, if year < 2019 { Regimen::Da } else { Regimen::Ida })).collect();
        for text in [
            "2004-2018 DA, 2019-2025 IDA except 2012, 2020",
            "2004-2018 DA except 2012, 2019-2025 IDA except 2020",
            "DA 2004-18; IDA since 2019, but not 2012 and 2020",
            "2004 to 2018 with DEC and albendazole, then 2019-2025 (IDA), except 2012, 2020.",
            "de 2004 à 2018 avec DA puis depuis 2019 IDA sauf en 2012 et 2020",
        ] {
            assert_eq!(drugs(text).as_ref(), Some(&story), "{text}");
        }
        assert_eq!(
            drugs("1966 DEC, 1996 DEC+IVM, 1998 DEC salt"),
            Some(vec![(1966, Regimen::Dec), (1996, Regimen::DecIvermectin), (1998, Regimen::DecSalt)])
        );
    }

    #[test]
    fn a_range_may_have_its_own_coverage_and_two_rounds_a_year() {
        let given = read("2015 IA at 60%, 2016 ALB twice a year", 2025, 2026).unwrap();
        assert_eq!(given[&2015], Given { drug: Regimen::Ia, rounds: 1, coverage: Some(0.6) });
        assert_eq!(given[&2016], Given { drug: Regimen::Albendazole, rounds: 2, coverage: None });
    }

    #[test]
    fn a_history_that_could_be_misread_is_refused() {
        for text in [
            "2004-2018, 2019-2025 IDA",
            "2004-2018 DA, 2019-2025",
            "2004-2019 DA, 2019-2025 IDA",
            "2004-2018 DA 2019-2025 IDA",
            "2004-2018 DA and 2019-2025 IDA",
            "2004-2018 DA except 2020",
            "2004-2018 DA 170%",
            "2004-2018 DA 70.5%",
            "2004-2018 DA, 70%",
            "2004-2018 aspirin",
            "IDA",
        ] {
            assert_eq!(drugs(text), None, "{text}");
        }
    }
}

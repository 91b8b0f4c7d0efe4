//! The words of a heading that change how its column is read: a unit, a denominator, a test or a disease.

use lf_core::records::Test;

use crate::columns::subject::{LF, Subject, names_lf};
use crate::columns::vocabulary;
use crate::reading::numbers::calendar_year;
use crate::spelling::{fold, is_among, words};

const PERCENT: &str = "percent* pct pourcent* porcent* rate taux taxa";
const NUMBER: &str = "number no n nb nbr nbre num nombre numero count";
/// Words that never change what a heading means.
const FILLER: &str = "of the in de du des d la le l en da do dos das em number no n o nb nbr nbre num nombre numero total \
    people persons individuals personnes sujets pessoas individuos years yrs ans anos ul ml microl microlit* mda dmm tdm amm tmm pc \
    lf fl reported found";
/// Words that describe a column without changing it, but may be part of another column's name.
const DESCRIPTIVE: &str = "for by among amongst parmi entre with and or at pour par avec et por com e per name nom nome both all overall sexes tous \
    todos population populacao participants samples slides lames cases cas casos test tests survey enquete inquerito actual \
    achieved annual crude observed valid surveyed verified administrative rapporte* reportad* night nocturnal nocturne blood \
    sang sangue sante health y yr year an ano completed yyyy mm dd aaaa jj min max inclusive range band group rapid strip card \
    pos neg positive negative yes oui non sim nao x mm3 cc optional required value valeur valor level ci brugia brt";
const PER: &str = "per pour por";
const THOUSAND: &str = "thousand mille mil";
const MULTIPLES: [(f64, &str); 2] =
    [(1e3, "thousands milliers milhares 000s 000 x1000"), (1e6, "million* milho*")];
const FRACTION: &str = "fraction* proportion* fracao proporcao";
pub const MONTHS: &str = "months month mths mo mois meses";
const SEXES: [(&str, &str); 2] = [
    ("female", "female* women woman girls femme* feminin* mulher* filles"),
    ("male", "male males men boys homme* masculin* homens garcons"),
];
const AGE_GROUPS: &str = "child* enfant* crianca* pupils students eleves alunos adult* sac presac psac";
const ROUND: &str = "round tournee tour passage ronda r";
const NETS: &str = "net nets bed bednet* llin* itn* moustiquaire* milda rede redes mosquiteir*";

/// What a coverage is a share of, from the most useful to the least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Denominator {
    Everyone,
    Unstated,
    /// Those who may be treated, or whom the programme meant to treat.
    Eligible,
    /// Everyone in the country who needs treatment, whether or not their district had a round.
    Nation,
    Places,
}

/// Of two that a heading names, the earlier holds.
const DENOMINATORS: [(Denominator, &str); 5] = [
    (
        Denominator::Places,
        "geograph* geograf* villages communities communautes districts ius aldeias comunidades",
    ),
    (Denominator::Eligible, "eligib* elegive* target* cible* alvo*"),
    (Denominator::Everyone, "epi epidemiolog* therapeut* terapeut* population populacao everyone"),
    (Denominator::Eligible, "programme program programa programmati* programati*"),
    (Denominator::Nation, "national* nacional"),
];

impl Denominator {
    pub fn named_in(text: &str) -> Self {
        let folded = fold(text);
        let is_named = |(_, signs): &(Self, &str)| words(&folded).any(|word| is_among(word, signs));
        DENOMINATORS.into_iter().find(is_named).map_or(Self::Unstated, |(denominator, _)| denominator)
    }
}

/// How far a word may be from a column's name and still be understood. A heading is tried without each in turn.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Role {
    Filler,
    Qualifier,
    /// It is understood only beside a coverage or a number of people.
    Denominator,
    Name,
}

#[derive(Clone, PartialEq)]
pub struct Unit {
    pub is_percentage: bool,
    /// Out of how many: 1 for a fraction.
    pub per: Option<f64>,
    /// What each number must be multiplied by.
    pub multiple: f64,
    pub is_months: bool,
    pub is_millilitres: bool,
    /// As in "per 60 µl".
    pub microlitres: Option<f64>,
    pub denominator: Denominator,
}

#[derive(Clone)]
pub struct Qualifiers {
    pub unit: Unit,
    pub says_number: bool,
    pub test: Option<Test>,
    /// That test is the one for antibodies to Brugia.
    pub is_antibody: bool,
    pub subject: Option<Subject>,
    pub names_lf: bool,
    pub names_nets: bool,
    pub names_age_group: bool,
    pub sex: Option<&'static str>,
    pub year: Option<i32>,
    pub round: Option<u32>,
}

/// The words of folded text, with `1,000` as one, and `cov2015`, `round2` and `60ul` as two.
pub fn tokens(folded: &str) -> Vec<String> {
    let mut found: Vec<String> = Vec::new();
    for word in words(&folded.replace("+ve", " positive ").replace('‰', " per 1000 ").replace("/1", " per 1"))
    {
        let (start, digits) = word.split_at(word.trim_end_matches(|last: char| last.is_ascii_digit()).len());
        let volume = word.strip_suffix("ul").filter(|number| number.parse::<u32>().is_ok());
        match (found.last_mut(), volume) {
            (Some(last), _) if word == "000" && last.parse::<u32>().is_ok() => last.push_str(word),
            (_, Some(number)) => found.extend([number.into(), "ul".into()]),
            _ if !start.is_empty()
                && !digits.is_empty()
                && (calendar_year(digits).is_some() || is_among(start, ROUND)) =>
            {
                found.extend([start.into(), digits.into()]);
            }
            _ => found.push(word.into()),
        }
    }
    found
}

fn round_at(tokens: &[String], place: usize) -> Option<u32> {
    let is_round = |place: Option<usize>| {
        tokens.get(place.unwrap_or(usize::MAX)).is_some_and(|word| is_among(word, ROUND))
    };
    let number = match tokens[place].as_str() {
        "1st" | "first" | "1er" | "premier" => 1,
        "2nd" | "second" | "2e" | "2eme" | "deuxieme" => 2,
        word => word.parse().ok().filter(|number| (1..=4).contains(number))?,
    };
    (is_round(place.checked_sub(1)) || is_round(Some(place + 1))).then_some(number)
}

fn per_at(tokens: &[String], place: usize) -> Option<f64> {
    let number = match tokens[place].as_str() {
        "cent" | "cento" => 100.0,
        word if is_among(word, THOUSAND) => 1000.0,
        word => word.parse().ok().filter(|number| [1e2, 1e3, 1e4, 1e5].contains(number))?,
    };
    (is_among(&tokens[place.checked_sub(1)?], PER) && volume_at(tokens, place).is_none()).then_some(number)
}

fn volume_at(tokens: &[String], place: usize) -> Option<f64> {
    let number: u32 = tokens[place].parse().ok()?;
    is_among(tokens.get(place + 1)?, "ul microlit* mm3").then_some(number.into())
}

/// Whether the word names a year, a test, a round or a sex.
pub fn names_group(tokens: &[String], place: usize) -> bool {
    let word = tokens[place].as_str();
    let is_beside_number = || {
        (place.saturating_sub(1)..tokens.len().min(place + 2)).any(|near| round_at(tokens, near).is_some())
    };
    calendar_year(word).is_some()
        || vocabulary::test_in_heading(word).is_some()
        || is_among(word, "brugia")
        || round_at(tokens, place).is_some()
        || (is_among(word, ROUND) && is_beside_number())
        || SEXES.iter().any(|(_, signs)| is_among(word, signs))
}

pub fn role(tokens: &[String], place: usize) -> Role {
    let word = tokens[place].as_str();
    let lists = [DESCRIPTIVE, LF, FRACTION, MONTHS, AGE_GROUPS, MULTIPLES[0].1, MULTIPLES[1].1];
    if is_among(word, FILLER) || is_among(word, PERCENT) {
        Role::Filler
    } else if lists.iter().any(|list| is_among(word, list))
        || names_group(tokens, place)
        || Subject::of_word(word).is_some()
        || per_at(tokens, place).or(volume_at(tokens, place)).is_some()
    {
        Role::Qualifier
    } else if is_among(word, NETS) || Denominator::named_in(word) != Denominator::Unstated {
        Role::Denominator
    } else {
        Role::Name
    }
}

impl Qualifiers {
    pub fn of(text: &str) -> Self {
        let folded = fold(text);
        let tokens = tokens(&folded);
        let has = |list: &str| tokens.iter().any(|word| is_among(word, list));
        let places = || 0..tokens.len();
        let per = places().find_map(|place| per_at(&tokens, place)).or(has(FRACTION).then_some(1.0));
        let unit = Unit {
            is_percentage: folded.contains('%') || has(PERCENT) || per.is_some(),
            per: per.filter(|&per| per != 100.0 && !(per == 1.0 && folded.contains('%'))),
            multiple: MULTIPLES
                .into_iter()
                .find(|(_, signs)| has(signs))
                .map_or(1.0, |(multiple, _)| multiple),
            is_months: has(MONTHS),
            is_millilitres: has("ml cc"),
            microlitres: places().find_map(|place| volume_at(&tokens, place)),
            denominator: Denominator::named_in(text),
        };
        let is_antibody = vocabulary::names_brugia_test(text);
        let mut sexes = SEXES.into_iter().filter(|(_, signs)| has(signs));
        Self {
            unit,
            says_number: has(NUMBER) || folded.contains('#'),
            test: vocabulary::test_in_heading(text),
            is_antibody,
            subject: Subject::named_in(text).filter(|_| !is_antibody),
            names_lf: names_lf(text),
            names_nets: has(NETS),
            names_age_group: has(AGE_GROUPS),
            sex: sexes.next().filter(|_| sexes.next().is_none()).map(|(sex, _)| sex),
            year: tokens.iter().find_map(|word| calendar_year(word)),
            round: places().find_map(|place| round_at(&tokens, place)),
        }
    }
}

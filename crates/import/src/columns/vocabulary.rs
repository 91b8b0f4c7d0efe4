//! What people write for tests, drugs, totals and missing values.

use lf_core::records::{Decision, SurveyKind, Test};
use lf_core::scenario::{Named, Regimen};

use crate::columns::subject::Subject;
use crate::spelling::{fold, is_among, squash, words};

/// The drugs that are offered when a history names none, each as a cell would have it.
pub const DRUG_NAMES: [&str; 6] = ["IA", "DA", "IDA", "ALB", "ALBx2", "MoxA"];

const MF: &str = "mf microfil* smear* film films frottis goutte gota esfregaco parasitolog* filtration filtracao chamber chambre \
    camara knott* membrane nuclepore microscop* tbs nbs";
const ANTIGEN: &str = "ag antigen* ict fts cfa qfat og4c3 binax* tropbio";
const UNREPORTED: &str = "notreported unreported unknown inconnu* nonrapporte* nonrenseigne* desconhecid* \
    naoreportad* naocomunicad* nodata notavailable missing nd nr";
const NO_ROUND: &str = "none no 0 notdelivered nomda notreatment noround aucun aucune non neant \
    pasdetraitement pasdedmm nenhum nenhuma nao semtratamento";

/// Says that nobody knows, where an empty cell might only mean that there is nothing to say.
pub fn is_unreported(text: &str) -> bool {
    text == "?" || is_among(&squash(text), UNREPORTED)
}

pub fn is_missing(text: &str) -> bool {
    if text.starts_with(|first: char| first.is_ascii_digit() || first == '#') {
        return false;
    }
    let squashed = squash(text);
    (squashed.is_empty() && !text.contains('+'))
        || is_among(&squashed, "null na nan")
        || is_among(&squashed, UNREPORTED)
}

/// As `#DIV/0!`, `#N/A` and `#VALEUR!` are.
pub fn is_formula_error(text: &str) -> bool {
    text.strip_prefix('#')
        .is_some_and(|rest| rest.starts_with(|first: char| first.is_ascii_uppercase() || first == '#'))
}

pub fn is_total(text: &str) -> bool {
    is_label_among(text, "total totals totaux totais subtotal overall ensemble average moyenne")
        || may_be_a_place(text)
}

/// A word for a total that places are named with too.
pub fn may_be_a_place(text: &str) -> bool {
    is_label_among(text, "sum somme soma mean media")
}

fn is_label_among(text: &str, labels: &str) -> bool {
    if !text.starts_with(|first: char| first.is_ascii_alphabetic()) {
        return false;
    }
    let folded = fold(text);
    let mut words = words(&folded).filter(|word| !is_among(word, "grand sub sous"));
    words.next().is_some_and(|first| is_among(first, labels)) && words.count() <= 1
}

pub fn is_all_ages(text: &str) -> bool {
    is_among(
        &squash(text),
        "all allages everyone tous tousages touslesages toutage todos todas todasasidades",
    )
}

/// Each of the two tests that it names.
pub fn tests_in(text: &str) -> impl Iterator<Item = Test> + use<> {
    let folded = fold(text);
    let names = |list| words(&folded).any(|word| is_among(word, list));
    let is_mf = names(MF) || folded.contains("night blood");
    let is_antigen = names(ANTIGEN) || folded.contains("test strip");
    is_mf.then_some(Test::Mf).into_iter().chain(is_antigen.then_some(Test::Antigen))
}

/// `None` if it names neither test, or both, or is a test for something else, as a skin snip is.
pub fn test(text: &str) -> Option<Test> {
    let mut tests = tests_in(text);
    tests.next().filter(|_| tests.next().is_none() && Subject::named_in(text).is_none())
}

/// The rapid test for antibodies to Brugia. Other antibody tests, such as Wb123, decide nothing and are not read.
pub fn names_brugia_test(text: &str) -> bool {
    let folded = fold(text);
    (folded.contains("brugia") && folded.contains("rapid"))
        || words(&folded).any(|word| is_among(word, "brt bmr1"))
}

/// In the column of tests, "antibody" alone means it too.
pub fn is_brugia_test(text: &str) -> bool {
    names_brugia_test(text) || is_among(&squash(text), "antibody anticorps anticorpos")
}

pub fn test_in_heading(text: &str) -> Option<Test> {
    names_brugia_test(text).then_some(Test::Antigen).or_else(|| test(text))
}

/// Of a time such as `14:30`, `14h30` or `2:30 pm`. Without "am" or "pm", the hours up to 12 might be of the night, and give `None`.
fn hour(folded: &str) -> Option<u32> {
    let (digits, rest) = folded.split_at(folded.find(|digit: char| !digit.is_ascii_digit())?);
    let hour = digits.parse::<u32>().ok().filter(|&hour| hour < 24)?;
    let half =
        rest.split(|letter: char| !letter.is_ascii_alphabetic()).find(|word| ["am", "pm"].contains(word));
    match half {
        Some(half) => Some(hour % 12 + if half == "pm" { 12 } else { 0 }),
        None => (rest.starts_with('h') || (rest.starts_with(':') && hour > 12)).then_some(hour),
    }
}

/// Whether it says that blood was taken by day.
pub fn is_by_day(text: &str) -> bool {
    let folded = fold(text);
    let has = |list: &str| words(&folded).any(|word| is_among(word, list));
    let is_in_daylight = hour(&folded).is_some_and(|hour| (7..18).contains(&hour));
    (is_in_daylight || has("day daytime daylight diurn* jour journee dia morning afternoon matin manha"))
        && !has("night* nocturn* nuit noite noturn*")
}

/// The ages that a programme means by a group's name.
pub fn age_group(text: &str) -> Option<(u32, u32)> {
    let groups = [
        ("presac psac preschool*", (1, 4)),
        ("sac schoolage* eas enfantsdagescolaire", (5, 14)),
        ("adult adults adulte adultes adulto adultos", (15, lf_core::records::OLDEST_AGE)),
    ];
    groups.into_iter().find(|(names, _)| is_among(&squash(text), names)).map(|(_, ages)| ages)
}

/// It may be said of the worms, or of the person who was to be tested.
pub fn is_absent(text: &str) -> bool {
    is_among(&squash(text), "absent* absence ausente* ausencia")
}

/// As [`test`], for the column that names each row's test. Brugia's is a rapid test, as that for antigen is.
pub fn test_in_column(text: &str) -> Option<Test> {
    is_brugia_test(text).then_some(Test::Antigen).or_else(|| test(text))
}

/// A test that is used for LF alone.
pub fn is_test_for_lf(text: &str) -> bool {
    words(&fold(text)).any(|word| is_among(word, "ict fts cfa qfat og4c3 night nocturn*"))
}

/// Antigen and antibodies are both found by serology.
pub fn is_serology(text: &str) -> bool {
    is_among(&squash(text), "serolog* sorolog*")
}

/// As `#adm2+name` is, in the row that the Humanitarian Exchange Language puts under the headings.
pub fn is_tag(text: &str) -> bool {
    text.strip_prefix('#').is_some_and(|rest| rest.starts_with(|first: char| first.is_ascii_lowercase()))
}

#[derive(Clone, Copy, PartialEq)]
pub enum Outcome {
    Positive,
    Negative,
    /// The test failed, or was not done.
    Invalid,
}

/// One person's result.
pub fn outcome(text: &str) -> Option<Outcome> {
    let is_one_of = |list| is_among(&squash(text), list);
    match text {
        "+" | "++" | "+++" | "+ve" | "1.0" => Some(Outcome::Positive),
        "-" | "-ve" | "0.0" => Some(Outcome::Negative),
        _ if is_one_of(
            "pos posit* p yes y oui sim true 1 reactive weakpositive strongpositive present* presence presenca detected seen",
        ) =>
        {
            Some(Outcome::Positive)
        }
        _ if is_one_of("neg negat* n no non nao false 0 nonreactive notdetected notseen") => {
            Some(Outcome::Negative)
        }
        _ if is_one_of("inval* indeterm* inconclus* notdone nottested refus* nonfait") || is_absent(text) => {
            Some(Outcome::Invalid)
        }
        _ => None,
    }
}

/// How many rounds a year a word stands for.
pub fn frequency(text: &str) -> Option<u32> {
    let lists = [
        (1, "annual* annuel* anual* yearly once* 1x"),
        (2, "biannual* semiannual* biannuel* bianual* semestr* twice* 2x"),
    ];
    lists.into_iter().find(|(_, list)| is_among(&squash(text), list)).map(|(rounds, _)| rounds)
}

/// `None` if it names no kind that is known.
pub fn survey_kind(text: &str) -> Option<SurveyKind> {
    use SurveyKind::*;
    let squashed = squash(text);
    let name =
        ["repeated", "repeat"].iter().find_map(|word| squashed.strip_prefix(word)).unwrap_or(&squashed);
    let kinds = [
        (Mapping, "mapping* cartographi* mapeamento*"),
        (Sentinel, "sentinel* sitesentinel* sitiosentinel* localsentinel* postosentinel*"),
        (SpotCheck, "spotcheck* random* controleponctuel* sitedecontrole* verificacao* controlo*"),
        (Site, "site pretas* preeet*"),
        (Ems, "ems epidemiologicalmonitoring* preiis*"),
        (Iis1, "iis1 iisi idaimpactsurvey1"),
        (Iis2, "iis2 iisii idaimpactsurvey2"),
        (Iis3, "iis3 iisiii idaimpactsurvey3"),
        (Iis, "iis idaimpact*"),
        (Pooled, "pooled national* representative*"),
        (Tas1, "tas1 tasi eet1"),
        (Tas2, "tas2 tasii eet2"),
        (Tas3, "tas3 tasiii eet3"),
        (Tas, "tas eet transmissionassessment*"),
    ];
    kinds.into_iter().find(|(_, names)| is_among(name, names)).map(|(kind, _)| kind)
}

/// What a programme concluded from a TAS. To go on treating, or to start again, is to have failed.
pub fn decision(text: &str) -> Option<Decision> {
    let decisions = [
        (
            Decision::Passed,
            "stop* pass passed continuesurveillance arret* reussi* continuerlasurveillance parar* aprovad* passou continuarvigilancia",
        ),
        (
            Decision::Failed,
            "restart* fail failed continuemda continuepc echec echou* reprendre* redemarrer* reiniciar* reprovad* falhou",
        ),
    ];
    decisions.into_iter().find(|(_, names)| is_among(&squash(text), names)).map(|(decision, _)| decision)
}

#[derive(Clone, Copy, PartialEq)]
pub enum Treatment {
    None,
    Once(Regimen),
    Twice(Regimen),
}

impl Treatment {
    pub fn regimen(self) -> Option<Regimen> {
        match self {
            Self::None => None,
            Self::Once(regimen) | Self::Twice(regimen) => Some(regimen),
        }
    }

    /// A year with no round has a row too.
    pub fn rows(self) -> usize {
        if matches!(self, Self::Twice(_)) { 2 } else { 1 }
    }
}

pub fn treatment(text: &str) -> Option<Treatment> {
    let squashed = squash(text);
    if is_among(&squashed, NO_ROUND) {
        return Some(Treatment::None);
    }
    if let Some(&regimen) = Regimen::ALL.iter().find(|regimen| squash(regimen.name()) == squashed) {
        return Some(Treatment::Once(regimen));
    }
    let folded = fold(text).replace("x2", " twice ").replace("x 2", " twice ").replace("2x", " twice ");
    if words(&folded).any(|word| is_among(word, "mox moxidectin*")) {
        let is_known =
            |word| is_among(word, "mox moxidectin* alb abz albendazol* and with plus et avec e com");
        return words(&folded).all(is_known).then_some(Treatment::Once(Regimen::Moxidectin));
    }
    // "IA, DA" lists two regimens, and is not IDA.
    if words(&folded).filter(|word| is_among(word, "ia da ida alb abz albendazol*")).count() > 1
        && !folded.contains('(')
    {
        return None;
    }
    let (mut ivermectin, mut dec, mut albendazole, mut twice) = (false, false, false, false);
    let (mut is_for_others_too, mut is_salt) = (false, false);
    for word in words(&folded) {
        let meanings = [
            (&mut ivermectin, "ia ida ivm iver ivermectin* ivermetin* mectizan"),
            (&mut dec, "da ida dec diethylcarb* dietilcarb*"),
            (&mut albendazole, "ia da ida alb abz albendazol*"),
            (&mut is_salt, "salt sel sal"),
            (&mut twice, "twice biannual semiannual semestr*"),
            (&mut is_for_others_too, "pzq praziquantel azithro*"),
        ];
        let mut is_known = is_among(
            word,
            "and with plus alone only et avec seul e com so apenas mda* amm* citrate in medicated fortified",
        );
        for (is_named, _) in meanings.into_iter().filter(|(_, list)| is_among(word, list)) {
            (*is_named, is_known) = (true, true);
        }
        if !is_known {
            return None;
        }
    }
    let regimen = match (ivermectin, dec, albendazole) {
        (false, true, false) if is_salt => Regimen::DecSalt,
        _ if is_salt => return None,
        (false, true, false) => Regimen::Dec,
        (true, true, false) => Regimen::DecIvermectin,
        (true, true, true) => Regimen::Ida,
        (true, false, true) => Regimen::Ia,
        (false, true, true) => Regimen::Da,
        (false, false, true) if !is_for_others_too => Regimen::Albendazole,
        _ => return None,
    };
    Some(if twice { Treatment::Twice(regimen) } else { Treatment::Once(regimen) })
}

/// The drug that some words name, and whether they say that it is given once or twice a year.
pub fn yearly_rounds(text: &str) -> Option<(Regimen, usize)> {
    let treatment = treatment(text)?;
    Some((treatment.regimen()?, treatment.rows()))
}

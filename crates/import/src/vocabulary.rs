//! What people write for tests, drugs, totals and missing values.

use lf_core::records::{SurveyKind, Test};
use lf_core::scenario::{Named, Regimen};

use crate::spelling::{fold, is_among, squash, words};

const MF: &str = "mf microfil* smear film frottis goutte gota esfregaco parasitolog* filtration filtracao";
const ANTIGEN: &str = "ag antigen* ict fts cfa qfat og4c3";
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

/// `None` if it names neither test, or both.
pub fn test(text: &str) -> Option<Test> {
    let folded = fold(text);
    let names = |list| words(&folded).any(|word| is_among(word, list));
    match (names(MF), names(ANTIGEN)) {
        (true, false) => Some(Test::Mf),
        (false, true) => Some(Test::Antigen),
        _ => None,
    }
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
        (SpotCheck, "spotcheck* controleponctuel* sitedecontrole* verificacao* controlo*"),
        (Site, "site pretas* preeet* ems"),
        (Tas1, "tas1 tasi eet1"),
        (Tas2, "tas2 tasii eet2"),
        (Tas3, "tas3 tasiii eet3"),
        (Tas, "tas eet transmissionassessment*"),
    ];
    kinds.into_iter().find(|(_, names)| is_among(name, names)).map(|(kind, _)| kind)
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
    let (mut ivermectin, mut dec, mut albendazole, mut twice) = (false, false, false, false);
    for word in words(&folded) {
        let meanings = [
            (&mut ivermectin, "ia ida ivm iver ivermectin* ivermetin* mectizan"),
            (&mut dec, "da ida dec diethylcarb* dietilcarb*"),
            (&mut albendazole, "ia da ida alb abz albendazol*"),
            (&mut twice, "twice biannual semiannual semestr*"),
        ];
        let mut is_known = is_among(word, "and with plus alone only et avec seul e com so apenas");
        for (is_named, _) in meanings.into_iter().filter(|(_, list)| is_among(word, list)) {
            (*is_named, is_known) = (true, true);
        }
        if !is_known {
            return None;
        }
    }
    let regimen = match (ivermectin, dec, albendazole) {
        (true, true, true) => Regimen::Ida,
        (true, false, true) => Regimen::Ia,
        (false, true, true) => Regimen::Da,
        (false, false, true) => Regimen::Albendazole,
        _ => return None,
    };
    Some(if twice { Treatment::Twice(regimen) } else { Treatment::Once(regimen) })
}

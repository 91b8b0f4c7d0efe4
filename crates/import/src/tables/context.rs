//! What a sheet's name and titles say of all its rows.

use lf_core::records::Test;
use lf_core::scenario::Named;

use crate::columns::heading::{self, Heading};
use crate::columns::qualifiers::tokens;
use crate::columns::subject::{LF, Subject, names_lf};
use crate::columns::vocabulary;
use crate::reading::numbers::{calendar_year, is_month};
use crate::reading::rows::excerpt;
use crate::spelling::{fold, is_among, squash, words};
use crate::{Column, Given, Kind, Sheet};

const MOST_TITLES: usize = 200;
const LONGEST_TITLE: usize = 300;
/// Words in a sheet's name that do not name a place.
const NOT_PLACES: &str = "sheet* feuil* planilha* folha* hoja* table* tab data donnees dados survey* enquete* inquerito* \
    result* baseline base reference initial* later follow followup up suivi seguimento before after avant apres antes depois \
    pre post first second third mid midterm term final end endline impact histor* round* tour tours ronda* mda amm tdm dmm coverage \
    couverture cobertura treatment* traitement* tratamento* prevalenc* count counts site sites sentinel* spot check mapping tas tas1 tas2 tas3 pretas \
    child* adult* age ages year* annee* ano anos old new copy part district distrito and of de et";

/// The sheet's name, and then each cell above the headings. A label and the value beside it are one title.
pub fn titles(sheet: &Sheet, heading_row: Option<usize>) -> Vec<String> {
    let above = sheet.rows.iter().take(heading_row.unwrap_or(0));
    let top = heading_row.map_or(0, |row| heading::top_row(&sheet.rows, row));
    let title = |(row, cells): (usize, &Vec<String>)| {
        let filled: Vec<&str> =
            cells.iter().map(|cell| cell.trim()).filter(|cell| !cell.is_empty()).collect();
        match filled[..] {
            [label, value] if row < top || label.ends_with(':') => {
                vec![format!("{}: {value}", label.trim_end_matches(':'))]
            }
            _ if row < top => filled.into_iter().map(String::from).collect(),
            _ => Vec::new(),
        }
    };
    let all = [sheet.name.clone()].into_iter().chain(above.enumerate().flat_map(title));
    all.filter(|title| (1..=LONGEST_TITLE).contains(&title.len())).take(MOST_TITLES).collect()
}

/// For each column that the table lacks, the value that its name, titles or headings give.
pub fn given(
    kind: Kind,
    titles: &[String],
    headings: &[&Heading],
    has: &dyn Fn(Column) -> bool,
) -> Vec<Given> {
    let first = |column: Column, value: &dyn Fn(&str) -> Option<String>| {
        let headings = headings.iter().map(|heading| &heading.whole).filter(|_| column == Column::Year);
        let (text, source) = titles.iter().chain(headings).find_map(|title| Some((value(title)?, title)))?;
        Some(Given { column, text, source: Some(excerpt(source)) })
    };
    let tests: Vec<Test> = titles.iter().flat_map(|title| vocabulary::tests_in(title)).collect();
    let is_test_in_headings = headings.iter().any(|heading| heading.qualifiers.test.is_some());
    let test = |title: &str| {
        vocabulary::tests_in(title).next().filter(|_| !is_test_in_headings)?;
        // Where both tests are named, the user is asked.
        let is_one = tests.iter().all(|test| *test == tests[0]);
        Some(
            if !is_one {
                ""
            } else if tests[0].finds_mf() {
                "mf"
            } else {
                "antigen"
            }
            .into(),
        )
    };
    let is_lf = titles.iter().any(|title| names_lf(title))
        || headings.iter().any(|heading| heading.qualifiers.names_lf);
    let is_history = matches!(kind, Kind::History | Kind::EspenUnits);
    let subject = |title: &str| {
        let applies = match Subject::named_in(title)?.is_disease() {
            // The drug says whether a round acts on LF, whichever programme gave it.
            true => !(is_lf || (is_history && has(Column::Drug))),
            false => !is_history && !has(Column::Test) && tests.is_empty() && !is_test_in_headings,
        };
        applies.then(|| title.into())
    };
    let found = [
        first(Column::Disease, &subject),
        first(Column::Test, &test),
        first(Column::Year, &only_year).filter(|_| !has(Column::StartYear)),
        first(Column::Drug, &regimen),
        first(Column::SurveyKind, &survey_kind),
        first(Column::District, &district),
    ];
    found
        .into_iter()
        .flatten()
        .filter(|given| kind.columns().contains(&given.column) && !has(given.column))
        .collect()
}

fn only_year(title: &str) -> Option<String> {
    let mut years = tokens(&fold(title)).into_iter().filter(|word| calendar_year(word).is_some());
    years.next().filter(|_| years.next().is_none())
}

/// Only in capitals do "IA" and "DA" name drugs, since both are Portuguese words.
pub fn regimen(title: &str) -> Option<String> {
    let is_drug = |word: &&str| {
        ["IA", "DA", "IDA"].contains(word)
            || is_among(
                &fold(word),
                "ivm ivermectin* ivermetin* mectizan diethylcarb* dietilcarb* alb albendazol* pzq praziquantel mbd mebendazol*",
            )
            || *word == "DEC"
    };
    let mut drugs: Vec<&str> = title.split(|mark: char| !mark.is_alphanumeric()).filter(is_drug).collect();
    // "Albendazole (ALB)" names one drug.
    drugs.dedup_by(|short, long| long.len() > 3 && fold(short).bytes().next() == fold(long).bytes().next());
    Some(vocabulary::treatment(&drugs.join(" "))?.regimen()?.name().into())
}

fn survey_kind(title: &str) -> Option<String> {
    let folded = fold(title).replace("pre-", "pre").replace("pre ", "pre");
    let all: Vec<&str> = words(&folded).collect();
    let at = |place: usize| {
        let pair = vocabulary::survey_kind(&all[place..all.len().min(place + 2)].concat());
        pair.or(vocabulary::survey_kind(all[place])).filter(|_| all[place] != "site")
    };
    let mut kinds: Vec<_> = (0..all.len()).filter_map(at).collect();
    kinds.dedup();
    (kinds.len() == 1).then(|| kinds[0].name().into())
}

fn district(title: &str) -> Option<String> {
    let (label, name) = title.split_once(':')?;
    (Heading::new(label).is_named(Column::District) && !squash(name).is_empty()).then(|| name.trim().into())
}

/// What is left of a sheet's name without the words that say what it holds. It may be a place.
pub fn place_in(name: &str) -> Option<String> {
    let may_be_place = |word: &&str| {
        let folded = squash(word);
        folded.len() > 1
            && !folded.starts_with(|first: char| first.is_ascii_digit())
            && ![NOT_PLACES, LF].iter().any(|list| is_among(&folded, list))
            && vocabulary::test(word).is_none()
            && !(is_month(&folded) && folded.len() == 3)
    };
    let parts: Vec<&str> = name.split([' ', '_', '(', ')']).filter(|word| !word.is_empty()).collect();
    let is_generic = |word: &&str| word.split('-').all(|part| !may_be_place(&part));
    let (first, last) =
        (parts.iter().position(|word| !is_generic(word))?, parts.iter().rposition(|word| !is_generic(word))?);
    // A number after a name may be part of it, as in "Zone 2", but a year is not.
    let number = parts.get(last + 1).filter(|word| word.len() <= 2 && word.parse::<u8>().is_ok());
    Some(parts[first..=last + usize::from(number.is_some())].join(" "))
}

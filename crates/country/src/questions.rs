//! What the records leave open, and only the user can settle.

use lf_core::country::District;
use lf_core::parameter::{DISTRICT_POPULATION, EFFECTIVE_ROUNDS};
use lf_core::scenario::{Basis, DistrictStage, Drug};
use lf_wording::{Catalogue, say};

use crate::cells::listed;
use crate::{National, Row};

/// The rest are asked once these have been answered.
const MOST_NAMES_ASKED: usize = 20;

/// Whether its pre-TAS is due only because rounds of unknown coverage count as effective.
fn is_due_on_trust(district: &District) -> bool {
    let has_ida = district.present_regimen().is_some_and(|regimen| Drug::Named(regimen).is_ida());
    district.stage() == DistrictStage::Treating
        && district.progress.has_enough_rounds
        && !has_ida
        && (district.effective_rounds() as f64) < EFFECTIVE_ROUNDS.default
}

/// Everything about one district that could change its rows of the work plan.
pub fn of_district(national: &National, row: Row, words: &Catalogue) -> Vec<String> {
    let (district, mut questions) = (row.district, Vec::new());
    if district.progress.standing.basis == Basis::Unreadable {
        questions.extend(
            national
                .problem(row, words)
                .map(|problem| say!(words, "country-question.unreadable", problem = problem)),
        );
    } else if district.doubt().is_some() {
        questions.push(words.stage_of(district, national.year()));
    }
    let is_planned_for = district.stage().needs_treatment() || district.stage().awaits_later_tas();
    if is_planned_for && district.records.people_requiring_treatment().is_none() {
        questions.push(say!(words, "country-no-population.one", people = DISTRICT_POPULATION.default));
    }
    questions.extend(
        is_due_on_trust(district)
            .then(|| say!(words, "country-question.coverage", count = district.effective_rounds())),
    );
    questions.extend(district.question_about_drugs().map(|_| say!(words, "country-question.drug")));
    let regimen = district.regimen(national.exception(row).unwrap_or(district.carrying_on()));
    let needs_dec = regimen.is_some_and(|regimen| Drug::Named(regimen).has_dec());
    questions.extend((needs_dec && national.has_onchocerciasis).then(|| say!(words, "country-question.dec")));
    questions.extend(district.records.unsuited_tests().map(|warning| words.warning(warning)));
    questions
}

/// Each district that has any, with its questions as one text.
pub fn by_district(national: &National, words: &Catalogue) -> Vec<(usize, String)> {
    let asked = |index: usize| Some((index, of_district(national, national.row(index), words).join(" ")));
    (0..national.country.districts.len()).filter_map(asked).filter(|(_, text)| !text.is_empty()).collect()
}

/// Records that are missing, were left out or belong to no district.
pub fn of_country(national: &National, words: &Catalogue) -> Vec<String> {
    let lacks_tas = |row: &Row| row.district.stage() == DistrictStage::Stopped;
    let lists = [
        (
            "country-question.no-tas",
            national.rows().into_iter().filter(lacks_tas).map(Row::name).collect::<Vec<_>>(),
        ),
        ("country-unmatched-surveys", national.unassigned_units().into_iter().map(String::from).collect()),
    ];
    let lists = lists.into_iter().filter(|(_, names)| !names.is_empty());
    let asked = lists.map(|(id, names)| say!(words, id, count = names.len(), names = listed(names, words)));
    let country = &national.country;
    let in_doubt =
        country.open_names.iter().filter_map(|open| open.question(country, words)).take(MOST_NAMES_ASKED);
    let in_doubt = in_doubt.map(|question| question + " " + &words.text("country-match.how"));
    country.warnings.iter().cloned().chain(in_doubt).chain(asked).collect()
}

/// All of them, each as a sentence that names its district.
pub fn all(national: &National, words: &Catalogue) -> Vec<String> {
    let placed = |(index, text): (usize, String)| {
        say!(words, "in-place", place = national.row(index).name(), message = text)
    };
    by_district(national, words).into_iter().map(placed).chain(of_country(national, words)).collect()
}

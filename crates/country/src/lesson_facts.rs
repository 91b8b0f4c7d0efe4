//! What a lesson can say of a country and of one of its districts. `docs/lessons.md` lists the names.

use std::collections::BTreeMap;

use lf_core::scenario::Named;
use lf_wording::Catalogue;

use crate::{Group, National, Plan, questions, risk_report, validation_report, work_report};

/// `stage`, `action`, `finishes` and `risk_known` are codes, which a lesson's conditions test. The others are in words.
/// Those that need the model are left out until it has finished.
pub fn lesson_facts(
    national: &National,
    plan: &Plan,
    district: Option<usize>,
    words: &Catalogue,
) -> BTreeMap<&'static str, String> {
    let rows = national.rows();
    let mut facts = BTreeMap::from([
        ("status", risk_report::overview(national, words)),
        ("year", national.year().to_string()),
        ("needs", work_report::summary(national, plan, words)),
        ("validation", validation_report::finding(national, plan, words)),
    ]);
    facts.extend(plan.validation.country.earliest.map(|year| ("earliest_validation", year.to_string())));
    let Some(row) = district.and_then(|index| rows.get(index).copied()) else { return facts };
    let action = work_report::next_actions(national, plan)[row.index];
    facts.extend([
        ("district", row.name()),
        ("stage", row.district.stage().name().into()),
        ("stage_name", words.stage_name(row.district.progress.standing)),
        ("standing", words.stage_of(row.district, national.year())),
        ("background", words.background_of(row.district)),
        ("action", action.into()),
        ("action_name", words.text(&format!("next-action.{action}"))),
        ("question", questions::of_district(national, row, words).join(" ")),
    ]);
    let finish = plan.validation.districts[row.index].earliest;
    facts.extend(finish.map(|year| ("earliest_finish", year.to_string())));
    if finish.is_some() && finish == plan.validation.country.earliest {
        facts.insert("finishes", "last".into());
    }
    if let Some(found) = row.assessment.filter(|_| national.is_complete()) {
        facts.insert("risk", words.numbers.chance(found.risk));
        facts.insert("risk_known", if row.group() == Group::Stopped { "stopped" } else { "treating" }.into());
    }
    facts
}

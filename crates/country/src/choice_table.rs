//! Everything that the user chose or corrected, so that a workbook stands alone.

use lf_core::country::Medicine;
use lf_core::records::Correction;
use lf_core::scenario::Named;
use lf_wording::{Catalogue, say};

use crate::cells::named;
use crate::data_tables::Value::{self, *};
use crate::data_tables::{DataTable, or_empty};
use crate::{NameSource, National, Plan};

/// Each has a message `country-choice.NAME`.
type Choice = (&'static str, Value);

fn of_country(national: &National, plan: &Plan, words: &Catalogue) -> Vec<Choice> {
    let (choices, work) = (&national.choices, &national.choices.work);
    vec![
        ("year", Whole(national.year().into())),
        ("plan", Name(plan.kind.name(), "country-plan")),
        ("vector", Name(choices.options.vector.name(), "vector")),
        ("parasite", Name(choices.options.parasite.name(), "parasite")),
        ("survey-set", choices.options.survey_set.map_or(Empty, |set| Name(set.name(), "survey-set"))),
        ("treated-until", or_empty(choices.options.treated_until, Whole)),
        (
            "co-endemic",
            choices.co_endemic_everywhere.map_or(Empty, |disease| Name(disease.name(), "co-endemic")),
        ),
        ("short-budget", or_empty(choices.short_budget, Amount)),
        ("budget-years", Whole(choices.budget_years.into())),
        ("budget", or_empty(choices.budget, Amount)),
        ("aim", choices.budget.map_or(Empty, |_| Text(named("country-aim", choices.aim, words)))),
        ("goal", Whole(choices.validation_goal.into())),
        ("high-risk", Share(choices.high_risk)),
        ("per-treatment", Price(choices.prices.per_treatment)),
        ("per-pre-tas", Amount(choices.prices.per_pre_tas)),
        ("per-tas", Amount(choices.prices.per_tas)),
        ("per-test", Price(work.per_test)),
        ("growth", Share(work.growth)),
        ("buffer", Share(work.buffer)),
        ("before-tas2", Whole(work.gaps.before_tas2.into())),
        ("before-tas3", Whole(work.gaps.before_tas3.into())),
        ("surveillance", or_empty(choices.surveillance_tests, Amount)),
    ]
}

fn of_correction(correction: &Correction, words: &Catalogue) -> Vec<Choice> {
    let listed = |items: Vec<String>| if items.is_empty() { Empty } else { Text(items.join("; ")) };
    let surveys = [&correction.removed_surveys, &correction.added_surveys].map(|surveys| {
        let counts = surveys.iter().map(|survey| survey.result);
        listed(
            counts
                .map(|result| {
                    say!(
                        words,
                        "country-choice.survey",
                        year = result.year.to_string(),
                        positive = result.positive,
                        examined = result.examined
                    )
                })
                .collect(),
        )
    });
    let [removed, added] = surveys;
    vec![
        ("stage", correction.stage.map_or(Empty, |stated| Name(stated.stage.name(), "stage"))),
        ("population", or_empty(correction.population, Amount)),
        ("requiring", or_empty(correction.requiring.filter(|&people| people < u32::MAX), Amount)),
        ("removed", removed),
        ("added", added),
        ("rounds", listed(correction.years.keys().map(i32::to_string).collect())),
    ]
}

pub(crate) fn choices(national: &National, plan: &Plan, words: &Catalogue) -> DataTable {
    let chosen = &national.choices;
    let mut rows: Vec<(String, Choice)> =
        of_country(national, plan, words).into_iter().map(|choice| (String::new(), choice)).collect();
    let stocks = Medicine::ALL.iter().filter(|&&medicine| chosen.work.stock.of(medicine) > 0.0);
    rows.extend(stocks.map(|&medicine| {
        (named("country-medicine", medicine, words), ("stock", Amount(chosen.work.stock.of(medicine))))
    }));
    let matched = |(key, district): (&String, &String)| {
        let (source, label) = NameSource::of_key(key)?;
        let place = national.country.place_of(district);
        let name = place
            .map_or_else(|| district.clone(), |place| national.country.districts[place].place.label.clone());
        Some((
            source.in_words(label, words),
            ("match", Text(if name.is_empty() { words.text("country-match.none") } else { name })),
        ))
    };
    rows.extend(chosen.matches.iter().filter_map(matched));
    for row in national.rows() {
        let key = &row.entry.place.key;
        let own = [
            (
                "exception",
                national.exception(row).map_or(Empty, |strategy| Name(strategy.name(), "country-strategy")),
            ),
            (
                "co-endemic",
                chosen.co_endemic.get(key).map_or(Empty, |disease| Name(disease.name(), "co-endemic")),
            ),
            ("vector", chosen.vectors.get(key).map_or(Empty, |vector| Name(vector.name(), "vector"))),
            (
                "parasite",
                chosen.parasites.get(key).map_or(Empty, |parasite| Name(parasite.name(), "parasite")),
            ),
            ("never-treated", or_empty(chosen.never_treated.get(key).copied(), Share)),
            ("unit", chosen.evaluation_units.get(key).cloned().map_or(Empty, Text)),
        ];
        let corrected =
            chosen.corrections.get(key).into_iter().flat_map(|correction| of_correction(correction, words));
        rows.extend(
            own.into_iter()
                .chain(corrected)
                .filter(|(_, value)| *value != Empty)
                .map(|choice| (row.name(), choice)),
        );
    }
    let fields = |(about, (name, value)): (String, Choice)| {
        vec![("choice", Name(name, "country-choice")), ("about", Text(about)), ("value", value)]
    };
    DataTable::new("choices", rows.into_iter().filter(|(_, (_, value))| *value != Empty).map(fields))
}

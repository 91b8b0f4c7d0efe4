//! The country's results as plain numbers and text, for a CSV file, JSON or a workbook.

use lf_core::country::{Aim, Medicine, Tablets, Totals, YearTotals};
use lf_core::scenario::Named;
use lf_exhibits::{Label, values_csv};
use lf_wording::Catalogue;

use crate::risk_report::{by_worth_of_survey, district_notes, district_warnings};
use crate::{Budgeting, National, Plan, Row};

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Value {
    Empty,
    Text(String),
    /// A fixed name for programs, and the message that has an attribute of that name for people.
    Name(&'static str, &'static str),
    /// A year or a rank.
    Whole(f64),
    /// People, tablets or dollars.
    Amount(f64),
    /// A mean that is worth a decimal place.
    Mean(f64),
    /// A fraction.
    Share(f64),
}

impl Value {
    pub fn number(&self) -> Option<f64> {
        if let Self::Whole(number) | Self::Amount(number) | Self::Mean(number) | Self::Share(number) = *self {
            Some(number)
        } else {
            None
        }
    }

    /// `None` for a number.
    pub fn in_words(&self, words: &Catalogue) -> Option<String> {
        match self {
            Self::Empty => Some(String::new()),
            Self::Text(text) => Some(text.clone()),
            Self::Name(name, message) => Some(words.text(&format!("{message}.{name}"))),
            _ => None,
        }
    }
}

/// Each value, under the name of its column. The message `country-field` has a heading for each name.
type Fields = Vec<(&'static str, Value)>;

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct DataTable {
    /// The message `country-sheet` has a title for it.
    pub name: &'static str,
    pub columns: Vec<&'static str>,
    pub rows: Vec<Vec<Value>>,
}

impl DataTable {
    fn new(name: &'static str, rows: impl Iterator<Item = Fields>) -> Self {
        let mut table = Self { name, columns: Vec::new(), rows: Vec::new() };
        for fields in rows {
            let (columns, values) = fields.into_iter().unzip();
            table.columns = columns;
            table.rows.push(values);
        }
        table
    }

    pub fn headings(&self, words: &Catalogue) -> Vec<String> {
        self.columns.iter().map(|column| words.text(&format!("country-field.{column}"))).collect()
    }

    /// For a spreadsheet in the reader's language.
    pub fn csv(&self, words: &Catalogue) -> String {
        let (headings, values) = (self.headings(words), || self.rows.iter().flatten());
        let texts: Vec<Option<String>> = values().map(|value| value.in_words(words)).collect();
        let labels = values().zip(&texts).map(|(value, text)| {
            text.as_deref().map_or(Label::Number(value.number().unwrap_or(0.0)), Label::Text)
        });
        let labels: Vec<Label> = headings.iter().map(|heading| Label::Text(heading)).chain(labels).collect();
        values_csv(labels.chunks(headings.len().max(1)).map(<[_]>::to_vec).collect(), words)
    }
}

fn or_empty<T: Into<f64>>(number: Option<T>, kind: fn(f64) -> Value) -> Value {
    number.map_or(Value::Empty, |number| kind(number.into()))
}

fn yes_or_no(is_so: bool) -> Value {
    Value::Name(if is_so { "yes" } else { "no" }, "country-cell")
}

fn identity(row: Row) -> Fields {
    // A district without an ID has a key of our own making.
    let id = Some(row.entry.place.key.clone()).filter(|key| !key.contains('/'));
    vec![
        ("district", Value::Text(row.name())),
        ("id", id.map_or(Value::Empty, Value::Text)),
        ("region", Value::Text(row.entry.region.clone())),
    ]
}

/// One row for each district, from the highest risk.
pub fn districts(national: &National, words: &Catalogue) -> DataTable {
    use Value::*;
    let mut survey_ranks = vec![None; national.country.districts.len()];
    by_worth_of_survey(national)
        .iter()
        .zip(1_u32..)
        .for_each(|(row, rank)| survey_ranks[row.index] = Some(rank));
    let fields = |row: Row| {
        let (district, found, survey) = (row.district, row.assessment, row.district.latest_survey());
        let (result, stop_years) =
            (survey.as_ref().map(|survey| survey.result), row.stop_years().unwrap_or_default());
        let counts = survey.as_ref().filter(|survey| !survey.is_size_assumed).map(|survey| survey.result);
        let disease = found.and_then(|found| Some(found.projections.first()?.disease_prevalence));
        let next_survey = if district.progress.standing.is_tas_next() { "tas" } else { "pre-tas" };
        let own = vec![
            ("rank", or_empty(row.rank.map(|rank| rank as u32), Whole)),
            ("risk", or_empty(found.map(|found| found.risk), Share)),
            ("borrowed", found.map_or(Empty, |_| yes_or_no(row.is_borrowed()))),
            ("status", Name(district.status.name(), "country-status")),
            ("population", or_empty(district.known_population(), Amount)),
            ("rounds", Whole(district.rounds().count() as f64)),
            ("effective_rounds", Whole(district.effective_rounds() as f64)),
            ("last_round", or_empty(district.last_round().map(|round| round.year), Whole)),
            ("drug", district.present_regimen().map_or(Empty, |regimen| Text(regimen.name().into()))),
            (
                "co_endemic",
                if found.is_some() || district.last_round().is_some() {
                    Name(district.co_endemic.name(), "co-endemic")
                } else {
                    Empty
                },
            ),
            ("survey_year", or_empty(result.map(|result| result.year), Whole)),
            ("survey_type", survey.as_ref().map_or(Empty, |survey| Text(survey.kind.name().into()))),
            ("survey_test", result.map_or(Empty, |result| Name(result.test.name(), "country-cell"))),
            ("survey_examined", or_empty(counts.map(|counts| counts.examined), Amount)),
            ("survey_positive", or_empty(counts.map(|counts| counts.positive), Amount)),
            ("survey_passed", survey.as_ref().map_or(Empty, |survey| yes_or_no(survey.passed()))),
            ("year", or_empty(found.map(|found| found.year), Whole)),
            ("mf_prevalence", or_empty(found.map(|found| found.mf_prevalence.mean), Share)),
            ("mf_lower", or_empty(found.map(|found| found.mf_prevalence.lower), Share)),
            ("mf_upper", or_empty(found.map(|found| found.mf_prevalence.upper), Share)),
            ("next_survey", row.chance_of_passing().map_or(Empty, |_| Name(next_survey, "country-cell"))),
            ("chance_of_passing", or_empty(row.chance_of_passing(), Share)),
            ("stop_year", or_empty(stop_years[1], Whole)),
            ("stop_year_earliest", or_empty(stop_years[0], Whole)),
            ("stop_year_latest", or_empty(stop_years[2], Whole)),
            ("resurgence", or_empty(row.resurgence(), Share)),
            ("survey_priority", or_empty(survey_ranks[row.index], Whole)),
            ("risk_if_passed", or_empty(found.map(|found| found.pre_tas.risk_if_passed), Share)),
            ("risk_if_failed", or_empty(found.map(|found| found.pre_tas.risk_if_failed), Share)),
            ("hydrocele_prevalence", or_empty(disease.map(|shares| shares[0]), Share)),
            ("lymphoedema_prevalence", or_empty(disease.map(|shares| shares[1]), Share)),
            ("warnings", Text(district_warnings(national, row, words).join(" "))),
            ("notes", Text(district_notes(national, row, words).join(" "))),
            ("stage", Name(district.stage().name(), "stage")),
            ("rounds_owed", Whole(district.progress.rounds_owed.into())),
        ];
        [identity(row), own].concat()
    };
    DataTable::new("districts", national.ranked_rows().into_iter().map(fields))
}

fn tablets(tablets: Tablets) -> Fields {
    Medicine::ALL.iter().map(|&medicine| (medicine.name(), Value::Amount(tablets.of(medicine)))).collect()
}

fn order(tablets: Tablets) -> Fields {
    const COLUMNS: [&str; Medicine::ALL.len()] =
        ["order_albendazole", "order_ivermectin", "order_dec", "order_moxidectin"];
    COLUMNS.into_iter().zip(tablets.0.map(Value::Amount)).collect()
}

fn year_fields(year: &YearTotals) -> Fields {
    use Value::*;
    let counts = vec![
        ("districts_stopped", Mean(year.districts_stopped)),
        ("districts_under_threshold", Mean(year.districts_under_threshold)),
        ("people_in_need", Amount(year.people_in_need)),
        ("cost", Amount(year.cost)),
    ];
    let disease = vec![
        ("new_hydrocele", Amount(year.new_disease.cases[0])),
        ("new_lymphoedema", Amount(year.new_disease.cases[1])),
        ("cases_averted", Amount(year.averted.all_cases())),
        ("dalys_averted", Amount(year.averted.dalys)),
    ];
    [counts, tablets(year.tablets), disease].concat()
}

fn plan_field(plan: &Plan) -> Fields {
    vec![("plan", Value::Name(plan.kind.name(), "country-plan"))]
}

/// Over all years. They are empty for a district that was not assessed.
fn total_fields(totals: Option<&Totals>) -> Fields {
    use Value::*;
    let of = |value: fn(&Totals) -> f64, kind: fn(f64) -> Value| or_empty(totals.map(value), kind);
    vec![
        ("districts_under_threshold", of(|totals| totals.under_threshold().mean, Mean)),
        ("cost", of(|totals| totals.cost().mean, Amount)),
        ("cost_lower", of(|totals| totals.cost().lower, Amount)),
        ("cost_upper", of(|totals| totals.cost().upper, Amount)),
        ("discounted_cost", of(Totals::discounted_cost, Amount)),
        ("cases_averted", of(|totals| totals.averted().all_cases(), Amount)),
        ("dalys_averted", of(|totals| totals.averted().dalys, Amount)),
    ]
}

/// One row for each plan.
pub fn plans(national: &National, plans: &[Plan]) -> DataTable {
    let fields = |plan: &Plan| {
        [plan_field(plan), total_fields(national.has_surveys().then_some(&plan.totals)), order(plan.order)]
            .concat()
    };
    DataTable::new("plans", plans.iter().map(fields))
}

/// One row for each plan and year.
pub fn years(national: &National, plans: &[Plan]) -> DataTable {
    let of_plan = |plan: &Plan| {
        let years = (national.year()..).zip(&plan.totals.years);
        years
            .map(|(year, totals)| {
                [plan_field(plan), vec![("year", Value::Whole(year.into()))], year_fields(totals)].concat()
            })
            .collect::<Vec<_>>()
    };
    DataTable::new("years", plans.iter().filter(|_| national.has_surveys()).flat_map(of_plan))
}

/// One row for each plan and district, with the first year's order.
pub fn orders(national: &National, plans: &[Plan]) -> DataTable {
    let rows = national.ranked_rows();
    let fields = |(plan, row): (&Plan, Row)| {
        let strategy = plan.strategies[row.index];
        let own = vec![
            ("strategy", Value::Name(strategy.name(), "country-strategy")),
            (
                "drug",
                row.district
                    .regimen(strategy)
                    .map_or(Value::Empty, |regimen| Value::Text(regimen.name().into())),
            ),
            ("rounds_per_year", Value::Whole(row.district.rounds_per_year(strategy).into())),
            ("people_targeted", Value::Amount(row.district.people_targeted(strategy))),
        ];
        [
            plan_field(plan),
            identity(row),
            own,
            order(row.district.tablet_order(strategy)),
            total_fields(plan.by_district[row.index].as_ref()),
        ]
        .concat()
    };
    DataTable::new(
        "orders",
        plans.iter().flat_map(|plan| rows.iter().map(move |&row| (plan, row))).map(fields),
    )
}

/// The most that each sum buys.
pub fn budget(national: &National, budgeting: Option<&Budgeting>) -> DataTable {
    let benefit =
        if national.choices.aim == Aim::Districts { "districts_under_threshold" } else { "dalys_averted" };
    let curves = budgeting
        .into_iter()
        .flat_map(|budgeting| [(budgeting.curve_below(), false), (budgeting.curve(), true)]);
    let offers = curves.flat_map(|(offers, treats_all)| offers.iter().map(move |offer| (offer, treats_all)));
    let rows = offers.map(|(offer, treats_all)| {
        vec![
            ("cost", Value::Amount(offer.cost)),
            (benefit, Value::Mean(offer.benefit)),
            ("treats_all_in_need", yes_or_no(treats_all)),
        ]
    });
    DataTable::new("budget", rows)
}

pub fn all(
    national: &National,
    all_plans: &[Plan],
    budgeting: Option<&Budgeting>,
    words: &Catalogue,
) -> [DataTable; 5] {
    [
        districts(national, words),
        plans(national, all_plans),
        years(national, all_plans),
        orders(national, all_plans),
        budget(national, budgeting),
    ]
}

//! The country's results as plain numbers and text, for a CSV file, JSON or a workbook.

use lf_core::country::{Aim, Medicine, Tablets, Totals, WorkRow, YearTotals};
use lf_core::records::YEARS_AHEAD;
use lf_core::scenario::Named;
use lf_exhibits::{Label, values_csv};
use lf_wording::{Catalogue, say};

use crate::risk_report::{by_worth_of_survey, district_notes, district_warnings};
use crate::work_report::next_actions;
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
    /// Dollars and cents.
    Price(f64),
    /// A fraction.
    Share(f64),
    /// A year later than this one, which the simulations do not reach. Programs get it as an empty value.
    After(i32),
    /// A spreadsheet's formula, and its result. `{name}` is that column of the same row, and `{table.name}` is the
    /// whole column of another table.
    Formula(String, Box<Value>),
}

impl Value {
    pub fn number(&self) -> Option<f64> {
        match *self {
            Self::Whole(number)
            | Self::Amount(number)
            | Self::Mean(number)
            | Self::Price(number)
            | Self::Share(number) => Some(number),
            Self::Formula(_, ref result) => result.number(),
            _ => None,
        }
    }

    /// `None` for a number.
    pub fn in_words(&self, words: &Catalogue) -> Option<String> {
        match self {
            Self::Empty => Some(String::new()),
            Self::Text(text) => Some(text.clone()),
            Self::After(year) => Some(say!(words, "country-cell.after", year = year.to_string())),
            Self::Name(name, message) => Some(words.text(&format!("{message}.{name}"))),
            _ => None,
        }
    }
}

/// Each value, under the name of its column. The message `country-field` has a heading for each name.
pub(crate) type Fields = Vec<(&'static str, Value)>;

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct DataTable {
    /// The message `country-sheet` has a title for it.
    pub name: &'static str,
    pub columns: Vec<&'static str>,
    pub rows: Vec<Vec<Value>>,
}

impl DataTable {
    pub(crate) fn new(name: &'static str, rows: impl Iterator<Item = Fields>) -> Self {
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

pub(crate) fn or_empty<T: Into<f64>>(number: Option<T>, kind: fn(f64) -> Value) -> Value {
    number.map_or(Value::Empty, |number| kind(number.into()))
}

pub(crate) fn yes_or_no(is_so: bool) -> Value {
    Value::Name(if is_so { "yes" } else { "no" }, "country-cell")
}

pub(crate) fn identity(row: Row) -> Fields {
    let id = Some(row.entry.place.id().to_owned()).filter(|id| !id.is_empty());
    vec![
        ("district", Value::Text(row.own_name())),
        ("id", id.map_or(Value::Empty, Value::Text)),
        ("region", Value::Text(row.entry.region.clone())),
    ]
}

pub(crate) fn year_or_after(year: Option<i32>, last: i32) -> Value {
    year.map_or(Value::After(last), |year| Value::Whole(year.into()))
}

/// One row for each district, in order of rank.
pub fn districts(national: &National, words: &Catalogue) -> DataTable {
    use Value::*;
    let actions = next_actions(national, &national.carrying_on());
    let mut survey_ranks = vec![None; national.country.districts.len()];
    by_worth_of_survey(national)
        .iter()
        .zip(1_u32..)
        .for_each(|(row, rank)| survey_ranks[row.index] = Some(rank));
    let fields = |row: Row| {
        let (district, found, survey) = (row.district, row.assessment, row.district.latest_survey());
        let result = survey.as_ref().map(|survey| survey.result);
        let stop_year = |place: usize| {
            row.stop_years()
                .map_or(Empty, |years| year_or_after(years[place], national.year() + YEARS_AHEAD as i32 - 1))
        };
        let counts = survey.as_ref().filter(|survey| !survey.is_size_assumed).map(|survey| survey.result);
        let disease = found.and_then(|found| Some(found.projections.first()?.disease_prevalence));

        let own = vec![
            ("rank", or_empty(row.rank.map(|rank| rank as u32), Whole)),
            ("risk", or_empty(found.map(|found| found.risk), Share)),
            ("borrowed", found.map_or(Empty, |_| yes_or_no(row.is_borrowed()))),
            ("status", Name(district.status.name(), "country-status")),
            ("population", or_empty(district.records.population.or(district.known_population()), Amount)),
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
            ("survey_test", survey.as_ref().map_or(Empty, |survey| Name(survey.test_name(), "country-cell"))),
            ("survey_examined", or_empty(counts.map(|counts| counts.examined), Amount)),
            ("survey_positive", or_empty(counts.map(|counts| counts.positive), Amount)),
            ("survey_passed", survey.as_ref().map_or(Empty, |survey| yes_or_no(survey.passed()))),
            ("year", or_empty(found.map(|found| found.year), Whole)),
            ("mf_prevalence", or_empty(found.map(|found| found.mf_prevalence.mean), Share)),
            ("mf_lower", or_empty(found.map(|found| found.mf_prevalence.lower), Share)),
            ("mf_upper", or_empty(found.map(|found| found.mf_prevalence.upper), Share)),
            (
                "next_survey",
                row.chance_of_passing().map_or(Empty, |_| Name(row.next_survey(), "passing-survey")),
            ),
            ("chance_of_passing", or_empty(row.chance_of_passing(), Share)),
            ("stop_year", stop_year(1)),
            ("stop_year_earliest", stop_year(0)),
            ("stop_year_latest", stop_year(2)),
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
            ("next_action", Name(actions[row.index], "next-action")),
            ("rank_in_group", or_empty(row.rank_in_group.map(|rank| rank as u32), Whole)),
            ("requiring", or_empty(district.records.people_requiring_treatment(), Amount)),
            ("evaluation_unit", national.evaluation_unit(row).map_or(Empty, |unit| Text(unit.into()))),
            ("vector", Name(district.vector.name(), "vector")),
            ("parasite", Name(district.parasite.name(), "parasite")),
        ];
        [identity(row), own].concat()
    };
    DataTable::new("districts", national.ranked_rows().into_iter().map(fields))
}

fn tablets(tablets: Tablets) -> Fields {
    Medicine::ALL.iter().map(|&medicine| (medicine.name(), Value::Amount(tablets.of(medicine)))).collect()
}

/// By [`Medicine`].
pub(crate) const ORDER_COLUMNS: [&str; Medicine::ALL.len()] =
    ["order_albendazole", "order_ivermectin", "order_dec", "order_moxidectin"];
const CONTINGENT_COLUMNS: [&str; Medicine::ALL.len()] =
    ["contingent_albendazole", "contingent_ivermectin", "contingent_dec", "contingent_moxidectin"];

fn order(columns: [&'static str; Medicine::ALL.len()], tablets: Tablets) -> Fields {
    columns.into_iter().zip(tablets.0.map(Value::Amount)).collect()
}

fn validation_fields(national: &National, plan: &Plan) -> Fields {
    let finish = &plan.validation.country;
    let known = finish.by_year.as_ref().map(|_| finish.percentiles());
    let year =
        |place: usize| known.map_or(Value::Empty, |years| year_or_after(years[place], finish.last_year()));
    vec![
        ("validation_year", year(1)),
        ("validation_year_earliest", or_empty(finish.earliest, Value::Whole)),
        ("validation_year_lower", year(0)),
        ("validation_year_latest", year(2)),
        ("validation_goal", Value::Whole(national.choices.validation_goal.into())),
        (
            "validation_chance",
            or_empty(known.map(|_| finish.chance_by(national.choices.validation_goal)), Value::Share),
        ),
    ]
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

pub(crate) fn plan_field(plan: &Plan) -> Fields {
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
        [
            plan_field(plan),
            total_fields(national.has_surveys().then_some(&plan.totals)),
            order(ORDER_COLUMNS, plan.order),
            validation_fields(national, plan),
        ]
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
    let fields = |plan: &Plan, row: Row, round: Option<&WorkRow>| {
        let strategy = plan.strategies[row.index];
        let [firm, contingent] = [true, false].map(|is_firm| {
            round
                .filter(|round| round.step.is_firm() == is_firm)
                .map(|round| (round.people, round.tablets))
                .unwrap_or_default()
        });
        let own = vec![
            ("strategy", Value::Name(strategy.name(), "country-strategy")),
            (
                "drug",
                row.district
                    .regimen(strategy)
                    .map_or(Value::Empty, |regimen| Value::Text(regimen.name().into())),
            ),
            ("rounds_per_year", Value::Whole(row.district.rounds_per_year(strategy).into())),
            ("people_targeted", Value::Amount(firm.0)),
        ];
        [
            plan_field(plan),
            identity(row),
            own,
            order(ORDER_COLUMNS, firm.1),
            total_fields(plan.by_district[row.index].as_ref()),
            vec![("contingent_people", Value::Amount(contingent.0))],
            order(CONTINGENT_COLUMNS, contingent.1),
        ]
        .concat()
    };
    let of_plan = |plan: &Plan| {
        let mut rounds = vec![None; rows.len()];
        for round in plan.work.iter().filter(|work| work.round.is_some() && work.step.year == national.year())
        {
            rounds[round.districts[0]] = Some(round);
        }
        rows.iter().map(|&row| fields(plan, row, rounds[row.index])).collect::<Vec<_>>()
    };
    DataTable::new("orders", plans.iter().flat_map(of_plan))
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

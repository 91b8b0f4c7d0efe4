//! What the user says of a district besides its tables, and how it is to be fitted.

use leptos::prelude::*;
use lf_analysis::{DistrictInputs, Method};
use lf_core::parameter::{DISTRICT_POPULATION, NEVER_TREATED, START_YEAR};
use lf_core::records::FIRST_CALENDAR_YEAR;
use lf_core::scenario::{CoEndemic, CoverageOf, DistrictStage, Named, Parasite, SurveySet, Vector};
use lf_core::statistics::round_to_figures;
use lf_ui::{Select, labelled, paragraph, say, tick_box};
use web_sys::HtmlInputElement;

use super::district::District;
use crate::browser::today;

/// Each option is a value, with the attribute of `message` that labels it.
fn choice<T: Copy + PartialEq + 'static>(
    district: District,
    (label, message): (&str, &str),
    options: Vec<(T, &'static str)>,
    chosen: T,
    set: fn(&mut DistrictInputs, T),
) -> AnyView {
    let labels =
        options.iter().map(|(_, name)| (name.to_string(), say!(format!("{message}.{name}")))).collect();
    let chosen = options.iter().find(|(value, _)| *value == chosen).map_or("", |(_, name)| name);
    Select::new(message, labels, chosen, move |place| district.edit(|inputs| set(inputs, options[place].0)))
        .with_label(say!(label))
}

fn named<T: Named>(values: &[T]) -> Vec<(T, &'static str)> {
    values.iter().map(|&value| (value, value.name())).collect()
}

struct NumberBox {
    name: &'static str,
    value: Option<f64>,
    range: (f64, f64),
    is_whole: bool,
    set: fn(&mut DistrictInputs, Option<f64>),
}

impl NumberBox {
    /// A value out of its range is pointed out by the browser, and changes nothing.
    fn view(self, district: District) -> AnyView {
        let typed = move |event| {
            let input = event_target::<HtmlInputElement>(&event);
            if input.report_validity() {
                district.edit(|inputs| {
                    (self.set)(inputs, Some(input.value_as_number()).filter(|number| number.is_finite()))
                });
            }
        };
        labelled(say!(format!("district-option.{}", self.name)), |id| {
            view! {
                <input
                    type="number"
                    id=id
                    name=self.name
                    min=self.range.0.to_string()
                    max=self.range.1.to_string()
                    step=if self.is_whole { "1" } else { "any" }
                    placeholder=(!self.is_whole).then(|| say!("import-unknown"))
                    prop:value=self.value.map(|value| value.to_string()).unwrap_or_default()
                    on:change=typed
                />
            }
            .into_any()
        })
    }
}

fn boxes(district: District, DistrictInputs { records, options, method, .. }: &DistrictInputs) -> AnyView {
    let mut numbers = vec![NumberBox {
        name: "population",
        value: records.population.map(f64::from),
        range: (DISTRICT_POPULATION.min, DISTRICT_POPULATION.max),
        is_whole: true,
        set: |inputs, people| inputs.records.population = people.map(|people| people as u32),
    }];
    if records.population_details.requiring.is_some() || district.in_country().is_some() {
        numbers.push(NumberBox {
            name: "requiring",
            value: records.people_requiring_treatment().map(f64::from),
            range: (DISTRICT_POPULATION.min, records.population.map_or(DISTRICT_POPULATION.max, f64::from)),
            is_whole: true,
            set: |inputs, people| {
                inputs.records.population_details.requiring = people.map(|people| people as u32)
            },
        });
    }
    if *method == Method::District {
        numbers.push(NumberBox {
            name: "never_treated",
            value: options.never_treated.map(|share| round_to_figures(100.0 * share, 10)),
            range: (0.0, (100.0 * NEVER_TREATED.max).round()),
            is_whole: false,
            set: |inputs, percent| inputs.options.never_treated = percent.map(|percent| percent / 100.0),
        });
        numbers.push(NumberBox {
            name: "survey_year",
            value: options.survey_year.map(f64::from),
            range: (START_YEAR.min, START_YEAR.max),
            is_whole: true,
            set: |inputs, year| inputs.options.survey_year = year.map(|year| year as i32),
        });
    }
    view! { <div class="district-boxes">{numbers.into_iter().map(|number| number.view(district)).collect_view()}</div> }.into_any()
}

/// For a stage that a survey settles, the year starts as the soonest that the last round allows.
fn stage(district: District, inputs: &DistrictInputs) -> AnyView {
    let stages: Vec<DistrictStage> =
        DistrictStage::ALL.iter().copied().filter(|&stage| stage != DistrictStage::Unclear).collect();
    let named = stages.iter().map(|stage| (stage.name().into(), say!(format!("stage.{}", stage.name()))));
    let options =
        [(String::new(), say!("district-option.stage-from-records"))].into_iter().chain(named).collect();
    let choose = move |place: usize| {
        district.edit(|DistrictInputs { records, .. }| {
            let Some(stage) = place.checked_sub(1).map(|place| stages[place]) else {
                return records.stated_stage = None;
            };
            let last_round = records
                .history
                .iter()
                .filter(|past| past.drug.is_some() && past.year >= FIRST_CALENDAR_YEAR)
                .map(|past| past.year)
                .max();
            let wait = match stage {
                DistrictStage::PassedTas2 => 3,
                DistrictStage::PassedTas3 => 5,
                _ => 1,
            };
            records.state_stage(stage, last_round.map_or(today().year, |year| today().year.min(year + wait)));
        })
    };
    let stated = inputs.records.stated_stage;
    let year = stated.filter(|stated| stated.stage.settled_by().is_some()).map(|stated| NumberBox {
        name: "stage_year",
        value: Some(stated.year.into()),
        range: (START_YEAR.min, today().year.into()),
        is_whole: true,
        set: |inputs, year| {
            if let Some((stated, year)) = inputs.records.stated_stage.zip(year) {
                inputs.records.state_stage(stated.stage, year as i32);
            }
        },
    });
    let list = Select::new("stage", options, stated.map_or("", |stated| stated.stage.name()), choose);
    (list.with_label(say!("district-option.stage")), year.map(|year| year.view(district))).into_any()
}

/// Only for a district whose history ends in the middle of its treatment.
fn went_on(district: District, inputs: &DistrictInputs) -> Option<AnyView> {
    let until = inputs.options.treated_until;
    let last = (inputs.options.present_year.unwrap_or(today().planning_year()) - 1).min(today().year);
    let mut options = inputs.options;
    options.treated_until = None;
    lf_core::district::District::of(inputs.records.clone(), options)
        .first_unrecorded_year()
        .filter(|&year| year <= last && inputs.example.is_none())?;
    let is_ticked =
        Signal::derive(move || district.read(|inputs| inputs.options.treated_until >= Some(last)));
    let tick = move |is_ticked: bool| {
        district.edit(|inputs| inputs.options.treated_until = is_ticked.then_some(last))
    };
    Some(tick_box(
        say!("district-option.went-on", year = last.max(until.unwrap_or(last)).to_string()),
        is_ticked,
        Box::new(tick),
    ))
}

pub fn controls(district: District) -> AnyView {
    let inputs = &district.read(Clone::clone);
    let (options, bases) = (inputs.options, [CoverageOf::Total, CoverageOf::Eligible]);
    let coverage_of = options.for_records(&inputs.records).coverage_of;
    let methods = vec![(Method::District, "district"), (Method::Village, "village")];
    let diseases = [(None, "unsaid")]
        .into_iter()
        .chain(CoEndemic::ALL.iter().map(|&disease| (Some(disease), disease.name())));
    let sets =
        [(None, "unsaid")].into_iter().chain(SurveySet::ALL.iter().map(|&set| (Some(set), set.name())));
    let has_records = !inputs.is_empty() || district.in_country().is_some();
    let is_first_only = Signal::derive(move || district.read(|inputs| inputs.options.first_survey_only));
    let tick = move |is_ticked| district.edit(|inputs| inputs.options.first_survey_only = is_ticked);
    view! {
        {(has_records && inputs.example.is_none()).then(|| stage(district, inputs))}
        {went_on(district, inputs)}
        {choice(district, ("vector", "vector"), named(Vector::ALL), options.vector, |inputs, vector| inputs.options.vector = vector)}
        {choice(district, ("parasite", "parasite"), named(Parasite::ALL), options.parasite, |inputs, parasite| inputs.options.parasite = parasite)}
        {paragraph("help", || say!("found-where"))}
        {has_records.then(|| choice(district, ("survey-set", "survey-set"), sets.collect(), options.survey_set, |inputs, set| inputs.options.survey_set = set))}
        {choice(district, ("coverage-of", "coverage-of"), named(&bases), coverage_of, |inputs, base| (inputs.options.coverage_of, inputs.records.coverage_of) = (base, None))}
        {has_records.then(|| choice(district, ("co-endemic", "co-endemic"), diseases.collect(), inputs.records.co_endemic, |inputs, disease| inputs.records.co_endemic = disease))}
        {has_records.then(|| boxes(district, inputs))}
        {choice(district, ("district-option.method", "district-option"), methods, inputs.method, |inputs, method| inputs.method = method)}
        {tick_box(say!("data-first-only"), is_first_only, Box::new(tick))}
    }
    .into_any()
}

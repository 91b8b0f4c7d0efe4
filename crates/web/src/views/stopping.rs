//! When to stop: the choice, the rules and their results.

use leptos::prelude::*;
use lf_core::Scenario;
use lf_core::parameter::*;
use lf_core::scenario::{StoppingRules, TasDesign};
use lf_ui::{button, disclosure, paragraph, say, tick_box, when, words};

use super::table::table;
use crate::controls::{Choice, Field, scenario_field, text_box};
use crate::state::App;

/// For the selected strategy alone.
pub fn choice(app: App) -> AnyView {
    const FIXED: &str = "fixed";
    const SURVEYS: &str = "surveys";
    let way = move || if app.read_strategy(|strategy| strategy.stop_by_surveys) { SURVEYS } else { FIXED };
    let choose = move |way: &str| app.edit_strategy(|strategy, _| strategy.stop_by_surveys = way == SURVEYS);
    view! {
        {Choice::new("stop-mda", vec![FIXED, SURVEYS], way, choose).list()}
        {paragraph("help", move || rules_in_words(app))}
    }
    .into_any()
}

fn rules_in_words(app: App) -> String {
    app.read(|scenario| words().rules_of(scenario))
}

/// It shows the number in force, which may come from one of WHO's tables. To type over it is to give one's own design.
fn tas_size(app: App, parameter: &'static Parameter, number: fn(&mut StoppingRules) -> &mut u32) -> Field {
    let in_force = |scenario: &Scenario| {
        let place = (scenario.setting.vector, scenario.setting.parasite);
        scenario.stopping_rules.in_force(place, scenario.costs.district_population, None)
    };
    let set = move |value: f64| {
        app.edit(|scenario| {
            let StoppingRules { tas_children, tas_cut_off, tas_design_effect, .. } = in_force(scenario);
            let rules = &mut scenario.stopping_rules;
            (rules.tas_children, rules.tas_cut_off, rules.tas_design_effect) =
                (tas_children, tas_cut_off, tas_design_effect);
            rules.tas_design = TasDesign::Given;
            *number(rules) = value as u32;
        })
    };
    Field::new(parameter, move || Some((*number(&mut app.read(in_force))).into()), set)
}

fn adult_surveys(app: App) -> AnyView {
    let fields = [
        scenario_field!(app, ADULT_MIN_AGE, stopping_rules.adults.min_age),
        scenario_field!(app, EMS_SITES, stopping_rules.adults.ems_sites),
        scenario_field!(app, EMS_PEOPLE, stopping_rules.adults.ems_people),
        scenario_field!(app, EMS_THRESHOLD, stopping_rules.adults.ems_threshold),
        scenario_field!(app, IIS_CLUSTERS, stopping_rules.adults.iis_clusters),
        scenario_field!(app, IIS_PEOPLE, stopping_rules.adults.iis_people),
        scenario_field!(app, IIS_THRESHOLD, stopping_rules.adults.iis_threshold),
        scenario_field!(app, IIS_UNIT_POPULATION, stopping_rules.adults.iis_unit_population),
    ];
    let is_screened =
        Signal::derive(move || app.read(|scenario| !scenario.stopping_rules.adults.bleeds_everyone));
    let screen = move |is_ticked: bool| {
        app.report_refusal(app.edit(|scenario| scenario.stopping_rules.adults.bleeds_everyone = !is_ticked))
    };
    view! {
        {paragraph("help", || say!("rules-in-force"))}
        {Field::views(fields.map(Field::showing_source).into())}
        {tick_box(say!("antigen-first"), is_screened, Box::new(screen))}
    }
    .into_any()
}

pub fn rules(app: App) -> AnyView {
    let edition = Signal::derive(move || {
        app.read(|scenario| scenario.stopping_rules.edition.clone().unwrap_or_default())
    });
    let rename = Callback::new(move |name: String| {
        app.edit(|scenario| {
            scenario.stopping_rules.edition = Some(name.trim().to_owned()).filter(|name| !name.is_empty())
        })
    });
    let fields = [
        scenario_field!(app, EFFECTIVE_COVERAGE, stopping_rules.effective_coverage),
        scenario_field!(app, EFFECTIVE_ROUNDS, stopping_rules.effective_rounds),
        scenario_field!(app, EFFECTIVE_IDA_ROUNDS, stopping_rules.effective_ida_rounds),
        scenario_field!(app, MONTHS_TO_SURVEY, stopping_rules.months_to_survey),
        scenario_field!(app, PRE_TAS_SITES, stopping_rules.pre_tas_sites),
        scenario_field!(app, PRE_TAS_PEOPLE, stopping_rules.pre_tas_people),
        scenario_field!(app, PRE_TAS_MIN_AGE, stopping_rules.pre_tas_min_age),
        scenario_field!(app, PRE_TAS_THRESHOLD, stopping_rules.pre_tas_threshold),
        scenario_field!(app, PRE_TAS_ANTIGEN_THRESHOLD, stopping_rules.pre_tas_antigen_threshold),
        scenario_field!(app, ROUNDS_BEFORE_TAS, stopping_rules.rounds_before_tas),
        tas_size(app, &TAS_CHILDREN, |rules| &mut rules.tas_children),
        tas_size(app, &TAS_CUT_OFF, |rules| &mut rules.tas_cut_off),
        scenario_field!(app, TAS_MIN_AGE, stopping_rules.tas_min_age),
        scenario_field!(app, TAS_MAX_AGE, stopping_rules.tas_max_age),
        scenario_field!(app, MONTHS_BETWEEN_TAS, stopping_rules.months_between_tas),
        scenario_field!(app, ROUNDS_AFTER_FAILURE, stopping_rules.rounds_after_failure),
    ];
    let test_errors = move || {
        let fields = [
            scenario_field!(app, TAS_DESIGN_EFFECT, stopping_rules.tas_design_effect),
            scenario_field!(app, TEST_SENSITIVITY, stopping_rules.test_sensitivity),
            scenario_field!(app, TEST_SPECIFICITY, stopping_rules.test_specificity),
        ];
        Field::views(fields.map(Field::showing_source).into()).into_any()
    };
    let counts_all = Signal::derive(move || app.read(|scenario| scenario.stopping_rules.counts_every_round));
    let count_all = move |is_ticked: bool| {
        app.report_refusal(app.edit(|scenario| scenario.stopping_rules.counts_every_round = is_ticked))
    };
    let set = Choice::named(
        "survey-set",
        move || app.read(|scenario| scenario.stopping_rules.survey_set),
        move |set| app.edit(|scenario| scenario.stopping_rules.survey_set = set),
    );
    let test = Choice::named(
        "pre-tas-test",
        move || app.read(|scenario| scenario.stopping_rules.pre_tas_test),
        move |test| app.edit(|scenario| scenario.stopping_rules.pre_tas_test = test),
    );
    let design = Choice::named(
        "tas-design",
        move || app.read(|scenario| scenario.stopping_rules.tas_design),
        move |design| app.edit(|scenario| scenario.stopping_rules.tas_design = design),
    );
    let reset =
        move || app.report_refusal(app.edit(|scenario| scenario.stopping_rules = StoppingRules::default()));
    view! {
        {paragraph("help", move || format!("{} {}", rules_in_words(app), say!("rules-caveat")))}
        {set.list()}
        {disclosure(say!("section-adult-surveys"), move || adult_surveys(app))}
        {vec![test.list(), design.list()]}
        {Field::views(fields.map(Field::showing_source).into())}
        {when(move || app.read(|scenario| scenario.uses_rule(&TEST_SENSITIVITY)), test_errors)}
        {tick_box(say!("count-every-round"), counts_all, Box::new(count_all))}
        {paragraph("help", || say!("rules-edition"))}
        {text_box(say!("rules-edition"), edition, rename)}
        {button(say!("rules-reset"), "wide", reset)}
    }
    .into_any()
}

pub fn results(app: App) -> AnyView {
    let has_any = move || app.results.read().curves.iter().any(|curve| curve.summary.stopping.is_some());
    when(has_any, move || {
        let stopping = Signal::derive(move || {
            app.read(|scenario| words().stopping_table(scenario, &app.results.read().summaries()))
        });
        let by_year =
            Field::calendar_year(app, &STOP_YEARS, -1, |scenario| &mut scenario.goal.stop_within_years);
        view! {
            <div class="section-head"><h2>{say!("section-stopping")}</h2> {by_year.view()}</div>
            {table(app, stopping, Signal::derive(move || rules_in_words(app)))}
        }
        .into_any()
    })
}

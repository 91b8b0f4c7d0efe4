//! The setting's less usual inputs, behind "More".

use leptos::prelude::*;
use lf_core::Scenario;
use lf_core::parameter::*;
use lf_core::scenario::{Biology, Migration, Model, Named, Rates, Setting};
use lf_core::statistics::round_to_figures;
use lf_ui::{Scale, button, disclosure, say, when};

use super::{calendar, costs, missed, stopping};
use crate::controls::{Choice, Field, scenario_field};
use crate::state::App;

pub fn more(app: App) -> AnyView {
    let co_endemic = Choice::named(
        "co-endemic",
        move || app.read(Scenario::co_endemic_in_force),
        move |disease| {
            let mut has_new_past = false;
            app.edit(|scenario| has_new_past = scenario.set_co_endemic(disease))?;
            if has_new_past {
                app.tell_with_undo(say!("past-drug-changed", drug = disease.usual_regimen().name()));
            }
            Ok(())
        },
    );
    let parasite = Choice::named(
        "parasite",
        move || app.read(|scenario| scenario.setting.parasite),
        move |parasite| app.edit(|scenario| scenario.setting.parasite = parasite),
    );
    view! {
        {parasite.list()}
        {co_endemic.list()}
        {missed::in_place(app)}
        {disclosure(say!("section-rules"), move || stopping::rules(app))}
        {disclosure(say!("section-history"), move || calendar::history(app))}
        {disclosure(say!("section-migration"), move || migration(app))}
        {disclosure(say!("section-costs"), move || costs::unit_costs(app))}
        {disclosure(say!("section-place"), move || place(app))}
        {disclosure(say!("section-model"), move || model(app))}
        {when(move || app.read(|scenario| scenario.model == Model::Transfil), move || disclosure(say!("section-rates"), move || rates(app)))}
    }
    .into_any()
}

fn migration(app: App) -> AnyView {
    let current = move || {
        app.read(|scenario| {
            scenario.setting.migration.unwrap_or_else(|| {
                let mut none = Migration::default();
                none.visitors = 0.0;
                none
            })
        })
    };
    let field = |parameter, get: fn(Migration) -> f64, set: fn(&mut Migration, f64)| {
        let change = move |value| {
            let mut migration = untrack(current);
            set(&mut migration, value);
            app.edit(|scenario| scenario.setting.migration = Some(migration))
        };
        Field::new(parameter, move || Some(get(current())), change)
    };
    Field::views(vec![
        field(&VISITORS, |migration| migration.visitors, |migration, value| migration.visitors = value)
            .slider(Scale::Linear { min: 0.0, max: 30.0, step: 1.0 }),
        field(
            &NEIGHBOUR_PREVALENCE,
            |migration| migration.mf_prevalence,
            |migration, value| migration.mf_prevalence = value,
        )
        .slider(Scale::Linear { min: 0.0, max: 50.0, step: 1.0 }),
        field(
            &VISITOR_MF_DENSITY,
            |migration| migration.mf_density,
            |migration, value| migration.mf_density = value,
        ),
        field(
            &MIGRATION_START,
            |migration| migration.start_month.into(),
            |migration, value| migration.start_month = value as _,
        ),
    ])
}

fn rates(app: App) -> AnyView {
    let field = |parameter, get: fn(&Setting) -> f64, set: fn(&mut Rates, f64)| {
        let change = move |value| app.edit_transmission(|setting| set(&mut setting.rates, value));
        Field::new(parameter, move || Some(app.read(|scenario| get(&scenario.setting))), change)
    };
    macro_rules! rate {
        ($parameter:ident, $name:ident) => {
            field(&$parameter, |setting| setting.rates.$name, |rates, value| rates.$name = value)
        };
    }
    Field::views(vec![
        rate!(BITES_PER_MOSQUITO, bites_per_mosquito),
        rate!(LARVAE_LEAVING_PER_BITE, larvae_leaving_per_bite),
        rate!(LARVAE_ENTERING_HOST, larvae_entering_host),
        rate!(LARVAE_MATURING, larvae_maturing),
        rate!(BITES_INFECTING_MOSQUITO, bites_infecting_mosquito),
        rate!(MOSQUITO_DEATH_RATE, mosquito_death_rate),
        rate!(MF_DEATH_RATE, mf_death_rate),
        rate!(UPTAKE_CEILING, uptake_ceiling),
        rate!(UPTAKE_SLOPE, uptake_slope),
        rate!(FEEDS_DESPITE_NET, feeds_despite_net),
        rate!(DIES_AT_NET, dies_at_net),
        field(
            &WORM_DEATH_RATE,
            |setting| round_to_figures(setting.rates.worm_death_rate_in(setting.field_biology()), 3),
            |rates, value| rates.worm_death_rate = Some(value),
        ),
        field(
            &FULL_EXPOSURE_YEARS,
            |setting| setting.rates.full_exposure_years_in(setting.field_biology()),
            |rates, value| rates.full_exposure_years = Some(value),
        ),
    ])
}

fn place(app: App) -> AnyView {
    let fields = [
        scenario_field!(app, START_YEAR, start_year),
        scenario_field!(app, YEARS, years),
        scenario_field!(app, SURVEY_MIN_AGE, setting.survey_min_age),
        scenario_field!(app, BLOOD_VOLUME, setting.blood_volume),
    ];
    Field::views(fields.into())
}

fn model(app: App) -> AnyView {
    let model = Choice::named(
        "model",
        move || app.read(|scenario| scenario.model),
        move |model| app.edit(|scenario| scenario.model = model),
    );
    let worm_killing = move || {
        Choice::named(
            "worm-killing",
            move || app.read(|scenario| scenario.setting.worm_killing),
            move |rule| app.edit(|scenario| scenario.setting.worm_killing = rule),
        )
    };
    let fields = vec![
        scenario_field!(app, MF_PER_FEMALE_WORM, setting.mf_per_female_worm),
        scenario_field!(app, IMPORTATION_RATE, setting.importation_rate),
        scenario_field!(app, POPULATION, setting.population),
        scenario_field!(app, REPLICATES, replicates),
        scenario_field!(app, SEED, seed),
    ];
    let new_seed = move || {
        let seed = getrandom::u32().map_err(|_| say!("no-randomness"));
        app.report_refusal(
            seed.and_then(|seed| app.edit(|scenario| scenario.seed = u64::from(seed % 1_000_000))),
        );
    };
    let biology = move || {
        Choice::named(
            "biology",
            move || app.read(|scenario| scenario.setting.biology),
            move |biology| app.edit_transmission(|setting| setting.biology = biology),
        )
    };
    let is_transfil = move || app.read(|scenario| scenario.model == Model::Transfil);
    let is_published = move || app.read(|scenario| scenario.setting.biology == Biology::Published);
    view! { {model.list()} {when(is_transfil, move || biology().list())} {when(is_published, move || worm_killing().list())} {Field::views(fields)} {button(say!("new-seed"), "", new_seed)} }.into_any()
}

//! "Your setting": the place before anything is done.

use leptos::prelude::*;
use lf_core::Scenario;
use lf_core::parameter::*;
use lf_core::scenario::{Biology, Intensity, Migration, Model};
use lf_core::statistics::round_to_figures;

use super::{calendar, costs};
use crate::controls::{Choice, Field, Scale, button, disclosure, paragraph, scenario_field, when};
use crate::parts::part;
use crate::state::App;
use crate::words::say;

pub fn setting(app: App) -> AnyView {
    let vector = move || {
        Choice::named(
            "vector",
            move || app.read(|scenario| scenario.setting.vector),
            move |vector| app.edit_transmission(|setting| setting.vector = vector),
        )
    };
    let k = move || {
        let set = move |k| app.edit_transmission(|setting| setting.k = k);
        let field = Field::new(app, &K, move || Some(app.read(|scenario| scenario.setting.k)), set);
        field.slider(Scale::Logarithmic { min: K.min, max: K.max }).view()
    };
    let parts = vec![
        part(app, "vector", move || vector().buttons()),
        linked_intensities(app),
        when(move || app.read(|scenario| !scenario.model.is_deterministic()), move || part(app, "k", k)),
        part(app, "more", move || disclosure(say!("more-setting"), move || more(app))),
    ];
    let is_transfil = move || app.read(|scenario| scenario.model == Model::Transfil);
    let biology =
        when(is_transfil, move || part(app, "more", move || biology(app).bare_list(say!("biology").into())));
    view! {
        <section class="panel"><div class="panel-head"><h2>{say!("your-setting")}</h2> {biology}</div> {parts}</section>
    }
    .into_any()
}

fn biology(app: App) -> Choice {
    Choice::named(
        "biology",
        move || app.read(|scenario| scenario.setting.biology),
        move |biology| app.edit_transmission(|setting| setting.biology = biology),
    )
}

/// The one that was set last is the user's; the other shows what follows from it.
fn linked_intensities(app: App) -> AnyView {
    let intensity = move || app.read(|scenario| scenario.setting.intensity);
    let set = move |intensity| app.edit_transmission(|setting| setting.intensity = intensity);
    let baseline = move || match intensity() {
        Intensity::BaselineMfPrevalence(prevalence) if !app.read(Scenario::has_own_biting) => {
            Some(prevalence)
        }
        _ => app.shown.read().baseline.map(|found| (found * 1000.0).round() / 1000.0),
    };
    let ratio = move || match intensity() {
        Intensity::VectorHostRatio(ratio) => Some(ratio),
        Intensity::BaselineMfPrevalence(_) => {
            app.shown.read().vector_host_ratio.map(|found| round_to_figures(found, 3))
        }
    };
    let baseline = move || {
        Field::new(app, &BASELINE, baseline, move |value| set(Intensity::BaselineMfPrevalence(value)))
    };
    let ratio = move || {
        Field::new(app, &VECTOR_HOST_RATIO, ratio, move |value| set(Intensity::VectorHostRatio(value)))
    };
    vec![
        part(app, "baseline", move || {
            baseline().slider(Scale::Linear { min: 2.0, max: 50.0, step: 0.5 }).view()
        }),
        when(
            move || app.read(|scenario| scenario.model == Model::Transfil),
            move || {
                part(app, "ratio", move || ratio().slider(Scale::Logarithmic { min: 2.0, max: 200.0 }).view())
            },
        ),
    ]
    .into_any()
}

fn more(app: App) -> AnyView {
    view! {
        {disclosure(say!("section-history"), move || calendar::history(app))}
        {disclosure(say!("section-migration"), move || migration(app))}
        {disclosure(say!("section-costs"), move || costs::unit_costs(app))}
        {disclosure(say!("section-place"), move || place(app))}
        {disclosure(say!("section-model"), move || model(app))}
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
        Field::new(app, parameter, move || Some(get(current())), change)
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
    let is_published = move || app.read(|scenario| scenario.setting.biology == Biology::Published);
    view! { {model.list()} {paragraph("help", || say!("biology.help"))} {when(is_published, move || worm_killing().list())} {Field::views(fields)} {button(say!("new-seed"), "", new_seed)} }.into_any()
}

//! "Your setting": the place before anything is done.

use leptos::prelude::*;
use lf_core::Scenario;
use lf_core::endemic::Threshold;
use lf_core::parameter::*;
use lf_core::scenario::{Intensity, Model, Setting};
use lf_core::statistics::round_to_figures;
use lf_ui::{Scale, disclosure, say, when};

use super::on_demand;
use crate::controls::{Choice, Field};
use crate::parts::part;
use crate::state::App;

pub fn setting(app: App) -> AnyView {
    let marks = Marks::new(app);
    let vector = move || {
        Choice::named(
            "vector",
            move || app.read(|scenario| scenario.setting.vector),
            move |vector| app.edit_transmission(|setting| setting.vector = vector),
        )
    };
    let k = move || {
        let set = move |k| app.edit_transmission(|setting| setting.k = k);
        let field = Field::new(&K, move || Some(app.read(|scenario| scenario.setting.k)), set);
        field.slider(Scale::Logarithmic { min: K.min, max: K.max }).marking(say!("dies-out"), marks.k).view()
    };
    let parts = vec![
        part(app, "vector", move || vector().buttons()),
        linked_intensities(app, marks),
        when(move || app.read(|scenario| !scenario.model.is_deterministic()), move || part(app, "k", k)),
        part(app, "more", move || {
            disclosure(say!("more-setting"), move || on_demand::detail(app, |details| details.setting))
        }),
    ];
    view! {
        <section class="panel"><div class="panel-head"><h2>{say!("your-setting")}</h2></div> {parts}</section>
    }
    .into_any()
}

/// The part of each slider at which infection cannot sustain itself, if the others stay as they are.
#[derive(Clone, Copy)]
struct Marks {
    baseline: Signal<Option<(f64, f64)>>,
    ratio: Signal<Option<(f64, f64)>>,
    k: Signal<Option<(f64, f64)>>,
}

impl Marks {
    fn new(app: App) -> Self {
        // Each depends only on what it must, as it takes a few milliseconds to find.
        let setting_but = move |forget: fn(&mut Setting)| {
            Memo::new(move |_| {
                let has_threshold = |scenario: &Scenario| {
                    scenario.model == Model::Transfil
                        && !scenario.setting.is_fitted()
                        && scenario.setting.importation_rate == 0.0
                };
                let mut setting =
                    app.read(|scenario| has_threshold(scenario).then(|| scenario.setting.clone()))?;
                forget(&mut setting);
                Some(setting)
            })
        };
        let at_any_ratio = setting_but(|setting| setting.intensity = Intensity::VectorHostRatio(0.0));
        let threshold = Memo::new(move |_| at_any_ratio.read().as_ref().map(Threshold::of));
        let at_any_k = setting_but(|setting| setting.k = K.default);
        let highest_k = Memo::new(move |_| {
            let setting = at_any_k.get()?;
            let Intensity::VectorHostRatio(ratio) = setting.intensity else { return None };
            Threshold::highest_k(&setting, ratio)
        });
        Self {
            baseline: Signal::derive(move || Some((0.0, threshold.get()?.mf_prevalence))),
            ratio: Signal::derive(move || Some((0.0, threshold.get()?.vector_host_ratio))),
            k: Signal::derive(move || Some((highest_k.get()?, K.max))),
        }
    }
}

/// The one that was set last is the user's; the other shows what follows from it.
fn linked_intensities(app: App, marks: Marks) -> AnyView {
    let intensity = move || app.read(|scenario| scenario.setting.intensity);
    let set = move |intensity| app.edit_transmission(|setting| setting.intensity = intensity);
    let baseline = move || match intensity() {
        Intensity::BaselineMfPrevalence(prevalence) if !app.read(Scenario::has_own_biting) => {
            Some(prevalence)
        }
        _ => app.results.read().baseline.map(|found| (found * 1000.0).round() / 1000.0),
    };
    let ratio = move || match intensity() {
        Intensity::VectorHostRatio(ratio) => Some(ratio),
        Intensity::BaselineMfPrevalence(_) => {
            app.results.read().vector_host_ratio.map(|found| round_to_figures(found, 3))
        }
    };
    let baseline =
        move || Field::new(&BASELINE, baseline, move |value| set(Intensity::BaselineMfPrevalence(value)));
    let ratio =
        move || Field::new(&VECTOR_HOST_RATIO, ratio, move |value| set(Intensity::VectorHostRatio(value)));
    vec![
        part(app, "baseline", move || {
            let slider = baseline().slider(Scale::Linear { min: 2.0, max: 50.0, step: 0.5 });
            slider.marking(say!("dies-out.unless-imported"), marks.baseline).view()
        }),
        when(
            move || app.read(|scenario| scenario.model == Model::Transfil),
            move || {
                let slider = move || ratio().slider(Scale::Logarithmic { min: 2.0, max: 200.0 });
                part(app, "ratio", move || slider().marking(say!("dies-out"), marks.ratio).view())
            },
        ),
    ]
    .into_any()
}

//! The view Models: the user's scenario in three models, or one of the papers' experiments.

use std::cell::{OnceCell, RefCell};

use futures::future::try_join_all;
use leptos::prelude::*;
use lf_analysis::calls::{RunAlternative, RunExperiment, RunModel};
use lf_core::Scenario;
use lf_core::scenario::{Model, Named};
use lf_core::statistics::round_to_figures;
use lf_exhibits::{
    Alternative, Axis, Block, COMPARED_MODELS, Experiment, ExperimentParameter, Handout, Lead, Style,
    side_by_side,
};
use lf_ui::{Scale, Select, Slider, disclosure_with_state, lasting, rebuilt, say, words};
use web_sys::HtmlInputElement;

use super::results_panel::{Caller, ResultsPanel};
use crate::browser::{self, query, set_query};
use crate::state::{App, Exhibit, View};

/// A manager's own question, which is offered beside the comparison of models.
const FEATURED: &str = "malaria-nets";
/// An experiment starts once its slider has been still for this long.
const SETTLING_MILLISECONDS: f64 = 40.0;

type Settings = Vec<(String, f64)>;

#[derive(Clone, PartialEq)]
enum Subject {
    /// With the strategy whose band is shown.
    Scenario(Box<Scenario>, usize),
    Experiment(RunExperiment),
}

/// It lasts while other views are open.
#[derive(Clone, Copy)]
struct Models {
    panel: ResultsPanel,
    /// Without one, the user's own scenario is run.
    experiment: RwSignal<Option<&'static Experiment>>,
    settings: RwSignal<Settings>,
    settled: RwSignal<Settings>,
    /// What the panel shows or is working on, and in which language.
    asked: StoredValue<Option<(String, Subject)>>,
}

thread_local! {
    static MODELS: OnceCell<Models> = const { OnceCell::new() };
}

pub fn models(app: App) -> AnyView {
    let models = MODELS.with(|cell| *cell.get_or_init(|| lasting(Models::from_address)));
    Effect::new(move || {
        let subject = match models.experiment.get() {
            None => Subject::Scenario(app.read(Clone::clone).into(), app.selected()),
            Some(experiment) => Subject::Experiment(RunExperiment {
                name: experiment.name.into(),
                settings: models.settled.get(),
                seed: app.read(|scenario| scenario.seed),
            }),
        };
        models.run(app.language.get_untracked(), subject);
    });
    app.offer_exhibit(View::Models, move || models.exhibit(app));
    on_cleanup(move || {
        if !models.panel.is_done() {
            models.forget_results();
        }
    });
    view! {
        <div class="analysis" role="main">
            {models.panel.view(|| ().into_any(), |_| ().into_any())}
            <div class="controls">{models.presets()} {rebuilt(move || models.experiment.track(), move || models.details())}</div>
        </div>
    }
    .into_any()
}

fn title(experiment: Option<&Experiment>) -> String {
    experiment.map_or("models-own".into(), |experiment| format!("experiment-{}", experiment.name))
}

/// The scenario's own model gives the baseline. Each of the others then has a worker of its own, and its results
/// are shown as soon as they arrive.
async fn compare_models(
    scenario: Box<Scenario>,
    selected: usize,
    caller: Caller,
    panel: ResultsPanel,
) -> Result<(), String> {
    let own = caller
        .call(RunModel { scenario: scenario.to_compact_json(), model: scenario.model.name().into() })
        .await?;
    let count = own.baseline().map_or(0, |_| Alternative::besides(&scenario).len());
    let others = RefCell::new(vec![None; count]);
    let show = || {
        let arrived: Vec<_> = [&own].into_iter().chain(others.borrow().iter().flatten()).cloned().collect();
        let mut blocks = side_by_side(&scenario, &arrived, arrived.len() > count, words());
        for block in &mut blocks {
            if let Block::Chart(chart) = block {
                chart.emphasise(selected);
            }
        }
        panel.show(blocks);
    };
    show();
    let run = async |alternative: usize| {
        let baseline = own.baseline().unwrap_or_default();
        let result = caller
            .call(RunAlternative { scenario: scenario.to_compact_json(), baseline, alternative })
            .await?;
        others.borrow_mut()[alternative] = Some(result);
        show();
        Ok(())
    };
    try_join_all((0..count).map(run)).await.map(drop)
}

impl Models {
    fn from_address() -> Self {
        let query = |name: &str| query(name).or_else(|| browser::preset_choice(name));
        let experiment = query("experiment").and_then(|name| Experiment::named(&name));
        let setting = |parameter: &ExperimentParameter| {
            let value: f64 = query(parameter.name)?.parse().ok()?;
            (parameter.min..=parameter.max)
                .contains(&value)
                .then(|| (parameter.name.into(), parameter.nearest_step(value)))
        };
        let settings: Settings =
            experiment.iter().flat_map(|experiment| experiment.dials).filter_map(setting).collect();
        Self {
            panel: ResultsPanel::new(),
            experiment: RwSignal::new(experiment),
            settled: RwSignal::new(settings.clone()),
            settings: RwSignal::new(settings),
            asked: StoredValue::new(None),
        }
    }

    fn exhibit(self, app: App) -> Option<Exhibit> {
        let (_, shown) = self.panel.finished()?;
        let (title, experiment) = (title(self.experiment.get()), self.experiment.get());
        let (start, models) = match experiment {
            Some(experiment) => (say!(format!("{title}.help")), experiment.model.title().to_string()),
            None => (
                words().starting_point(&app.scenario(), app.results.read().baseline.unwrap_or_default()),
                words().list(COMPARED_MODELS.iter().map(|model| model.title().to_string()).collect()),
            ),
        };
        let source = say!("handout-source", model = models);
        let finding = Lead::of(&shown, String::new(), String::new()).finding;
        let contents =
            move || (shown.clone(), Handout::of_exhibit(say!(title), &shown, start, source, words()));
        Some(Exhibit { finding, contents: Box::new(contents) })
    }

    fn forget_results(self) {
        self.asked.set_value(None);
        self.panel.clear();
    }

    fn run(self, language: String, subject: Subject) {
        let asked = Some((language, subject.clone()));
        if std::mem::replace(&mut *self.asked.write_value(), asked.clone()) == asked {
            return;
        }
        let panel = self.panel;
        panel.run("models-running", move |caller| match subject.clone() {
            Subject::Scenario(scenario, selected) => {
                Box::pin(compare_models(scenario, selected, caller, panel))
            }
            Subject::Experiment(call) => {
                Box::pin(async move { caller.call(call).await.map(|blocks| panel.show(blocks)) })
            }
        });
    }

    fn choose(self, experiment: Option<&'static Experiment>) {
        self.settings.get_untracked().iter().for_each(|(name, _)| set_query(name, None));
        set_query("experiment", experiment.map(|experiment| experiment.name));
        self.forget_results();
        self.settings.set(Vec::new());
        self.settled.set(Vec::new());
        self.experiment.set(experiment);
        // On a phone the results are above the list.
        window().scroll_to_with_x_and_y(0.0, 0.0);
    }

    fn presets(self) -> AnyView {
        let entry = move |experiment: Option<&'static Experiment>| {
            let is_chosen = move || (title(self.experiment.get()) == title(experiment)).to_string();
            view! { <button type="button" aria-pressed=is_chosen on:click=move |_| self.choose(experiment)>{say!(title(experiment))}</button> }
        };
        let of_model = |model: Model| {
            Experiment::all()
                .filter(move |experiment| experiment.model == model && experiment.name != FEATURED)
        };
        let group = |model: Model| {
            let is_chosen =
                move || of_model(model).any(|each| title(Some(each)) == title(self.experiment.get()));
            let is_open = RwSignal::new(browser::is_wide() && untrack(is_chosen));
            // On a phone an open list would push the results out of sight.
            Effect::watch(
                move || self.experiment.track(),
                move |_, _, _| is_open.update(|is_open| *is_open &= browser::is_wide()),
                false,
            );
            let title = say!("models-experiments", model = say!(format!("models-name.{}", model.name())));
            disclosure_with_state(
                title,
                is_open,
                Box::new(move || of_model(model).map(Some).map(entry).collect_view().into_any()),
            )
        };
        let models = Model::ALL.iter().copied().filter(|&model| of_model(model).next().is_some());
        view! {
            <section class="panel presets">
                <h2>{say!("models-choose")}</h2>
                {entry(None)}
                {entry(Experiment::named(FEATURED))}
                {models.map(group).collect_view()}
            </section>
        }
        .into_any()
    }

    fn details(self) -> AnyView {
        let experiment = self.experiment.get();
        let parameters = experiment.iter().flat_map(|experiment| experiment.dials);
        view! {
            <section class="panel">
                <h2>{say!(title(experiment))}</h2>
                <p class="help">{say!(title(experiment) + ".help")}</p>
                {parameters.map(|parameter| self.control(parameter)).collect_view()}
            </section>
        }
        .into_any()
    }

    fn set(self, parameter: &'static ExperimentParameter, value: f64) {
        let value = parameter.nearest_step(value);
        self.settings.update(|settings| {
            settings.retain(|(name, _)| name != parameter.name);
            settings.push((parameter.name.into(), value));
        });
        let settings = self.settings.get_untracked();
        browser::after(SETTLING_MILLISECONDS, move || {
            if self.settings.get_untracked() == settings {
                settings.iter().for_each(|(name, value)| set_query(name, Some(&value.to_string())));
                self.settled.set(settings);
            }
        });
    }

    fn control(self, parameter: &'static ExperimentParameter) -> AnyView {
        let id = format!("dial-{}", parameter.name);
        let (label, help_id) = (say!(id), format!("{id}-help"));
        let value = move || {
            let settings = self.settings.read();
            settings
                .iter()
                .find(|(name, _)| name == parameter.name)
                .map_or(parameter.default, |&(_, value)| value)
        };
        let control = if parameter.options.is_empty() {
            self.slider_with_box(parameter, label, help_id.clone(), Signal::derive(value))
        } else {
            let option = |(place, name): (usize, &&str)| (place.to_string(), say!(format!("{id}.{name}")));
            let options = parameter.options.iter().enumerate().map(option).collect();
            Select::new(&id, options, &value().to_string(), move |place| self.set(parameter, place as f64))
                .with_label(label)
        };
        view! { <div class="experiment-parameter">{control} <p class="help" id=help_id>{say!(id.clone() + ".help")}</p></div> }.into_any()
    }

    /// A typed value is held to the slider's range and steps, and the box then shows what is used.
    fn slider_with_box(
        self,
        parameter: &'static ExperimentParameter,
        label: String,
        help_id: String,
        value: Signal<f64>,
    ) -> AnyView {
        let &ExperimentParameter { min, max, step, style, .. } = parameter;
        let (factor, unit) =
            if style == Style::Share { (100.0, say!("unit-percent")) } else { (1.0, String::new()) };
        let shown = move || round_to_figures(factor * value.get(), 10).to_string();
        let typed = move |event| {
            let input = event_target::<HtmlInputElement>(&event);
            if input.value_as_number().is_finite() {
                self.set(parameter, input.value_as_number() / factor);
            }
            input.set_value(&untrack(shown));
        };
        let slider = Slider {
            label: label.clone(),
            described_by: help_id,
            scale: Scale::Linear { min, max, step },
            value: Signal::derive(move || Some(value.get())),
            value_text: Signal::derive(move || {
                Axis::new(String::new(), style).format(value.get(), words().numbers)
            }),
            set: Box::new(move |value| self.set(parameter, value)),
        };
        view! {
            <p>{label.clone()} <span><input type="number" step="any" aria-label=label prop:value=shown on:change=typed /> " " {unit}</span></p>
            {slider.view()}
        }
        .into_any()
    }
}

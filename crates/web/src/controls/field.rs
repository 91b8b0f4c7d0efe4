//! A number, with a typed box, a unit, help and perhaps a slider.

use leptos::prelude::*;
use lf_core::Scenario;
use lf_core::parameter::{Parameter, Unit};
use lf_core::statistics::round_to_figures;
use lf_ui::{Scale, Slider, say, unique_id, words};

use super::Setter;
use super::parts::{Caption, Refusal, TypedBox, new_refusal, refusal_view};
use crate::state::App;

/// A field for a number in the scenario: `scenario_field!(app, K, setting.k)`.
macro_rules! scenario_field {
    ($app:ident, $parameter:expr, $($place:ident).+) => {
        $crate::controls::Field::new(
            &$parameter,
            move || Some($app.read(|scenario| scenario.$($place).+ as _)),
            move |value| $app.edit(|scenario| scenario.$($place).+ = value as _),
        )
    };
}

pub(crate) use scenario_field;

/// The two ends of a part of a slider, as values of its parameter. `None` leaves the slider unmarked.
type Stretch = Signal<Option<(f64, f64)>>;

pub struct Field {
    label: String,
    /// A few words beside a label that is a term of art.
    gloss: String,
    help: String,
    unit: Signal<String>,
    /// What is shown for a value of 1: a share is shown as a percentage.
    factor: f64,
    range: (f64, f64),
    is_whole: bool,
    /// `None` while it is not yet known.
    value: Signal<Option<f64>>,
    set: Setter<f64>,
    scale: Option<Scale>,
    marked: Option<(String, Stretch)>,
    source: Option<String>,
    shows_source: bool,
}

impl Field {
    pub fn new(
        parameter: &Parameter,
        value: impl Fn() -> Option<f64> + Send + Sync + 'static,
        set: impl Fn(f64) -> Result<(), String> + Send + Sync + 'static,
    ) -> Self {
        Self::boxed(parameter, Box::new(value), Box::new(set))
    }

    /// Not generic, so that the page holds one copy of it.
    fn boxed(
        parameter: &Parameter,
        value: Box<dyn Fn() -> Option<f64> + Send + Sync>,
        set: Box<dyn Fn(f64) -> Result<(), String> + Send + Sync>,
    ) -> Self {
        Self {
            label: words().label(parameter),
            gloss: String::new(),
            help: words().help(parameter),
            unit: words().unit(parameter.unit).into(),
            factor: if parameter.unit == Unit::Share { 100.0 } else { 1.0 },
            range: (parameter.min, parameter.max),
            is_whole: parameter.unit.is_whole(),
            value: Memo::new(move |_| value()).into(),
            set: Callback::new(set),
            scale: None,
            marked: None,
            source: words().source(parameter),
            shows_source: false,
        }
    }

    pub fn slider(self, scale: Scale) -> Self {
        Self { scale: Some(scale), ..self }
    }

    /// Underlines a part of the slider, and says what is special about it.
    pub fn marking(self, label: String, stretch: Stretch) -> Self {
        Self { marked: Some((label, stretch)), ..self }
    }

    /// Takes its label and help from another message than the parameter's.
    pub fn worded(self, message: &str) -> Self {
        Self { label: say!(message), help: say!(format!("{message}.help")), source: None, ..self }
    }

    pub fn glossed(self, gloss: String) -> Self {
        Self { gloss, ..self }
    }

    pub fn labelled(self, label: String) -> Self {
        Self { label, ..self }
    }

    /// Names the default's source under the field, and not only in its help.
    pub fn showing_source(self) -> Self {
        Self { shows_source: true, ..self }
    }

    /// For a number of years from the baseline, typed as the calendar year that is `offset` later.
    pub fn calendar_year(
        app: App,
        parameter: &Parameter,
        offset: i32,
        place: fn(&mut Scenario) -> &mut u32,
    ) -> Self {
        let year = move || {
            let mut scenario = app.read(Clone::clone);
            Some(f64::from(scenario.start_year + *place(&mut scenario)) + f64::from(offset))
        };
        let set = move |year: f64| {
            let scenario = app.scenario();
            let zero = scenario.start_year as i32 + offset;
            let years =
                u32::try_from(year as i32 - zero).ok().filter(|years| (1..=scenario.years).contains(years));
            let years = years.ok_or_else(|| {
                say!(
                    "year-outside",
                    first = (zero + 1).to_string(),
                    last = (zero + scenario.years as i32).to_string()
                )
            })?;
            app.edit(|scenario| *place(scenario) = years)
        };
        Self::new(parameter, year, set).unit(String::new()).allowing(0.0, 9999.0, true)
    }

    /// The box and its unit alone, for a row of a table.
    pub fn bare_box(self, label: Signal<String>) -> AnyView {
        let refusal = new_refusal();
        let typed = TypedBox { label: Some(label), ..self.typed_box(unique_id(), refusal) };
        view! { <span class="typed">{typed.view()} <span class="unit">{self.unit}</span></span> {refusal_view(refusal)} }.into_any()
    }

    pub fn unit(self, unit: impl Into<Signal<String>>) -> Self {
        Self { unit: unit.into(), ..self }
    }

    /// For a field that shows its parameter in other terms, such as months as years.
    pub fn allowing(self, min: f64, max: f64, is_whole: bool) -> Self {
        Self { range: (min, max), is_whole, ..self }
    }

    fn shown(&self) -> Signal<String> {
        let (value, factor) = (self.value, self.factor);
        Signal::derive(move || {
            value.get().map(|value| words().numbers.plain(value * factor)).unwrap_or_default()
        })
    }

    /// Takes a value in the units shown.
    fn setter(&self) -> Setter<f64> {
        let (set, factor) = (self.set, self.factor);
        Callback::new(move |shown: f64| {
            set.run(if factor == 1.0 { shown } else { round_to_figures(shown / factor, 12) })
        })
    }

    fn typed_box(&self, id: String, refusal: Refusal) -> TypedBox {
        let (set, is_whole, label) = (self.setter(), self.is_whole, self.label.clone());
        let (min, max) = (self.range.0 * self.factor, self.range.1 * self.factor);
        let set = Callback::new(move |typed: String| {
            let numbers = words().numbers;
            match numbers
                .read(&typed, is_whole)
                .filter(|value| (min..=max).contains(value) && (!is_whole || value.fract() == 0.0))
            {
                Some(value) => set.run(value),
                None => {
                    let allowed = say!(
                        if is_whole { "allowed-whole" } else { "allowed-number" },
                        min = numbers.plain(min),
                        max = numbers.plain(max)
                    );
                    let found = if typed.trim().is_empty() {
                        say!("nothing-typed")
                    } else {
                        say!("quoted", text = typed.chars().take(30).collect::<String>())
                    };
                    Err(say!(
                        "problem-out-of-range",
                        label = label.as_str(),
                        allowed = allowed,
                        found = found
                    ))
                }
            }
        });
        // Phones' decimal keypads have no minus sign.
        let input_mode = if min < 0.0 { "text" } else { "decimal" };
        TypedBox { id, value: self.shown(), set, refusal, input_mode, label: None, described_by: None }
    }

    fn slider_view(&self, scale: Scale, caption: &Caption, refusal: Refusal) -> AnyView {
        let (value, factor, unit) = (self.value, self.factor, self.unit);
        let (set, shown) = (self.setter(), self.shown());
        let slider = Slider {
            label: caption.label.clone(),
            described_by: caption.described_by(),
            scale,
            // A refused move also puts the thumb back.
            value: Signal::derive(move || refusal.with(|_| Some(value.get()? * factor))),
            value_text: Signal::derive(move || format!("{} {}", shown.get(), unit.get())),
            set: Box::new(move |value| refusal.set(set.run(value).err())),
        };
        vec![slider.view(), self.marked.clone().map(|marked| mark(marked, scale, factor)).into_any()]
            .into_any()
    }

    pub fn views(fields: Vec<Self>) -> AnyView {
        fields.into_iter().map(Self::view).collect::<Vec<_>>().into_any()
    }

    pub fn view(self) -> AnyView {
        let refusal = new_refusal();
        let source = self.source.clone().map(|source| say!("source", source = source));
        let (shown_source, help) = match source {
            Some(source) if !self.shows_source => (None, format!("{} {source}", self.help)),
            source => (source, self.help.clone()),
        };
        let mut caption = Caption::new(self.label.clone(), help, refusal);
        caption.gloss.clone_from(&self.gloss);
        let typed = TypedBox {
            described_by: Some(caption.described_by()),
            ..self.typed_box(caption.id.clone(), refusal)
        };
        view! {
            <div class="field">
                {caption.heading()}
                <span class="typed">{typed.view()} <span class="unit">{self.unit}</span></span>
                {self.scale.map(|scale| self.slider_view(scale, &caption, refusal))}
                {shown_source.map(|source| view! { <p class="source">{source}</p> })}
                {caption.remarks()}
            </div>
        }
        .into_any()
    }
}

/// It keeps its room when there is nothing to mark, so that no slider moves under a finger.
fn mark((label, stretch): (String, Stretch), scale: Scale, factor: f64) -> AnyView {
    let content = move || {
        let (from, to) = stretch.get()?;
        let [from, to] = [from, to].map(|value| 100.0 * scale.share_of(value * factor));
        let place = if to == 100.0 && from > 0.0 {
            "text-align:right".into()
        } else {
            format!("margin-left:{from}%")
        };
        let line = format!("margin-left:{from}%;width:{}%", to - from);
        (to > from).then(|| view! { <span style=line></span> <small style=place>{label.clone()}</small> })
    };
    view! { <div class="marked">{content}</div> }.into_any()
}

//! The district that is open: its inputs, their earlier states, and its fit.

use leptos::prelude::*;
use lf_analysis::DistrictInputs;
use lf_ui::words;

use crate::browser;
use crate::state::App;
use crate::views::results_panel::ResultsPanel;

#[derive(Clone, Copy)]
pub struct District {
    pub panel: ResultsPanel,
    app: App,
    inputs: RwSignal<DistrictInputs>,
    /// For Undo, oldest first.
    earlier: RwSignal<Vec<DistrictInputs>>,
    /// The language of the fit's exhibit.
    fitted_in: StoredValue<String>,
    fitted_scenario: StoredValue<String>,
}

impl District {
    pub fn new(app: App) -> Self {
        Self {
            panel: ResultsPanel::new(),
            app,
            inputs: RwSignal::default(),
            earlier: RwSignal::default(),
            fitted_in: StoredValue::new(app.language.get()),
            fitted_scenario: StoredValue::default(),
        }
    }

    pub fn read<T>(self, look: impl FnOnce(&DistrictInputs) -> T) -> T {
        look(&self.inputs.read())
    }

    /// The text of a scenario file, from the latest fit.
    pub fn fitted_scenario(self) -> String {
        self.fitted_scenario.get_value()
    }

    pub fn edit(self, change: impl FnOnce(&mut DistrictInputs)) {
        self.earlier.write().push(self.inputs.get_untracked());
        change(&mut self.inputs.write());
        self.fit();
    }

    /// For new records. On a phone their results are below them, and are brought into view.
    pub fn take_in(self, change: impl FnOnce(&DistrictInputs) -> DistrictInputs) {
        self.edit(|inputs| *inputs = change(inputs));
        if self.inputs.read_untracked().has_results() && !browser::is_wide() {
            browser::after(0.0, || {
                browser::find(".stage").iter().for_each(|results| results.scroll_into_view())
            });
        }
    }

    pub fn can_undo(self) -> bool {
        !self.earlier.read().is_empty()
    }

    pub fn undo(self) {
        let earlier = self.earlier.write().pop();
        self.inputs.set(earlier.unwrap_or_default());
        self.fit();
    }

    pub fn fit_if_language_changed(self) {
        if self.fitted_in.get_value() != self.app.language.get_untracked() {
            self.fit();
        }
    }

    fn fit(self) {
        self.fitted_in.set_value(self.app.language.get_untracked());
        let inputs = self.inputs.get_untracked();
        if !inputs.has_results() {
            return self.panel.clear();
        }
        self.panel.run("data-fitting", move |caller| {
            let inputs = inputs.clone();
            Box::pin(async move {
                let fitted = caller.call(inputs.fit(js_sys::Date::new_0().get_full_year() as i32)).await?;
                self.fitted_scenario.set_value(fitted.scenario);
                self.panel.show(inputs.around(fitted.blocks, words()));
                Ok(())
            })
        });
    }
}

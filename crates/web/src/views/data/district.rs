//! The district that is open: its inputs, their earlier states, and its fit.

use leptos::prelude::*;
use lf_analysis::calls::Explain;
use lf_analysis::{DistrictInputs, Entry, Method, SavedDistrict, ShortForm, TableDraft};
use lf_core::Scenario;
use lf_core::scenario::DistrictStage;
use lf_exhibits::Block;
use lf_ui::{say, words};

use super::kept::Kept;
use crate::state::{App, View};
use crate::views::results_panel::ResultsPanel;
use crate::{browser, files};

#[derive(Clone, Copy)]
pub struct District {
    pub panel: ResultsPanel,
    pub kept: Kept,
    app: App,
    /// All of it is kept on the device whenever any of it changes.
    saved: RwSignal<SavedDistrict>,
    /// A view of these is not built again each time that something is typed.
    inputs: Memo<DistrictInputs>,
    /// For Undo, oldest first.
    earlier: RwSignal<Vec<SavedDistrict>>,
    /// What the panel shows or is working on, and in which language.
    fitted: StoredValue<Option<(DistrictInputs, String)>>,
    fitted_scenario: StoredValue<Option<Scenario>>,
    compares_when_fitted: StoredValue<bool>,
}

impl District {
    /// It is the one that was last open on this device.
    pub fn new(app: App) -> Self {
        let kept = Kept::from_storage();
        let saved = RwSignal::new(kept.get(&kept.open.get()).unwrap_or_default());
        Self {
            panel: ResultsPanel::new(),
            kept,
            app,
            saved,
            inputs: Memo::new(move |_| saved.read().inputs.clone()),
            earlier: RwSignal::default(),
            fitted: StoredValue::new(None),
            fitted_scenario: StoredValue::new(None),
            compares_when_fitted: StoredValue::new(false),
        }
    }

    pub fn read<T>(self, look: impl FnOnce(&DistrictInputs) -> T) -> T {
        look(&self.inputs.read())
    }

    pub fn read_saved<T>(self, look: impl FnOnce(&SavedDistrict) -> T) -> T {
        look(&self.saved.read())
    }

    fn change(self, change: impl FnOnce(&mut SavedDistrict)) {
        self.saved.update(change);
        self.kept.put(self.kept.open.get_untracked(), self.saved.get_untracked());
    }

    pub fn set_pasted(self, text: String) {
        self.change(|saved| saved.pasted = text);
    }

    pub fn set_entry(self, entry: Entry, text: String) {
        self.change(|saved| saved.form.set(entry, text));
    }

    pub fn change_draft(self, change: impl FnOnce(&mut Option<TableDraft>)) {
        self.change(|saved| change(&mut saved.draft));
    }

    pub fn edit(self, change: impl FnOnce(&mut DistrictInputs)) {
        let before = self.saved.get_untracked();
        self.change(|saved| {
            change(&mut saved.inputs);
            // The form does not ask for the name.
            let mut renamed = before.inputs.clone();
            renamed.records.name.clone_from(&saved.inputs.records.name);
            saved.is_from_form &= renamed == saved.inputs;
            // A comparison is never saved with records that it was not made from.
            saved.scenario.take_if(|_| saved.inputs != before.inputs);
        });
        self.earlier.write().push(before);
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

    /// Whether the form's records would make another district, so as to leave the tables of this one alone.
    pub fn has_own_tables(self) -> bool {
        self.read_saved(|saved| !(saved.is_from_form || saved.inputs.is_empty()))
    }

    /// Fits what the form gave, and then opens its comparison.
    pub fn take_in_form(self, mut inputs: DistrictInputs) {
        if untrack(|| self.has_own_tables()) {
            let form = self.saved.read_untracked().form.clone();
            self.change(|saved| saved.form = ShortForm::default());
            self.open(None);
            self.change(|saved| saved.form = form);
        }
        inputs.records.name = self.inputs.read_untracked().records.name.clone();
        self.take_in(|_| inputs);
        self.change(|saved| saved.is_from_form = true);
        if self.panel.is_done() {
            return self.compare();
        }
        self.fitted.set_value(None);
        self.fit();
        self.compares_when_fitted.set_value(true);
    }

    pub fn can_undo(self) -> bool {
        !self.earlier.read().is_empty()
    }

    /// What has been typed since, and not yet used, stays.
    pub fn undo(self) {
        let Some(earlier) = self.earlier.write().pop() else { return };
        self.change(|saved| {
            (saved.inputs, saved.scenario, saved.is_from_form) =
                (earlier.inputs, earlier.scenario, earlier.is_from_form)
        });
        self.fit();
    }

    /// Switches to the district that has this key or, without one, to an empty district.
    pub fn open(self, key: Option<String>) {
        self.kept.set_open(key);
        self.earlier.set(Vec::new());
        self.panel.clear();
        self.fitted.set_value(None);
        self.fitted_scenario.set_value(None);
        self.reload();
    }

    /// Takes up the open district as it is kept.
    pub fn reload(self) {
        self.saved.set(self.kept.get(&self.kept.open.get_untracked()).unwrap_or_default());
        self.fit();
    }

    /// Keeps it beside the others, unless it is there already, and opens it.
    pub fn add(self, district: SavedDistrict) {
        let same = self
            .kept
            .districts
            .read_untracked()
            .iter()
            .find(|(_, known)| *known == district)
            .map(|(key, _)| key.clone());
        self.open(same);
        self.change(|saved| *saved = district);
        self.fit();
    }

    /// Stores the scenario on screen with the district that it was made from. Returns that district, if it is kept.
    pub fn keep_scenario(self) -> Option<SavedDistrict> {
        let (scenario, open) = (untrack(|| self.app.own_scenario()), self.kept.open.get_untracked());
        let districts = self.kept.districts.get_untracked();
        let sources = districts.into_iter().filter(|(_, district)| district.is_source_of(&scenario));
        let (key, mut source) = sources.max_by_key(|(key, _)| *key == open)?;
        source.scenario = Some(scenario);
        if key == open {
            self.saved.set(source.clone());
        }
        self.kept.put(key, source.clone());
        Some(source)
    }

    /// The open district, with the user's own strategies if those are for its latest fit, and otherwise the usual ones.
    pub fn with_scenario(self) -> SavedDistrict {
        let mut saved = self.saved.get_untracked();
        if let Some(fitted) = self.fitted_scenario.get_value() {
            saved.take_fit(fitted);
        }
        saved
    }

    pub fn compare(self) {
        let Some(scenario) = self.with_scenario().scenario else { return };
        self.change(|saved| saved.scenario = Some(scenario.clone()));
        if self.app.replace(&say!("data-source"), Ok(scenario)) {
            self.app.go_to(View::Compare);
            // The form leads straight on from the view in which this is said.
            untrack(|| self.kept.risk_of_loss()).into_iter().for_each(|risk| self.app.tell(risk));
        }
        // On a phone the button is far down, and the comparison's warnings are at the top.
        window().scroll_to_with_x_and_y(0.0, 0.0);
    }

    /// Does nothing if the fit is up to date, or if no view is there to show it.
    pub fn fit(self) {
        let inputs = self.inputs.get_untracked();
        let wanted = Some((inputs.clone(), self.app.language.get_untracked()));
        if self.app.view.get_untracked() != View::Data || *self.fitted.read_value() == wanted {
            return;
        }
        self.fitted.set_value(wanted);
        self.fitted_scenario.set_value(None);
        self.compares_when_fitted.set_value(false);
        if !inputs.has_results() {
            return self.panel.clear();
        }
        self.panel.run("data-fitting", move |caller| {
            let inputs = inputs.clone();
            Box::pin(async move {
                let fit = inputs.fit(browser::this_year());
                let fitted = caller.call(fit.clone()).await?;
                let scenario = files::parse(fitted.scenario.as_bytes())?;
                let has_failed =
                    scenario.standing.is_some_and(|standing| standing.stage == DistrictStage::Failed);
                self.fitted_scenario.set_value(Some(scenario));
                let mut blocks = inputs.around(fitted.blocks, words());
                self.panel.show(blocks.clone());
                if self.compares_when_fitted.get_value() && self.app.view.get_untracked() == View::Data {
                    self.compares_when_fitted.set_value(false);
                    browser::after(0.0, move || self.compare());
                }
                // This takes as long again, so the finding is shown first.
                if has_failed && fit.method == Method::District {
                    Block::put_under_finding(
                        &mut blocks,
                        caller.call(Explain { fit, scenario: fitted.scenario }).await?,
                    );
                    self.panel.show(blocks);
                }
                Ok(())
            })
        });
    }
}

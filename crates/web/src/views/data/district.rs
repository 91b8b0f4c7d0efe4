//! The district that is open: its inputs, their earlier states, and its fit.

use std::collections::BTreeMap;

use leptos::prelude::*;
use lf_analysis::calls::Explain;
use lf_analysis::{DistrictInputs, FormField, Method, SavedDistrict, ShortForm, TableDraft};
use lf_core::Scenario;
use lf_core::scenario::DistrictStage;
use lf_exhibits::Block;
use lf_ui::{say, words};

use super::kept::Kept;
use super::link::{self, CountryLink};
use crate::state::{App, View};
use crate::views::results_panel::ResultsPanel;
use crate::{browser, examples, files};

/// A comparison whose records have changed, and what their earlier fit gave.
type Outdated = (Scenario, Option<Scenario>);

#[derive(Clone, Copy)]
pub struct District {
    pub panel: ResultsPanel,
    pub kept: Kept,
    pub app: App,
    /// All of it is kept on the device whenever any of it changes.
    saved: RwSignal<SavedDistrict>,
    /// A view of these is not built again each time that something is typed.
    inputs: Memo<DistrictInputs>,
    /// For Undo: each district's earlier states, oldest first.
    earlier: RwSignal<BTreeMap<String, Vec<SavedDistrict>>>,
    /// It is made afresh once the fit has caught up.
    outdated: StoredValue<Option<Outdated>>,
    /// What the panel shows or is working on, and in which language.
    fitted: StoredValue<Option<(DistrictInputs, String)>>,
    fitted_scenario: StoredValue<Option<Scenario>>,
    compares_when_fitted: StoredValue<bool>,
}

impl District {
    pub fn new(app: App) -> Self {
        let (kept, saved) = (Kept::new(), RwSignal::new(SavedDistrict::default()));
        Self {
            panel: ResultsPanel::new(),
            kept,
            app,
            saved,
            inputs: Memo::new(move |_| saved.read().inputs.clone()),
            earlier: RwSignal::default(),
            outdated: StoredValue::new(None),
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

    /// The country that the open district is part of, and its key there.
    pub fn in_country(self) -> Option<(&'static CountryLink, String)> {
        let key = link::key_in_country(&self.kept.open.read())?.to_owned();
        link::country().filter(|country| (country.inputs)(&key).is_some()).map(|country| (country, key))
    }

    /// How it is fitted here stays the district's own.
    fn follow_country(self, inputs: &mut DistrictInputs) {
        if let Some((records, mut options)) =
            untrack(|| self.in_country().and_then(|(country, key)| (country.inputs)(&key)))
        {
            (options.survey_year, options.first_survey_only) =
                (inputs.options.survey_year, inputs.options.first_survey_only);
            (inputs.records, inputs.options) = (records, options);
        }
    }

    /// A comparison is never saved with records that it was not made from.
    fn set_aside_comparison(self, saved: &mut SavedDistrict) {
        if let Some(own) = saved.scenario.take() {
            self.outdated.set_value(Some((own, self.fitted_scenario.get_value())));
        }
    }

    fn change(self, change: impl FnOnce(&mut SavedDistrict)) {
        self.saved.update(change);
        self.kept.put(self.kept.open.get_untracked(), self.saved.get_untracked());
    }

    fn set_inputs(self, mut inputs: DistrictInputs, is_from_form: bool) {
        if let Some((country, key)) = untrack(|| self.in_country()) {
            (country.edit)(&key, &inputs.records, inputs.options);
            self.follow_country(&mut inputs);
        }
        self.change(|saved| {
            if saved.inputs != inputs {
                self.set_aside_comparison(saved);
            }
            (saved.inputs, saved.is_from_form) = (inputs, is_from_form);
        });
        self.fit();
    }

    pub fn set_pasted(self, text: String) {
        self.change(|saved| saved.pasted = text);
    }

    pub fn set_entry(self, entry: FormField, text: String) {
        self.change(|saved| saved.form.set(entry, text));
    }

    pub fn change_draft(self, change: impl FnOnce(&mut Option<TableDraft>)) {
        self.change(|saved| change(&mut saved.draft));
    }

    pub fn edit(self, change: impl FnOnce(&mut DistrictInputs)) {
        let before = self.saved.get_untracked();
        let (mut inputs, mut renamed) = (before.inputs.clone(), before.inputs.clone());
        change(&mut inputs);
        // The form does not ask for the name.
        renamed.records.name.clone_from(&inputs.records.name);
        let is_from_form = before.is_from_form && renamed == inputs;
        self.earlier.write().entry(self.kept.open.get_untracked()).or_default().push(before);
        self.set_inputs(inputs, is_from_form);
    }

    /// For new records. On a phone their results are far above them, and are brought into view.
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
        self.earlier.read().get(&*self.kept.open.read()).is_some_and(|steps| !steps.is_empty())
    }

    /// What has been typed since, and not yet used, stays.
    pub fn undo(self) {
        let earlier = self.earlier.write().get_mut(&*self.kept.open.read_untracked()).and_then(Vec::pop);
        earlier.into_iter().for_each(|earlier| self.set_inputs(earlier.inputs, earlier.is_from_form));
    }

    pub fn forget_earlier_states(self) {
        self.earlier.set(BTreeMap::new());
    }

    /// Switches to the district that has this key or, without one, to an empty district.
    pub fn open(self, key: Option<String>) {
        self.kept.set_open(key);
        self.outdated.set_value(None);
        self.panel.clear();
        self.fitted.set_value(None);
        self.fitted_scenario.set_value(None);
        self.reload();
    }

    /// Takes up the open district as it is kept, or as the country now has it.
    pub fn reload(self) {
        let key = self.kept.open.get_untracked();
        let kept = self.kept.get(&key);
        let mut saved = kept.clone().unwrap_or_default();
        self.follow_country(&mut saved.inputs);
        match kept {
            None if !saved.is_empty() => self.kept.put(key, saved.clone()),
            // Storing it would set another tab doing the same, for as long as their countries differ.
            Some(kept) if kept.inputs != saved.inputs => {
                self.set_aside_comparison(&mut saved);
                self.kept.remember(key, saved.clone());
            }
            _ => {}
        }
        self.saved.set(saved);
        self.fit();
    }

    /// Whether a comparison is waiting for a fit that is under way.
    pub fn is_catching_up(self) -> bool {
        self.outdated.read_value().is_some() && self.panel.is_running()
    }

    /// The outdated comparison as the user now has it, if it is the one in Compare.
    fn outdated_on_screen(self) -> Option<Scenario> {
        let source = SavedDistrict {
            scenario: Some(self.outdated.read_value().as_ref()?.0.clone()),
            ..SavedDistrict::default()
        };
        Some(self.app.scenario()).filter(|shown| source.is_source_of(shown))
    }

    fn renew_comparison(self, fitted: &Scenario) {
        let on_screen = self.outdated_on_screen();
        let Some((own, usual)) = self.outdated.write_value().take() else { return };
        let scenario =
            SavedDistrict::refitted(on_screen.as_ref().unwrap_or(&own), usual.as_ref(), fitted.clone());
        self.change(|saved| saved.scenario = Some(scenario.clone()));
        if on_screen.is_some() {
            self.app.try_out(&say!("data-source"), Ok(scenario));
            // Those steps lead to a fit of records that are no more.
            self.app.forget_steps();
        }
    }

    /// Keeps it beside the others, unless it is there already, and opens it.
    pub fn add(self, mut district: SavedDistrict) {
        // One that was saved from a country has that country's year.
        district.inputs.options.present_year = None;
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
        if self.app.try_in_compare(&say!("data-source"), scenario) {
            // The form leads straight on from the view in which this is said.
            untrack(|| self.kept.risk_of_loss()).into_iter().for_each(|risk| self.app.tell(risk));
        }
    }

    /// Does nothing if the fit is up to date, or if nothing on screen depends on it.
    pub fn fit(self) {
        let inputs = self.inputs.get_untracked();
        let wanted = Some((inputs.clone(), self.app.language.get_untracked()));
        let is_needed =
            self.app.view.get_untracked() == View::District || self.outdated_on_screen().is_some();
        if !is_needed || *self.fitted.read_value() == wanted {
            return;
        }
        self.fitted.set_value(wanted);
        self.fitted_scenario.set_value(None);
        self.compares_when_fitted.set_value(false);
        if !inputs.has_results() {
            if self.outdated_on_screen().is_some() {
                self.app.try_out(&say!("source-link"), Ok(examples::opening()));
            }
            return self.panel.clear();
        }
        self.panel.run("data-fitting", move |caller| {
            let inputs = inputs.clone();
            Box::pin(async move {
                let fit = inputs.fit(browser::today().planning_year());
                let fitted = caller.call(fit.clone()).await?;
                let scenario = files::parse(fitted.scenario.as_bytes())?;
                let has_failed =
                    scenario.standing.is_some_and(|standing| standing.stage == DistrictStage::Failed);
                self.renew_comparison(&scenario);
                self.fitted_scenario.set_value(Some(scenario));
                let mut blocks = inputs.around(fitted.blocks, words());
                self.panel.show(blocks.clone());
                if self.compares_when_fitted.get_value() && self.app.view.get_untracked() == View::District {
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

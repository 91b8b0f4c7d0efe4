//! Everything that a scenario assumes, in words.

use lf_core::parameter::{self, *};
use lf_core::scenario::{
    Adherence, Biology, Drug, Intensity, Interventions, Mda, Model, Named, Scheme, Strategy, TasDesign, Test,
};
use lf_core::{Month, Results, Scenario};
use lf_wording::Catalogue;
use serde::Serialize;

use super::lettered;
use crate::say;

#[derive(Clone, Debug, PartialEq)]
pub struct Section {
    pub heading: String,
    pub lines: Vec<String>,
}

/// The results' notes say what another model has in their place.
static ONLY_IN_TRANSFIL: [&Parameter; 4] = [&K, &VECTOR_HOST_RATIO, &IMPORTATION_RATE, &MF_PER_FEMALE_WORM];
static SET_BY_POPULATION: [&Parameter; 3] = [&TAS_CHILDREN, &TAS_CUT_OFF, &TAS_DESIGN_EFFECT];

pub fn sections(scenario: &Scenario, results: &Results, words: &Catalogue) -> Vec<Section> {
    let writer = Writer { scenario, words };
    let section = |id: &str, lines: Vec<String>| Section { heading: words.text(id), lines };
    let mut sections = vec![section("brief-setting", writer.setting(results))];
    if scenario.earlier.years > 0 {
        let lines = writer.interventions(&scenario.earlier.interventions, false, scenario.first_month());
        sections.push(section("parameter-earlier-years", lines));
    }
    if scenario.history != Interventions::default() {
        let mut lines = writer.interventions(&scenario.history, false, 0);
        let own = scenario.shared_adherence().filter(|_| scenario.past_has_own_adherence());
        lines.extend(own.iter().flat_map(|adherence| writer.attendance(adherence)));
        sections.push(section("brief-history", lines));
    }
    for (index, strategy) in scenario.strategies.iter().enumerate() {
        sections.push(Section { heading: lettered(index, &strategy.name), lines: writer.strategy(strategy) });
    }
    if scenario.strategies.iter().any(|strategy| strategy.stop_by_surveys) {
        sections.push(section("brief-rules", writer.rules()));
    }
    let mut costs = writer.numbers("costs.", &scenario.costs, &|_, _| true);
    costs.extend(scenario.costs.in_cash.then(|| words.text("costs-in-cash")));
    sections.push(section("brief-costs", costs));
    sections.push(section("brief-model", writer.model()));
    sections
}

/// What a strategy does, without the small print.
pub fn plan(scenario: &Scenario, strategy: &Strategy, words: &Catalogue) -> Vec<String> {
    Writer { scenario, words }.plan(strategy)
}

struct Writer<'a> {
    scenario: &'a Scenario,
    words: &'a Catalogue,
}

impl Writer<'_> {
    fn value(&self, label: String, value: String) -> String {
        say!(self.words, "brief-value", label = label, value = value)
    }

    fn choice(&self, message: &str, option: impl Named) -> String {
        self.value(self.words.text(message), self.words.text(&format!("{message}.{}", option.name())))
    }

    /// A line for each parameter that lies directly under `prefix` in a file, if `is_wanted` of it and of
    /// whether it has its default. A new parameter under such a prefix reaches the brief by being declared.
    fn numbers(
        &self,
        prefix: &str,
        part: &impl Serialize,
        is_wanted: &dyn Fn(&Parameter, bool) -> bool,
    ) -> Vec<String> {
        let json = serde_json::to_string(part).unwrap_or_default();
        let fields: serde_json::Value = serde_json::from_str(&json).unwrap_or_default();
        let line = |parameter: &&Parameter| {
            let key = parameter.path.strip_prefix(prefix).filter(|key| !key.contains('.'))?;
            let value = fields[key].as_f64().unwrap_or(parameter.default);
            is_wanted(parameter, value == parameter.default)
                .then(|| self.value(self.words.label(parameter), self.words.quantity(parameter.unit, value)))
        };
        parameter::ALL.iter().filter_map(line).collect()
    }

    fn setting(&self, results: &Results) -> Vec<String> {
        let (scenario, is_transfil) = (self.scenario, self.scenario.model == Model::Transfil);
        let baseline = match scenario.setting.intensity {
            Intensity::BaselineMfPrevalence(given) => given,
            Intensity::VectorHostRatio(_) => results.baseline_mf_prevalence,
        };
        let mut setting = scenario.setting.clone();
        setting.intensity = Intensity::VectorHostRatio(results.transmission.vector_host_ratio);
        setting.importation_rate = results.transmission.importation_rate;
        let mut lines = vec![
            self.choice("vector", setting.vector),
            self.choice("parasite", setting.parasite),
            self.value(self.words.label(&BASELINE), self.words.numbers.percent(baseline)),
        ];
        lines.extend(self.numbers("setting.", &setting, &|parameter, _| {
            *parameter != BASELINE && (is_transfil || !ONLY_IN_TRANSFIL.contains(&parameter))
        }));
        lines.extend(
            self.numbers("setting.rates.", &setting.rates, &|_, is_default| is_transfil && !is_default),
        );
        if let Some(migration) = &setting.migration {
            lines.extend(self.numbers("setting.migration.", migration, &|_, _| true));
        }
        lines.extend(self.who_is_missed(&scenario.adherence_of_place()));
        lines.extend(self.numbers("", scenario, &|parameter, is_default| {
            *parameter != ANSWERS && !(is_default && [&HISTORY_YEARS, &ROUNDS_OWED].contains(&parameter))
        }));
        lines
    }

    fn when(&self, month: Month) -> String {
        let year = self.scenario.start_year as i32 + month.div_euclid(12);
        say!(self.words, "brief-when", month = month.rem_euclid(12) + 1, year = year.to_string())
    }

    fn drug_name(&self, drug: Drug) -> String {
        let name = if let Drug::Named(regimen) = drug { regimen.name() } else { "custom" };
        self.words.text(&format!("drug.{name}"))
    }

    /// Their months count from `start`.
    fn interventions(&self, interventions: &Interventions, is_open_ended: bool, start: Month) -> Vec<String> {
        let (words, mut lines) = (self.words, Vec::new());
        let last = interventions.mda.last().filter(|_| is_open_ended);
        let is_single = |mda: &Mda| mda.rounds == 1 && Some(mda) != last;
        let are_alike = |first: &Mda, second: &Mda| {
            is_single(first)
                && is_single(second)
                && (first.drug, first.coverage_of) == (second.drug, second.coverage_of)
        };
        for alike in interventions.mda.chunk_by(are_alike) {
            let (mda, is_open) = (&alike[0], alike.last() == last);
            let rounds = say!(
                words,
                if is_open { "brief-rounds-open" } else { "brief-rounds" },
                rounds = mda.rounds,
                months = mda.every_months,
                when = self.when(start + mda.start_month),
            );
            let (base, drug) =
                (words.text(&format!("brief-mda.{}", mda.coverage_of.name())), self.drug_name(mda.drug));
            if alike.len() > 1 {
                let round = |mda: &Mda| {
                    format!("{} ({})", self.when(start + mda.start_month), words.numbers.chance(mda.coverage))
                };
                let rounds = words.list(alike.iter().map(round).collect());
                lines.push(say!(words, "brief-mda.singles", rounds = rounds, base = base, drug = drug));
                continue;
            }
            lines.push(say!(
                words,
                "brief-mda",
                rounds = rounds,
                coverage = mda.coverage,
                base = base,
                drug = drug
            ));
        }
        if lines.is_empty() {
            lines.push(say!(words, "brief-no-mda"));
        }
        let nets = interventions.nets.iter().map(|nets| ("brief-nets", nets.start_month, nets.coverage));
        let larval = interventions
            .vector_reduction
            .iter()
            .map(|change| ("brief-larval", change.start_month, change.reduction));
        lines.extend(
            nets.chain(larval)
                .map(|(id, month, level)| say!(words, id, when = self.when(start + month), level = level)),
        );
        lines
    }

    fn attendance(&self, adherence: &Adherence) -> Vec<String> {
        let is_probit = adherence.scheme == Scheme::Probit;
        let mut lines = vec![self.choice("scheme", adherence.scheme)];
        if is_probit {
            let correlation = self.words.quantity(CORRELATION.unit, adherence.correlation);
            lines.push(self.value(self.words.text("hidden-correlation"), correlation));
        }
        lines.extend(self.numbers("adherence.", adherence, &|parameter, is_default| {
            !(is_default || is_probit && *parameter == CORRELATION)
        }));
        lines
    }

    fn who_is_missed(&self, adherence: &Adherence) -> Vec<String> {
        if *adherence != Adherence::default() {
            return self.attendance(adherence);
        }
        // In a fitted district it is the fit that says who is never treated.
        Vec::from_iter(
            self.scenario.setting.fitted_never_treated().is_none().then(|| say!(self.words, "brief-random")),
        )
    }

    fn strategy(&self, strategy: &Strategy) -> Vec<String> {
        let mut lines = self.plan(strategy);
        if strategy.adherence != self.scenario.adherence_of_place() {
            lines.extend(self.who_is_missed(&strategy.adherence));
        }
        lines
    }

    fn plan(&self, strategy: &Strategy) -> Vec<String> {
        let mut lines = self.interventions(&strategy.interventions, strategy.stop_by_surveys, 0);
        lines.extend(strategy.outreach.map(|outreach| {
            say!(
                self.words,
                "brief-outreach",
                when = self.when(outreach.start_month),
                share = outreach.share_reached
            )
        }));
        lines
    }

    fn rules(&self) -> Vec<String> {
        let scenario = self.scenario;
        let in_force = scenario.strategies.iter().map(|strategy| scenario.rules_under(strategy));
        let (of_adults, of_children): (Vec<_>, Vec<_>) =
            in_force.partition(|rules| rules.surveys.is_impact_survey);
        let rules = of_children.first().unwrap_or(&scenario.stopping_rules);
        let other_tests = Test::ALL.iter().filter(|&&test| test != rules.pre_tas_test);
        let unused: Vec<&Parameter> = other_tests.map(|test| test.description().site_threshold).collect();
        let numbers = self.numbers("stopping_rules.", rules, &|parameter, is_default| {
            let is_replaced = of_children.is_empty()
                && (parameter.id.starts_with("tas-") || parameter.id.starts_with("pre-tas-"));
            let is_overruled = is_replaced
                || (rules.tas_design != TasDesign::Given && SET_BY_POPULATION.contains(&parameter));
            self.scenario.uses_rule(parameter)
                && !(unused.contains(&parameter)
                    || is_overruled
                    || is_default && *parameter == ROUNDS_BEFORE_TAS)
        });
        let counting = self.words.text(if rules.counts_every_round {
            "count-every-round"
        } else {
            "count-every-round.not"
        });
        let adults = self.numbers("stopping_rules.adults.", &rules.adults, &|_, _| !of_adults.is_empty());
        [self.words.rules_of(scenario), counting].into_iter().chain(numbers).chain(adults).collect()
    }

    fn drug(&self, mda: &Mda) -> String {
        let effect = self.scenario.effect_of(mda.drug);
        say!(
            self.words,
            "brief-drug",
            drug = say!(self.words, "quoted", text = self.drug_name(mda.drug)),
            age = mda.eligible_from_age(),
            mf = effect.mf_killed,
            worms = effect.worms_killed,
            sterilised = effect.survivors_sterilised,
            months = effect.suppression_months,
        )
    }

    fn model(&self) -> Vec<String> {
        let (scenario, words) = (self.scenario, self.words);
        let mut lines = words.assumptions_of(scenario);
        // The lines below say this exactly.
        lines.retain(|line| *line != words.text("assumptions.drugs"));
        let strategies = scenario.strategies.iter().map(|strategy| &strategy.interventions);
        let parts = [&scenario.earlier.interventions, &scenario.history].into_iter().chain(strategies);
        for line in parts.flat_map(|part| &part.mda).map(|mda| self.drug(mda)) {
            if scenario.model.has_drugs() && !lines.contains(&line) {
                lines.push(line);
            }
        }
        if scenario.model == Model::Transfil && scenario.setting.biology == Biology::Published {
            lines.extend([
                self.choice("worm-killing", scenario.setting.worm_killing),
                words.text("worm-killing.help"),
            ]);
        }
        lines
    }
}

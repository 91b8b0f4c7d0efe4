//! The remarks that go with a set of results.

use super::Summary;
use crate::field::CALIBRATED;
use crate::job::Baseline;
use crate::programme::PlannedCoverage;
use crate::scenario::{CoverageOf, Drug, Mda, Model, Rates, Regimen, Strategy, Transmission, omissions};
use crate::statistics::round_to_figures;
use crate::transfil::Sample;
use crate::{Note, Scenario};

pub fn notes(
    scenario: &Scenario,
    transmission: Transmission,
    baselines: &[Baseline],
    summaries: &[Summary],
) -> Vec<Note> {
    let mut notes = scenario.warning_notes();
    let year = scenario.goal_year().to_string();
    notes.extend(
        scenario.goal_year_outside_run().map(|asked| Note::GoalMoved { asked: asked.to_string(), year }),
    );
    notes.extend(scenario.setting.asked_k.map(|asked| Note::KRaised { asked, k: scenario.setting.k }));
    notes.extend(summaries.iter().any(|summary| summary.dies_out).then_some(Note::DiesOut));
    notes.extend((scenario.model.description().note)(scenario));
    if scenario.model == Model::Transfil && scenario.setting.rates != Rates::default() {
        notes.push(Note::RatesChanged);
    }
    notes.extend(omissions(scenario));
    if scenario.earlier.years > 0 {
        notes.push(Note::EarlierYears { years: scenario.earlier.years });
    }
    if transmission.importation_rate > scenario.setting.importation_rate {
        notes.push(Note::ImportationAdded {
            ratio: transmission.vector_host_ratio,
            rate: transmission.importation_rate,
        });
    }
    for (strategy, summary) in
        scenario.strategies.iter().zip(summaries).filter(|_| scenario.model.has_drugs())
    {
        notes.extend(about_strategy(scenario, strategy, summary));
    }
    let has_larval_control = |strategy: &Strategy| {
        strategy.interventions.vector_reduction.iter().any(|change| change.reduction > 0.0)
    };
    if scenario.costs.larval_control_per_person_year == 0.0
        && scenario.strategies.iter().any(has_larval_control)
    {
        notes.push(Note::LarvalControlNotCosted);
    }
    let replaced = baselines.iter().map(|baseline| baseline.replaced).sum();
    if replaced > 0 {
        let sample = Sample::of(baselines);
        notes.extend((!sample.persists()).then_some(Note::SeldomPersists { share: sample.share_endemic }));
        notes.push(Note::CommunitiesReplaced { replaced });
    }
    notes
}

fn about_strategy(scenario: &Scenario, strategy: &Strategy, summary: &Summary) -> Vec<Note> {
    let name = || strategy.name.clone();
    let adherence = &strategy.adherence;
    let all_mda = || scenario.parts(strategy).into_iter().flat_map(|(_, part)| part.mda.iter().copied());
    let reach = |mda| PlannedCoverage::in_model(mda, scenario.model);
    let stops_by_surveys = strategy.stop_by_surveys && scenario.model.has_surveys();
    let mut notes = Vec::new();

    if let Some(mda) =
        all_mda().find(|&mda| mda.coverage_of == CoverageOf::Total && mda.coverage > reach(mda).eligible)
    {
        notes.push(Note::CoverageExceedsEligible { strategy: name(), eligible: reach(mda).eligible });
    }
    let compliance = adherence.child_compliance.max(adherence.adult_compliance);
    let is_beyond_reach =
        |mda: &&Mda| reach(**mda).of_eligible * compliance > 1.000_001 - adherence.never_treated;
    if let Some(&mda) = strategy.interventions.mda.iter().find(is_beyond_reach) {
        let treated = PlannedCoverage::treated_in_model(mda, adherence, scenario.model);
        notes.push(Note::CoverageBeyondReach { strategy: name(), treated });
    }
    let most_alternating = |&mda: &Mda| PlannedCoverage::most_alternating(mda, adherence, scenario.model);
    if let Some(most) = strategy.interventions.mda.iter().find_map(most_alternating) {
        notes.push(Note::FewerAlternate { strategy: name(), most });
    }
    let open_coverage = strategy
        .interventions
        .mda
        .last()
        .filter(|_| stops_by_surveys)
        .map(|&mda| PlannedCoverage::treated_in_model(mda, adherence, scenario.model));
    let is_too_seldom = strategy.main_mda().is_some_and(|mda| {
        !scenario.stopping_rules.counts_every_round
            && mda.drug.least_rounds_a_year() > 1
            && mda.every_months >= 12
    });
    match open_coverage {
        Some(_) if summary.bill.surveys == 0.0 && is_too_seldom => {
            notes.push(Note::TooSeldomToCount { strategy: name() });
        }
        Some(coverage) if summary.bill.surveys == 0.0 && !scenario.stopping_rules.counts(coverage) => {
            notes.push(Note::NeverAssessed { strategy: name(), coverage });
        }
        _ if summary.too_soon_to_tell.estimate > 0.0 => {
            notes.push(Note::EndsTooSoon { strategy: name(), share: summary.too_soon_to_tell.estimate });
        }
        _ => {}
    }
    let has_nets = strategy.interventions.nets.iter().any(|nets| nets.coverage > 0.0);
    if has_nets && !scenario.setting.vector.description().bites_at_night {
        notes.push(Note::NetsHaveNoEffect { strategy: name() });
    }
    let surveys = scenario.rules_under(strategy).surveys;
    let tests_antigen = !surveys.is_impact_survey && surveys.parasite.has_bancrofti();
    if stops_by_surveys && tests_antigen && all_mda().any(|mda| mda.drug.is_ida()) {
        notes.push(Note::AntigenAfterIda { strategy: name() });
    }
    let uses = |regimen| all_mda().any(|mda| mda.drug == Drug::Named(regimen));
    let gives_ida = |other: &&Strategy| {
        scenario
            .history
            .mda
            .iter()
            .chain(other.treating_mda())
            .any(|mda| mda.drug == Drug::Named(Regimen::Ida))
    };
    let is_first_with_ida =
        scenario.strategies.iter().find(gives_ida).is_none_or(|first| first.name == strategy.name);
    if scenario.uses_field_biology() && uses(Regimen::Ida) && is_first_with_ida {
        let (least, most) = CALIBRATED.biology.worms_stopped_by_ida_range();
        notes.push(Note::IdaRange {
            strategy: name(),
            least: round_to_figures(least, 2),
            most: round_to_figures(most, 2),
        });
    }
    if uses(Regimen::Moxidectin) {
        notes.push(Note::MoxidectinAssumed { strategy: name() });
    }
    if strategy.outreach.is_some() && scenario.never_treated_under(strategy) == 0.0 {
        notes.push(Note::OutreachHasNoEffect { strategy: name() });
    }
    if adherence.is_random()
        && scenario.never_treated_under(strategy) == 0.0
        && (adherence.bite_risk_correlation != 0.0 || adherence.net_use_correlation != 0.0)
    {
        notes.push(Note::CorrelationHasNoEffect { strategy: name() });
    }
    notes
}

//! Names that say what a strategy does, and how it differs from those beside it.

use lf_core::Scenario;
use lf_core::scenario::{Drug, MAX_NAME_LENGTH, Mda, Named, Strategy};

use crate::{Catalogue, say};

/// What a name mentions, besides frequency, coverage and the kinds of further measure.
#[derive(Clone, Copy, Default)]
struct Mentions {
    years: bool,
    drug: bool,
    own_adherence: bool,
    /// The levels of nets and larval control, and the number of rounds that vary.
    amounts: bool,
    /// That surveys end its rounds, which goes without saying if they end those of every strategy.
    stopping: bool,
    /// It is an impact survey that ends its rounds.
    impact_survey: bool,
}

fn main_rounds(strategy: &Strategy) -> Option<Mda> {
    strategy.treating_mda().last().copied()
}

/// Of a strategy that is one run of a fixed number of rounds.
fn fixed_years(strategy: &Strategy) -> Option<f64> {
    main_rounds(strategy)
        .filter(|_| !strategy.stop_by_surveys && strategy.interventions.mda.len() == 1)
        .map(Mda::years)
}

/// The years that go without saying: those of most strategies, or else WHO's usual course.
fn usual_years(strategies: &[Strategy]) -> f64 {
    let years: Vec<f64> = strategies.iter().filter_map(fixed_years).collect();
    let count = |wanted: f64| years.iter().filter(|&&years| years == wanted).count();
    let is_commonest =
        |&one: &f64| count(one) > 1 && years.iter().all(|&other| other == one || count(other) < count(one));
    years.iter().copied().find(is_commonest).unwrap_or(Mda::usual(0).years())
}

impl Catalogue {
    /// A short name that says what a strategy does.
    pub fn describe(&self, strategy: &Strategy) -> String {
        self.name(
            strategy,
            Mentions {
                years: fixed_years(strategy) != Some(usual_years(&[])),
                stopping: true,
                ..Mentions::default()
            },
        )
    }

    /// A name for each strategy. Two are the same only if the strategies differ in small print.
    pub fn describe_all(&self, scenario: &Scenario) -> Vec<String> {
        let strategies = &scenario.strategies;
        let drugs: Vec<Drug> = strategies.iter().filter_map(main_rounds).map(|mda| mda.drug).collect();
        let mentions = |strategy: &Strategy| Mentions {
            years: fixed_years(strategy) != Some(usual_years(strategies)),
            drug: drugs.iter().any(|drug| *drug != drugs[0]),
            own_adherence: strategy.adherence != scenario.adherence_of_place(),
            amounts: false,
            stopping: strategies.iter().any(|other| main_rounds(other).is_some() && !other.stop_by_surveys),
            impact_survey: scenario.rules_under(strategy).surveys.is_impact_survey,
        };
        let short: Vec<String> =
            strategies.iter().map(|strategy| self.name(strategy, mentions(strategy))).collect();
        let name = |(strategy, name): (&Strategy, &String)| {
            let is_like_another = strategies
                .iter()
                .zip(&short)
                .any(|(other, its)| its == name && !other.has_same_plan(strategy));
            if is_like_another {
                self.name(strategy, Mentions { amounts: true, ..mentions(strategy) })
            } else {
                name.clone()
            }
        };
        strategies.iter().zip(&short).map(name).collect()
    }

    /// Whether [`Self::describe_all`] could give a strategy this name, whichever others stood beside it.
    pub fn could_describe(&self, name: &str, strategy: &Strategy) -> bool {
        (0..64).any(|choice: u8| {
            let [years, drug, own_adherence, amounts, stopping, impact_survey] =
                [1, 2, 4, 8, 16, 32].map(|bit| choice & bit != 0);
            self.name(strategy, Mentions { years, drug, own_adherence, amounts, stopping, impact_survey })
                == name
        })
    }

    fn name(&self, strategy: &Strategy, mentions: Mentions) -> String {
        let interventions = &strategy.interventions;
        let mut name = main_rounds(strategy).map_or_else(
            || self.text("name-no-treatment"),
            |mda| self.name_of_rounds(strategy, mda, mentions),
        );
        if let Some(outreach) = strategy.outreach.filter(|outreach| outreach.share_reached > 0.0) {
            name = say!(self, "name-with-outreach", name = name, share = outreach.share_reached);
        }
        let nets = interventions.nets.iter().map(|nets| nets.coverage).find(|&level| level > 0.0);
        let larval =
            interventions.vector_reduction.iter().map(|change| change.reduction).find(|&level| level > 0.0);
        for (id, level) in [("name-with-nets", nets), ("name-with-larval-control", larval)] {
            if let Some(level) = level {
                name = say!(
                    self,
                    if mentions.amounts { format!("{id}.level") } else { id.into() },
                    name = name,
                    level = level
                );
            }
        }
        // There must be room for a number after it.
        name.chars().take(MAX_NAME_LENGTH - 4).collect()
    }

    fn name_of_rounds(&self, strategy: &Strategy, mda: Mda, mentions: Mentions) -> String {
        let mut name = say!(self, "name-rounds", months = mda.every_months, coverage = mda.coverage);
        if mentions.drug {
            let drug = if let Drug::Named(regimen) = mda.drug { regimen.name() } else { "custom" };
            name = say!(self, "name-with-drug", name = name, drug = drug);
        }
        let rounds: u32 = strategy.treating_mda().map(|mda| mda.rounds).sum();
        name = match fixed_years(strategy) {
            _ if strategy.stop_by_surveys && !mentions.stopping => name,
            _ if strategy.stop_by_surveys && mentions.impact_survey => {
                say!(self, "name-until-surveys.impact-survey", name = name)
            }
            _ if strategy.stop_by_surveys => say!(self, "name-until-surveys", name = name),
            None if mentions.amounts => say!(self, "name-varying.rounds", name = name, rounds = rounds),
            None => say!(self, "name-varying", name = name),
            Some(years) if mentions.years => say!(self, "name-for-years", name = name, years = years),
            Some(_) => name,
        };
        if mentions.own_adherence { say!(self, "name-own-adherence", name = name) } else { name }
    }
}

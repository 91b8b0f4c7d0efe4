//! The headline of a comparison. Every chance in it is also in the table of [`Catalogue::decision`].

use lf_core::Scenario;
use lf_core::results::{Exclusion, Ranking, Summary};
use lf_core::scenario::{DistrictStage, Standing};

use crate::{Catalogue, say};

/// From this chance for every strategy, a place where infection has died out needs no more said of it.
const NEARLY_CERTAIN: f64 = 0.8;

struct Headline<'a> {
    scenario: &'a Scenario,
    summaries: &'a [Summary],
    ranking: Ranking<'a>,
    words: &'a Catalogue,
}

impl Catalogue {
    /// It begins with the district's name, if the scenario has one.
    pub fn finding(&self, scenario: &Scenario, summaries: &[Summary]) -> String {
        if summaries.is_empty() {
            return String::new();
        }
        let text =
            Headline { scenario, summaries, ranking: Ranking::of(summaries), words: self }.with_stage();
        match &scenario.district_name {
            Some(name) => say!(self, "in-place", place = name, message = text),
            None => text,
        }
    }
}

fn joined(sentences: impl IntoIterator<Item = Option<String>>) -> String {
    sentences.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

impl Headline<'_> {
    fn name(&self, strategy: usize) -> String {
        say!(self.words, "quoted", text = &self.summaries[strategy].name)
    }

    fn names(&self, strategies: &[usize]) -> String {
        self.words.list(strategies.iter().map(|&strategy| self.name(strategy)).collect())
    }

    fn chance(&self, strategy: usize) -> String {
        self.words.numbers.chance(self.ranking.chance(strategy).estimate)
    }

    fn goal(&self) -> String {
        self.scenario.goal_year().to_string()
    }

    /// Where the records have settled that no round is due, that is the answer, unless the user has added plans that treat.
    fn with_stage(&self) -> String {
        let Self { scenario, words, .. } = *self;
        let is_news = |standing: &Standing| {
            !matches!(
                standing.stage,
                DistrictStage::Treating | DistrictStage::NotStarted | DistrictStage::Failed
            )
        };
        let Some(standing) = scenario.standing.filter(is_news) else { return self.text() };
        let present = scenario.year_of(scenario.present_month()) as i32;
        let treats = scenario.strategies.iter().any(|strategy| strategy.treating_mda().next().is_some());
        joined([
            Some(words.standing(standing, scenario.rounds_owed, &scenario.rules_in_force(), present)),
            (treats || standing.stage.needs_treatment()).then(|| self.text()),
        ])
    }

    fn text(&self) -> String {
        let Self { summaries, ranking, words, .. } = *self;
        let dies_out = summaries.iter().any(|summary| summary.dies_out).then(|| words.text("note-dies-out"));
        if dies_out.is_some() && summaries.iter().all(|summary| summary.success.estimate >= NEARLY_CERTAIN) {
            return joined([dies_out]);
        }
        let is_unsafe = |summary: &Summary| summary.excluded == Some(Exclusion::UnsafeDrug);
        let Some(&best) = ranking.order().first() else {
            return words.text(if summaries.iter().all(is_unsafe) {
                "finding-none-safe"
            } else {
                "finding-none-allowed"
            });
        };
        let leading = if ranking.none_is_likely() { self.when_none_is_likely(best) } else { self.leaders() };
        let text = joined([dies_out, Some(leading), self.soonest_to_stop()]);
        if summaries.iter().any(is_unsafe) {
            say!(words, "finding-among-safe", finding = text)
        } else if summaries.iter().any(|summary| summary.success.estimate > ranking.chance(best).estimate) {
            say!(words, "finding-among-allowed", finding = text)
        } else {
            text
        }
    }

    fn alone(&self, strategy: usize) -> String {
        say!(
            self.words,
            "finding-alone",
            name = self.name(strategy),
            year = self.goal(),
            chance = self.chance(strategy)
        )
    }

    fn leaders(&self) -> String {
        let Self { scenario, ranking, words, .. } = *self;
        let (order, leaders) = (ranking.order(), ranking.leaders());
        let (best, names, year) = (leaders[0], self.names(&leaders), self.goal());
        let cheapest =
            ranking.cheapest(&leaders).filter(|_| leaders.len() > 1 && ranking.soonest_to_stop().is_none());
        let cheapest = cheapest.map(|strategy| say!(words, "finding-cheapest", name = self.name(strategy)));
        if scenario.model.is_deterministic() {
            let model = scenario.model.title();
            let succeed = say!(
                words,
                "finding-certain",
                model = model,
                names = names,
                count = leaders.len(),
                year = year
            );
            return joined([Some(succeed), cheapest]);
        }
        match (&order[..], &leaders[1..]) {
            (&[_, next, ..], []) => words.format(
                "finding-best",
                &[
                    ("name", names.into()),
                    ("year", year.into()),
                    ("chance", self.chance(best).into()),
                    ("next", self.name(next).into()),
                    ("next-chance", self.chance(next).into()),
                ],
            ),
            (_, []) => self.alone(best),
            (_, others) if others.iter().all(|&other| ranking.is_true_tie(best, other)) => {
                let about = words.about(self.chance(best));
                joined([
                    Some(say!(words, "finding-tie", names = names, year = year, about = about)),
                    cheapest,
                ])
            }
            (_, &[.., last]) => {
                let (highest, lowest) = (self.chance(best), self.chance(last));
                let range = if lowest == highest {
                    lowest
                } else {
                    say!(words, "year-range", lower = lowest, upper = highest)
                };
                say!(words, "finding-close", names = names, year = year, range = range)
            }
        }
    }

    fn when_none_is_likely(&self, best: usize) -> String {
        let Self { scenario, summaries, ranking, words } = *self;
        let (is_alone, year) = (ranking.candidates().count() == 1, self.goal());
        let first = if scenario.model.is_deterministic() {
            say!(words, "finding-unlikely.certain", model = scenario.model.title(), year = year)
        } else if is_alone {
            self.alone(best)
        } else if ranking.chance(best).estimate > 0.0 {
            say!(
                words,
                "finding-unlikely.at-best",
                year = year,
                chance = self.chance(best),
                name = self.name(best)
            )
        } else {
            say!(words, "finding-unlikely", year = year)
        };
        let nearest = ranking.nearest().unwrap_or(best);
        let left = summaries[nearest].mf_prevalence_at_end;
        let are_alike = ranking.candidates().all(|other| summaries[other].mf_prevalence_at_end == left);
        let (id, month) = match ranking.likely_from(nearest) {
            Some(month) => (if is_alone { "finding-first.alone" } else { "finding-first" }, month),
            None => (if are_alike { "finding-least.alike" } else { "finding-least" }, scenario.end_month()),
        };
        let (year, prevalence) = (scenario.year_of(month).to_string(), words.numbers.small_percent(left));
        joined([
            Some(first),
            Some(say!(words, id, name = self.name(nearest), year = year, prevalence = prevalence)),
        ])
    }

    /// Treating for longer always helps, so where surveys end treatment, the chances are only half of the answer.
    fn soonest_to_stop(&self) -> Option<String> {
        let Self { summaries, ranking, words, .. } = *self;
        let stopping =
            ranking.candidates().filter(|&strategy| summaries[strategy].stopping.is_some()).count();
        let Some((strategy, year)) = ranking.soonest_to_stop() else {
            let last_year = (self.scenario.year_of(self.scenario.end_month()) - 1).to_string();
            return (stopping > 0).then(|| say!(words, "finding-soonest.none", year = last_year));
        };
        let id = if stopping > 1 { "finding-soonest" } else { "finding-soonest.alone" };
        let cost = words.money(summaries[strategy].bill.total_cost());
        Some(joined([
            Some(say!(words, id, name = self.name(strategy), year = year.to_string(), cost = cost)),
            summaries[strategy].surveys.needs_antibodies().then(|| words.text("finding-soonest.antibody")),
        ]))
    }
}

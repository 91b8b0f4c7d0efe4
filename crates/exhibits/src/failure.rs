//! Why a district failed, and what would help most: two pictures and a few sentences.

use lf_core::district::{Change, Circumstance, District, Explanation, Sources, VillageCache, explain};
use lf_core::executor::Executor;
use lf_core::results::{Ranking, Summary};
use lf_core::scenario::{CoEndemic, Lever, Named, Strategy};
use lf_core::{Problem, Scenario};
use lf_wording::Catalogue;

use crate::{Block, Chart, say};

const BARS: usize = 0;

/// `plans` is the district's fit, with its usual plans. There are no blocks unless it has failed.
pub async fn failure_blocks(
    district: &District,
    plans: &Scenario,
    cache: &VillageCache,
    executor: &dyn Executor,
    words: &Catalogue,
) -> Result<Vec<Block>, Problem> {
    if !district.has_failed() {
        return Ok(Vec::new());
    }
    let Explanation { sources, changes, .. } = explain(plans, cache, executor).await?;
    let name = |(change, strategy, _): &(Change, Strategy, Summary)| {
        let [coverage, nets] =
            [Lever::Coverage, Lever::Nets].map(|lever| strategy.lever(lever, plans.state_after_history()));
        say!(words, format!("failure-change.{}", change.name()), coverage = coverage, nets = nets)
    };
    let names: Vec<String> = changes.iter().map(name).collect();
    let summaries: Vec<Summary> = changes.iter().map(|(.., summary)| summary.clone()).collect();
    let goal = words.year(plans.goal_year() as i32);
    let chances = names.iter().cloned().zip(summaries.iter().map(|summary| summary.success.estimate));
    let bars = Chart::of_shares(say!(words, "failure-bars", year = &goal), BARS, chances.collect())
        .with_threshold(summaries[0].success.estimate, names[0].clone());
    let mut advice =
        vec![carrying_on(plans, &summaries[0], words), what_helps(&names, &summaries, &goal, words)];
    let mut remarks = Vec::new();
    let coverage = changes.iter().position(|(change, ..)| *change == Change::HigherCoverage);
    let gains_little =
        coverage.is_some_and(|index| Ranking::of(&summaries).difference(index, 0).lower <= 0.0);
    remarks.extend(gains_little.then(|| say!(words, "failure-coverage")));
    let does_worse = |summary: &Summary| summary.success.estimate < summaries[0].success.estimate;
    remarks.extend(summaries.iter().any(does_worse).then(|| say!(words, "failure-shorter-bar")));
    remarks.extend(match district.co_endemic {
        CoEndemic::Neither => None,
        CoEndemic::OnchocerciasisElsewhere => Some(say!(words, "failure-no-drug.not-supplied")),
        _ => Some(say!(words, "failure-no-drug")),
    });
    advice.splice(
        1..1,
        summaries[0].surveys.needs_antibodies().then(|| say!(words, "finding-soonest.antibody")),
    );
    let mut why: Vec<String> =
        district.circumstances().iter().map(|found| circumstance(found, words)).collect();
    why.push(say!(words, "failure-sources.largest", source = largest(sources)));
    let is_reported = plans.drawn_villages().is_some_and(|drawn| drawn.never_treated.is_some());
    remarks.push(say!(words, if is_reported { "failure-inquiry.reported" } else { "failure-inquiry" }));
    Ok(vec![
        Block::Heading(say!(words, "district-heading.why")),
        Block::Text(why.join(" ")),
        Block::Heading(say!(words, "district-heading.proposal")),
        Block::Text(advice.join(" ")),
        Block::Chart(sources_chart(sources, words)),
        Block::Chart(bars),
        Block::More {
            title: say!(words, "failure-remarks"),
            blocks: remarks.into_iter().map(Block::Text).collect(),
        },
    ])
}

fn circumstance(circumstance: &Circumstance, words: &Catalogue) -> String {
    let years = |id: &str, years: &[i32]| say!(words, id, years = words.years(years));
    match circumstance {
        Circumstance::HighBaseline(_) => say!(words, "failure-record.baseline"),
        Circumstance::MissedYears(missed) => years("failure-record.missed", missed),
        Circumstance::LowCoverage(low) => years("failure-record.coverage", low),
        Circumstance::FailedAgain(sites) => {
            say!(words, "failure-record.again", sites = words.list(sites.clone()))
        }
        _ => say!(words, "failure-record.test"),
    }
}

fn by_name(sources: Sources) -> [(&'static str, f64); 3] {
    [("never-treated", sources.never_treated), ("others", sources.others), ("outside", sources.outside)]
}

fn largest(sources: Sources) -> &'static str {
    by_name(sources)
        .into_iter()
        .max_by(|first, second| first.1.total_cmp(&second.1))
        .map_or("", |(name, _)| name)
}

fn sources_chart(sources: Sources, words: &Catalogue) -> Chart {
    let bars = by_name(sources).map(|(name, share)| (say!(words, format!("failure-sources.{name}")), share));
    Chart::of_shares(say!(words, "failure-sources"), BARS, bars.into())
}

/// A change is named only if it beats carrying on by more than sampling noise.
fn what_helps(names: &[String], summaries: &[Summary], goal: &str, words: &Catalogue) -> String {
    let ranking = Ranking::of(summaries);
    let chance = |index: usize| words.numbers.chance(ranking.chance(index).estimate);
    match ranking.order().first().filter(|&&best| ranking.difference(best, 0).lower > 0.0) {
        Some(&best) => {
            let name = say!(words, "quoted", text = &names[best]);
            say!(words, "failure-best", name = name, year = goal, before = chance(0), after = chance(best))
        }
        None => say!(words, "failure-best.none", year = goal, before = chance(0)),
    }
}

fn carrying_on(plans: &Scenario, summary: &Summary, words: &Catalogue) -> String {
    let (cost, last) = (words.money(summary.bill.total_cost()), plans.year_of(plans.end_month()) - 1);
    match summary.stopping.as_ref().and_then(|stopping| stopping.median_year) {
        Some(year) => say!(words, "failure-carry-on", year = words.year(year as i32), cost = cost),
        None => say!(words, "failure-carry-on.beyond", year = words.year(last as i32), cost = cost),
    }
}

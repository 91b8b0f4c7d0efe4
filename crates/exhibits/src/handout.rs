//! What a view hands over to people who cannot see it: a picture for a slide, and a brief.

use lf_core::scenario::DistrictStage;
use lf_core::{Note, Results, Scenario};
use lf_wording::Catalogue;

use crate::brief::{Brief, proposal};
use crate::{Block, Importance, Section, cautions_in_order, lettered, say, usual_surveillance};

/// Any more are folded away on the page, and go overleaf in a brief.
pub const MOST_WARNINGS_SHOWN: usize = 2;
/// More figures than this would be too small to read on a slide.
const MOST_FIGURES_IN_PICTURE: usize = 4;

#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Handout {
    pub title: String,
    /// The finding, the starting point, the figures, the first warnings and the source.
    pub picture: Vec<Block>,
    /// The brief's first page, which stands alone.
    pub front: Vec<Block>,
    /// What follows it on a new page.
    pub back: Vec<Block>,
    pub assumptions: Vec<Section>,
}

fn is_warning(block: &Block) -> bool {
    matches!(block, Block::Warning(_))
}

/// The text in which a block may use a term.
fn wording_of(block: &Block) -> &str {
    match block {
        Block::Finding(text) | Block::Text(text) | Block::Warning(text) => text,
        Block::Chart(chart) => &chart.title,
        Block::Geography { svg, .. } => svg,
        _ => "",
    }
}

/// The first few, and a count of the others.
fn first_warnings(warnings: &[Block], most: usize, id: &str, words: &Catalogue) -> Vec<Block> {
    let others = warnings.len().saturating_sub(most);
    let count = (others > 0).then(|| Block::Text(say!(words, id, count = others)));
    warnings.iter().take(most).cloned().chain(count).collect()
}

impl Handout {
    /// The brief's first page has `body` after the finding, and the picture has `figures`.
    pub fn new(title: String, lead: Lead, figures: Vec<Block>, body: Vec<Block>, words: &Catalogue) -> Self {
        Self::with_warnings(title, lead, [figures, body], MOST_WARNINGS_SHOWN, words)
    }

    /// Only the first so many warnings are shown beside the finding.
    fn with_warnings(
        title: String,
        lead: Lead,
        [figures, body]: [Vec<Block>; 2],
        most: usize,
        words: &Catalogue,
    ) -> Self {
        let Lead { finding, starting_point, warnings, source } = lead;
        let warnings: Vec<Block> = warnings.into_iter().map(Block::Warning).collect();
        let finding = vec![Block::Finding(finding)];
        let start = Vec::from_iter((!starting_point.is_empty()).then_some(Block::Text(starting_point)));
        let closed = |parts: &[Vec<Block>]| {
            let mut blocks = parts.concat();
            let terms = words.terms_in(&blocks.iter().map(wording_of).collect::<Vec<_>>().join(" "));
            blocks
                .extend([terms, source.clone()].into_iter().filter(|text| !text.is_empty()).map(Block::Text));
            blocks
        };
        Self {
            title,
            picture: closed(&[
                finding.clone(),
                start,
                figures,
                first_warnings(&warnings, most, "handout-more.picture", words),
            ]),
            front: closed(&[finding, first_warnings(&warnings, most, "handout-more", words), body]),
            back: warnings.into_iter().skip(most).collect(),
            assumptions: Vec::new(),
        }
    }

    /// Of an exhibit that has no brief of its own: all that it shows, in its order.
    pub fn of_exhibit(
        title: String,
        blocks: &[Block],
        starting_point: String,
        source: String,
        words: &Catalogue,
    ) -> Self {
        let lead = Lead::of(blocks, starting_point.clone(), source);
        let mut figures = Vec::new();
        for (place, block) in
            blocks.iter().enumerate().filter(|(_, block)| block.is_figure()).take(MOST_FIGURES_IN_PICTURE)
        {
            figures.push(block.clone());
            // A map of plans is followed by its key.
            let key = blocks.get(place + 1).filter(|_| matches!(block, Block::PlanMap(_)));
            figures.extend(key.cloned());
        }
        let finding = Block::Finding(lead.finding.clone());
        let rest = blocks.iter().filter(|block| !is_warning(block) && **block != finding).cloned();
        let body =
            (!starting_point.is_empty()).then_some(Block::Text(starting_point)).into_iter().chain(rest);
        Self::new(title, lead, figures, body.collect(), words)
    }

    /// `blocks` are those of [`crate::district_blocks`] or [`crate::stage_blocks`], with their closed sections.
    pub fn of_district(blocks: &[Block], words: &Catalogue) -> Self {
        let heading = |id: &str| blocks.iter().position(|block| *block == Block::Heading(words.text(id)));
        let section = |id: &str| {
            heading(id).map_or(&[][..], |place| &blocks[place..Block::end_of_section(blocks, place)])
        };
        let is_prose = |block: &&Block| matches!(block, Block::Heading(_) | Block::Text(_));
        let (why, proposed) = (section("district-heading.why"), section("district-heading.proposal"));
        let before = &blocks[..heading("district-heading.why").unwrap_or(blocks.len())];
        let figures: Vec<Block> = before.iter().filter(|block| block.is_figure()).take(2).cloned().collect();
        let prose = why.iter().chain(proposed).filter(is_prose).cloned();
        let body: Vec<Block> = figures.iter().cloned().chain(prose).collect();
        let background = if let Some(Block::Text(text)) = why.get(1) { text.clone() } else { String::new() };
        let lead = Lead::of(blocks, background, say!(words, "handout-source.records"));
        let mut handout = Self::new(say!(words, "brief-title.district"), lead, figures, body, words);
        for block in blocks.iter().filter(|block| !is_warning(block) && !handout.front.contains(block)) {
            match block {
                Block::Surveillance(outlook) => handout.back.extend(usual_surveillance(outlook, words)),
                Block::More { title, blocks } => {
                    let text =
                        |block: &Block| if let Block::Text(text) = block { Some(text.clone()) } else { None };
                    let lines: Option<Vec<String>> = blocks.iter().map(text).collect();
                    handout.assumptions.extend(lines.map(|lines| Section { heading: title.clone(), lines }));
                }
                other => handout.back.push(other.clone()),
            }
        }
        handout
    }

    /// `chart` is the main chart with its key. `further` are cautions that go after those of the results.
    pub fn of_comparison(
        scenario: &Scenario,
        results: &Results,
        chart: Vec<Block>,
        further: Vec<String>,
        words: &Catalogue,
    ) -> Self {
        let Brief { finding, passing, assumptions, .. } = Brief::of(scenario, results, 0, words);
        let mut starting_point = words.starting_point(scenario, results.baseline_mf_prevalence);
        let mut cautions = cautions_in_order(scenario, &results.notes);
        // A failed survey is part of the story here, and is not said again as a warning.
        if let Some(standing) = scenario.standing.filter(|standing| standing.stage == DistrictStage::Failed) {
            let present = scenario.year_of(scenario.present_month()) as i32;
            starting_point += &format!(
                " {}",
                words.standing(standing, scenario.rounds_owed, &scenario.rules_in_force(), present)
            );
            cautions.retain(
                |(_, note)| !matches!(note, Note::Warning { warning, .. } if warning.is_of_failure()),
            );
        }
        let is_district = scenario.setting.is_fitted();
        let mut body = chart.clone();
        body.extend([
            Block::Heading(say!(words, if is_district { "district-heading.why" } else { "brief-start" })),
            Block::Text(starting_point.clone()),
            Block::Heading(say!(words, "district-heading.proposal")),
            Block::Text(proposal(scenario, &results.strategies, words)),
        ]);
        let mut table = words.decision(scenario, &results.strategies, None);
        table
            .rows
            .iter_mut()
            .enumerate()
            .for_each(|(index, row)| row[0].text = lettered(index, &row[0].text));
        body.push(Block::Table { title: String::new(), table });
        let (year, people) = (scenario.goal_year().to_string(), scenario.costs.district_population);
        body.push(Block::Text(say!(words, "brief-table", year = year, people = people)));
        let source = match is_district {
            true => say!(words, "handout-source.records"),
            false => say!(words, "handout-source", model = scenario.model.title()),
        };
        let sentences = |is_minor: bool| {
            words.notes(
                cautions
                    .iter()
                    .filter(|(importance, _)| (*importance == Importance::Minor) == is_minor)
                    .map(|(_, note)| note),
            )
        };
        let lead = Lead { finding, starting_point, warnings: sentences(false), source };
        let title = say!(words, if is_district { "brief-title.district" } else { "brief-title" });
        // The table leaves room for a second warning only if that is serious.
        let serious = cautions.iter().filter(|(importance, _)| *importance == Importance::Serious).count();
        let mut handout =
            Self::with_warnings(title, lead, [chart, body], serious.clamp(1, MOST_WARNINGS_SHOWN), words);
        // They go just above the source.
        for blocks in [&mut handout.picture, &mut handout.front] {
            blocks.splice(blocks.len() - 1..blocks.len() - 1, further.iter().cloned().map(Block::Text));
        }
        handout.back.push(Block::Text(words.decision_caption(scenario, &results.strategies)));
        handout.back.extend(sentences(true).into_iter().map(Block::Text));
        handout.back.extend(passing.into_iter().map(|(title, table)| Block::Table { title, table }));
        Self { assumptions, ..handout }
    }
}

/// What every handout must have, if it is to be read away from the page.
pub struct Lead {
    /// It names the place, if that has a name.
    pub finding: String,
    pub starting_point: String,
    /// The most serious come first.
    pub warnings: Vec<String>,
    pub source: String,
}

impl Lead {
    pub fn of(blocks: &[Block], starting_point: String, source: String) -> Self {
        let finding =
            blocks.iter().find_map(|block| if let Block::Finding(text) = block { Some(text) } else { None });
        let warnings = blocks
            .iter()
            .filter_map(|block| if let Block::Warning(text) = block { Some(text) } else { None });
        Self {
            finding: finding.cloned().unwrap_or_default(),
            starting_point,
            warnings: warnings.cloned().collect(),
            source,
        }
    }
}

//! The pieces of an exhibit. They are already in words; the page draws them and the command line prints them.

use lf_core::district::Surveillance;
use lf_wording::{Catalogue, Cell, Table};
use serde::{Deserialize, Serialize};

use crate::{Chart, Map, PlanMap};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", content = "content", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Block {
    /// The answer, in a sentence or two. Only serious warnings come before it.
    Finding(String),
    Text(String),
    /// It begins a section, which runs to the next heading.
    Heading(String),
    /// Something that limits what the results mean.
    Warning(String),
    /// Charts and maps that follow one another sit side by side where there is room.
    Chart(Chart),
    Map(Map),
    PlanMap(PlanMap),
    /// A map of places, already drawn as SVG, with its legend.
    Geography {
        title: String,
        svg: String,
    },
    Table {
        title: String,
        table: Table,
    },
    /// Testing adults in a district that has stopped. The reader chooses the design, and
    /// [`crate::surveillance_blocks`] puts it into words.
    Surveillance(Surveillance),
    /// Closed until the reader opens it.
    More {
        title: String,
        blocks: Vec<Block>,
    },
}

impl Block {
    pub fn is_figure(&self) -> bool {
        matches!(self, Self::Chart(_) | Self::Map(_) | Self::PlanMap(_))
    }

    /// Each section of `more` is added to the end of the section with the same heading, if there is one.
    pub fn put_under_finding(blocks: &mut Vec<Self>, more: Vec<Self>) {
        let finding = blocks.iter().position(|block| matches!(block, Self::Finding(_)));
        let mut place = finding.map_or(0, |finding| finding + 1);
        for block in more {
            match blocks.iter().position(|other| matches!(block, Self::Heading(_)) && *other == block) {
                Some(heading) => place = Self::end_of_section(blocks, heading),
                None => {
                    blocks.insert(place, block);
                    place += 1;
                }
            }
        }
    }

    pub(crate) fn end_of_section(blocks: &[Self], heading: usize) -> usize {
        let is_heading = |&place: &usize| matches!(blocks[place], Self::Heading(_));
        (heading + 1..blocks.len()).find(is_heading).unwrap_or(blocks.len())
    }

    /// The headings are these attributes of the message `columns`.
    pub fn table<Value: Into<Cell>>(
        words: &Catalogue,
        title: String,
        columns: &str,
        headings: &[&str],
        rows: impl IntoIterator<Item = Vec<Value>>,
    ) -> Self {
        let headings = headings.iter().map(|name| words.text(&format!("{columns}.{name}")).into()).collect();
        let rows = rows.into_iter().map(|row| row.into_iter().map(Value::into).collect()).collect();
        Self::Table { title, table: Table { headings, rows } }
    }
}

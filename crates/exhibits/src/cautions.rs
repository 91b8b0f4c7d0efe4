//! What must be read with a comparison, in the one order that the page and every export give it.

use lf_core::{Note, Results, Scenario};
use lf_wording::Catalogue;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Importance {
    /// It must be read before the finding.
    Serious,
    /// It bears on a figure in the table.
    Caution,
    /// It is for those who look further.
    Minor,
}

fn says_how_results_were_made(note: &Note) -> bool {
    matches!(
        note,
        Note::CommunitiesReplaced { .. }
            | Note::FittedPairs { .. }
            | Note::FittedVillages { .. }
            | Note::EarlierYears { .. }
            | Note::EpifilInputs { .. }
            | Note::LymfasimInputs { .. }
            | Note::MalariaInputs { .. }
    )
}

/// The scenario's warnings and the `notes` of its results, with unsafe drugs first. What the finding itself says is left out.
pub fn cautions_in_order(scenario: &Scenario, notes: &[Note]) -> Vec<(Importance, Note)> {
    let remarks = notes.iter().filter(|note| !note.is_warning() && **note != Note::DiesOut);
    let importance = |note: &Note| match note {
        _ if note.is_serious() => Importance::Serious,
        // The results are then not quite those of the setting as its sliders show it.
        Note::KRaised { .. } | Note::SeldomPersists { .. } => Importance::Serious,
        Note::EndsTooSoon { .. } | Note::IdaRange { .. } => Importance::Minor,
        _ if says_how_results_were_made(note) => Importance::Minor,
        _ => Importance::Caution,
    };
    let mut all: Vec<_> = scenario
        .warning_notes()
        .into_iter()
        .chain(remarks.cloned())
        .map(|note| (importance(&note), note))
        .collect();
    // Among the cautions, one about what the user has just set comes before those about the records.
    all.sort_by_key(|(importance, note)| {
        (
            *importance,
            !matches!(note, Note::UnsafeDrug { .. }),
            *importance == Importance::Caution && note.is_warning(),
        )
    });
    all
}

/// All of them, as sentences.
pub fn cautions(scenario: &Scenario, results: &Results, words: &Catalogue) -> Vec<String> {
    words.notes(cautions_in_order(scenario, &results.notes).iter().map(|(_, note)| note))
}

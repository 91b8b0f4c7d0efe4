//! No input makes a reader panic, give an impossible record or lack its words.

use lf_import::{Choices, Kind, Layout, Sheet, districts, read, tables};
use lf_wording::Catalogue;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::support::*;

const SAMPLES: [&str; 5] = [SURVEYS, HISTORY, COUNTS, UNITS, SITES];
const ODD_CELLS: [&str; 26] = [
    "",
    "0",
    "-1",
    "0.5",
    "1,000",
    "1.2.3",
    "1e999",
    "4294967295",
    "99999999999",
    "NaN",
    "null",
    "Total",
    "<0",
    ">125",
    "9-5",
    "≥",
    "é",
    "５",
    "%",
    "#N/A",
    "ALBx2",
    "Not reported",
    "2200",
    "-60",
    "5/9/2024",
    "a,b",
];

/// Whether it was read.
fn check(sheet: &Sheet, layout: &Layout, choices: &Choices, words: &Catalogue) -> bool {
    let outcome = read(sheet, layout, choices);
    let messages = match &outcome {
        Ok(reading) => {
            for result in &reading.records.surveys {
                assert!(result.examined > 0 && result.positive <= result.examined, "{result:?}");
                assert!(result.age_from <= result.age_to && result.age_to <= 100, "{result:?}");
            }
            for past in &reading.records.history {
                assert!(past.coverage.is_none_or(|share| (0.0..=10.0).contains(&share)), "{past:?}");
                assert!(past.net_use.is_none_or(|share| (0.0..=1.0).contains(&share)), "{past:?}");
            }
            assert!(!tables(&reading.records, words).is_empty());
            reading.remarks.iter().map(|remark| remark.in_words(words)).collect()
        }
        Err(problem) => vec![problem.in_words(words)],
    };
    assert!(
        messages.iter().all(|message| !message.contains("{import") && !message.contains("{$")),
        "{messages:?}"
    );
    outcome.is_ok()
}

#[test]
fn random_and_damaged_bytes_are_read_or_refused() {
    let (mut random, words) = (ChaCha8Rng::seed_from_u64(1), Catalogue::english());
    let mut accepted = 0;
    for round in 0..600 {
        let mut bytes = match SAMPLES.get(round % 6) {
            Some(sample) => sample.as_bytes().to_vec(),
            None => (0..random.random_range(8..200)).map(|_| random.random()).collect(),
        };
        for _ in 0..random.random_range(1..5) {
            let place = random.random_range(0..bytes.len());
            match random.random_range(0..3) {
                0 => bytes[place] = random.random(),
                1 => bytes.insert(place, *b"\",;\n\r\t\0.-".choose(&mut random).unwrap()),
                _ => _ = bytes.remove(place),
            }
        }
        if let Ok(sheet) = Sheet::from_text(&bytes) {
            accepted += usize::from(check(&sheet, &Layout::guess(&sheet), &in_district("901"), &words));
        }
    }
    assert!((100..500).contains(&accepted), "{accepted}");
}

#[test]
fn any_cells_layout_and_choices_are_read_or_refused() {
    let (mut random, words) = (ChaCha8Rng::seed_from_u64(2), Catalogue::english());
    let samples = SAMPLES
        .map(|text| Sheet::from_text(text.as_bytes()).unwrap())
        .map(|sheet| (Layout::guess(&sheet), sheet));
    let mut accepted = 0;
    for _ in 0..2000 {
        let (mut layout, mut sheet) = samples.choose(&mut random).unwrap().clone();
        let matched: Vec<_> =
            (0..layout.columns.len()).filter(|&place| layout.columns[place].is_some()).collect();
        let mut choices = in_district("901");
        for _ in 0..random.random_range(1..4) {
            let (row, place) =
                (random.random_range(0..sheet.rows.len()), *matched.choose(&mut random).unwrap());
            let kind = *Kind::ALL.choose(&mut random).unwrap();
            match random.random_range(0..16) {
                0 => layout.kind = kind,
                1 => {
                    layout.heading_row =
                        *[None, Some(row), Some(500), Some(usize::MAX)].choose(&mut random).unwrap()
                }
                2 => layout.columns[place] = kind.columns().choose(&mut random).copied(),
                3 => layout.columns.extend([None, kind.columns().choose(&mut random).copied()]),
                4 => sheet.rows[row].truncate(place),
                5 => choices.earlier_rounds = [0, 40, u32::MAX].choose(&mut random).copied(),
                6 => choices.earlier_coverage = [0.0, -1.0, f64::NAN].choose(&mut random).copied(),
                7 => choices.earlier_until = [i32::MIN, 2000, i32::MAX].choose(&mut random).copied(),
                8 => {
                    let found = districts(&sheet, &layout).unwrap_or_default();
                    choices.district = found.choose(&mut random).map(|district| district.label.clone());
                }
                _ => {
                    if let Some(cell) = sheet.rows[row].get_mut(place) {
                        *cell = ODD_CELLS.choose(&mut random).unwrap().to_string();
                    }
                }
            }
        }
        accepted += usize::from(check(&sheet, &layout, &choices, &words));
    }
    assert!((300..1700).contains(&accepted), "{accepted}");
}

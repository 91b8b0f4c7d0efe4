//! Writes the calibrated constants into the core, and their scores into the docs.

use std::path::Path;

use anyhow::{Context, Result};
use lf_core::disease::UntreatedVillages;
use lf_core::district::Constants;
use lf_core::statistics::round_to_figures;

use crate::objective::Threads;
use crate::scores::HEADINGS;
use crate::unknowns::UNKNOWNS;

const PROJECT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

fn rounded(mut constants: Constants) -> Constants {
    for unknown in UNKNOWNS {
        let value = (unknown.value)(&mut constants);
        *value = round_to_figures(*value, 3);
    }
    constants
}

/// A 32-bit FNV-1a hash, which is the same on every machine.
fn name_of(constants: &Constants) -> String {
    let hash = format!("{constants:?}")
        .bytes()
        .fold(0x811c_9dc5_u32, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
    format!("{hash:08x}")
}

/// Rounds them, and sets the two constants of disease that follow from them.
pub fn write_constants(constants: Constants) -> Result<Constants> {
    let mut constants = rounded(constants);
    let villages = UntreatedVillages::new(&constants, &Threads);
    constants.worms_for_disease = round_to_figures(villages.fitted_threshold(), 3);
    constants.brugia_lymphoedema =
        round_to_figures(villages.fitted_brugia_multiple(constants.worms_for_disease), 3);
    let name = name_of(&constants);
    // The derived debugging form of these types is also their form in Rust.
    let source = format!(
        "//! Written by `cargo xtask calibrate`. `docs/validation.md` says what was fitted to what.\n\n\
         use super::{{AedesConstants, Constants, FieldBiology, Scatter, SurveyConstants, Variation, VillageConstants}};\n\n\
         /// Names these constants in a saved fit.\npub const CALIBRATION: &str = {name:?};\n\n\
         #[rustfmt::skip]\npub const CALIBRATED: Constants = {constants:#?};\n"
    );
    std::fs::write(Path::new(PROJECT).join("crates/core/src/field/calibrated.rs"), source)?;
    Ok(constants)
}

/// Replaces the table between a pair of marks in `docs/validation.md`.
pub fn write_scores(name: &str, rows: &str) -> Result<()> {
    let table = format!("| Districts | {HEADINGS} |\n|---|---|---|---|---|---|---|---|---|---|\n{rows}");
    print!("{table}");
    let (open, close) = (format!("<!-- {name} -->\n"), format!("<!-- /{name} -->"));
    let path = Path::new(PROJECT).join("docs/validation.md");
    let page = std::fs::read_to_string(&path)?;
    let (before, rest) = page.split_once(&open).context("docs/validation.md has no place for the scores")?;
    let (_, after) = rest.split_once(&close).context("the scores in docs/validation.md have no end")?;
    Ok(std::fs::write(path, [before, &open, &table, &close, after].concat())?)
}

#[cfg(test)]
mod tests {
    use lf_core::district::{CALIBRATED, CALIBRATION};

    #[test]
    fn the_constants_are_those_that_the_command_wrote() {
        assert_eq!(super::name_of(&CALIBRATED), CALIBRATION);
    }
}

//! The lints and tests that CI runs.

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::setup::{self, WASM_TARGET, npm_tool};
use crate::timing::Timings;
use crate::{modules, site};

pub fn lint(shell: &Shell) -> Result<()> {
    cmd!(shell, "cargo fmt --all --check").run()?;
    cmd!(shell, "cargo clippy --locked --workspace --all-targets -- -D warnings").run()?;
    setup::wasm_toolchain(shell)?
        .cargo(shell)
        .args(["clippy", "--locked", "--target", WASM_TARGET])
        .args(["--package", modules::PACKAGE])
        .args(["--", "-D", "warnings"])
        .run()?;
    // The scripts are checked against the bindings that the build generates.
    site::build(shell)?;
    npm_tool(shell, "biome")?.args(["ci", "--error-on-warnings"]).run()?;
    npm_tool(shell, "tsc")?.run()?;
    Ok(())
}

pub fn test(shell: &Shell) -> Result<()> {
    let mut timings = Timings::default();
    timings.time("Compiling the Rust tests", || {
        Ok(cmd!(shell, "cargo test --locked --workspace --no-run --target-dir target").run()?)
    })?;
    timings.time("Running the Rust tests", || {
        Ok(cmd!(shell, "cargo test --locked --workspace --target-dir target").run()?)
    })?;
    // The Rust tests have built the command line, with its models optimised.
    timings.time("Building the site", || prepare_browser_run(shell, "debug"))?;
    timings.time("Finding Firefox and WebKit", || setup::other_browsers(shell))?;
    timings.time("Running the browser tests", || Ok(npm_tool(shell, "playwright")?.arg("test").run()?))
}

/// The slow tests. Unless it only checks, it runs the quick ones too, and they all rewrite their tables in the docs.
pub fn validate(shell: &Shell, only_check: bool) -> Result<()> {
    let tests = cmd!(shell, "cargo test --locked --workspace --tests --target-dir target --");
    if only_check { tests.arg("--ignored") } else { tests.arg("--include-ignored").env("UPDATE_DOCS", "1") }
        .run()?;
    Ok(())
}

/// Builds the site, and finds a browser. `LF_EXPLORER` gets the path of the command line, in the folder of this Cargo profile.
pub fn prepare_browser_run(shell: &Shell, profile_folder: &str) -> Result<()> {
    site::build(shell)?;
    shell.set_var("LF_EXPLORER", shell.current_dir().join("target").join(profile_folder).join("lf-explorer"));
    setup::browser(shell)
}

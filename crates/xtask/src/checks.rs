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
        Ok(cmd!(shell, "cargo test --locked --workspace --no-run").run()?)
    })?;
    timings.time("Running the Rust tests", || Ok(cmd!(shell, "cargo test --locked --workspace").run()?))?;
    timings.time("Building the site and the command line", || prepare_browser_run(shell))?;
    timings.time("Finding Firefox and WebKit", || setup::other_browsers(shell))?;
    timings.time("Running the browser tests", || Ok(npm_tool(shell, "playwright")?.arg("test").run()?))
}

/// The slow tests. Unless it only checks, it runs the quick ones too, and they all rewrite their tables in the docs.
pub fn validate(shell: &Shell, only_check: bool) -> Result<()> {
    let tests = cmd!(shell, "cargo test --locked --workspace --tests --");
    if only_check { tests.arg("--ignored") } else { tests.arg("--include-ignored").env("UPDATE_DOCS", "1") }
        .run()?;
    Ok(())
}

/// Builds the site and the command line, whose path goes in `LF_EXPLORER`, and finds a browser.
pub fn prepare_browser_run(shell: &Shell) -> Result<()> {
    site::build(shell)?;
    cmd!(shell, "cargo build --locked --release --package lf-explorer --target-dir target").run()?;
    shell.set_var("LF_EXPLORER", shell.current_dir().join("target/release/lf-explorer"));
    setup::browser(shell)
}

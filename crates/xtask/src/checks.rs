//! The lints and tests that CI runs.

use anyhow::Result;
use xshell::{Cmd, Shell, cmd};

use crate::modules::Profile;
use crate::setup::{self, WASM_TARGET, npm_tool};
use crate::timing::Timings;
use crate::{modules, site};

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Suite {
    Rust,
    Browser,
}

#[derive(clap::Args)]
pub struct TestOptions {
    /// Run only the tests whose names hold this text. A browser test's name begins with that of its file
    filter: Option<String>,
    /// Run only one kind of test
    #[arg(long, value_enum)]
    only: Option<Suite>,
    /// Test the development build, which is ready sooner but is too large for the tests of download sizes
    #[arg(long)]
    development: bool,
}

fn lint_native(shell: &Shell) -> Result<()> {
    cmd!(shell, "cargo fmt --all --check").run()?;
    Ok(cmd!(shell, "cargo clippy --locked --workspace --all-targets -- -D warnings").run()?)
}

fn rust_tests(shell: &Shell) -> Cmd<'_> {
    cmd!(shell, "cargo test --locked --workspace --target-dir target")
}

pub fn quick(shell: &Shell) -> Result<()> {
    let mut timings = Timings::default();
    timings.time("Formatting and lints", || lint_native(shell))?;
    timings.time("Compiling the Rust tests", || Ok(rust_tests(shell).arg("--no-run").run()?))?;
    timings.time("Running the Rust tests", || Ok(rust_tests(shell).arg("--tests").run()?))
}

pub fn lint(shell: &Shell) -> Result<()> {
    lint_native(shell)?;
    setup::wasm_toolchain(shell)?
        .cargo(shell)
        .args(["clippy", "--locked", "--target", WASM_TARGET])
        .args(["--package", modules::PACKAGE])
        .args(["--", "-D", "warnings"])
        .run()?;
    // The scripts are checked against the bindings that the build generates.
    site::build(shell, Profile::Release)?;
    npm_tool(shell, "biome")?.args(["ci", "--error-on-warnings"]).run()?;
    npm_tool(shell, "tsc")?.run()?;
    Ok(())
}

pub fn test(shell: &Shell, TestOptions { filter, only, development }: &TestOptions) -> Result<()> {
    let mut timings = Timings::default();
    // This also builds the command line, with which the browser tests compare the page.
    timings.time("Compiling the Rust tests", || Ok(rust_tests(shell).arg("--no-run").run()?))?;
    if *only != Some(Suite::Browser) {
        timings.time("Running the Rust tests", || Ok(rust_tests(shell).args(filter).run()?))?;
    }
    if *only == Some(Suite::Rust) {
        return Ok(());
    }
    let profile = if *development { Profile::Development } else { Profile::Release };
    timings.time("Building the site", || prepare_browser_run(shell, profile, "debug"))?;
    timings.time("Finding Firefox and WebKit", || setup::other_browsers(shell))?;
    let chosen = filter.iter().flat_map(|filter| ["--grep", filter]);
    // A filter may be meant for the Rust tests alone.
    let may_find_none = (filter.is_some() && only.is_none()).then_some("--pass-with-no-tests");
    timings.time("Running the browser tests", || {
        Ok(npm_tool(shell, "playwright")?.arg("test").args(chosen).args(may_find_none).run()?)
    })
}

/// The slow tests. Unless it only checks, it runs the quick ones too, and they all rewrite their tables in the docs.
pub fn validate(shell: &Shell, only_check: bool) -> Result<()> {
    let tests = rust_tests(shell).args(["--tests", "--"]);
    if only_check { tests.arg("--ignored") } else { tests.arg("--include-ignored").env("UPDATE_DOCS", "1") }
        .run()?;
    Ok(())
}

/// Builds the site, and finds a browser. `LF_EXPLORER` gets the path of the command line, in the folder of this Cargo profile.
pub fn prepare_browser_run(shell: &Shell, profile: Profile, profile_folder: &str) -> Result<()> {
    site::build(shell, profile)?;
    shell.set_var("LF_EXPLORER", shell.current_dir().join("target").join(profile_folder).join("lf-explorer"));
    setup::browser(shell)
}

//! `cargo xtask`: every development task. Each installs what it needs first.

mod bench;
mod checks;
mod debian;
mod manual;
mod messages;
mod modules;
mod serve;
mod setup;
mod site;
mod timing;
mod trunk;

use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::Parser;
use xshell::{Shell, cmd};

use crate::modules::Profile;

#[derive(Parser)]
#[command(bin_name = "cargo xtask", about = "Development tasks for LF Explorer")]
enum Task {
    /// Install the WebAssembly target, the npm packages and the browsers, where missing
    Setup,
    /// Write the static site to dist/
    Build,
    /// Serve the page on localhost, and rebuild it when it is reloaded after an edit
    Serve {
        #[arg(long, default_value_t = 8080)]
        port: u16,
        /// Serve the optimised build, which takes minutes to compile
        #[arg(long)]
        release: bool,
    },
    /// Check the formatting, lint the native code and run the quick Rust tests
    Quick,
    /// Check formatting, lints and types
    Lint,
    /// Run the tests, browser tests included
    Test(checks::TestOptions),
    /// Check that Trunk builds the same site, installing Trunk if it is missing
    CheckTrunk,
    /// The step that Trunk.toml calls
    #[command(hide = true)]
    TrunkHook,
    /// Run the slow checks against published figures too, and regenerate docs/validation.md
    Validate {
        /// Run only the slow checks, and fail if the page is out of date
        #[arg(long)]
        check: bool,
    },
    /// Calibrate the field biology and the district model to a folder of programmes' records
    Calibrate {
        /// The folder, and any options
        #[arg(required = true, allow_hyphen_values = true, value_name = "FOLDER")]
        arguments: Vec<String>,
    },
    /// Time the model natively and in Chromium
    Bench(bench::Options),
}

fn project_root() -> PathBuf {
    let xtask = Path::new(env!("CARGO_MANIFEST_DIR"));
    xtask.ancestors().nth(2).unwrap_or(xtask).to_owned()
}

fn main() -> Result<()> {
    let task = Task::parse();
    let shell = Shell::new()?;
    shell.change_dir(project_root());
    match task {
        Task::Setup => {
            setup::wasm_toolchain(&shell)?;
            setup::npm_packages(&shell)?;
            setup::browser(&shell)?;
            setup::other_browsers(&shell)
        }
        Task::Build => site::build(&shell, Profile::Release).map(drop),
        Task::Serve { port, release } => {
            serve::serve(&shell, if release { Profile::Release } else { Profile::Development }, port)
        }
        Task::Quick => checks::quick(&shell),
        Task::Lint => checks::lint(&shell),
        Task::Test(options) => checks::test(&shell, &options),
        Task::CheckTrunk => trunk::check(&shell),
        Task::TrunkHook => trunk::hook(&shell),
        Task::Validate { check } => checks::validate(&shell, check),
        Task::Calibrate { arguments } => {
            // The folder is named from where the user is.
            shell.change_dir(std::env::current_dir()?);
            Ok(cmd!(shell, "cargo run --locked --release --package lf-calibrate -- {arguments...}").run()?)
        }
        Task::Bench(options) => bench::bench(&shell, options),
    }
}

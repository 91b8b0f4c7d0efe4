//! Runs the benchmark in `bench/`.

use std::path::PathBuf;

use anyhow::{Context, Result};
use xshell::{Shell, cmd};

use crate::checks::prepare_browser_run;
use crate::modules::Profile;
use crate::site::node_script;

#[derive(clap::Args)]
pub struct Options {
    /// The NTD Modelling Consortium's transfil_N, compiled outside this project
    #[arg(long, value_name = "PATH")]
    peer: Option<PathBuf>,
    /// Run only these parts
    #[arg(long, value_delimiter = ',', value_parser = ["workloads", "sliders", "district", "country", "slow-link", "idle", "heat-map", "scaling", "analysis", "invented-countries", "dragging"])]
    only: Vec<String>,
    /// A real country's files, which the part "country" needs
    #[arg(long, value_name = "FILE", num_args = 1..)]
    country: Vec<PathBuf>,
    /// The sizes of the invented countries [default: 25,100]
    #[arg(long, value_delimiter = ',')]
    districts: Vec<u32>,
}

pub fn bench(shell: &Shell, options: Options) -> Result<()> {
    let peer = options
        .peer
        .map(|path| path.canonicalize().with_context(|| format!("there is no peer at {}", path.display())))
        .transpose()?;
    cmd!(shell, "cargo build --locked --release --package lf-explorer --target-dir target").run()?;
    prepare_browser_run(shell, Profile::Release, "release")?;
    node_script(shell, "bench/main.ts")?
        .args(peer.iter().flat_map(|peer| ["--peer".as_ref(), peer.as_os_str()]))
        .args(options.only.iter().map(|part| format!("--only={part}")))
        .args(options.country.iter().flat_map(|file| ["--country".as_ref(), file.as_os_str()]))
        .args(options.districts.iter().map(|count| format!("--districts={count}")))
        .run()?;
    Ok(())
}

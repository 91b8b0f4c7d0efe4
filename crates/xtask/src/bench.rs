//! Runs the benchmark in `bench/`.

use std::path::PathBuf;

use anyhow::{Context, Result};
use xshell::Shell;

use crate::checks::prepare_browser_run;
use crate::site::node_script;

#[derive(clap::Args)]
pub struct Options {
    /// The NTD Modelling Consortium's transfil_N, compiled outside this project
    #[arg(long, value_name = "PATH")]
    peer: Option<PathBuf>,
    /// Run only these parts
    #[arg(long, value_delimiter = ',', value_parser = ["workloads", "sliders", "heat-map", "scaling", "analysis", "district", "dragging"])]
    only: Vec<String>,
}

pub fn bench(shell: &Shell, options: Options) -> Result<()> {
    let peer = options
        .peer
        .map(|path| path.canonicalize().with_context(|| format!("there is no peer at {}", path.display())))
        .transpose()?;
    prepare_browser_run(shell)?;
    node_script(shell, "bench/main.ts")?
        .args(peer.iter().flat_map(|peer| ["--peer".as_ref(), peer.as_os_str()]))
        .args(options.only.iter().map(|part| format!("--only={part}")))
        .run()?;
    Ok(())
}

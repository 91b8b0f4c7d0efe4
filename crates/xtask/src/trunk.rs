//! The Trunk build: the hook that `Trunk.toml` calls, and the check that it gives the same site.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use xshell::{Shell, cmd};

use crate::modules::Profile;
use crate::site;

const VERSION: &str = "0.21.14";
const TOOLS: &str = "target/trunk";

/// Completes the site in Trunk's staging folder, around the page that Trunk has written there.
pub fn hook(shell: &Shell) -> Result<()> {
    let staging = shell
        .var("TRUNK_STAGING_DIR")
        .context("Trunk runs this task; use `trunk build` or `cargo xtask build`")?;
    let staging = Path::new(&staging);
    let is_release = shell.var("TRUNK_PROFILE").is_ok_and(|profile| profile == "release");
    let release =
        site::prepare_release(shell, if is_release { Profile::Release } else { Profile::Development })?;
    release.write_site(shell, &shell.read_file(staging.join("index.html"))?, staging)
}

/// Fails unless `trunk build --release` gives the very site that the browser tests run on.
pub fn check(shell: &Shell) -> Result<()> {
    let ours = contents(shell, &site::build(shell, Profile::Release)?)?;
    let (trunk, folder) = (find_or_install(shell)?, shell.current_dir().join("target/trunk-site"));
    cmd!(shell, "{trunk} build --release --dist {folder}").run()?;
    let trunks = contents(shell, &folder)?;
    let different: BTreeSet<_> =
        ours.keys().chain(trunks.keys()).filter(|name| ours.get(*name) != trunks.get(*name)).collect();
    ensure!(different.is_empty(), "Trunk's site differs from dist/ in {different:?}");
    eprintln!("Trunk's site has the same {} files as dist/", ours.len());
    Ok(())
}

/// Every file of a site.
fn contents(shell: &Shell, site: &Path) -> Result<BTreeMap<PathBuf, Vec<u8>>> {
    let (mut files, mut paths) = (BTreeMap::new(), shell.read_dir(site)?);
    while let Some(path) = paths.pop() {
        if path.is_dir() {
            paths.extend(shell.read_dir(path)?);
            continue;
        }
        files.insert(path.strip_prefix(site)?.to_owned(), shell.read_binary_file(&path)?);
    }
    Ok(files)
}

/// conda-forge's build takes seconds to install, where compiling Trunk takes many minutes.
fn find_or_install(shell: &Shell) -> Result<PathBuf> {
    let tools = shell.current_dir().join(TOOLS);
    let find =
        || which::which("trunk").or_else(|_| which::which_in("trunk", Some(tools.join("bin")), &tools));
    if find().is_err() {
        eprintln!("Installing Trunk {VERSION} in {TOOLS}");
        let from_conda = cmd!(
            shell,
            "micromamba create --yes --quiet --prefix {tools} --channel conda-forge trunk={VERSION}"
        );
        if from_conda.run().is_err() {
            cmd!(shell, "cargo install --locked trunk --version {VERSION} --root {tools}").run()?;
        }
    }
    Ok(find()?)
}

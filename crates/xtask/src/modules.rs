//! Compiles the page to WebAssembly, and cuts the module into the first download and the parts that load on demand.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::thread;

use anyhow::{Result, anyhow, ensure};
use wasm_bindgen_cli_support::Bindgen;
use xshell::Shell;

use crate::setup::{self, WASM_TARGET, npm_tool};

pub const PACKAGE: &str = "lf-web";
pub const MAIN_MODULE: &str = "explorer.wasm";
/// The script through which the main module asks for its parts.
const PART_LOADERS: &str = "./__wasm_split.js";
const WASM_FEATURES: [&str; 6] = [
    "--enable-simd",
    "--enable-bulk-memory",
    "--enable-nontrapping-float-to-int",
    "--enable-sign-ext",
    "--enable-reference-types",
    "--enable-multivalue",
];
/// Sorting puts like functions side by side, where gzip can see that they are alike. Inlining each into
/// its one caller would part them again. The lowest addresses are the far end of the stack, which nothing reaches.
const OPTIMISATIONS: [&str; 4] =
    ["-O3", "--low-memory-unused", "--one-caller-inline-max-function-size=12", "--reorder-functions-by-name"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Profile {
    /// It compiles in seconds, but its files are many times larger.
    Development,
    Release,
}

impl Profile {
    /// Its name in `Cargo.toml`.
    fn name(self) -> &'static str {
        match self {
            Self::Development => "web-dev",
            Self::Release => "web",
        }
    }

    /// Where the generated JavaScript bindings go. `tsconfig.json` points to those of a release.
    pub fn bindings(self) -> &'static str {
        match self {
            Self::Development => "target/development-bindings",
            Self::Release => "target/bindings",
        }
    }
}

/// Returns the finished files. Unless the Rust has changed, they are those of the last build.
pub fn build(shell: &Shell, profile: Profile) -> Result<Vec<PathBuf>> {
    setup::wasm_toolchain(shell)?
        .cargo(shell)
        .args([
            "build",
            "--locked",
            "--target",
            WASM_TARGET,
            "--package",
            PACKAGE,
            "--profile",
            profile.name(),
        ])
        .run()?;
    let root = shell.current_dir();
    let compiled = root.join(format!("target/wasm/{WASM_TARGET}/{}/lf_web.wasm", profile.name()));
    let bindings = root.join(profile.bindings());
    let (cut, optimised) = (bindings.join("cut"), bindings.join("optimised"));
    let modified = |file: &Path| file.metadata().and_then(|about| about.modified()).ok();
    if modified(&cut.join(MAIN_MODULE)) <= modified(&compiled) {
        eprintln!("Cutting the module into parts");
        shell.remove_path(&bindings)?;
        split(&compiled, &bindings, &cut)?;
    }
    if profile == Profile::Development {
        return Ok(shell.read_dir(cut)?);
    }
    if !optimised.exists() {
        eprintln!("Optimising the parts");
        optimise(shell, &cut, &optimised)?;
    }
    Ok(shell.read_dir(optimised)?)
}

/// Writes the main module last, so that its presence shows that the step finished.
fn split(compiled: &Path, bindings: &Path, cut: &Path) -> Result<()> {
    let (input, main) = (fs::read(compiled)?, bindings.join("main.wasm"));
    let mut options = wasm_split_cli_support::Options::new(&input);
    (options.output_dir, options.main_out_path, options.link_name) = (bindings, &main, PART_LOADERS);
    let parts = wasm_split_cli_support::transform(options).map_err(|error| anyhow!("{error:?}"))?;
    let parts: BTreeMap<_, _> = parts.prefetch_map.into_iter().collect();
    fs::create_dir_all(cut)?;
    for stem in parts.values().flatten().collect::<BTreeSet<_>>() {
        fs::rename(bindings.join(format!("{stem}.wasm")), cut.join(released_name(stem)))?;
    }
    // The splitter's own script can only fetch, and only from a host that knows WebAssembly's MIME type.
    fs::write(bindings.join(PART_LOADERS), part_loaders(&parts))?;
    Bindgen::new()
        .input_path(main)
        .out_name("explorer")
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .keep_lld_exports(true)
        .generate(bindings)?;
    fs::copy(bindings.join("explorer_bg.wasm"), cut.join(MAIN_MODULE))?;
    Ok(())
}

/// A part's own file is named after the part. Code that several parts share is in numbered files.
fn released_name(stem: &str) -> String {
    format!("{}.wasm", stem.trim_start_matches("split_").replace("chunk_", "shared-"))
}

fn part_loaders(parts: &BTreeMap<String, Vec<String>>) -> String {
    let mut script = String::from("import { partLoader } from \"../../www/scripts/parts\";\n");
    for (part, stems) in parts {
        let files: Vec<_> = stems.iter().map(|stem| released_name(stem)).collect();
        script += &format!("export const __wasm_split_load_{part} = partLoader({files:?});\n");
    }
    script
}

/// Runs on all files at once, as the optimiser uses one core for each.
fn optimise(shell: &Shell, from: &Path, to: &Path) -> Result<()> {
    let unfinished = shell.create_dir(to.with_extension("unfinished"))?;
    let optimise_one = |shell: Shell, file: PathBuf| -> Result<()> {
        let output = npm_tool(&shell, "wasm-opt")?
            .args(OPTIMISATIONS)
            .args(["--strip-debug", "--strip-producers"])
            .args(WASM_FEATURES)
            .arg(&file)
            .arg("--output")
            .arg(unfinished.join(file.file_name().unwrap_or_default()))
            .ignore_status()
            .output()?;
        // It warns of debugging names that it cannot read, which are stripped anyway.
        ensure!(output.status.success(), "wasm-opt failed: {}", String::from_utf8_lossy(&output.stderr));
        Ok(())
    };
    let files = shell.read_dir(from)?;
    thread::scope(|scope| {
        let start = |file| {
            let shell = shell.clone();
            scope.spawn(|| optimise_one(shell, file))
        };
        let running: Vec<_> = files.into_iter().map(start).collect();
        running
            .into_iter()
            .try_for_each(|one| one.join().map_err(|_| anyhow!("the optimiser's thread failed"))?)
    })?;
    Ok(fs::rename(unfinished, to)?)
}

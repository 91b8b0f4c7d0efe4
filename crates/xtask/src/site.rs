//! Builds `dist/`.
//!
//! Everything that `index.html` loads sits in one folder named after a hash of
//! its contents, so a cached worker can never meet a newer page.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};

use anyhow::Result;
use wasm_bindgen_cli_support::Bindgen;
use xshell::{Cmd, Shell, cmd};

use crate::messages;
use crate::setup::{self, WASM_TARGET, WasmToolchain, npm_tool};

/// Where the generated JavaScript bindings go; `tsconfig.json` points here too.
const BINDINGS: &str = "target/bindings";
const ASSETS: &str = "target/assets";
/// Each WebAssembly module's package, and its name in a release.
pub const MODULES: [(&str, &str); 3] =
    [("lf-web", "explorer"), ("lf-analysis", "analysis"), ("lf-workbook-web", "workbook")];
/// The service worker keeps this only once it has been used.
const NOT_FETCHED_AHEAD: &str = "workbook.wasm";
const WASM_FEATURES: [&str; 6] = [
    "--enable-simd",
    "--enable-bulk-memory",
    "--enable-nontrapping-float-to-int",
    "--enable-sign-ext",
    "--enable-reference-types",
    "--enable-multivalue",
];

/// Builds the site and returns its folder.
pub fn build(shell: &Shell) -> Result<PathBuf> {
    let toolchain = setup::wasm_toolchain(shell)?;
    setup::npm_packages(shell)?;
    let template = messages::page_template(shell)?;
    let modules: Result<Vec<_>> =
        MODULES.iter().map(|(package, name)| compile(shell, &toolchain, package, name)).collect();
    gather_assets(shell, &modules?, &template)?;

    let mut hasher = DefaultHasher::new();
    for asset in shell.read_dir(ASSETS)? {
        shell.read_binary_file(asset)?.hash(&mut hasher);
    }
    let release = format!("app-{:016x}", hasher.finish());

    shell.remove_path("dist")?;
    let mut kept_offline = Vec::new();
    for (from, to) in [(ASSETS, release.as_str()), ("www/scenarios", "scenarios")] {
        let folder = shell.create_dir(format!("dist/{to}"))?;
        for name in file_names(shell, from)? {
            shell.copy_file(format!("{from}/{name}"), &folder)?;
            kept_offline.extend((name != NOT_FETCHED_AHEAD).then(|| format!("{to}/{name}")));
        }
    }
    let head = format!(
        r#"<link rel="preload" as="fetch" crossorigin href="{release}/explorer.wasm">
    <link rel="stylesheet" href="{release}/page.css">
    <script defer src="{release}/page.js"></script>"#
    );
    shell.write_file("dist/index.html", template.replace("<!-- head -->", &head))?;
    bundler(shell)?
        .args(["www/scripts/service-worker.ts", "--outdir=dist"])
        .arg(format!("--define:RELEASE={release:?}"))
        .arg(format!("--define:FILES={}", serde_json::to_string(&kept_offline)?))
        .run()?;
    node_script(shell, "www/scripts/write-single-file.ts")?.args([ASSETS, "dist/lf-explorer.html"]).run()?;
    eprintln!("The site is in dist/");
    Ok(shell.current_dir().join("dist"))
}

fn bundler(shell: &Shell) -> Result<Cmd<'_>> {
    Ok(npm_tool(shell, "esbuild")?
        .args(["--bundle", "--minify", "--target=es2021", "--log-level=warning"])
        .quiet())
}

/// The command that runs a TypeScript file under Node.js.
pub fn node_script<'a>(shell: &'a Shell, source: &str) -> Result<Cmd<'a>> {
    let bundle = Path::new("target/scripts").join(source).with_extension("mjs");
    npm_tool(shell, "esbuild")?
        .args([
            source,
            "--bundle",
            "--platform=node",
            "--format=esm",
            "--packages=external",
            "--log-level=warning",
        ])
        .arg(format!("--outfile={}", bundle.display()))
        .quiet()
        .run()?;
    Ok(cmd!(shell, "node {bundle}"))
}

pub fn file_names(shell: &Shell, folder: &str) -> Result<Vec<String>> {
    Ok(shell
        .read_dir(folder)?
        .iter()
        .filter_map(|path| Some(path.file_name()?.to_str()?.to_owned()))
        .collect())
}

fn gather_assets(shell: &Shell, modules: &[PathBuf], template: &str) -> Result<()> {
    shell.remove_path(ASSETS)?;
    for module in modules {
        shell.copy_file(module, shell.create_dir(ASSETS)?)?;
    }
    bundler(shell)?
        .args(["page=www/scripts/main.ts", "page=www/styles/page.css", "extras=www/scripts/extras/index.ts"])
        .arg("analysis=www/scripts/analysis/index.ts")
        .arg(format!("--outdir={ASSETS}"))
        .run()?;
    messages::write_assets(shell, ASSETS)?;
    // With these two, a page can fold its release into a single file.
    shell.write_file(format!("{ASSETS}/template.txt"), template)?;
    let mut names = file_names(shell, ASSETS)?;
    names.push("files.json".into());
    shell.write_file(format!("{ASSETS}/files.json"), serde_json::to_string(&names)?)?;
    Ok(())
}

/// Returns the path of the finished WebAssembly module.
fn compile(shell: &Shell, toolchain: &WasmToolchain, package: &str, name: &str) -> Result<PathBuf> {
    toolchain
        .cargo(shell)
        .args(["build", "--locked", "--target", WASM_TARGET, "--package", package, "--profile", "web"])
        .run()?;
    let root = shell.current_dir();
    let compiled = root.join(format!("target/wasm/{WASM_TARGET}/web/{}.wasm", package.replace('-', "_")));
    let optimised = root.join(format!("{BINDINGS}/{name}.wasm"));
    let modified = |file: &PathBuf| file.metadata().and_then(|about| about.modified()).ok();
    if modified(&optimised) > modified(&compiled) {
        return Ok(optimised);
    }
    Bindgen::new()
        .input_path(compiled)
        .out_name(name)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .generate(root.join(BINDINGS))?;
    npm_tool(shell, "wasm-opt")?
        // Sorting puts like functions side by side, where gzip can see that they are alike. Inlining
        // each into its one caller would part them again. A second pass saves nearly a kilobyte.
        .args([
            "-O3",
            "-O3",
            "--one-caller-inline-max-function-size=12",
            "--reorder-functions-by-name",
            "--strip-debug",
            "--strip-producers",
        ])
        .args(WASM_FEATURES)
        .arg(format!("{BINDINGS}/{name}_bg.wasm"))
        .arg("--output")
        .arg(&optimised)
        .run()?;
    Ok(optimised)
}

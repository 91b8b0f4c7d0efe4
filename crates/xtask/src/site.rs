//! Builds `dist/`.
//!
//! Everything that `index.html` loads sits in one folder named after a hash of
//! its contents, so a cached worker can never meet a newer page.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::PathBuf;

use anyhow::{Context, Result, anyhow};
use fluent_bundle::{FluentBundle, FluentResource};
use wasm_bindgen_cli_support::Bindgen;
use xshell::Shell;

use crate::setup::{self, WASM_TARGET, WasmToolchain, npm_tool};

/// Where the generated JavaScript bindings go; `tsconfig.json` points here too.
const BINDINGS: &str = "target/bindings";
const ASSETS: &str = "target/assets";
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
    compile(shell, &toolchain)?;
    npm_tool(shell, "esbuild")?
        .args(["page=www/scripts/page.ts", "worker=www/scripts/worker.ts", "page=www/styles/page.css"])
        .args(["--bundle", "--minify", "--target=es2020", "--log-level=warning"])
        .arg(format!("--outdir={ASSETS}"))
        .run()?;

    let assets = shell.read_dir(ASSETS)?;
    let mut hasher = DefaultHasher::new();
    for asset in &assets {
        shell.read_binary_file(asset)?.hash(&mut hasher);
    }
    let release = format!("app-{:016x}", hasher.finish());

    shell.remove_path("dist")?;
    for (folder, files) in [(&*release, assets), ("scenarios", shell.read_dir("www/scenarios")?)] {
        let folder = shell.create_dir(format!("dist/{folder}"))?;
        for file in files {
            shell.copy_file(file, &folder)?;
        }
    }
    shell.write_file("dist/index.html", index_page(shell, &release)?)?;
    eprintln!("The site is in dist/");
    Ok(shell.current_dir().join("dist"))
}

fn compile(shell: &Shell, toolchain: &WasmToolchain) -> Result<()> {
    toolchain
        .cargo(shell)
        .args(["build", "--locked", "--target", WASM_TARGET, "--package", "lf-web", "--profile", "web"])
        .run()?;
    let root = shell.current_dir();
    let compiled = root.join(format!("target/wasm/{WASM_TARGET}/web/lf_web.wasm"));
    let optimised = root.join(format!("{ASSETS}/explorer.wasm"));
    let modified = |file: &PathBuf| file.metadata().and_then(|about| about.modified()).ok();
    if modified(&optimised) > modified(&compiled) {
        return Ok(());
    }
    Bindgen::new()
        .input_path(compiled)
        .out_name("explorer")
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .generate(root.join(BINDINGS))?;
    shell.create_dir(ASSETS)?;
    npm_tool(shell, "wasm-opt")?
        .args(["-O3", "--strip-debug", "--strip-producers"])
        .args(WASM_FEATURES)
        .arg(format!("{BINDINGS}/explorer_bg.wasm"))
        .arg("--output")
        .arg(optimised)
        .run()?;
    Ok(())
}

/// Fills the `{{release}}` and `{{message-name}}` slots of `index.html`. These
/// messages must be readable before, or without, WebAssembly.
fn index_page(shell: &Shell, release: &str) -> Result<String> {
    const MESSAGES: &str = "www/locales/en/start.ftl";
    let resource = FluentResource::try_new(shell.read_file(MESSAGES)?)
        .map_err(|(_, errors)| anyhow!("{MESSAGES}: {errors:?}"))?;
    let mut bundle = FluentBundle::default();
    bundle.add_resource_overriding(resource);

    let template = shell.read_file("www/index.html")?.replace("{{release}}", release);
    let mut pieces = template.split("{{");
    let mut page = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (name, rest) = piece.split_once("}}").context("index.html has an unclosed slot")?;
        let pattern = bundle
            .get_message(name)
            .and_then(|message| message.value())
            .with_context(|| format!("{MESSAGES} lacks {name}"))?;
        let text = bundle.format_pattern(pattern, None, &mut Vec::new());
        page += &text.replace('&', "&amp;").replace('<', "&lt;").replace('"', "&quot;");
        page += rest;
    }
    Ok(page)
}

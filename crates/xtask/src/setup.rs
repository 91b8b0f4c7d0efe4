//! Finds the tools that a task needs, and installs those that are missing.

use anyhow::{Context, Result};
use xshell::{Cmd, Shell, cmd};

use crate::debian;

pub const WASM_TARGET: &str = "wasm32-unknown-unknown";

/// A Rust toolchain that can build for the browser.
pub enum WasmToolchain {
    Current,
    /// See [`debian`].
    Debian,
}

impl WasmToolchain {
    pub fn cargo<'a>(&self, shell: &'a Shell) -> Cmd<'a> {
        let cargo = match self {
            Self::Current => cmd!(shell, "cargo"),
            Self::Debian => debian::cargo(shell),
        };
        cargo.env("CARGO_TARGET_DIR", "target/wasm")
    }
}

pub fn wasm_toolchain(shell: &Shell) -> Result<WasmToolchain> {
    if has_wasm_library(shell, "rustc") {
        return Ok(WasmToolchain::Current);
    }
    if !debian::is_ready(shell) {
        if cmd!(shell, "rustup target add {WASM_TARGET}").run().is_ok() {
            return Ok(WasmToolchain::Current);
        }
        debian::install_wasm_toolchain(shell)
            .with_context(|| format!("could not install Rust's {WASM_TARGET} target"))?;
    }
    Ok(WasmToolchain::Debian)
}

pub fn has_wasm_library(shell: &Shell, rustc: &str) -> bool {
    cmd!(shell, "{rustc} --print target-libdir --target {WASM_TARGET}")
        .ignore_stderr()
        .read()
        .and_then(|folder| shell.read_dir(folder))
        .is_ok_and(|files| files.iter().any(|file| file.to_string_lossy().contains("libstd-")))
}

pub fn npm_packages(shell: &Shell) -> Result<()> {
    const INSTALLED_LOCK: &str = "node_modules/.installed-lock.json";
    let lock = shell.read_file("package-lock.json")?;
    if shell.read_file(INSTALLED_LOCK).ok().as_ref() != Some(&lock) {
        let npm = which::which("npm").context("npm is missing: install Node.js 20 or later")?;
        cmd!(shell, "{npm} ci").run()?;
        shell.write_file(INSTALLED_LOCK, lock)?;
    }
    Ok(())
}

/// A command from one of the project's npm packages.
pub fn npm_tool<'a>(shell: &'a Shell, tool: &str) -> Result<Cmd<'a>> {
    let folder = shell.current_dir().join("node_modules/.bin");
    let path = which::which_in(tool, Some(&folder), &folder)
        .with_context(|| format!("{tool} is missing: delete node_modules and try again"))?;
    Ok(shell.cmd(path))
}

/// Installs Firefox and WebKit on Debian. Elsewhere, the tests of any that is missing are skipped.
pub fn other_browsers(shell: &Shell) -> Result<()> {
    let packages = [
        ("firefox-esr", "firefox-esr"),
        ("WebKitWebDriver", "webkit2gtk-driver"),
        ("xvfb-run", "xvfb"),
        ("xauth", "xauth"),
    ];
    let missing: Vec<&str> = packages
        .into_iter()
        .filter(|(program, _)| which::which(program).is_err())
        .map(|(_, package)| package)
        .collect();
    if !missing.is_empty() && debian::is_this_machine(shell) {
        debian::install_packages(shell, &missing)?;
    }
    for (variable, programs) in
        [("FIREFOX", &["firefox-esr", "firefox"][..]), ("WEBKIT_DRIVER", &["WebKitWebDriver"])]
    {
        if let Some(path) = programs
            .iter()
            .find_map(|name| which::which(name).ok())
            .filter(|_| shell.var_os(variable).is_none())
        {
            shell.set_var(variable, path);
        }
    }
    Ok(())
}

/// Makes a Chromium available to the browser tests. They use the one named by
/// `CHROMIUM`, which this sets, or else Playwright's own.
pub fn browser(shell: &Shell) -> Result<()> {
    if shell.var_os("CHROMIUM").is_some() {
        return Ok(());
    }
    let on_path = || {
        ["chromium", "chromium-browser", "google-chrome"].into_iter().find_map(|name| which::which(name).ok())
    };
    if on_path().is_none() {
        if debian::is_this_machine(shell) {
            debian::install_packages(shell, &["chromium"])?;
        } else {
            npm_tool(shell, "playwright")?.args(["install", "--with-deps", "chromium"]).run()?;
        }
    }
    if let Some(path) = on_path() {
        shell.set_var("CHROMIUM", path);
    }
    Ok(())
}

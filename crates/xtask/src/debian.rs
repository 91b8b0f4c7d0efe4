//! The fallback for Debian machines on which rustup cannot add the WebAssembly
//! target: Debian's own Rust, with a standard library built from its sources.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use xshell::{Cmd, Shell, cmd};

use crate::setup::{WASM_TARGET, has_wasm_library};

const TOOLCHAIN: &str = "debian";
const RUSTC: &str = "/usr/bin/rustc";
const RUST_PACKAGES: [&str; 6] =
    ["rustc-web", "cargo-web", "rust-web-src", "rust-web-llvm", "rust-web-clippy", "rustfmt-web"];

pub fn is_this_machine(shell: &Shell) -> bool {
    shell.read_file("/etc/os-release").is_ok_and(|text| text.lines().any(|line| line == "ID=debian"))
}

pub fn cargo(shell: &Shell) -> Cmd<'_> {
    cmd!(shell, "rustup run {TOOLCHAIN} cargo")
}

pub fn is_ready(shell: &Shell) -> bool {
    has_wasm_library(shell, RUSTC) && cargo(shell).arg("--version").ignore_stderr().read().is_ok()
}

pub fn install_packages(shell: &Shell, packages: &[&str]) -> Result<()> {
    eprintln!("Installing Debian packages: {}", packages.join(", "));
    as_root(shell, "apt-get")?.arg("update").run()?;
    as_root(shell, "apt-get")?
        .args(["install", "--yes"])
        .args(packages)
        .env("DEBIAN_FRONTEND", "noninteractive")
        .run()?;
    Ok(())
}

pub fn install_wasm_toolchain(shell: &Shell) -> Result<()> {
    ensure!(is_this_machine(shell), "`rustup target add {WASM_TARGET}` failed");
    eprintln!("rustup cannot add {WASM_TARGET}, so Debian's Rust will build the page instead.");
    install_packages(shell, &RUST_PACKAGES)?;
    let version = cmd!(shell, "{RUSTC} -vV").read()?;
    let llvm_major = version
        .lines()
        .find_map(|line| line.strip_prefix("LLVM version: ")?.split('.').next())
        .context("Debian's rustc does not name its LLVM version")?;
    install_packages(shell, &[&format!("lld-{llvm_major}")])?;

    let sysroot = cmd!(shell, "{RUSTC} --print sysroot").read()?;
    let library_folder = format!("{sysroot}/lib/rustlib/{WASM_TARGET}/lib");
    eprintln!("Building the standard library into {library_folder}, and linking Debian's Rust");
    eprintln!("as the rustup toolchain '{TOOLCHAIN}'. Your default toolchain stays as it is.");
    cmd!(shell, "rustup toolchain link {TOOLCHAIN} {sysroot}").run()?;
    let scratch = shell.create_temp_dir()?;
    let libraries = {
        let _inside = shell.push_dir(scratch.path());
        build_standard_library(shell)?
    };
    as_root(shell, "install")?.args(["-D", "-m644", "-t", &library_folder]).args(libraries).quiet().run()?;
    Ok(())
}

/// Builds an empty crate with `build-std`, and lists the libraries that came with it.
fn build_standard_library(shell: &Shell) -> Result<Vec<PathBuf>> {
    shell.write_file("Cargo.toml", "[package]\nname = \"empty\"\nedition = \"2024\"\n[workspace]\n")?;
    shell.write_file("src/lib.rs", "")?;
    cargo(shell)
        .args(["build", "--release", "--target", WASM_TARGET, "-Zbuild-std=std,panic_abort"])
        .env("CARGO_TARGET_DIR", "target")
        .env("RUSTC_BOOTSTRAP", "1")
        .env("RUSTFLAGS", "-Cembed-bitcode=yes -Zforce-unstable-if-unmarked")
        .run()?;
    let mut files = shell.read_dir(format!("target/{WASM_TARGET}/release/deps"))?;
    files.retain(|file| {
        let name = file.file_name().unwrap_or_default().to_string_lossy();
        (name.ends_with(".rlib") || name.ends_with(".rmeta")) && !name.starts_with("libempty-")
    });
    Ok(files)
}

fn as_root<'a>(shell: &'a Shell, program: &str) -> Result<Cmd<'a>> {
    let is_root = cmd!(shell, "id -u").read()? == "0";
    Ok(if is_root { cmd!(shell, "{program}") } else { cmd!(shell, "sudo {program}") })
}

//! A file server on localhost, for development. Each load of the page brings the site up to date first.

use std::fs::File;
use std::path::{Component, Path, PathBuf};
use std::time::SystemTime;

use anyhow::{Result, anyhow};
use tiny_http::{Header, Response, Server};
use xshell::Shell;

use crate::modules::Profile;
use crate::site;

const SITE: &str = "target/site";
const PAGE: &str = "index.html";

pub fn serve(shell: &Shell, profile: Profile, port: u16) -> Result<()> {
    let site = site::build_in(shell, profile, SITE)?;
    let mut built_from = last_change(shell)?;
    let server = Server::http(("127.0.0.1", port))
        .map_err(|error| anyhow!("cannot serve on port {port} ({error}); choose another with --port"))?;
    println!("LF Explorer is at http://{}/ (Ctrl+C stops it)", server.server_addr());
    for request in server.incoming_requests() {
        let file = file_for(request.url());
        if file.as_deref() == Some(Path::new(PAGE)) && last_change(shell)? != built_from {
            let changed = last_change(shell)?;
            if let Err(error) = site::build_in(shell, profile, SITE) {
                let reply =
                    Response::from_string(format!("The build failed. The terminal says why.\n\n{error}"));
                _ = request.respond(reply.with_status_code(500));
                continue;
            }
            built_from = changed;
        }
        let found = file
            .map(|path| site.join(path))
            .filter(|path| path.is_file())
            .and_then(|path| Some((File::open(&path).ok()?, content_type(&path)?)));
        let sent = match found {
            Some((file, header)) => request.respond(Response::from_file(file).with_header(header)),
            None => request.respond(Response::from_string("Not found").with_status_code(404)),
        };
        if let Err(error) = sent {
            eprintln!("A reply was cut short: {error}");
        }
    }
    Ok(())
}

/// When any source of the page last changed. A folder changes when a file in it is removed.
fn last_change(shell: &Shell) -> Result<Option<SystemTime>> {
    let mut paths =
        Vec::from(["crates", "www", "docs", "Cargo.toml", PAGE].map(|name| shell.current_dir().join(name)));
    let mut latest = None;
    while let Some(path) = paths.pop() {
        latest = latest.max(path.metadata().and_then(|about| about.modified()).ok());
        if path.is_dir() {
            paths.extend(shell.read_dir(path)?);
        }
    }
    Ok(latest)
}

/// The file that a request names, unless it lies outside the site.
fn file_for(url: &str) -> Option<PathBuf> {
    let path = url.split('?').next()?.trim_start_matches('/');
    let path = Path::new(if path.is_empty() { PAGE } else { path });
    path.components().all(|part| matches!(part, Component::Normal(_))).then(|| path.to_owned())
}

fn content_type(path: &Path) -> Option<Header> {
    let kind = match path.extension().and_then(|extension| extension.to_str()) {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css",
        Some("js") => "text/javascript",
        Some("json") => "application/json",
        Some("wasm") => "application/wasm",
        _ => "application/octet-stream",
    };
    Header::from_bytes("Content-Type", kind).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn requests_stay_inside_the_site() {
        assert_eq!(file_for("/?workers=2"), Some("index.html".into()));
        assert_eq!(file_for("/scenarios/a.json"), Some("scenarios/a.json".into()));
        assert_eq!(file_for("/../Cargo.toml"), None);
    }
}

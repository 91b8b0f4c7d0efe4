//! A static file server on localhost, for development.

use std::fs::File;
use std::path::{Component, Path, PathBuf};

use anyhow::{Result, anyhow};
use tiny_http::{Header, Response, Server};

pub fn serve(site: &Path, port: u16) -> Result<()> {
    let server = Server::http(("127.0.0.1", port))
        .map_err(|error| anyhow!("cannot serve on port {port} ({error}); choose another with --port"))?;
    println!("LF Explorer is at http://{}/ (Ctrl+C stops it)", server.server_addr());
    for request in server.incoming_requests() {
        let found = file_for(request.url())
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

/// The file that a request names, unless it lies outside the site.
fn file_for(url: &str) -> Option<PathBuf> {
    let path = url.split('?').next()?.trim_start_matches('/');
    let path = Path::new(if path.is_empty() { "index.html" } else { path });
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

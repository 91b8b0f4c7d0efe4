//! Writes a file whole or not at all.

use std::fs::{self, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

/// The file that a link leads to, in a folder that is named in full.
pub fn resolved(path: &Path) -> io::Result<PathBuf> {
    path.canonicalize().or_else(|_| {
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let name = path.file_name().filter(|_| !path.to_string_lossy().ends_with(std::path::is_separator));
        Ok(folder.canonicalize()?.join(name.ok_or(io::ErrorKind::IsADirectory)?))
    })
}

/// A pipe or a device, such as `/dev/stdout`, cannot be replaced.
fn is_stream(path: &Path) -> bool {
    fs::metadata(path).is_ok_and(|found| !found.is_file() && !found.is_dir())
}

/// Others may read it, as they may any new file.
fn unfinished_beside(path: &Path) -> io::Result<NamedTempFile> {
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    builder.tempfile_in(path.parent().unwrap_or(path))
}

/// Whether [`save`] could write there. It changes nothing.
pub fn check(path: &Path) -> io::Result<()> {
    if is_stream(path) {
        return Ok(());
    }
    let path = resolved(path)?;
    match OpenOptions::new().write(true).open(&path) {
        Err(error) if error.kind() != io::ErrorKind::NotFound => Err(error),
        _ => unfinished_beside(&path).map(drop),
    }
}

pub fn save(path: &Path, bytes: &[u8]) -> io::Result<()> {
    if is_stream(path) {
        return fs::write(path, bytes);
    }
    let path = resolved(path)?;
    let mut unfinished = unfinished_beside(&path)?;
    unfinished.write_all(bytes)?;
    if let Ok(earlier) = fs::metadata(&path) {
        unfinished.as_file().set_permissions(earlier.permissions())?;
    }
    unfinished.as_file().sync_all()?;
    unfinished.persist(path)?;
    Ok(())
}

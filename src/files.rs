//! Writing files so that nothing is lost.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use tempfile::NamedTempFile;

use crate::fault::Fault;
use crate::locale::{Text, msg};
use crate::notation::encoding::io_reason;

/// Writes a new file, or with `overwrite` replaces one.
pub fn create(path: &Path, content: &str, overwrite: bool) -> Result<(), Fault> {
    if overwrite && path.exists() {
        return replace(path, content);
    }
    let mut file = File::create_new(path).map_err(|error| failed(path, &error))?;
    file.write_all(content.as_bytes()).map_err(|error| {
        // Half a file would only stand in the way of the next try.
        let _ = fs::remove_file(path);
        failed(path, &error)
    })
}

/// Puts new content in a file's place at one stroke: after a crash or on a full disk, the file is
/// either the old one or the new one.
pub fn replace(path: &Path, content: &str) -> Result<(), Fault> {
    let write = || {
        // A link is followed, not replaced.
        let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        let old = fs::metadata(&target).ok();
        if old.as_ref().is_some_and(|old| !old.is_file()) {
            return fs::write(&target, content);
        }
        if old.as_ref().is_some_and(|old| old.permissions().readonly()) {
            return Err(ErrorKind::PermissionDenied.into());
        }
        let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let mut new = NamedTempFile::new_in(folder)?;
        new.write_all(content.as_bytes())?;
        if let Some(old) = old {
            new.as_file().set_permissions(old.permissions())?;
        }
        new.as_file().sync_all()?;
        new.persist(&target).map(drop).map_err(|error| error.error)
    };
    write().map_err(|error| failed(path, &error))
}

pub fn failed(path: &Path, error: &io::Error) -> Fault {
    let file = Text::of(path.display());
    match error.kind() {
        ErrorKind::AlreadyExists => msg!("file-exists", file = file).into(),
        _ => msg!("file-cannot-write", file = file, reason = io_reason(error)).into(),
    }
}

//! Replacing a file whole or not at all.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

/// Makes `path` hold `contents`, and says whether that changed it.
///
/// A file that already holds them is not touched, so its time stamp triggers no build. After a
/// failure it is as it was. Permissions are kept, and symbolic links are followed.
pub fn replace_file(path: &Path, contents: &[u8]) -> io::Result<bool> {
    let permissions = match fs::metadata(path) {
        // A device or a pipe must be written to, not replaced.
        Ok(old) if !old.is_file() => return fs::write(path, contents).map(|()| true),
        Ok(_) if fs::read(path).is_ok_and(|old| old == contents) => return Ok(false),
        Ok(old) if old.permissions().readonly() => {
            return Err(io::Error::new(ErrorKind::PermissionDenied, "the file is read-only"));
        }
        Ok(old) => Some(old.permissions()),
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    let target = follow_links(path);
    let (draft_path, mut draft) = create_beside(&target)?;
    let written = permissions
        .map_or(Ok(()), |permissions| draft.set_permissions(permissions))
        .and_then(|()| draft.write_all(contents))
        .and_then(|()| draft.sync_all());
    drop(draft);
    written.and_then(|()| fs::rename(&draft_path, &target)).map(|()| true).inspect_err(|_| {
        // The first error is the one to report.
        let _ = fs::remove_file(&draft_path);
    })
}

/// Where `path` leads, even if nothing is there yet. Loops have already been refused.
fn follow_links(path: &Path) -> PathBuf {
    let mut path = path.to_owned();
    while let Ok(target) = fs::read_link(&path) {
        path.pop();
        path.push(target);
    }
    path
}

/// A new file in the folder of `target`, since a rename is atomic only within a file system.
fn create_beside(target: &Path) -> io::Result<(PathBuf, File)> {
    let mut attempt = 0_u32;
    loop {
        let path = target.with_file_name(format!(".automata-{}-{attempt}.tmp", std::process::id()));
        match File::create_new(&path) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => attempt += 1,
            created => return created.map(|file| (path, file)),
        }
    }
}

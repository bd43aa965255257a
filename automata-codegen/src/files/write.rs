//! Replacing a file whole or not at all.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

/// Makes `path` hold `contents`, and says whether that changed it.
///
/// A file that already holds them is not touched, so its time stamp triggers no build. After a
/// failure it is as it was. Permissions are kept, and symbolic links are followed.
pub fn replace_file(path: &Path, contents: &[u8]) -> io::Result<bool> {
    match fs::metadata(path) {
        // A device or a pipe must be written to, not replaced.
        Ok(old) if !old.is_file() => fs::write(path, contents).map(|()| true),
        Ok(_) if fs::read(path).is_ok_and(|old| old == contents) => Ok(false),
        _ => {
            let mut draft = Draft::new(path)?;
            draft.write_all(contents)?;
            draft.commit().map(|()| true)
        }
    }
}

/// The next contents of a file, which take its place at once or never.
#[derive(Debug)]
pub struct Draft {
    // It comes first, so that it is closed before it is removed.
    file: File,
    path: Temporary,
    target: PathBuf,
}

/// The path of a file that is removed with it, unless it has been renamed.
#[derive(Debug)]
struct Temporary(PathBuf);

impl Drop for Temporary {
    fn drop(&mut self) {
        // What went wrong before is the error to report.
        let _ = fs::remove_file(&self.0);
    }
}

impl Draft {
    /// An empty draft with the permissions of `path`. Symbolic links are followed.
    pub fn new(path: &Path) -> io::Result<Self> {
        let permissions = match fs::metadata(path) {
            Ok(old) if !old.is_file() => return Err(io::Error::other("it is not a regular file")),
            Ok(old) if old.permissions().readonly() => {
                return Err(io::Error::new(ErrorKind::PermissionDenied, "the file is read-only"));
            }
            Ok(old) => Some(old.permissions()),
            Err(error) if error.kind() == ErrorKind::NotFound => None,
            Err(error) => return Err(error),
        };
        let target = follow_links(path);
        let (path, file) = create_beside(&target)?;
        let draft = Self { file, path: Temporary(path), target };
        permissions.map_or(Ok(()), |permissions| draft.file.set_permissions(permissions))?;
        Ok(draft)
    }

    /// Replaces the file.
    pub fn commit(self) -> io::Result<()> {
        self.file.sync_all()?;
        drop(self.file);
        fs::rename(&self.path.0, &self.target)
    }
}

impl Write for Draft {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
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

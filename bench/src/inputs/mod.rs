//! The texts to lex. They are other people's files, and are never committed.

mod fetch;

use std::fs;
use std::path::{Path, PathBuf};

use crate::rules::{self, RuleSet};
use anyhow::{Context, Result, anyhow, ensure};

pub struct Input {
    pub name: String,
    pub path: PathBuf,
    pub rules: RuleSet<'static>,
    pub text: String,
}

impl Input {
    pub fn megabytes(&self) -> f64 {
        self.text.len() as f64 / 1e6
    }
}

#[derive(clap::Args)]
pub struct Inputs {
    /// Files to lex, each by the rules for its extension [default: files that cargo fetches]
    folder: Option<PathBuf>,
    /// Only the files whose names contain one of these
    #[arg(long, value_name = "TEXT", value_delimiter = ',')]
    only: Vec<String>,
}

impl Inputs {
    /// The inputs for some of the main rule sets.
    pub fn main(&self, sets: &[RuleSet<'static>]) -> Result<Vec<Input>> {
        let folder = self.folder.clone().map_or_else(fetch::folder, Ok)?;
        let files = files_for(sets, &folder)?;
        let extensions: Vec<_> = sets.iter().map(|set| format!("*.{}", set.extension)).collect();
        ensure!(!files.is_empty(), "{} has no {}", folder.display(), extensions.join(" or "));
        self.read(files)
    }

    /// The inputs for the further rule sets, which are fetched unless the folder has some.
    fn further(&self) -> Result<Vec<Input>> {
        let given = self.folder.as_ref().map(|folder| files_for(&rules::FURTHER, folder));
        match given.transpose()? {
            Some(files) if !files.is_empty() => self.read(files),
            _ => self.read(files_for(&rules::FURTHER, &fetch::folder()?)?),
        }
    }

    /// The inputs for every rule set, the main ones first.
    pub fn all(&self) -> Result<Vec<Input>> {
        let mut inputs = self.main(&rules::MAIN)?;
        inputs.extend(self.further()?);
        ensure!(!inputs.is_empty(), "`--only` matches no input");
        Ok(inputs)
    }

    fn read(&self, files: Vec<(RuleSet<'static>, PathBuf)>) -> Result<Vec<Input>> {
        let mut inputs = Vec::new();
        for (rules, path) in files {
            let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
            if self.only.is_empty() || self.only.iter().any(|part| name.contains(part)) {
                let text = read(&path)?;
                ensure!((1..1 << 31).contains(&text.len()), "{name} is empty, or 2 GiB or more");
                inputs.push(Input { name, path, rules, text });
            }
        }
        Ok(inputs)
    }
}

pub fn read(path: &Path) -> Result<String> {
    fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))
}

fn files_for<'a>(sets: &[RuleSet<'a>], folder: &Path) -> Result<Vec<(RuleSet<'a>, PathBuf)>> {
    let mut files = Vec::new();
    for &set in sets {
        files.extend(find(folder, set.extension, 1)?.into_iter().map(|path| (set, path)));
    }
    Ok(files)
}

/// The files with this extension, down to `depth` levels, in order.
pub fn find(folder: &Path, extension: &str, depth: usize) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in walkdir::WalkDir::new(folder).min_depth(1).max_depth(depth).sort_by_file_name() {
        let path = entry.map_err(|error| anyhow!("cannot list the inputs: {error}"))?.into_path();
        if path.is_file() && path.extension().is_some_and(|found| found == extension) {
            files.push(path);
        }
    }
    Ok(files)
}

//! Each lexer is a shared library of its own. So it is compiled as a user's one lexer would be,
//! only when it is asked for, and two versions of this project can run in one process.
//!
//! A library exports `timed`, the work to measure. One in Rust may also export `compared`, if
//! other work is needed to get the results that must equal the baseline's.

use std::collections::BTreeSet;
use std::env::consts::{DLL_EXTENSION, DLL_PREFIX};
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::cargo::{self, Package};
use crate::race::Runner;

/// The kind, start and end of a token, or some other result.
pub type Record = [u32; 3];

/// The kind of an error.
pub const ERROR: u32 = u32::MAX;

/// Rust's ABI will do, as the cargo that built this program builds the libraries.
pub type InRust = fn(&str, &mut Vec<Record>);

/// See [`crate::write::c`].
type InC = unsafe extern "C" fn(*mut u8, usize, *mut Record) -> usize;

/// The source of one library in Rust, without `programs/prelude.rs`.
pub struct Program {
    pub name: String,
    pub source: String,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Language {
    Rust,
    C,
}

pub struct Library {
    pub path: PathBuf,
    pub language: Language,
}

impl Library {
    /// Builds what has changed, in the profile of this program. `group` names the dependencies.
    pub fn from_rust(group: &str, dependencies: &str, programs: &[Program]) -> Result<Vec<Self>> {
        let names: Vec<_> = programs.iter().map(|it| format!("{group}_{}", it.name)).collect();
        let example = |name| format!("[[example]]\nname = {name:?}\ncrate-type = [\"cdylib\"]\n");
        let distinct: BTreeSet<_> = names.iter().collect();
        let manifest =
            dependencies.to_owned() + &distinct.into_iter().map(example).collect::<String>();
        let mut package = Package::new(&format!("libraries/{group}"), &manifest)?;
        package.target = cargo::scratch("libraries/target");
        let mut build = package.cargo("build");
        build.args((!cfg!(debug_assertions)).then_some("--release"));
        for (name, program) in names.iter().zip(programs) {
            let source = format!("{}{}", include_str!("../programs/prelude.rs"), program.source);
            cargo::write(&package.folder.join(format!("examples/{name}.rs")), &source)?;
            build.args(["--example", name]);
        }
        cargo::output(&mut build).with_context(|| format!("cannot build with {group}"))?;
        let folder = package.target.join(if cfg!(debug_assertions) { "debug" } else { "release" });
        let path = |name| folder.join(format!("examples/{DLL_PREFIX}{name}.{DLL_EXTENSION}"));
        Ok(names.iter().map(|name| Self { path: path(name), language: Language::Rust }).collect())
    }

    /// Has `tool` turn `rules` into C, and builds that if it has changed.
    pub fn from_c(name: &str, tool: &mut Command, rules: &str) -> Result<Self> {
        let file = |extension| cargo::scratch("libraries/c").join(name).with_extension(extension);
        let (path, built) = (file(DLL_EXTENSION), file("built"));
        cargo::write(&file("in"), rules)?;
        let c = cargo::output(tool.arg(file("in")))?;
        if !path.exists() || !std::fs::read_to_string(&built).is_ok_and(|old| old == c) {
            cargo::write(&file("c"), &c)?;
            // If they were visible, flex would reach its globals through a table.
            let flags = ["-O2", "-w", "-shared", "-fPIC", "-fvisibility=hidden", "-o"];
            cargo::output(Command::new("cc").args(flags).arg(&path).arg(file("c")))?;
            cargo::write(&built, &c)?;
        }
        Ok(Self { path, language: Language::C })
    }

    /// The function that is timed, of a library in Rust.
    pub fn timed(&self) -> Result<InRust> {
        ensure!(matches!(self.language, Language::Rust), "lexers in C cannot take part here");
        // SAFETY: each file of `programs/` gives it this type.
        unsafe { self.function("timed") }
    }

    /// The function whose results are compared, if that is another.
    pub fn compared(&self) -> Option<InRust> {
        // SAFETY: each file of `programs/` that has it gives it this type.
        unsafe { self.function("compared") }.ok()
    }

    /// The work on `text` of each of `libraries`, under the name in the same place.
    pub fn runners<'a>(
        libraries: &[Self],
        names: &[impl ToString],
        text: &'a str,
    ) -> Result<Vec<Runner<'a, Record>>> {
        libraries.iter().zip(names).map(|(it, name)| it.runner(&name.to_string(), text)).collect()
    }

    /// Its work on `text`. Whatever form a lexer wants the text in, it is not charged for that.
    pub fn runner<'a>(&self, name: &str, text: &'a str) -> Result<Runner<'a, Record>> {
        match self.language {
            Language::Rust => {
                let timed = self.timed()?;
                let runner = Runner::new(name, move |records| timed(text, records));
                Ok(match self.compared() {
                    Some(compared) => runner.compared_by(move |records| compared(text, records)),
                    None => runner,
                })
            }
            Language::C => {
                // SAFETY: `write::c` gives it this type.
                let timed: InC = unsafe { self.function("timed") }?;
                let mut padded = [text.as_bytes(), &[0, 0]].concat();
                Ok(Runner::new(name, move |records: &mut Vec<Record>| {
                    records.reserve(text.len());
                    // SAFETY: two NULs follow the text. No token is empty, so the lexer writes at
                    // most one a byte, and it returns how many. No other thread uses its globals.
                    unsafe {
                        let room = records.spare_capacity_mut().as_mut_ptr().cast();
                        let count = timed(padded.as_mut_ptr(), text.len(), room);
                        records.set_len(records.len() + count);
                    }
                }))
            }
        }
    }

    /// The library is never unloaded, so the function stays good.
    ///
    /// # Safety
    ///
    /// The library must be one of ours, and `F` the type of its function `name`.
    pub unsafe fn function<F: Copy>(&self, name: &str) -> Result<F> {
        // SAFETY: the caller's.
        unsafe {
            let library = Box::leak(Box::new(libloading::Library::new(&self.path)?));
            Ok(*library.get(name.as_bytes())?)
        }
    }
}

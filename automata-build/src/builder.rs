//! The settings of one lexer, and the steps from them to its file.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use automata_codegen::files::{SourceFile, Style, render, replace_file};
use automata_codegen::problem::SourceId;
use automata_codegen::rule_file::{ExtraRule, Output, RuleFile, Sources, TypeName};
use automata_codegen::spec;

use crate::{Construction, Error, Limit};

/// What messages call the texts that the build script supplies.
const IN_CODE: &str = "<build script>";

/// How the recognizer is written. The tokens are the same.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Backend {
    /// As code, which is faster.
    #[default]
    Match,
    /// As tables, which compile faster.
    Table,
}

/// A lexer to generate.
///
/// Rules made in code come before those of the file, in the order of the calls. So a keyword wins
/// against the file's rule for names.
///
/// ```no_run
/// use automata_build::{Backend, Builder};
///
/// let mut builder = Builder::from_file("src/query.l");
/// for keyword in ["select", "from"] {
///     builder.token(&keyword.to_uppercase(), keyword);
/// }
/// builder.name("QueryToken").backend(Backend::Table).compile()?;
/// # Ok::<(), automata_build::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "nothing is generated until `compile` is called"]
pub struct Builder {
    rule_file: Option<PathBuf>,
    /// The texts of `extra`. The rule file's comes before them.
    texts: Vec<SourceFile>,
    extra: Vec<ExtraRule>,
    name: String,
    backend: Backend,
    construction: Construction,
    limits: Vec<(Limit, usize)>,
    standalone: bool,
    destination: Destination,
}

#[derive(Clone, Debug)]
enum Destination {
    /// The name, without `.rs`, of a file in `OUT_DIR`.
    Included(OsString),
    Path(PathBuf),
}

impl Builder {
    /// A lexer with no rules yet, for `automata::include_lexer!(include_name)`.
    pub fn new(include_name: &str) -> Self {
        Self {
            rule_file: None,
            texts: Vec::new(),
            extra: Vec::new(),
            name: "Token".to_owned(),
            backend: Backend::default(),
            construction: Construction::default(),
            limits: Vec::new(),
            standalone: false,
            destination: Destination::Included(include_name.into()),
        }
    }

    /// The lexer of the rule file `NAME.l`, for `automata::include_lexer!("NAME")`.
    pub fn from_file(rule_file: impl AsRef<Path>) -> Self {
        let path = rule_file.as_ref();
        let destination = Destination::Included(path.file_stem().unwrap_or_default().into());
        Self { rule_file: Some(path.to_owned()), destination, ..Self::new("") }
    }

    /// Names the enum, in place of `Token`.
    pub fn name(&mut self, name: &str) -> &mut Self {
        name.clone_into(&mut self.name);
        self
    }

    /// Sets how the recognizer is written.
    pub fn backend(&mut self, backend: Backend) -> &mut Self {
        self.backend = backend;
        self
    }

    /// Sets how the DFA is built. The output is the same.
    pub fn construction(&mut self, construction: Construction) -> &mut Self {
        self.construction = construction;
        self
    }

    /// Changes a limit, whatever the rule file says of it.
    pub fn limit(&mut self, limit: Limit, value: usize) -> &mut Self {
        self.limits.push((limit, value));
        self
    }

    /// Sets whether the output is a file that depends on nothing, and is meant to be read.
    pub fn standalone(&mut self, standalone: bool) -> &mut Self {
        self.standalone = standalone;
        self
    }

    /// Writes the lexer for `automata::include_lexer!(include_name)`.
    pub fn include_name(&mut self, include_name: &str) -> &mut Self {
        self.destination = Destination::Included(include_name.into());
        self
    }

    /// Writes the lexer to `path`, in place of cargo's `OUT_DIR`.
    pub fn output(&mut self, path: impl AsRef<Path>) -> &mut Self {
        self.destination = Destination::Path(path.as_ref().to_owned());
        self
    }

    /// Adds a rule: exactly `text` is the token `name`.
    pub fn token(&mut self, name: &str, text: &str) -> &mut Self {
        let rule = ExtraRule::Literal { token: self.keep(name), text: self.keep(text) };
        self.add(rule)
    }

    /// Adds a rule: what `regex` matches is the token `name`. The syntax is the regex crate's.
    pub fn regex(&mut self, name: &str, regex: &str) -> &mut Self {
        let rule = ExtraRule::Regex { token: Some(self.keep(name)), regex: self.keep(regex) };
        self.add(rule)
    }

    /// Adds a rule: what `regex` matches is skipped. The syntax is the regex crate's.
    pub fn skip(&mut self, regex: &str) -> &mut Self {
        let rule = ExtraRule::Regex { token: None, regex: self.keep(regex) };
        self.add(rule)
    }

    /// Adds rules as they would stand after the `%%`. They can use the file's definitions and
    /// modes.
    pub fn rules(&mut self, lines: &str) -> &mut Self {
        let rule = ExtraRule::Lines(self.keep(lines));
        self.add(rule)
    }

    fn keep(&mut self, text: &str) -> SourceId {
        self.texts.push(SourceFile::new(IN_CODE, text));
        SourceId::new(self.texts.len())
    }

    fn add(&mut self, rule: ExtraRule) -> &mut Self {
        self.extra.push(rule);
        self
    }

    /// Writes the lexer, if its text has changed. Tells cargo of the rule file and of warnings.
    ///
    /// # Errors
    /// If the file cannot be read, a rule has a mistake or exceeds a limit, or the output cannot
    /// be written. An earlier output is then left as it was.
    pub fn compile(&self) -> Result<(), Error> {
        let rust = self.generate()?;
        let path = self.path()?;
        match replace_file(&path, rust.as_bytes()) {
            Ok(_) => Ok(()),
            Err(error) => Err(Error::new(format_args!("cannot write {}: {error}", path.display()))),
        }
    }

    fn read(&self) -> Result<SourceFile, Error> {
        let Some(path) = &self.rule_file else { return Ok(SourceFile::new(IN_CODE, "%%")) };
        let name = path.display().to_string();
        println!("cargo:rerun-if-changed={}", name.lines().next().unwrap_or_default());
        let read =
            SourceFile::open(path).and_then(|file| RuleFile::read(&name, file, &self.limits));
        read.map_err(|error| Error::unread(*error))
    }

    fn generate(&self) -> Result<String, Error> {
        let files: Vec<_> = [self.read()?].into_iter().chain(self.texts.iter().cloned()).collect();
        let name: TypeName = self.name.parse().map_err(Error::new)?;
        let mut problems = Vec::new();
        let sources = Sources { files: &files, extra: &self.extra, limits: &self.limits };
        let mut rules = RuleFile::parse(sources, &mut problems);
        rules.spec.construction = self.construction;
        rules.spec.backend = match self.backend {
            Backend::Match => spec::Backend::Match,
            Backend::Table => spec::Backend::Table,
        };
        let automaton =
            rules.automaton(&mut problems).ok_or_else(|| Error::of(&problems, &files))?;
        for line in render(&problems, &files, Style::Plain).lines().filter(|line| !line.is_empty())
        {
            println!("cargo:warning={}", line.strip_prefix("warning: ").unwrap_or(line));
        }
        let output = Output { name, standalone: self.standalone };
        Ok(rules.to_rust(&automaton, &output))
    }

    fn path(&self) -> Result<PathBuf, Error> {
        let path = match &self.destination {
            Destination::Path(path) => path.clone(),
            Destination::Included(name) => {
                let message = "OUT_DIR is not set: outside a build script, use `Builder::output`";
                let folder = std::env::var_os("OUT_DIR").ok_or_else(|| Error::new(message))?;
                let mut path = Path::new(&folder).join(name).into_os_string();
                path.push(".rs");
                path.into()
            }
        };
        self.claim(&path).map(|()| path)
    }

    /// Keeps `a/rules.l` and `b/rules.l` from overwriting each other's lexer in silence.
    fn claim(&self, output: &Path) -> Result<(), Error> {
        static OWNERS: Mutex<BTreeMap<PathBuf, Option<PathBuf>>> = Mutex::new(BTreeMap::new());
        let mut owners = OWNERS.lock().unwrap_or_else(PoisonError::into_inner);
        if *owners.entry(output.to_owned()).or_insert(self.rule_file.clone()) == self.rule_file {
            return Ok(());
        }
        let help = "give one of them another `Builder::include_name`";
        Err(Error::new(format_args!("two lexers would be written to {}: {help}", output.display())))
    }
}

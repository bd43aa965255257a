//! Who takes part. The first of a list is the baseline of every ratio.

use std::fmt;
use std::path::PathBuf;
use std::str::FromStr;

use anyhow::{Context, Result};
use clap::ValueEnum;

use crate::way::Way;
use crate::write::Derive;
use crate::{commits, inputs};

pub const WITH_HELP: &str = "Who takes part, the baseline first: logos, automata, portable, table, \
    drop-in, lexgen, re2c or flex. Ours may end in @COMMIT or @CHECKOUT; `earlier` is automata@87b913e";

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Generator {
    Logos,
    Automata,
    /// With the feature `forbid-unsafe`.
    Portable,
    Table,
    DropIn,
    Lexgen,
    Re2c,
    Flex,
}

#[derive(Clone)]
pub struct Contestant {
    pub generator: Generator,
    /// A commit or another checkout of this project, in place of the present one.
    version: Option<String>,
}

impl Contestant {
    fn is_ours(&self) -> bool {
        use Generator::*;
        matches!(self.generator, Automata | Portable | Table | DropIn)
    }

    /// Its name, fit for a file or a crate.
    pub fn slug(&self) -> String {
        self.to_string().replace(|symbol: char| !symbol.is_ascii_alphanumeric(), "_")
    }

    pub fn derive(&self) -> Result<Derive> {
        match self.generator {
            Generator::Logos | Generator::DropIn => Some(Derive::Logos),
            Generator::Automata | Generator::Portable => Some(Derive::Match),
            Generator::Table => Some(Derive::Table),
            Generator::Lexgen | Generator::Re2c | Generator::Flex => None,
        }
        .with_context(|| format!("{self} cannot take part here, as it is no derive"))
    }

    /// The way that it takes in a race of `way`, if it takes part.
    pub fn way_for(&self, way: Way) -> Result<Option<Way>> {
        Ok(match way {
            Way::Loop => Some(way),
            Way::AtOnce if self.generator == Generator::Logos => Some(Way::Loop),
            Way::AtOnce => self.has_relex()?.then_some(way),
            _ => self.derive().is_ok().then_some(way),
        })
    }

    /// Whether it can give all tokens at once, which early commits cannot.
    pub fn has_relex(&self) -> Result<bool> {
        if !matches!(self.derive(), Ok(Derive::Match | Derive::Table)) {
            return Ok(false);
        }
        let files = inputs::find(&self.root()?.join("src"), "rs", usize::MAX)?;
        let source: Result<String> = files.iter().map(|file| inputs::read(file)).collect();
        Ok(source?.contains("fn relex"))
    }

    fn root(&self) -> Result<PathBuf> {
        self.version.as_deref().map_or_else(|| Ok(commits::present()), commits::folder)
    }

    fn runtime_with(&self, features: &[&str]) -> Result<String> {
        let portable = (self.generator == Generator::Portable).then_some("forbid-unsafe");
        let features = [features, portable.as_slice()].concat();
        Ok(format!("automata = {{ path = {:?}, features = {features:?} }}\n", self.root()?))
    }

    /// Its line of `Cargo.toml`, if it [has `relex`](Self::has_relex).
    pub fn dependency_with_rayon(&self) -> Result<String> {
        self.runtime_with(&["rayon"])
    }

    /// Its lines of `Cargo.toml`.
    pub fn dependency(&self) -> Result<String> {
        Ok(match self.generator {
            Generator::Logos => "logos = \"=0.16.2\"\n".to_owned(),
            Generator::Automata | Generator::Table | Generator::Portable => {
                self.runtime_with(&[])?
            }
            Generator::DropIn => {
                let path = self.root()?.join("automata-logos");
                format!("logos = {{ package = \"automata-logos\", path = {path:?} }}\n")
            }
            Generator::Lexgen => "lexgen = \"0.16\"\nlexgen_util = \"0.16\"\n".to_owned(),
            Generator::Re2c | Generator::Flex => String::new(),
        })
    }
}

impl FromStr for Contestant {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let text = if text == "earlier" { "automata@87b913e" } else { text };
        let (name, version) = text.split_once('@').map_or((text, None), |(a, b)| (a, Some(b)));
        let generator = Generator::from_str(name, false).map_err(|_| WITH_HELP)?;
        let contestant = Self { generator, version: version.map(str::to_owned) };
        if version.is_some() && !contestant.is_ours() {
            return Err(format!("{name} is not ours, so it has no other commits"));
        }
        Ok(contestant)
    }
}

impl fmt::Display for Contestant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self.generator {
            Generator::Logos => "logos",
            Generator::Automata => "automata",
            Generator::Portable => "automata, portable",
            Generator::Table => "automata, table",
            Generator::DropIn => "automata-logos",
            Generator::Lexgen => "lexgen",
            Generator::Re2c => "re2c",
            Generator::Flex => "flex -Cf",
        })?;
        self.version.iter().try_for_each(|version| write!(f, " at {version}"))
    }
}

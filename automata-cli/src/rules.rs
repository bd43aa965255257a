//! Loading a rule file.

use automata_codegen::automaton::Automaton;
use automata_codegen::files::SourceFile;
use automata_codegen::problem::Problem;
use automata_codegen::rule_file::{RuleFile, Sources};
use automata_core::Construction;

use crate::console::{self, Failure};
use crate::input::Input;
use crate::limits::LimitArgs;

/// The rules of a file that has no errors.
pub(crate) struct Rules {
    pub(crate) file: RuleFile,
    pub(crate) automaton: Automaton,
}

impl Rules {
    /// Reads and checks a rule file, and shows its warnings.
    pub(crate) fn load(
        input: &Input,
        limits: &LimitArgs,
        construction: Construction,
    ) -> Result<Self, Failure> {
        let source = RuleFile::read(&input.name(), input.open()?, limits.settings())?;
        Self::check(&source, limits, construction)
    }

    /// Checks a rule file that has been read, and shows its warnings.
    pub(crate) fn check(
        source: &SourceFile,
        limits: &LimitArgs,
        construction: Construction,
    ) -> Result<Self, Failure> {
        let mut problems = Vec::new();
        let rules = Self::parse(source, limits, construction, &mut problems)
            .ok_or_else(|| Failure::in_file(source, &problems))?;
        console::show_problems(source, &problems);
        Ok(rules)
    }

    /// The rules of `source`, unless one of its `problems` is an error.
    pub(crate) fn parse(
        source: &SourceFile,
        limits: &LimitArgs,
        construction: Construction,
        problems: &mut Vec<Problem>,
    ) -> Option<Self> {
        let sources = Sources { limits: limits.settings(), ..Sources::new(source) };
        let mut file = RuleFile::parse(sources, problems);
        file.spec.construction = construction;
        let automaton = file.automaton(problems)?;
        Some(Self { file, automaton })
    }
}

//! Loading a rule file.

use automata_codegen::automaton::Automaton;
use automata_codegen::files::SourceFile;
use automata_codegen::problem::Problem;
use automata_codegen::rule_file::{RuleFile, Sources};
use automata_codegen::spec::{Effect, GroupUse, Rule, Spec};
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
        Self::load_with(input, limits, &|spec| spec.construction = construction)
    }

    /// The same, where the tokens keep their named groups.
    pub(crate) fn load_with_groups(input: &Input, limits: &LimitArgs) -> Result<Self, Failure> {
        Self::load_with(input, limits, &|spec| {
            let is_token = |rule: &&mut Rule| matches!(rule.action.effect, Effect::Emit(_));
            spec.rules
                .iter_mut()
                .filter(is_token)
                .for_each(|rule| rule.group_use = GroupUse::Possible);
        })
    }

    fn load_with(
        input: &Input,
        limits: &LimitArgs,
        adjust: &dyn Fn(&mut Spec),
    ) -> Result<Self, Failure> {
        let source = RuleFile::read(&input.name(), input.open()?, limits.settings())?;
        let mut problems = Vec::new();
        let rules = Self::parse(&source, limits, adjust, &mut problems)
            .ok_or_else(|| Failure::in_file(&source, &problems))?;
        console::show_problems(&source, &problems);
        Ok(rules)
    }

    /// The rules of `source` as `adjust` leaves them, unless one of its `problems` is an error.
    pub(crate) fn parse(
        source: &SourceFile,
        limits: &LimitArgs,
        adjust: &dyn Fn(&mut Spec),
        problems: &mut Vec<Problem>,
    ) -> Option<Self> {
        let sources = Sources { limits: limits.settings(), ..Sources::new(source) };
        let mut file = RuleFile::parse(sources, problems);
        adjust(&mut file.spec);
        let automaton = file.automaton(problems)?;
        Some(Self { file, automaton })
    }
}

//! From the lines of a rule file to a [`Spec`].

use std::collections::BTreeSet;

use automata_core::{Alphabet, FastMap, Limit, Limits, Pattern};

use super::content::{EndRule, RuleFile};
use super::cursor::Word;
use super::deed::{Change, Deed};
use super::known::Known;
use super::line::{Mode, Trigger};
use super::modes::idle_modes;
use super::outline::{Definition, Outline, RuleLine};
use super::pattern::{Compiler, Failure, Source};
use super::rust::is_word;
use crate::files::SourceFile;
use crate::problem::Problem;
use crate::spec::{
    Action, Closer, Effect, ModeChange, ModeId, Priority, Rule, Spec, Syntax, VariantId,
};

/// What lex calls the first mode.
pub(super) const INITIAL: &str = "INITIAL";

/// Gives a meaning to all that has one, and adds what is wrong to `problems`.
pub(super) fn lower(
    outline: &Outline<'_>,
    limits: Limits,
    problems: &mut Vec<Problem>,
) -> RuleFile {
    let options = &outline.options;
    let alphabet = if options.bytes { Alphabet::Bytes } else { Alphabet::Chars };
    let mut lowering = Lowering {
        compiler: Compiler::new(alphabet.clone(), limits, options.case),
        spec: Spec { alphabet, limits, ..Spec::new(Syntax::RuleFile, SourceFile::place(None)) },
        modes: [(INITIAL, ModeId::INITIAL)].into_iter().collect(),
        mode_names: Known::default(),
        inclusive: vec![ModeId::INITIAL],
        variants: FastMap::default(),
        modes_with_end: BTreeSet::new(),
        ends: Vec::new(),
        is_too_large: false,
        problems,
    };
    lowering.mode_names.add(INITIAL);
    outline.modes.iter().for_each(|mode| lowering.declare(mode));
    lowering.define(&outline.definitions);
    for (index, line) in outline.rules.iter().enumerate() {
        lowering.add(line, Priority::Given(outline.rules.len() - index));
    }

    let definitions = lowering.definitions(&outline.definitions);
    let class = |(name, pattern): &(String, Pattern)| match pattern {
        Pattern::Symbols(set) => Some((name.clone(), set.clone())),
        _ => None,
    };
    let classes = definitions.iter().filter_map(class).collect();
    if !lowering.problems.iter().any(Problem::is_error) {
        lowering.problems.extend(idle_modes(&lowering.spec, &outline.modes));
    }
    lowering.problems.extend(lowering.compiler.into_warnings());
    RuleFile {
        spec: lowering.spec,
        depth: options.depth,
        stream: options.stream,
        kinds: options.kinds,
        classes,
        definitions,
        ends: lowering.ends,
    }
}

struct Lowering<'s, 'p> {
    compiler: Compiler<'s>,
    spec: Spec,
    modes: FastMap<&'s str, ModeId>,
    mode_names: Known<'s>,
    inclusive: Vec<ModeId>,
    variants: FastMap<&'s str, VariantId>,
    modes_with_end: BTreeSet<ModeId>,
    ends: Vec<EndRule>,
    /// The limit on size is for all patterns together, so it is reported once.
    is_too_large: bool,
    problems: &'p mut Vec<Problem>,
}

impl<'s> Lowering<'s, '_> {
    fn declare(&mut self, &Mode { name, inclusive }: &Mode<'s>) {
        if self.modes.contains_key(name.text) {
            self.problems.push(name.error(format!("there already is a mode `{}`", name.text)));
            return;
        }
        let id = ModeId::new(self.spec.modes.len());
        self.check_name(name);
        self.modes.insert(name.text, id);
        self.mode_names.add(name.text);
        self.spec.modes.push(name.text.to_owned());
        self.inclusive.extend(inclusive.then_some(id));
    }

    fn check_name(&mut self, name: Word<'_>) {
        if !is_word(name.text) {
            let problem = name.error(format!("`{}` is not a name in Rust", name.brief()));
            self.problems.push(problem.help("use letters, digits and `_`, and no digit first"));
        }
    }

    fn define(&mut self, definitions: &'s [Definition<'s>]) {
        let mut seen: FastMap<&str, Word<'_>> = FastMap::default();
        for Definition { name, source } in definitions {
            match seen.insert(name.text, *name) {
                None => self.compiler.define(name.text, source.as_ref()),
                Some(first) => self.problems.push(
                    name.error(format!("`{}` is defined twice", name.text))
                        .related(first.place(), "it is also defined here"),
                ),
            }
        }
    }

    fn add(&mut self, line: &'s RuleLine<'s>, priority: Priority) {
        let modes = self.modes_of(&line.modes);
        let action = line.deed.as_ref().and_then(|deed| self.action(deed));
        match &line.trigger {
            Trigger::Pattern(source) => {
                let case = line.deed.as_ref().and_then(|deed| deed.case);
                let patterns = self.compile(source, |compiler| compiler.rule(source, case));
                let (Some((pattern, followed_by)), Some(modes), Some(action), Some(deed)) =
                    (patterns, modes, action, &line.deed)
                else {
                    return;
                };
                let name = deed.token.unwrap_or(source.word).brief();
                let mut rule = Rule {
                    followed_by,
                    priority,
                    modes: if modes.is_empty() { self.inclusive.clone() } else { modes },
                    allow_shadowed: deed.allow_shadowed,
                    allow_empty: deed.allow_empty,
                    ..Rule::new(name, source.word.place(), pattern, action)
                };
                if self.add_arguments(deed, &mut rule).is_some() {
                    self.spec.rules.push(rule);
                }
            }
            Trigger::EndOfInput(word) => {
                if let Some(word) = line.deed.as_ref().and_then(|deed| deed.needs_pattern) {
                    let message =
                        format!("`<<EOF>>` has no text, so it cannot have `{}`", word.brief());
                    self.problems.push(word.error(message).help("remove it"));
                }
                if let Some((modes, action)) = modes.zip(action) {
                    let hidden = self.add_end(*word, modes, action);
                    let is_allowed = line.deed.as_ref().is_some_and(|deed| deed.allow_shadowed);
                    self.problems.extend(hidden.filter(|_| !is_allowed));
                }
            }
        }
    }

    /// Gives `rule` the contexts and the closer of `deed`.
    fn add_arguments(&mut self, deed: &'s Deed<'s>, rule: &mut Rule) -> Option<()> {
        for (context, source) in &deed.contexts {
            let alphabet = self.spec.alphabet.clone();
            self.compile(source, |compiler| {
                let pattern = compiler.argument(context.name(), source, deed.case)?;
                Ok(context.add_to(rule, pattern, source.word.place(), &alphabet)?)
            })?;
        }
        if let Some((kind, source)) = &deed.closer {
            rule.closer = Some(self.compile(source, |compiler| {
                let pattern = compiler.argument(kind.name(), source, deed.case)?;
                Ok(Closer::new(*kind, source.word.place(), pattern, &source.repeated())?)
            })?);
        }
        Some(())
    }

    /// What `make` makes of `source`. If it fails, the reason is reported.
    fn compile<T>(
        &mut self,
        source: &Source<'_>,
        make: impl FnOnce(&mut Compiler<'s>) -> Result<T, Failure>,
    ) -> Option<T> {
        let outcome = (!self.is_too_large).then(|| make(&mut self.compiler))?;
        outcome.map_err(|failure| self.report(failure, source.word)).ok()
    }

    fn report(&mut self, failure: Failure, whole: Word<'_>) {
        match failure {
            Failure::Mistake(problem) => self.problems.push(*problem),
            Failure::Limit(error) => {
                self.is_too_large |= error.limit == Limit::PatternSize;
                let help = Syntax::RuleFile.how_to_raise(error.limit);
                self.problems.push(whole.error(error.to_string()).help(help));
            }
            Failure::Reported => {}
        }
    }

    /// As in flex, a rule that lists no modes is for all, and in each mode the first rule wins.
    fn add_end(&mut self, word: Word<'_>, modes: Vec<ModeId>, action: Action) -> Option<Problem> {
        let mut modes = if modes.is_empty() { self.every_mode() } else { modes };
        modes.retain(|&mode| self.modes_with_end.insert(mode));
        self.spec.at_end.extend(modes.iter().map(|&mode| (mode, action)));
        self.ends.push(EndRule { place: word.place(), modes: modes.clone(), action });
        modes.is_empty().then(|| {
            let problem = word.warning("this rule can never win: earlier `<<EOF>>` rules hide it");
            problem.help(self.spec.advice.hidden_rule)
        })
    }

    fn every_mode(&self) -> Vec<ModeId> {
        (0..self.spec.modes.len()).map(ModeId::new).collect()
    }

    fn modes_of(&mut self, names: &[Word<'_>]) -> Option<Vec<ModeId>> {
        let (all, named): (Vec<_>, Vec<_>) = names.iter().partition(|name| name.text == "*");
        let found: Vec<_> = named.into_iter().map(|&name| self.mode(name)).collect();
        let found: BTreeSet<_> = found.into_iter().collect::<Option<_>>()?;

        Some(if all.is_empty() { found.into_iter().collect() } else { self.every_mode() })
    }

    fn mode(&mut self, name: Word<'_>) -> Option<ModeId> {
        let found = self.modes.get(name.text).copied();
        if found.is_none() {
            let problem = name
                .error(format!("there is no mode called `{}`", name.text))
                .note("modes are declared before the `%%`, with `%x NAME` or `%s NAME`");
            self.problems.push(self.mode_names.suggest(problem, name.text));
        }
        found
    }

    fn action(&mut self, deed: &Deed<'s>) -> Option<Action> {
        let effect = match deed.token {
            Some(name) => Effect::Emit(self.variant(name)),
            None if deed.is_more => Effect::More(None),
            None => Effect::Skip,
        };
        let change = match deed.change {
            None => None,
            Some(Change::Pop) => Some(ModeChange::Pop),
            Some(Change::Push(mode)) => Some(ModeChange::Push(self.mode(mode)?)),
            Some(Change::Begin(mode)) => Some(ModeChange::Begin(self.mode(mode)?)),
        };
        Some(Action { effect, change })
    }

    fn variant(&mut self, name: Word<'s>) -> VariantId {
        let next = VariantId::new(self.spec.variants.len());
        let id = *self.variants.entry(name.text).or_insert(next);
        if id == next {
            self.check_name(name);
            self.spec.variants.push(name.text.to_owned());
        }
        id
    }

    /// Checks every definition, used or not, and gives their patterns.
    fn definitions(&mut self, definitions: &'s [Definition<'s>]) -> Vec<(String, Pattern)> {
        let mut patterns = Vec::new();
        self.compiler.reset_size();
        for &Definition { name, .. } in definitions {
            match (!self.is_too_large).then(|| self.compiler.definition(name.text)) {
                Some(Ok(pattern)) => patterns.push((name.text.to_owned(), pattern)),
                // All that use a definition which nests too deeply do so too.
                Some(Err(Failure::Limit(_))) if self.problems.iter().any(Problem::is_error) => {
                    break;
                }
                Some(Err(failure)) => self.report(failure, name),
                None => {}
            }
        }
        patterns
    }
}

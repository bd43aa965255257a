//! Writing definitions out, within the limits.

use automata_core::{Alphabet, FastMap, Limit, Limits, Pattern};

use super::failure::Failure;
use super::leaves::Leaves;
use super::parse::{Anchored, Parser, Piece};
use super::token::{Flags, Kind, Source, Token};
use crate::problem::Problem;
use crate::regex::Case;
use crate::rule_file::cursor::Word;
use crate::rule_file::known::Known;

/// Parentheses and operators are tokens, but no parts of a pattern.
const TOKENS_PER_PART: usize = 4;

/// Gives patterns their meaning, and counts their size together.
pub(in crate::rule_file) struct Compiler<'s> {
    /// `None` for one that is known to be broken.
    definitions: FastMap<&'s str, Option<&'s Source<'s>>>,
    names: Known<'s>,
    flags: Flags,
    leaves: Leaves,
    tokens_written: usize,
}

/// A pattern that is being written out.
struct Frame<'s> {
    tokens: std::slice::Iter<'s, Token<'s>>,
    name: &'s str,
    parenthesized: bool,
}

impl<'s> Compiler<'s> {
    pub(in crate::rule_file) fn new(alphabet: Alphabet, limits: Limits, case: Case) -> Self {
        Self {
            definitions: FastMap::default(),
            names: Known::default(),
            flags: Flags { case, ..Flags::default() },
            leaves: Leaves::new(alphabet, limits),
            tokens_written: 0,
        }
    }

    pub(in crate::rule_file) fn define(&mut self, name: &'s str, source: Option<&'s Source<'s>>) {
        self.names.add(name);
        self.definitions.insert(name, source);
    }

    /// The pattern of a rule, and its trailing context. `case` overrides the file's.
    pub(in crate::rule_file) fn rule(
        &mut self,
        source: &'s Source<'s>,
        case: Option<Case>,
    ) -> Result<(Pattern, Option<Pattern>), Failure> {
        let pieces = self.write_out("", source)?;
        let Anchored { head, tail } = self.parser(&pieces, source, case).rule()?;
        head.check(&self.leaves.limits)?;
        Ok((head, tail))
    }

    /// The pattern in the parentheses of a rule's `option`. `case` overrides the file's.
    pub(in crate::rule_file) fn argument(
        &mut self,
        option: &str,
        source: &'s Source<'s>,
        case: Option<Case>,
    ) -> Result<Pattern, Failure> {
        let pieces = self.write_out("", source)?;
        let pattern = self.parser(&pieces, source, case).argument(option)?;
        pattern.check(&self.leaves.limits)?;
        Ok(pattern)
    }

    /// The pattern of a definition on its own.
    pub(in crate::rule_file) fn definition(&mut self, name: &'s str) -> Result<Pattern, Failure> {
        let source = self.definitions.get(name).copied().flatten().ok_or(Failure::Reported)?;
        let pieces = self.write_out(name, source)?;
        self.parser(&pieces, source, None).definition()
    }

    /// Starts to count sizes anew.
    pub(in crate::rule_file) fn reset_size(&mut self) {
        (self.tokens_written, self.leaves.size) = (0, 0);
    }

    pub(in crate::rule_file) fn into_warnings(self) -> Vec<Problem> {
        self.leaves.warnings
    }

    fn parser<'p>(
        &'p mut self,
        pieces: &'p [Piece<'p>],
        source: &Source<'p>,
        case: Option<Case>,
    ) -> Parser<'p> {
        let flags = Flags { case: case.unwrap_or(self.flags.case), ..self.flags };
        Parser::new(pieces, source.word, flags, &mut self.leaves)
    }

    fn write_out(
        &mut self,
        name: &'s str,
        source: &'s Source<'s>,
    ) -> Result<Vec<Piece<'s>>, Failure> {
        let limits = self.leaves.limits;
        let mut pieces = Vec::new();
        let mut open = vec![Frame { tokens: source.tokens.iter(), name, parenthesized: false }];
        while let Some(frame) = open.last_mut() {
            let Some(token) = frame.tokens.next() else {
                pieces.extend(frame.parenthesized.then_some(Piece::Leave));
                open.pop();
                continue;
            };
            self.tokens_written += 1;
            limits.check(Limit::PatternSize, self.tokens_written / TOKENS_PER_PART)?;
            let Kind::Reference(name) = token.kind else {
                pieces.push(Piece::Token(token));
                continue;
            };
            limits.check(Limit::Nesting, open.len())?;
            let tokens = &self.look_up(name, token.word, &open, source.word)?.tokens;
            // Lex leaves the parentheses out where they would keep an anchor from being one.
            let parenthesized = !matches!(tokens.first(), Some(Token { kind: Kind::Caret, .. }))
                && !matches!(tokens.last(), Some(Token { kind: Kind::Dollar, .. }));
            pieces.extend(parenthesized.then_some(Piece::Enter(token.word)));
            open.push(Frame { tokens: tokens.iter(), name, parenthesized });
        }
        Ok(pieces)
    }

    fn look_up(
        &mut self,
        name: &str,
        reference: Word<'_>,
        open: &[Frame<'s>],
        user: Word<'_>,
    ) -> Result<&'s Source<'s>, Failure> {
        let Some(&known) = self.definitions.get(name) else {
            let problem = reference.error(format!("there is no definition called `{name}`"));
            return Err(self.names.suggest(problem, name).into());
        };
        let Some(first) = open.iter().position(|frame| frame.name == name) else {
            return known.ok_or(Failure::Reported);
        };
        let cycle: Vec<&str> = open[first..].iter().map(|frame| frame.name).collect();
        self.definitions.extend(cycle.iter().map(|&name| (name, None)));
        let problem = reference
            .error(format!("`{name}` is defined in terms of itself"))
            .note(format!("the cycle is {} → {name}", cycle.join(" → ")))
            .help("a pattern cannot be recursive; match nested text with `nested(…)`, or a mode and `push`");
        Err(if first > 0 { problem.related(user.place(), "it is used here") } else { problem }
            .into())
    }
}

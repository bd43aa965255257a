//! From tokens to a [`Pattern`], by recursive descent.

use automata_core::{Limit, Pattern, Side, SymbolSet};

use super::failure::Failure;
use super::leaves::{Leaves, sequence};
use super::token::{Flags, Kind, Token};
use crate::problem::Problem;
use crate::rule_file::cursor::Word;
use crate::spec::Closer;

/// A token once definitions are written out. Each stands between parentheses of its own.
#[derive(Clone, Copy)]
pub(super) enum Piece<'s> {
    Token(&'s Token<'s>),
    Enter(Word<'s>),
    Leave,
}

/// A choice between single symbols becomes a class, so that it can be used as one.
fn choice(mut branches: Vec<Pattern>) -> Pattern {
    if branches.len() == 1 {
        return branches.remove(0);
    }
    match branches.iter().map(as_class).collect::<Option<Vec<_>>>() {
        Some(sets) => {
            Pattern::Symbols(SymbolSet::from_ranges(sets.into_iter().flat_map(SymbolSet::ranges)))
        }
        None => Pattern::Choice(branches),
    }
}

fn as_class(pattern: &Pattern) -> Option<&SymbolSet> {
    match pattern {
        Pattern::Symbols(set) => Some(set),
        _ => None,
    }
}

/// A rule's pattern, with `^` in its head and `$` in its tail.
pub(super) struct Anchored {
    pub(super) head: Pattern,
    pub(super) tail: Option<Pattern>,
}

pub(super) struct Parser<'p> {
    pieces: &'p [Piece<'p>],
    /// The last thing read, which is blamed for what is missing after it.
    last: Word<'p>,
    flags: Flags,
    leaves: &'p mut Leaves,
    /// How many groups are open.
    depth: usize,
    /// The most repetitions that nest in what was last parsed.
    loops: usize,
}

impl<'p> Parser<'p> {
    pub(super) fn new(
        pieces: &'p [Piece<'p>],
        whole: Word<'p>,
        flags: Flags,
        leaves: &'p mut Leaves,
    ) -> Self {
        Self { pieces, last: whole, flags, leaves, depth: 0, loops: 0 }
    }

    pub(super) fn rule(mut self) -> Result<Anchored, Failure> {
        let newline = || SymbolSet::single(b'\n');
        let at_line_start = self.eat(|kind| matches!(kind, Kind::Caret)).is_some();
        let mut tail = Vec::new();
        if let [pieces @ .., Piece::Token(Token { kind: Kind::Dollar, word })] = self.pieces {
            if pieces.is_empty() {
                let problem = word.error("expected a pattern before `$`");
                return Err(problem.help(r#"write `"$"` for the character"#).into());
            }
            self.pieces = pieces;
            tail.push(Pattern::Symbols(newline()));
        }
        let mut head = self.choice()?;
        if self.eat(|kind| matches!(kind, Kind::Slash)).is_some() {
            tail.insert(0, self.choice()?);
        }
        self.refuse_slash("a rule can have only one trailing context")?;
        if at_line_start {
            head = Pattern::Concat(vec![Pattern::look(Side::Behind, newline(), true), head]);
        }
        Ok(Anchored { head, tail: (!tail.is_empty()).then(|| sequence(tail)) })
    }

    pub(super) fn definition(mut self) -> Result<Pattern, Failure> {
        let pattern = self.choice()?;
        self.refuse_slash("trailing context cannot be inside a group or a definition")?;
        Ok(pattern)
    }

    /// The pattern in the parentheses of `option`.
    pub(super) fn argument(mut self, option: &str) -> Result<Pattern, Failure> {
        match self.pieces {
            [Piece::Token(Token { kind: Kind::Caret, word }), ..]
            | [.., Piece::Token(Token { kind: Kind::Dollar, word })] => {
                let message = format!("in `{option}(…)`, `{}` is no anchor", word.text);
                let help = format!(
                    "write `(?r:(?m){0})` for the anchor, or `\"{0}\"` for the character",
                    word.text
                );
                return Err(word.error(message).help(help).into());
            }
            _ => {}
        }
        let pattern = self.choice()?;
        self.refuse_slash(&format!("trailing context cannot be inside `{option}(…)`"))?;
        Ok(pattern)
    }

    fn refuse_slash(&mut self, message: &str) -> Result<(), Failure> {
        match self.eat(|kind| matches!(kind, Kind::Slash)) {
            Some(slash) => {
                Err(slash.word.error(message).help(r#"write `"/"` for the character"#).into())
            }
            None => Ok(()),
        }
    }

    fn eat(&mut self, wanted: fn(&Kind<'_>) -> bool) -> Option<&'p Token<'p>> {
        let [Piece::Token(token), rest @ ..] = self.pieces else { return None };
        wanted(&token.kind).then(|| {
            (self.pieces, self.last) = (rest, token.word);
            *token
        })
    }

    fn choice(&mut self) -> Result<Pattern, Failure> {
        let mut branches = Vec::new();
        let mut loops = 0;
        while branches.is_empty() || self.eat(|kind| matches!(kind, Kind::Or)).is_some() {
            let mut parts = Vec::new();
            while parts.is_empty() || !self.at_sequence_end() {
                parts.push(self.repetition()?);
                loops = loops.max(self.loops);
            }
            branches.push(sequence(parts));
        }
        self.loops = loops;
        Ok(choice(branches))
    }

    fn at_sequence_end(&self) -> bool {
        match self.pieces.first() {
            None | Some(Piece::Leave) => true,
            Some(Piece::Enter(_)) => false,
            Some(Piece::Token(token)) => matches!(token.kind, Kind::Or | Kind::Close | Kind::Slash),
        }
    }

    fn repetition(&mut self) -> Result<Pattern, Failure> {
        let mut pattern = self.class_arithmetic()?;
        let mut repeated = false;
        while let Some(&Token { kind: Kind::Repeat(min, max), word }) =
            self.eat(|kind| matches!(kind, Kind::Repeat(..)))
        {
            if repeated && word.text == "?" {
                let problem = word.warning("as in lex, this `?` means optional, not lazy");
                self.leaves.warnings.push(problem.help("write a lazy loop as in `(?r:.*?)`"));
            }
            self.loops += 1;
            self.leaves.limits.check(Limit::Nesting, self.loops)?;
            (pattern, repeated) = (pattern.repeat(min, max), true);
        }
        Ok(pattern)
    }

    fn class_arithmetic(&mut self) -> Result<Pattern, Failure> {
        let mut left = self.atom()?;
        while let Some(operator) = self.eat(|kind| matches!(kind, Kind::Difference | Kind::Union)) {
            let right = self.atom()?;
            left = Pattern::Symbols(match (as_class(&left), &operator.kind, as_class(&right)) {
                (Some(left), Kind::Union, Some(right)) => left.union(right),
                (Some(left), _, Some(right)) => left.difference(right),
                _ => {
                    let message = format!("`{}` needs a class on each side", operator.word.text);
                    return Err(operator.word.error(message).into());
                }
            });
        }
        Ok(left)
    }

    fn atom(&mut self) -> Result<Pattern, Failure> {
        self.loops = 0;
        let (token, rest) = match self.pieces {
            [Piece::Enter(reference), rest @ ..] => {
                (self.pieces, self.last) = (rest, *reference);
                return self.group(self.flags);
            }
            [Piece::Token(token), rest @ ..] if !self.at_sequence_end() => (token, rest),
            _ => return Err(self.missing_pattern().into()),
        };
        (self.pieces, self.last) = (rest, token.word);
        match token.kind {
            Kind::Open(switches) => self.group(switches.apply(self.flags)),
            Kind::OpenNamed(name) => Ok(self.group(self.flags)?.named(name)),
            Kind::Repeated(_) => Ok(Pattern::Empty.named(Closer::PLACEHOLDER)),
            Kind::OpenNotBefore => {
                let inside = self.group(self.flags)?;
                let message = "`(?!…)` takes a class: it looks at one character only";
                let help = "for a longer text, add `not_followed_by(…)` to the action";
                let class =
                    as_class(&inside).ok_or_else(|| token.word.error(message).help(help))?;
                Ok(Pattern::look(Side::Ahead, class.complement(&self.leaves.alphabet), true))
            }
            _ => self.leaves.get(token, self.flags),
        }
    }

    fn missing_pattern(&self) -> Problem {
        let (side, word) = match self.pieces {
            [Piece::Token(next), ..] => ("before", next.word),
            _ => ("after", self.last),
        };
        let problem = word.error(format!("expected a pattern {side} `{}`", word.brief()));
        problem.help(r#"quote an operator to match it, or write `""` for the empty text"#)
    }

    /// Parses up to and including the closer, which the tokenizer has made sure of.
    fn group(&mut self, flags: Flags) -> Result<Pattern, Failure> {
        self.depth += 1;
        self.leaves.limits.check(Limit::Nesting, self.depth)?;
        let outer = std::mem::replace(&mut self.flags, flags);
        let pattern = self.choice()?;
        self.refuse_slash("trailing context cannot be inside a group or a definition")?;
        (self.pieces, self.flags, self.depth) = (&self.pieces[1..], outer, self.depth - 1);
        Ok(pattern)
    }
}

//! The part of a standalone lexer that is the same for all rules.
//!
//! A lexer gets a copy of this file and of those below that it needs, all in one module and
//! without their imports. The tests compile them here, with `sample` in place of what is generated.
//! No `without` is set then; [`select`](super::select) sets it for each part that a lexer lacks.

#![allow(dead_code, unexpected_cfgs, unreachable_pub)]

mod bytes;
mod cuts;
mod engine_walk;
mod fixed_stack;
mod growing_stack;
mod plain_walk;
mod sample;
mod text;

use automata_engine::{closer, cut, dfa, failures, groups, modes, scan};

use self::{cuts::*, engine_walk::*, fixed_stack::*, sample::*, text::*};

#[cfg(not(without = "text"))]
type Source = str;
#[cfg(without = "text")]
type Source = [u8];
type Range<T> = core::ops::Range<T>;
type Item = Result<Token, Error>;

impl Token {
    /// A lexer at the start of `source`.
    #[must_use]
    pub fn lexer(source: &Source) -> Lexer<'_> {
        Lexer {
            source,
            span: 0..0,
            #[cfg(not(without = "modes"))]
            mode: FIRST_MODE,
            #[cfg(not(without = "stack"))]
            stack: modes::ModeStack::EMPTY,
            #[cfg(not(without = "end_rules"))]
            has_ended: false,
            #[cfg(not(without = "engine"))]
            memory: Memory::EMPTY,
        }
    }
}

/// Why a piece of the input is not a token. The lexer's span says where.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Error {
    /// No rule matches.
    NoMatch,
    /// A push would go past the lexer's depth.
    #[cfg(not(without = "stack"))]
    ModesTooDeep,
    /// A pop found no mode to return to.
    #[cfg(not(without = "stack"))]
    NoModeToPop,
    /// The input ends inside a token.
    #[cfg(not(without = "unclosed"))]
    Unclosed,
}

impl core::fmt::Display for Error {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.write_str(match self {
            Self::NoMatch => "no rule matches this text",
            #[cfg(not(without = "stack"))]
            Self::ModesTooDeep => "modes are nested too deeply",
            #[cfg(not(without = "stack"))]
            Self::NoModeToPop => "there is no mode to return to",
            #[cfg(not(without = "unclosed"))]
            Self::Unclosed => "this is never closed",
        })
    }
}

impl core::error::Error for Error {}

/// An iterator over the tokens of an input. It goes on after an error.
#[derive(Debug, Clone)]
pub struct Lexer<'s> {
    source: &'s Source,
    span: Range<usize>,
    #[cfg(not(without = "modes"))]
    mode: Mode,
    #[cfg(not(without = "stack"))]
    stack: Stack,
    #[cfg(not(without = "end_rules"))]
    has_ended: bool,
    #[cfg(not(without = "engine"))]
    memory: Memory,
}

impl<'s> Lexer<'s> {
    /// The bytes of the input that the current item covers.
    #[must_use]
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// The text of the current item.
    #[must_use]
    pub fn slice(&self) -> &'s Source {
        &self.source[self.span()]
    }

    /// The input after the current item.
    #[must_use]
    pub fn remainder(&self) -> &'s Source {
        &self.source[self.span.end..]
    }

    /// Gives each item with its span.
    pub fn spanned(mut self) -> impl Iterator<Item = (Item, Range<usize>)> + 's {
        core::iter::from_fn(move || Some((self.next()?, self.span())))
    }

    /// The current mode. After the last item, it tells whether something was left open.
    #[cfg(not(without = "modes"))]
    #[must_use]
    pub fn mode(&self) -> Mode {
        self.mode
    }

    /// Replaces the current mode.
    #[cfg(not(without = "modes"))]
    pub fn begin_mode(&mut self, mode: Mode) {
        self.mode = mode;
    }

    /// The number of pushes that have not been popped.
    #[cfg(not(without = "stack"))]
    #[must_use]
    pub fn mode_depth(&self) -> usize {
        modes::ModeStack::depth(&self.stack)
    }

    /// Enters `mode` and remembers the current one.
    ///
    /// # Errors
    /// If the stack has a fixed depth, and is full.
    #[cfg(not(without = "stack"))]
    pub fn push_mode(&mut self, mode: Mode) -> Result<(), Error> {
        modes::ModeStack::push(&mut self.stack, self.mode).ok_or(Error::ModesTooDeep)?;
        self.mode = mode;
        Ok(())
    }

    /// Returns to the mode that was last remembered.
    ///
    /// # Errors
    /// If there is none.
    #[cfg(not(without = "stack"))]
    pub fn pop_mode(&mut self) -> Result<(), Error> {
        self.mode = modes::ModeStack::pop(&mut self.stack).ok_or(Error::NoModeToPop)?;
        Ok(())
    }

    /// Does what the rule of a match says, and gives the item if there is one.
    fn act(&mut self, action: Action) -> Option<Item> {
        #[cfg(not(without = "changes"))]
        if let Some(change) = action.change {
            match change {
                #[cfg(not(without = "pushes"))]
                Change::Push(mode) => {
                    if let Err(error) = self.push_mode(mode) {
                        return Some(Err(error));
                    }
                }
                #[cfg(not(without = "pops"))]
                Change::Pop => {
                    if let Err(error) = self.pop_mode() {
                        return Some(Err(error));
                    }
                }
                #[cfg(not(without = "begins"))]
                Change::Begin(mode) => self.begin_mode(mode),
            }
        }
        #[cfg(not(without = "more"))]
        if action.keeps_text {
            return None;
        }
        if action.token.is_none() {
            self.span.start = self.span.end;
        }
        action.token.map(Ok)
    }
}

impl Iterator for Lexer<'_> {
    type Item = Item;

    fn next(&mut self) -> Option<Item> {
        self.span.start = self.span.end;
        while self.span.end < self.source.len() {
            #[cfg(not(without = "empty_matches"))]
            let start = self.span.end;
            let item = advance(self).map_or_else(|error| Some(Err(error)), |it| self.act(it));
            // An empty match that fails to change the mode would come again for ever.
            #[cfg(not(without = "empty_matches"))]
            if self.span.end == start && matches!(item, Some(Err(_))) {
                self.span.end += symbol_at(self.source, start).map_or(0, width);
            }
            if item.is_some() {
                return item;
            }
        }
        #[cfg(not(without = "end_rules"))]
        if !core::mem::replace(&mut self.has_ended, true) {
            let item = self.act(action_at_end(self));
            if item.is_some() {
                return item;
            }
        }
        #[cfg(not(without = "more"))]
        if !self.span.is_empty() {
            return Some(Err(Error::Unclosed));
        }
        None
    }
}

/// What a match does.
#[derive(Clone, Copy)]
struct Action {
    token: Option<Token>,
    /// Whether the text becomes the start of the next match.
    #[cfg(not(without = "more"))]
    keeps_text: bool,
    #[cfg(not(without = "changes"))]
    change: Option<Change>,
    #[cfg(not(without = "cuts"))]
    cut: Option<Cut>,
    #[cfg(not(without = "closers"))]
    closing: Option<&'static Closing>,
}

const SKIP: Action = Action {
    token: None,
    #[cfg(not(without = "more"))]
    keeps_text: false,
    #[cfg(not(without = "changes"))]
    change: None,
    #[cfg(not(without = "cuts"))]
    cut: None,
    #[cfg(not(without = "closers"))]
    closing: None,
};
const MORE: Action = Action { keeps_text: true, ..SKIP };
const fn emit(token: Token) -> Action {
    Action {
        token: Some(token),
        #[cfg(not(without = "more"))]
        keeps_text: false,
        #[cfg(not(without = "changes"))]
        change: None,
        #[cfg(not(without = "cuts"))]
        cut: None,
        #[cfg(not(without = "closers"))]
        closing: None,
    }
}

/// A change of mode.
#[cfg(not(without = "changes"))]
#[derive(Clone, Copy)]
enum Change {
    #[cfg(not(without = "pushes"))]
    Push(Mode),
    #[cfg(not(without = "pops"))]
    Pop,
    #[cfg(not(without = "begins"))]
    Begin(Mode),
}

/// The state from which nothing can match.
const DEAD: usize = 0;

//! The open blocks and brackets, and the items that they add to the input's.

use alloc::vec::Vec;
use core::mem;

use super::margin::{Depth, Margin};
use super::{Indented, LayoutError, Role};

#[derive(Default)]
pub(super) struct Blocks {
    /// The indented blocks that are open, each deeper than the last.
    open: Vec<Depth>,
    brackets: usize,
    /// Of the current line, once it has been asked for.
    margin: Option<Margin>,
    line_has_code: bool,
    due: Due,
}

/// What must be given before the input's current item, in this order.
#[derive(Default)]
struct Due {
    line_end: bool,
    dedents: usize,
    indent: bool,
    no_such_level: bool,
    ambiguous_tabs: bool,
}

impl Blocks {
    /// The margin of the current line, for which `begin` is called once.
    #[inline]
    pub(super) fn margin(&mut self, begin: impl FnOnce() -> Margin) -> &mut Margin {
        self.margin.get_or_insert_with(begin)
    }

    /// Takes note of the input's next item. Gives what stands for it, after all that is due.
    pub(super) fn take<T: Indented, E>(
        &mut self,
        item: Result<T, E>,
        is_empty: bool,
    ) -> Option<Result<T, LayoutError<E>>> {
        let role = match &item {
            Ok(token) => token.role(),
            // A failed read says nothing of the line.
            Err(_) if is_empty => Role::Ignored,
            Err(_) => Role::Code,
        };
        if matches!(role, Role::Code | Role::Open | Role::Close) && !self.line_has_code {
            self.begin_line();
        }
        match role {
            Role::Code | Role::Ignored => {}
            Role::Open => self.brackets += 1,
            Role::Close => self.brackets = self.brackets.saturating_sub(1),
            Role::End => self.end(),
            Role::LineEnd => {
                self.margin = None;
                if self.brackets > 0 || !mem::take(&mut self.line_has_code) {
                    return T::SOFT_LINE_END.map(Ok);
                }
            }
        }
        Some(item.map_err(LayoutError::Lex))
    }

    fn begin_line(&mut self) {
        self.line_has_code = true;
        let line = self.margin.as_ref().map_or_else(Depth::default, |margin| margin.depth);
        let mut block = self.open.last().copied().unwrap_or_default();
        if line.columns > block.columns {
            self.open.push(line);
            self.due.indent = true;
            self.due.ambiguous_tabs = line.characters <= block.characters;
            return;
        }
        while line.columns < block.columns {
            self.open.pop();
            block = self.open.last().copied().unwrap_or_default();
            if line.columns > block.columns {
                self.open.push(line);
                self.due.no_such_level = true;
                return;
            }
            self.due.dedents += 1;
        }
        self.due.ambiguous_tabs = line.characters != block.characters;
    }

    /// Ends the last line and all blocks. A second call does nothing.
    pub(super) fn end(&mut self) {
        self.due.line_end |= mem::take(&mut self.line_has_code);
        self.due.dedents += mem::take(&mut self.open).len();
    }

    #[inline]
    pub(super) fn has_due(&self) -> bool {
        let Due { line_end, dedents, indent, no_such_level, ambiguous_tabs } = self.due;
        line_end || dedents > 0 || indent || no_such_level || ambiguous_tabs
    }

    pub(super) fn next_due<T: Indented, E>(&mut self) -> Option<Result<T, LayoutError<E>>> {
        let due = &mut self.due;
        if mem::take(&mut due.line_end) {
            Some(Ok(T::LINE_END))
        } else if due.dedents > 0 {
            due.dedents -= 1;
            Some(Ok(T::DEDENT))
        } else if mem::take(&mut due.indent) {
            Some(Ok(T::INDENT))
        } else if mem::take(&mut due.no_such_level) {
            Some(Err(LayoutError::NoSuchLevel))
        } else {
            mem::take(&mut due.ambiguous_tabs).then_some(Err(LayoutError::AmbiguousTabs))
        }
    }
}

//! The parts of one rule as they are written: modes and pattern.

use super::cursor::{Cursor, Parsed, Word, is_blank};
use super::pattern::{Dialect, Source};

/// What stands before a rule's action.
pub(super) enum Opening<'t> {
    /// The modes in `<A,B>`, among which may be `*`, and then a pattern or `<<EOF>>`.
    Rule(Vec<Word<'t>>, Trigger<'t>),
    /// `<A,B>{`, and its brace.
    Scope(Vec<Word<'t>>, Word<'t>),
}

pub(super) enum Trigger<'t> {
    Pattern(Source<'t>),
    EndOfInput(Word<'t>),
}

impl<'t> Trigger<'t> {
    pub(super) fn word(&self) -> Word<'t> {
        match self {
            Self::Pattern(source) => source.word,
            Self::EndOfInput(word) => *word,
        }
    }
}

impl<'t> Opening<'t> {
    const END_OF_INPUT: &'static str = "<<EOF>>";

    pub(super) fn read(cursor: &mut Cursor<'t>, dialect: Dialect) -> Parsed<Self> {
        let mut modes = Vec::new();
        if !cursor.at(Self::END_OF_INPUT) && cursor.eat("<") {
            modes = mode_list(cursor)?;
            cursor.skip_blanks();
            if let Some(brace) = scope_brace(cursor) {
                return Ok(Self::Scope(modes, brace));
            }
        }
        if cursor.at(Self::END_OF_INPUT) {
            let word = cursor.advance(Self::END_OF_INPUT.len());
            return Ok(Self::Rule(modes, Trigger::EndOfInput(word)));
        }
        let source = Source::read(cursor, dialect)?;
        if source.tokens.is_empty() {
            return Err(cursor.expected("a pattern").into());
        }
        Ok(Self::Rule(modes, Trigger::Pattern(source)))
    }
}

/// Takes the `{` that opens a scope, which may be on a later line.
fn scope_brace<'t>(cursor: &mut Cursor<'t>) -> Option<Word<'t>> {
    let mut ahead = *cursor;
    ahead.take_while(char::is_whitespace);
    let begins_name = |next: char| next.is_alphanumeric() || next == '_';
    ahead.rest().strip_prefix('{').filter(|after| !after.starts_with(begins_name))?;
    *cursor = ahead;
    Some(cursor.advance(1))
}

fn mode_list<'t>(cursor: &mut Cursor<'t>) -> Parsed<Vec<Word<'t>>> {
    let help = r#"a rule that begins with `<` lists its modes; write `"<"` for the character"#;
    let mut modes = Vec::new();
    loop {
        cursor.take_while(|next| is_blank(next) || (next == '\n' && !modes.is_empty()));
        let mode = if cursor.at("*") { cursor.advance(1) } else { cursor.take_name() };
        if mode.text.is_empty() {
            return Err(cursor.expected("the name of a mode").help(help).into());
        }
        modes.push(mode);
        cursor.skip_blanks();
        if cursor.eat(">") {
            return Ok(modes);
        } else if !cursor.eat(",") {
            return Err(cursor.expected("`,` or `>`").help(help).into());
        }
    }
}

/// The `<A>{ … }` scopes that are open.
#[derive(Default)]
pub(super) struct Scopes<'t>(Vec<(Vec<Word<'t>>, Word<'t>)>);

impl<'t> Scopes<'t> {
    pub(super) fn open(&mut self, modes: Vec<Word<'t>>, brace: Word<'t>) {
        self.0.push((self.around(modes), brace));
    }

    /// Takes the `}` that stands here, if it closes a scope.
    pub(super) fn close(&mut self, cursor: &mut Cursor<'t>) -> bool {
        !self.0.is_empty() && cursor.eat("}") && self.0.pop().is_some()
    }

    /// The modes of the open scopes, and then the others of `modes`.
    pub(super) fn around(&self, modes: Vec<Word<'t>>) -> Vec<Word<'t>> {
        let mut all = self.0.last().map(|scope| scope.0.clone()).unwrap_or_default();
        let mut seen: std::collections::BTreeSet<_> = all.iter().map(|mode| mode.text).collect();
        all.extend(modes.into_iter().filter(|mode| seen.insert(mode.text)));
        all
    }

    pub(super) fn finish(self) -> Parsed<()> {
        let unclosed = |scope: &(_, Word<'_>)| scope.1.error("this scope is never closed with `}`");
        self.0.last().map_or(Ok(()), |scope| Err(unclosed(scope).into()))
    }
}

/// A mode that `%x` or `%s` declares.
#[derive(Clone, Copy)]
pub(super) struct Mode<'t> {
    pub(super) name: Word<'t>,
    /// Whether the rules that list no modes apply in it.
    pub(super) inclusive: bool,
}

impl<'t> Mode<'t> {
    /// Reads the names after `%x` or `%s`, up to the end of the line.
    pub(super) fn read_all(
        cursor: &mut Cursor<'t>,
        inclusive: bool,
        modes: &mut Vec<Self>,
    ) -> Parsed<()> {
        loop {
            cursor.skip_filler()?;
            let name = cursor.take_name();
            if name.text.is_empty() {
                return Err(cursor.expected("the name of a mode").into());
            }
            modes.push(Self { name, inclusive });
            cursor.eat(",");
            cursor.skip_filler()?;
            if cursor.at_line_end() {
                return Ok(());
            }
        }
    }
}

//! What the text of an error could have become.

use alloc::vec;
use alloc::vec::Vec;

use automata_engine::cells::Cells;
use automata_engine::dfa::{Dfa, State};

use crate::engine::{Compiled, Cursor, Input, Match, Matcher, Table, accepted_from};
use crate::kinds::HasKind;
use crate::modes::Mode;
use crate::{Kind, Lexer};

impl<'s, T: HasKind<'s>> Lexer<'s, T> {
    /// The kinds of token that the text of the current error is the beginning of. It needs
    /// `#[lexer(kinds)]`.
    ///
    /// ```
    /// #[derive(automata::Lexer)]
    /// #[lexer(kinds)]
    /// enum Token {
    ///     #[regex(r#""[^"\n]*""#)]
    ///     String,
    /// }
    ///
    /// let mut lexer = Token::lexer("\"one\n");
    /// assert!(lexer.next().unwrap().is_err());
    /// assert_eq!(format!("unterminated {}", lexer.could_become()), "unterminated string");
    /// assert!(lexer.next().unwrap().is_err());
    /// assert!(lexer.could_become().is_empty());
    /// ```
    ///
    /// For an opener that is never closed, that is its own kind. For text that `more` has
    /// gathered, it is every kind of the current mode. A `skip` has no kind.
    pub fn could_become(&self) -> <T::Kind as Kind>::Set {
        let (matcher, mode) = (&T::Recognizer::MATCHER, self.mode().index());
        let (table, text, span) = (matcher.table(), self.source().as_ref(), self.span());
        let has_gathered = matcher.gathers() && self.cursor.matched.start > span.start;
        let own = if has_gathered { self.cursor.matched.start..span.end } else { span };

        let input = Input::whole(text);
        let (mut cursor, unsure) = (Cursor::at(own.start), Match::unsure(own.start));
        let found = cursor.confirm(unsure, matcher, &mut { self.memory }, input, mode);
        let outcomes = match found {
            Ok(opener) if table.has_closer(opener.outcome) => vec![opener.outcome],
            _ => {
                let read = if has_gathered { own.start..own.start } else { own };
                outcomes_from(table, State(table.state_after(text, read, mode)))
            }
        };
        outcomes.into_iter().filter_map(kind_of).collect()
    }
}

/// The kind of the variant whose rule has `outcome`.
fn kind_of<K: Kind>(outcome: u32) -> Option<K> {
    let ([kinds], outcome) = (Cells::unpack(K::OUTCOMES), outcome as usize);
    let cell = (outcome < kinds.len()).then(|| kinds.get(outcome))?;
    Some(K::ALL[cell.checked_sub(1)?])
}

/// The outcomes of all the matches that go through `first`.
fn outcomes_from(table: &Table<'_>, first: State) -> Vec<u32> {
    let dfa = table.dfa();
    let mut outcomes = Vec::new();
    for mut accepted in accepted_from(&dfa, first).into_iter().map(Some) {
        while let Some(guard) = accepted.and_then(|outcome| dfa.guard(outcome)) {
            outcomes.push(guard.if_absent);
            accepted = guard.if_present;
        }
        outcomes.extend(accepted);
    }
    outcomes
}

//! The derive and the runtime, as a user meets them.

/// Defines the items once for each back end under each construction, as the modules
/// `match_thompson` and so on. In them, `lexer! { … }` is an enum that derives `Lexer` so.
macro_rules! under_all_settings {
    (@one $name:ident $backend:tt $construction:tt ($d:tt) $($item:tt)*) => {
        mod $name {
            use super::*;

            macro_rules! lexer {
                ($d($d definition:tt)*) => {
                    #[derive(automata::Lexer, Clone, Debug, PartialEq)]
                    #[lexer(backend = $backend, construction = $construction)]
                    $d($d definition)*
                };
            }
            $($item)*
        }
    };
    ($($item:tt)*) => {
        under_all_settings!(@one match_thompson "match" "thompson" ($) $($item)*);
        under_all_settings!(@one match_followpos "match" "followpos" ($) $($item)*);
        under_all_settings!(@one table_thompson "table" "thompson" ($) $($item)*);
        under_all_settings!(@one table_followpos "table" "followpos" ($) $($item)*);
    };
}

mod allocation;
mod callbacks;
mod closers;
mod context;
mod errors;
mod gathering;
mod generics;
mod groups;
mod kinds;
mod lexer;
mod macros;
mod matching;
mod modes;
mod peek;
mod stack;
mod tokens;
mod validators;

type Item<'s, T> =
    (Result<T, <T as automata::Lex<'s>>::Error>, &'s <T as automata::Lex<'s>>::Source);

/// Each item with its text.
fn lex<'s, T: automata::Lex<'s, Extras: Default>>(input: &'s T::Source) -> Vec<Item<'s, T>> {
    T::lexer(input).spanned().map(|(item, span)| (item, &input[span])).collect()
}

//! The mode stack.

use automata::Error::{ModesTooDeep, NoMatch, NoModeToPop};

use crate::lex;

under_all_settings! {
    lexer! {
        #[lexer(modes(Comment), skip " ")]
        #[lexer(skip(r"\(\*", mode(Initial, Comment), push = Comment))]
        #[lexer(skip(r"\*\)", mode(Initial, Comment), pop), skip("(?s).", mode = Comment))]
        enum Nested {
            #[regex("[a-z]+")] Word,
        }
    }

    #[test]
    fn comments_nest() {
        assert_eq!(lex("a (* b (* c *) d *) e"), [(Ok(Nested::Word), "a"), (Ok(Nested::Word), "e")]);
        assert_eq!(lex("*)a"), [(Err(NoModeToPop), "*)"), (Ok(Nested::Word), "a")]);
    }

    #[test]
    fn the_mode_at_the_end_tells_what_is_open() {
        let mut lexer = Nested::lexer("(* (* *)");
        assert_eq!((lexer.next(), lexer.mode(), lexer.mode_depth()), (None, NestedMode::Comment, 1));
    }

    #[test]
    fn nesting_goes_as_deep_as_the_input() {
        let input = ["(*".repeat(100_000), "*)".repeat(100_000), "a".to_owned()].concat();
        assert_eq!(lex(input.as_str()), [(Ok(Nested::Word), "a")]);
    }

    #[test]
    fn a_fixed_depth_refuses_one_more_push() {
        lexer! {
            #[lexer(modes(Inner), depth = 2)]
            enum T {
                #[token("(", mode(Initial, Inner), push = Inner)] Open,
                #[token(")", mode = Inner, pop)] Close,
            }
        }
        let items: Vec<_> = T::lexer("((()))").collect();
        assert_eq!(items, [Ok(T::Open), Ok(T::Open), Err(ModesTooDeep), Ok(T::Close), Ok(T::Close), Err(NoMatch)]);
    }

    #[test]
    fn begin_replaces_the_mode_and_an_error_keeps_it() {
        lexer! {
            #[lexer(modes(Key, Value))]
            enum T {
                #[token("{", push = Key)] Open,
                #[regex("[a-z]+", mode = Key, begin = Value)] Key,
                #[regex("[0-9]+", mode = Value, pop)] Value,
            }
        }
        let items: Vec<_> = T::lexer("{a?1{").collect();
        assert_eq!(items, [Ok(T::Open), Ok(T::Key), Err(NoMatch), Ok(T::Value), Ok(T::Open)]);
    }
}

#[derive(automata::Lexer, Clone)]
#[lexer(modes(A, B))]
enum Manual {}

#[test]
fn a_deep_stack_and_its_clones_pop_what_was_pushed() {
    let mode = |depth: usize| {
        if depth.count_ones().is_multiple_of(2) { ManualMode::A } else { ManualMode::B }
    };
    let mut lexer = Manual::lexer("");
    (1..=500).for_each(|depth| lexer.push_mode(mode(depth)).unwrap());
    for mut lexer in [lexer.clone(), lexer] {
        for depth in (1..=500).rev() {
            assert_eq!((lexer.mode(), lexer.mode_depth()), (mode(depth), depth));
            lexer.pop_mode().unwrap();
        }
        assert_eq!((lexer.mode(), lexer.pop_mode()), (ManualMode::Initial, Err(NoModeToPop)));
    }
}

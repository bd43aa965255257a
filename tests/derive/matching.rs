//! Which rule matches what.

use automata::Error::NoMatch;

use crate::lex;

under_all_settings! {
    #[test]
    fn the_longest_match_wins_then_the_priority() {
        lexer! {
            #[lexer(skip " ")]
            enum T {
                #[token("if")] If,
                #[token("x")] LiteralX,
                #[regex("[a-z]+")] Name,
                #[regex("[a-f]+", priority = 1, allow(shadowed))] Hidden,
                #[regex("z[a-z]*", priority = 3)] Zed,
            }
        }
        assert_eq!(
            lex("if iffy x abc zoo"),
            [(Ok(T::If), "if"), (Ok(T::Name), "iffy"), (Ok(T::LiteralX), "x"), (Ok(T::Name), "abc"), (Ok(T::Zed), "zoo")]
        );
    }

    #[test]
    fn an_error_covers_what_could_have_become_a_token() {
        lexer! {
            enum T {
                #[token("größe")] Size,
                #[regex(r#""[^"\n]*""#)] Text,
            }
        }
        assert_eq!(
            lex("grön€\"open\n\"\""),
            [(Err(NoMatch), "grö"), (Err(NoMatch), "n"), (Err(NoMatch), "€"), (Err(NoMatch), "\"open"), (Err(NoMatch), "\n"), (Ok(T::Text), "\"\"")]
        );
    }

    #[test]
    fn ignoring_case_follows_unicode() {
        lexer! {
            #[lexer(skip " ")]
            enum T {
                #[token("select", ignore(case))] Select,
                #[token("key", ignore(case))] Key,
                #[token("a.b", ignore(case))] Dotted,
                #[token("from", ignore(case))] From,
                #[regex("[a-z]+", ignore(case))] Name,
            }
        }
        let kinds: Vec<_> = T::lexer("SeLeCt ſelect \u{212A}EY selects A.b axb FROM").flatten().collect();
        assert_eq!(kinds, [T::Select, T::Select, T::Key, T::Name, T::Dotted, T::Name, T::From]);
    }

    #[test]
    fn subpatterns_come_in_any_order_and_go_in_classes() {
        lexer! {
            #[lexer(skip " ", subpattern name = "(?&letter)[(?&letter)(?&digit)_]*")]
            #[lexer(subpattern letter = "(?&lower)", subpattern lower = "[a-z]", subpattern digit = r"\d")]
            #[lexer(subpattern sign = "(?x) \\+ | - # either")]
            enum T {
                #[regex("(?&name)")] Name,
                #[regex("(?i)@(?&name)")] Loud,
                #[regex("(?&sign)[^(?&letter) ]")] Signed,
                #[regex(r"\(?&name\)")] NoReference,
            }
        }
        let kinds: Vec<_> = T::lexer("a_1 @AB +1 -% &name)").collect();
        assert_eq!(kinds, [T::Name, T::Loud, T::Signed, T::Signed, T::NoReference].map(Ok));
    }

    #[test]
    fn bytes_need_not_be_text() {
        lexer! {
            #[lexer(bytes, skip b"\0+")]
            enum T<'s> {
                #[token(b"\x89PNG")] Magic,
                #[regex(r"\p{Greek}+")] Greek(&'s [u8]),
                #[regex(b"[\xF8-\xFF]+")] High,
            }
        }
        let tokens: Vec<_> = T::lexer(b"\x89PNG\0\xCE\xB1\xFF\xFE\xCE").spanned().collect();
        let alpha = T::Greek("α".as_bytes());
        assert_eq!(tokens, [(Ok(T::Magic), 0..4), (Ok(alpha), 5..7), (Ok(T::High), 7..9), (Err(NoMatch), 9..10)]);
    }

    #[test]
    fn a_fallback_stands_for_every_error() {
        lexer! {
            enum T<'s> {
                #[regex("[0-9]+", |lex| lex.slice().parse().ok())] Byte(u8),
                #[token(")", pop)] Close,
                #[fallback] Other(&'s str),
            }
        }
        let tokens: Vec<_> = T::lexer("7é300)").collect();
        assert_eq!(tokens, [T::Byte(7), T::Other("é"), T::Other("300"), T::Other(")")].map(Ok));
    }

    #[test]
    fn a_lexer_without_rules_finds_only_errors() {
        lexer! { enum T {} }
        assert_eq!(lex::<T>("aé"), [(Err(NoMatch), "a"), (Err(NoMatch), "é")]);
        assert_eq!(lex::<T>(""), []);
    }
}

#[test]
fn an_automaton_too_large_for_code_still_matches() {
    #[derive(automata::Lexer, Debug, PartialEq)]
    enum T {
        #[regex("[ab]*a[ab]{10}")]
        Long,
    }
    for bits in 0..1 << 12 {
        let input: String =
            (0..12).map(|bit| if bits >> bit & 1 == 1 { 'a' } else { 'b' }).collect();
        let first = match input[..2].rfind('a') {
            Some(at) => (Ok(T::Long), &input[..at + 11]),
            None => (Err(NoMatch), &input[..]),
        };
        assert_eq!(lex::<T>(&input)[0], first);
    }
}

//! Trailing context, assertions and lazy loops.

use crate::lex;

under_all_settings! {
    #[test]
    fn trailing_context_counts_but_stays() {
        lexer! {
            enum T {
                #[regex("[0-9]+")]
                #[regex("[0-9]+", followed_by = r"\.\.")] Int,
                #[regex(r"[0-9]+\.[0-9]*")] Float,
                #[token("..")] Range,
            }
        }
        assert_eq!(lex("1..2."), [(Ok(T::Int), "1"), (Ok(T::Range), ".."), (Ok(T::Float), "2.")]);
    }

    #[test]
    fn the_longest_head_wins_and_each_rule_has_its_own_cut() {
        lexer! {
            enum T {
                #[regex("zx*", followed_by = "xy*")] Head,
                #[regex("zx*y", followed_by = "y*!")] Other,
                #[regex("[xy!]")] Rest,
            }
        }
        assert_eq!(lex::<T>("zxxxyy")[0], (Ok(T::Head), "zxx"));
        assert_eq!(lex::<T>("zxxxyy!")[0], (Ok(T::Other), "zxxxy"));
    }

    #[test]
    fn not_followed_by_holds_at_the_end() {
        lexer! {
            enum T {
                #[regex("[0-9]+")] Int,
                #[regex(r"[0-9]+\.", not_followed_by = r"[.\p{L}]")] Float,
                #[regex(r"[.\p{L}]")] Other,
            }
        }
        assert_eq!(lex("1.é2."), [(Ok(T::Int), "1"), (Ok(T::Other), "."), (Ok(T::Other), "é"), (Ok(T::Float), "2.")]);
    }

    #[test]
    fn assertions_see_the_real_neighbours() {
        lexer! {
            #[lexer(skip("(?s).", priority = 0))]
            enum T {
                #[regex(r"\A#", priority = 9)] First,
                #[regex("(?m)^#")] LineStart,
                #[regex("(?m);$")] LineEnd,
                #[regex(r"!\z")] Last,
                #[regex(r"\bto\b")] Word,
                #[regex(r"(?-u:\b)do(?-u:\b)")] AsciiWord,
            }
        }
        let tokens: Vec<_> = T::lexer("##;;\n# éto to édo! !").spanned().map(|(t, span)| (t.unwrap(), span.start)).collect();
        assert_eq!(tokens, [(T::First, 0), (T::LineEnd, 3), (T::LineStart, 5), (T::Word, 12), (T::AsciiWord, 17), (T::Last, 21)]);
    }

    #[test]
    fn lazy_loops_are_lazy() {
        lexer! {
            #[lexer(skip " ")]
            enum T {
                #[regex(r"(?s)/\*.*?\*/")] Comment,
                #[token("b")] B,
            }
        }
        assert_eq!(lex("/* a */ b /* c */"), [(Ok(T::Comment), "/* a */"), (Ok(T::B), "b"), (Ok(T::Comment), "/* c */")]);
    }

    #[test]
    fn the_character_before_a_match() {
        lexer! {
            #[lexer(skip "[ é]")]
            enum T {
                #[token("-", preceded_by = "[0-9é]")] Minus,
                #[token("-", not_preceded_by = "[0-9é]")] Negate,
                #[regex("[0-9]")] Digit,
            }
        }
        let found: Vec<_> = T::lexer("-1- -é-").flatten().collect();
        assert_eq!(found, [T::Negate, T::Digit, T::Minus, T::Negate, T::Minus]);
    }

    #[test]
    fn a_longer_not_followed_by_falls_to_the_next_rule_or_a_shorter_match() {
        lexer! {
            #[lexer(skip "[ .]")]
            enum T {
                #[regex("[a-z]+", not_followed_by = r"\.\.", priority = 9)] Name,
                #[regex("a+", not_followed_by = r"\.\.\.")] From,
            }
        }
        let found = lex::<T>("aa. aa.. aa... ab");
        let names = [(Ok(T::Name), "aa"), (Ok(T::From), "aa"), (Ok(T::Name), "a")];
        let rest = [(Err(automata::Error::NoMatch), "a"), (Ok(T::Name), "ab")];
        assert_eq!(found, [&names[..], &rest].concat());
    }

    #[test]
    fn a_rule_ignores_case_as_the_enum_says_unless_it_says_otherwise() {
        lexer! {
            #[lexer(ignore(ascii_case), skip " ")]
            enum T {
                #[token("ask")] Ask,
                #[token("ék", ignore(case))] Any,
                #[regex(r"\S+", priority = 0)] Other,
            }
        }
        let found: Vec<_> = T::lexer("AsK aſk É\u{212A}").flatten().collect();
        assert_eq!(found, [T::Ask, T::Other, T::Any]);
    }
}

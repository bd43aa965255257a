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
}

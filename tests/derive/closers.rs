//! Tokens that run from an opener to a closer.

use automata::Error::Unclosed;

use crate::lex;

under_all_settings! {
    #[test]
    fn until_takes_the_leftmost_then_longest_closer() {
        lexer! {
            #[lexer(skip " ", skip("#", until = r"\n"))]
            enum T {
                #[token("<!", until = "-+>+")] Note,
                #[regex("<![a-z]+")] Tag,
                #[token("/*", until = r"\*/")] Comment,
                #[token("begin", until = "end", ignore(case))] Block,
            }
        }
        let found = lex::<T>("<!--->> <!a # x\n/*/ */ BEGIN End <! a");
        assert_eq!(found, [
            (Ok(T::Note), "<!--->>"),
            (Ok(T::Tag), "<!a"),
            (Ok(T::Comment), "/*/ */"),
            (Ok(T::Block), "BEGIN End"),
            (Err(Unclosed), "<! a"),
        ]);
    }

    #[test]
    fn up_to_leaves_the_closer_and_ends_with_the_input() {
        lexer! {
            enum T {
                #[token("%>", up_to = "<%")] Prose,
                #[token("<%")] Open,
            }
        }
        let expected = [(Ok(T::Prose), "%>é<"), (Ok(T::Open), "<%"), (Ok(T::Prose), "%>b<")];
        assert_eq!(lex::<T>("%>é<<%%>b<"), expected);
    }

    #[test]
    fn nested_counts_openers_and_prefers_a_closer() {
        lexer! {
            enum T {
                #[token("/*", nested = r"\*/")] Comment,
                #[token("|", nested = r"\|")] Bars,
            }
        }
        let expected =
            [(Ok(T::Comment), "/*a/*b*/*/"), (Ok(T::Bars), "|a|"), (Err(Unclosed), "/*/**/")];
        assert_eq!(lex::<T>("/*a/*b*/*/|a|/*/**/"), expected);
    }

    #[test]
    fn a_closer_repeats_the_exact_text_of_a_group() {
        lexer! {
            #[lexer(skip " ")]
            enum T {
                #[regex(r#"r(?<n>#*)""#, until = r#""\k<n>"#)] Raw,
                #[regex(r"\$(?<tag>[a-z]+)?\$", until = r"\$\k<tag>\$", ignore(case))] Dollar,
                #[regex("<<(?<tag>[A-Z]+)", followed_by = r"\n", until = r"\n *\k<tag>\b")] Here,
            }
        }
        let found = lex::<T>("r##\"\"#\"## r\"\" $a$ $A$ $a$ $$ $a$ $$ <<E\n EE\n E r#\"\"");
        assert_eq!(found, [
            (Ok(T::Raw), "r##\"\"#\"##"),
            (Ok(T::Raw), "r\"\""),
            (Ok(T::Dollar), "$a$ $A$ $a$"),
            (Ok(T::Dollar), "$$ $a$ $$"),
            (Ok(T::Here), "<<E\n EE\n E"),
            (Err(Unclosed), "r#\"\""),
        ]);
    }
}

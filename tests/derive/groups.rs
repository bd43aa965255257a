//! Named groups, in fields and in callbacks.

use std::net::Ipv4Addr;

use automata::Error;

use crate::lex;

type Text<'s> = &'s str;

under_all_settings! {
    #[test]
    fn fields_are_slices_parsed_values_or_options() {
        lexer! {
            #[lexer(skip " ", subpattern tag = "-(?<tag>[a-zé]+)")]
            enum Token<'s> {
                #[regex(r"(?<major>[0-9]+)\.(?<minor>[0-9]+)(\.(?<patch>[0-9]+))?(?&tag)?")]
                #[regex("v(?<minor>[0-9]),(?<major>[0-9])(?<tag>!)?(?<patch>[0-9])(?<unused>x*)")]
                Version { tag: Option<&'s str>, major: u8, minor: u8, patch: Option<u8> },
                #[regex("(?<type>[a-z]+)@(?<host>[0-9.]+)")]
                Login { r#type: String, host: Ipv4Addr },
            }
        }
        let version = |major, minor, patch, tag| Ok(Token::Version { tag, major, minor, patch });
        assert_eq!(lex::<Token>("1.2 3.4.5-bé 1.256 1.2.300 v1,2!3 me@10.0.0.1 me@1"), [
            (version(1, 2, None, None), "1.2"),
            (version(3, 4, Some(5), Some("bé")), "3.4.5-bé"),
            (Err(Error::Refused), "1.256"),
            (Err(Error::Refused), "1.2.300"),
            (version(2, 1, Some(3), Some("!")), "v1,2!3"),
            (Ok(Token::Login { r#type: "me".into(), host: [10, 0, 0, 1].into() }), "me@10.0.0.1"),
            (Err(Error::Refused), "me@1"),
        ]);
    }

    #[test]
    fn a_lazy_head_ends_where_its_capture_would() {
        lexer! {
            enum Token<'s> {
                #[regex("<(?<name>.*?)(?<slash>/)?>", followed_by = ".{0,9};")]
                Tag { name: &'s str, slash: Option<char> },
                #[regex("[ ;]")]
                Other,
            }
        }
        assert_eq!(lex::<Token>("<a> <b/>;"), [
            (Ok(Token::Tag { name: "a", slash: None }), "<a>"),
            (Ok(Token::Other), " "),
            (Ok(Token::Tag { name: "b", slash: Some('/') }), "<b/>"),
            (Ok(Token::Other), ";"),
        ]);
    }
}

#[test]
fn fields_of_bytes_are_parsed_if_they_are_utf8() {
    #[derive(automata::Lexer, Debug, PartialEq)]
    #[lexer(bytes)]
    enum Token<'s> {
        #[regex(b"(?<key>[^=]+)=(?<value>[^;]+)?;")]
        Pair { key: &'s [u8], value: Option<String> },
    }
    let pair = |key, value: Option<&str>| Ok(Token::Pair { key, value: value.map(Into::into) });
    let expected = [pair(b"\xFF", Some("é")), pair(b"a", None), Err(Error::Refused)];
    assert!(Token::lexer(b"\xFF=\xC3\xA9;a=;b=\xFF;").eq(expected));
}

#[test]
fn a_lone_field_takes_its_group_or_else_the_match() {
    #[derive(automata::Lexer, Debug, PartialEq)]
    enum Token<'s> {
        #[regex("a(?<other>[0-9])")]
        Whole { text: &'s str },
        #[regex("b(?<text>[0-9])")]
        Aliased { text: Text<'s> },
        #[regex("c(?<value>[0-9])", |_| 0)]
        Called { value: u8 },
        #[regex("d(?<value>[0-9])")]
        Parsed { value: u8 },
        #[regex("e(?<text>[0-9])?")]
        Optional { text: Option<&'s str> },
    }
    assert!(Token::lexer("a1b2c3d4e5e").map(Result::unwrap).eq([
        Token::Whole { text: "a1" },
        Token::Aliased { text: "2" },
        Token::Called { value: 0 },
        Token::Parsed { value: 4 },
        Token::Optional { text: Some("5") },
        Token::Optional { text: None },
    ]));
}

#[test]
fn callbacks_reach_the_groups_of_their_own_match() {
    #[derive(automata::Lexer, Debug, PartialEq)]
    #[lexer(extras = Vec<Option<&'s str>>)]
    #[lexer(skip("#(?<a>[a-z]+)? ", |lex| lex.extras.push(lex.group("a"))))]
    enum Token<'s> {
        #[regex("(?<a>[a-z]+):", |lex| { lex.bump(1); (lex.group("a"), lex.group("b")) })]
        Bumped((Option<&'s str>, Option<&'s str>)),
        #[regex("(?<low>[0-9]+)-(?<high>[0-9]+)", |lex| lex.group("low") <= lex.group("high"))]
        Range { low: u8, high: u8 },
        #[token("!", |lex| lex.group("a").is_none())]
        Plain,
    }
    let mut lexer = Token::lexer("#x # ab:?1-2!2-1");
    assert!(lexer.by_ref().eq([
        Ok(Token::Bumped((Some("ab"), None))),
        Ok(Token::Range { low: 1, high: 2 }),
        Ok(Token::Plain),
        Err(Error::Refused),
    ]));
    assert_eq!(lexer.extras, [Some("x"), None]);
}

#[test]
fn groups_are_of_the_rules_own_text() {
    #[derive(automata::Lexer, Debug, PartialEq)]
    #[lexer(more("@+"))]
    enum Token<'s> {
        #[regex(r"<<(?<dash>-)?(?<tag>[A-Z]+)(?<gap> *)\n", until = r"\n\k<tag>\n")]
        Heredoc { tag: &'s str, dash: Option<char> },
        #[regex("(?<first>[a-z])(?<rest>[a-z]*)", followed_by = "[a-z] *;")]
        Word { first: char, rest: &'s str },
        #[regex("[a-z] *;")]
        End,
    }
    assert_eq!(
        lex::<Token>("@<<-AB \nx\nA\nAB\n@@word ;"),
        [
            (Ok(Token::Heredoc { tag: "AB", dash: Some('-') }), "@<<-AB \nx\nA\nAB\n"),
            (Ok(Token::Word { first: 'w', rest: "or" }), "@@wor"),
            (Ok(Token::End), "d ;"),
        ]
    );
}

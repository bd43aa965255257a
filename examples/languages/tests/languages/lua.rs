use languages::lua::Token;

use crate::{cases, whole};

#[test]
fn a_long_bracket_ends_at_the_first_closer_of_its_level() {
    whole(Token::String, &["[[]]", "[[a\n\\]]", "[==[ ]] ]=] ]===] ]==]", "[=[]]=]", "[=[[=[]=]"]);
    cases::<Token>(&[
        ("a[[[b]]]", "Name‹a› String‹[[[b]]› Sign‹]›"),
        ("a[ [=[b]=] ]", "Name‹a› Sign‹[› String‹[=[b]=]› Sign‹]›"),
        ("[=[a]] b", "Unclosed‹[=[a]] b›"),
        ("[=a", "NoMatch‹[=› Name‹a›"),
    ]);
}

#[test]
fn a_comment_is_long_only_if_a_long_bracket_follows_at_once() {
    cases::<Token>(&[
        ("--[=[a\n]]]=]b", "Comment‹--[=[a\n]]]=]› Name‹b›"),
        ("--[[a]] b", "Comment‹--[[a]]› Name‹b›"),
        ("-- [[a\r\nb", "Comment‹-- [[a› Name‹b›"),
        ("---[[a\nb--[=a", "Comment‹---[[a› Name‹b› Comment‹--[=a›"),
        ("--[[a\nb", "Unclosed‹--[[a\nb›"),
    ]);
}

#[test]
fn short_strings() {
    whole(Token::String, &[r#"'a"\''"#, r#""\65\x41\u{41}\\""#, "'a\\\r\nb'", "'a\\z \n\n b'"]);
    cases::<Token>(&[("'a\nb", "NoMatch‹'a› Name‹b›"), (r"'\q", r"NoMatch‹'\› Name‹q›")]);
}

#[test]
fn numerals() {
    whole(Token::Number, &["7", "0xBeef", "2.", ".5", "27.1e-1", "6E2", "0x.8", "0X1.8p+4"]);
    cases::<Token>(&[("0xe+1 .. 2", "Number‹0xe› Sign‹+› Number‹1› Sign‹..› Number‹2›")]);
    for malformed in ["3x", "1..2", "1e", "0x", "1.2.3", ".1f"] {
        assert!(Token::lexer(malformed).next().unwrap().is_err(), "{malformed}");
    }
}

#[test]
fn words_and_signs() {
    whole(Token::Keyword, &["and", "elseif", "goto", "in", "or", "while"]);
    whole(Token::Name, &["And", "ends", "_ENV", "i", "o2"]);
    whole(Token::Sign, &["~=", "~", "//", "::", "...", ">>", "<=", "#"]);
}

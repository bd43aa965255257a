//! Faults that other lexer generators shipped. Each case is modelled on the public bug report that
//! it names, and runs under both back ends and both constructions.

macro_rules! case {
    ($(#[$report:meta])* $name:ident, $($case:tt)*) => {
        $(#[$report])*
        #[test]
        fn $name() {
            under!("match", "thompson", $($case)*);
            under!("match", "followpos", $($case)*);
            under!("table", "thompson", $($case)*);
            under!("table", "followpos", $($case)*);
        }
    };
}

macro_rules! under {
    (
        $backend:tt, $construction:tt, $(skip $skip:tt,)? { $($variants:tt)* }
        $input:literal => $($token:ident $span:expr),*
    ) => {{
        #[derive(automata::Lexer, Debug)]
        #[lexer(backend = $backend, construction = $construction $(, skip $skip)?)]
        enum Token { $($variants)* }

        let (mut lexer, mut found) = (Token::lexer($input), Vec::new());
        while let Some(item) = lexer.next() {
            let name = if let Ok(token) = item { format!("{token:?}") } else { "error".to_owned() };
            found.push((name, lexer.span()));
        }
        let expected = [$((stringify!($token).to_owned(), $span)),*];
        assert_eq!(found, expected, "{} by {}", $backend, $construction);
    }};
}

case! {
    /// logos, report 481.
    falls_back_to_the_last_of_several_prefixes,
    skip " +",
    {
        #[token(":")] Colon,
        #[token("::")] Path,
        #[token("::new")] Ctor,
        #[token("::*")] Glob,
        #[regex("[a-z]+")] Word,
    }
    "::ne ::new::* :n"
        => Path 0..2, Word 2..4, Ctor 5..10, Glob 10..13, Colon 14..15, Word 15..16
}

case! {
    /// logos, report 279.
    falls_back_to_a_keyword_inside_a_longer_one,
    skip " +",
    {
        #[token("@")] At,
        #[token("@use", priority = 10)] Use,
        #[token("@use(std)")] UseStd,
        #[regex("@[a-z]+", priority = 2)] Attr,
        #[token("(")] Open,
        #[regex("[a-z]+")] Word,
    }
    "@use(st @use(std) @user @"
        => Use 0..4, Open 4..5, Word 5..7, UseStd 8..17, Attr 18..23, At 24..25
}

case! {
    /// logos, report 315.
    falls_back_out_of_a_loop,
    {
        #[token(".")] Dit,
        #[token("-")] Dah,
        #[regex("[.-]*/")] Letter,
    }
    "-./.-."
        => Letter 0..3, Dit 3..4, Dah 4..5, Dit 5..6
}

case! {
    /// logos, report 399.
    a_fall_back_restores_the_span,
    skip " +",
    {
        #[token("%mode-2")] ModeTwo,
        #[token("%main")] Main,
        #[regex("%[a-z-]+%")] Var,
        #[regex("[a-z-]+")] Name,
        #[token("%")] Percent,
    }
    "%mode- %ma %mode% %mode-2"
        => Percent 0..1, Name 1..6, Percent 7..8, Name 8..10, Var 11..17, ModeTwo 18..25
}

case! {
    /// logos, report 509.
    an_unclosed_comment_gives_its_first_character,
    skip " +",
    {
        #[token("{")] Brace,
        #[regex(r"\{-[^-]*-+([^}-][^-]*-+)*\}", priority = 2)] Note,
        #[regex(r"\{--[^-]*-+([^}-][^-]*-+)*\}", priority = 3)] Doc,
        #[token("-")] Dash,
        #[regex("[a-z]+")] Word,
    }
    "{- a -} {-- b -} {-- c"
        => Note 0..7, Doc 8..16, Brace 17..18, Dash 18..19, Dash 19..20, Word 21..22
}

case! {
    /// logos, report 500.
    a_loop_may_overlap_its_suffix,
    skip " +",
    {
        #[regex("[0-9]([0-9']*[0-9])?")] Count,
        #[token("'")] Tick,
    }
    "7 42 1'000 5'"
        => Count 0..1, Count 2..4, Count 5..10, Count 11..12, Tick 12..13
}

case! {
    /// logos, report 349.
    text_after_the_last_token_is_not_dropped,
    {
        #[token("PING")] Ping,
    }
    "PINGno"
        => Ping 0..4, error 4..5, error 5..6
}

case! {
    /// logos, report 507.
    nested_loops_that_overlap_compile,
    {
        #[regex("(#+[^;])+", priority = 1, allow(shadowed))] Hashes,
        #[regex("[^;]+", priority = 2)] Text,
        #[token(";")] Semi,
    }
    "##k;#"
        => Text 0..3, Semi 3..4, Text 4..5
}

case! {
    /// logos, report 520.
    a_comment_to_the_end_of_the_line_is_a_valid_rule,
    skip r"[ \r\n]+",
    {
        #[regex(r";[^\r\n]*")] Remark,
        #[regex("[a-z]+")] Op,
    }
    "mov ; note\r\nret ;"
        => Op 0..3, Remark 4..10, Op 12..15, Remark 16..17
}

case! {
    /// logos, report 457.
    unicode_identifiers,
    skip " +",
    {
        #[regex(r"[_\p{XID_Start}]\p{XID_Continue}*")] Name,
    }
    "größe 变量 _x1"
        => Name 0..7, Name 8..14, Name 15..18
}

case! {
    /// lexgen, report 2.
    rules_may_begin_with_overlapping_classes,
    {
        #[regex("[0-5]h")] Hours,
        #[regex("[3-9]m")] Minutes,
    }
    "4h4m0h9m"
        => Hours 0..2, Minutes 2..4, Hours 4..6, Minutes 6..8
}

case! {
    /// RE/flex, report 92.
    an_optional_prefix_alone_is_no_match,
    skip " +",
    {
        #[regex(r"\+?[a-f]+")] Flags,
    }
    "+ab + c"
        => Flags 0..3, error 4..5, Flags 6..7
}

case! {
    /// re2c, report 490.
    case_folds_beyond_ascii,
    skip " +",
    {
        #[regex("(?i)ñu")] Gnu,
    }
    "ñu ÑU Ñu"
        => Gnu 0..3, Gnu 4..7, Gnu 8..11
}

case! {
    /// re2c, report 128.
    counted_loops_round_a_symbol_that_they_hold,
    {
        #[regex("[01]{0,6}1[01]{0,6}")] Mask,
        #[token("0")] Zero,
    }
    "0000000100000000"
        => Zero 0..1, Mask 1..14, Zero 14..15, Zero 15..16
}

case! {
    /// libfsm, report 111.
    falls_back_at_the_end_of_the_input,
    {
        #[token(">")] Gt,
        #[token(">>>")] Prompt,
    }
    ">>>>>"
        => Prompt 0..3, Gt 3..4, Gt 4..5
}

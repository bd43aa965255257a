//! The lexers on our engine. A change to the generator rebuilds these, and none of the peers.

pub mod direct {
    include!(concat!(env!("OUT_DIR"), "/match.rs"));
    common::json_parser!(automata::Lexer, lexer);
}

#[cfg(feature = "everyone")]
pub mod table {
    include!(concat!(env!("OUT_DIR"), "/table.rs"));
    common::json_parser!(automata::Lexer, lexer, backend = "table");
}

#[cfg(feature = "everyone")]
#[allow(clippy::duplicated_attributes, reason = "two rules have the same option")]
pub mod drop_in {
    use logos::Logos;

    include!(concat!(env!("OUT_DIR"), "/drop_in.rs"));
    common::json_parser!(Logos, logos);
}

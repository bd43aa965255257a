//! The lexers by other generators, which are slow to compile and seldom change.

pub mod c;

#[allow(clippy::duplicated_attributes, reason = "two rules have the same option")]
pub mod logos {
    use ::logos::Logos;

    include!(concat!(env!("OUT_DIR"), "/logos.rs"));
    common::json_parser!(Logos, logos);
}

#[cfg(feature = "everyone")]
#[allow(clippy::all, reason = "lexgen's output is not ours to tidy")]
pub mod lexgen {
    include!(concat!(env!("OUT_DIR"), "/lexgen.rs"));
}

#[cfg(feature = "everyone")]
pub mod re2c {
    include!(concat!(env!("OUT_DIR"), "/re2c.rs"));
}

#[cfg(feature = "everyone")]
pub mod flex {
    include!(concat!(env!("OUT_DIR"), "/flex.rs"));
}

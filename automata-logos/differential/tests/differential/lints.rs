//! Logos and the drop-in give the same warnings. Each compiles `programs.rs`, which expects those
//! that are due, and denies all others.

#![deny(warnings)]
#![expect(clippy::duplicate_mod, reason = "one file is compiled by both")]

#[path = "lints"]
mod real {
    use ::logos_0_16 as logos;
    mod programs;
}

#[path = "lints"]
mod ours {
    use ::logos;
    mod programs;
}

//! Complete lexers for five languages. All are made of rules alone: none has a callback.

pub mod jinja;
pub mod lua;
pub mod postgres;
pub mod python;
pub mod rust;

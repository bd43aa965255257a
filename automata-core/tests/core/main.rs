//! The algorithms against each other, against plain definitions and against other crates.

mod constructions;
mod files;
mod jflap;
mod languages;
mod limits;
mod minimizers;
mod notation;
mod search;
mod sets;
mod support;
mod textbook;

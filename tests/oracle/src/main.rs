//! Holds compiled lexers and validators to naive ones that share no code with them.
//! `README.md` tells how to run more, and in other builds.

#![forbid(unsafe_code)]

mod at_once;
mod cases;
mod compiled;
mod coverage;
mod inputs;
mod naive;
mod plans;
mod rules;
mod subjects;

//! Readers: the same items as a lexer's wherever the reads end, and what only a stream can meet.

mod callbacks;
mod chunks;
mod faults;
mod feed;
mod layout;
mod long_matches;
mod memory;
mod parsing;
mod sources;
mod waiting;

//! Importing flex scanners: an error that can be shown, or a rule file that has none.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| automata_fuzz::check_import(bytes.to_vec()));

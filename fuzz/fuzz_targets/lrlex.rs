//! Importing lrlex files: an error that can be shown, or a rule file that has none.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // With a header, even a broken file is read as lrlex's.
    let header: &[u8] = if bytes.starts_with(b"%grmtools") { b"" } else { b"%grmtools{}\n" };
    automata_fuzz::check_import([header, bytes].concat());
});

//! Decoding files: an error that can be shown, or a text that is the same in every encoding.

#![no_main]

use automata_codegen::files::SourceFile;
use automata_fuzz::{check_problems, limits};

fn read(bytes: &[u8]) -> Option<String> {
    match SourceFile::read("file", bytes, &limits()) {
        Ok(file) => Some(file.text),
        Err(error) => {
            check_problems(&[error.problem], &error.file);
            None
        }
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // A NUL after the mark of UTF-16 would make it the mark of UTF-32.
    let Some(text) = read(bytes).filter(|text| !text.starts_with('\0')) else { return };
    let marked = format!("\u{FEFF}{text}");
    let encodings: [Vec<u8>; 4] = [
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        marked.chars().map(u32::from).flat_map(u32::to_le_bytes).collect(),
        marked.chars().map(u32::from).flat_map(u32::to_be_bytes).collect(),
    ];
    let expected = read(marked.as_bytes()).expect("it is UTF-8");
    for encoded in encodings {
        assert_eq!(read(&encoded).as_ref(), Some(&expected));
    }
});

//! Reading files as people save them, and replacing them.

use std::fs;

use automata_codegen::files::{SourceFile, Style, render, replace_file};
use automata_codegen::rule_file::RuleFile;
use automata_core::{Limit, Limits};

const TEXT: &str = "%%\n\"größe😀\" Size\n";

fn read(bytes: &[u8]) -> Result<String, String> {
    SourceFile::read("rules.l", bytes, &Limits::default())
        .map(|file| file.text)
        .map_err(|error| render(&[error.problem], &[error.file], Style::Plain))
}

#[test]
fn encodings_and_line_ends_make_no_difference() {
    let marked = format!("\u{feff}{}", TEXT.replace('\n', "\r\n"));
    let variants: [Vec<u8>; 8] = [
        TEXT.replace('\n', "\r").into(),
        TEXT.replace('\n', "\r\r\n").into(),
        marked.clone().into(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        TEXT.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.chars().map(u32::from).flat_map(u32::to_le_bytes).collect(),
        marked.chars().map(u32::from).flat_map(u32::to_be_bytes).collect(),
    ];
    for bytes in variants {
        assert_eq!(read(&bytes).as_deref(), Ok(TEXT), "{bytes:?}");
    }
}

#[test]
fn what_cannot_be_decoded_is_named() {
    let report = read(b"%%\n\"gr\xF6\xDFe\" Size\n").unwrap_err();
    assert!(["rules.l:2:4", "0xF6", "code page"].iter().all(|it| report.contains(it)), "{report}");
    let report = read(b"\xFF\xFEa\0\n\0b\0\0\xD8c\0").unwrap_err();
    assert!(report.contains("rules.l:2:2") && report.contains("UTF-16"), "{report}");
}

#[test]
fn a_rule_file_sets_its_own_size() {
    let padded = |option: &str| format!("{option}\n%%\na T\n{}", " ".repeat(17 << 20));
    let fits =
        |text: &str, limits: &[_]| RuleFile::read("rules.l", text.as_bytes(), limits).is_ok();
    assert!(!fits(&padded(""), &[]));
    assert!(fits(&padded("%option file_size=20_000_000"), &[]));
    assert!(!fits("%option file_size=100\n%%\na T", &[(Limit::FileSize, 10)]));
}

#[test]
fn a_file_is_replaced_only_when_it_changes() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("lexer.rs");
    let changes = ["a", "a", "b"].map(|text| replace_file(&path, text.as_bytes()).unwrap());
    assert_eq!(changes, [true, false, true]);
    assert_eq!(fs::read_to_string(&path).unwrap(), "b");
    assert!(replace_file(&folder.path().join("missing/lexer.rs"), b"").is_err());
    assert!(replace_file(&folder.path().join("other.rs/"), b"").is_err());
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[cfg(unix)]
#[test]
fn links_and_permissions_are_kept() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = tempfile::tempdir().unwrap();
    let (link, target) = (folder.path().join("link"), folder.path().join("target"));
    symlink("target", &link).unwrap();
    replace_file(&link, b"a").unwrap();
    fs::set_permissions(&target, fs::Permissions::from_mode(0o640)).unwrap();
    replace_file(&link, b"b").unwrap();
    assert!(link.is_symlink());
    assert_eq!(fs::read_to_string(&target).unwrap(), "b");
    assert_eq!(fs::metadata(&target).unwrap().permissions().mode() & 0o777, 0o640);
}

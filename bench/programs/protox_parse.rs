#[unsafe(no_mangle)]
pub fn timed(text: &str, _: &mut Vec<Record>) {
    let _ = std::hint::black_box(protox_parse::parse("input.proto", text));
}

#[unsafe(no_mangle)]
pub fn compared(text: &str, records: &mut Vec<Record>) {
    if let Ok(file) = protox_parse::parse("input.proto", text) {
        records.extend(format!("{file:?}").chars().map(|symbol| [symbol.into(), 0, 0]));
    }
}

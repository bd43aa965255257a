/// lexgen does not say where an error ends.
#[unsafe(no_mangle)]
pub fn timed(text: &str, records: &mut Vec<Record>) {
    for item in Lexer::new(text) {
        records.push(match item {
            Ok((start, kind, end)) => record(Some(kind), start.byte_idx..end.byte_idx),
            Err(error) => record(None, error.location.byte_idx..error.location.byte_idx + 1),
        });
    }
}

/// The kind, start and end of a token. The kind of an error is `u32::MAX`.
type Record = [u32; 3];

#[inline(always)]
fn record(kind: Option<u32>, span: std::ops::Range<usize>) -> Record {
    [kind.unwrap_or(u32::MAX), span.start as u32, span.end as u32]
}

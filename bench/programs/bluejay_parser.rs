use bluejay_parser::ast::Parse;
use bluejay_parser::ast::definition::{DefaultContext, DefinitionDocument};

#[unsafe(no_mangle)]
pub fn timed(text: &str, _: &mut Vec<Record>) {
    std::hint::black_box(DefinitionDocument::<DefaultContext>::parse(text));
}

#[unsafe(no_mangle)]
pub fn compared(text: &str, records: &mut Vec<Record>) {
    if let Ok(schema) = DefinitionDocument::<DefaultContext>::parse(text).result {
        // Sorted, since the parser lists GraphQL's own definitions in the order of a hash map.
        let tree = format!("{schema:?}");
        let mut fields: Vec<_> = tree.split(['[', ',', ']']).map(str::trim).collect();
        fields.sort_unstable();
        records.extend(fields.join(",").chars().map(|symbol| [symbol.into(), 0, 0]));
    }
}

use bluejay_parser::ast::Parse;
use bluejay_parser::ast::definition::{DefaultContext, DefinitionDocument};

#[unsafe(no_mangle)]
pub fn timed(text: &str, _: &mut Vec<Record>) {
    std::hint::black_box(DefinitionDocument::<DefaultContext>::parse(text));
}

#[unsafe(no_mangle)]
pub fn compared(text: &str, records: &mut Vec<Record>) {
    if let Ok(schema) = DefinitionDocument::<DefaultContext>::parse(text).result {
        records.extend(format!("{schema:?}").chars().map(|symbol| [symbol.into(), 0, 0]));
    }
}

//! Generates each rule file in every way.

use automata_build::{Backend, Builder, Construction};

fn main() -> Result<(), automata_build::Error> {
    for rules in ["text", "bytes", "names", "hostile"] {
        let mut builder = Builder::from_file(format!("src/{rules}.l"));
        builder.compile()?;
        builder.construction(Construction::Followpos).backend(Backend::Table);
        builder.include_name(&format!("{rules}_table")).compile()?;
        builder.standalone(true).include_name(&format!("{rules}_standalone_table")).compile()?;
        builder.backend(Backend::Match).include_name(&format!("{rules}_standalone")).compile()?;
    }
    Ok(())
}

//! Generates each rule file in every way.

use std::path::Path;
use std::{env, fs};

use automata_build::{Backend, Builder, Construction};
use automata_codegen::rule_file::import::{Target, import};

/// Writes what `import --to derive` makes of the file at `path`.
fn to_derive(path: &str) {
    println!("cargo::rerun-if-changed={path}");
    let import = import(path, fs::read(path).unwrap(), Target::Derive, &[]);
    let text = import.output.unwrap_or_else(|| panic!("{path}: {:?}", import.problems));
    let name = format!("imported_{}.rs", Path::new(path).file_stem().unwrap().display());
    fs::write(Path::new(&env::var("OUT_DIR").unwrap()).join(name), text).unwrap();
}

fn main() -> Result<(), automata_build::Error> {
    for rules in ["text", "bytes", "names", "long", "hostile"] {
        let mut builder = Builder::from_file(format!("src/{rules}.l"));
        builder.compile()?;
        builder.construction(Construction::Followpos).backend(Backend::Table);
        builder.include_name(&format!("{rules}_table")).compile()?;
        builder.standalone(true).include_name(&format!("{rules}_standalone_table")).compile()?;
        builder.backend(Backend::Match).include_name(&format!("{rules}_standalone")).compile()?;
    }
    for name in ["text", "bytes", "names"] {
        to_derive(&format!("src/{name}.l"));
    }
    for name in ["actions", "language", "lrlex", "modifiers", "quirks"] {
        to_derive(&format!("../scanners/{name}.l"));
    }
    Ok(())
}

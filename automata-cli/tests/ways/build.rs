//! Generates each rule file in every way.

use std::fmt::Write as _;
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

/// Each leaves out something that most lexers have, and so could leave code unused or unreachable.
const BARE: [&str; 6] = [
    "<<EOF>> End",
    ".|\\n skip",
    "(.|\\n)+ All",
    "a A not_followed_by(bc)",
    "\"\" A allow(empty) begin(M)\n<M>(.|\\n)+ B",
    "a more() begin(M)\n<M>b B",
];

fn main() -> Result<(), automata_build::Error> {
    for rules in ["text", "bytes", "names", "long", "hostile", "modes"] {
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
    for (index, rules) in BARE.iter().enumerate() {
        let modes = if rules.contains("<M>") { "%x M\n" } else { "" };
        from_text(
            &format!("bare_{index}"),
            &format!("%option stream kinds\n{modes}%%\n{rules}\n"),
        )?;
    }
    for count in [5, 5000] {
        from_text(&format!("keywords_{count}"), &with_keywords(count))?;
    }
    Ok(())
}

fn from_text(name: &str, rules: &str) -> Result<(), automata_build::Error> {
    let path = Path::new(&env::var_os("OUT_DIR").expect("cargo sets it")).join(format!("{name}.l"));
    // A newer file would make cargo run this again.
    if !fs::read_to_string(&path).is_ok_and(|known| known == rules) {
        fs::write(&path, rules).expect("cargo makes `OUT_DIR`");
    }
    Builder::from_file(path).compile()
}

/// Comments, names and so many keywords.
fn with_keywords(count: u64) -> String {
    let mut rules =
        String::from("%%\n\" \"+ skip\n\"/*\"([^*]|\"*\"+[^*/])*\"*\"+\"/\" skip\n[/*] Operator\n");
    for number in 1..=count {
        let digits = (number * 7919).to_string();
        let word: String = digits.bytes().map(|digit| char::from(digit - b'0' + b'a')).collect();
        writeln!(rules, "{word} Keyword").expect("a string takes any text");
    }
    rules + "[a-z]+ Name\n<<EOF>> End\n"
}

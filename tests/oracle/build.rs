//! Writes random rule sets out as Rust, so that the tests run compiled lexers.

#[allow(dead_code)] // The tests use the rest.
#[path = "src/rules/mod.rs"]
mod rules;

use std::path::PathBuf;
use std::{env, fs};

use automata_codegen::problem::Problem;
use automata_codegen::standalone;
use automata_core::SymbolSet;
use rules::{DEFAULT_SETS, RuleSet, Settings, Validator};

/// Larger automata cost compile time and show nothing more.
const MOST_STATES: usize = 400;

/// What standalone lexers may name their predicates after.
const DEFINITIONS: [(&str, &[[char; 2]]); 5] = [
    ("DIGIT", &[['0', '9']]),
    ("LOWER", &[['a', 'z']]),
    ("LETTER", &[['A', 'Z'], ['a', 'z']]),
    ("AB", &[['a', 'b']]),
    ("ABC", &[['a', 'c']]),
];

fn main() {
    let mut seeds = fastrand::Rng::with_seed(setting("ORACLE_SEED", 0) as u64);
    let count = setting("ORACLE_SETS", DEFAULT_SETS);

    let (mut code, mut sets, mut validators) = (String::new(), Vec::new(), Vec::new());
    for index in 0..count {
        let mut seeds = seeds.fork();
        validators.push(seeds.u64(..));
        code += &validator_test(index, &Validator::random(index, validators[index]));
        let mut candidates = std::iter::repeat_with(|| seeds.u64(..)).take(1000);
        let seed = candidates.find(|&seed| is_usable(&RuleSet::random(index, seed)));
        sets.push(seed.expect("a theme should give sound rules"));
        code += &lexer_test(index, &RuleSet::random(index, sets[index]));
        code += &standalone_test(index, &RuleSet::random(index, sets[index]).without_callbacks());
    }
    let derived: String = (0..count).map(|index| format!("derived_{index}, ")).collect();
    code += &format!("pub(crate) const DERIVED: &[fn() -> Derived] = &[{derived}];\n");
    code += &format!("const SET_SEEDS: &[u64] = &{sets:?};\n");
    code += &format!("const VALIDATOR_SEEDS: &[u64] = &{validators:?};\n");
    let directory = PathBuf::from(env::var_os("OUT_DIR").unwrap());
    fs::write(directory.join("random.rs"), code).unwrap();
}

fn setting(name: &str, default: usize) -> usize {
    println!("cargo:rerun-if-env-changed={name}");
    let parse = |value: String| value.parse().unwrap_or_else(|_| panic!("{name} must be a number"));
    env::var(name).map_or(default, parse)
}

/// Only a tie or a circle is a reason to refuse random rules.
fn is_usable(set: &RuleSet) -> bool {
    let is_bad_luck =
        |error: &Problem| ["ties with", "a circle"].iter().any(|it| error.message.contains(it));
    let settings = Settings::COMPILED[0];
    match set.checked(settings) {
        Ok((_, automaton, _)) => {
            automaton.dfa.state_count() <= MOST_STATES && set.variant_count() > 0
        }
        Err(errors) if errors.iter().all(is_bad_luck) => false,
        Err(errors) => panic!("{errors:#?}\n{}", set.source(settings)),
    }
}

/// The expression that runs the lexer of `set` in one `way`.
fn subject(way: &str, set: &RuleSet, settings: Settings) -> String {
    let form = if set.is_bytes { "bytes" } else { "text" };
    let modes = if set.further_modes > 0 { "modes" } else { "no_modes" };
    format!("subject!({way}, {:?}, {form}, {modes})", settings.backend)
}

fn lexer_test(index: usize, set: &RuleSet) -> String {
    let lexers = Settings::COMPILED.map(|settings| {
        let ways =
            ["straight", "peeking"].into_iter().chain(set.has_reader().then_some("in_chunks"));
        let ways: Vec<_> = ways.map(|way| subject(way, set, settings)).collect();
        // One back end is enough for this, as it takes long to compile.
        let is_chosen = settings.backend == Settings::COMPILED[index / 2 % 2].backend;
        let form = if set.is_bytes { "bytes" } else { "text" };
        let at_once = format!("at_once.push(at_once!({form}));");
        let (kinds, at_once) = if is_chosen { ("#[lexer(kinds)]", &*at_once) } else { ("", "") };
        format!(
            "{{ #[derive(automata::Lexer)] {kinds}\n{} {at_once} subjects.extend([{}]); }}\n",
            set.source(settings),
            ways.join(", ")
        )
    });
    format!(
        "fn derived_{index}() -> Derived {{
            let (mut subjects, mut at_once) = (Vec::new(), Vec::new());
            {} Derived {{ subjects, at_once }}
        }}
        #[test]\nfn set_{index}() {{ check_derived({index}); }}\n",
        lexers.concat()
    )
}

fn standalone_test(index: usize, set: &RuleSet) -> String {
    let definitions = DEFINITIONS.map(|(name, ranges)| {
        let ranges = ranges.iter().map(|&[first, last]| first.into()..=last.into());
        (name.to_owned(), SymbolSet::from_ranges(ranges))
    });
    let subjects = Settings::COMPILED.map(|settings| {
        let (spec, automaton, token) = set.checked(settings).unwrap();
        let file = standalone::lexer(&spec, &automaton, &token, &definitions);
        format!(
            "{{ mod file {{\n{file}}}\nuse file::Token; {} }}",
            subject("standalone", set, settings)
        )
    });
    let body = format!("check_standalone({index}, &[{}]);", subjects.join(",\n"));
    format!("#[test]\n#[allow(unreachable_pub)]\nfn standalone_{index}() {{ {body} }}\n")
}

fn validator_test(index: usize, validator: &Validator) -> String {
    let input = if validator.is_bytes { "bytes" } else { "text" };
    let subjects = Settings::COMPILED.map(|settings| {
        let source = validator.source("is_valid", settings);
        format!(
            "|input| {{ automata::validator! {{ {source} }} is_valid(subjects::{input}(input)) }}"
        )
    });
    let subjects = subjects.join(",\n");
    format!("#[test]\nfn validator_{index}() {{ check_validators({index}, &[{subjects}]); }}\n")
}

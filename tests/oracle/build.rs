//! Writes random rule sets out as Rust, so that the tests run compiled lexers.

#[allow(dead_code)] // The tests use the rest.
#[path = "src/rules/mod.rs"]
mod rules;

use std::path::PathBuf;
use std::{env, fs};

use rules::{DEFAULT_SETS, RuleSet, Settings, Validator};

/// Larger automata cost compile time and show nothing more.
const MOST_STATES: usize = 400;

fn main() {
    println!("cargo:rerun-if-changed=src/rules");
    let mut seeds = fastrand::Rng::with_seed(setting("ORACLE_SEED", 0) as u64);
    let count = setting("ORACLE_SETS", DEFAULT_SETS);

    let (mut code, mut sets, mut validators) = (String::new(), Vec::new(), Vec::new());
    for index in 0..count {
        let mut seeds = seeds.fork();
        validators.push(seeds.u64(..));
        code += &validator_test(index, &Validator::random(index, validators[index]));
        let mut candidates = std::iter::repeat_with(|| seeds.u64(..)).take(1000);
        let seed = candidates.find(|&seed| is_usable(&RuleSet::random(index, seed)));
        sets.push(seed.expect("a theme should give rules that do not tie"));
        code += &lexer_test(index, &RuleSet::random(index, sets[index]));
    }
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

/// Only a tie is a reason to refuse random rules.
fn is_usable(set: &RuleSet) -> bool {
    let settings = Settings::COMPILED[0];
    match set.checked(settings) {
        Ok((_, automaton)) => automaton.dfa.state_count() <= MOST_STATES && set.variant_count() > 0,
        Err(errors) if errors.iter().all(|error| error.message.contains("ties with")) => false,
        Err(errors) => panic!("{errors:#?}\n{}", set.source(settings)),
    }
}

fn lexer_test(index: usize, set: &RuleSet) -> String {
    let input = if set.is_bytes { "bytes" } else { "text" };
    let mode = if set.further_modes > 0 { "modes" } else { "no_modes" };
    let subjects = Settings::COMPILED.map(|settings| {
        let (name, source) = (settings.backend, set.source(settings));
        format!("{{ #[derive(automata::Lexer)]\n{source} subject!({name:?}, {input}, {mode}) }}")
    });
    format!("#[test]\nfn set_{index}() {{ check_lexers({index}, &[{}]); }}\n", subjects.join(",\n"))
}

fn validator_test(index: usize, validator: &Validator) -> String {
    let input = if validator.is_bytes { "bytes" } else { "text" };
    let subjects = Settings::COMPILED.map(|settings| {
        let source = validator.source("is_valid", settings);
        format!("|input| {{ automata::validator! {{ {source} }} is_valid({input}(input)) }}")
    });
    let subjects = subjects.join(",\n");
    format!("#[test]\nfn validator_{index}() {{ check_validators({index}, &[{subjects}]); }}\n")
}

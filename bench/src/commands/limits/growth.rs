//! Each way in at a usual size, and at ten times that.

use std::collections::BTreeSet;
use std::iter;

use anyhow::Result;
use fastrand::Rng;

use super::workshop::{Text, Workshop, whole};
use crate::table::Table;
use crate::words;

/// A kind of input: how its usual size reads, that size, and the input of any size.
type Kind = (&'static str, usize, fn(usize) -> Text);

const ENUM: Kind = ("200 keywords", 200, token_enum);
const RULES: Kind = ("200 keywords", 200, |count| rules(count, |token| token.to_owned()));
const SCANNER: Kind = ("200 keywords", 200, |count| rules(count, |it| format!("return {it};")));
const CODE: Kind = ("10 MB", 10_000_000, code);
const SAMPLE: Kind = ("100 kB", 100_000, code);
const WORDS: Kind = ("a choice of 500 words", 500, choice);
const FEW_WORDS: Kind = ("a choice of 3 words", 3, choice);
const AUTOMATON: Kind = ("5,000 states", 5000, automaton);
const GRAMMAR: Kind = ("5,000 nonterminals", 5000, grammar);

/// A label, a script, and what its file `input` holds.
const CASES: &[(&str, &str, Kind)] = &[
    ("the derive", "derive", ENUM),
    ("a build script", "build_script", RULES),
    ("`generate`", "automata generate input", RULES),
    ("`generate --standalone`", "automata generate --standalone input", RULES),
    ("`import`", "automata import input", SCANNER),
    ("`import --to derive`", "automata import --to derive input", SCANNER),
    ("`show`, rules", "automata show -f input", RULES),
    ("a lexer", "user lexer < input", CODE),
    ("`tokenize`", "user tokenize < input", CODE),
    ("a reader", "user reader < input", CODE),
    ("a feed", "user feed < input", CODE),
    ("`lex`", "automata lex lexer.l input", CODE),
    ("`find`", "automata find '[0-9]+' input", CODE),
    ("`find`, across lines", r"automata find ';\s+[a-c]' input", CODE),
    ("`find -k`", "automata find -k ab bc cd -- input", CODE),
    ("`replace`", "automata replace '[0-9]+' N input", CODE),
    ("`replace --groups`", "automata replace --groups '([0-9]+);' '$1' input", CODE),
    ("`trace`, rules", "automata trace -f lexer.l < input", SAMPLE),
    ("`show`", "automata show -f input", WORDS),
    ("`show --steps`", "automata show -f input --steps", WORDS),
    ("`equiv`", "automata equiv -f input -f input", WORDS),
    ("`combine`", "automata combine complement -f input --to fsa", WORDS),
    ("`convert --to regex`", "automata convert -f input --to regex", WORDS),
    (
        "`convert --to jflap`, and back",
        "automata convert -f input --to jflap | automata convert --to fsa",
        AUTOMATON,
    ),
    ("`convert --to fsa`", "automata convert -f input --to fsa", GRAMMAR),
    ("`show --format svg`", "automata show -f input --format svg", FEW_WORDS),
    ("the window", "window", FEW_WORDS),
];

pub(super) fn table(workshop: &Workshop, only: &str) -> Result<Table> {
    let header = ["Way in", "Usual size", "CPU s", "at 10×", "peak MiB", "at 10×"];
    let mut table = Table::new("Ten times the usual size", header);
    for (label, script, (size, count, input)) in
        CASES.iter().copied().filter(|it| it.1.contains(only))
    {
        let usages =
            [workshop.run(script, input(count))?.0, workshop.run(script, input(10 * count))?.0];
        let seconds = usages.map(|usage| format!("{:.2}", usage.cpu_seconds));
        let peaks = usages.map(|usage| format!("{:.0}", usage.peak_mib));
        table.row(label, iter::once(size.to_owned()).chain(seconds).chain(peaks));
    }
    Ok(table)
}

fn keywords(count: usize) -> BTreeSet<String> {
    let (mut random, mut keywords) = (Rng::with_seed(1), BTreeSet::new());
    while keywords.len() < count {
        keywords.insert(words::keyword(&mut random));
    }
    keywords
}

fn choice(count: usize) -> Text {
    whole(Vec::from_iter(keywords(count)).join("|"))
}

fn token_enum(count: usize) -> Text {
    let variants = keywords(count).into_iter().map(|word| format!("#[token({word:?})] K{word},\n"));
    let head = r#"#[derive(automata::Lexer)] #[lexer(skip " +")] pub enum Token"#;
    whole(format!("{head} {{ {} #[regex(\"[a-z]+\")] Name }}", String::from_iter(variants)))
}

fn rules(count: usize, action: fn(&str) -> String) -> Text {
    let rule = |word| format!("\"{word}\" {}\n", action(&format!("K{word}")));
    let rules = String::from_iter(keywords(count).into_iter().map(rule));
    whole(format!("%%\n{rules}[a-z]+ {}\n", action("Name")))
}

fn code(bytes: usize) -> Text {
    let (mut random, mut written) = (Rng::with_seed(1), 0);
    Box::new(iter::from_fn(move || {
        let line = format!("{} = {};\n", words::identifier(&mut random), random.u32(..));
        written += line.len();
        (written <= bytes).then_some(line)
    }))
}

/// The remainders of binary numbers, each with its two successors.
fn remainders(count: usize) -> impl Iterator<Item = [usize; 3]> {
    (0..count).map(move |state| [state, 2 * state % count, (2 * state + 1) % count])
}

fn automaton(count: usize) -> Text {
    let head =
        "<StartState>\nq0\n</StartState>\n<FinalStates>\nq0\n</FinalStates>\n<Transitions>\n";
    let edges =
        remainders(count).map(|[it, zero, one]| format!("q{it} 0 q{zero}\nq{it} 1 q{one}\n"));
    Box::new(iter::once(head.to_owned()).chain(edges).chain(["</Transitions>\n".to_owned()]))
}

fn grammar(count: usize) -> Text {
    let lines = remainders(count).map(|[it, zero, one]| format!("Q{it} -> aQ{zero} | bQ{one}\n"));
    Box::new(lines.chain(["Q0 -> ε\n".to_owned()]))
}

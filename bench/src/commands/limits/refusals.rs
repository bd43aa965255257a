//! What is far beyond a limit must be refused by that limit's name.

use anyhow::{Result, ensure};

use super::workshop::{Workshop, whole};
use crate::table::Table;

const EXPLODES: &str = "[ab]*a[ab]{40}";
const HUGE: &str = "((a{1000}){1000}){1000}";

/// A label, a script, and the script's file `input` for a regex.
type Way = (&'static str, &'static str, fn(&str) -> String);

const WAYS: &[Way] = &[
    ("the derive", "derive", |regex| {
        format!("#[derive(automata::Lexer)] enum Token {{ #[regex({regex:?})] A }}")
    }),
    ("a build script", "build_script", rule),
    ("`generate`", "automata generate input", rule),
    ("`lex`", "automata lex input input", rule),
    ("`import`", "automata import input", |regex| format!("%%\n{regex} return A;\n")),
    ("`show`", "automata show -f input", str::to_owned),
    ("`equiv`", "automata equiv -f input a", str::to_owned),
    ("`convert`", "automata convert -f input --to fsa", str::to_owned),
    ("`find`", "automata find -f input input", str::to_owned),
    ("`replace`", "automata replace -f input x input", str::to_owned),
    ("the window", "window", str::to_owned),
];

/// What the message must hold, and the arguments of the command.
const COMMANDS: &[(&str, &str)] = &[
    ("`pattern_size`", "convert '[ab]*a[ab]{7}' --stage dfa --to regex --steps"),
    ("`pattern_size`", "show '(a?b?){10000}' --stage positions"),
    ("`states`", "show '(a?b?){10000}' --stage dfa"),
    ("`states`", "show '(a?b?){10000}' --stage epsilon-free"),
    ("`states`", "show 'a{100000}' --minimizer moore"),
    ("`states`", "show 'a{100000}' --minimizer table-filling"),
    ("`states`", "combine intersection '(a{9973})*' '(a{9967})*'"),
    ("`file_size`", "show -f /dev/zero"),
    ("`file_size`", "generate /dev/zero"),
    ("`file_size`", "import /dev/zero"),
    ("`max-drawn`", "show 'a{100000}' --format svg"),
    ("`max-drawn`", "show '(a?){150}' --stage positions --format svg"),
];

/// What the message must hold, a label, a script, and the script's file `input`.
type Case = (&'static str, &'static str, &'static str, fn() -> String);

const OTHERS: &[Case] = &[
    (
        "`pattern_size`",
        "`show` on a grammar of 5 million alternatives",
        "automata show -f input",
        || format!("S -> {}b", "aS|".repeat(5_000_000)),
    ),
    (
        "`timeout`",
        "the window, with 1 s and `states` raised",
        "window --timeout 1 --limit states=100000000",
        || EXPLODES.to_owned(),
    ),
    ("1 MiB", "the window on a text of 2 MB", "window", || "a".repeat(2_000_000)),
    (
        "1048576 bytes",
        "a reader with `set_limit`, on an endless word",
        "tr '\\0' a < /dev/zero | user reader",
        String::new,
    ),
];

fn rule(regex: &str) -> String {
    format!("%%\n{regex} A\n")
}

/// Each way in for a regex, on one beyond each limit.
pub(super) fn of_regexes(workshop: &Workshop, only: &str) -> Result<Table> {
    let deep = format!("{}a{}", "(".repeat(100_000), ")".repeat(100_000));
    let regexes = [("`nesting`", &*deep), ("`pattern_size`", HUGE), ("`states`", EXPLODES)];
    let header = ["Way in"].into_iter().chain(regexes.map(|(limit, _)| limit));
    let mut table = Table::new("Refusing a regex", header);
    for (label, script, input) in WAYS.iter().filter(|way| way.1.contains(only)) {
        let costs =
            regexes.iter().map(|(limit, regex)| cost(workshop, script, input(regex), limit));
        table.row(label, costs.collect::<Result<Vec<_>>>()?);
    }
    Ok(table)
}

pub(super) fn of_others(workshop: &Workshop, only: &str) -> Result<Table> {
    let mut table = Table::new("Other refusals", ["Asked", "Limit", "Cost"]);
    let mut add = |limit: &str, label: &str, script: &str, input: fn() -> String| -> Result<()> {
        if script.contains(only) {
            table.row(label, [limit.to_owned(), cost(workshop, script, input(), limit)?]);
        }
        Ok(())
    };
    for (limit, command) in COMMANDS {
        add(limit, &format!("`{command}`"), &format!("automata {command}"), String::new)?;
    }
    for &(limit, label, script, input) in OTHERS {
        add(limit, label, script, input)?;
    }
    Ok(table)
}

/// What it takes until `script` fails, which it must, with a message that names `limit`.
fn cost(workshop: &Workshop, script: &str, input: String, limit: &str) -> Result<String> {
    let (usage, message) = workshop.run(&format!("! {{ {script}; }}"), whole(input))?;
    ensure!(message.contains(limit), "`{script}` does not name {limit}:\n{message:.2000}");
    Ok(format!("{:.2} s, {:.0} MiB", usage.cpu_seconds, usage.peak_mib))
}

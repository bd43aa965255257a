//! What is far beyond a limit must be refused by that limit's name.

use anyhow::{Result, ensure};

use super::workshop::{Workshop, whole};
use crate::table::Table;

const EXPLODES: &str = "[ab]*a[ab]{40}";
const HUGE: &str = "((a{1000}){1000}){1000}";

/// What its message must hold, a label, a script, and the script's file `input`.
type Case = (&'static str, String, String, String);

/// Each way in for a regex, on one that exceeds `limit`.
fn each_way_in(limit: &'static str, label: &str, regex: &str) -> Vec<Case> {
    let rules = format!("%%\n{regex} A\n");
    let derive = format!("#[derive(automata::Lexer)] enum Token {{ #[regex({regex:?})] A }}");
    let ways = [
        ("the derive", "derive", derive),
        ("a build script", "build_script", rules.clone()),
        ("`generate`", "automata generate input", rules.clone()),
        ("`lex`", "automata lex input input", rules),
        ("`import`", "automata import input", format!("%%\n{regex} return A;\n")),
        ("`show`", "automata show -f input", regex.to_owned()),
        ("`equiv`", "automata equiv -f input a", regex.to_owned()),
        ("`convert`", "automata convert -f input --to fsa", regex.to_owned()),
        ("`find`", "automata find -f input input", regex.to_owned()),
        ("`replace`", "automata replace -f input x input", regex.to_owned()),
        ("the window", "window", regex.to_owned()),
    ];
    ways.map(|(way, script, input)| (limit, format!("{way} on {label}"), script.into(), input))
        .into()
}

fn cases() -> Vec<Case> {
    let deep = format!("{}a{}", "(".repeat(100_000), ")".repeat(100_000));
    let mut cases = each_way_in("`nesting`", "100,000 groups", &deep);
    cases.extend(each_way_in("`pattern_size`", "a billion `a`", HUGE));
    cases.extend(each_way_in("`states`", &format!("`{EXPLODES}`"), EXPLODES));
    let commands = [
        ("`pattern_size`", "convert '[ab]*a[ab]{7}' --stage dfa --to regex --steps"),
        ("`pattern_size`", "show '(a?b?){10000}' --stage positions"),
        ("`states`", "show '(a?b?){10000}'"),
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
    cases.extend(commands.map(|(limit, command)| {
        (limit, format!("`{command}`"), format!("automata {command}"), String::new())
    }));
    let slow = "window --timeout 1 --limit states=100000000";
    let others = [
        ("`timeout`", "the window, with 1 s and `states` raised", slow, EXPLODES.to_owned()),
        ("1 MiB", "the window on a text of 2 MB", "window", "a".repeat(2_000_000)),
        (
            "1048576 bytes",
            "a reader with `set_limit`, on an endless word",
            "tr '\\0' a < /dev/zero | user reader",
            String::new(),
        ),
    ];
    cases.extend(
        others.map(|(limit, label, script, input)| (limit, label.into(), script.into(), input)),
    );
    cases
}

pub(super) fn table(workshop: &Workshop, only: &str) -> Result<Table> {
    let mut table = Table::new("Refusals", ["Asked", "Limit", "CPU s", "peak MiB"]);
    for (limit, label, script, input) in cases().into_iter().filter(|case| case.2.contains(only)) {
        let (usage, message) = workshop.run(&format!("! {{ {script}; }}"), whole(input))?;
        ensure!(message.contains(limit), "{label} does not name {limit}:\n{message:.2000}");
        let figures = [format!("{:.2}", usage.cpu_seconds), format!("{:.0}", usage.peak_mib)];
        table.row(&label, [limit.to_owned()].into_iter().chain(figures));
    }
    Ok(table)
}

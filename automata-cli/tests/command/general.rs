//! What all commands have in common.

use crate::support::automata;

#[test]
fn every_command_has_examples_in_its_help() {
    let help = automata(&["--help"]).stdout;
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let commands: Vec<_> = listed.map_while(|line| line.split_whitespace().next()).collect();
    assert!(commands.contains(&"completions"), "{help}");
    for command in commands.into_iter().filter(|&command| command != "help") {
        assert!(automata(&[command, "--help"]).stdout.contains("Examples:"), "{command}");
    }
}

#[test]
fn a_wrong_argument_is_status_2() {
    let run = automata(&["frobnicate"]);
    assert_eq!((run.status, run.stdout.as_str()), (2, ""));
}

#[test]
fn completions_name_the_commands() {
    for shell in ["bash", "zsh", "fish"] {
        let run = automata(&["completions", shell]);
        assert!(run.status == 0 && run.stdout.contains("completions"), "{run:?}");
    }
}

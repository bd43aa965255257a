//! How the generated code grows with the rules.

use automata_codegen::rule_file::Output;

/// The bytes of Rust for `count` inclusive modes over `rules`. Each mode adds what `own` gives.
fn size(count: usize, rules: &str, own: fn(usize) -> String) -> usize {
    let modes: String = (0..count).map(|mode| format!(" M{mode}")).collect();
    let own: String = (0..count).map(own).collect();
    let (file, _) = crate::load(&format!("%s{modes}\n%%\n{rules}{own}"));
    let automaton = file.automaton(&mut Vec::new()).unwrap();
    file.to_rust(&automaton, &Output { name: "Token".parse().unwrap(), standalone: false }).len()
}

#[test]
fn a_hundred_modes_over_the_same_rules_at_most_double_it() {
    let rules = "\"<\"[ab]*a[ab]{7} K\n[a-z]+ Name\n\" \"+ skip\n";
    let owns: [fn(usize) -> String; 2] =
        [|_| String::new(), |mode| format!("<M{mode}>#{mode} Own\n")];
    for own in owns {
        let [one, hundred] = [1, 100].map(|count| size(count, rules, own));
        assert!(hundred < 2 * one, "{one} bytes for one mode, and {hundred} for a hundred");
    }
}

#[test]
fn the_limit_on_states_bounds_the_table_too() {
    let singles: String =
        ('\u{400}'..'\u{480}').map(|symbol| format!("\"{symbol}\" T{}\n", symbol as u32)).collect();
    let problems = |pattern: &str| {
        crate::load(&format!("%option states=1000\n%%\n{singles}{pattern} Long\n")).1
    };
    assert_eq!(problems("x{500}"), []);
    assert_eq!(
        problems("x.{500}")[0].message,
        "the automaton is too large: the limit `states` is 1000"
    );
}

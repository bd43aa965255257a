//! The feature `debug`: prints the rules and the automaton, and draws that where `export_dir` says.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{fs, io};

use automata_codegen::automaton::Automaton;
use automata_codegen::files::{dot_label, mermaid_label, replace_file};
use automata_codegen::spec::Spec;
use automata_core::{ByNeighbour, ClassId, Dfa, Label, Look, Side, StateId, TokenId};

/// Prints the lexer of the enum `name`. If its rules are faulty, it has no automaton.
pub(crate) fn show(
    name: &str,
    spec: &Spec,
    automaton: Option<&Automaton>,
    export_dir: Option<&str>,
) {
    eprintln!("The rules of `{name}`:");
    for rule in &spec.rules {
        eprintln!("  {}, priority {}", rule.name, rule.priority.value());
    }
    let Some(automaton) = automaton else { return };
    let graph = Graph::new(spec, automaton);
    eprintln!("The automaton of `{name}`:\n{}", graph.text());
    if let Some(path) = export_dir
        && let Err(error) = graph.export(Path::new(path), name)
    {
        eprintln!("Cannot draw `{name}` in `{path}`: {error}");
    }
}

/// An automaton in words, without its dead state.
struct Graph {
    starts: Vec<Arrow>,
    nodes: Vec<Node>,
}

struct Node {
    number: usize,
    /// The rules that match here, if any do.
    matches: Option<String>,
    arrows: Vec<Arrow>,
}

struct Arrow {
    label: String,
    to: usize,
}

impl Graph {
    fn new(spec: &Spec, Automaton { dfa, tokens, .. }: &Automaton) -> Self {
        let names = |token: TokenId| {
            let rules = spec.rules.iter().zip(tokens).filter(|(_, own)| **own == token);
            let mut names = Vec::from_iter(rules.map(|(rule, _)| rule.name.as_str()));
            names.dedup();
            names.join(", ")
        };
        let node = |state: StateId| {
            let matches = Vec::from_iter(
                cases(dfa, dfa.accept(state), Side::Ahead)
                    .filter_map(|(token, condition)| Some(names(token?) + &condition)),
            );
            let matches = (!matches.is_empty()).then(|| matches.join("; "));
            Node { number: state.index(), matches, arrows: arrows(dfa, state) }
        };
        let starts = cases(dfa, &dfa.starts()[0], Side::Behind)
            .filter(|(state, _)| *state != StateId::DEAD)
            .map(|(to, condition)| Arrow { label: format!("start{condition}"), to: to.index() });
        Self { starts: starts.collect(), nodes: dfa.live_states().map(node).collect() }
    }

    fn text(&self) -> String {
        let line = |Arrow { label, to }: &Arrow| format!("{label} -> {to}\n");
        let mut text = String::from_iter(self.starts.iter().map(|it| format!("  {}", line(it))));
        for node in &self.nodes {
            text += &format!("  {}\n", node.title());
            text.extend(node.arrows.iter().map(|arrow| format!("    {}", line(arrow))));
        }
        text
    }

    fn dot(&self) -> String {
        let mut dot = String::from("digraph {\n    rankdir=LR;\n    start [shape=point];\n");
        for node in &self.nodes {
            let (label, rings) = (dot_label(&node.title()), 1 + u8::from(node.matches.is_some()));
            dot += &format!("    s{} [label=\"{label}\", peripheries={rings}];\n", node.number);
        }
        for (from, Arrow { label, to }) in self.all_arrows() {
            dot += &format!("    {from} -> s{to} [label=\"{}\"];\n", dot_label(label));
        }
        dot + "}\n"
    }

    fn mermaid(&self) -> String {
        let mut chart = String::from("flowchart LR\n    start((\" \"))\n");
        for node in &self.nodes {
            let (open, close) = if node.matches.is_some() { ("[[", "]]") } else { ("(", ")") };
            let label = mermaid_label(&node.title());
            chart += &format!("    s{}{open}\"{label}\"{close}\n", node.number);
        }
        for (from, Arrow { label, to }) in self.all_arrows() {
            chart += &format!("    {from} -->|\"{}\"| s{to}\n", mermaid_label(label));
        }
        chart
    }

    /// Each arrow, after the name in a drawing of the node that it leaves.
    fn all_arrows(&self) -> impl Iterator<Item = (String, &Arrow)> {
        let of_nodes = self
            .nodes
            .iter()
            .flat_map(|node| node.arrows.iter().map(|arrow| (format!("s{}", node.number), arrow)));
        self.starts.iter().map(|arrow| ("start".to_owned(), arrow)).chain(of_nodes)
    }

    /// `path` is one file, or a folder for both, which are then named after the enum.
    fn export(&self, path: &Path, name: &str) -> io::Result<()> {
        let in_folder = |extension| path.join(name.to_lowercase()).with_extension(extension);
        let files: Vec<(PathBuf, String)> = match path.extension() {
            None => vec![(in_folder("dot"), self.dot()), (in_folder("mmd"), self.mermaid())],
            Some(extension) if extension == "dot" => vec![(path.to_owned(), self.dot())],
            Some(extension) if extension == "mmd" => vec![(path.to_owned(), self.mermaid())],
            Some(_) => return Err(io::Error::other("name a folder, or a `.dot` or `.mmd` file")),
        };
        for (file, drawing) in files {
            file.parent().map_or(Ok(()), fs::create_dir_all)?;
            replace_file(&file, drawing.as_bytes())?;
        }
        Ok(())
    }
}

impl Node {
    fn title(&self) -> String {
        match &self.matches {
            Some(matches) => format!("{}: {matches}", self.number),
            None => self.number.to_string(),
        }
    }
}

fn arrows(dfa: &Dfa, from: StateId) -> Vec<Arrow> {
    let classes = dfa.classes();
    let mut by_target: BTreeMap<StateId, Vec<ClassId>> = BTreeMap::new();
    for class in classes.ids() {
        by_target.entry(dfa.next(from, class)).or_default().push(class);
    }
    by_target.remove(&StateId::DEAD);
    let arrows = by_target.into_iter().map(|(to, taken)| {
        let symbols = classes.symbols_where(|class| taken.binary_search(&class).is_ok());
        Arrow { label: classes.alphabet().describe(&Label::Symbols(symbols)), to: to.index() }
    });
    arrows.collect()
}

/// Each distinct value, with a blank and the assertion under which it holds, unless it always does.
fn cases<'d, T: Copy + Ord>(
    dfa: &'d Dfa,
    values: &'d ByNeighbour<T>,
    side: Side,
) -> impl Iterator<Item = (T, String)> {
    let distinct = std::collections::BTreeSet::from_iter(values.values().iter().copied());
    let is_always = distinct.len() == 1;
    distinct.into_iter().map(move |value| {
        if is_always {
            return (value, String::new());
        }
        let symbols = dfa.classes().symbols_where(|class| values.beside(Some(class)) == value);
        let look = Look { side, symbols, at_edge: values.beside(None) == value };
        (value, format!(" {}", dfa.classes().alphabet().describe(&Label::Look(look))))
    })
}

#[cfg(test)]
mod tests {
    use std::fs;
    use std::path::Path;

    fn export(path: &Path) {
        let source = format!(
            r#"#[logos(export_dir = {path:?})] enum MyToken {{ #[regex("[0-9]+$")] Last, #[token("\"")] Quote }}"#
        );
        crate::expand(source.parse().expect("the test is Rust"));
    }

    #[test]
    fn a_folder_gets_both_drawings() {
        let folder = tempfile::tempdir().unwrap();
        export(&folder.path().join("new"));
        let read = |name| fs::read_to_string(folder.path().join("new").join(name)).unwrap();
        let (dot, mermaid) = (read("mytoken.dot"), read("mytoken.mmd"));
        for line in [
            r#"start -> s1 [label="start"];"#,
            r#"s1 -> s2 [label="\""];"#,
            r#"s2 [label="2: Quote", peripheries=2];"#,
            r#"s3 [label="3: Last $", peripheries=2];"#,
            r#"s3 -> s3 [label="[0-9]"];"#,
        ] {
            assert!(dot.contains(line), "{line} is not in {dot}");
        }
        assert!(mermaid.contains(r##"s1 -->|"#34;"| s2"##), "{mermaid}");
    }

    #[test]
    fn a_file_gets_the_drawing_that_its_extension_names() {
        let folder = tempfile::tempdir().unwrap();
        ["a.dot", "b.mmd", "c.png"].iter().for_each(|name| export(&folder.path().join(name)));
        let read = |name| fs::read_to_string(folder.path().join(name)).unwrap();
        assert!(read("a.dot").starts_with("digraph") && read("b.mmd").starts_with("flowchart"));
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
    }
}

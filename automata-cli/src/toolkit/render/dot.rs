//! Graphviz's DOT.

use automata_codegen::files::dot_label;

use super::picture::{Arrow, Picture, Shape};

pub(super) fn write(picture: &Picture) -> String {
    let settings = match picture.shape {
        Shape::Automaton => "rankdir=LR",
        Shape::Tree => "ordering=out;\n    edge [dir=none]",
    };
    let mut dot =
        format!("digraph \"{}\" {{\n    {settings};\n    node [shape=circle];\n", picture.title);
    for (id, node) in picture.nodes.iter().enumerate() {
        let label = Vec::from_iter(node.lines.iter().map(|line| dot_label(line))).join(r"\n");
        let shape = if node.accepting { ", shape=doublecircle" } else { "" };
        dot += &format!("    s{id} [label=\"{label}\"{shape}];\n");
        if let Some(label) = &node.start {
            dot += &format!(
                "    start{id} [shape=plaintext, width=0, label=\"{}\"];\n",
                dot_label(label)
            );
            dot += &format!("    start{id} -> s{id};\n");
        }
    }
    for Arrow { from, to, label, dashed } in &picture.arrows {
        let style = if *dashed { ", style=dashed" } else { "" };
        dot += &format!("    s{from} -> s{to} [label=\"{}\"{style}];\n", dot_label(label));
    }
    dot + "}\n"
}

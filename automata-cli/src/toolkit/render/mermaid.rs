//! A Mermaid flowchart.

use automata_codegen::files::mermaid_label;

use super::picture::{Arrow, Picture, Shape};

/// Mermaid's defaults for `maxEdges` and `maxTextSize`, which a chart cannot raise for itself.
const MOST_EDGES: usize = 500;
const MOST_CHARACTERS: usize = 50_000;

pub(super) fn write(picture: &Picture) -> String {
    let mut chart = String::from(match picture.shape {
        Shape::Automaton => "flowchart LR\n",
        Shape::Tree => "flowchart TD\n",
    });
    for (id, node) in picture.nodes.iter().enumerate() {
        let label = Vec::from_iter(node.lines.iter().map(|line| mermaid_label(line))).join("<br>");
        let (open, close) = if node.accepting { ("(((", ")))") } else { ("((", "))") };
        chart += &format!("    s{id}{open}\"{label}\"{close}\n");
        if let Some(label) = &node.start {
            let label = if label.is_empty() { "start".to_owned() } else { mermaid_label(label) };
            chart += &format!(
                "    start{id}[\"{label}\"] --> s{id}\n    style start{id} fill:none,stroke:none\n"
            );
        }
    }
    for Arrow { from, to, label, dashed } in &picture.arrows {
        let link = match picture.shape {
            Shape::Tree => "---".to_owned(),
            Shape::Automaton if *dashed => "-.->".to_owned(),
            Shape::Automaton => format!("-->|\"{}\"|", mermaid_label(label)),
        };
        chart += &format!("    s{from} {link} s{to}\n");
    }
    chart
}

/// Why Mermaid will refuse `chart`, the text of `picture`, if it will.
pub(super) fn objection(picture: &Picture, chart: &str) -> Option<String> {
    let starts = picture.nodes.iter().filter(|node| node.start.is_some()).count();
    let sizes = [
        (picture.arrows.len() + starts, "edges", MOST_EDGES, "maxEdges"),
        (chart.encode_utf16().count(), "characters", MOST_CHARACTERS, "maxTextSize"),
    ];
    let (size, unit, most, setting) = sizes.into_iter().find(|(size, _, most, _)| size > most)?;
    Some(format!(
        "the chart has {size} {unit}, and Mermaid refuses more than {most} unless its \
         `{setting}` is raised\n  = help: use `--format svg` or `--format dot`"
    ))
}

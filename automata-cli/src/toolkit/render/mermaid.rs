//! A Mermaid flowchart.

use super::picture::{Arrow, Picture};

pub(super) fn write(picture: &Picture) -> String {
    let mut chart = String::from("flowchart LR\n");
    for (id, node) in picture.nodes.iter().enumerate() {
        let label = Vec::from_iter(node.lines.iter().map(|line| escaped(line))).join("<br>");
        let (open, close) = if node.accepting { ("(((", ")))") } else { ("((", "))") };
        chart += &format!("    s{id}{open}\"{label}\"{close}\n");
        if let Some(label) = &node.start {
            let label = if label.is_empty() { "start".to_owned() } else { escaped(label) };
            chart += &format!(
                "    start{id}[\"{label}\"] --> s{id}\n    style start{id} fill:none,stroke:none\n"
            );
        }
    }
    for Arrow { from, to, label } in &picture.arrows {
        chart += &format!("    s{from} -->|\"{}\"| s{to}\n", escaped(label));
    }
    chart
}

/// Mermaid reads HTML, Markdown, icons and formulas in a label, so punctuation becomes entities,
/// except for the little that classes need.
fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        let is_harmless = "[]^,".contains(character) || character == '-' && !escaped.is_empty();
        if character.is_ascii_punctuation() && !is_harmless {
            escaped += &format!("#{};", character as u32);
        } else {
            escaped.push(character);
        }
    }
    escaped
}

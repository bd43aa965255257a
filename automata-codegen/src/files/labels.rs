//! Users' text as the label of a node or an arrow, in which it stays text.

/// `text`, to stand between double quotes in Graphviz's DOT, which reads HTML entities there too.
pub fn dot_label(text: &str) -> String {
    text.replace('\\', r"\\").replace('"', "\\\"").replace('&', "&amp;")
}

/// `text`, to stand between double quotes in Mermaid. That reads HTML, Markdown, icons and formulas
/// in a label, so punctuation becomes entities, except for the little that classes need.
pub fn mermaid_label(text: &str) -> String {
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

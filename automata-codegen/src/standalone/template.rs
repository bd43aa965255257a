//! Filling in the `.rs.in` files, which keep the fixed parts of the output as it will look.
//!
//! | In a template | Gives |
//! |---|---|
//! | lines `%if flag`, `%else`, `%end` | the lines between them, or not |
//! | `«flag?text»` | `text`, if the flag is set |
//! | `«name»` | a value. Alone on a line, it is any number of lines with that indentation. |
//!
//! Values are not read again, so no text of the user's can be taken for any of these.

use std::collections::BTreeMap;

/// The flags and values that a template may name.
#[derive(Clone, Default)]
pub(super) struct Blanks {
    flags: BTreeMap<&'static str, bool>,
    values: BTreeMap<&'static str, String>,
}

impl Blanks {
    pub(super) fn flag(&mut self, name: &'static str, is_set: bool) {
        self.flags.insert(name, is_set);
    }

    pub(super) fn value(&mut self, name: &'static str, value: impl ToString) {
        self.values.insert(name, value.to_string());
    }

    pub(super) fn lines(&mut self, name: &'static str, lines: impl IntoIterator<Item = String>) {
        self.value(name, lines.into_iter().collect::<Vec<_>>().join("\n"));
    }

    pub(super) fn fill(&self, template: &str) -> String {
        let (mut text, mut conditions) = (String::new(), Vec::new());
        for line in template.lines() {
            match (line.strip_prefix("%if "), line) {
                (Some(flag), _) => conditions.push(self.flags[flag]),
                (_, "%else") => conditions.last_mut().into_iter().for_each(|it| *it = !*it),
                (_, "%end") => conditions.truncate(conditions.len() - 1),
                _ if conditions.contains(&false) => {}
                (_, "") => text.push('\n'),
                _ => {
                    let (indentation, code) = line.split_at(line.len() - line.trim_start().len());
                    text += &indented(indentation, &self.fill_line(code));
                }
            }
        }
        text
    }

    fn fill_line(&self, line: &str) -> String {
        let parts = line.split(['«', '»']).enumerate();
        let filled = parts.map(|(index, part)| match part.split_once('?') {
            _ if index % 2 == 0 => part,
            Some((flag, text)) if self.flags[flag] => text,
            Some(_) => "",
            None => &self.values[part],
        });
        filled.collect()
    }
}

/// Each line of `text` after `indentation`, and with a line break.
pub(super) fn indented(indentation: &str, text: &str) -> String {
    let indent = |line: &str| {
        if line.is_empty() { "\n".to_owned() } else { format!("{indentation}{line}\n") }
    };
    text.lines().map(indent).collect()
}

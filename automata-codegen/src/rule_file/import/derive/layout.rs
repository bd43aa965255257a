//! Attributes as rustfmt lays them out, and the comments that go with them.

use crate::problem::{Place, SourceId};
use crate::rule_file::cursor::{Cursor, Word};
use crate::rule_file::import::draft::comment_lines;
use crate::rule_file::outline::eat_divider;

/// rustfmt's defaults: for a line, for the arguments of an attribute, and for words that share lines.
const MOST_IN_LINE: usize = 100;
const MOST_IN_ARGUMENTS: usize = 70;
const LONGEST_WORD: usize = 10;

pub(super) struct Attribute {
    /// What stands before the arguments, with its parentheses.
    opener: String,
    arguments: Vec<String>,
}

impl Attribute {
    pub(super) fn new(name: &str, arguments: Vec<String>) -> Self {
        Self { opener: name.to_owned(), arguments }
    }

    /// The same as an option of the enum.
    pub(super) fn in_lexer(self) -> Self {
        Self { opener: format!("lexer({}", self.opener), ..self }
    }

    fn write(&self, indent: &str, text: &mut String) {
        let (opener, closer) = (&self.opener, ")".repeat(self.opener.matches('(').count()));
        let arguments: Vec<_> = self.arguments.iter().map(String::as_str).collect();
        let list = parenthesized(&arguments, indent, "#[]".len() + opener.len() + closer.len());
        *text += &format!("{indent}#[{opener}{list}{closer}]\n");
    }
}

/// A list on a line that has `indent`, and `beside` more characters.
fn parenthesized(items: &[&str], indent: &str, beside: usize) -> String {
    let width = items.join(", ").chars().count();
    let fits = width <= MOST_IN_ARGUMENTS && indent.len() + beside + width + 2 <= MOST_IN_LINE;
    if items.is_empty() {
        return String::new();
    } else if fits {
        return format!("({})", items.join(", "));
    } else if let [only] = items {
        return format!("({})", argument(only, indent, beside + 2));
    }
    let inner = format!("{indent}    ");
    let fills = items.iter().all(|item| item.len() <= LONGEST_WORD && !item.contains([' ', '(']));
    let mut lines: Vec<String> = Vec::new();
    for item in items {
        let item = argument(item, &inner, ",".len());
        match lines.last_mut() {
            Some(last) if fills && last.len() + item.len() + 3 < MOST_IN_LINE => {
                *last += &format!(", {item}")
            }
            _ => lines.push(format!("{inner}{item}")),
        }
    }
    format!("(\n{}\n{indent})", lines.join(",\n"))
}

/// Of the options, only a list of modes can be too long for its line.
fn argument(text: &str, indent: &str, beside: usize) -> String {
    let Some(list) = text.strip_prefix("mode(") else { return text.to_owned() };
    let modes: Vec<_> = list.trim_end_matches(')').split(", ").collect();
    format!("mode{}", parenthesized(&modes, indent, beside + "mode".len()))
}

/// What one rule becomes.
pub(super) struct Entry {
    pub(super) comments: Vec<String>,
    pub(super) attributes: Vec<Attribute>,
}

impl Entry {
    pub(super) fn write(&self, depth: usize, text: &mut String) {
        let indent = "    ".repeat(depth);
        self.comments.iter().for_each(|comment| *text += &format!("{indent}{comment}\n"));
        self.attributes.iter().for_each(|attribute| attribute.write(&indent, text));
    }
}

/// Whether two of the attributes have an option such as `mode(A, B)`. To clippy, a word that is in
/// both is a duplicate.
pub(super) fn repeat_a_list(entries: &[Entry]) -> bool {
    let has_list = |attribute: &&Attribute| {
        attribute.arguments.iter().any(|it| it.ends_with(')') && it != "mode(*)")
    };
    entries.iter().flat_map(|entry| &entry.attributes).filter(has_list).count() > 1
}

/// The comments of a rule file, by the line that follows them or that they end.
pub(super) struct Comments<'t> {
    /// Where each such line ends, and what belongs to it.
    by_line: Vec<(usize, Vec<Word<'t>>)>,
    /// How many of those lines stand before the rules.
    in_head: usize,
}

impl<'t> Comments<'t> {
    pub(super) fn new(text: &'t str) -> Self {
        let mut cursor = Cursor::new(text, SourceId::new(0));
        let (mut by_line, mut in_head, mut waiting) = (Vec::new(), None, Vec::new());
        while !cursor.at_end() {
            cursor.take_while(char::is_whitespace);
            if cursor.at_comment() {
                waiting.extend(cursor.take_comment().ok());
                continue;
            }
            let is_divider = eat_divider(&mut cursor);
            let line = cursor.take_line();
            waiting.extend(last_comment(line));
            // What opens a scope is no rule.
            if !line.text.trim_end().ends_with(">{") {
                by_line.push((line.start + line.text.len(), std::mem::take(&mut waiting)));
            }
            in_head = in_head.or(is_divider.then_some(by_line.len()));
        }
        by_line.push((usize::MAX, waiting));
        Self { by_line, in_head: in_head.unwrap_or(0) }
    }

    /// The comments of the rule that is at `place`.
    pub(super) fn take(&mut self, place: &Place) -> Vec<String> {
        let start = place.range.as_ref().map_or(0, |range| range.start);
        let index = self.by_line.partition_point(|line| line.0 < start);
        std::mem::take(&mut self.by_line[index].1).into_iter().flat_map(in_rust).collect()
    }

    /// What no rule has taken: that which stands before the rules, and the rest.
    pub(super) fn finish(self) -> (String, String) {
        let block = |lines: &[(usize, Vec<Word<'_>>)]| -> String {
            lines
                .iter()
                .flat_map(|line| &line.1)
                .flat_map(|&it| in_rust(it))
                .map(|it| it + "\n")
                .collect()
        };
        let (before, after) =
            (block(&self.by_line[..self.in_head]), block(&self.by_line[self.in_head..]));
        let gap = |text: &str| if text.is_empty() { "" } else { "\n" };
        // rustfmt takes such an end for that of a block comment, and allows no gap after it.
        let first_gap = if before.ends_with("*/\n") { "" } else { gap(&before) };
        (format!("{before}{first_gap}"), format!("{}{after}", gap(&after)))
    }
}

/// The comment that ends `line`, where it cannot be a part of a pattern.
fn last_comment(line: Word<'_>) -> Option<Word<'_>> {
    let starts = [" //", "\t//", " /*", "\t/*"].into_iter().filter_map(|mark| line.text.find(mark));
    let (before, text) = line.text.split_at(starts.min()? + 1);
    let last_word = before.split_whitespace().next_back()?;
    let follows_action = last_word.chars().all(|it| it.is_alphanumeric() || "_()|".contains(it));
    follows_action.then_some(Word { text, ..line })
}

/// Plain line comments, with nothing in them that rustc warns of.
fn in_rust(comment: Word<'_>) -> Vec<String> {
    let turns_text = |it: char| matches!(it, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    let text = comment.text.replace(turns_text, "\u{FFFD}");
    match text.strip_prefix("//") {
        Some(rest) if rest.is_empty() || rest.starts_with(' ') => vec![text.trim_end().to_owned()],
        Some(rest) => comment_lines(rest),
        None => comment_lines(text[2..].trim_end().trim_end_matches("*/").trim()),
    }
}

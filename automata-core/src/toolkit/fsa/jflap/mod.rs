//! The XML files of JFLAP 7 and earlier: finite automata, regexes and regular grammars.

mod automaton;
mod grammar;
mod slips;
mod write;
mod xml;

use self::xml::Element;
use super::Fsa;
use crate::toolkit::{Regex, Warning};
use crate::{Limits, SyntaxError};

/// What a JFLAP file holds.
///
/// ```
/// use automata_core::Limits;
/// use automata_core::toolkit::Jflap;
///
/// let file = "<structure><type>re</type><expression>(a+b)*c</expression></structure>";
/// let (Jflap::Regex(regex), _) = Jflap::parse(file, &Limits::default())? else { panic!() };
/// assert_eq!(regex.to_string(), "(a|b)*c");
/// # Ok::<(), automata_core::SyntaxError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Jflap {
    /// A finite automaton, or that of a regular grammar.
    Automaton(Fsa),
    /// A regular expression.
    Regex(Regex),
}

impl Jflap {
    /// Reads a file as JFLAP does, with the likely slips in it. A file with a document type
    /// declaration is refused, so no entity is ever expanded.
    pub fn parse(text: &str, limits: &Limits) -> Result<(Self, Vec<Warning>), SyntaxError> {
        let document = xml::Document::parse(text)?;
        let root = document.root();
        if root.name() != "structure" {
            return Err(root.error("this is XML, but a JFLAP file begins with `<structure>`"));
        }
        if root.attribute("type").is_some() {
            return Err(root.error("this file is in the format of JFLAP 8: save it with JFLAP 7"));
        }
        let kind = root.only_child("type")?;
        let mut warnings = Vec::new();
        let content = match kind.text().trim() {
            "fa" => Self::Automaton(automaton::read(root, limits, &mut warnings)?),
            "grammar" => Self::Automaton(grammar::read(root, limits, &mut warnings)?),
            "re" => Self::Regex(regex(root.only_child("expression")?, limits, &mut warnings)?),
            other => {
                let name = match other {
                    "pda" => ", a pushdown automaton",
                    "turing" | "turingbb" => ", a Turing machine",
                    "mealy" | "moore" => ", a machine with output",
                    _ => "",
                };
                return Err(kind.error(format!(
                    "this JFLAP file has the type `{other}`{name}: only `fa`, `re` and `grammar` are read"
                )));
            }
        };
        Ok((content, warnings))
    }
}

/// Whether `text` begins as a JFLAP file does, and not as a regex over the symbol `<structure>`.
pub(super) fn is_jflap(text: &str) -> bool {
    let text = xml::without_preamble(text);
    let is_xml = text.starts_with("<?xml ") && text.contains("version=");
    let has_root = ["<!--", "<!DOCTYPE", "<structure"].iter().any(|tag| text.starts_with(tag))
        && text.contains("<structure");
    let has_type = ["<type>", "<structure type"].iter().any(|tag| text.contains(tag));
    let is_closed = ["</structure>", "</type>", "/>"].iter().any(|tag| text.contains(tag));
    is_xml && (text.contains("<structure") || text.trim_end().contains('\n'))
        || has_root && is_closed && (has_type || text.trim_end().contains('\n'))
}

fn regex(
    expression: Element<'_>,
    limits: &Limits,
    warnings: &mut Vec<Warning>,
) -> Result<Regex, SyntaxError> {
    let text = expression.text();
    if text.trim().contains(char::is_whitespace) {
        let message = "the blanks in this expression are left out, but to JFLAP they are symbols";
        warnings.push(expression.warning(message, "remove them"));
    }
    if text.contains('.') {
        let message = "to JFLAP `.` is a symbol, and so it is here";
        warnings.push(expression.warning(message, "a concatenation needs no sign"));
    }
    Regex::parse_jflap(&text, limits).map_err(|error| expression.locate(error))
}

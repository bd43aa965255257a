//! Symbols that were likely meant otherwise than JFLAP reads them.

use super::xml::Element;
use crate::toolkit::Warning;
use crate::toolkit::names::spells_epsilon;
use crate::toolkit::regex::is_empty_word;

/// A warning if `symbols`, each character of which JFLAP reads as itself, seem to mean more.
pub(super) fn literal_slip(element: Element<'_>, symbols: &str) -> Option<Warning> {
    let count = symbols.chars().count();
    let help = match symbols {
        _ if symbols.contains(is_empty_word) || spells_epsilon(symbols) => {
            "for the empty word, leave it empty"
        }
        _ if count < 2 => return None,
        _ if symbols.contains([',', ';', '|', '+']) && element.name() == "read" && count > 2 => {
            "for a list of symbols, make one transition for each"
        }
        _ if symbols.contains('|') => "for alternatives, make one production for each",
        _ if symbols.contains(char::is_whitespace) => "a blank is a symbol too: remove it",
        _ if element.name() == "read"
            && (symbols.starts_with('[') || count == 3 && symbols.contains('-')) =>
        {
            "a range is two characters in brackets, as in `[a-z]`"
        }
        _ => return None,
    };
    let reading = match count {
        1 => "an ordinary symbol".to_owned(),
        _ => format!("{count} symbols in a row"),
    };
    let message = format!("`{}` is read as {reading}, as JFLAP does", symbols.escape_debug());
    Some(element.warning(message, help))
}

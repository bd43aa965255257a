//! What is said beside a result that may surprise, by the commands and by the window.

use automata_core::toolkit::{Fsa, Language, Regex, Syntax};

use super::subject::{Content, Subject};
use super::text::visible;

/// Names the states that every stage after the first leaves out, if there are any.
pub(crate) fn unreachable_states(fsa: &Fsa) -> Option<String> {
    const MOST_NAMED: usize = 10;
    let reachable = fsa.nfa().reachable();
    let dropped = fsa.nfa().states().filter(|state| reachable.binary_search(state).is_err());
    let names = Vec::from_iter(dropped.map(|state| visible(&fsa.names()[state.index()])));
    match &names[..] {
        [] => None,
        [only] => Some(format!("the state `{only}` is unreachable, and is left out")),
        _ => Some(format!(
            "{} states are unreachable, and are left out: `{}`{}",
            names.len(),
            names[..names.len().min(MOST_NAMED)].join("`, `"),
            if names.len() > MOST_NAMED { " and more" } else { "" }
        )),
    }
}

/// Whether a comparison `holds` if `+` is a choice. A regex such as `(a+b)*` is valid in both
/// syntaxes, so only the other side can tell which was meant.
pub(crate) fn holds_on_a_blackboard(
    subjects: [&Subject; 2],
    holds: impl Fn(&[Language; 2]) -> bool,
) -> bool {
    let is_doubtful = |subject: &Subject| {
        matches!(subject.content, Content::Regex(_, Syntax::Regex))
            && subject.origin.text().contains('+')
    };
    let reread = |subject: &Subject| {
        if !is_doubtful(subject) {
            return subject.language().ok();
        }
        let regex = Regex::parse(subject.origin.text(), Syntax::Textbook, &subject.limits).ok()?;
        Language::of_regex(&regex, &subject.limits).ok()
    };
    let languages = || Some([reread(subjects[0])?, reread(subjects[1])?]);
    subjects.iter().all(|subject| subject.warnings.is_empty())
        && subjects.into_iter().any(is_doubtful)
        && languages().is_some_and(|languages| holds(&languages))
}

/// The warning for a `verdict` that [holds on a blackboard](holds_on_a_blackboard) only.
pub(crate) fn plus_as_choice(verdict: &str) -> String {
    format!(
        "`+` is read as \"one or more\"; with `--syntax textbook` it is a choice, and the answer is \"{verdict}\""
    )
}

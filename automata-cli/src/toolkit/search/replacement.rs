//! What `replace` puts in: a literal text, or one with groups of the match.

use std::cell::OnceCell;
use std::ops::Range;

use automata_core::Limit;
use automata_core::toolkit::Syntax;
use regex_automata::nfa::thompson::pikevm::{Cache, PikeVM};
use regex_automata::util::captures::{Captures, GroupInfo};
use regex_automata::util::{interpolate, syntax};
use regex_automata::{Anchored, Input, MatchKind, PatternID};

use crate::console::Failure;
use crate::toolkit::subject::{Content, Subject};

pub(crate) struct Replacement {
    text: String,
    groups: Option<Groups>,
}

/// A DFA knows where a match is, but not where its groups are. So each match is read once more,
/// by an engine that keeps them and is linear too.
struct Groups {
    engine: PikeVM,
    cache: Cache,
    captures: Captures,
}

impl Replacement {
    pub(crate) fn literal(text: String) -> Self {
        Self { text, groups: None }
    }

    /// `$1`, `${1}`, `$name` and `${name}` in `text` are groups of `subject`, and `$$` is `$`.
    pub(crate) fn with_groups(text: String, subject: &Subject) -> Result<Self, Failure> {
        if !matches!(subject.content, Content::Regex(_, Syntax::Regex)) {
            return Err(subject.refuse("only a regex in the ordinary syntax has groups").into());
        }
        // With `All`, the engine does not stop at a shorter match that the regex crate prefers.
        let engine = PikeVM::builder()
            .configure(PikeVM::config().match_kind(MatchKind::All))
            .syntax(syntax::Config::new().nest_limit(subject.limits.get(Limit::Nesting) as u32))
            .build(subject.origin.text())
            .map_err(|error| subject.refuse(&format!("its groups cannot be found: {error}")))?;
        check_size(&engine, subject)?;
        check_references(&text, engine.get_nfa().group_info())?;
        let (cache, captures) = (engine.create_cache(), engine.create_captures());
        Ok(Self { text, groups: Some(Groups { engine, cache, captures }) })
    }

    /// Appends what takes the place of the match at `range` of `haystack`.
    pub(crate) fn append(&mut self, haystack: &str, range: Range<usize>, result: &mut String) {
        let Some(Groups { engine, cache, captures }) = &mut self.groups else {
            return result.push_str(&self.text);
        };
        engine.search(cache, &Input::new(haystack).range(range).anchored(Anchored::Yes), captures);
        captures.interpolate_string_into(haystack, &self.text, result);
    }
}

/// The engine keeps the bounds of each group for each of its states.
fn check_size(engine: &PikeVM, subject: &Subject) -> Result<(), Failure> {
    const BOUNDS_PER_NODE: usize = 32;
    let nfa = engine.get_nfa();
    let bounds = nfa.states().len().saturating_mul(nfa.group_info().slot_len());
    let within = subject.limits.check(Limit::PatternSize, bounds / BOUNDS_PER_NODE);
    Ok(within.map_err(|error| subject.too_large(error))?)
}

/// The regex crate would put in nothing for a group that does not exist.
fn check_references(text: &str, groups: &GroupInfo) -> Result<(), Failure> {
    let (count, unknown) = (groups.group_len(PatternID::ZERO), OnceCell::new());
    let by_number = |number: usize, _: &mut String| {
        if number >= count {
            unknown.get_or_init(|| number.to_string());
        }
    };
    let by_name = |name: &str| {
        groups.to_index(PatternID::ZERO, name).or_else(|| {
            unknown.get_or_init(|| name.to_owned());
            None
        })
    };
    interpolate::string(text, by_number, by_name, &mut String::new());
    unknown.get().map_or(Ok(()), |group| {
        Err(Failure::new(format_args!(
            "the replacement has the group `{group}`, but the regex does not\n  \
             = help: before a letter or a digit write a group as `${{1}}`; a dollar sign is `$$`"
        )))
    })
}

//! From a regex of lrlex to a pattern that matches the same.
//!
//! lrlex hands the rest of the input to the regex crate. So the first alternative that matches
//! wins and not the longest, and nothing stands before the start of a match.

use automata_core::{
    Alphabet, Construction, Dfa, Limit, Limits, Pattern, Repeat, RuleId, RuleSet, Side, SymbolSet,
    SyntaxError, TokenId,
};
use regex_syntax::ParserBuilder;

use super::file::{Flags, Rule};
use crate::problem::Problem;
use crate::rule_file::cursor::Parsed;
use crate::rule_file::import::peel::{End, concat, symbols_at, visit_end};
use crate::rule_file::import::printer::Printer;

pub(super) struct Regex {
    pub(super) pattern: Pattern,
    /// Whether it has been given a lazy end, which makes a rule match as the regex crate does.
    pub(super) is_forced: bool,
    pub(super) doubts: Vec<Problem>,
}

pub(super) fn read(
    rule: &Rule<'_>,
    flags: &Flags,
    printer: &Printer,
    limits: &Limits,
) -> Parsed<Regex> {
    let word = rule.regex;
    // lrlex takes a rule that lists its states as it is.
    let text =
        if rule.states.is_empty() { unescaped(word.text, flags) } else { word.text.to_owned() };
    let whole = parse(&text, flags, limits).map_err(|error| {
        let help = error.limit.map(|it| format!("raise the limit with `--limit {}=…`", it.name()));
        Problem { help, ..word.error(error.message) }
    })?;
    let mut pattern =
        Some(without_idle_start(&whole)).filter(|it| printer.can_write(it)).unwrap_or(whole);
    let (mut doubts, mut looks_behind) = (Vec::new(), false);
    visit_end(End::Front, &pattern, &mut |leaf| {
        looks_behind |= matches!(leaf, Pattern::Look(look) if look.side == Side::Behind);
    });
    if looks_behind {
        let problem = word.warning("cannot carry over an assertion at the start of a match");
        doubts.push(problem.note("lrlex sees no text before a match, and these rules do"));
    }
    let is_unclear = pattern.has_empty_loop();
    let is_ordered = pattern.is_lazy() || (!is_unclear && order_matters(&pattern, limits));
    if is_unclear || (is_ordered && pattern.is_nullable()) {
        let problem = word.warning("cannot carry over the order in which empty matches are tried");
        doubts.push(problem.help("make the pattern, and the body of each loop, take a character"));
    }
    let is_forced = is_ordered && !pattern.is_lazy();
    if is_forced {
        let never = Repeat { body: Pattern::nothing(), min: 0, max: Some(1), lazy: true };
        pattern = Pattern::Concat(vec![pattern, Pattern::Repeat(Box::new(never))]);
    }
    Ok(Regex { pattern, is_forced, doubts })
}

/// Drops the backslashes that mean something only to lex.
fn unescaped(regex: &str, flags: &Flags) -> String {
    let (mut text, mut characters) = (String::new(), regex.chars().peekable());
    while let Some(next) = characters.next() {
        let Some(escaped) = (next == '\\').then(|| characters.next()).flatten() else {
            text.push(next);
            continue;
        };
        let is_number =
            "xuU".contains(escaped) && characters.peek().is_some_and(char::is_ascii_hexdigit);
        let is_known = "0123456789abfnrtvpPdDsSwWAz".contains(escaped);
        if escaped == 'b' && flags.has("posix_escapes") {
            text += r"\x08";
        } else if is_number || is_known || regex_syntax::is_meta_character(escaped) {
            text.extend([next, escaped]);
        } else {
            text.push(escaped);
        }
    }
    text
}

fn parse(regex: &str, flags: &Flags, limits: &Limits) -> Result<Pattern, SyntaxError> {
    let hir = ParserBuilder::new()
        .case_insensitive(flags.has("case_insensitive"))
        .dot_matches_new_line(flags.has("dot_matches_new_line"))
        .ignore_whitespace(flags.has("ignore_whitespace"))
        .multi_line(flags.has("multi_line"))
        .octal(flags.has("octal"))
        .swap_greed(flags.has("swap_greed"))
        .unicode(flags.has("unicode"))
        .nest_limit(limits.get(Limit::Nesting) as u32)
        .build()
        .parse(regex)
        .map_err(|error| SyntaxError::from_regex_syntax(&error, limits))?;
    let pattern = Pattern::from_hir(&hir, &Alphabet::Chars)?;
    pattern.check(limits)?;
    Ok(pattern)
}

/// `pattern` without the leading assertions that always hold at the start of a text.
fn without_idle_start(pattern: &Pattern) -> Pattern {
    match pattern {
        Pattern::Choice(branches) => {
            Pattern::Choice(branches.iter().map(without_idle_start).collect())
        }
        Pattern::Concat(parts) => {
            let is_assertion = |it: &&Pattern| !it.any(&|part| matches!(part, Pattern::Symbols(_)));
            let (assertions, text) = parts.split_at(parts.iter().take_while(is_assertion).count());
            let text = Pattern::Concat(text.to_vec());
            let next = (!text.is_nullable()).then(|| symbols_at(End::Front, &text));
            let idle = assertions.iter().take_while(|it| holds_at_start(it, next.as_ref())).count();
            let mut kept = parts[idle..].to_vec();
            if let Some(first) = kept.first_mut().filter(|_| idle == assertions.len()) {
                *first = without_idle_start(first);
            }
            concat([Pattern::Concat(kept)])
        }
        _ => pattern.clone(),
    }
}

/// Whether `assertion` is sure to hold at the start of a text that begins with one of `next`.
fn holds_at_start(assertion: &Pattern, next: Option<&SymbolSet>) -> bool {
    match assertion {
        Pattern::Look(look) if look.side == Side::Behind => look.at_edge,
        Pattern::Look(look) => next.is_some_and(|next| next.difference(&look.symbols).is_empty()),
        Pattern::Choice(parts) => parts.iter().any(|part| holds_at_start(part, next)),
        _ => assertion.parts().iter().all(|part| holds_at_start(part, next)),
    }
}

/// Whether the regex crate stops short of the longest match in some text, as `a|ab` does in `ab`.
fn order_matters(pattern: &Pattern, limits: &Limits) -> bool {
    let minimal = |ordered| {
        let (rules, starts) = ([automata_core::Rule { pattern, ordered }], [vec![RuleId::new(0)]]);
        let set = RuleSet { alphabet: &Alphabet::Chars, rules: &rules, starts: &starts };
        let dfa = Dfa::from_rules(set, Construction::default(), limits, &mut |_| TokenId::new(0));
        dfa.ok().map(|dfa| dfa.minimize())
    };
    minimal(true) != minimal(false)
}

//! The mistakes that show in one rule alone.

use automata_core::{CollectVec, Pattern, Side, SymbolSet};

use super::shape;
use crate::problem::{Place, Problem, quoted};
use crate::spec::{Closer, CloserKind, Repetition, Rule, Spec};

/// Adds what is wrong with `rule`, whose patterns are within the limits.
pub(super) fn check(spec: &Spec, rule: &Rule, problems: &mut Vec<Problem>) {
    problems.extend(empty_match(spec, rule));
    problems.extend(rule.not_followed_by.as_ref().and_then(|text| guard(rule, text)));
    if let Some(closer) = &rule.closer {
        let what = format!("the closer of `{}`", rule.name);
        problems.extend(empty_loop(&closer.without_repetition(), &what, &closer.place));
        problems.extend(nested_with_context(rule, closer));
        match &closer.repetition {
            Some(repetition) => problems.extend(repeating(spec, rule, closer, repetition)),
            None => problems.extend(empty_closer(rule, closer, None)),
        }
        problems.extend(read_again(spec, rule, closer));
    }
}

/// A lazy pattern needs an order of preference, and such a loop has no agreed one.
pub(super) fn empty_loop(pattern: &Pattern, what: &str, place: &Place) -> Option<Problem> {
    (pattern.is_lazy() && pattern.has_empty_loop()).then(|| {
        let message = format!("{what} has a lazy quantifier, and a loop whose body can be empty");
        Problem::error(place.clone(), message).help(
            "make the body of that loop take at least one character, as in `(a+)*` for `(a*)*`",
        )
    })
}

fn empty_match(spec: &Spec, rule: &Rule) -> Option<Problem> {
    let (place, name) = (rule.place.clone(), &rule.name);
    if rule.allow_empty {
        return rule.action.change.is_none().then(|| {
            Problem::error(place, format!("`{name}` has `allow(empty)`, but changes no mode"))
                .note("after an empty match it would match again, for ever")
                .help("add `push`, `pop` or `begin`, or remove `allow(empty)`")
        });
    } else if !rule.pattern.is_nullable() {
        return None;
    }
    let message = format!("`{name}` matches the empty text");
    let mut problem =
        Problem { severity: spec.advice.empty_match, ..Problem::error(place, message) };
    if !problem.is_error() {
        problem = problem.note("the empty match is ignored");
    }
    let is_only_end = shape::most_symbols(&rule.pattern) == Some(0) && rule.pattern.any(&is_end);
    Some(problem.help(match spec.advice.end_of_input {
        Some(help) if is_only_end => help,
        _ if rule.action.change.is_some() => {
            "make it take at least one character, or add `allow(empty)` to change the mode all the same"
        }
        _ => "make it take at least one character, for instance with `+` in place of `*`",
    }))
}

fn guard(rule: &Rule, text: &Pattern) -> Option<Problem> {
    let (fault, help) = if shape::most_symbols(text).is_none() {
        (
            "has no longest match, so it could read the rest of the input at every token",
            "give each loop a bound, as in `{0,8}` for `*`",
        )
    } else if rule.followed_by.is_some() {
        (
            "is longer than one character, which it cannot be beside trailing context",
            "leave that text out of the trailing context itself",
        )
    } else if rule.pattern.is_lazy() {
        (
            "is longer than one character, which it cannot be after a lazy quantifier",
            "make it one class, or write the rule without the lazy quantifier",
        )
    } else {
        return None;
    };
    let message = format!("the `not_followed_by` of `{}` {fault}", rule.name);
    Some(Problem::error(rule.place.clone(), message).help(help))
}

fn nested_with_context(rule: &Rule, closer: &Closer) -> Option<Problem> {
    let has_context = rule.followed_by.is_some() || rule.not_followed_by.is_some();
    (closer.kind == CloserKind::Nested && has_context).then(|| {
        let message =
            format!("`{}` is `nested`, so its opener can look only one character ahead", rule.name);
        Problem::error(rule.place.clone(), message)
            .note("the openers inside the token are found by the same pattern")
            .help("use `not_followed_by` with one class, or make the context part of the opener")
    })
}

/// `repeated` is the group whose text the closer holds, if that can be empty.
fn empty_closer(rule: &Rule, closer: &Closer, repeated: Option<&str>) -> Option<Problem> {
    let mut pattern = closer.without_repetition();
    if closer.kind == CloserKind::UpTo {
        // The end of the input closes such a token in any case.
        forbid_end(&mut pattern);
    }
    pattern.is_nullable().then(|| {
        let message = format!("the closer of `{}` can be empty", rule.name);
        let problem = Problem::error(closer.place.clone(), message);
        match repeated {
            Some(group) => problem
                .note(format!("the group `{group}` can be empty or absent"))
                .help(format!(r"put a character beside `\k<{group}>`, or make the group take one")),
            None => problem
                .note("it would be found without reading anything")
                .help(r"make it take at least one character, as with `+` for `*`, or `\n` for `$`"),
        }
    })
}

/// Whether `pattern` is `\z`.
fn is_end(pattern: &Pattern) -> bool {
    matches!(pattern, Pattern::Look(look) if look.side == Side::Ahead && look.symbols.is_empty())
}

fn forbid_end(pattern: &mut Pattern) {
    if is_end(pattern) {
        *pattern = Pattern::nothing();
    }
    pattern.parts_mut().iter_mut().for_each(forbid_end);
}

fn repeating(
    spec: &Spec,
    rule: &Rule,
    closer: &Closer,
    Repetition { group, .. }: &Repetition,
) -> Option<Problem> {
    let mut groups = Vec::new();
    shape::collect_groups(&rule.pattern, &mut groups);
    let bodies = groups.iter().filter(|(name, _)| name == group).map(|&(_, body)| body.clone());
    let text = Pattern::Choice(bodies.collect_vec());
    if text.parts().is_empty() {
        let message = format!("the opener of `{}` has no group `{group}`", rule.name);
        let names = groups.iter().map(|&(name, _)| name).collect_vec();
        let problem = Problem::error(closer.place.clone(), message)
            .help(format!("put `(?<{group}>…)` round the part of the opener that is repeated"));
        return Some(problem.suggest(group, &names));
    }
    let can_vanish = text.is_nullable() || shape::can_lack(&rule.pattern, group);
    if let Some(problem) = empty_closer(rule, closer, Some(group)).filter(|_| can_vanish) {
        return Some(problem);
    }
    let shared = shape::common(&shape::symbols(&closer.pattern), &shape::first_symbols(&text));
    (!shared.is_empty() && shape::fixed_length(&closer.pattern).is_none()).then(|| {
        let message = format!(r"in the closer of `{}`, it is not clear where `\k<{group}>` begins", rule.name);
        Problem::error(closer.place.clone(), message)
            .note(format!(
                "what stands before it varies in length and can hold {}, which can also begin the group",
                example(&shared, spec)
            ))
            .help("give that part one length, or leave the group's first characters out of it")
    })
}

/// The closer of `up_to` stays in the input. If any number of openers fit into what must be
/// read to recognize it, each of them reads it again.
fn read_again(spec: &Spec, rule: &Rule, closer: &Closer) -> Option<Problem> {
    if closer.kind != CloserKind::UpTo {
        return None;
    }
    let mut loops = Vec::new();
    early_loops(&closer.pattern, closer.repetition.is_none(), &mut loops);
    if let Some(repetition) = &closer.repetition {
        early_loops(&repetition.after, true, &mut loops);
    }
    let symbols = loops.iter().find(|set| shape::can_be_made_of(&rule.pattern, set))?;
    let message = format!("the closer of `{}` could be read again and again", rule.name);
    let note = format!(
        "`up_to` leaves it in the input, and it loops over characters such as {}, of which openers can be made",
        example(symbols, spec)
    );
    let help = "give that loop a bound, as in `{0,8}` for `*`, or use `until`";
    Some(Problem::error(closer.place.clone(), message).note(note).help(help))
}

/// The symbols of each loop that may have to be passed before `pattern` has a first match.
/// `is_last` tells that nothing must follow it.
fn early_loops(pattern: &Pattern, is_last: bool, loops: &mut Vec<SymbolSet>) {
    match pattern {
        _ if is_last && is_optional(pattern) => {}
        Pattern::Repeat(repeat) if repeat.max.is_none() && !is_last => {
            loops.extend(Some(shape::symbols(pattern)).filter(|set| !set.is_empty()));
        }
        Pattern::Repeat(repeat) => early_loops(&repeat.body, is_last && repeat.min <= 1, loops),
        Pattern::Concat(parts) => {
            let mut is_last = is_last;
            for part in parts.iter().rev() {
                early_loops(part, is_last, loops);
                is_last &= is_optional(part);
            }
        }
        _ => pattern.parts().iter().for_each(|part| early_loops(part, is_last, loops)),
    }
}

/// Whether it matches the empty text whatever the neighbours are.
fn is_optional(pattern: &Pattern) -> bool {
    pattern.is_nullable() && !shape::has_look(pattern)
}

/// A member of `set`, and a visible one if there is any.
fn example(set: &SymbolSet, spec: &Spec) -> String {
    let visible = (b'!'..=b'~').map(Into::into).find(|&symbol| set.contains(symbol));
    quoted(visible.or_else(|| set.symbols().next()).as_slice(), &spec.alphabet)
}

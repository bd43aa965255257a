//! What can be read off a pattern without an automaton. Assertions are supposed to hold.

use automata_core::{Distinct, Look, Pattern, Side, SymbolSet};
use automata_engine::cut::Distance;

/// The number of symbols in each match, if that is always the same.
pub(super) fn fixed_length(pattern: &Pattern) -> Option<usize> {
    most_symbols(pattern).filter(|&most| most == fewest_symbols(pattern))
}

fn fewest_symbols(pattern: &Pattern) -> usize {
    let parts = pattern.parts().iter().map(fewest_symbols);
    match pattern {
        Pattern::Symbols(_) => 1,
        Pattern::Choice(_) => parts.min().unwrap_or(0),
        Pattern::Repeat(repeat) => repeat.min as usize * parts.sum::<usize>(),
        _ => parts.sum(),
    }
}

/// The number of symbols in the longest match, if there is a longest.
pub(super) fn most_symbols(pattern: &Pattern) -> Option<usize> {
    let mut parts = pattern.parts().iter().map(most_symbols);
    match pattern {
        Pattern::Symbols(_) => Some(1),
        Pattern::Choice(_) => parts.try_fold(0, |most, part| Some(part?.max(most))),
        Pattern::Repeat(repeat) if repeat.max == Some(0) => Some(0),
        Pattern::Repeat(repeat) => match most_symbols(&repeat.body)? {
            0 => Some(0),
            once => Some(once * repeat.max? as usize),
        },
        _ => parts.sum(),
    }
}

/// The symbols that a match can hold.
pub(super) fn symbols(pattern: &Pattern) -> SymbolSet {
    match pattern {
        Pattern::Symbols(set) => set.clone(),
        _ => union(pattern.parts(), symbols),
    }
}

/// The symbols that a match can begin with.
pub(super) fn first_symbols(pattern: &Pattern) -> SymbolSet {
    match pattern {
        Pattern::Symbols(set) => set.clone(),
        Pattern::Concat(parts) => {
            let optional = parts.iter().take_while(|part| part.is_nullable()).count();
            union(&parts[..parts.len().min(optional + 1)], first_symbols)
        }
        _ => union(pattern.parts(), first_symbols),
    }
}

fn union(parts: &[Pattern], of_part: fn(&Pattern) -> SymbolSet) -> SymbolSet {
    let mut ranges = Vec::new();
    for part in parts {
        ranges.extend(of_part(part).ranges());
    }
    SymbolSet::from_ranges(ranges)
}

/// The symbols that are in both sets.
pub(crate) fn common(a: &SymbolSet, b: &SymbolSet) -> SymbolSet {
    a.difference(&a.difference(b))
}

/// Whether some match holds no symbols but those of `set`.
pub(super) fn can_be_made_of(pattern: &Pattern, set: &SymbolSet) -> bool {
    let mut parts = pattern.parts().iter();
    match pattern {
        Pattern::Symbols(symbols) => !common(symbols, set).is_empty(),
        Pattern::Choice(_) => parts.any(|part| can_be_made_of(part, set)),
        Pattern::Repeat(repeat) if repeat.min == 0 => true,
        _ => parts.all(|part| can_be_made_of(part, set)),
    }
}

/// Whether it has a repetition with no bound.
pub(crate) fn has_loop(pattern: &Pattern) -> bool {
    pattern.any(&|part| matches!(part, Pattern::Repeat(repeat) if repeat.max.is_none()))
}

/// Whether it has an assertion.
pub(crate) fn has_look(pattern: &Pattern) -> bool {
    pattern.any(&|part| matches!(part, Pattern::Look(_)))
}

/// The pattern that matches the same texts when they are read from right to left.
pub(super) fn reversed(pattern: &Pattern) -> Pattern {
    fn reverse(pattern: &mut Pattern) {
        match pattern {
            Pattern::Concat(parts) => parts.reverse(),
            Pattern::Look(Look { side, .. }) => {
                *side = if *side == Side::Ahead { Side::Behind } else { Side::Ahead };
            }
            _ => {}
        }
        pattern.parts_mut().iter_mut().for_each(reverse);
    }
    let mut pattern = pattern.clone();
    reverse(&mut pattern);
    pattern
}

/// Adds the name and the body of each group, from the left.
pub(super) fn collect_groups<'p>(pattern: &'p Pattern, groups: &mut Vec<(&'p str, &'p Pattern)>) {
    if let Pattern::Group(group) = pattern {
        groups.push((&group.name, &group.body));
    }
    pattern.parts().iter().for_each(|part| collect_groups(part, groups));
}

/// Whether some match of `pattern` passes through no group called `name`.
pub fn can_lack(pattern: &Pattern, name: &str) -> bool {
    let mut parts = pattern.parts().iter();
    match pattern {
        Pattern::Group(group) if group.name == name => false,
        Pattern::Choice(_) => parts.any(|part| can_lack(part, name)),
        Pattern::Repeat(repeat) if repeat.min == 0 => true,
        _ => parts.all(|part| can_lack(part, name)),
    }
}

/// The names of the groups, each once, from the left.
pub fn group_names(pattern: &Pattern) -> Vec<&str> {
    let (mut groups, mut names) = (Vec::new(), Distinct::default());
    collect_groups(pattern, &mut groups);
    groups.iter().for_each(|&(name, _)| _ = names.insert(name));
    names.into_values()
}

/// Where a place is, if the number of symbols `before` or `after` it is known.
pub(super) fn distance(before: Option<usize>, after: Option<usize>) -> Option<Distance> {
    match (before, after) {
        (Some(before), _) if after.is_none_or(|after| before < after) => {
            Some(Distance::FromStart(before))
        }
        _ => after.map(Distance::FromEnd),
    }
}

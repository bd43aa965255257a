//! One rule: where it matches, and where its token ends.

use std::ops::Range;

use regex_syntax::hir::{Hir, HirKind};

use super::captures::Captures;
use super::closer::NaiveCloser;
use super::matcher::{Matcher, Reading, is_lazy};
use super::{head_and_tail, parse};
use crate::rules::{REPEATED_GROUP, Rule};

pub(super) struct NaiveRule<'r> {
    pub(super) rule: &'r Rule,
    is_bytes: bool,
    priority: usize,
    whole: Matcher,
    cut: Option<Cut>,
    /// A class, and whether the symbol before the match must be in it.
    behind: Vec<(Matcher, bool)>,
    guard: Option<Matcher>,
    closer: Option<NaiveCloser>,
    groups: Option<Captures>,
}

enum Cut {
    /// The head and the tail.
    Longest(Box<[Matcher; 2]>),
    Lazy(Captures),
}

impl<'r> NaiveRule<'r> {
    pub(super) fn new(rule: &'r Rule, is_bytes: bool) -> Self {
        let [head, tail] = head_and_tail(rule, is_bytes);
        let read = |regex: &String| parse(regex, is_bytes, rule.case);
        let banned = rule.not_followed_by.as_ref().map(read);
        let matcher = |head: &Hir, banned: Option<&Hir>, tail: &Hir| {
            Matcher::new(head, banned, tail, is_bytes)
        };
        let (nothing, mut behind) = (Hir::empty(), Vec::new());
        for (class, is_wanted) in [(&rule.preceded_by, true), (&rule.not_preceded_by, false)] {
            behind
                .extend(class.iter().map(|class| (Matcher::of(&read(class), is_bytes), is_wanted)));
        }
        let cut = || match is_lazy(&head) {
            true => Cut::Lazy(Captures::of_head(&head, &tail, is_bytes)),
            false => Cut::Longest(Box::new([
                matcher(&head, banned.as_ref(), &nothing),
                matcher(&tail, None, &nothing),
            ])),
        };
        Self {
            rule,
            is_bytes,
            priority: rule.priority.unwrap_or(2 * (fewest_symbols(&head) + fewest_symbols(&tail))),
            whole: matcher(&head, banned.as_ref(), &tail)
                .in_order_if(is_lazy(&head) || is_lazy(&tail)),
            cut: rule.followed_by.is_some().then(cut),
            behind,
            guard: rule.guard.as_ref().map(|text| matcher(&read(text), None, &nothing)),
            closer: rule.closer.as_ref().map(|it| NaiveCloser::new(it, is_bytes, rule.case)),
            groups: (head.properties().explicit_captures_len() > 0)
                .then(|| Captures::of_whole_text(&head, is_bytes)),
        }
    }

    pub(super) fn beats(&self, other: &Self) -> bool {
        let are_defaults = self.rule.priority.is_none() && other.rule.priority.is_none();
        let breaks_tie = are_defaults && self.rule.is_literal && !other.rule.is_literal;
        self.priority > other.priority || self.priority == other.priority && breaks_tie
    }

    /// Whether the symbol before `start` lets it match there.
    pub(super) fn may_begin(&self, input: &[u8], start: usize) -> bool {
        let before = (0..start).rfind(|&at| self.is_bytes || !matches!(input[at], 0x80..0xC0));
        self.behind.iter().all(|(class, is_wanted)| {
            before.is_some_and(|at| class.read(input, at).ends == [start]) == *is_wanted
        })
    }

    /// Its matches at `start`, trailing context included.
    pub(super) fn read(&self, input: &[u8], start: usize) -> Reading {
        let mut reading = self.whole.read(input, start);
        if let Some(guard) = &self.guard {
            reading.ends.retain(|&end| guard.read(input, end).ends.is_empty());
        }
        reading
    }

    pub(super) fn viable_end(&self, input: &[u8], start: usize) -> usize {
        self.whole.viable_end(input, start)
    }

    /// Where the trailing context of the match at `span` begins.
    pub(super) fn cut(&self, input: &[u8], span: Range<usize>) -> usize {
        match &self.cut {
            None => span.end,
            Some(Cut::Lazy(captures)) => captures.find("head", input, span.start).unwrap().end,
            Some(Cut::Longest(halves)) => {
                let [head, tail] = &**halves;
                let mut cuts = head.read(input, span.start).ends.into_iter();
                cuts.rfind(|&cut| cut <= span.end && tail.read(input, cut).ends.contains(&span.end))
                    .unwrap()
            }
        }
    }

    /// The text of the group `name`, where the rule's pattern has taken `text`.
    pub(super) fn group<'t>(&self, name: &str, text: &'t [u8]) -> Option<&'t [u8]> {
        Some(&text[self.groups.as_ref()?.find(name, text, 0)?])
    }

    /// The end of the token whose pattern has taken `head`, unless it is never closed.
    pub(super) fn end(&self, input: &[u8], head: Range<usize>) -> Option<usize> {
        let Some(closer) = &self.closer else { return Some(head.end) };
        let repeated = self.group(REPEATED_GROUP, &input[head.clone()]).unwrap_or_default();
        let opener = |at| {
            let end = self.may_begin(input, at).then(|| self.read(input, at).ends.pop());
            end.flatten().filter(|&end| end > at)
        };
        closer.end(input, head.end, repeated, &opener)
    }
}

fn fewest_symbols(hir: &Hir) -> usize {
    let parts = hir.kind().subs().iter().map(fewest_symbols);
    match hir.kind() {
        HirKind::Class(_) => 1,
        HirKind::Literal(literal) => match str::from_utf8(&literal.0) {
            Ok(text) => text.chars().count(),
            Err(_) => literal.0.len(),
        },
        HirKind::Alternation(_) => parts.min().unwrap(),
        HirKind::Repetition(repetition) => parts.sum::<usize>() * repetition.min as usize,
        _ => parts.sum(),
    }
}

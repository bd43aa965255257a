//! The oracle: at each position it tries every rule in turn, on regex-automata's NFAs.

mod matcher;
mod samples;

use std::cell::RefCell;
use std::ops::Range;

use automata::Error;
use regex_syntax::ParserBuilder;
use regex_syntax::hir::{Hir, HirKind};

use self::matcher::Matcher;
use crate::rules::{Callback, Change, Rule, RuleSet};

/// What a lexer gives, with the variant as its number, and the mode that it is in afterwards.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Item {
    pub(crate) token: Result<usize, Error>,
    pub(crate) span: Range<usize>,
    pub(crate) mode: usize,
}

pub(crate) struct NaiveLexer<'r> {
    set: &'r RuleSet,
    rules: Vec<NaiveRule<'r>>,
    /// For each match so far, how many bytes beyond it some rule still read.
    pub(crate) fall_backs: RefCell<Vec<usize>>,
}

struct NaiveRule<'r> {
    rule: &'r Rule,
    priority: usize,
    whole: Matcher,
    /// The head and the tail, if there is one.
    halves: Option<[Matcher; 2]>,
}

pub(crate) fn parse(regex: &str, is_bytes: bool, ignores_case: bool) -> Hir {
    ParserBuilder::new()
        .utf8(!is_bytes)
        .case_insensitive(ignores_case)
        .build()
        .parse(regex)
        .unwrap()
}

pub(crate) fn head_and_tail(rule: &Rule, is_bytes: bool) -> [Hir; 2] {
    let head = if rule.is_literal { &regex_syntax::escape(&rule.pattern) } else { &rule.pattern };
    let tail = rule.followed_by.as_deref().unwrap_or("");
    [head, tail].map(|regex| parse(regex, is_bytes, rule.ignores_case))
}

impl<'r> NaiveLexer<'r> {
    pub(crate) fn new(set: &'r RuleSet) -> Self {
        let rules = set.rules.iter().map(|rule| NaiveRule::new(rule, set.is_bytes)).collect();
        Self { set, rules, fall_backs: RefCell::default() }
    }

    pub(crate) fn lex(&self, input: &[u8]) -> Vec<Item> {
        let (mut items, mut modes, mut start) = (Vec::new(), vec![0], 0);
        while start < input.len() {
            let mode = modes[modes.len() - 1];
            let rules: Vec<_> =
                self.rules.iter().filter(|it| it.rule.modes.contains(&mode)).collect();
            let (token, end) = match self.longest(&rules, input, start) {
                Some((rule, end)) => self.act(rule, input, start..end, &mut modes),
                None => (Some(Err(Error::NoMatch)), self.error_end(&rules, input, start)),
            };
            let mode = modes[modes.len() - 1];
            items.extend(token.map(|token| Item { token, span: start..end, mode }));
            start = end;
        }
        items
    }

    /// The rule that wins at `start`, and the end of its token.
    fn longest(
        &self,
        rules: &[&NaiveRule<'r>],
        input: &[u8],
        start: usize,
    ) -> Option<(&'r Rule, usize)> {
        let (mut matches, mut furthest) = (Vec::new(), start);
        for &rule in rules {
            let reading = rule.whole.read(input, start);
            matches.extend(reading.ends.last().map(|&end| (rule, end)));
            furthest = furthest.max(reading.furthest);
        }
        let end = matches.iter().map(|&(_, end)| end).max()?;
        matches.retain(|&(_, its_end)| its_end == end);
        let beats_all = |rule: &&NaiveRule<'_>| {
            matches.iter().all(|&(other, _)| std::ptr::eq(*rule, other) || rule.beats(other))
        };
        let winner = matches.iter().map(|&(rule, _)| rule).find(beats_all);
        let winner = winner.expect("the generator should have refused a tie");
        self.fall_backs.borrow_mut().push(furthest - end);
        Some((winner.rule, winner.cut(input, start..end)))
    }

    fn error_end(&self, rules: &[&NaiveRule<'_>], input: &[u8], start: usize) -> usize {
        let one_symbol = start + matcher::symbol_width(input[start], self.set.is_bytes);
        rules.iter().map(|rule| rule.whole.viable_end(input, start)).fold(one_symbol, usize::max)
    }

    /// The token of a match, unless it is skipped, and where the next begins.
    fn act(
        &self,
        rule: &Rule,
        input: &[u8],
        span: Range<usize>,
        modes: &mut Vec<usize>,
    ) -> (Option<Result<usize, Error>>, usize) {
        let pushes = modes.len() - 1;
        match rule.change {
            Some(Change::Push(_)) if self.set.depth == Some(pushes) => {
                return (Some(Err(Error::ModesTooDeep)), span.end);
            }
            Some(Change::Pop) if pushes == 0 => return (Some(Err(Error::NoModeToPop)), span.end),
            Some(Change::Push(mode)) => modes.push(mode),
            Some(Change::Pop) => modes.truncate(pushes),
            Some(Change::Begin(mode)) => modes[pushes] = mode,
            None => {}
        }
        let (token, refusal) = (rule.variant.map(Ok), Some(Err(Error::Refused)));
        let is_odd = span.len() % 2 == 1;
        match rule.callback {
            Some(Callback::RefuseOddLength) if is_odd => (refusal, span.end),
            Some(Callback::SkipOddLength) if is_odd => (None, span.end),
            Some(Callback::RefuseInInitialMode) if modes.ends_with(&[0]) => (refusal, span.end),
            Some(Callback::Bump) if matches!(input.get(span.end), Some(..0x80)) => {
                (token, span.end + 1)
            }
            _ => (token, span.end),
        }
    }
}

impl<'r> NaiveRule<'r> {
    fn new(rule: &'r Rule, is_bytes: bool) -> Self {
        let [head, tail] = head_and_tail(rule, is_bytes);
        let banned =
            rule.not_followed_by.as_ref().map(|class| parse(class, is_bytes, rule.ignores_case));
        let matcher = |head: &Hir, banned: Option<&Hir>, tail: &Hir| {
            Matcher::new(head, banned, tail, is_bytes)
        };
        let nothing = Hir::empty();
        Self {
            rule,
            priority: rule.priority.unwrap_or(2 * (fewest_symbols(&head) + fewest_symbols(&tail))),
            whole: matcher(&head, banned.as_ref(), &tail)
                .in_order_if(is_lazy(&head) || is_lazy(&tail)),
            halves: rule.followed_by.is_some().then(|| {
                [matcher(&head, banned.as_ref(), &nothing), matcher(&tail, None, &nothing)]
            }),
        }
    }

    fn beats(&self, other: &Self) -> bool {
        let are_defaults = self.rule.priority.is_none() && other.rule.priority.is_none();
        let breaks_tie = are_defaults && self.rule.is_literal && !other.rule.is_literal;
        self.priority > other.priority || self.priority == other.priority && breaks_tie
    }

    /// The end of the longest head after which a tail fills the rest of `span`.
    fn cut(&self, input: &[u8], span: Range<usize>) -> usize {
        let Some([head, tail]) = &self.halves else { return span.end };
        let mut cuts = head.read(input, span.start).ends.into_iter();
        cuts.rfind(|&cut| cut <= span.end && tail.read(input, cut).ends.contains(&span.end))
            .unwrap()
    }
}

fn is_lazy(hir: &Hir) -> bool {
    matches!(hir.kind(), HirKind::Repetition(repetition) if !repetition.greedy)
        || hir.kind().subs().iter().any(is_lazy)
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

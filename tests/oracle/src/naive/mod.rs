//! The oracle: at each position it tries every rule in turn, on regex-automata's NFAs.

mod captures;
mod closer;
mod matcher;
mod rule;
mod samples;

use std::cell::RefCell;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::Range;

use automata::Error;
use regex_syntax::ParserBuilder;
use regex_syntax::hir::Hir;

use self::matcher::symbol_width;
use self::rule::NaiveRule;
use crate::rules::{Callback, Case, Change, GROUPS, Rule, RuleSet};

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
    /// Each match so far.
    pub(crate) wins: RefCell<Vec<Win<'r>>>,
}

pub(crate) struct Win<'r> {
    pub(crate) rule: &'r Rule,
    /// With its body and closer, unless it is never closed.
    pub(crate) length: Option<usize>,
    /// How many bytes beyond the match some rule still read.
    pub(crate) fall_back: usize,
}

/// What becomes of a match.
enum Verdict {
    Item(Result<usize, Error>),
    Skip,
    Gather,
}

/// Under [`Case::IgnoreAscii`], `regex` must mean the same without Unicode.
pub(crate) fn parse(regex: &str, is_bytes: bool, case: Case) -> Hir {
    ParserBuilder::new()
        .utf8(!is_bytes)
        .unicode(case != Case::IgnoreAscii)
        .case_insensitive(case != Case::Exact)
        .build()
        .parse(regex)
        .unwrap()
}

pub(crate) fn head_and_tail(rule: &Rule, is_bytes: bool) -> [Hir; 2] {
    let head = if rule.is_literal { &regex_syntax::escape(&rule.pattern) } else { &rule.pattern };
    let tail = rule.followed_by.as_deref().unwrap_or("");
    [head, tail].map(|regex| parse(regex, is_bytes, rule.case))
}

impl<'r> NaiveLexer<'r> {
    pub(crate) fn new(set: &'r RuleSet) -> Self {
        let rules = set.rules.iter().map(|rule| NaiveRule::new(rule, set.is_bytes)).collect();
        Self { set, rules, wins: RefCell::default() }
    }

    pub(crate) fn lex(&self, input: &[u8]) -> Vec<Item> {
        let (mut items, mut modes) = (Vec::new(), vec![0]);
        // What `more` has gathered lies between these two.
        let (mut start, mut at) = (0, 0);
        let mut matches = 0;
        while at < input.len() {
            matches += 1;
            assert!(matches <= most_matches(input), "the generator should have refused a circle");
            let verdict;
            (verdict, at) = self.step(input, start..at, &mut modes);
            if let Verdict::Item(token) = verdict {
                items.push(Item { token, span: start..at, mode: modes[modes.len() - 1] });
            }
            if !matches!(verdict, Verdict::Gather) {
                start = at;
            }
        }
        let mode = modes[modes.len() - 1];
        let last = match self.set.at_end.iter().find(|end| end.mode == mode) {
            Some(end) => end.variant.map(Ok),
            None => (start < at).then_some(Err(Error::Unclosed)),
        };
        items.extend(last.map(|token| Item { token, span: start..at, mode }));
        items
    }

    /// What becomes of the text after `gathered`, and where that text ends.
    fn step(
        &self,
        input: &[u8],
        gathered: Range<usize>,
        modes: &mut Vec<usize>,
    ) -> (Verdict, usize) {
        let (at, mode) = (gathered.end, modes[modes.len() - 1]);
        let one_symbol = at + symbol_width(input[at], self.set.is_bytes);
        let applies =
            |it: &&NaiveRule<'_>| it.rule.modes.contains(&mode) && it.may_begin(input, at);
        let rules: Vec<_> = self.rules.iter().filter(applies).collect();
        let Some((winner, head_end, fall_back)) = self.longest(&rules, input, at) else {
            let ends = rules.iter().map(|rule| rule.viable_end(input, at));
            return (Verdict::Item(Err(Error::NoMatch)), ends.fold(one_symbol, usize::max));
        };
        let end = winner.end(input, at..head_end);
        let length = end.map(|end| end - at);
        self.wins.borrow_mut().push(Win { rule: winner.rule, length, fall_back });
        let Some(end) = end else {
            return (Verdict::Item(Err(Error::Unclosed)), input.len());
        };
        match self.change_mode(winner.rule.change, modes) {
            Ok(()) => act(winner, input, gathered.start..end, &input[at..head_end], modes),
            Err(error) => (Verdict::Item(Err(error)), end.max(one_symbol)),
        }
    }

    /// The rule that wins at `start`, the end of what its pattern takes, and its fall-back.
    fn longest<'n>(
        &self,
        rules: &[&'n NaiveRule<'r>],
        input: &[u8],
        start: usize,
    ) -> Option<(&'n NaiveRule<'r>, usize, usize)> {
        let (mut matches, mut furthest) = (Vec::new(), start);
        for &rule in rules {
            let reading = rule.read(input, start);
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
        Some((winner, winner.cut(input, start..end), furthest - end))
    }

    fn change_mode(&self, change: Option<Change>, modes: &mut Vec<usize>) -> Result<(), Error> {
        let pushes = modes.len() - 1;
        match change {
            Some(Change::Push(_)) if self.set.depth == Some(pushes) => {
                return Err(Error::ModesTooDeep);
            }
            Some(Change::Pop) if pushes == 0 => return Err(Error::NoModeToPop),
            Some(Change::Push(mode)) => modes.push(mode),
            Some(Change::Pop) => modes.truncate(pushes),
            Some(Change::Begin(mode)) => modes[pushes] = mode,
            None => {}
        }
        Ok(())
    }
}

/// A bound on the matches of a lexer that has three modes, and no circle of empty matches.
pub(crate) fn most_matches(input: &[u8]) -> usize {
    16 * input.len() + 1
}

/// What `winner` makes of the token at `span`, and where the next begins. `head` is the text
/// that its pattern took.
fn act(
    winner: &NaiveRule<'_>,
    input: &[u8],
    span: Range<usize>,
    head: &[u8],
    modes: &[usize],
) -> (Verdict, usize) {
    let rule = winner.rule;
    let passed_over = if rule.is_more { Verdict::Gather } else { Verdict::Skip };
    let (is_odd, refusal) = (span.len() % 2 == 1, Verdict::Item(Err(Error::Refused)));
    let mut end = span.end;
    match rule.callback {
        Some(Callback::RefuseOddLength) if is_odd => return (refusal, end),
        Some(Callback::SkipOddLength) if is_odd => return (passed_over, end),
        Some(Callback::RefuseInInitialMode) if modes.ends_with(&[0]) => return (refusal, end),
        Some(Callback::RefuseByGroups)
            if !groups_pass(GROUPS.map(|name| winner.group(name, head))) =>
        {
            return (refusal, end);
        }
        Some(Callback::Bump) if matches!(input.get(end), Some(..0x80)) => end += 1,
        _ => {}
    }
    (rule.variant.map_or(passed_over, |variant| Verdict::Item(Ok(variant))), end)
}

/// A coin that is tossed by the texts of some groups, so that items show what those were.
pub(crate) fn groups_pass<T: AsRef<[u8]>>(groups: [Option<T>; GROUPS.len()]) -> bool {
    let mut hasher = DefaultHasher::new();
    groups.iter().for_each(|text| text.as_ref().map(AsRef::as_ref).hash(&mut hasher));
    hasher.finish().is_multiple_of(2)
}

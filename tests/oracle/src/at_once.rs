//! Holds `relex`, `par_relex` and `edit` to the iterator, which the naive lexer vouches for.

use std::ops::Range;
use std::sync::LazyLock;

use automata::__siblings::{par_relex_after_guesses, shorten_blocks};
use automata::{Error, Kind, Tokens};
use fastrand::Rng;
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::inputs::Inputs;
use crate::rules::{RuleSet, Settings};

type Entry<K> = (Result<K, Error>, Range<usize>);

/// More threads than the machine may have, so that inputs are cut into many parts.
static POOL: LazyLock<ThreadPool> =
    LazyLock::new(|| ThreadPoolBuilder::new().num_threads(4).build().unwrap());

/// The tokens of one compiled lexer, and the items of its iterator.
pub(crate) struct AtOnce<K: Kind> {
    pub(crate) tokens: Tokens<K>,
    pub(crate) source: fn(&[u8]) -> &K::Source,
    pub(crate) iterate: fn(&K::Source) -> Vec<Entry<K>>,
}

/// An [`AtOnce`], whatever its kinds.
pub(crate) trait Editor {
    /// Lexes `text`, on one thread or several, and then edits it with pieces from `inputs`.
    fn check(&mut self, set: &RuleSet, text: Vec<u8>, inputs: &mut Inputs, rng: &mut Rng);
}

/// The [`Editor`] of the `Token` in scope.
macro_rules! at_once {
    ($form:ident) => {
        Box::new(crate::at_once::AtOnce {
            tokens: Token::tokenize(subjects::$form(b"")),
            source: subjects::$form,
            iterate: |source| {
                let items = Token::lexer(source).spanned();
                items.map(|(item, span)| (item.map(|token| token.kind()), span)).collect()
            },
        }) as Box<dyn crate::at_once::Editor>
    };
}
pub(crate) use at_once;

impl<K: Kind> Editor for AtOnce<K> {
    fn check(&mut self, set: &RuleSet, mut text: Vec<u8>, inputs: &mut Inputs, rng: &mut Rng) {
        let rules = || set.source(Settings::COMPILED[0]);
        shorten_blocks(&mut self.tokens, rng.u8(4..40));
        let (source, tokens) = ((self.source)(&text), &mut self.tokens);
        match rng.u8(..4) {
            0 => tokens.relex(source),
            1 => POOL.install(|| tokens.par_relex(source)),
            _ => POOL.install(|| par_relex_after_guesses(tokens, source)),
        }
        let mut old = self.expect_fresh(&text, set);
        for _ in 0..12 {
            let (replaced, inserted) = random_edit(&text, set.is_bytes, inputs, rng);
            let edit = replaced.start..replaced.start + inserted.len();
            text.splice(replaced.clone(), inserted);
            let changed = self.tokens.edit((self.source)(&text), replaced.clone(), edit.len());
            let new = self.expect_fresh(&text, set);
            assert_eq!(changed, narrowest(&old, &new, replaced, edit), "{}", rules());
            self.check_searches(&new, rng, text.len());
            old = new;
        }
    }
}

impl<K: Kind> AtOnce<K> {
    fn expect_fresh(&self, text: &[u8], set: &RuleSet) -> Vec<Entry<K>> {
        let expected = (self.iterate)((self.source)(text));
        let found: Vec<_> = self.tokens.iter().collect();
        let at = (0..found.len().max(expected.len())).find(|&i| found.get(i) != expected.get(i));
        if let Some((found, expected)) = at.map(|at| (found.get(at), expected.get(at))) {
            let rules = set.source(Settings::COMPILED[0]);
            panic!("{found:?}, not {expected:?}, in b\"{}\"\n{rules}", text.escape_ascii());
        }
        expected
    }

    fn check_searches(&self, all: &[Entry<K>], rng: &mut Rng, len: usize) {
        let start = rng.usize(..=len);
        let end = rng.usize(start..=len);
        assert_eq!(self.tokens.at(start).as_ref(), all.iter().find(|it| it.1.contains(&start)));
        let overlaps = |(_, span): &&Entry<K>| match span.is_empty() {
            true => (start..=end).contains(&span.start),
            false => span.start < end && span.end > start,
        };
        let found = self.tokens.in_range(start..end);
        assert!(found.eq(all.iter().filter(overlaps).cloned()));
        assert!(found.rev().eq(all.iter().filter(overlaps).cloned().rev()));
    }
}

/// Mostly a keystroke, now and then something large.
fn random_edit(
    text: &[u8],
    is_bytes: bool,
    inputs: &mut Inputs,
    rng: &mut Rng,
) -> (Range<usize>, Vec<u8>) {
    let floor = |text: &[u8], at: usize| {
        let is_boundary = |&at: &usize| is_bytes || !matches!(text.get(at), Some(0x80..0xC0));
        (0..=at.min(text.len())).rfind(is_boundary).unwrap()
    };
    let start = floor(text, rng.usize(..=text.len() + text.len() / 8));
    let [removed, added] = [(); 2].map(|()| [0, 0, 1, 1, 2, 4, 30, 300][rng.usize(..8)]);
    let piece = inputs.pieces(rng.usize(1..4));
    let first = if rng.bool() { 0 } else { floor(&piece, piece.len().saturating_sub(added)) };
    (start..floor(text, start + removed), piece[first..floor(&piece, first + added)].to_vec())
}

/// The least range that holds the edit, with the same items before it and after it.
fn narrowest<K: Kind>(
    old: &[Entry<K>],
    new: &[Entry<K>],
    replaced: Range<usize>,
    edit: Range<usize>,
) -> Range<usize> {
    let pairs = old.iter().zip(new);
    let before = pairs.take_while(|(old, new)| old == new && old.1.end <= edit.start).count();
    let (old, new) = (&old[before..], &new[before..]);
    let moved = |offset: usize| offset.max(replaced.end) + edit.end - replaced.end;
    let is_kept = |((kind, span), new): &(&Entry<K>, &Entry<K>)| {
        span.start >= replaced.end && (*kind, moved(span.start)..moved(span.end)) == **new
    };
    let after = old.iter().rev().zip(new.iter().rev()).take_while(is_kept).count();
    let gone = old[..old.len() - after].iter().map(|(_, span)| span.start..moved(span.end));
    let come = new[..new.len() - after].iter().map(|(_, span)| span.clone());
    gone.chain(come).fold(edit.clone(), |all, it| all.start.min(it.start)..all.end.max(it.end))
}

//! Kinds of token: the variants of an enum without their fields.

use core::fmt;
use core::hash::Hash;
use core::marker::PhantomData;

use crate::engine::Compiled;
use crate::modes::{Mode, ModeStack};
use crate::{Error, Lex, Lexer, Source};

/// The enum that `#[lexer(kinds)]` adds, for code that is generic over lexers.
pub trait Kind: Copy + Ord + Hash + fmt::Debug + fmt::Display + Send + Sync + 'static {
    /// Every kind, in the order of the variants.
    const ALL: &'static [Self];

    /// The input of its lexer: `str` or `[u8]`.
    type Source: Source + Sync + ?Sized;
    /// A [`KindSet`] with room for every kind.
    type Set: FromIterator<Self> + Copy + fmt::Debug + fmt::Display;

    /// Its place in [`ALL`](Self::ALL).
    fn index(self) -> usize;

    #[doc(hidden)]
    type Mode: Mode + Eq + Send + Sync;
    #[doc(hidden)]
    type Stack: ModeStack<Self::Mode> + Shareable;
    #[doc(hidden)]
    type Recognizer: Compiled;
    /// Packed cells, by outcome: 0, or one more than the index of the kind of its rule.
    #[doc(hidden)]
    const OUTCOMES: &'static [u8];
    /// Whether any code of the user's runs on a match.
    #[doc(hidden)]
    const CALLS_BACK: bool;
    /// Whether all such code depends on the text of its match alone, and changes nothing. Two runs
    /// that reach one offset in the same modes then agree from there on.
    #[doc(hidden)]
    const IS_LOCAL: bool;
}

/// `Send` and `Sync`, where there are threads.
#[cfg(target_has_atomic = "ptr")]
pub trait Shareable: Send + Sync {}
#[cfg(target_has_atomic = "ptr")]
impl<T: Send + Sync> Shareable for T {}

/// `Send` and `Sync`, where there are threads.
#[cfg(not(target_has_atomic = "ptr"))]
pub trait Shareable {}
#[cfg(not(target_has_atomic = "ptr"))]
impl<T> Shareable for T {}

/// A type of token that has [`Kind`]s.
pub trait HasKind<'s>: Lex<'s> {
    /// Its kinds.
    type Kind: Kind<Mode = Self::Mode, Stack = Self::Stack>;

    /// The kind of `token`.
    fn kind_of(token: &Self) -> Self::Kind;

    /// Moves on to the next item if that is a token of one byte, as `Lex::lex` first tries.
    fn by_byte(lexer: &mut Lexer<'s, Self>) -> Option<Result<Self, Self::Error>>;

    /// `error` itself, if the lexer has no type of errors of its own.
    #[inline(always)]
    fn cause_of(_error: &Self::Error) -> Option<Error> {
        None
    }
}

/// A set of kinds, which displays as a list. `TokenKind::set` makes one, also in a constant.
///
/// ```
/// #[derive(automata::Lexer)]
/// #[lexer(kinds)]
/// enum Token {
///     #[token("(")]
///     Open,
///     #[token("-")]
///     Minus,
///     #[regex("[0-9]+")]
///     #[lexer(name = "a number")]
///     Number,
/// }
///
/// use TokenKind::*;
/// const ATOM: automata::KindSet<TokenKind> = TokenKind::set(&[Open, Number]);
/// const TERM: automata::KindSet<TokenKind> = ATOM.union(TokenKind::set(&[Minus]));
/// assert!(!ATOM.contains(Minus));
/// assert_eq!(TERM.to_string(), "`(`, `-` or a number");
/// ```
///
/// Each of the `WORDS` holds 64 kinds. So the set of 300 kinds is a `KindSet<TokenKind, 5>`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct KindSet<K, const WORDS: usize = 4> {
    words: [u64; WORDS],
    kind: PhantomData<K>,
}

impl<K: Kind, const WORDS: usize> KindSet<K, WORDS> {
    /// No kinds.
    pub const EMPTY: Self = {
        assert!(K::ALL.len() <= 64 * WORDS, "this `KindSet` has too few words for its kinds");
        Self { words: [0; WORDS], kind: PhantomData }
    };

    /// These kinds, and the one at `index`. A trait's method could not be `const`.
    #[doc(hidden)]
    #[must_use]
    pub const fn with_index(mut self, index: usize) -> Self {
        self.words[index / 64] |= 1 << (index % 64);
        self
    }

    /// The kinds that are in either set.
    #[must_use]
    pub const fn union(mut self, other: Self) -> Self {
        let mut index = 0;
        while index < WORDS {
            self.words[index] |= other.words[index];
            index += 1;
        }
        self
    }

    /// Adds `kind`.
    pub fn insert(&mut self, kind: K) {
        *self = self.with_index(kind.index());
    }

    /// Whether `kind` is one of them.
    #[inline]
    pub fn contains(&self, kind: K) -> bool {
        self.words[kind.index() / 64] >> (kind.index() % 64) & 1 == 1
    }

    /// How many kinds there are.
    pub fn len(&self) -> usize {
        self.words.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        *self == Self::EMPTY
    }

    /// The kinds, in the order of the variants.
    pub fn iter(&self) -> impl Iterator<Item = K> + use<K, WORDS> {
        let set = *self;
        K::ALL.iter().copied().filter(move |&kind| set.contains(kind))
    }
}

impl<K: Kind, const WORDS: usize> Default for KindSet<K, WORDS> {
    fn default() -> Self {
        Self::EMPTY
    }
}

impl<K: Kind, const WORDS: usize> FromIterator<K> for KindSet<K, WORDS> {
    fn from_iter<I: IntoIterator<Item = K>>(kinds: I) -> Self {
        kinds.into_iter().fold(Self::EMPTY, |set, kind| set.with_index(kind.index()))
    }
}

impl<K: Kind, const WORDS: usize> fmt::Debug for KindSet<K, WORDS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}

/// `a`, `a or b`, `a, b or c`; and `nothing` if it is empty.
impl<K: Kind, const WORDS: usize> fmt::Display for KindSet<K, WORDS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(last) = self.len().checked_sub(1) else { return f.write_str("nothing") };
        self.iter().enumerate().try_for_each(|(index, kind)| match index {
            0 => write!(f, "{kind}"),
            _ if index == last => write!(f, " or {kind}"),
            _ => write!(f, ", {kind}"),
        })
    }
}
